import { unitsNamed } from '../tables/units.ts';

const IN_BRACKETS = /(?<=^|\s)[([](?:in |units?:? )?([^()[\]]{1,28})[)\]]/gi;
const IN_WORDS =
  /\b(?:in|units?:?|(?:number|amount) of) ((?:degrees )?[^\s,.;:()]+(?: per \w+)?)|\b(percent)(?:age)?\b(?! of)/gi;

const SHORT_UNITS =
  /((temperature|point|chill|index|like) [fk]|current a|voltage v|power w|(weight|mass) g|(duration|delay|time|eta|wait|elapsed) (min|h))$/;

/** The unit that a doc gives, or else the name: "(m/s²)", "in seconds", `weightKg`, `minutesPlayed`. */
export function unitIn(words: readonly string[], doc: string): string | undefined {
  const inBrackets = [...doc.matchAll(IN_BRACKETS)].map(([, unit]) => unit.split(/[,;]/)[0]);
  const inWords = [...doc.matchAll(IN_WORDS)].flatMap(([, unit, percent]) => [
    unit ?? percent,
    unit?.split(' ')[0] ?? '',
  ]);
  const last = words[words.length - 1];
  // Other short words mean a unit too rarely, and "min" is mostly a minimum.
  const isLastUnit =
    words.length > 1 &&
    words[words.length - 2] !== 'per' &&
    (/^(s|m|c|(?!min$)..+)$/.test(last) || SHORT_UNITS.test(words.join(' ')));
  const inName = words.filter(
    (word, i) =>
      word.length > 3 &&
      words[i + 1] !== 'version' &&
      !['per', 'last'].includes(words[i - 1]) &&
      !/^\d/.test(words[i - 1] ?? ''),
  );
  return [
    ...inBrackets,
    ...(words.length > 1 ? [words.slice(-3).join(' '), words.slice(-2).join(' ')] : []),
    ...(isLastUnit ? [last] : []),
    ...inWords.filter((unit) => unit !== 'a'),
    ...inName,
  ]
    .map((unit) => unit.toLowerCase().replace('²', '2').replace('³', '3').replace(/[\^]/g, '').replace(/[µμ]/, 'u'))
    .find((unit) => unitsNamed(unit).length > 0);
}
