import { distance } from 'fastest-levenshtein';
import { singular, wordsOf } from '../../base/text/names.ts';
import { listOf } from './proposal.ts';
import { ABBREVIATIONS, TRANSLATIONS } from './tables/abbreviations.ts';
import { NAMES } from './tables/all.ts';
import { TRUE_ODDS } from './tables/odds.ts';
import { OTHER_WORDS, PREFIXES, SHORT_PARTS, TELLING_ENDS, TELLING_LETTERS } from './tables/vocabulary.ts';

const MEANINGS = new Map(
  [ABBREVIATIONS, TRANSLATIONS].flatMap((table) =>
    Object.entries(table).flatMap(([meaning, spellings]) =>
      listOf(spellings).map((spelling) => [spelling, meaning.split(' ')] as const),
    ),
  ),
);

const KNOWN = new Set([
  ...[...NAMES.keys()].flatMap((name) => name.replace('=', '').split(' ')),
  ...[...MEANINGS].flat(2),
  ...Object.keys(TRUE_ODDS).flatMap(listOf),
  ...OTHER_WORDS,
]);

const LONGEST_PARTED = 40;
const SHORTEST_CORRECTED = 9;
const LONG_WORDS = [...KNOWN].filter(({ length }) => length >= SHORTEST_CORRECTED - 1);
const LONG_PARTS = [...KNOWN].filter(({ length }) => length >= 7).sort((a, b) => b.length - a.length);
/** What is shorter, or one of these, makes another word: `discharged` is not `charged`. */
const SHORTEST_UNKNOWN = 5;
const LONG_PREFIX = /^(counter|electro|inter|intra|micro|multi|super|trans|under)/;
const ASKING = /^(is(?![loms])|has(?!h))([a-z]{5,})$/;

/** The words of a name in lower case and in full: `L_SHIPDATE`, `fld_ship_dt` and `shipDate` give `ship` and `date`. */
export function wordsIn(name: string): string[] {
  const plain = name
    .replace(/__c$/, '')
    .replace(/(?<=[A-Z]{2})s(?![a-z])/g, 'S')
    .replace(/SpO2|spO2|WiFi|kWh|iOS|GeoJSON/g, (word) => `_${word.toLowerCase()}_`);
  const written = wordsOf(plain)
    .replace(/(?<![a-z])(spo|sp_o|co|no|so|vo|o|pm|md|sha|s|e|h|icd|base)_(?=\d)/g, (start) =>
      start.replaceAll('_', ''),
    )
    .replace(/(?<=\d)(?=[a-z]{3})/g, '_')
    .split('_');
  const words = (hasPrefix(written, name) ? written.slice(1) : written).flatMap(parted);
  return words.flatMap((word, i) => {
    const isNumber = word === 'no' && i > 0 === (words[i + 1] !== 'of');
    return isNumber ? 'number' : (MEANINGS.get(word) ?? word);
  });
}

function hasPrefix([first, second]: readonly string[], name: string): boolean {
  if (second === undefined || /^\d/.test(second)) return false;
  return PREFIXES.has(first) || (/^[a-z]_/i.test(name) && !TELLING_LETTERS.has(first));
}

function isKnown(word: string): boolean {
  return KNOWN.has(word) || KNOWN.has(singular(word));
}

/** Parts words that are run together, into as few as will do. */
function parted(word: string): string[] {
  if (isKnown(word) || word.length > LONGEST_PARTED) return [word];
  const best: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= word.length; end++) {
    for (let start = 0; start < end; start++) {
      const [before, part] = [best[start], word.slice(start, end)];
      const isPart = part.length > 2 ? isKnown(part) : SHORT_PARTS.has(part);
      if (before && isPart && before.length + 1 < (best[end]?.length ?? word.length)) best[end] = [...before, part];
    }
  }
  return best[word.length] ?? corrected(word) ?? TELLING_ENDS.exec(word)?.slice(1) ?? partlyKnown(word) ?? [word];
}

/** `parsedcomment`, `temperaturef` and `isupcoming`: a long word that is known, and the rest. */
function partlyKnown(word: string): string[] | undefined {
  const head = LONG_PARTS.find((known) => word.endsWith(known) && word.length >= known.length + SHORTEST_UNKNOWN);
  if (head && !LONG_PREFIX.test(word)) return [word.slice(0, -head.length), head];
  const measured = /^(.+)([cfk])$/.exec(word)?.slice(1);
  return measured?.[0] === 'temperature' || measured?.[0] === 'temp' ? measured : ASKING.exec(word)?.slice(1);
}

/** `temprature`, and `temperatura` too. In a shorter word one letter makes another word, as it does of `requested`. */
function corrected(word: string): string[] | undefined {
  const isNear = (known: string): boolean =>
    known[0] === word[0] && distance(known, word) === 1 && !word.startsWith(known);
  const known = word.length >= SHORTEST_CORRECTED && !word.endsWith('ed') && LONG_WORDS.find(isNear);
  return known ? [known] : undefined;
}
