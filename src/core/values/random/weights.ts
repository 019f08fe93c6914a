import { fractionOf } from './random.ts';

const SLOTS_PER_WEIGHT = 8;
const MOST_SLOTS = 1 << 16;

/** Turns a fraction in [0, 1) into a position, each as likely as its weight. */
export function weightedChoice(weights: readonly number[]): (fraction: number) => number {
  const largest = weights.reduce((a, b) => Math.max(a, b), 0);
  let total = 0;
  const ends = Float64Array.from(weights, (weight) => {
    total += weight / largest;
    return total;
  });
  const last = weights.findLastIndex((weight) => weight > 0);

  function search(fraction: number, from: number, to: number): number {
    const target = fraction * total;
    let low = from;
    let high = to;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] > target) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  // Each step of a search is a branch that cannot be predicted, so a table narrows it first, most often to nothing.
  // With a power of two for its size, a fraction's slot is exact.
  const slots = Math.min(MOST_SLOTS, 2 ** (32 - Math.clz32(weights.length * SLOTS_PER_WEIGHT)));
  const firsts = new Int32Array(slots + 1);
  for (let slot = 0; slot <= slots; slot++) firsts[slot] = search(slot / slots, 0, last);
  return (fraction) => {
    const slot = (fraction * slots) | 0;
    return search(fraction, firsts[slot], firsts[slot + 1]);
  };
}

/** The same, from 32 random bits. */
export function weightedChoiceByBits(weights: readonly number[]): (bits: number) => number {
  const choose = weightedChoice(weights);
  return (bits) => choose(fractionOf(bits));
}
