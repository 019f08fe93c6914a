import type { FieldReference } from '../core/annotations/tables/order.ts';
import { Reader } from '../core/avro/binary/reader.ts';
import { encoded } from '../core/avro/binary/sink.ts';
import { shortName } from '../core/avro/schema/names.ts';
import { canonicalForm } from '../core/avro/schema/print.ts';
import { type AvroType, isNamed } from '../core/avro/schema/types.ts';
import { ArgError } from '../core/base/errors.ts';
import { MiB } from '../core/base/limits.ts';
import type { Diagnostic } from '../core/base/text/diagnostics.ts';
import type { Generated } from '../core/compile.ts';
import type { RecordRange } from '../core/formats/encoder.ts';
import type { OutputOptions } from '../core/formats/options.ts';
import type { SqlDialect } from '../core/formats/sql/dialects.ts';
import { type JsonStyle, jsonTranscoder } from '../core/formats/text/json-transcoder.ts';
import { DEFAULT_COUNT, type Project } from '../core/project/settings.ts';
import type { Anatomy } from './anatomy.ts';
import type { CellPlace } from './checking/bad-cells.ts';
import { findParentRow, type ParentRow, referenceIn } from './parent-row.ts';
import { PickerSession } from './picker/session.ts';
import type { Profile } from './profile.ts';
import { type Batch, type CellFault, type Fetched, generatedStore, type RecordStore, type Scan } from './records.ts';
import type { Verdict } from './second-reader.ts';
import { type Cell, type ColumnInfo, type ColumnRange, Table } from './table.ts';
import { type TableCompilation, TableSet, type TableTabs, type WantedTable } from './table-set.ts';
import { tools } from './tools.ts';

/** The records that are on show. Each request for some of them quotes the `id`. */
export interface Shown {
  readonly id: number;
  readonly name: string;
  readonly columns: readonly ColumnInfo[];
  readonly rowCount: number;
  /** Why there are fewer rows than were asked for. */
  readonly shortage?: string;
  /** The schema is a union of several named types, of which the user may want one. */
  readonly isChoice?: boolean;
  /** Set if there are tables. */
  readonly tabs?: TableTabs;
  /** Set if the records are those of an opened file. */
  readonly file?: Scan & { readonly name: string };
}

export interface Outcome {
  readonly diagnostics: readonly Diagnostic[];
  readonly typeNames: readonly string[];
  /** What the text is, if it is no schema but one can be made from it. */
  readonly importable?: string;
  /** Left out if there is an error. The records from before then stay available. */
  readonly shown?: Shown;
}

export interface LoadRequest {
  readonly project: Project;
  /** The same for as long as the project is. */
  readonly revision: number;
  readonly table: WantedTable;
  /** A container file whose own records are to be shown. */
  readonly file?: File;
  /** A file of data that is to be held to the schema. */
  readonly checked?: File;
}

export type Page<Item> = Omit<Batch, 'records'> & { readonly items: readonly Item[] };

interface Session {
  shown: Shown;
  readonly store: RecordStore;
  readonly table: Table;
  readonly dataset?: Generated;
  readonly references?: readonly FieldReference[];
}

const LONGEST_CELL = 300;
const PROFILED_ROWS = 1000;
const READ_BACK_ROWS = 100;

async function sampleOf({ store, shown }: Session, rows: number): Promise<readonly Fetched[]> {
  const { records } = await store.fetch({ start: 0, count: Math.min(rows, shown.rowCount) }, MiB);
  return records.filter(({ faults = [] }) => faults.every(({ unread }) => unread === undefined));
}

/** What the page asks of its worker. A method gives undefined for records that have since been replaced. */
export class Preview {
  readonly tools = tools;
  readonly picker = new PickerSession();
  private session?: Session;
  private compiled?: { readonly revision: number; readonly tables: TableSet };

  async load(id: number, { project, revision, table: wanted, file, checked }: LoadRequest): Promise<Outcome> {
    if (this.compiled?.revision !== revision) this.compiled = { revision, tables: await TableSet.compile(project) };
    const { tables } = this.compiled;
    const compilation: TableCompilation = file ? tables.whole : await tables.choose(wanted);
    const { diagnostics, typeNames, dataset, tabs, references = [] } = compilation;
    if (file) return { diagnostics, typeNames, shown: await this.showFile(id, file, compilation.type) };
    if (!dataset) {
      const { explainFailure } = await import('../core/convert/recognise.ts');
      return { diagnostics, typeNames, ...explainFailure(project, diagnostics) };
    }
    if (checked) return { diagnostics, typeNames, shown: await this.showChecked(id, checked, project) };
    const { type } = dataset;
    const table = new Table(type);
    const count = dataset.rowCount ?? project.count ?? DEFAULT_COUNT;
    const shortage = dataset.records.shortage(count, dataset.records.isSequential ? 2000 : 1_000_000);
    const shown = {
      id,
      name: tabs?.current?.name ?? (isNamed(type) ? shortName(type.name) : 'data'),
      columns: table.columns.map((column) => ({
        ...column,
        parent: referenceIn(references, column.path)?.parent.name,
      })),
      tabs,
      rowCount: shortage?.recordCount ?? count,
      shortage: shortage?.message,
      isChoice: !tabs && type.kind === 'union' && type.branches.filter(isNamed).length > 1,
    };
    this.session = { shown, store: generatedStore(dataset), table, dataset, references };
    return { diagnostics, typeNames, shown };
  }

  /** `edited` is the file's own schema as the editor has it, so that columns lead to their fields there. */
  private async showFile(id: number, file: File, edited?: AvroType): Promise<Shown> {
    const { FileStore, openContainer } = await import('./file-store.ts');
    const container = await openContainer(file);
    const { type: own } = container.header;
    const store = new FileStore(
      container,
      file.size,
      edited && canonicalForm(edited) === canonicalForm(own) ? edited : own,
    );
    return this.showScanned(id, file.name, store);
  }

  private async showChecked(id: number, file: File, project: Project): Promise<Shown | undefined> {
    const store = await (await import('./checking/checked-store.ts')).CheckedStore.open(file, project);
    return store && this.showScanned(id, file.name, store);
  }

  private async showScanned(
    id: number,
    name: string,
    store: RecordStore & Required<Pick<RecordStore, 'scan'>>,
  ): Promise<Shown> {
    const table = new Table(store.type);
    const scan = await store.scan();
    const shown = { id, name, columns: table.columns, rowCount: scan.rowCount, file: { ...scan, name } };
    this.session = { shown, store, table };
    return shown;
  }

  /** Goes on counting an opened file's records. */
  async scan(id: number): Promise<Shown | undefined> {
    const session = this.find(id);
    const scan = await session?.store.scan?.();
    if (!session || !scan) return undefined;
    session.shown = { ...session.shown, rowCount: scan.rowCount, file: { ...scan, name: session.shown.name } };
    return session.shown;
  }

  private find(id: number): Session | undefined {
    return this.session?.shown.id === id ? this.session : undefined;
  }

  /** Fetches records, and turns each into an item of a page. */
  private async page<Item>(
    id: number,
    range: RecordRange,
    convert: (session: Session) => (record: Fetched) => Item,
    mostBytes?: number,
  ): Promise<Page<Item> | undefined> {
    const session = this.find(id);
    if (!session) return undefined;
    const { records, ...rest } = await session.store.fetch(range, mostBytes);
    return { ...rest, items: records.map(convert(session)) };
  }

  async rows(
    id: number,
    range: RecordRange,
    columns: ColumnRange,
    longest = LONGEST_CELL,
  ): Promise<Page<Cell[]> | undefined> {
    const checking = this.find(id)?.store.faultyRows && (await import('./checking/bad-cells.ts'));
    return this.page(id, range, ({ table }) => (record) => {
      const cells = table.cells(record, columns, longest);
      return checking && record.faults ? checking.marked(cells, columns.first, record.faults, table.paths) : cells;
    });
  }

  async nextFault(id: number, from: CellPlace, step: 1 | -1): Promise<CellPlace | undefined> {
    const session = this.find(id);
    const faults = session?.store.faultyRows?.();
    const { nextFault } = await import('./checking/bad-cells.ts');
    return session && faults && nextFault(faults, session.table.paths, from, step);
  }

  async faultsOf(id: number, row: number): Promise<readonly CellFault[] | undefined> {
    const session = this.find(id);
    return session && (session.store.faultyRows?.().get(row) ?? []);
  }

  /** Null if the cell holds no key that was taken from a row. */
  async parentRow(id: number, row: number, column: number): Promise<ParentRow | null | undefined> {
    const session = this.find(id);
    if (!session) return undefined;
    const reference = referenceIn(session.references ?? [], session.shown.columns[column].path);
    return (reference && (await findParentRow(session.store, reference, row))) ?? null;
  }

  json(id: number, range: RecordRange, style: JsonStyle): Promise<Page<string> | undefined> {
    const convert = ({ store }: Session): ((record: Fetched) => string) => {
      const transcode = jsonTranscoder(store.type, style);
      return ({ bytes }) => new TextDecoder().decode(encoded((out) => transcode(new Reader(bytes), out)));
    };
    return this.page(id, range, convert, MiB / 4);
  }

  async anatomy(id: number, range: RecordRange): Promise<Page<Anatomy> | undefined> {
    const { anatomyOf } = await import('./anatomy.ts');
    return this.page(
      id,
      range,
      ({ store }) =>
        ({ bytes }) =>
          anatomyOf(store.type, bytes),
    );
  }

  async profiles(id: number, columns: ColumnRange): Promise<Profile[] | undefined> {
    const session = this.find(id);
    const { profileColumns } = await import('./profile.ts');
    return session && profileColumns(session.store.type, await sampleOf(session, PROFILED_ROWS), columns);
  }

  async readBack(id: number): Promise<Verdict | undefined> {
    const session = this.find(id);
    if (!session) return undefined;
    const { readBack } = await import('./second-reader.ts');
    return readBack(session.store.type, await sampleOf(session, READ_BACK_ROWS));
  }

  async fingerprints(id: number): Promise<[string, string][] | undefined> {
    const session = this.find(id);
    const { fingerprints } = await import('../core/avro/schema/fingerprint.ts');
    return session && fingerprints(session.store.type);
  }

  async usualDialect(id: number): Promise<SqlDialect | undefined> {
    const session = this.find(id);
    const { usualDialect } = await import('../core/formats/sql/tables.ts');
    return session && usualDialect(session.store.type);
  }

  /** In bytes, or a message on why there can be no such file. */
  async estimate(id: number, options: OutputOptions, isOfAllTables = false): Promise<number | string | undefined> {
    const session = this.find(id);
    if (!session?.dataset || !this.compiled) return undefined;
    const { project } = this.compiled.tables.whole;
    const { Job } = await import('../core/formats/export/job.ts');
    try {
      if (isOfAllTables) return await (await import('./all-tables.ts')).estimateTables(project, options);
      return (await Job.open(session.dataset, options, { start: 0, count: session.shown.rowCount })).estimateSize();
    } catch (error) {
      if (error instanceof ArgError) return error.message;
      throw error;
    }
  }
}
