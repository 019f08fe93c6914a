import { shortName } from '../../avro/schema/names.ts';
import { docWords, keyWordsIn, listedIn, standardIn } from './clues/doc.ts';
import { examplesIn } from './clues/examples.ts';
import { fakerKindIn } from './clues/faker-names.ts';
import { meantValues } from './clues/misplaced-type.ts';
import { cluesOf } from './clues/read-clues.ts';
import { fitted } from './fit.ts';
import { match } from './match.ts';
import { type Clues, type FieldContext, type Proposal, sure, type Values } from './proposal.ts';
import { NEUTRAL_WORDS, VAGUE_OWNERS } from './tables/vocabulary.ts';
import { collectionFor } from './values/collections.ts';
import { bytesFor, fallbackFor, withDefault } from './values/fallbacks.ts';
import { booleanFor, enumFor, flagFor, nullShareOf } from './values/odds.ts';
import { plainTimeFor, timeRangeFor } from './values/times.ts';
import { wordsIn } from './words.ts';

export type { FieldContext, Proposal };

/** Annotations for one value, from its own name, doc and default. There are none where its type says all. */
export function proposeFor(context: FieldContext): Proposal {
  const clues = cluesOf(context);
  const proposal = clues ? fitted(proposalByShape(clues), clues) : sure();
  return { ...proposal, nullShare: nullShareOf(clues?.words ?? wordsIn(context.field.name)) };
}

/** The annotations by which a field has `values`, and not those of its name. Undefined if they do not suit it. */
export function proposeWith(values: Values, context: FieldContext): Proposal | undefined {
  const clues = cluesOf(context);
  const proposal = clues && values(clues);
  const fitting = proposal && fitted(proposal, clues);
  return fitting?.choices[0] === proposal?.choices[0] ? fitting : undefined;
}

function proposalByShape(clues: Clues): Proposal {
  switch (clues.shape) {
    case 'collection':
      return collectionFor(clues, (type) => proposeFor({ ...clues, type, isItem: true, limits: {} }));
    case 'boolean':
      return booleanFor(clues);
    case 'enum':
      return enumFor(clues);
    case 'bytes':
      return meantValues(clues) ?? bytesFor(clues);
    case 'time':
      return timeRangeFor(clues);
    default:
      return textOrNumberFor(clues);
  }
}

/** What the author says outright comes first, then the name, and then the doc's own words. */
function textOrNumberFor(clues: Clues): Proposal {
  const stated = meantValues(clues) ?? fakerKindIn(clues) ?? listedIn(clues);
  if (stated) return { ...stated, isStated: true };
  const special = flagFor(clues) ?? plainTimeFor(clues);
  if (special) return special;
  const [byName, byDoc] = [match(clues), match(clues, docWords(clues.doc))];
  const [byStandard, asKey, byRecord] = [standardIn(clues), keyWordsIn(clues, byName), recordWords(clues)].map(
    (words) => match(clues, words),
  );
  const found = [byStandard, asKey, byName, byDoc, byRecord].filter((proposal) => proposal !== undefined);
  const best =
    found.find(({ isGuess }) => !isGuess) ?? found[0] ?? match({ ...clues, mayBeDigits: true }) ?? fallbackFor(clues);
  // A doc's examples say more than its first words do.
  const told = examplesIn(clues, best === byDoc ? { ...best, isGuess: true } : best) ?? withDefault(best, clues);
  return told === best ? best : { ...told, isStated: true };
}

/** A number called `value` or `max` is what its record is: a `HeartRate`, say. */
function recordWords({ words, shape, record }: Clues): string[] {
  const isVague = shape !== 'text' && words.every((word) => NEUTRAL_WORDS.has(word) || /^(value|reading)$/.test(word));
  return isVague ? wordsIn(shortName(record.name)).filter((word) => !VAGUE_OWNERS.has(word)) : [];
}
