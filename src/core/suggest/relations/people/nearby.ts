import { nameInExpression } from '../../../annotations/expressions/names.ts';
import { unitsNamed } from '../../fields/tables/units.ts';
import type { Annotations } from '../../limits.ts';
import type { Member, Scope } from '../member.ts';
import { wholePattern, without, wordsPattern } from '../patterns.ts';
import { recordKeyOf } from '../row.ts';
import type { Mention, Subject } from './subjects.ts';
import { FILLER } from './words.ts';

// Two places in one town: a ride ends a few streets from where it starts, and a card is used near its holder's home.

interface Pair {
  readonly first: RegExp;
  readonly second: RegExp;
  /** Words that the record must have, in its name or its fields. */
  readonly about?: RegExp;
}

function pair(first: string, second: string, about?: string): Pair {
  return { first: wholePattern(first), second: wholePattern(second), about: about ? wordsPattern(about) : undefined };
}

const PAIRS = [
  pair('pick_?up(_point)?', 'drop(_?off)?(_point)? destination'),
  pair('start(_station|_point)?', 'end(_station|_point)?'),
  pair('restaurant', 'delivery customer drop_?off'),
  pair('pick_?up store', 'delivery', 'restaurant food rider courier'),
  pair('origin source from', 'destination target to', 'ride taxi cab bike scooter'),
  pair('(customer|user|home)?', 'merchant'),
];

const DISTANCE = wholePattern('((trip|ride|total|estimated)_)?distance(_[a-z]+)?');
/** So many degrees each way are less than a kilometre, all told. */
const DEGREES_PER_KM = 0.006;
const USUAL_DEGREES = 0.04;

/** A place in a record: some of its own fields, or those of the record that `holder` holds. */
interface Spot {
  readonly whose: string;
  readonly mentions: readonly Mention[];
  readonly holder?: Member;
}

export function relateNearby(scope: Scope, subjectsOf: (scope: Scope) => readonly Subject[]): void {
  const held = scope.members.flatMap((holder): Spot[] => {
    const own = holder.inner && subjectsOf(holder.inner).find(({ whose }) => whose === '');
    return own ? [{ whose: without(holder.key, FILLER), mentions: own.mentions, holder }] : [];
  });
  const spots = [...subjectsOf(scope).map(spotOf), ...held];
  const names = [recordKeyOf(scope), ...scope.members.map(({ key }) => key)];
  for (const { first, second } of PAIRS.filter(({ about }) => !about || names.some((name) => about.test(name)))) {
    const [from, to] = [first, second].map((words) => spots.find(({ whose }) => words.test(whose)));
    if (from && to) placeNear(to, from, scope);
  }
}

/** A `delivery_address` is where the record's own person lives, and is the place of delivery all the same. */
function spotOf({ whose, mentions }: Subject): Spot {
  const isDelivery = mentions.some(({ member }) => member.key.startsWith('delivery_'));
  return { whose: whose || (isDelivery ? 'delivery' : ''), mentions };
}

function placeNear(spot: Spot, from: Spot, scope: Scope): void {
  for (const { member, annotation, part } of spot.mentions) {
    const theirs = from.mentions.find((mention) => mention.part === part)?.member;
    if (annotation !== 'place' || !theirs || !member.slot.limits || part === 'street') continue;
    // A whole address would name another town.
    if (part === 'address') {
      for (const one of [member, theirs]) one.prefer({ ...one.annotations, place: 'street' });
      continue;
    }
    from.holder?.keepPresent();
    const name = [from.holder ?? [], theirs]
      .flat()
      .map((one) => nameInExpression(one.name))
      .join('.');
    const choice = /itude$/.test(part) && member.isNumber ? beside(name, member, scope) : { expr: name };
    if (spot.holder) spot.holder.setInside(member, choice);
    else member.prefer(choice);
  }
}

/** No further off than the record says that the way is long. */
function beside(name: string, { type }: Member, { members }: Scope): Annotations {
  const distance = members.find(({ key, isNumber }) => isNumber && DISTANCE.test(key));
  const [unit] = unitsNamed(distance?.slot.proposal.unit);
  const isKnown = distance && unit?.measures === 'length' && !distance.slot.isOptional;
  const most = isKnown ? Number(((DEGREES_PER_KM * unit.size) / 1000).toPrecision(1)) : USUAL_DEGREES;
  const offset = `${isKnown ? `${nameInExpression(distance.name)} * ` : ''}between(-${most}, ${most})`;
  return { expr: `${name} + ${offset}`, ...(!type.logical && { decimals: 4 }) };
}
