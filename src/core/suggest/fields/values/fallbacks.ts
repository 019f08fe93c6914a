// For a field that no table knows.

import { get, scalarText } from '../../../base/text/json.ts';
import { singular } from '../../../base/text/names.ts';
import { type Clues, guessed, type Proposal, perhaps, sure, type Values } from '../proposal.ts';
import { counts, near, skewed } from './numbers.ts';
import { falling, mostly, oneOf, pattern } from './text.ts';

/** What the form of an unknown word tells of the text that it names. */
const WORD_FORMS: readonly (readonly [RegExp, Values])[] = [
  [/^(exclude|include|hide|show|disclose|enable|allow|use)$|[^e]ed$|[ai]ble$/, oneOf('true false')],
  [/(ity|ness|ency|ance)$/, oneOf('low medium high')],
  [/(ment|ing|tion)$/, mostly('standard manual none')],
  // An acronym is nearly always a code or a number.
  [/^[a-z]{2,3}$|^[^aeiou]{2}[a-z]{2}$|^[^aeiou]+$/, pattern('[1-9][0-9]{3}')],
];

/** A modest number, or a few values made from the field's own name. */
export function fallbackFor(clues: Clues): Proposal {
  if (clues.shape !== 'text') {
    const values = clues.shape === 'integer' ? counts(15, 0, 100) : skewed(10, 0, 100);
    return { ...(values(clues) as Proposal), isGuess: !clues.unit && !clues.stated };
  }
  const head = clues.words.findLast((word) => /^[a-z]{2}/.test(word)) ?? '';
  const [, byForm] = WORD_FORMS.find(([form]) => form.test(head)) ?? [];
  if (byForm) return perhaps(byForm)(clues) as Proposal;
  const name =
    clues.words
      .filter((word) => /^[a-z]{3}/.test(word))
      .slice(-2)
      .map((word) => (clues.isItem ? singular(word) : word))
      .join('-') || 'value';
  return guessed({ regex: `${name}-[1-5]` });
}

const PLACEHOLDER = /^(|null|none|unknown|undefined|n\/?a|-+|string|default|-1|0|\s+)$/i;

/** A default is the commonest of a few values, and tells the size of a number that nothing else does. */
export function withDefault(proposal: Proposal, clues: Clues): Proposal {
  const json = clues.isItem ? undefined : get(clues.field.json, 'default');
  const written = json && scalarText(json);
  if (written === undefined || PLACEHOLDER.test(written)) return proposal;
  const [{ options, regex }] = proposal.choices;
  if (clues.shape !== 'text') {
    if (clues.words.at(-1) === 'version' && Number(written) > 0) return sure({ options: [Number(written)] });
    return (proposal.isGuess && Number(written) > 1 && near(Number(written))(clues)) || proposal;
  }
  if (clues.type.kind !== 'string' || json?.kind !== 'string') return proposal;
  if (proposal.isGuess || (regex && clues.words.at(-1) === 'version')) return sure({ options: [written] });
  if (!Array.isArray(options)) return proposal;
  const inCase = (text: string): string =>
    written === written.toUpperCase()
      ? text.toUpperCase()
      : written === written.toLowerCase()
        ? text.toLowerCase()
        : text;
  const others = options.map(inCase).filter((option) => option.toLowerCase() !== written.toLowerCase());
  // A default that the table lacks shows that the table has the wrong list.
  return others.length === options.length ? sure({ options: [written] }) : sure(...falling([written, ...others]));
}

export function bytesFor({ words }: Clues): Proposal {
  const head = words.at(-1) ?? '';
  if (/^(json|payload|body|value|message)$/.test(head))
    return sure({ options: ['{"id":1042,"status":"active"}', '{"id":2871,"status":"pending"}'] });
  return /^(hash|digest|checksum|signature|sha256)$/.test(head) ? sure({ length: 32 }) : sure({ length: 16 });
}
