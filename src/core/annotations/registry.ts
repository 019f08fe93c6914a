import type { Annotation } from './annotation.ts';
import { iteration } from './entries/iteration.ts';
import { options } from './entries/options.ts';
import { range } from './entries/range.ts';
import { keys, odds } from './entries/structure.ts';
import { length, prefix, regex, suffix } from './entries/text.ts';

/** In the order that the reference and the editor list them: the most used first. */
export const ANNOTATIONS: readonly Annotation[] = [
  options,
  range,
  regex,
  iteration,
  length,
  prefix,
  suffix,
  keys,
  odds,
];

const byName = new Map(ANNOTATIONS.map((annotation) => [annotation.name, annotation]));

export function findAnnotation(name: string): Annotation | undefined {
  return byName.get(name);
}
