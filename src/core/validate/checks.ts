import { options } from '../annotations/choices/options.ts';
import type { RecordOutline, TypeOutline } from '../annotations/machinery/outline.ts';
import type { SchemaNode } from '../annotations/machinery/schema-node.ts';
import { conditionOf, rules } from '../annotations/related/rules.ts';
import { encoded } from '../avro/binary/sink.ts';
import { valueSkipper } from '../avro/decode.ts';
import { encodeJson } from '../avro/json/encode.ts';
import { isAbsence } from '../avro/schema/not-informed.ts';
import {
  type ArrayType,
  type AvroType,
  itemTypeOf,
  type MapType,
  type RecordType,
  type UnionType,
} from '../avro/schema/types.ts';
import { ArgError } from '../base/errors.ts';
import type { Json } from '../base/text/json.ts';
import { constant } from '../values/value-source.ts';
import { equalTo } from './constraints/computed.ts';
import type { Surroundings } from './constraints/constraint.ts';
import { branchOptions } from './constraints/listed.ts';
import { constrainingUses } from './constraints/registry.ts';
import { bareOutline } from './outlines.ts';
import { type Check, constrained, constraintsOf, type NamedConstraint } from './value-check.ts';

/** Compiles an outline to closures that walk Avro bytes. */
export class Checks {
  private readonly records = new Map<RecordOutline | string, Check>();

  constructor(private readonly surroundings: Surroundings) {}

  of(outline: TypeOutline, handedDown?: readonly NamedConstraint[]): Check {
    const { surroundings } = this;
    const [node, withRules] = outline.nodes;
    // A `then` may give the type a `time` of its own.
    const type = node?.type ?? outline.type;
    // Options on a union are checked in its branches.
    const uses = (node ? constrainingUses(node) : []).filter(
      (use) => type.kind !== 'union' || use.annotation !== options,
    );
    const constraints = constraintsOf(node, type, uses, surroundings, handedDown);
    const check = constrained(type, this.inside(type, outline), constraints, surroundings.walk);
    return withRules ? this.cases(withRules, outline, check) : check;
  }

  private inside(type: AvroType, outline: TypeOutline): Check {
    if (type.kind === 'record') return this.record(type, outline.record);
    if (type.kind === 'union') return this.union(type, outline);
    return type.kind === 'array' || type.kind === 'map' ? this.collection(type, outline) : valueSkipper(type);
  }

  private record(type: RecordType, outline: RecordOutline | undefined): Check {
    const known = this.records.get(outline ?? type.name);
    if (known) return known;
    const { walk } = this.surroundings;
    const { trail } = walk;
    const names = type.fields.map(({ name }) => name);
    const fields: Check[] = [];
    const open = outline?.rule.isRead ? walk.openRecordsOf(outline.rule) : undefined;
    const check: Check = (value) => {
      const depth = trail.depth++;
      const starts: number[] | undefined = open && [];
      if (starts) open?.push({ depth, starts });
      value.enter();
      for (let i = 0; i < fields.length; i++) {
        trail.steps[depth] = names[i];
        if (starts) starts[i] = value.position;
        fields[i](value);
      }
      value.leave();
      open?.pop();
      trail.depth = depth;
    };
    this.records.set(outline ?? type.name, check);
    for (const [i, field] of type.fields.entries()) fields.push(this.of(outline?.fields[i] ?? bareOutline(field.type)));
    return check;
  }

  private union(type: UnionType, { nodes: [node], inner }: TypeOutline): Check {
    const listings = (node ? constrainingUses(node) : [])
      .filter(({ annotation }) => annotation === options)
      .map((use) => ({ rule: use.member.key.value, byTag: branchOptions({ ...this.surroundings, node, use }, type) }));
    const branches = type.branches.map((branch, tag) =>
      this.of(
        inner[tag] ?? bareOutline(branch),
        isAbsence(branch) ? [] : listings.map(({ rule, byTag }) => ({ ...byTag[tag], rule })),
      ),
    );
    return (value) => branches[value.index(branches.length)](value);
  }

  private collection(type: ArrayType | MapType, { inner: [items, keys] }: TypeOutline): Check {
    const { walk } = this.surroundings;
    const { trail } = walk;
    const checkItem = this.of(items ?? bareOutline(itemTypeOf(type)));
    // With `rules` and no keys that were read, the second is a `then`.
    const checkKey = type.kind === 'map' && keys?.type.kind === 'string' ? this.of(keys) : undefined;
    return (value) => {
      const depth = trail.depth++;
      const outerIndex = walk.itemIndex;
      value.enter();
      for (let left = value.blockCount(), i = 0; left > 0; left = left - 1 || value.blockCount(), i++) {
        walk.itemIndex = i;
        const start = value.position;
        trail.steps[depth] = type.kind === 'map' ? { key: value.string() } : i;
        if (checkKey) {
          value.position = start;
          checkKey(value);
        }
        checkItem(value);
      }
      value.leave();
      walk.itemIndex = outerIndex;
      trail.depth = depth;
    };
  }

  /** The first rule that holds says what the value must meet. */
  private cases(node: SchemaNode, { type, inner }: TypeOutline, otherwise: Check): Check {
    const { surroundings } = this;
    const { walk } = surroundings;
    const outcomes = inner.filter(
      (outline) =>
        outline.type.json === type.json && outline.nodes[0]?.context.isOutcome && outline.type.kind === type.kind,
    );
    const cases = (node.context.suppliedBy ? [] : (node.peek(rules) ?? [])).map((written) => {
      const { field, compile } = conditionOf(written, node);
      const outline = written.outcome.kind === 'object' ? outcomes.shift() : undefined;
      return { field, holds: compile(walk), check: outline ? this.of(outline) : this.literal(node, written.outcome) };
    });
    const reads = cases.map(({ field }) => field);
    const choose: Check = (value) => {
      const before = walk.findings.length;
      (cases.find(({ holds }) => holdsSafely(holds))?.check ?? otherwise)(value);
      if (walk.findings.length > before) walk.blame(before, reads);
    };
    const uniques = constraintsOf(node, node.type, constrainingUses(node), surroundings).filter(
      ({ rule }) => rule === 'unique',
    );
    return constrained(node.type, choose, uniques, walk);
  }

  private literal({ type, environment }: SchemaNode, outcome: Json): Check {
    const { write } = constant(encoded((out) => encodeJson(out, type, outcome, 'plain', environment.problems)));
    const constraint = { rule: rules.name, isDeep: true, test: equalTo(type, write) };
    return constrained(type, valueSkipper(type), [constraint], this.surroundings.walk);
  }
}

/** A condition on a value that cannot be read does not hold. That value has a fault of its own. */
function holdsSafely(holds: () => boolean): boolean {
  try {
    return holds();
  } catch (error) {
    if (error instanceof ArgError) return false;
    throw error;
  }
}
