import { type AvroType, isCollection } from '../../avro/schema/types.ts';
import type { Problems } from '../../base/text/diagnostics.ts';
import { getString, type Json, type JsonObject, type Member, objectAt } from '../../base/text/json.ts';
import { didYouMean, quote } from '../../base/text/wording.ts';
import { options } from '../choices/options.ts';
import type { Annotation } from '../machinery/annotation.ts';
import type { AnnotationUse } from '../machinery/annotation-use.ts';
import { range } from '../numbers/range.ts';
import { length } from '../text/length.ts';
import { regex } from '../text/regex.ts';

const PREFIX = 'x-janus-';

export function isJanusKey(key: string): boolean {
  return key.startsWith(PREFIX);
}

interface Spelling {
  /** One key, or those of the lower and the upper bound. */
  readonly keys: readonly string[];
  readonly annotation: Annotation;
  readonly doc: string;
  /** A field's type, then a value for each key. */
  readonly example: readonly unknown[];
  /** Otherwise it is about single values, and on an array or map it goes to those inside. */
  readonly isForCollections?: boolean;
  /** Real data may have other values. */
  readonly isExample?: boolean;
}

export const JANUS_SPELLINGS: readonly Spelling[] = [
  {
    keys: ['x-janus-min', 'x-janus-max'],
    annotation: range,
    doc: 'A `range` with both bounds included.',
    example: ['int', 1, 6],
  },
  {
    keys: ['x-janus-minLength', 'x-janus-maxLength'],
    annotation: length,
    doc: 'The `length` of text, with both bounds included.',
    example: ['string', 2, 4],
  },
  {
    keys: ['x-janus-minItems', 'x-janus-maxItems'],
    annotation: length,
    doc: 'The `length` of an array or map, with both bounds included.',
    example: [{ type: 'array', items: 'boolean' }, 1, 3],
    isForCollections: true,
  },
  { keys: ['x-janus-pattern'], annotation: regex, doc: 'A `regex`.', example: ['string', '[a-z]{4}'] },
  { keys: ['x-janus-enum'], annotation: options, doc: 'The `options`.', example: ['string', ['on', 'off']] },
  {
    keys: ['x-janus-examples'],
    annotation: options,
    doc: 'The `options`, if the field has no other annotation.',
    example: ['int', [200, 404]],
    isExample: true,
  },
];

const KNOWN_KEYS = [...JANUS_SPELLINGS.flatMap(({ keys }) => keys), 'x-janus-description'];

/** Joins a lower and an upper bound, written as two keys, into one `{min, max}`. */
export function joinBounds(min: Member | undefined, max: Member | undefined): Member | undefined {
  const first = min ?? max;
  return first && { key: first.key, value: objectAt(first.value, { min: min?.value, max: max?.value }) };
}

/** Reads a field's `x-janus-*` keys as the annotations that they stand for. */
export function janusAnnotations(
  field: JsonObject,
  on: AvroType,
  hasOthers: () => boolean,
  problems: Problems,
): AnnotationUse[] {
  const written = [...field.members.values()].filter(({ key }) => key.value.startsWith(PREFIX));
  for (const { key } of written.filter(({ key }) => !KNOWN_KEYS.includes(key.value))) {
    const { hint, fixes } = didYouMean(key, KNOWN_KEYS);
    problems.warn('unknown-key', key, `Unknown constraint ${quote(key.value)}.${hint}`, fixes);
  }
  const uses: AnnotationUse[] = [];
  for (const { keys, annotation, isForCollections = false, isExample = false } of written.length > 0
    ? JANUS_SPELLINGS
    : []) {
    const [first, second] = keys.map((key) => field.members.get(key));
    const member = keys.length === 2 ? joinBounds(first, second) : first;
    if (!member || (isExample && (uses.length > 0 || hasOthers()))) continue;
    const listsWholes =
      member.value.kind === 'array' && member.value.items.some(({ kind }) => kind === 'array' || kind === 'object');
    const accepts = (type: AvroType): boolean => listsWholes || isCollection(type) === isForCollections;
    // Each has a holder of its own: constraints may overlap where annotations would clash.
    uses.push({
      annotation,
      member,
      holder: objectAt(member.value, {}),
      on,
      isInclusive: true,
      isConstraint: !isExample,
      accepts,
    });
  }
  return uses;
}

/** The doc of a field or a type, which Janus schemas keep under a key of their own. */
export function docOf(json: Json): string | undefined {
  return getString(json, 'doc') ?? getString(json, 'x-janus-description');
}
