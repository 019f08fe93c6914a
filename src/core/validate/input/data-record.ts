import { Reader } from '../../avro/binary/reader.ts';
import { encoded } from '../../avro/binary/sink.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { writeSmallestValue } from '../../avro/smallest-value.ts';
import type { Finding } from '../fault.ts';
import type { Filler } from '../walk.ts';

/** A record of any kind of file, as Avro bytes. It is good until the next is asked for. */
export interface DataRecord {
  /** Stands at its start. Whoever takes the record moves it to the end. */
  readonly value: Reader;
  readonly line?: number;
  /** What was wrong in the reading. */
  readonly findings: readonly Finding[];
  readonly fillers: readonly Filler[];
  /** Text may not say which branch of a union a value is. This reads it again, with other branches where it has faults. */
  readonly reread?: (findings: readonly Finding[]) => DataRecord | undefined;
}

export interface DataFile {
  /** Faults of the file as a whole. */
  readonly findings: readonly (Finding & { readonly line?: number })[];
  /** In batches, between which other work may go on. It throws if the file cannot be read to its end. */
  readonly batches: AsyncIterable<Iterable<DataRecord>> | Iterable<Iterable<DataRecord>>;
}

/** Stands in for a record of which nothing can be read. */
export function unreadRecord(type: AvroType, finding: Omit<Finding, 'path'>, line?: number): DataRecord {
  const bytes = encoded((out) => writeSmallestValue(out, type));
  return {
    value: new Reader(bytes),
    line,
    findings: [{ ...finding, path: [], isUnread: true }],
    fillers: [{ path: [], start: 0, end: bytes.length }],
  };
}

const BATCH_RECORDS = 500;

export function* inBatches<Item>(
  items: Iterable<Item>,
  read: (item: Item) => DataRecord,
): Iterable<Iterable<DataRecord>> {
  const iterator = items[Symbol.iterator]();
  let next = iterator.next();
  function* batch(): Iterable<DataRecord> {
    for (let i = 0; i < BATCH_RECORDS && !next.done; i++, next = iterator.next()) yield read(next.value);
  }
  while (!next.done) yield batch();
}
