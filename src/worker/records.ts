import { Sink } from '../core/avro/binary/sink.ts';
import type { AvroType } from '../core/avro/schema/types.ts';
import { ArgError } from '../core/base/errors.ts';
import { MiB } from '../core/base/limits.ts';
import type { Generated } from '../core/compile.ts';
import type { RecordRange } from '../core/formats/encoder.ts';
import type { Fault } from '../core/validate/fault.ts';
import type { FieldCount, Summary } from '../core/validate/summary.ts';

export interface Fetched {
  readonly bytes: Uint8Array;
  /** Where in `bytes` each value starts that was made malformed on purpose. */
  readonly malformed: readonly number[];
  /** Set for a record of checked data that has any. */
  readonly faults?: readonly CellFault[];
}

export interface CellFault extends Pick<Fault, 'path' | 'rule' | 'message' | 'line'> {
  /** The field names in its path. */
  readonly names: readonly string[];
  /** Set if the record's bytes have only filler here: the JSON that the file has. */
  readonly unread?: string;
}

/** How far a check of data has come. */
export interface CheckReport extends Pick<Summary, 'recordCount' | 'faultyRecordCount' | 'faultCount'> {
  readonly fields: readonly FieldCount[];
  /** Those that are in no record, such as a missing column. */
  readonly fileFaults: readonly string[];
  readonly notes: readonly string[];
  /** Some value could not be read, so the records' bytes are not all the file's. */
  readonly hasFiller: boolean;
}

export interface Batch {
  /** From the first one asked for. Fewer than were asked for if they are large, or something below is set. */
  readonly records: readonly Fetched[];
  readonly failure?: string;
  /** From 0 to 1, while counters are still being brought up to the first record. Ask again. */
  readonly progress?: number;
}

export interface Scan {
  readonly rowCount: number;
  readonly isDone: boolean;
  readonly fault?: string;
  /** Set if the file is held to the open schema. */
  readonly check?: CheckReport;
}

/** Where the previewed records come from. */
export interface RecordStore {
  readonly type: AvroType;
  fetch(range: RecordRange, mostBytes?: number): Promise<Batch>;
  /** For a file: finds some more of its records. */
  scan?(): Promise<Scan>;
  /** For checked data. */
  faultyRows?(): ReadonlyMap<number, readonly CellFault[]>;
}

export const BATCH_BYTES = 32 * MiB;
/** The worker goes back to its messages this often, so that an edit never waits long. */
export const SLICE_MS = 60;

export function generatedStore({ type, records: generator }: Generated): RecordStore {
  return {
    type,
    async fetch({ start, count }, mostBytes = BATCH_BYTES) {
      const records: Fetched[] = [];
      try {
        const deadline = performance.now() + SLICE_MS;
        for (let reached = generator.approach(start, 0); reached < start; reached = generator.approach(start, 2000)) {
          if (performance.now() > deadline) return { records, progress: reached / start };
        }
        const out = new Sink();
        for (let size = 0; records.length < count && size < mostBytes; size += out.length) {
          out.length = 0;
          generator.write(out, start + records.length);
          records.push({ bytes: out.written().slice(), malformed: [...generator.malformed] });
        }
        return { records };
      } catch (error) {
        if (!(error instanceof ArgError)) throw error;
        return { records, failure: error.message };
      }
    },
  };
}
