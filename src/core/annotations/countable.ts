import type { Countable } from '../sources/source.ts';
import type { Rule } from './rule.ts';

/** The numbered set of all that a rule can give, where there is one. */
export function countableOf(rule: Rule): Countable | undefined {
  return rule.kind === 'draw' ? rule.source.count?.() : undefined;
}

/** How many values in a row a rule can give with no repeat, where that is known. */
export function distinctCountOf(rule: Rule): bigint | undefined {
  return rule.kind === 'count' ? rule.series.distinct : countableOf(rule)?.size;
}
