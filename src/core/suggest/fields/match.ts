// Finds a name in the tables. The head noun decides, and the words before it, or the record's name, narrow it down.

import { once } from '../../base/lazy.ts';
import { singular } from '../../base/text/names.ts';
import type { Choice, Clues, Proposal } from './proposal.ts';
import { NAMES } from './tables/all.ts';
import {
  LEADING_HEADS,
  NEUTRAL_WORDS,
  NUMBER_TAILS,
  PREPOSITIONS,
  SPELT_OUT,
  TAILS,
  TYPE_WORDS,
} from './tables/vocabulary.ts';

/** A name as the readings see it. */
interface Name {
  readonly clues: Clues;
  readonly words: readonly string[];
  readonly head: string;
  /** The word before the head. */
  readonly before: string;
  /** What the name gives without its head. */
  shorter(): Proposal | undefined;
}

/** One way to read a name. Undefined leaves the name to the next way, and null to none. */
type Reading = (name: Name) => Proposal | null | undefined;

/** In the order in which they are tried. */
const READINGS: readonly Reading[] = [
  ({ clues, words }) => firstOf(clues, words, narrowNames(clues, words)),
  asDuration,
  asType,
  beforePreposition,
  headFirst,
  withoutTail,
  asCodeOf,
  byHead,
  asCount,
  nounFirst,
];

/** The proposal of the table that best fits these words, which are the field's own unless others are given. */
export function match(clues: Clues, words = clues.words): Proposal | undefined {
  const [head, before = ''] = words.toReversed();
  const name = { clues, words, head, before, shorter: once(() => match(clues, words.slice(0, -1))) };
  for (const reading of words.length > 0 ? READINGS : []) {
    const proposal = reading(name);
    if (proposal !== undefined) return proposal ?? undefined;
  }
  return undefined;
}

/** `sleepHours` is a `sleepDuration`, in hours. */
function asDuration({ clues, words, head }: Name): Proposal | undefined {
  if (!/^(milliseconds|seconds|minutes|hours|days)$/.test(head)) return undefined;
  const subject = words.slice(0, -1);
  const names = subject.map((_, start) => [...subject.slice(start), 'duration']);
  return firstOf(clues, words, names);
}

/** An `accountCategory` is an account type, and a `cuisineType` is a cuisine. */
function asType({ clues, words, head, before }: Name): Proposal | undefined {
  if (!before || !TYPE_WORDS.has(head)) return undefined;
  const asItself = clues.shape === 'text' ? firstOf(clues, [before], [[before]]) : undefined;
  const { options } = asItself?.choices[0] ?? {};
  const isWords = Array.isArray(options) && !asItself?.isGuess && !/\d/.test(options.join());
  return firstOf(clues, words, [[before, 'type']]) ?? (isWords ? asItself : undefined);
}

/** A `distanceToStop` is a distance. And whatever `widgetsPerHour` are, they are no hour. */
function beforePreposition({ clues, words }: Name): ReturnType<Reading> {
  const at = words.findIndex((word, i) => i > 0 && i < words.length - 1 && PREPOSITIONS.has(word));
  const proposal = at < 0 ? undefined : match(clues, words.slice(0, at));
  if (clues.shape === 'text') return proposal?.speltNumber ? proposal : undefined;
  return proposal ?? (words[at] === 'per' ? null : undefined);
}

/** An `idCustomer` is a `customerId`. */
function headFirst({ clues, words: [first, ...rest], head }: Name): ReturnType<Reading> {
  if (!LEADING_HEADS.has(first) || LEADING_HEADS.has(head) || TAILS.has(head)) return undefined;
  return match(clues, [...rest, first]) ?? null;
}

/** A `cityName` is a city, and so is a `CITY_DESC`. */
function withoutTail(name: Name): Proposal | undefined {
  const { head, before, shorter } = name;
  const isSpeltOut = head === 'description' && SPELT_OUT.has(before);
  return (hasTail(name) || isSpeltOut) && isSure(shorter(), head) ? shorter() : undefined;
}

/** An `isinCode` is an ISIN, and a `typeCode` is a type. */
function asCodeOf({ head, before, shorter }: Name): Proposal | undefined {
  const proposal = head === 'code' || head === 'number' ? shorter() : undefined;
  const isCode = proposal?.choices[0].regex || (head === 'code' && TYPE_WORDS.has(before));
  return isCode && !proposal?.isGuess ? proposal : undefined;
}

function byHead({ clues, words, head }: Name): Proposal | undefined {
  const isAlone = words.slice(0, -1).every((word) => NEUTRAL_WORDS.has(word));
  const names = isAlone ? [['=', head], [head]] : [[head]];
  return (isAlone && head === 'name' ? ownerName(clues) : undefined) ?? firstOf(clues, words, names);
}

/** `widgets` and `totalWidgets` are counts. */
function asCount({ clues, words, head }: Name): ReturnType<Reading> {
  const isTotal = words[0] === 'total' && singular(head) !== head;
  return isCount(clues, head) || isTotal ? (match(clues, [...words, 'count']) ?? null) : undefined;
}

/** In `amountDue` and `bytesSent` the noun comes first. In text, an unknown last word is more likely the noun. */
function nounFirst(name: Name): Proposal | undefined {
  return name.clues.shape !== 'text' || hasTail(name) || name.head.endsWith('ed') ? name.shorter() : undefined;
}

/** Its last word adds nothing to what the others say that it is. */
function hasTail({ clues: { shape, unit }, head }: Name): boolean {
  const tails = shape === 'text' ? [TAILS, NEUTRAL_WORDS] : [TAILS, NEUTRAL_WORDS, NUMBER_TAILS];
  return /^\d|^.$/.test(head) || head === unit || tails.some((words) => words.has(head));
}

const NOT_NAMES = /^text\.(?!codeName|tag)|Url$|\.(url|ip|json|log|sql|error|userAgent)$/;

/** A name is never a number, a sentence or a link, whatever the word before it is. */
function isSure(proposal: Proposal | undefined, tail: string): boolean {
  const isNoName = ({ options, kind, iteration }: Choice): boolean =>
    Boolean(iteration) || NOT_NAMES.test(String(kind)) || (Array.isArray(options) && !Number.isNaN(Number(options[0])));
  return proposal?.isGuess === false && !(tail === 'name' && proposal.choices.some(isNoName));
}

/** `name` in `Product` is a product. */
function ownerName(clues: Clues): Proposal | undefined {
  const named = clues.owners.slice(0, 2).map((owner) => firstOf(clues, [owner], [[owner]]));
  return named.find((proposal) => isSure(proposal, 'name'));
}

/** The names of two words or more that the field may go by, the most telling first. */
function narrowNames(clues: Clues, words: readonly string[]): string[][] {
  const head = words[words.length - 1];
  // The `id` of an `EmailTransport` is no email id.
  const owners = head === 'id' && words.length === 1 ? clues.owners.slice(0, 1) : clues.owners;
  const telling = words.filter((word, i) => i === words.length - 1 || !NEUTRAL_WORDS.has(word));
  return [
    ...owners.map((owner) => [owner, ...words]),
    ...(words.length > 1 ? [['=', ...words]] : []),
    ...words.slice(0, -1).map((_, start) => words.slice(start)),
    ...owners.map((owner) => [owner, ...telling]),
    // A `taxExemptionId` is no tax id, though a `paymentGatewayStatus` is a payment status.
    ...(/^(id|key|name|number|code)$/.test(head)
      ? []
      : words
          .slice(0, -2)
          .map((word) => [word, head])
          .reverse()),
  ];
}

/** An integer that is named for things, such as `retries`, counts them. */
function isCount({ shape, isItem }: Clues, head: string): boolean {
  return shape === 'integer' && !isItem && singular(head) !== head && head.length > 3;
}

function firstOf(clues: Clues, words: readonly string[], names: readonly string[][]): Proposal | undefined {
  for (const name of names) {
    const head = name[name.length - 1];
    const start = name.slice(0, -1).map((word) => (word === '=' ? word : `${singular(word)} `));
    const heads = isCount(clues, head)
      ? [head]
      : clues.shape === 'text'
        ? [singular(head), head]
        : [head, singular(head)];
    for (const values of heads.flatMap((last) => NAMES.get(start.join('') + last) ?? [])) {
      const proposal = values({ ...clues, words });
      if (proposal) return proposal;
    }
  }
  return undefined;
}
