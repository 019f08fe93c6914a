import { nearestRecords, recursionGroups } from '../../avro/schema/cycles.ts';
import { isUnreadable } from '../../avro/schema/parse.ts';
import {
  type AvroType,
  branchesOf,
  isCollection,
  isNamed,
  labelOf,
  type RecordType,
  recordsIn,
} from '../../avro/schema/types.ts';
import { LIMITS } from '../../base/limits.ts';
import { Problems } from '../../base/text/diagnostics.ts';
import { get, type Json, type JsonObject, printJson } from '../../base/text/json.ts';
import { NOTHING } from '../../values/value-source.ts';
import { checkTarget } from '../dialects/target-check.ts';
import { checkTimeUnits } from '../dialects/time-units.ts';
import { unique } from '../identity/unique.ts';
import type { Environment } from '../machinery/annotation.ts';
import type { AnnotationUse } from '../machinery/annotation-use.ts';
import { Outliner, type TypeOutline } from '../machinery/outline.ts';
import { type Counter, draw, partsOf, type RecordRule, type Rule } from '../machinery/rule.ts';
import {
  type Dependency,
  type NamedPool,
  type NodeContext,
  type OptionList,
  type RuleBuilder,
  SchemaNode,
} from '../machinery/schema-node.ts';
import { checkSizes } from '../machinery/sizes.ts';
import { keyOfSurroundings } from '../people/surroundings.ts';
import { peopleOf } from '../people/whose.ts';
import { checkCycles } from '../related/cycles.ts';
import { casesRule, rules } from '../related/rules.ts';
import { annotationsByName } from '../structure/named-types.ts';
import { withOwnTime } from '../times/time-format.ts';
import { bindTimes } from './bind-times.ts';
import { AnnotationFinder } from './find-annotations.ts';
import { unionRule } from './union-rule.ts';
import { valueRule } from './value-rule.ts';

const TOP: NodeContext = { path: '', collections: 0, depth: 0 };

/** Checks every annotation and gives the rule for a whole schema or table. It can be used only if no error was reported. */
export function readRules(
  root: AvroType,
  environment: Environment,
): { rule: Rule; outline?: TypeOutline } & Pick<RuleBuilder, 'namedPools' | 'dependencies'> {
  const builder = new SchemaRuleBuilder(root, environment);
  const rule = builder.rule(root, TOP);
  builder.finder.reportIdle();
  checkCycles(builder.dependencies, environment.problems);
  for (const check of builder.lastChecks) check();
  checkSizes(rule, root.json, environment.problems);
  return { rule, outline: builder.outliner?.root, namedPools: builder.namedPools, dependencies: builder.dependencies };
}

/** Those of `type` that share a name with one of `wanted`. Its faults are not this run's. */
export function namedPoolsOf(type: AvroType, wanted: readonly NamedPool[], environment: Environment): NamedPool[] {
  if (!recordsIn(type).some(({ json }) => printJson(json).includes('"pool":'))) return [];
  const builder = new SchemaRuleBuilder(type, { ...environment, problems: new Problems() });
  builder.rule(type, TOP);
  return builder.namedPools.filter(({ name }) => wanted.some((pool) => pool.name === name));
}

/** A record that looks at the ones around it is read again for each use, and uses can multiply. */
const MOST_REREADS = 20_000;

function atNode(node: SchemaNode, build: (node: SchemaNode) => Rule): Rule {
  const rule = build(node);
  node.finish();
  checkTimeUnits(node);
  checkTarget(node);
  return rule;
}

class SchemaRuleBuilder implements RuleBuilder {
  readonly finder: AnnotationFinder;
  readonly outliner?: Outliner;
  readonly namedPools: NamedPool[] = [];
  readonly dependencies: Dependency[] = [];
  readonly lastChecks: (() => void)[] = [];
  private readonly groups: Map<string, number>;
  /** A record is read once for each way that it can come out, not once for each use: uses can multiply. */
  private readonly records = new Map<string, RecordRule>();
  private readonly counters = new Map<AnnotationUse, Map<string, Counter>>();
  private readonly heights = new Map<Rule, number>();
  private rereads = 0;

  constructor(
    root: AvroType,
    readonly environment: Environment,
  ) {
    bindTimes(root, environment);
    this.finder = new AnnotationFinder(environment);
    this.groups = recursionGroups(root);
    if (environment.keepsOutline) this.outliner = new Outliner();
  }

  annotationsOn(owner: Json, type: AvroType): AnnotationUse[] {
    return this.finder.on(owner, type);
  }

  annotationsIn(holder: JsonObject, type: AvroType): AnnotationUse[] {
    return this.finder.in(holder, type);
  }

  rule(type: AvroType, outer: NodeContext, inherited: readonly AnnotationUse[] = [], listed?: OptionList): Rule {
    const read = (): Rule => this.read(type, outer, inherited, listed);
    return this.outliner ? this.outliner.withinType(type, read) : read();
  }

  private read(type: AvroType, outer: NodeContext, inherited: readonly AnnotationUse[], listed?: OptionList): Rule {
    if (isUnreadable(type)) {
      for (const use of inherited) use.isUsed = true;
      return draw(NOTHING);
    }
    const listing = type.kind === 'enum' ? get(type.json, 'symbols') : type.kind === 'union' ? type.json : undefined;
    if (listing?.kind === 'array' && listing.items.length === 0) {
      // It is valid Avro, and has a fingerprint, but there is nothing to generate.
      const what = type.kind === 'enum' ? 'An enum with no symbol' : 'A union with no branch';
      this.environment.problems.error('empty', listing, `${what} can hold no value.`);
      return draw(NOTHING);
    }
    if (outer.depth > LIMITS.nesting) return this.tooDeep(type);
    const context = { ...outer, depth: outer.depth + 1 };
    const own = context.isOutcome || type.kind === 'union' ? [] : this.ownAnnotations(type, inherited);
    const uses = [...own, ...inherited];
    const timed = context.isOutcome || !type.logical ? withOwnTime(type, uses, this.environment.now) : type;
    const rule = this.withCases(timed, context, uses, listed);
    // Named types can pile up far higher than their text is nested.
    const height = partsOf(rule).reduce((most, part) => Math.max(most, 1 + (this.heights.get(part) ?? 0)), 0);
    this.heights.set(rule, height);
    return height > LIMITS.nesting ? this.tooDeep(type) : rule;
  }

  /** Those for this use of a type come before those of its definition. */
  private ownAnnotations(type: AvroType, inherited: readonly AnnotationUse[]): AnnotationUse[] {
    const onReference = this.finder.on(isNamed(type) ? type.reference : undefined, type);
    const onDefinition = this.finder.on(type.json, type);
    const byName = annotationsByName(type, [...onReference, ...inherited, ...onDefinition], this);
    return [...onReference, ...byName, ...onDefinition];
  }

  private withCases(type: AvroType, context: NodeContext, uses: readonly AnnotationUse[], listed?: OptionList): Rule {
    const hasCases = uses.some(({ annotation }) => annotation === rules);
    // No value may come twice, whichever case makes it.
    const conditional = uses.filter(
      ({ annotation }) =>
        annotation === rules || (hasCases && annotation === unique && !branchesOf(type).some(isCollection)),
    );
    const others = uses.filter((use) => !conditional.includes(use));
    const rule =
      type.kind === 'union'
        ? unionRule(type, context, this, others)
        : atNode(new SchemaNode(type, context, this, others), (node) => valueRule(node, listed));
    return hasCases
      ? atNode(new SchemaNode(type, context, this, conditional), (node) => unique.wrap(casesRule(node, rule), node))
      : rule;
  }

  private tooDeep(type: AvroType): Rule {
    this.environment.problems.error('limit', type.json, `This is nested past the limit of ${LIMITS.nesting} levels.`);
    return draw(NOTHING);
  }

  record(type: RecordType, context: NodeContext, replaced?: JsonObject): Rule {
    const use = replaced ? `${replaced.file.name}:${replaced.start}` : '';
    const key = `${type.name} ${use} ${context.collections} ${context.suppliedBy} ${keyOfSurroundings(context.people)}`;
    const known = this.records.get(key);
    if (known) {
      this.outliner?.enterRecord(known);
      return known;
    }
    if (this.rereads > MOST_REREADS) {
      this.environment.problems.error(
        'limit',
        type.json,
        `Records that refer to their enclosing fields or people are used past the limit of ${MOST_REREADS} times.`,
      );
      return draw(NOTHING);
    }
    const knownBefore = this.records.size;
    const rule: RecordRule = {
      kind: 'record',
      name: type.name,
      at: get(type.json, 'name') ?? type.json,
      fields: [],
      hidden: [],
      isComplete: false,
    };
    this.records.set(key, rule);
    this.outliner?.enterRecord(rule);
    type.fields.forEach((field, fieldIndex) => {
      const { name } = field;
      const holder = get(replaced, name) as JsonObject | undefined;
      const uses = holder ? this.finder.in(holder, field.type) : this.finder.onField(field);
      const inside: NodeContext = {
        ...context,
        isOutcome: holder !== undefined,
        people: { countries: context.people?.countries },
        path: context.path ? `${context.path}.${name}` : name,
        scope: { type, rule, fieldIndex, outer: context.scope },
      };
      rule.fields.push({ name, type: field.type, rule: this.rule(field.type, inside, uses) });
    });
    rule.isComplete = true;
    this.outliner?.leaveRecord();
    const isRecursive = (): boolean =>
      type.fields.some((field) => this.leadsBack(field.type, { ...context, scope: { type, rule, fieldIndex: 0 } }));
    const sharesPeople = peopleOf(this).complete(rule, context, isRecursive);
    if (rule.readsOutward || sharesPeople) {
      // It is right only here, and so are the records inside it, which may lead back to it.
      for (const name of [...this.records.keys()].slice(knownBefore)) this.records.delete(name);
      this.rereads++;
    }
    return rule;
  }

  counter(use: AnnotationUse, { type }: SchemaNode, label: string): Counter {
    // A field's annotation counts apart for each branch of its union.
    const byType = this.counters.get(use) ?? new Map<string, Counter>();
    const identity = labelOf(type);
    const counter = byType.get(identity) ?? { label, at: use.member.key };
    this.counters.set(use, byType.set(identity, counter));
    return counter;
  }

  leadsBack(type: AvroType, { scope }: NodeContext): boolean {
    const group = scope && this.groups.get(scope.type.name);
    return nearestRecords(type).some(({ name }) => this.groups.get(name) === group);
  }
}
