import { nameInExpression } from '../../annotations/expressions/names.ts';
import type { Scale } from '../../avro/logical/scale.ts';
import { nearestRecords } from '../../avro/schema/cycles.ts';
import { scaleOf } from '../../avro/schema/scales.ts';
import { type AvroType, type RecordType, recordsIn } from '../../avro/schema/types.ts';
import type { Proposal, Values } from '../fields/proposal.ts';
import { proposeWith } from '../fields/propose.ts';
import { wordsIn } from '../fields/words.ts';
import { type Annotations, boundsOf, timeScaleOf, within } from '../limits.ts';
import { type Slot, soleBranchOf } from '../slots.ts';

// How relations see a schema: records of fields that can be read, and some of which are free to be annotated.

/** What the relations want for one field. */
export interface Plan {
  /** Annotations to try before those that the field's own name suggests. */
  choices: readonly Annotations[];
  nullShare?: number;
  /** The field has a value only when this holds, and is `otherwise` at other times. */
  condition?: Condition;
  otherwise?: unknown;
  /** What is known of computed values: all that there can be, or the largest. */
  values?: readonly unknown[];
  most?: number;
}

/** A test of one field, which can be written both in an expression and as the `when` of a rule. */
export interface Condition {
  readonly member: Member;
  readonly test:
    | { readonly in: readonly unknown[] }
    | { readonly gte: number }
    | { readonly lt: number }
    | { readonly equals: boolean }
    | { readonly is_null: boolean };
}

export interface Scope {
  readonly record: RecordType;
  readonly members: Member[];
  /** The fields that hold it, alone or in an array or map. */
  readonly uses: Member[];
}

/** The field that holds a record, if only one does: then the record may read the fields around it. */
export function parentOf({ uses }: Scope): Member | undefined {
  return uses.length === 1 ? uses[0] : undefined;
}

/** From this record outwards. */
export function scopesAround(scope: Scope): Scope[] {
  const parent = parentOf(scope);
  return parent ? [scope, ...scopesAround(parent.scope)] : [scope];
}

/** A field of a record. */
export class Member {
  readonly name: string;
  /** Its name's words, joined by `_`. */
  readonly key: string;
  readonly type: AvroType;
  readonly plan: Plan = { choices: [] };
  /** The numbers that relations compute it from. */
  readonly sources = new Set<Member>();
  /** The record that it holds. */
  inner?: Scope;
  /** The record that is the item of its array. */
  items?: Scope;
  private merged?: { choice: Annotations | undefined; all: Annotations };

  constructor(
    readonly slot: Slot,
    readonly scope: Scope,
  ) {
    this.name = slot.field.name;
    this.key = wordsIn(this.name).join('_');
    this.type = slot.type;
  }

  /** No one has said what it holds: not the schema, and not another relation. */
  get isFree(): boolean {
    const { limits } = this.slot;
    return limits !== undefined && !limits.unique && this.plan.choices.length === 0;
  }

  /** The annotations that it will most likely have. */
  get annotations(): Annotations {
    const { written, proposal } = this.slot;
    const choice = this.plan.choices[0] ?? proposal.choices[0];
    if (!this.merged || this.merged.choice !== choice) this.merged = { choice, all: { ...written, ...choice } };
    return this.merged.all;
  }

  get isText(): boolean {
    return this.type.kind === 'string' && !this.type.logical;
  }

  get timeScale(): Scale | undefined {
    return timeScaleOf(this.type, this.annotations);
  }

  get isNumber(): boolean {
    return scaleOf(this.type) !== undefined && !this.timeScale;
  }

  /** The enum's symbols or the options that it is drawn from, also where a pattern lists them. */
  get values(): readonly unknown[] | undefined {
    if (this.plan.values) return this.plan.values;
    const { limits } = this.slot;
    const { options, regex } = (limits && within(limits, this.annotations, this.type)) ?? this.annotations;
    if (Array.isArray(options)) return [...new Set(options)].filter((option) => option !== null);
    if (typeof regex === 'string' && /^[\w -]+(\|[\w -]+)+$/.test(regex)) return [...new Set(regex.split('|'))];
    return this.type.kind === 'enum' ? this.type.symbols : undefined;
  }

  /** It is free, and the schema does not even say which values it has. */
  get isOpen(): boolean {
    return this.isFree && this.type.kind !== 'enum' && !this.slot.proposal.isStated;
  }

  /** What one of the tables' makers of values would give it. */
  proposalWith(values: Values): Proposal | undefined {
    return this.slot.context && proposeWith(values, this.slot.context);
  }

  /** Gives it these choices, if it is free. It is then null only when they say so. */
  set(...choices: Annotations[]): void {
    if (!this.isFree) return;
    this.plan.choices = choices;
    this.keepPresent();
  }

  /** Puts a choice before those that it has, free or not. */
  prefer(choice: Annotations): void {
    if (this.slot.limits) this.plan.choices = [choice, ...this.plan.choices];
  }

  /** Gives a field of the record that it holds other annotations, in this one use of that record. */
  setInside({ name }: Member, choice: Annotations): void {
    const [own = {}] = this.plan.choices;
    this.prefer({ ...own, fields: { ...(own.fields as object), [name]: choice } });
  }

  /** These annotations, and those by which it keeps its decimals and the spelling of its time. */
  spelling(annotations: Annotations): Annotations {
    const { time, decimals } = this.annotations;
    return { ...(time !== undefined && { time }), ...annotations, ...(decimals !== undefined && { decimals }) };
  }

  /** Others follow from it, so it is not null by chance. */
  keepPresent(): void {
    if (this.slot.limits) this.plan.nullShare ??= 0;
  }

  /** Leaves it null, or if it cannot be, empty, unless the condition holds. Returns whether it can be left so. */
  keepTo(condition: Condition): boolean {
    const { limits, isOptional } = this.slot;
    const allowsBlank = !limits?.unique && !boundsOf(limits?.length).min && !limits?.range?.min;
    const path = condition.member.pathFrom(this);
    const otherwise = isOptional ? null : allowsBlank ? this.blank : undefined;
    if (!limits || otherwise === undefined || this.plan.condition || !path || path.includes(this)) return false;
    Object.assign(this.plan, { condition, otherwise, nullShare: 0 });
    return true;
  }

  /** The value that stands for nothing. A time has none. */
  private get blank(): '' | 0 | [] | undefined {
    if (this.timeScale) return undefined;
    if (this.isText) return '';
    if (this.isNumber) return 0;
    return this.type.kind === 'array' ? [] : undefined;
  }

  get mayBeNull(): boolean {
    const { isOptional, written } = this.slot;
    const { expr } = this.annotations;
    const share = written.null_probability ?? this.plan.nullShare;
    return isOptional && (share !== 0 || this.plan.condition !== undefined || (!this.slot.limits && Boolean(expr)));
  }

  /** The fields on the way to it from a record around `reader`. Undefined if a nearer field hides the first. */
  pathFrom(reader: Member): Member[] | undefined {
    const around = scopesAround(reader.scope);
    const path: Member[] = [this];
    while (!around.includes(path[0].scope)) {
      const parent = parentOf(path[0].scope);
      if (!parent) return undefined;
      path.unshift(parent);
    }
    const isHidden = around
      .slice(0, around.indexOf(path[0].scope))
      .some(({ members }) => members.some((other) => other !== reader && other.name === path[0].name));
    return isHidden ? undefined : path;
  }

  /** What the expression of `reader` calls it. */
  nameFrom(reader: Member): string | undefined {
    const path = this.pathFrom(reader);
    return path?.at(-1)?.valueAt(path.map(({ name }) => nameInExpression(name)).join('.'));
  }

  /** How an expression reads its value, given the way there. */
  valueAt(path: string): string {
    return path;
  }

  /** One that only stands in for a field gives that field its plan. */
  handOver(): void {}

  /** It, or a record on the way to it, may be null. */
  mayBeNullFor(reader: Member): boolean {
    return this.pathFrom(reader)?.some((member) => member.mayBeNull) ?? true;
  }
}

/** Outer records come before those that they hold. */
export function scopesOf(root: AvroType, slots: readonly Slot[]): Scope[] {
  const slotOfField = new Map(slots.filter(({ isField }) => isField).map((slot) => [slot.field, slot]));
  const scopes = new Map<string, Scope>();
  for (const record of recordsIn(root)) {
    const scope: Scope = { record, members: [], uses: [] };
    for (const slot of record.fields.flatMap((field) => slotOfField.get(field) ?? []))
      scope.members.push(new Member(slot, scope));
    scopes.set(record.name, scope);
  }
  const scopeOf = (type: AvroType | undefined): Scope | undefined =>
    type?.kind === 'record' ? scopes.get(type.name) : undefined;
  const tops = nearestRecords(root).map(scopeOf);
  for (const member of [...scopes.values()].flatMap(({ members }) => members)) {
    const { type } = member;
    member.inner = scopeOf(type);
    member.items = type.kind === 'array' ? scopeOf(soleBranchOf(type.items)) : undefined;
    // Being at the top is a use too.
    for (const held of nearestRecords(type).map(scopeOf))
      held?.uses.push(...(tops.includes(held) ? [member] : []), member);
  }
  return [...scopes.values()];
}
