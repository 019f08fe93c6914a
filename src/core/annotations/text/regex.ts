import { reject } from '../../base/text/diagnostics.ts';
import { replaceWith } from '../../base/text/edits.ts';
import { characterSpan, type Json } from '../../base/text/json.ts';
import { PatternError } from '../../values/patterns/dialect.ts';
import { type Pattern, parsePattern } from '../../values/patterns/pattern.ts';
import { patternSource } from '../../values/patterns/source.ts';
import { annotated, kinds } from '../machinery/annotation.ts';
import { readString } from '../machinery/checks.ts';
import { draw } from '../machinery/rule.ts';
import type { Supplier } from '../machinery/rule-makers.ts';
import { length } from './length.ts';

export const regex: Supplier<Pattern> = {
  name: 'regex',
  tools: ['confluent', 'telefonica'],
  on: 'strings',
  fits: kinds('string'),
  doc: "Text that matches the whole pattern, in Java's or JavaScript's syntax. Open repeats stay short, and `.` and negated classes give printable ASCII. With a `length` range both hold; with an exact `length` that no match has, the next longer one is used.",
  constraint: 'The whole text matches.',
  example: annotated('string', { regex: '[A-Z]{3}-[0-9]{4}' }),
  snippets: () => ['"${1:[A-Z]{3\\}-[0-9]{4\\}}"'],
  check(value, { environment }) {
    const text = readString(value, 'regex');
    const pattern = withinPattern(value, () => parsePattern(text));
    if (pattern.strayRepeat !== undefined) {
      const message = `This "${text[0]}" has nothing to repeat, so it is taken as text. Escape it to say so.`;
      environment.problems.warn('regex', characterSpan(value, 0), message, [
        replaceWith(characterSpan(value, 0), `\\\\${text[0]}`, 'Escape it'),
      ]);
    }
    return pattern;
  },
  precedence: 'patterned',
  rule(pattern, node) {
    const written = node.take(length);
    const wanted = written && {
      least: written.least,
      most: written.form === 'open' ? Number.POSITIVE_INFINITY : written.most,
      orNextLonger: written.form === 'exact',
    };
    return node.reporting(() => draw(withinPattern(node.jsonOf(regex), () => patternSource(pattern, wanted))));
  },
};

/** Turns a PatternError into a rejection at its place inside the JSON string. */
export function withinPattern<T>(written: Json, use: () => T): T {
  try {
    return use();
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    if (error.offset === undefined) reject(written, error.message);
    return reject(characterSpan(written, error.offset), `This pattern cannot be used. ${error.message}`);
  }
}
