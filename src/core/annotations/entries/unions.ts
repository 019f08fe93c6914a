import { scaleOf, shown } from '../../data/scales.ts';
import { reject } from '../../text/diagnostics.ts';
import { replaceWith } from '../../text/edits.ts';
import type { JsonObject } from '../../text/json.ts';
import { plural, quote } from '../../text/wording.ts';
import { type Annotation, kinds, recordOf } from '../annotation.ts';
import { readCount, readNumber, readShare } from '../checks.ts';

export const position: Annotation<number> = {
  name: 'position',
  tools: ['telefonica'],
  on: 'unions',
  fits: kinds('union'),
  doc: 'Always the branch at this position, counted from 0. It outranks `distribution`.',
  example: recordOf(['note', ['null', 'string'], { position: 1 }]),
  snippets: (type) => (type.kind === 'union' ? type.branches.map((_, index) => String(index)) : []),
  check: (value, { type }) => readCount(value, 'position', 0, type.kind === 'union' ? type.branches.length - 1 : 0),
};

/** A share for each position. How many there must be depends on what it stands beside. */
export interface Shares {
  readonly kind: 'shares';
  readonly json: JsonObject;
}

export const distribution: Annotation<Shares> = {
  name: 'distribution',
  tools: ['telefonica'],
  on: 'unions and options',
  fits: (type, value) => value !== undefined || type.kind === 'union' || scaleOf(type) !== undefined,
  doc: 'A share for each position of a union or of a list of `options`, summing to 1.',
  example: recordOf(['note', ['null', 'string'], { distribution: { 0: 0.3, 1: 0.7 } }]),
  snippets(type) {
    const count = type.kind === 'union' ? type.branches.length : 2;
    return [
      `{ ${Array.from({ length: count }, (_, i) => `"${i}": \${${i + 1}:${Number((1 / count).toFixed(3))}}`).join(', ')} }`,
    ];
  },
  check(value) {
    if (value.kind !== 'object')
      reject(value, `"distribution" must be an object such as {"0": 0.3, "1": 0.7}, not ${shown(value)}.`);
    return { kind: 'shares', json: value };
  },
};

/** The shares of `count` positions. With `mayOmitLast`, the list may be one short. */
export function sharesOf({ json }: Shares, count: number, noun: string, mayOmitLast = false): number[] {
  const members = [...json.members.values()];
  for (const { key } of members) {
    if (!/^(0|[1-9]\d*)$/.test(key.value) || Number(key.value) >= count) {
      reject(key, `${quote(key.value)} is not the position of ${noun}: they run from "0" to "${count - 1}".`);
    }
  }
  const listed = mayOmitLast && !json.members.has(String(count - 1)) ? count - 1 : count;
  const written = Array.from({ length: listed }, (_, i) => {
    return (
      json.members.get(String(i))?.value ??
      reject(json, `"distribution" needs a share for each of ${plural(listed, 'position')}, and "${i}" has none.`)
    );
  });
  const numbers = written.map(readNumber);
  const sum = numbers.reduce((a, b) => a + b, 0);
  if (Math.abs(sum - 1) > 0.01 + 1e-9 && numbers.every((number) => number >= 0)) {
    const edits = written.flatMap((at, i) => replaceWith(at, String(Number((numbers[i] / sum).toPrecision(4)))).edits);
    reject(
      json,
      `The shares must sum to 1, but they sum to ${Number(sum.toPrecision(10))}.`,
      sum > 0 ? [{ title: 'Scale them to sum to 1', edits }] : [],
    );
  }
  return written.map((at, i) => (numbers[i] > 1 ? numbers[i] : readShare(at, String(i))));
}
