import { inMiB, LIMITS } from '../../base/limits.ts';
import { checkAll, reject } from '../../base/text/diagnostics.ts';
import { replaceWith } from '../../base/text/edits.ts';
import type { Json } from '../../base/text/json.ts';
import { textOf } from '../../base/text/source.ts';
import type { LengthRange } from '../../values/text.ts';
import { type Annotation, annotated, kinds } from '../machinery/annotation.ts';
import { readCount, readKeys } from '../machinery/checks.ts';

export interface Length extends LengthRange {
  readonly form: 'exact' | 'closed' | 'open';
}

export const length: Annotation<Length> = {
  name: 'length',
  tools: ['confluent', 'telefonica', 'python'],
  on: 'strings, bytes, arrays, maps',
  fits: (type) => kinds('string', 'array', 'map')(type) || (type.kind === 'bytes' && !type.logical),
  doc: 'An exact number, or from `min` up to, but never, `max`. A missing `min` is 0; a missing `max` is the larger of 16 and `min` + 8, or no bound beside a `regex`. Strings count code points, before `prefix` and `suffix`.',
  constraint: 'The length is within the bounds that are written.',
  example: annotated({ type: 'array', items: 'boolean' }, { length: { min: 1, max: 4 } }),
  snippets: () => ['{ "min": ${1:1}, "max": ${2:5} }', '${1:8}'],
  check(value, { environment, isInclusive }) {
    const read = (json: Json, name: string): number => {
      const count = readCount(json, name, 0, Number.POSITIVE_INFINITY);
      if (count > LIMITS.recordBytes)
        reject(json, `A length of ${textOf(json)} is past the limit of ${inMiB(LIMITS.recordBytes)} for one record.`);
      return count;
    };
    if (value.kind !== 'object') return { form: 'exact', least: read(value, 'length'), most: read(value, 'length') };
    const { min, max } = readKeys(value, 'length', ['min', 'max'], environment.problems);
    if (!min && !max) reject(value, '"length" needs "min", "max" or both.');
    const [least = 0, written] = checkAll(
      () => min && read(min, 'min'),
      () => max && read(max, 'max'),
    );
    if (written === undefined) return { form: 'open', least, most: Math.max(16, least + 8) - 1 };
    const most = isInclusive ? written : written - 1;
    if (least <= most) return { form: 'closed', least, most };
    const order = `"min" (${least}) must be ${isInclusive ? 'at most' : 'less than'} "max" (${written}).`;
    if (least !== written) reject(value, order);
    return reject(value, `${order} "max" is exclusive; for one length, use "length": ${least}.`, [
      replaceWith(value, String(least)),
    ]);
  },
};
