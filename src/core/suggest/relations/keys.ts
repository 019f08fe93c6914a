import { literalOf } from './condition.ts';
import { type Member, parentOf, type Scope, scopesAround } from './member.ts';
import { endingPattern } from './patterns.ts';
import { type Row, recordKeyOf } from './row.ts';

// A key that a row has twice is one key: `customer_id` and `customer.id`, or an order's `id` and its lines' `order_id`.

const KEY = endingPattern('id key number uuid');

export function relateKeys({ members }: Row): void {
  const records = members.flatMap(({ inner }) => inner ?? []);
  for (const member of members.filter(({ isFree, key }) => isFree && KEY.test(key) && key.includes('_'))) {
    const [, owner, suffix] = /^(.*)_([a-z]+)$/.exec(member.key) ?? [];
    const isOwner = (scope: Scope): boolean =>
      endingPattern(owner).test(recordKeyOf(scope)) || parentOf(scope)?.key === owner;
    const keyIn = (scope: Scope): Member | undefined =>
      scope.members.find(({ key }) => key === member.key) ??
      (isOwner(scope) ? scope.members.find(({ key }) => key === suffix) : undefined);
    // The record that the key names has the original.
    const held = records.filter((inner) => parentOf(inner)?.scope === member.scope && isOwner(inner));
    const around = isOwner(member.scope) ? [] : scopesAround(member.scope).slice(1);
    const original = [...held, ...around].map(keyIn).find(Boolean);
    if (original?.type.kind === member.type.kind && !member.slot.limits?.length) copy(original, member);
  }
  // An envelope repeats what its payload says.
  const types = members.filter(({ key }) => key === 'event_type').sort((a, b) => Number(a.isOpen) - Number(b.isOpen));
  for (const member of types.slice(1)) if (member.isText) copy(types[0], member);
}

export function copy(original: Member, member: Member): void {
  const name = original.nameFrom(member);
  if (name && member.isFree && !member.slot.isOptional) original.keepPresent();
  if (!name) copyCounter(original, member);
  else if (!original.mayBeNullFor(member) || member.slot.isOptional) member.set({ ref: name.replaceAll('`', '') });
}

/** An item's own `id` hides that of the record around it. If that one counts up, the record's number gives it too. */
function copyCounter({ slot, scope, annotations, isText }: Member, member: Member): void {
  const { iteration, prefix } = annotations as { iteration?: { start: number; restart?: number }; prefix?: string };
  if (!iteration || iteration.restart || !slot.limits || slot.isOptional || scope.uses.length > 0) return;
  const number = `row() + ${iteration.start}`;
  member.set({ expr: isText ? `${literalOf(prefix ?? '')} + string(${number})` : number });
}
