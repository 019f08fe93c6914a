import { singular } from '../../base/text/names.ts';
import type { Member } from './member.ts';
import { extentOf, placesIn, quantityOf, roomForPlaces, setNumber } from './numbers.ts';
import { endingPattern, wholePattern, without, wordsPattern } from './patterns.ts';
import type { Row } from './row.ts';

// Numbers that differ by one word of their names, and are in order: `min_price`, `avg_price` and `max_price`.

interface Ladder {
  /** From the lowest up. Words on one rung are in no order among themselves, and `-` stands for no word. */
  readonly rungs: readonly string[];
  /** The lowest is at least this share of the highest. */
  readonly share: number;
  /** The rest of the name, where not any will do. */
  readonly of?: RegExp;
  /** No two are equal. */
  readonly isStrict?: boolean;
}

const PRICES = wholePattern('((best|unit)_)?(price|rate|cost)? best');

const LADDERS: readonly Ladder[] = [
  { rungs: ['low', 'open opening close closing last vwap -', 'high'], share: 0.95 },
  { rungs: ['bid', 'mid', 'ask offer'], share: 0.998, of: PRICES, isStrict: true },
  {
    rungs: [
      'min lowest lower',
      'avg average mean median p_?50 current -',
      'p_?75',
      'p_?90',
      'p_?95',
      'p_?99',
      'max highest upper peak',
    ],
    share: 0.4,
  },
  {
    rungs: ['start begin from first', 'end to last'],
    share: 0.5,
    of: endingPattern('^ offset position index page year age line mileage odometer reading price salary'),
  },
  {
    rungs: ['cost wholesale', 'sale discounted selling -', 'list regular original retail msrp'],
    share: 0.5,
    of: wholePattern('price'),
  },
  {
    rungs: ['hourly', 'daily', 'weekly', 'monthly', 'yearly annual', 'total lifetime -'],
    share: 0.05,
    of: endingPattern('payment transaction order request visit login call event'),
  },
  { rungs: ['net', 'gross'], share: 0.6 },
  { rungs: ['pm1', 'pm25 pm2_5', 'pm10'], share: 0.4 },
];

interface Step {
  readonly member: Member;
  readonly rung: number;
}

export function relateBounds(row: Row): void {
  const numbers = row.members.filter(({ isNumber, key }) => isNumber && !key.endsWith('_id'));
  for (const ladder of numbers.length > 1 ? LADDERS : []) {
    const rungs = ladder.rungs.map(wordsPattern);
    const bareRung = ladder.rungs.findIndex((words) => words.endsWith(' -'));
    const byTopic = new Map<string, Step[]>();
    for (const member of numbers) {
      const named = rungs.findIndex((words) => words.test(member.key));
      const rung = named >= 0 ? named : bareRung;
      const topic = singular(without(member.key, ...rungs).replace(/_count$/, ''));
      if (rung < 0 || ladder.of?.test(topic) === false) continue;
      const key = `${member.scope.record.name} ${topic}`;
      byTopic.set(key, [...(byTopic.get(key) ?? []), { member, rung }]);
    }
    for (const steps of byTopic.values()) {
      steps.sort((a, b) => a.rung - b.rung);
      if (steps[0].rung < steps[steps.length - 1].rung) putInOrder(steps, ladder);
    }
  }
}

/** The highest is drawn as its name suggests, unless one is given. */
function putInOrder(steps: readonly Step[], ladder: Ladder): void {
  const members = steps.map(({ member }) => member);
  const [low, high] = [members[0], members[members.length - 1]];
  const given = members.filter(({ isFree }) => !isFree);
  if (given.length > 0) setAbove(high, given[given.length - 1], ladder);
  setBelow(low, given[0] ?? high, ladder);
  for (const { member, rung } of steps.slice(1, -1)) {
    const below = steps.findLast((other) => other.rung < rung)?.member ?? low;
    const above = steps.find((other) => other.rung > rung && given.includes(other.member))?.member ?? high;
    const [from, to] = [quantityOf(below, member), quantityOf(above, member)];
    if (!from || !to) continue;
    const isSure = given.length === 0 && members.every((other) => placesFor(other, high) === placesFor(high, high));
    const text = `between(${from.text}, ${isSure ? to.text : `max(${from.text}, ${to.text})`})`;
    // The mean of whole numbers is not whole.
    setNumber(member, {
      text,
      most: to.most,
      places: Math.max(placesFor(member, above), Math.min(1, roomForPlaces(member))),
    });
  }
}

/** As many decimal places as the other has, so that rounding cannot take it past that. */
function placesFor(member: Member, other: Member): number {
  return Math.min(placesIn(other), roomForPlaces(member), 6);
}

function setBelow(member: Member, above: Member, { share, isStrict }: Ladder): void {
  const top = quantityOf(above, member);
  if (!top) return;
  const { least, most } = extentOf(above);
  const places = placesFor(member, above);
  const spread = Number(((most - least) * (1 - share) * 0.4).toPrecision(2));
  // What cannot be negative varies by a share of itself, and anything else by a share of its range.
  let text =
    least < 0 && Number.isFinite(spread)
      ? `${top.text} - between(0.0, ${spread})`
      : least < 0
        ? `${top.text} - abs(${top.text}) * between(0.0, ${marginOf(share)})`
        : `${top.text} * between(${share}, 1)`;
  if (isStrict) text = `${text} - ${(10 ** -places).toFixed(places)}`;
  else if (Number.isFinite(least) && least !== 0) text = `max(${text}, ${least})`;
  if (places === 0 && top.places > 0) setNumber(member, { text: `floor(${text})`, most: top.most, places });
  else setNumber(member, { text, most: top.most, places, isFraction: true });
}

function setAbove(member: Member, below: Member, { share, isStrict }: Ladder): void {
  const base = quantityOf(below, member);
  if (!base) return;
  const places = placesFor(member, below);
  const step = isStrict ? ` + ${(10 ** -places).toFixed(places)}` : '';
  const text = `${base.text} + abs(${base.text}) * between(0.0, ${marginOf(share)})${step}`;
  setNumber(member, { text, most: base.most * 2, places, isFraction: true });
}

function marginOf(share: number): number {
  return Number((1 - share).toPrecision(2));
}
