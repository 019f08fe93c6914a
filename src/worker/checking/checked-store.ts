import { Sink } from '../../core/avro/binary/sink.ts';
import type { AvroType } from '../../core/avro/schema/types.ts';
import { ArgError } from '../../core/base/errors.ts';
import { MiB } from '../../core/base/limits.ts';
import { withCommas } from '../../core/base/text/wording.ts';
import type { Compilation } from '../../core/compile.ts';
import type { RecordRange } from '../../core/formats/encoder.ts';
import type { Project } from '../../core/project/settings.ts';
import { type Fault, type Finding, fieldNamesIn, pathText } from '../../core/validate/fault.ts';
import type { CheckedRecord } from '../../core/validate/record-checker.ts';
import { type DataSource, Validation } from '../../core/validate/validation.ts';
import { inputOf } from '../blob-input.ts';
import {
  BATCH_BYTES,
  type Batch,
  type CellFault,
  type CheckReport,
  type Fetched,
  type RecordStore,
  type Scan,
  SLICE_MS,
} from '../records.ts';
import { compileWithTabs } from '../tab-types.ts';
import { bestFit, namesIn } from './fit.ts';

/** Rows are kept for the table until either is reached. The check itself goes on to the end of the file. */
const MOST_KEPT_BYTES = 128 * MiB;
const MOST_KEPT_FAULTS = 200_000;
const MOST_LISTED = 50;

/** What the schema has for this file, if most of its fields are there. */
export async function sourceFor(file: File, { dataset, tables }: Compilation): Promise<DataSource | undefined> {
  const schema = dataset && bestFit([...(tables ?? []), dataset], await namesIn(file));
  return schema && { input: inputOf(file.name, file), schema, tables };
}

/** The records of a file of data, each with its faults. It is checked a slice of time at a go. */
export class CheckedStore implements RecordStore {
  readonly type: AvroType;
  private readonly validation: Validation;
  private readonly batches: AsyncGenerator<Fault[], void>;
  private readonly bytes = new Sink();
  /** Where each row ends. */
  private readonly ends: number[] = [];
  /** In the order of their rows. */
  private readonly faults = new Map<number, CellFault[]>();
  private keptFaults = 0;
  private readonly notes: string[] = [];
  private readonly fileFaults: string[] = [];
  private hasFiller = false;
  private isDone = false;

  /** Undefined if the schema has an error. */
  static async open(file: File, project: Project): Promise<CheckedStore | undefined> {
    // The workspace's own `now` may be long past, and real data is newer than that.
    const now = new Date(Math.max(Date.now(), Date.parse(project.now) || 0)).toISOString();
    const compilation = await compileWithTabs({ ...project, now, keepsOutline: true });
    const { dataset, tables } = compilation;
    return (
      dataset &&
      new CheckedStore(
        (await sourceFor(file, compilation)) ?? { input: inputOf(file.name, file), schema: dataset, tables },
      )
    );
  }

  private constructor(source: DataSource) {
    this.type = source.schema.type;
    this.validation = new Validation([source], {
      onRecord: (record) => this.keep(record),
      onNote: (text) => this.notes.push(text),
    });
    this.batches = this.validation.faults();
  }

  private keep({ bytes, start, end, line, findings }: CheckedRecord): void {
    if (this.bytes.length > MOST_KEPT_BYTES || this.keptFaults > MOST_KEPT_FAULTS) return;
    if (findings.length > 0)
      this.faults.set(
        this.ends.length,
        findings.map((finding) => cellFaultOf(finding, line)),
      );
    this.keptFaults += findings.length;
    this.hasFiller ||= findings.some(({ isUnread }) => isUnread);
    this.bytes.copy(bytes, start, end);
    this.ends.push(this.bytes.length);
  }

  async scan(): Promise<Scan> {
    try {
      for (
        const deadline = performance.now() + SLICE_MS;
        !this.isDone && (performance.now() < deadline || this.ends.length === 0);
      ) {
        const { done = false, value: faults } = await this.batches.next();
        this.isDone = done;
        for (const { record, message } of faults ?? []) if (record === undefined) this.fileFaults.push(message);
      }
    } catch (error) {
      if (!(error instanceof ArgError)) throw error;
      this.isDone = true;
      this.fileFaults.push(error.message);
    }
    return { rowCount: this.ends.length, isDone: this.isDone, check: this.report() };
  }

  private report(): CheckReport {
    const { summary, leftOut } = this.validation;
    const { recordCount, faultyRecordCount, faultCount } = summary;
    const cut =
      recordCount > this.ends.length
        ? [`The table has the first ${withCommas(this.ends.length)} records. The counts are of all.`]
        : [];
    return {
      recordCount,
      faultyRecordCount,
      faultCount,
      hasFiller: this.hasFiller,
      fields: summary.byField().slice(0, MOST_LISTED),
      fileFaults: this.fileFaults.slice(0, MOST_LISTED),
      notes: [...new Set([...cut, ...leftOut.map(({ field, why }) => `${field}: ${why}`), ...this.notes])],
    };
  }

  async fetch({ start, count }: RecordRange, mostBytes = BATCH_BYTES): Promise<Batch> {
    const { ends } = this;
    const records: Fetched[] = [];
    for (let row = start, size = 0; row < Math.min(start + count, ends.length) && size < mostBytes; row++) {
      const bytes = this.bytes.bytes.subarray(ends[row - 1] ?? 0, ends[row]);
      records.push({ bytes, malformed: [], faults: this.faults.get(row) });
      size += bytes.length;
    }
    return { records };
  }

  faultyRows(): ReadonlyMap<number, readonly CellFault[]> {
    return this.faults;
  }
}

function cellFaultOf({ path, rule, message, value, isUnread = false }: Finding, line: number | undefined): CellFault {
  const names = fieldNamesIn(path);
  return { names, path: pathText(path), rule, message, line, unread: isUnread ? (value ?? '') : undefined };
}
