import { get, getString, type JsonString } from '../../../base/text/json.ts';
import { quote } from '../../../base/text/wording.ts';
import { PatternError } from '../../../values/patterns/dialect.ts';
import { lengthsOf, parsePattern } from '../../../values/patterns/pattern.ts';
import { patternSource } from '../../../values/patterns/source.ts';
import { type Counts, countsOf, stringsOf } from '../keywords.ts';
import { type Annotations, lengthFor, type Plan, type Remark, type Schemas } from '../shape.ts';
import { FORMATS } from './formats.ts';

const LONGEST_KEPT = 1000;

/** With `isKey`, it is a plain string whatever its format. */
export function planString(schemas: Schemas, isKey = false): (Plan & { form: 'scalar' }) | undefined {
  const counts = countsOf(schemas, 'Length');
  if (counts.least > counts.most) return undefined;
  const written = (key: string): JsonString[] =>
    schemas
      .flatMap((schema) => stringsOf(get(schema, key)))
      .filter(({ value }, i, all) => all.findIndex((other) => other.value === value) === i);
  const formats = written('format').filter(({ value }) => FORMATS.has(value));
  const patterns = written('pattern');
  const isBase64 = schemas.some((schema) => getString(schema, 'contentEncoding') === 'base64');
  const format = FORMATS.get(formats[0]?.value ?? (isBase64 ? 'byte' : ''));

  // A pattern is the narrower, and is most often written to agree with the format beside it.
  const [kept, ...others] = [...patterns, ...formats];
  const remarks: Remark[] = others.map((at) => ({
    at,
    message: `Only one pattern or format can be kept, so values may not be ${patterns.includes(at) ? 'matches of' : 'of the format'} ${quote(at.value)}.`,
  }));
  const [shortest = 0, longest = 0] = format?.lengths ?? [];
  if (patterns.length === 0 && format?.as && !isKey && counts.least <= shortest && longest <= counts.most)
    return { form: 'scalar', ...format.as, remarks };

  const wanted = patterns.length > 0 ? spellingsOf(patterns[0].value) : format ? [format.pattern] : [];
  const tried = wanted.map((regex) => matching(regex, counts));
  const annotations = tried.find((result) => typeof result !== 'string');
  if (kept && !annotations) remarks.push({ at: kept, message: `${quote(kept.value)} is left out. ${tried[0]}` });
  return {
    form: 'scalar',
    type: 'string',
    annotations: annotations ?? { length: lengthFor(counts, LONGEST_KEPT) },
    remarks,
  };
}

/**
 * In JSON Schema a pattern may match anywhere in the text, and ours matches all of it. One with no anchor is most often
 * meant as the whole too, so it is padded only where a length calls for that.
 */
function spellingsOf(pattern: string): string[] {
  const [isStarted, isEnded] = [pattern.startsWith('^'), /(?<!\\)(\\\\)*\$$/.test(pattern)];
  const grouped = pattern.includes('|') ? `(?:${pattern})` : pattern;
  if (isStarted === isEnded) return isStarted ? [pattern] : [pattern, `${grouped}.*`];
  return pattern.includes('|') || /\.[*+]$/.test(pattern) ? [pattern] : [isStarted ? `${pattern}.*` : `.*${pattern}`];
}

const results = new Map<string, Annotations | string>();

/** The annotations for matches with these counts of characters, or else why there are none. */
function matching(regex: string, counts: Counts): Annotations | string {
  const key = `${counts.least} ${counts.most} ${regex}`;
  if (results.size > 10_000) results.clear();
  if (!results.has(key)) results.set(key, tryPattern(regex, counts));
  return results.get(key) as Annotations | string;
}

function tryPattern(regex: string, counts: Counts): Annotations | string {
  try {
    const pattern = parsePattern(regex);
    const own = lengthsOf(pattern.root, Number.POSITIVE_INFINITY);
    const most = counts.most - counts.least > LONGEST_KEPT ? Number.POSITIVE_INFINITY : counts.most;
    const isFree = own.least >= counts.least && own.most <= most;
    patternSource(pattern, isFree ? undefined : { least: counts.least, most });
    return { regex, length: isFree ? undefined : lengthFor(counts, LONGEST_KEPT) };
  } catch (error) {
    if (error instanceof PatternError) return error.message;
    throw error;
  }
}
