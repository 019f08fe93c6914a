import { expect } from 'vitest';

export const mean = (numbers) => numbers.reduce((sum, n) => sum + n, 0) / numbers.length;
export const deviation = (numbers, centre = mean(numbers)) => Math.sqrt(mean(numbers.map((n) => (n - centre) ** 2)));
export const sortedSet = (values) => [...new Set(values)].sort((a, b) => (a < b ? -1 : 1));

export function correlation(xs, ys) {
  const [x0, y0] = [mean(xs), mean(ys)];
  return mean(xs.map((x, i) => (x - x0) * (ys[i] - y0))) / (deviation(xs) * deviation(ys));
}

/** The share that passes `test` is within four standard errors of `expected`. */
export function expectShare(values, test, expected) {
  const share = values.filter(test).length / values.length;
  expect(Math.abs(share - expected), `share ${share}, expected ${expected}`).toBeLessThanOrEqual(
    4 * Math.sqrt((expected * (1 - expected)) / values.length),
  );
}

/** A chi-square test, over equal bins of [min, max). */
export function expectEven(numbers, min, max, bins = 10) {
  const counts = new Array(bins).fill(0);
  for (const n of numbers) counts[Math.floor(((Number(n) - min) / (max - min)) * bins)]++;
  expect(Object.keys(counts)).toHaveLength(bins);
  const expected = numbers.length / bins;
  const chiSquare = counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
  expect(chiSquare).toBeLessThan(bins + 5 * Math.sqrt(2 * bins));
}
