import type { Annotation } from './annotation.ts';
import { unique } from './entries/identity.ts';
import { iteration } from './entries/iteration.ts';
import { kind } from './entries/kind.ts';
import { malformedRate, regionCode, unified } from './entries/logical.ts';
import { options } from './entries/options.ts';
import { range } from './entries/range.ts';
import { keys, odds } from './entries/structure.ts';
import { length, prefix, regex, suffix } from './entries/text.ts';
import { distribution, position } from './entries/unions.ts';

/** In the order that the reference and the editor list them: the most used first. */
export const ANNOTATIONS: readonly Annotation[] = [
  options,
  range,
  regex,
  kind,
  iteration,
  length,
  unique,
  prefix,
  suffix,
  keys,
  odds,
  distribution,
  position,
  regionCode,
  malformedRate,
  unified,
];

const byName = new Map(ANNOTATIONS.map((annotation) => [annotation.name, annotation]));

export function findAnnotation(name: string): Annotation | undefined {
  return byName.get(name);
}
