import { singular } from '../../base/text/names.ts';
import type { Member } from './member.ts';
import { quantityOf, roomForPlaces, setNumber } from './numbers.ts';
import { without, wordsPattern } from './patterns.ts';
import type { Row } from './row.ts';

// Parts of a whole: `used_bytes` is no more than `total_bytes`, `free_bytes` is the rest, and `used_percent` their ratio.

interface Share {
  readonly whole: RegExp;
  readonly part: RegExp;
  readonly rest?: RegExp;
  /** The least and the most of the whole that the part is. */
  readonly between: readonly [number, number];
}

function share(whole: string, part: string, rest: string, least: number, most: number): Share {
  return {
    whole: wordsPattern(whole),
    part: wordsPattern(part),
    rest: rest ? wordsPattern(rest) : undefined,
    between: [least, most],
  };
}

const SHARES: readonly Share[] = [
  share(
    'total capacity limit quota allocated',
    'used usage consumed occupied sold booked',
    'free available remaining unused',
    0.1,
    0.95,
  ),
  share(
    'total attempts? attempted sent',
    'success successful succeeded passed correct completed delivered received',
    'failed failures? errors? lost dropped',
    0.85,
    1,
  ),
  share('total', 'active affected unique distinct new open pending earned cancell?ed returned', '', 0.05, 0.7),
  share('on_hand in_stock', 'reserved allocated', 'available', 0, 0.4),
  share('ordered requested', 'shipped delivered received filled fulfilled', 'backordered remaining', 0.7, 1),
  share('impressions views', 'clicks', '', 0, 0.1),
  share('clicks', 'conversions', '', 0, 0.2),
  share('credit_limit', 'balance current_balance', 'available_credit', 0, 0.9),
  share('total_sleep sleep', 'deep_sleep rem_sleep', '', 0.12, 0.25),
  share('duration', 'billsec bill_seconds billable_duration billed_duration', '', 0.8, 1),
  share('duration', 'position watched played listened', '', 0.05, 1),
  share('systolic', 'diastolic', '', 0.58, 0.7),
];

const COUNT_WORDS = wordsPattern('count number num of');
const MONEY = wordsPattern('amount price cost');
const PERCENT = wordsPattern('percent percentage pct');

export function relateShares(row: Row): void {
  const numbers = row.members.filter(({ isNumber, key }) => isNumber && !key.endsWith('_id'));
  for (const { whole, part, rest, between } of SHARES) {
    const [parts, rests] = [part, rest].map((words) => numbers.filter(({ key }) => words?.test(key)));
    const totals = numbers.filter((member) => whole.test(member.key) && ![parts, rests].flat().includes(member));
    for (const total of parts.length + rests.length > 0 ? totals : []) {
      const [used, free] = [partOf(total, whole, parts, part), rest && partOf(total, whole, rests, rest)];
      const percent = partOf(total, whole, parts, part, true);
      if (used?.isFree) setPart(used, total, between);
      else if (used) setWhole(total, used, between);
      else if (free) setPart(free, total, [1 - between[1], 1 - between[0]]);
      if (used && free) setFromBoth(free, used, total, 'rest');
      if (used && percent) setFromBoth(percent, used, total, 'percent');
    }
  }
}

function topicOf({ key }: Member, words: RegExp): string {
  return singular(without(key, words, COUNT_WORDS, PERCENT));
}

/** It is of the same thing as the total. A count or a percentage need not say of what: `failed_count`, `disk_used_percent`. */
function partOf(
  total: Member,
  whole: RegExp,
  candidates: Member[],
  words: RegExp,
  isPercent = false,
): Member | undefined {
  const topic = topicOf(total, whole);
  return candidates.find((member) => {
    const own = topicOf(member, words);
    const isShort = isPercent
      ? own === '' || topic.startsWith(`${own}_`)
      : own === '' && COUNT_WORDS.test(member.key) && !MONEY.test(topic);
    return member.scope === total.scope && PERCENT.test(member.key) === isPercent && (own === topic || isShort);
  });
}

function setPart(member: Member, total: Member, [least, most]: Share['between']): void {
  const all = quantityOf(total, member);
  if (!all) return;
  const text = `${all.text} * between(${least.toFixed(2)}, ${Number(most.toFixed(2))})`;
  const places = Math.min(all.places, roomForPlaces(member), 4);
  if (places === 0 && all.places > 0) setNumber(member, { text: `floor(${text})`, most: all.most, places });
  else setNumber(member, { text, most: all.most, places, isFraction: true });
}

function setWhole(total: Member, given: Member, [least, most]: Share['between']): void {
  const part = quantityOf(given, total);
  if (!part || 'expr' in given.annotations) return;
  const [low, high] = [most, Math.max(least, most / 4)].map((share) => 1 / share);
  const text = `${part.text} * between(${low.toFixed(2)}, ${high.toFixed(2)})`;
  setNumber(total, { text, most: part.most * high, places: Math.min(part.places, 4), isFraction: true });
}

function setFromBoth(member: Member, used: Member, total: Member, what: 'rest' | 'percent'): void {
  const [part, all] = [quantityOf(used, member), quantityOf(total, member)];
  if (!part || !all) return;
  const places = Math.min(4, Math.max(part.places, all.places));
  setNumber(
    member,
    what === 'rest'
      ? { text: `${all.text} - ${part.text}`, most: all.most, places, isFraction: all.isFraction || part.isFraction }
      : { text: `${all.text} == 0 ? 0 : 100 * ${part.text} / ${all.text}`, most: 100, places: 1, isFraction: true },
  );
}
