import type { Reader } from '../../avro/binary/reader.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import type { Span } from '../../base/text/source.ts';
import type { Malform } from '../../values/logical/logical-generator.ts';
import type { Series } from '../../values/series.ts';
import type { LengthRange } from '../../values/text.ts';
import type { ValueSource, Write } from '../../values/value-source.ts';

/** How to make a value, with every annotation checked and resolved. A recursive type makes it a graph. */
export type Rule =
  | DrawRule
  | DerivedRule
  | CountRule
  | UnseenRule
  | MalformedRule
  | RecordRule
  | ChoiceRule
  | CollectionRule
  | CasesRule;

export interface DrawRule {
  readonly kind: 'draw';
  readonly source: ValueSource;
}

/** A field that a rule looks at, in the record that the rule is in or one around that. */
export interface FieldRead {
  readonly record: RecordRule;
  readonly index: number;
  /** The names that lead on into it. Nothing else in the field is looked at. */
  readonly inner: readonly string[];
  readonly at: Span;
}

/** What a rule may ask of the run that it is written in. */
export interface RunContext {
  /** Returns a function that gives a reader at the field's value. */
  open(read: FieldRead): () => Reader;
  /** The same, for the value that the field would have if nothing were malformed. */
  openValid(read: FieldRead): () => Reader;
  openHidden(record: RecordRule, field: HiddenField): () => Reader;
  /** Tells one value of a record from every other, so that what its fields share is worked out once. */
  visitsOf(record: RecordRule): { readonly visit: number };
  /** The number of the record being written. */
  row(): number;
  /** The position of the item being written in the nearest array or map. */
  index(): number;
}

/** What a value may depend on, beside the fields of its own row. */
export type OutsideInput = 'chance' | 'now' | 'other rows';

/** A value that follows from other fields. */
export interface DerivedRule {
  readonly kind: 'derived';
  readonly reads: readonly FieldRead[];
  /** It sees to `unique` itself. */
  readonly neverRepeats?: boolean;
  /** Left out where it is not known. With no `chance` among them, it needs no place in the random source. */
  readonly inputs?: ReadonlySet<OutsideInput>;
  compile(run: RunContext): Write;
}

/** The identity of one annotation that counts its values. Every use of the type that it is on shares it. */
export interface Counter {
  /** The field, as messages name it. */
  readonly label: string;
  readonly at: Span;
}

export interface CountRule {
  readonly kind: 'count';
  readonly counter: Counter;
  readonly series: Series;
  /** The run must stop before the series repeats. */
  readonly isUnique?: boolean;
}

/** For `unique` with a list of fields: the part of a value that must not repeat. */
export interface DistinctKey {
  digest(bytes: Uint8Array, start: number, end: number): number;
  /** A value that is drawn again leaves no gap in the counters inside it. */
  readonly rewindsCounters: boolean;
  /** How many keys there are, where that is known. */
  readonly size?: bigint;
  /** The same rule with every key as likely as any other, for when those that are left are rare. */
  readonly evenRule?: Rule;
}

/** `unique` over values that cannot be numbered: it remembers those that it has given. */
export interface UnseenRule {
  readonly kind: 'unseen';
  readonly counter: Counter;
  readonly inner: Rule;
  /** Values that may come any number of times. */
  readonly repeatable: readonly Uint8Array[];
  readonly key?: DistinctKey;
  /** In place of the value itself: several things that follow from it, each of which must be new. */
  readonly digestsOf?: (value: Reader) => number[];
}

export interface MalformedRule {
  readonly kind: 'malformed';
  readonly logicalType: string;
  readonly rate: number;
  readonly malform: Malform;
  readonly keepDistinct: boolean;
  readonly inner: Rule;
}

/** Something that several fields of a record share, such as a person. It is drawn before them, and is not in the output. */
export interface HiddenField {
  /** It keys the field's random stream, so it must be no valid Avro name. */
  readonly name: string;
  readonly rule: Rule;
}

export interface RecordRule {
  readonly kind: 'record';
  readonly name: string;
  readonly at: Span;
  readonly fields: { readonly name: string; readonly type: AvroType; readonly rule: Rule }[];
  readonly hidden: HiddenField[];
  /** If this is a changed copy of a record's rule: that rule, by which the reads inside know it. */
  readonly original?: RecordRule;
  /** It stands for its one field, which sees to `unique` itself. */
  readonly neverRepeats?: boolean;
  /** False while its fields are still being read, as it is when met inside itself. */
  isComplete: boolean;
  /** Some rule looks at one of its fields. */
  isRead?: boolean;
  /** Something inside it looks at a field of an enclosing record. */
  readsOutward?: boolean;
}

export interface Branch {
  /** The position to write first, unless `rule` writes its own. */
  readonly tag?: number;
  readonly weight: number;
  readonly rule: Rule;
}

export interface ChoiceRule {
  readonly kind: 'choice';
  /** Only those that can be chosen. */
  readonly branches: readonly Branch[];
  readonly isRecursive: boolean;
}

/** An array, or with `keys` a map. */
export interface CollectionRule {
  readonly kind: 'collection';
  readonly at: Span;
  readonly lengths: LengthRange;
  readonly keys?: Rule;
  readonly items: Rule;
  readonly hasDistinctItems: boolean;
  readonly itemKey?: DistinctKey;
  /** Set if the items can contain this collection again: the length that it falls to, so that the recursion ends. */
  readonly endingLength?: number;
}

export interface Case {
  compile(run: RunContext): () => boolean;
  readonly rule: Rule;
}

export interface CasesRule {
  readonly kind: 'cases';
  readonly cases: readonly Case[];
  readonly otherwise: Rule;
  readonly reads: readonly FieldRead[];
}

export function draw(source: ValueSource): DrawRule {
  return { kind: 'draw', source };
}

/** A copy also has its original's, which may come later: a person is given to a record once those around it are read. */
export function hiddenFieldsOf({ original, hidden }: RecordRule): HiddenField[] {
  return [...(original?.hidden ?? []), ...hidden];
}

export function withFields(rule: RecordRule, fields: RecordRule['fields']): RecordRule {
  return { ...rule, fields, hidden: rule.original ? [...rule.hidden] : [], original: rule.original ?? rule };
}

export function partsOf(rule: Rule): readonly Rule[] {
  switch (rule.kind) {
    case 'draw':
    case 'derived':
    case 'count':
      return [];
    case 'unseen':
    case 'malformed':
      return [rule.inner];
    case 'record':
      return [...hiddenFieldsOf(rule), ...rule.fields].map((field) => field.rule);
    case 'choice':
      return rule.branches.map((branch) => branch.rule);
    case 'cases':
      return [...rule.cases.map((entry) => entry.rule), rule.otherwise];
    case 'collection':
      return rule.keys ? [rule.keys, rule.items] : [rule.items];
  }
}

/** `root` and every rule that it can reach. */
export function rulesIn(root: Rule): Set<Rule> {
  const found = new Set([root]);
  for (const rule of found) for (const part of partsOf(rule)) found.add(part);
  return found;
}
