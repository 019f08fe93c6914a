import type { ValueList } from '../../avro/binary/value-list.ts';
import type { AvroType, RecordType } from '../../avro/schema/types.ts';
import { attempt, Rejection } from '../../base/text/diagnostics.ts';
import type { Json, JsonObject } from '../../base/text/json.ts';
import { quote, quoteAll } from '../../base/text/wording.ts';
import type { Series } from '../../values/series.ts';
import type { Annotation, Environment } from './annotation.ts';
import type { AnnotationUse } from './annotation-use.ts';
import type { Counter, FieldRead, RecordRule, Rule } from './rule.ts';

/** The records around a value, the innermost first. */
export interface Scope {
  readonly type: RecordType;
  readonly rule: RecordRule;
  /** Which of its fields the value is in. */
  readonly fieldIndex: number;
  readonly outer?: Scope;
}

/** Where in the schema a type is used. */
export interface NodeContext {
  /** Field names from the root, joined by dots. */
  readonly path: string;
  readonly scope?: Scope;
  /** How many arrays and maps are around it. */
  readonly collections: number;
  readonly depth: number;
  /** Set inside a value that an annotation further out supplies whole. Names that annotation. */
  readonly suppliedBy?: string;
  /** This is the `then` of a rule, whose annotations stand in for the type's own. */
  readonly isOutcome?: boolean;
  readonly people?: PeopleContext;
}

export interface ChosenCountries {
  readonly codes: readonly string[];
  readonly use: AnnotationUse;
  /** The choice further out that this one overrides. */
  readonly outer?: ChosenCountries;
}

/** What bears on the people in a value. All but `countries` are about the way to it from the nearest record. */
export interface PeopleContext {
  readonly countries?: ChosenCountries;
  readonly name?: { readonly text: string; readonly use: AnnotationUse };
  readonly isItem?: boolean;
  readonly isPooled?: boolean;
  readonly isUnique?: boolean;
}

/** Options or symbols. With no weights they are equally likely. */
export interface OptionList {
  readonly values: ValueList;
  readonly weights?: readonly number[];
  readonly areSymbols?: boolean;
}

/** The value at `from` needs that of another field. */
export interface Dependency {
  readonly from: NodeContext;
  readonly read: FieldRead;
}

/** One field's use of a named pool. */
export interface NamedPool {
  readonly name: string;
  readonly size: number;
  readonly members: Series;
  readonly isUnique: boolean;
  readonly use: AnnotationUse;
  readonly context: NodeContext;
}

/** What a node needs from the builder of the whole schema's rules. */
export interface RuleBuilder {
  readonly environment: Environment;
  readonly outliner?: { addNode(node: SchemaNode): void };
  readonly namedPools: NamedPool[];
  readonly dependencies: Dependency[];
  /** Checks that wait until every field has its rule. */
  readonly lastChecks: (() => void)[];
  /** The annotations of a type's JSON. */
  annotationsOn(owner: Json, type: AvroType): AnnotationUse[];
  /** Those of an object that holds them directly, as `keys` does. */
  annotationsIn(holder: JsonObject, type: AvroType): AnnotationUse[];
  rule(type: AvroType, context: NodeContext, inherited?: readonly AnnotationUse[], listed?: OptionList): Rule;
  /** `replaced` has annotations for some of its fields, in place of their own. */
  record(type: RecordType, context: NodeContext, replaced?: JsonObject): Rule;
  counter(use: AnnotationUse, node: SchemaNode, label: string): Counter;
  /** Whether a value of `type` can contain the record that it is in. */
  leadsBack(type: AvroType, context: NodeContext): boolean;
}

/**
 * One use of a type, with the annotations that reach it. Rules `take` the ones that they act on; any that is never
 * taken is reported, which is how no annotation can be passed over in silence.
 */
export class SchemaNode {
  /** Those of the candidates that fit the type, the ones that lose to another too. */
  readonly fitting: AnnotationUse[] = [];
  private readonly uses = new Map<Annotation, AnnotationUse>();
  private readonly taken = new Set<AnnotationUse>();

  /** Of two `candidates` with one key, the first counts. */
  constructor(
    readonly type: AvroType,
    readonly context: NodeContext,
    readonly builder: RuleBuilder,
    readonly candidates: readonly AnnotationUse[],
  ) {
    builder.outliner?.addNode(this);
    for (const use of candidates) {
      if (!use.annotation.fits(type, use.member.value) || (type.kind !== 'union' && use.accepts?.(type) === false))
        continue;
      use.hasFitted = true;
      this.fitting.push(use);
      const winner = this.uses.get(use.annotation);
      if (!winner) this.uses.set(use.annotation, use);
      else
        use.idleBecause = `${winner.holder === use.holder ? 'beside' : 'here: the type has its own'} ${quote(winner.member.key.value)}`;
    }
  }

  get environment(): Environment {
    return this.builder.environment;
  }

  find(annotation: Annotation): AnnotationUse | undefined {
    return this.uses.get(annotation);
  }

  all(): AnnotationUse[] {
    return [...this.uses.values()];
  }

  /** Whether it has a say in this value. */
  obeys(use: AnnotationUse): boolean {
    return this.taken.has(use) && !this.context.suppliedBy;
  }

  /** Where an annotation's value is written, or else the type. */
  jsonOf(annotation: Annotation): Json {
    return this.find(annotation)?.member.value ?? this.type.json;
  }

  /** The checked value. Undefined if it is not given, or has an error. */
  take<T>(annotation: Annotation<T>): T | undefined {
    const use = this.find(annotation);
    if (!use) return undefined;
    this.taken.add(use);
    if (this.context.suppliedBy)
      use.idleBecause = `here: ${quote(this.context.suppliedBy)} further out supplies the whole value`;
    else use.isUsed = true;
    return this.check(annotation, use);
  }

  /** The checked value, without taking it. */
  peek<T>(annotation: Annotation<T>): T | undefined {
    const use = this.find(annotation);
    return use && this.check(annotation, use);
  }

  /** For an annotation with several meanings, of which the caller can act on only some. */
  takeIf<T>(annotation: Annotation<T>, isWanted: (value: T) => boolean): T | undefined {
    const value = this.peek(annotation);
    return value !== undefined && isWanted(value) ? this.take(annotation) : undefined;
  }

  counter(annotation: Annotation, label = labelOfPath(this.context)): Counter {
    return this.builder.counter(this.find(annotation) as AnnotationUse, this, label);
  }

  /** Reports a rejection in `build` as an error. */
  reporting<T>(build: () => T): T | undefined {
    const result = attempt(build);
    if (!(result instanceof Rejection)) return result;
    this.environment.problems.rejected('invalid-annotation', result);
    return undefined;
  }

  /** Checks whatever was not taken, and notes why it was not. */
  finish(): void {
    for (const use of this.uses.values()) {
      if (this.taken.has(use)) continue;
      this.check(use.annotation, use);
      use.idleBecause ??= this.whyIdle(use.annotation);
    }
  }

  private whyIdle({ name: idle, on, needs = [] }: Annotation): string {
    const keyOf = ({ member }: AnnotationUse): string => member.key.value;
    const taken = [...this.taken].map(keyOf);
    // What only wraps a rule outranks nothing, but `unique` and `pool` leave no room for odds.
    const outranks = ({ annotation }: AnnotationUse): boolean =>
      !('layer' in annotation) ||
      (['weights', 'distribution'].includes(idle) && ['unique', 'pool'].includes(annotation.name));
    const rivals = [...this.taken]
      .filter(outranks)
      .map(keyOf)
      .filter((name) => !needs.includes(name));
    const hasWhatItNeeds =
      taken.some((name) => needs.includes(name)) || (this.type.kind === 'enum' && needs.includes('options'));
    if (needs.length > 0 && !hasWhatItNeeds) return `without ${quoteAll(needs, 'or')}`;
    if (rivals.length > 0) return `beside ${quoteAll(rivals)}`;
    if (this.type.logical?.isPlainTime) return 'beside "time"';
    return this.type.logical ? `beside the logical type ${quote(this.type.logical.name)}` : `here: it is for ${on}`;
  }

  check<T>(annotation: Annotation<T>, { member, isInclusive = false }: AnnotationUse): T | undefined {
    const { type, environment } = this;
    return this.reporting(() => annotation.check(member.value, { type, environment, member, isInclusive }));
  }
}

export function labelOfPath({ path }: NodeContext): string {
  return path ? quote(path) : 'The schema';
}
