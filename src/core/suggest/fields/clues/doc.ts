// What a doc says of a field's values.

import { type Clues, type Proposal, sure } from '../proposal.ts';
import { STANDARDS } from '../tables/standards.ts';
import { optionsOf } from '../values/text.ts';
import { wordsIn } from '../words.ts';
import { headLast } from './head.ts';

const NUMBER = String.raw`([-+]?\d+(?:\.\d+)?)`;
const BOUNDS = [
  String.raw`\bbetween ${NUMBER}%? and ${NUMBER}`,
  String.raw`(?<![\w.:-])${NUMBER}%?(?: \([^()]*\))? ?(?:to|through|\.\.\.?|–) ?${NUMBER}`,
  String.raw`(?:[(\[]|(?:range|scale|from|between|values?|score|rating)(?: of| is)?:? |[,:] |^)${NUMBER} ?- ?${NUMBER}(?![-\d])`,
  String.raw`(?<=[a-z]{3} )([01])-(\d{1,3})(?=[ .,;)]|$)`,
  String.raw`\[${NUMBER}, ?${NUMBER}[\])]`,
  String.raw`\bmin(?:imum)?[ :=]+${NUMBER}\W+(?:and )?max(?:imum)?[ :=]+${NUMBER}`,
].map((source) => new RegExp(source, 'i'));

/** "0 to 100", "between 1 and 5", "(0-1)", "[0, 1]". */
export function boundsIn(doc: string): [number, number] | undefined {
  for (const pattern of BOUNDS) {
    const [min, max] = pattern.exec(doc)?.slice(1).map(Number) ?? [];
    if (min < max && Number.isSafeInteger(Math.round(max - min))) return [min, max];
  }
  return undefined;
}

const ALL_VALUES =
  /(?:one of(?: the following)?|values?(?: are| is| include|:)|either|can be|must be|options:|enum:):?\s+([^\n]+)/i;
/** "Must be masked or encrypted" says what is done to a value. */
const PROSE = /\b(either|can be|must be) [a-z]/i;
const BARE_LISTS = [
  /\(((?!e\.?g|i\.e)[^()]+)\)/i,
  /(?::| -) +([^\n]+)/,
  /(?:^|\s)((?:[\w-]+ ?\| ?)+[\w-]+)/,
  /\b((?:[A-Z_]{2,}(?:, | or |, or |\/))+[A-Z_]{2,})\b/,
  /\b((?:[A-Z](?:, |, or | or ))+[A-Z]|M\/F|Y\/N)\b/,
];
export const EXAMPLES =
  /(?:\be\.?g\b\.?|\bi\.e\.|\bex[.:]|\bp\. ?ej\.|\bz\. ?B\.|\bsuch as|\bfor (?:example|instance)|\bexamples?(?: value)?:|^type inferred from|\blike(?= ["'`]))[,:]?\s*([^\n]+)/i;

const OPEN_ENDED =
  /^(id|key|uuid|url|uri|address|description|message|text|time|timestamp|date|at|amount|price|count|email|phone|payload|data|number)$/;

/** The values of a list, up to the end of its sentence. Empty if it is prose. */
export function valuesOf(text = ''): string[] {
  const sentence = text.replace(/\s*\([^()]*\)/g, '').split(/(?<!\betc)\.(?:\s|$)|[);]/)[0];
  const quoted = [...sentence.matchAll(/(?<!\w)["'`‘“]([^"'`’”]{1,60})["'`’”]/g)].map(([, value]) => value);
  if (quoted.length > 0) return [...new Set(quoted)];
  if (/^(?!.*yy)[a-z_]+(\/[a-z_]+){2,}$/.test(sentence)) return sentence.split('/');
  const items = sentence
    .replace(/,? *(etc\.?|\.\.\.?|…|and so on).*$|[[\]{}]/g, '')
    .trim()
    .split(/ *(?:, *(?:or |and )?|\|| or | and | \/ |(?<=^[A-Z_]+)\/(?=[A-Z_]+$)) */);
  const isValue = (item: string): boolean =>
    /^\S+( \S+)?$|^\S*[A-Z]\S*( [A-Z\d]\S*){2}$/.test(item) &&
    !/^(an?|the|in|if|not|see|null|as|for|default|optional)\b/i.test(item);
  // In a legend, what follows each value is its meaning.
  const values = items.every((item) => item.includes('='))
    ? items.flatMap((item) => /^(?!else)\w+(?= ?=)/.exec(item) ?? [])
    : items;
  return values.every(isValue) ? [...new Set(values)] : [];
}

/** The values that a doc lists as all that there are: "one of A, B or C", "(door, flood, panic)", "0 = off, 1 = on". */
export function listedIn({ doc, shape, words }: Clues): Proposal | undefined {
  const always = shape === 'text' ? /\balways ["'`]([^"'`]+)["'`]/i.exec(doc)?.[1] : undefined;
  if (always) return sure({ options: [always] });
  // "Either IPv4 or IPv6" tells of forms, and "special codes: …" of exceptions.
  if (words.includes('ip') || /\b(special|reserved) (codes|values)/i.test(doc)) return undefined;
  // Brackets and colons hold much else, so a bare list counts only where the name leaves room for one.
  const isOpenEnded = OPEN_ENDED.test(words.at(-1) ?? '');
  const mayBeBare = !EXAMPLES.test(doc) && !isOpenEnded;
  const explained = (pattern: RegExp): string[] => [...new Set([...doc.matchAll(pattern)].map(([, value]) => value))];
  const coded = explained(/(?<![\w.:-])(-?\d{1,3}) ?(?:[=:]|->|- | for | if |\((?=[a-z]+\)[,;] ))\s*["']?[a-z]/gi);
  const lists = [
    isOpenEnded && PROSE.test(doc) ? [] : valuesOf(ALL_VALUES.exec(doc)?.[1]),
    coded,
    explained(/(?:^|[\n,;:(] *)[-*]? *([A-Z][A-Z_]*) ?(?:[:=]|- )/g),
    ...(mayBeBare ? BARE_LISTS.map((pattern) => valuesOf(pattern.exec(doc.slice(0, 200))?.[1])) : []),
  ];
  const suits = (list: string[]): boolean =>
    list.length > 1 && (shape === 'text' || list.every((value) => /^-?\d+$/.test(value)));
  const found = lists.find(suits);
  if (!found || (shape === 'real' && found === coded) || (shape !== 'text' && boundsIn(doc))) return undefined;
  return shape === 'text' ? sure(...optionsOf(found)) : sure({ options: found.map(Number) });
}

/** The name, in the tables, of a standard that a doc mentions. */
export function standardIn({ doc, shape, words }: Clues): string[] {
  const name = shape === 'text' ? STANDARDS.find(([mention]) => mention.test(doc))?.[1] : undefined;
  return !name || (name === 'mime type' && words.at(-1) === 'id') ? [] : name.split(' ');
}

/** An `owner` or a `campaign` is a key, and no name, if its doc begins by calling it an identifier. */
export function keyWordsIn({ doc, words }: Clues, byName: Proposal | undefined): string[] {
  const { person, kind } = byName?.choices[0] ?? {};
  const isName = person === 'fullName' || /^(shop|work|media|travel)\./.test(String(kind));
  const isKey = /^([\w-]+ ){0,4}(identifier|id)\b/i.test(doc) && !/\bname\b/i.test(`${doc} ${words.join(' ')}`);
  return isName && isKey ? [...words, 'id'] : [];
}

/** The noun that a doc starts with, as if it were a name: "The name of the airport, in English" gives `airport name`. */
export function docWords(doc: string): string[] {
  // So NiFi and Kite begin the doc of every field.
  if (doc.startsWith('Type inferred from')) return [];
  const [start] = doc.split(
    /[.,:;(\n]|\s(?:for|in|at|to|by|from|with|as|on|that|which|where|when|who|if|is|was|used|during|\w+ed)\b/i,
  );
  const words = wordsIn(start.replace(/'s\b|\b(the|an?|this|its|optional|unique)\b/gi, ''));
  return words.length > 8 ? [] : headLast(words);
}
