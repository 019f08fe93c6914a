import type { Reader } from '../avro/binary/reader.ts';
import { Sink } from '../avro/binary/sink.ts';
import type { AvroType } from '../avro/schema/types.ts';
import { mix } from '../values/random/hash.ts';
import { canonicalCopier } from './canonical.ts';

/** Two halves of a hash, then the two numbers that were stored with it. */
const SLOT = 4;

/** Who first had a value. `stamp` is never 0. */
export interface Holder {
  readonly record: number;
  readonly stamp: number;
}

const ANYONE: Holder = { record: 0, stamp: 1 };

/** Remembers values by 64 bits each, whatever their size. Each method is given a reader at a value, and where that ends. */
export class ValueSet {
  private slots = new Int32Array(8 * SLOT);
  private size = 0;
  private high = 0;
  private low = 0;
  private readonly copy?: (value: Reader, out: Sink) => void;
  private readonly scratch = new Sink();

  /** In place of a type, a function may copy the part of a value that counts. */
  constructor(of: AvroType | ((value: Reader, out: Sink) => void)) {
    this.copy = typeof of === 'function' ? of : canonicalCopier(of);
  }

  has(value: Reader, end: number): boolean {
    return this.slots[this.find(value, end) + 3] !== 0;
  }

  /** Returns who had it already, if anyone did. With `replaces`, some holders give way. */
  add(value: Reader, end: number, holder = ANYONE, replaces?: (earlier: Holder) => boolean): Holder | undefined {
    const at = this.find(value, end);
    const { slots } = this;
    const earlier = slots[at + 3] === 0 ? undefined : { record: slots[at + 2] >>> 0, stamp: slots[at + 3] };
    if (earlier && !replaces?.(earlier)) return earlier;
    slots[at] = this.high;
    slots[at + 1] = this.low;
    slots[at + 2] = holder.record;
    slots[at + 3] = holder.stamp;
    if (!earlier && ++this.size * SLOT > slots.length * 0.75) this.grow();
    return undefined;
  }

  clear(): void {
    this.size = 0;
    if (this.slots.length > 64 * SLOT) this.slots = new Int32Array(8 * SLOT);
    else this.slots.fill(0);
  }

  private find(value: Reader, end: number): number {
    const { copy, scratch } = this;
    if (copy) {
      scratch.length = 0;
      copy(value, scratch);
      this.hash(scratch.bytes, 0, scratch.length);
    } else this.hash(value.bytes, value.position, end);
    return slotOf(this.slots, this.high, this.low);
  }

  private hash(bytes: Uint8Array, start: number, end: number): void {
    let high = 0x243f6a88;
    let low = end - start;
    for (let at = start; at < end; ) {
      let word = 0;
      for (const stop = Math.min(end, at + 4); at < stop; at++) word = (word << 8) | bytes[at];
      low = (mix(low ^ word) + high) | 0;
      high = (mix(high + word) ^ low) | 0;
    }
    this.high = high;
    this.low = mix(low);
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 2);
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 3] === 0) continue;
      const to = slotOf(slots, old[from], old[from + 1]);
      for (let i = 0; i < SLOT; i++) slots[to + i] = old[from + i];
    }
    this.slots = slots;
  }
}

/** Where this hash is, or else the free slot where it belongs. */
function slotOf(slots: Int32Array, high: number, low: number): number {
  const mask = slots.length - 1;
  let at = Math.imul(low, SLOT) & mask;
  while (slots[at + 3] !== 0 && (slots[at] !== high || slots[at + 1] !== low)) at = (at + SLOT) & mask;
  return at;
}
