import { checkWithinLimits, readExact, readSteps } from '../../avro/json/scalars.ts';
import { type Interval, isTime, type Scale } from '../../avro/logical/scale.ts';
import { scaleOf } from '../../avro/schema/scales.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { DAY } from '../../base/numbers/time.ts';
import { checkAll, checkEach, reject } from '../../base/text/diagnostics.ts';
import { memberSpan, replaceWith } from '../../base/text/edits.ts';
import type { Json } from '../../base/text/json.ts';
import { textOf } from '../../base/text/source.ts';
import { shown } from '../../base/text/wording.ts';
import { firstFloatFrom } from '../../values/numbers.ts';
import { usualRange } from '../../values/usual-range.ts';
import { type Annotation, annotated, type CheckContext } from '../machinery/annotation.ts';
import { readKeys, readNumber } from '../machinery/checks.ts';

export type Range =
  | { readonly kind: 'steps'; readonly scale: Scale; readonly interval: Interval }
  | { readonly kind: 'float' | 'double'; readonly min: number; readonly max: number };

interface Bounds {
  readonly min?: Json;
  readonly max?: Json;
}

export const range: Annotation<Range> = {
  name: 'range',
  tools: ['confluent', 'telefonica', 'python'],
  on: 'numbers, decimals, dates and times',
  fits: (type) => scaleOf(type) !== undefined,
  doc: "Evenly from `min` up to, but never, `max`. For a number, a missing bound is the type's limit, and a decimal's bounds are in its own units (`10.00`). A date or time also takes `start` and `end`, as its raw number, ISO text, `now`, `today` or a span from now (`-30d`, `+2h`); after a start such as `-30d` the missing end is now, and any other missing bound is that of 2020 to 2025, or else a year from the other.",
  constraint: 'The value is within the bounds that are written.',
  example: annotated('int', { range: { min: 1, max: 100 } }),
  snippets(type) {
    const measures = scaleOf(type)?.measures;
    if (measures === 'time-of-day') return ['{ "min": "${1:09:00}", "max": "${2:17:00}" }'];
    if (measures === 'number') return ['{ "min": ${1:0}, "max": ${2:100} }'];
    return ['{ "start": "${1:2024-01-01}", "end": "${2:2025-01-01}" }', '{ "start": "${1:-30d}", "end": "${2:now}" }'];
  },
  check(value, checking) {
    const { type, environment } = checking;
    const scale = scaleOf(type) as Scale;
    const keys = readKeys(
      value,
      'range',
      isTime(scale) ? ['min', 'max', 'start', 'end'] : ['min', 'max'],
      environment.problems,
    );
    const twice = (keys.min && keys.start) ?? (keys.max && keys.end);
    if (twice) reject(twice, 'This bound is given twice. Use "start" and "end", or "min" and "max".');
    const bounds = { min: keys.min ?? keys.start, max: keys.max ?? keys.end };
    if (!bounds.min && !bounds.max) reject(value, '"range" needs "min", "max" or both.');
    return (type.kind === 'float' || type.kind === 'double') && !isTime(scale)
      ? realRange(type.kind, bounds, checking)
      : stepRange(scale, bounds, checking);
  },
};

/** An interval of a type's scale, as the kind of range that the type has. */
export function rangeOver({ kind }: AvroType, scale: Scale, interval: Interval): Range {
  if ((kind !== 'float' && kind !== 'double') || isTime(scale)) return { kind: 'steps', scale, interval };
  // A real's limits include the last step; its ranges leave out their end.
  const max = interval === scale.limits ? interval.max - 1n : interval.max;
  return { kind, min: Number(scale.show(interval.min)), max: Number(scale.show(max)) };
}

/** The scale with enough decimal places for these numbers, where the type leaves that open. */
export function scaleFor(scale: Scale, numbers: readonly (Json | undefined)[]): Scale {
  if (!scale.withPlaces) return scale;
  return scale.withPlaces(Math.max(scale.places, ...checkEach(numbers, (json) => (json ? readExact(json).places : 0))));
}

function stepRange(own: Scale, bounds: Bounds, checking: CheckContext): Range {
  const scale = scaleFor(own, [bounds.min, bounds.max]);
  const { now } = checking.environment;
  const read = (json: Json, isInclusiveMax: boolean): bigint => {
    const steps = isInclusiveMax ? readSteps(json, scale, 'down', now) + 1n : readSteps(json, scale, 'up', now);
    return checkWithinLimits(json, steps, scale, 1n);
  };
  let [min, max] = checkAll(
    () => bounds.min && read(bounds.min, false),
    () => bounds.max && read(bounds.max, checking.isInclusive),
  );
  if (scale.measures === 'date' || scale.measures === 'instant') {
    // The type's own limit is millions of years away.
    const usual = usualRange(checking.type, scale);
    const year = (365n * DAY) / scale.tick;
    const clamp = (steps: bigint): bigint =>
      steps < scale.limits.min ? scale.limits.min : steps > scale.limits.max ? scale.limits.max : steps;
    // "-7d" means the last seven days.
    const isRelative = /^(today|-[\d.]+ ?[a-z]+)$/.test(bounds.min?.kind === 'string' ? bounds.min.value : '');
    if (isRelative) max ??= now / scale.tick + 1n;
    if (min !== undefined) max ??= min < usual.max ? usual.max : clamp(min + year);
    if (max !== undefined) min ??= max > usual.min ? usual.min : clamp(max - year);
  }
  const interval = { min: min ?? scale.limits.min, max: max ?? scale.limits.max };
  if (interval.min >= interval.max) rejectEmpty(bounds, checking, interval.min === interval.max);
  return { kind: 'steps', scale, interval };
}

function realRange(kind: 'float' | 'double', bounds: Bounds, checking: CheckContext): Range {
  const { limits, show } = scaleOf(checking.type) as Scale;
  const [lowest, highest] = [limits.min, limits.max - 1n].map((steps) => Number(show(steps)));
  const read = (json: Json): number => {
    const value = readNumber(json);
    const stored = kind === 'float' ? Math.fround(value) : value;
    if (stored < lowest || stored > highest)
      reject(json, `${shown(json)} is outside what this type holds: ${lowest} to ${highest}.`);
    return value;
  };
  const [min = lowest, written = highest] = checkEach([bounds.min, bounds.max], (json) => json && read(json));
  const max =
    checking.isInclusive && bounds.max
      ? written + Math.max(Math.abs(written) * 2 ** -53 * 1.5, Number.MIN_VALUE)
      : written;
  if ((kind === 'float' ? firstFloatFrom(min) : min) >= max) rejectEmpty(bounds, checking, min <= max);
  return { kind, min, max };
}

function rejectEmpty({ min, max }: Bounds, { member, isInclusive }: CheckContext, isNarrow: boolean): never {
  if (!min || !max) reject(member.value, 'This range holds no value of the type.');
  const [low, high] = [textOf(min), textOf(max)];
  const order = `"min" (${low}) must be ${isInclusive ? 'at most' : 'less than'} "max" (${high}).`;
  if (shown(min) === shown(max) && !isInclusive) {
    const constant = `"options": [${low}]`;
    const fixes = textOf(member.key) === '"range"' ? [replaceWith(memberSpan(member), constant)] : [];
    reject(member.value, `${order} "max" is exclusive; for a constant, use ${constant}.`, fixes);
  }
  if (isNarrow && !isInclusive) reject(member.value, `No value of the type is at least ${low} and less than ${high}.`);
  const edits = [replaceWith(min, high), replaceWith(max, low)].flatMap((fix) => fix.edits);
  reject(member.value, order, [{ title: 'Swap them', edits }]);
}
