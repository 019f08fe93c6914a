import { foreignKey } from '../../annotations/choices/foreign-key.ts';
import { options } from '../../annotations/choices/options.ts';
import { expr } from '../../annotations/expressions/expr.ts';
import { unique } from '../../annotations/identity/unique.ts';
import type { Annotation } from '../../annotations/machinery/annotation.ts';
import type { AnnotationUse } from '../../annotations/machinery/annotation-use.ts';
import type { SchemaNode } from '../../annotations/machinery/schema-node.ts';
import { range } from '../../annotations/numbers/range.ts';
import { ref } from '../../annotations/related/ref.ts';
import { template } from '../../annotations/related/template.ts';
import { references } from '../../annotations/tables/references.ts';
import { prefix, suffix } from '../../annotations/text/affixes.ts';
import { length } from '../../annotations/text/length.ts';
import { regex } from '../../annotations/text/regex.ts';
import { affixConstraint } from './affixes.ts';
import { computedConstraint } from './computed.ts';
import type { MakeConstraint } from './constraint.ts';
import { lengthConstraint } from './length.ts';
import { foreignKeyConstraint, optionsConstraint } from './listed.ts';
import { rangeConstraint } from './range.ts';
import { referencesConstraint } from './references.ts';
import { regexConstraint } from './regex.ts';
import { uniqueConstraint } from './unique.ts';

/**
 * How each entry's `constraint` is checked, in order: a value is reported for the first that it breaks.
 * Two have no line: `time` is part of the type, and `rules` chooses among checks.
 */
export const CONSTRAINTS = new Map<Annotation, MakeConstraint>([
  [prefix, affixConstraint],
  [suffix, affixConstraint],
  [options, optionsConstraint],
  [foreignKey, foreignKeyConstraint],
  [range, rangeConstraint],
  [regex, regexConstraint],
  [length, lengthConstraint],
  [references, referencesConstraint],
  [expr, computedConstraint],
  [ref, computedConstraint],
  [template, computedConstraint],
  [unique, uniqueConstraint],
]);

/** An annotation that has no effect on what is made, and is warned of, says nothing of real data either. */
export function constrainingUses(node: SchemaNode): AnnotationUse[] {
  const uses = node.fitting.filter((use) => use.isConstraint ?? node.obeys(use));
  return [...CONSTRAINTS.keys()].flatMap((annotation) => uses.filter((use) => use.annotation === annotation));
}
