import { type Annotations, boundsOf } from '../limits.ts';
import { outcomeAmong, setCases } from './cases.ts';
import type { Member } from './member.ts';
import { endingPattern, without, wordsPattern } from './patterns.ts';
import type { Row } from './row.ts';
import { answersOf, setFlag } from './status/flags.ts';

// Two fields that are never equal: where a flight is from and to, and a plan before and after a change.

const SIDES = [
  ['origin source from departure', 'destination target to arrival'],
  ['sender payer debtor debit', 'receiver recipient payee beneficiary creditor credit'],
  ['caller calling', 'callee called'],
  ['old previous prior from', 'new current to'],
  ['buyer', 'seller'],
  ['base', 'quote'],
  ['home', 'away'],
].map((pair) => pair.map(wordsPattern));

/** A call may well be within one country, and a transfer within one bank. A status has an order of its own. */
const MAY_BE_EQUAL = wordsPattern('country region state status bank type zone port');
const COUNTRY = endingPattern('country(_code)?');
const ABROAD = endingPattern('international cross_border');

export function relateOpposites({ members }: Row): void {
  for (const [one, other] of SIDES) {
    for (const first of members.filter(({ key }) => one.test(key))) {
      const topic = without(first.key, one);
      const isPair = ({ key }: Member): boolean =>
        without(key, other) === topic && (other.test(key) || other.test('new'));
      const second = members.find((member) => member !== first && member.isFree && isPair(member));
      if (second && !MAY_BE_EQUAL.test(topic)) keepApart(first, second);
      if (COUNTRY.test(topic))
        flagAbroad(
          first,
          members.find((member) => member !== first && isPair(member)),
          members,
        );
    }
  }
}

function flagAbroad(from: Member, to: Member | undefined, members: readonly Member[]): void {
  const flag = members.find((member) => ABROAD.test(member.key) && answersOf(member));
  const [one, other] = [from, to].map((country) => flag && country?.nameFrom(flag));
  if (flag && one && other) setFlag(flag, `${one} != ${other}`);
}

function keepApart(first: Member, second: Member): void {
  const values = second.values ?? [];
  if (values.length > 1 && first.values) {
    // Each half of the list leads to the other, which takes one rule however long the list is.
    const halves = [0, 1].map((side) => values.filter((_, index) => index % 2 === side));
    if (setCases(second, first, (value) => outcomeAmong(halves[halves[0].includes(value) ? 1 : 0])))
      second.plan.values = values;
    return;
  }
  const [mine, theirs] = [first, second].map(({ annotations }) => annotations);
  const halves = first.isFree && /(^|_)id$/.test(first.key) ? halvesOf(mine) : undefined;
  if (!halves || JSON.stringify(mine) !== JSON.stringify(theirs)) return;
  first.set(halves[0]);
  second.set(halves[1]);
}

/** Keys stay among the first thousand, so that they still join. */
function halvesOf({ regex, range, distribution }: Annotations): Annotations[] | undefined {
  if (typeof regex === 'string' && regex.endsWith('[1-9]'))
    return ['[13579]', '[2468]'].map((digit) => ({ regex: regex.replace(/\[1-9]$/, digit) }));
  const { min, max } = boundsOf(range);
  if (min === undefined || max === undefined || distribution) return undefined;
  const middle = Math.floor((min + max) / 2);
  return [{ range: { min, max: middle } }, { range: { min: middle, max } }];
}
