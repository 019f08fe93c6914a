// Values like those that a doc gives as examples, unless what the name suggests has more to it.

import { type Choice, type Clues, type Proposal, sure } from '../proposal.ts';
import { near } from '../values/numbers.ts';
import { optionsOf } from '../values/text.ts';
import { EXAMPLES, valuesOf } from './doc.ts';

/** "VAN-0001 format", "in the form INV-2024". */
const SHOWN_FORM = /\b([A-Z]+[-_]?\d{2,}) format\b|\b[Ff]orm(?:at)?:? ([A-Z]+[-_]?\d{2,})(?![\w-])/;

/** Our own values of these kinds tell less than an example does. */
const PLAIN_KINDS = /^(uuid|software\.|text\.(reason|tag|codeName))/;
/** An example may be someone's real address. */
const ADDRESS = /@|:\/\/|^\+\d|^\d+(\.\d+){3}$/;

interface Facts {
  readonly examples: readonly string[];
  readonly first: string;
  readonly doc: string;
  /** The last word of the field's name. */
  readonly head: string;
  readonly isKey: boolean;
  /** What the name suggests, and its best choice. */
  readonly byName: Proposal;
  readonly best: Choice;
}

type Use = 'none' | 'list' | 'pattern';

/** How the examples of a text are used. The first that holds decides. */
const USES: readonly (readonly [Use, (facts: Facts) => unknown])[] = [
  // The URI of a coding system is no one's address.
  ['list', ({ head }) => /^(system|schema|namespace)$/.test(head)],
  ['none', ({ byName, first }) => byName.speltNumber && !byName.isGuess && /^\d+(\.\d+)?$/.test(first)],
  // Symbols are a schema's own, where names and sentences are anyone's.
  ['list', ({ examples, best, isKey }) => best.kind && !isKey && examples.every((one) => /^[A-Z_]{4,}$/.test(one))],
  ['none', ({ byName, best }) => !byName.isGuess && isRich(best)],
  ['none', ({ examples }) => examples.some((example) => ADDRESS.test(example))],
  // In "the id of a thing, such as a truck", a truck is no id.
  ['none', ({ isKey, first, doc }) => isKey && !/\d/.test(first) && !/["'`]/.test(doc)],
  [
    'list',
    ({ examples, first, best, isKey }) => examples.length > 1 && !best.iteration && !(isKey && /\d\d/.test(first)),
  ],
  ['pattern', ({ first }) => !/^[0-9a-f]{8}-/i.test(first) && patternLike(first).includes('[0-9]')],
  ['list', ({ byName, head }) => byName.isGuess || head === 'code' || head === 'type'],
  ['list', ({ best, first }) => (best.kind && best.kind !== 'uuid') || (best.regex && /\d\d/.test(first))],
];

export function examplesIn(clues: Clues, byName: Proposal): Proposal | undefined {
  const { doc, shape, words } = clues;
  const examples = valuesOf(EXAMPLES.exec(doc)?.[1] ?? SHOWN_FORM.exec(doc)?.slice(1).join(''));
  const [[first], [best = {}], head = ''] = [examples, byName.choices, words.at(-1)];
  if (first === undefined) return undefined;
  if (shape !== 'text') return byName.isGuess ? near(Number(first))(clues) : undefined;
  const facts = { examples, first, doc, head, isKey: head === 'id' || head === 'key', byName, best };
  const [use] = USES.find(([, holds]) => holds(facts)) ?? [];
  if (use === 'pattern') return sure({ regex: patternLike(first) });
  return use === 'list' ? sure(...optionsOf(examples)) : undefined;
}

function isRich({ person, place, kind }: Choice): boolean {
  return Boolean(person || place || (kind && !PLAIN_KINDS.test(String(kind))));
}

/** The same text with other digits. A year stays, as does a short number that is part of a word. */
function patternLike(example: string): string {
  return example
    .replace(/[^\p{L}\p{N} _,:/-]/gu, '\\$&')
    .replace(/(?<!\d)(?!20[123]\d(?!\d))(?:\d{3,}|(?<!\p{L})\d\d|\d\d$)/gu, (digits) =>
      digits[0] === '0' ? `0[0-9]{${digits.length - 1}}` : `[1-9][0-9]{${digits.length - 1}}`,
    );
}
