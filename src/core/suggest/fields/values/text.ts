// The ways in which a table gives text.

import { Reader } from '../../../avro/binary/reader.ts';
import { encoded } from '../../../avro/binary/sink.ts';
import { once } from '../../../base/lazy.ts';
import type { PhraseKind } from '../../../values/kinds/phrases/catalog.ts';
import { phraseSource } from '../../../values/kinds/phrases/source.ts';
import { lengthsOf, parsePattern } from '../../../values/patterns/pattern.ts';
import { Random } from '../../../values/random/random.ts';
import type { ValueSource } from '../../../values/value-source.ts';
import { type Choice, type Clues, listOf, setOf, sure, type Values } from '../proposal.ts';
import { weightsOf } from './odds.ts';

function onText(choices: (clues: Clues) => Choice[]): Values {
  return (clues) => (clues.shape === 'text' ? sure(...choices(clues)) : undefined);
}

/** One of a list, parted by commas or else by spaces. A word such as `failed` is rarer than one such as `paid`. */
export function oneOf(list: string): Values {
  return onText(() => optionsOf(listOf(list)));
}

/** One of a list, whose first values are the commonest. */
export function mostly(list: string): Values {
  return onText(() => falling(listOf(list)));
}

export function falling(options: readonly unknown[]): Choice[] {
  return [{ options, distribution: { type: 'zipf', exponent: 1.5 } }, { options }];
}

export function optionsOf(options: readonly string[]): Choice[] {
  const weights = weightsOf(options);
  return weights ? [{ options, weights }, { options }] : [{ options }];
}

/** Later patterns are for columns too short for the first. Keep to the syntax that the Java tools share. */
export function pattern(...patterns: string[]): Values {
  return onText(() => patterns.flatMap(choicesOfPattern));
}

/** Telefónica's Arg all but hangs on a long pattern, unless it is told how long. */
function choicesOfPattern(regex: string): Choice[] {
  const { least } = lengthsOf(parsePattern(regex).root, 0);
  return least > 16 ? [{ regex }, { regex, length: { min: least } }] : [{ regex }];
}

export function hex(digits: number, prefix = ''): Values {
  return pattern(`${prefix}[0-9a-f]{${digits}}`);
}

export const uuid = onText(() => [
  { kind: 'uuid' },
  ...choicesOfPattern('[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}'),
]);

/** One of our own kinds. The Java tools get a few of its values. */
export function kind(name: PhraseKind, suffix = ''): Values {
  const samples = once(() => samplesOf(name));
  return onText(() => [
    ...(suffix ? [{ kind: name, suffix }] : []),
    { kind: name },
    { options: samples().map((sample) => sample + suffix) },
  ]);
}

function samplesOf(name: PhraseKind): string[] {
  const samples = [...new Set(Array.from({ length: 8 }, drawerOf(phraseSource(name) as ValueSource)))];
  return samples.join().length > 250 ? samples.slice(0, 4) : samples;
}

/** Gives one text after another, and the same ones in every run. */
export function drawerOf(source: ValueSource, random = new Random()): () => string {
  return () => new Reader(encoded((out) => source.write(out, random))).string();
}

/** A kind of faker, for values with a check digit. It is slow, so prefer a pattern or a list. */
export function fromFaker(name: string, fallback: string): Values {
  return onText(() => [{ kind: name }, { regex: fallback }]);
}

/** A part of a person or a place, then what the Java tools can give. */
function partOf(key: 'person' | 'place', part: string, fallbacks: Values[]): Values {
  return (clues) => {
    const others = fallbacks.flatMap((values) => values(clues)?.choices ?? []);
    if (others.length === 0) return undefined;
    const role = clues.isItem ? undefined : clues.words.find((word) => ROLES.has(word));
    return sure({ [key]: part, ...(role && { of: role }) }, ...others);
  };
}

export function person(part: string, ...fallbacks: Values[]): Values {
  return partOf('person', part, fallbacks);
}

export function place(part: string, ...fallbacks: Values[]): Values {
  return partOf('place', part, fallbacks);
}

/** Words that tell one of a record's people or places from another. */
const ROLES =
  setOf(`actor agent approver artist assignee assistant author beneficiary buyer composer destination director doctor
  driver dropoff emergency end from guardian manager origin payee payer physician pickup producer receiver recipient
  reporter reviewer seller sender spouse start supervisor to writer`);

export const fullName = person(
  'fullName',
  onText(() => [{ kind: 'name' }]),
  pattern('(Ada|Ben|Chloe|Dev|Elena|Hugo) (Baker|Chen|Diaz|Evans|Gupta)'),
);
export const username = person('username', pattern('(ada|ben|chloe|dev|elena|hugo)[1-9][0-9]{1,5}'));
export const email = person(
  'email',
  onText(() => [{ kind: 'email' }]),
  pattern('(ada|ben|chloe|dev|elena|hugo)[1-9][0-9]{1,5}\\@example\\.com'),
);
