import { Reader } from '../avro/binary/reader.ts';
import { valueSkipper } from '../avro/decode.ts';
import { type AvroType, branchesOf, labelOf } from '../avro/schema/types.ts';
import { ArgError } from '../base/errors.ts';
import type { InputFile } from '../base/input-file.ts';
import type { CsvSettings } from '../base/table/options.ts';
import { Rejection } from '../base/text/diagnostics.ts';
import { positionOf } from '../base/text/source.ts';
import type { LeftOut } from './constraints/constraint.ts';
import { type Fault, type Finding, fieldNamesIn, pathText } from './fault.ts';
import type { DataFile, DataRecord } from './input/data-record.ts';
import type { DataFormat } from './input/formats.ts';
import { openData } from './input/open.ts';
import { type Outlined, outlineOf } from './outlines.ts';
import { ParentKeys } from './parent-keys.ts';
import { type CheckedRecord, RecordChecker } from './record-checker.ts';
import { Summary } from './summary.ts';
import { loadListsFor } from './types/codes.ts';

export interface DataSource {
  readonly input: InputFile;
  readonly schema: Outlined;
  /** Where `schema` is a union of tables: those tables. */
  readonly tables?: readonly Outlined[];
}

export interface ValidationOptions {
  readonly format?: DataFormat;
  readonly csv?: CsvSettings;
  /** The schema was compiled with the time when the data was made, and not with the clock. */
  readonly isNowKnown?: boolean;
  /** What `row()` is in the first record of a file. */
  readonly firstRow?: number;
  onRecord?(record: CheckedRecord): void;
  /** Hears how a file is read, wherever that is a guess. */
  onNote?(text: string): void;
}

/** One check of some files against a schema. */
export class Validation {
  readonly summary = new Summary();
  /** The constraints that are not checked. */
  readonly leftOut: LeftOut[] = [];
  private readonly parentKeys: ParentKeys;
  private readonly checkers: RecordChecker[];

  constructor(
    private readonly sources: readonly DataSource[],
    private readonly options: ValidationOptions = {},
  ) {
    // A parent is read twice: for its keys, and then for itself.
    const rereadable = sources.filter(({ input }) => !input.isPipe);
    this.parentKeys = new ParentKeys(new Set(rereadable.flatMap(({ schema }) => branchesOf(schema.type).map(labelOf))));
    // The files of one table share their `unique` values.
    const byType = new Map<AvroType, RecordChecker>();
    this.checkers = sources.map((source) => {
      const { schema } = source;
      const checker = byType.get(schema.type) ?? this.checkerFor(source, this.parentKeys, this.leftOut);
      byType.set(schema.type, checker);
      return checker;
    });
  }

  /** The faults of some records at a time. It throws if a file cannot be opened as data. */
  async *faults(): AsyncGenerator<Fault[], void> {
    await loadListsFor(this.sources.map(({ schema }) => schema.type));
    for (const source of this.sources) await this.collectKeys(source);
    const counts = new Map<RecordChecker, Position>();
    for (const [i, source] of this.sources.entries()) {
      const position = counts.get(this.checkers[i]) ?? { record: 0, rows: [] };
      counts.set(this.checkers[i], position);
      yield* this.faultsOf(source, this.checkers[i], position);
    }
  }

  private checkerFor({ schema, tables }: DataSource, parentKeys: ParentKeys, leftOut: LeftOut[]): RecordChecker {
    const { isNowKnown = false } = this.options;
    return new RecordChecker(outlineOf(schema, tables), { parentKeys, isNowKnown, leftOut });
  }

  private async open(source: DataSource, note: (text: string) => void): Promise<DataFile> {
    const { input, schema } = source;
    const countFaults = (records: Iterable<DataRecord>): number => {
      const checker = this.checkerFor(source, new ParentKeys(new Set()), []);
      let [count, index] = [0, 0];
      for (const record of records) {
        count += checker.check(record, index, () => index).findings.length;
        index++;
      }
      return count;
    };
    try {
      return await openData(input, schema.type, { ...this.options, countFaults, note });
    } catch (error) {
      throw new ArgError(causeOf(error, `${input.name}, `));
    }
  }

  private async collectKeys(source: DataSource): Promise<void> {
    const { type } = source.schema;
    const names = branchesOf(type).map(labelOf);
    if (source.input.isPipe || !names.some((name) => this.parentKeys.isWanted(name))) return;
    const [skip, row] = [valueSkipper(type), new Reader()];
    const file = await this.open(source, () => {});
    try {
      for await (const batch of file.batches)
        for (const { value } of batch) {
          row.moveTo(value.bytes, value.position);
          this.parentKeys.addRow(names[type.kind === 'union' ? row.index(names.length) : 0], row);
          skip(value);
        }
    } catch (error) {
      // The damage is reported when the file's own turn comes.
      causeOf(error);
    }
  }

  private async *faultsOf(
    source: DataSource,
    checker: RecordChecker,
    position: Position,
  ): AsyncGenerator<Fault[], void> {
    const { summary } = this;
    const { onRecord, onNote = () => {}, firstRow = 0 } = this.options;
    const { name } = source.input;
    const faultOf = ({ path, value, rule, message }: Finding, record?: number, line?: number): Fault => {
      const fault = {
        file: name,
        record,
        line,
        path: pathText(path),
        field: fieldNamesIn(path).join('.'),
        value,
        rule,
        message,
      };
      summary.add(fault);
      return fault;
    };
    // Several tables in one file count their rows apart. The first byte tells one from another.
    const isOfTables = !source.schema.outline;
    const tableOf = (bytes: Uint8Array, start: number): number => (isOfTables ? bytes[start] : 0);
    const rowOf = ({ value }: DataRecord): number =>
      firstRow + (position.rows[tableOf(value.bytes, value.position)] ?? 0);

    const file = await this.open(source, onNote);
    let faults = file.findings.map((finding) => faultOf(finding, undefined, finding.line));
    try {
      for await (const batch of file.batches) {
        for (const record of batch) {
          const checked = checker.check(record, position.record, rowOf);
          const table = tableOf(checked.bytes, checked.start);
          position.rows[table] = (position.rows[table] ?? 0) + 1;
          if (checked.findings.length > 0) summary.faultyRecordCount++;
          for (const finding of checked.findings) faults.push(faultOf(finding, position.record, checked.line));
          onRecord?.(checked);
          position.record++;
          summary.recordCount++;
        }
        yield faults;
        faults = [];
      }
    } catch (error) {
      faults.push(faultOf({ path: [], rule: 'syntax', message: causeOf(error) }));
    }
    yield faults;
  }
}

/** How far the records of one type have come, through all its files. */
interface Position {
  record: number;
  readonly rows: number[];
}

/** Why a file cannot be read. Any other error is thrown on. */
function causeOf(error: unknown, file = ''): string {
  if (error instanceof ArgError) return error.message;
  if (!(error instanceof Rejection)) throw error;
  return `${file}${file ? 'line' : 'Line'} ${positionOf(error.at.file, error.at.start).line}: ${error.message}`;
}
