import { codePointCount } from '../../base/text/decode.ts';
import type { Values } from '../fields/proposal.ts';
import { type Annotations, boundsOf, holds } from '../limits.ts';
import { ruleOf } from './condition.ts';
import type { Member } from './member.ts';
import { roomForPlaces } from './numbers.ts';

// A field whose values depend on which value another field has.

export type Literal = string | number | boolean;

/** One of these values. */
export function outcomeAmong(values: readonly unknown[]): Annotations {
  return { options: [...new Set(values)] };
}

/** What one of the tables' makers gives a field. A rule's outcome stands apart from the field's `length`, so it repeats it. */
export function outcomeWith(values: Values, member: Member): Annotations | undefined {
  const choice = member.proposalWith(values)?.choices[0];
  const length = member.slot.limits?.length;
  return choice && length !== undefined && (choice.regex || choice.kind) ? { ...choice, length } : choice;
}

/** The value as the field would hold it. Undefined if it cannot. */
export function literalFor(value: Literal, member: Member): Literal | undefined {
  const { length, range = {} } = member.slot.limits ?? {};
  if (typeof value === 'boolean') return member.type.kind === 'boolean' ? value : undefined;
  if (member.isText) return holds(boundsOf(length), codePointCount(String(value))) ? String(value) : undefined;
  const isExact = member.isNumber && (Number.isInteger(Number(value)) || roomForPlaces(member) > 0);
  return isExact && holds(range, Number(value)) ? Number(value) : undefined;
}

/**
 * The annotations by which `member` has an outcome for each value of `lead`. Where there is none it has `otherwise`.
 * Undefined if no value has an outcome, or `lead` is out of reach.
 */
export function casesOf(
  member: Member,
  lead: Member,
  outcomeOf: (value: unknown) => Annotations | undefined,
  otherwise: Annotations = member.annotations,
): Annotations | undefined {
  const values = lead.values ?? [];
  const groups = new Map<string, { outcome: Annotations; values: unknown[] }>();
  for (const value of values) {
    const outcome = outcomeOf(value);
    const text = JSON.stringify(outcome);
    if (outcome) groups.set(text, { outcome, values: [...(groups.get(text)?.values ?? []), value] });
  }
  if (groups.size === 0 || !lead.nameFrom(member)) return undefined;
  lead.keepPresent();
  const cases = [...groups.values()].sort((a, b) => a.values.length - b.values.length);
  const isComplete = cases.flatMap((one) => one.values).length === values.length;
  const last = (isComplete && cases.pop()?.outcome) || otherwise;
  const rules = cases.map((one) => ruleOf({ member: lead, test: { in: one.values } }, member, shortened(one.outcome)));
  return rules.length > 0 ? { ...last, rules: [...rules, ...((last.rules as object[]) ?? [])] } : last;
}

/** Gives a free field those cases. Returns whether there were any. */
export function setCases(...[member, ...rest]: Parameters<typeof casesOf>): boolean {
  const choice = member.isFree && casesOf(member, ...rest);
  if (!choice) return false;
  member.set(choice);
  if (member.isNumber) member.plan.most = mostOf(choice);
  return true;
}

function shortened(outcome: Annotations): unknown {
  const { options, ...rest } = outcome;
  return Array.isArray(options) && options.length === 1 && Object.keys(rest).length === 0 ? options[0] : outcome;
}

/** The end of the highest range among a choice and its cases. */
export function mostOf(choice: Annotations): number {
  const outcomes = ((choice.rules ?? []) as { then: unknown }[]).map(({ then }) =>
    typeof then === 'object' && then ? mostOf(then as Annotations) : Number(then),
  );
  const own = Array.isArray(choice.options) ? choice.options.map(Number) : [boundsOf(choice.range).max ?? Infinity];
  return Math.max(...own, ...outcomes);
}
