import { type Key, mix } from './hash.ts';

// Powers of two are written out where they are used: V8 folds a literal, but loads a named constant and divides by it.

const GOLDEN_RATIO = 0x9e3779b9 | 0;

/** 32 random bits as a fraction in [0, 1). */
export function fractionOf(bits: number): number {
  return (bits >>> 0) * 2 ** -32;
}

/** 32 random bits as a whole number in [0, `count`). */
export function shareOf(bits: number, count: number): number {
  return (fractionOf(bits) * count) | 0;
}

/**
 * A keyed, counter-based random source with 64 bits of state.
 *
 * Nothing carries over from one value to the next: a record moves to a place made from the seed and its index, and
 * each field or item moves on from its parent's place by its own name or position. So a value depends on the seed,
 * the record's index and the field's path, and on nothing else.
 */
export class Random {
  // In plain fields, browsers would box the integers that need all 32 bits.
  private readonly state = new Int32Array(2);

  static at(key: Key, index = 0): Random {
    const random = new Random();
    random.moveToIndex(key, index);
    return random;
  }

  get high(): number {
    return this.state[0];
  }

  get low(): number {
    return this.state[1];
  }

  /** Moves to a child of the place (`high`, `low`). One-to-one, so no two records or items share a stream. */
  moveTo(high: number, low: number, childHigh: number, childLow: number): void {
    const first = mix(low ^ childLow);
    const second = mix(((high ^ childHigh) + first) | 0);
    this.state[0] = second;
    this.state[1] = first + second;
  }

  /** Goes back to a place that `high` and `low` once gave. */
  returnTo(high: number, low: number): void {
    this.state[0] = high;
    this.state[1] = low;
  }

  moveToIndex(key: Key, index: number): void {
    this.moveTo(key.high, key.low, (index / 2 ** 32) | 0, index | 0);
  }

  /** A fraction that belongs to this place and leaves its stream alone, so a null or a typo shifts no other value. */
  aside(purpose: number): number {
    return fractionOf(mix((mix(this.state[1] ^ purpose) + mix(this.state[0])) | 0));
  }

  int32(): number {
    const { state } = this;
    const counter = (state[1] + GOLDEN_RATIO) | 0;
    state[1] = counter;
    let x = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad);
    x = Math.imul(((x ^ (x >>> 15)) + state[0]) | 0, 0x735a2d97);
    return x ^ (x >>> 15);
  }

  /** In [0, 1), with 53 bits. */
  fraction(): number {
    return ((this.int32() >>> 11) * 2 ** 32 + (this.int32() >>> 0)) * 2 ** -53;
  }

  /** In [0, `count`), for any safe count. Each method is used only while it favours no value by over 0.1%. */
  below(count: number): number {
    return count <= 1 << 22 ? shareOf(this.int32(), count) : this.belowLarge(count);
  }

  private belowLarge(count: number): number {
    if (count <= 2 ** 43) return Math.floor(this.fraction() * count);
    const fairEnd = 2 ** 53 - (2 ** 53 % count);
    for (;;) {
      const drawn = this.fraction() * 2 ** 53;
      if (drawn < fairEnd) return drawn % count;
    }
  }

  bigBelow(count: bigint): bigint {
    let drawn = BigInt(this.int32() >>> 0);
    for (let left = count; left > 0n; left >>= 32n) drawn = (drawn << 32n) | BigInt(this.int32() >>> 0);
    return drawn % count;
  }

  /** From `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  pick<T>(values: ArrayLike<T>): T {
    return values[this.below(values.length)];
  }
}
