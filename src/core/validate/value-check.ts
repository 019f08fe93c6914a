import { unique } from '../annotations/identity/unique.ts';
import type { AnnotationUse } from '../annotations/machinery/annotation-use.ts';
import type { SchemaNode } from '../annotations/machinery/schema-node.ts';
import { prefix, suffix } from '../annotations/text/affixes.ts';
import { Reader } from '../avro/binary/reader.ts';
import { Sink } from '../avro/binary/sink.ts';
import type { AvroType } from '../avro/schema/types.ts';
import { utf8 } from '../base/text/decode.ts';
import { type Constraint, jsonReader, type Surroundings, type Test } from './constraints/constraint.ts';
import { CONSTRAINTS } from './constraints/registry.ts';
import { findingAt } from './fault.ts';
import { baseTest } from './types/base.ts';
import { logicalTest } from './types/logical.ts';
import type { Walk } from './walk.ts';

// What one value must meet, whatever is around it or inside it.

/** Passes over one value, and adds its faults to the walk. */
export type Check = (value: Reader) => void;

export interface NamedConstraint extends Constraint {
  readonly rule: string;
}

/** `handedDown` are those that a union has for this branch. */
export function constraintsOf(
  node: SchemaNode | undefined,
  type: AvroType,
  uses: readonly AnnotationUse[],
  surroundings: Surroundings,
  handedDown: readonly NamedConstraint[] = [],
): NamedConstraint[] {
  const made = (wanted: (use: AnnotationUse) => boolean): NamedConstraint[] =>
    uses.filter(wanted).flatMap((use) => {
      const constraint = node && CONSTRAINTS.get(use.annotation)?.({ ...surroundings, node, use });
      return constraint ? { ...constraint, rule: use.member.key.value } : [];
    });
  const ofType = (rule: string, test: Test | undefined): NamedConstraint[] => (test ? [{ rule, test }] : []);
  const isAffix = ({ annotation }: AnnotationUse): boolean => annotation === prefix || annotation === suffix;
  const affixes = made(isAffix);
  const inner = [
    ...ofType(type.logical?.isPlainTime ? 'time' : (type.logical?.name ?? ''), logicalTest(type)),
    ...handedDown,
    ...made((use) => !isAffix(use) && use.annotation !== unique),
  ];
  return [
    ...ofType('type', baseTest(type)),
    ...affixes,
    ...(node && affixes.length > 0 ? inner.map((constraint) => betweenAffixes(constraint, node)) : inner),
    ...made(({ annotation }) => annotation === unique),
  ];
}

function betweenAffixes(constraint: NamedConstraint, node: SchemaNode): NamedConstraint {
  const [before, after] = [prefix, suffix].map((affix) => utf8(node.peek(affix) ?? '').length);
  const [rest, reader] = [new Sink(), new Reader()];
  const test: Test = (value, end) => {
    rest.length = 0;
    rest.int(value.size() - before - after);
    rest.copy(value.bytes, value.position + before, end - after);
    const complaint = constraint.test(reader.moveTo(rest.bytes, 0), rest.length);
    return (
      complaint &&
      `${complaint}, leaving aside its ${before && after ? 'prefix and suffix' : before ? 'prefix' : 'suffix'}`
    );
  };
  return { ...constraint, test };
}

/** `inside` passes over the value, and checks its parts. */
export function constrained(type: AvroType, inside: Check, constraints: readonly NamedConstraint[], walk: Walk): Check {
  if (constraints.length === 0) return inside;
  const jsonOf = jsonReader(type);
  const own = new Reader();
  return (value) => {
    const start = value.position;
    const before = walk.findings.length;
    inside(value);
    const end = value.position;
    let hasFaultInside = walk.findings.length > before;
    for (const filler of walk.fillers) {
      if (filler.start <= start && end <= filler.end) return;
      hasFaultInside ||= start <= filler.start && filler.end <= end;
    }
    for (let i = 0; i < constraints.length; i++) {
      const { test, isDeep, rule, reads } = constraints[i];
      const complaint = hasFaultInside && isDeep ? undefined : test(own.moveTo(value.bytes, start), end);
      if (complaint === undefined) continue;
      const count = walk.findings.push(
        findingAt(walk.trail.path(), jsonOf(own.moveTo(value.bytes, start)), rule, complaint),
      );
      if (reads) walk.blame(count - 1, reads);
      return;
    }
  };
}
