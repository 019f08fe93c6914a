import { literalOf } from './condition.ts';
import { copy } from './keys.ts';
import type { Member } from './member.ts';
import { endingPattern, wholePattern, without, wordsPattern } from './patterns.ts';
import type { Row } from './row.ts';

// One thing under two names, as `host` is beside `hostname`, and text that has another field in it, as a URL has its host.

/** Each word, and those that mean the same. */
const SYNONYMS = Object.entries({
  from: 'source origin sender departure',
  to: 'target destination receiver recipient arrival',
  host: 'hostname',
  name: 'title',
  product: 'item article',
}).map(([word, others]) => [word, wordsPattern(others)] as const);
const FILLER = endingPattern('(airport_)?(name|code|number|text|string|version) airport');

export function relateTwins({ members, scope }: Row): void {
  const firsts = new Map<string, Member>();
  for (const member of members.filter(({ isText, timeScale }) => isText && !timeScale)) {
    const said = SYNONYMS.reduce((key, [word, others]) => key.replace(others, word), member.key);
    const meaning = without(said, FILLER);
    // Fields are one thing only if they would have the same values anyway.
    const signature = `${meaning} ${JSON.stringify(member.annotations)}`;
    const first = firsts.get(signature);
    const isNear = first?.scope === member.scope || (first?.scope === scope && member.key.includes('_'));
    if (first && isNear && !member.slot.limits?.length) copy(first, member);
    else firsts.set(signature, member);
  }
}

interface Compound {
  readonly whole: RegExp;
  /** A text that it always has, or the names of a field, with what stands for that if there is none. */
  readonly parts: readonly (string | readonly [names: RegExp, otherwise?: string])[];
}

const COMPOUNDS: readonly Compound[] = [
  {
    whole: endingPattern('url uri referrer'),
    parts: ['https://', [wholePattern('domain host(name)? server(_name)?')], [wholePattern('path(name)?'), '/']],
  },
  { whole: endingPattern('(file_)?path'), parts: ['/data/uploads/', [wholePattern('file_?name')]] },
];

/** After the catalogs, which may have chosen the parts. */
export function relateCompounds({ members }: Row): void {
  for (const { whole, parts } of COMPOUNDS) {
    for (const member of members.filter(({ key, isText, isOpen }) => isText && isOpen && whole.test(key))) {
      const topic = member.key === 'referrer' ? member.key : without(member.key, whole);
      const texts = parts.map((part) => (typeof part === 'string' ? literalOf(part) : partOf(member, topic, ...part)));
      if (!texts.includes(undefined) && !member.slot.limits?.length) member.set({ expr: texts.join(' + ') });
    }
  }
  // Our own phrases are all in English.
  const isWritten = members.some(({ annotations: { kind } }) => /^text\.(?!codeName|tag|search)/.test(String(kind)));
  const language = members.find(({ key, isOpen }) => isOpen && /^language(_code)?$/.test(key));
  const english = language?.values?.filter((value) => /^en\b/.test(String(value))) ?? [];
  if (isWritten && english.length > 0) language?.set({ options: english });
}

function partOf(whole: Member, topic: string, names: RegExp, otherwise?: string): string | undefined {
  const rest = (key: string): string => (topic && key.startsWith(`${topic}_`) ? key.slice(topic.length + 1) : key);
  const isPart = ({ key, isText }: Member): boolean =>
    isText && key.startsWith(topic) && (names.test(key) || names.test(rest(key)));
  const part = whole.scope.members.find((member) => member !== whole && isPart(member));
  part?.keepPresent();
  return part ? part.nameFrom(whole) : otherwise && literalOf(otherwise);
}
