import type { Fault } from './fault.ts';

export interface FieldCount {
  readonly file: string;
  readonly field: string;
  readonly rule: string;
  count: number;
}

/** Data can have any number of fields that its schema does not know. Past this many, the rest count as one. */
const MOST_FIELDS = 2000;

export class Summary {
  recordCount = 0;
  faultyRecordCount = 0;
  faultCount = 0;
  private readonly counts = new Map<string, FieldCount>();

  add({ file, field, rule }: Fault): void {
    this.faultCount++;
    const keyOf = (name: string): string => `${file}\n${name}\n${rule}`;
    const name = this.counts.size < MOST_FIELDS || this.counts.has(keyOf(field)) ? field : '…';
    const entry = this.counts.get(keyOf(name)) ?? { file, field: name, rule, count: 0 };
    this.counts.set(keyOf(name), entry);
    entry.count++;
  }

  /** The most first. */
  byField(): FieldCount[] {
    return [...this.counts.values()].sort((a, b) => b.count - a.count);
  }
}
