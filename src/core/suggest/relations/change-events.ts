import { nameInExpression } from '../../annotations/expressions/names.ts';
import { isCollection } from '../../avro/schema/types.ts';
import type { Annotations } from '../limits.ts';
import { literalOf, ruleOf } from './condition.ts';
import type { Condition, Member, Scope } from './member.ts';
import { endingPattern, wordsPattern } from './patterns.ts';
import { drawOf } from './times/timeline.ts';

// Debezium's envelope: `op` says which of `before` and `after` there are, and an update changes one thing of a row.

const KEY = endingPattern('id key number code uuid');
const UPDATED = wordsPattern('updated? modified changed');
const STATUS = endingPattern('status state');

/** After the relations within the row itself, since a field that others follow from cannot change alone. */
export function relateChangeEvent({ members }: Scope): void {
  const [op, before, after] = ['op', 'before', 'after'].map((name) => members.find((member) => member.name === name));
  if (!op || !before?.inner || before.inner !== after?.inner || !before.slot.isOptional || !after.slot.isOptional)
    return;
  if (op.isText) op.set({ options: ['c', 'u', 'd'], weights: [6, 3, 1] });
  const when = (...wanted: string[]): Condition => ({
    member: op,
    test: { in: op.values?.filter((value) => wanted.includes(String(value))) ?? [] },
  });
  if (!op.values?.includes('u')) return;
  const fields = earlierFields(before.inner.members);
  const outcomes = [...(fields ? [{ fields }] : []), { ref: after.name }];
  before.set(...outcomes.map((outcome) => ({ rules: [ruleOf(when('u'), before, outcome)] })));
  before.keepTo(when('u', 'd'));
  after.keepTo(when('c', 'u', 'r'));
}

/** Each field as it was before an update. One that is left out is made by its own annotations. */
function earlierFields(members: readonly Member[]): Record<string, Annotations> | undefined {
  const changed = changedAmong(members);
  if (!changed) return undefined;
  const followers = followersOf(changed, members);
  const kept = members.filter((member) => !followers.includes(member));
  return Object.fromEntries(kept.map((member) => [member.name, earlierValue(member, member === changed)]));
}

function earlierValue(member: Member, isChanged: boolean): Annotations {
  const { values: [first, second] = [], timeScale, annotations } = member;
  const now = `after.${nameInExpression(member.name)}`;
  if (timeScale && UPDATED.test(member.key)) {
    const latest = timeScale.measures === 'instant' ? `${now} - duration('1s')` : now;
    return member.spelling({
      expr: annotations.expr ? `min(${annotations.expr}, ${latest})` : `${now} - ${drawOf(['1m', '30d'])}`,
    });
  }
  if (!isChanged) return copyOf(member, 'after');
  if (second !== undefined)
    return { expr: `${now} == ${literalOf(first)} ? ${literalOf(second)} : ${literalOf(first)}` };
  return member.isNumber ? member.spelling({ expr: `${now} + 1` }) : annotations;
}

/** A `ref` cannot copy to a field that is never null from a record that may be, and an `expr` cannot give a record. */
function copyOf(member: Member, holder: string, around: readonly Scope[] = []): Annotations {
  const { name, inner, slot, type } = member;
  const path = `${holder}.${nameInExpression(name)}`;
  if (slot.isOptional && (inner || isCollection(type))) return { ref: path.replaceAll('`', '') };
  // A record that holds itself has no end, and the trial says so.
  if (!inner || around.includes(inner)) return member.spelling({ expr: path });
  return {
    fields: Object.fromEntries(inner.members.map((field) => [field.name, copyOf(field, path, [...around, inner])])),
  };
}

/** A status if one can change, or else a number, or else some text. */
function changedAmong(members: readonly Member[]): Member | undefined {
  const loose = members.filter((member) => {
    const { expr, ref, rules, place, person = 'phone' } = member.annotations;
    const isDrawn = !expr && !ref && !rules && !place && person === 'phone' && !member.plan.condition;
    const isFollowed = followersOf(member, members).some(({ isNumber }) => !isNumber);
    return isDrawn && !isFollowed && member.slot.limits && !member.slot.limits.range && !KEY.test(member.key);
  });
  const changed =
    loose.find(({ key, values = [] }) => STATUS.test(key) && values.length > 1) ??
    loose.find(({ isNumber, annotations }) => isNumber && annotations.range) ??
    loose.findLast(({ isText, timeScale, values }) => isText && !timeScale && values?.length !== 1);
  changed?.keepPresent();
  return changed;
}

/** The fields that read it, and those that read them. */
function followersOf(source: Member, members: readonly Member[]): Member[] {
  const found = new Set([source]);
  for (const read of found) {
    const name = new RegExp(`\\b${read.name.replace(/\W/g, '.')}\\b`);
    for (const member of members) {
      const { expr, ref, rules } = member.annotations;
      if (member.plan.condition?.member === read || name.test(JSON.stringify([expr, ref, rules]))) found.add(member);
    }
  }
  return [...found].slice(1);
}
