// How often: booleans, the symbols of an enum, and nulls.

import { shortName } from '../../../avro/schema/names.ts';
import { get } from '../../../base/text/json.ts';
import { wordsOf } from '../../../base/text/names.ts';
import { type Clues, listOf, type Proposal, sure } from '../proposal.ts';
import { NULL_SHARES, SYMBOL_WEIGHTS, TRUE_ODDS } from '../tables/odds.ts';

function shareIn(table: Readonly<Record<string, number>>): (words: readonly string[]) => number | undefined {
  const shares = new Map(
    Object.entries(table).flatMap(([words, share]) => listOf(words).map((word) => [word, share] as const)),
  );
  return (words) => words.map((word) => shares.get(word)).findLast((share) => share !== undefined);
}

const oddsOfTrue = shareIn(TRUE_ODDS);
const weightOfSymbol = shareIn(SYMBOL_WEIGHTS);
const USUAL_WEIGHT = 10;
/** More weights than this are not worth reading. */
const MOST_WEIGHED = 24;

/** Undefined where the name does not tell. */
export const nullShareOf = shareIn(NULL_SHARES);

function oddsOf({ words, field, doc }: Clues): number | undefined {
  const odds = oddsOfTrue(words) ?? (/\b(rare|rarely|seldom)\b/i.test(doc) ? 0.03 : undefined);
  if (odds !== undefined)
    return words.some((word) => /^(not|non|no)$/.test(word)) ? Number((1 - odds).toFixed(2)) : odds;
  const written = get(field.json, 'default');
  return written?.kind === 'boolean' ? (written.value ? 0.8 : 0.2) : undefined;
}

export function booleanFor(clues: Clues): Proposal {
  const odds = oddsOf(clues);
  return odds === undefined ? sure() : sure({ odds });
}

/** A yes or no that is held in a number or in text: `is_open`, `ACTIVE_FLAG`. */
export function flagFor(clues: Clues): Proposal | undefined {
  const { words, shape, doc } = clues;
  const isMarked = /^(flag|indicator|yn)$/.test(words.at(-1) ?? '');
  const isAsked = words.length > 1 && /^(is|has|can|should|was|allow)$/.test(words[0]);
  // The Java tools refuse a whole number as an option of a double.
  if (shape === 'real') return isAsked ? sure({ options: [1, 0] }, { range: { min: 0, max: 1 } }) : undefined;
  const isState =
    /^(active|enabled|disabled|deleted|verified|discontinued|success|truncated|bot|remote|read|valid|accepted|approved|cancell?ed)$/.test(
      words.join(' '),
    );
  if (!isMarked && !isAsked && !isState && !/^(whether|true if|(flag )?indicat\w+ (whether|if))\b/i.test(doc))
    return undefined;
  const isShort = isMarked || clues.limits.length !== undefined;
  const options = shape !== 'text' ? [1, 0] : isShort ? ['Y', 'N'] : ['true', 'false'];
  const yes = Math.round((oddsOf(clues) ?? 0.5) * 100);
  return yes === 50 ? sure({ options }) : sure({ options, weights: [yes, 100 - yes] }, { options });
}

/** Undefined if the words make none likelier than another. */
export function weightsOf(symbols: readonly string[]): number[] | undefined {
  const words = symbols.map((symbol) => wordsOf(symbol).split('_'));
  // The `ORDER_STATUS_` before each symbol says nothing of any.
  const shared = words[0]?.findIndex((word, i) => words.some((other) => other[i] !== word));
  const weights = words.map((all) => {
    const own = all.slice(Math.max(0, shared));
    return own.length > 1 && /^(not|no|non)$/.test(own[0]) ? 2 : (weightOfSymbol(own) ?? USUAL_WEIGHT);
  });
  return new Set(weights).size > 1 && weights.length <= MOST_WEIGHED ? weights : undefined;
}

export function enumFor({ type, words, record }: Clues): Proposal {
  const symbols = type.kind === 'enum' ? type.symbols : [];
  // Of all the types of event, a `RideRequested` has one.
  const event = words.join(' ') === 'event type' && wordsOf(shortName(record.name)).replace(/_event$/, '');
  const own = event && symbols.find((symbol) => wordsOf(symbol) === event);
  if (own && symbols.length > 1) return sure({ options: [own] });
  const weights = weightsOf(symbols);
  return weights ? sure({ weights }) : sure();
}
