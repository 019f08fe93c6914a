import type { Reference } from '../annotations/machinery/tables.ts';
import { keyFinder } from '../annotations/tables/key-writer.ts';
import { Reader } from '../avro/binary/reader.ts';
import { Sink } from '../avro/binary/sink.ts';
import type { AvroType } from '../avro/schema/types.ts';
import { Random } from '../values/random/random.ts';
import { ValueSet } from './value-set.ts';

interface KeySet {
  readonly reference: Reference;
  readonly type: AvroType;
  readonly keys: ValueSet;
  readonly findKey: ReturnType<typeof keyFinder>;
}

/** The keys that the tables' data has, each in the type of a field that refers to it. */
export class ParentKeys {
  private readonly sets: KeySet[] = [];
  private readonly key = new Sink();
  private readonly reader = new Reader();
  private readonly unused = new Random();

  /** `tables` are the full names of those whose rows will be given. */
  constructor(private readonly tables: ReadonlySet<string>) {}

  /** Empty until the rows are added. Undefined if they never will be. */
  of(reference: Reference, type: AvroType): ValueSet | undefined {
    if (!this.tables.has(reference.table.type.name)) return undefined;
    const isAlike = (other: KeySet): boolean =>
      other.reference.at.value === reference.at.value &&
      (other.type === type ||
        (other.type.kind === type.kind && !type.logical && !other.type.logical && !('name' in type)));
    const known = this.sets.find(isAlike);
    if (known) return known.keys;
    const keys = new ValueSet(type);
    this.sets.push({ reference, type, keys, findKey: keyFinder(reference, type) });
    return keys;
  }

  isWanted(table: string): boolean {
    return this.sets.some(({ reference }) => reference.table.type.name === table);
  }

  /** Leaves `row` anywhere. */
  addRow(table: string, row: Reader): void {
    const { key, reader } = this;
    const { position } = row;
    for (const { reference, keys, findKey } of this.sets) {
      if (reference.table.type.name !== table) continue;
      row.position = position;
      key.length = 0;
      const convert = findKey(row);
      // A key that the child's type cannot hold is no child's.
      if (convert && convert(row, key, this.unused) === undefined) keys.add(reader.moveTo(key.bytes, 0), key.length);
    }
  }
}
