import type { Annotation } from './annotation.ts';
import { cycle, weights } from './entries/choosing.ts';
import { distribution } from './entries/distribution.ts';
import { foreignKey } from './entries/foreign-key.ts';
import { pool, unique } from './entries/identity.ts';
import { iteration } from './entries/iteration.ts';
import { faker, kind, locale } from './entries/kind.ts';
import { malformedRate, regionCode, unified } from './entries/logical.ts';
import { options } from './entries/options.ts';
import { decimals, range } from './entries/range.ts';
import { offset, ref, rules, template } from './entries/related.ts';
import { items, keys, odds } from './entries/structure.ts';
import { length, maxLength, minLength, pattern, prefix, regex, suffix } from './entries/text.ts';
import { nullProbability, position } from './entries/unions.ts';

/** In the order that the reference and the editor list them: the most used first. */
export const ANNOTATIONS: readonly Annotation[] = [
  options,
  range,
  kind,
  regex,
  iteration,
  length,
  unique,
  nullProbability,
  weights,
  distribution,
  decimals,
  prefix,
  suffix,
  keys,
  odds,
  position,
  cycle,
  locale,
  pool,
  foreignKey,
  ref,
  offset,
  template,
  rules,
  regionCode,
  malformedRate,
  unified,
  faker,
  pattern,
  minLength,
  maxLength,
  items,
];

const byName = new Map(ANNOTATIONS.map((annotation) => [annotation.name, annotation]));

export function findAnnotation(name: string): Annotation | undefined {
  return byName.get(name);
}
