import { docOf } from '../../../annotations/dialects/janus.ts';
import { parseSpan } from '../../../base/numbers/time.ts';
import { wordsOf } from '../../../base/text/names.ts';
import type { Member } from '../member.ts';
import { setNumber } from '../numbers.ts';
import { without, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { type Gap, LIFETIMES, type Stage, stageIn } from '../stages.ts';
import { DELAY } from '../status/delays.ts';
import type { Moment } from './moments.ts';

// A duration beside a start and an end is their difference, and a delay is that of the actual from the scheduled time.

const DURATION = wordsPattern(`
  duration elapsed latency length_of_stay los nights runtime took
  (response|resolution|turnaround|processing|execution|run|travel|trip|total)_time`);

const SOME_WEEKS: Gap = ['2d', '45d'];
const OF_MANY = wordsPattern('average mean median min max p_?[0-9]+');

const UNITS: readonly (readonly [RegExp, string, Gap])[] = [
  [wordsPattern('ns nanos nanoseconds?'), '1ns', ['1ms', '2s']],
  [wordsPattern('us micros microseconds?'), '1us', ['1ms', '2s']],
  [wordsPattern('ms millis milliseconds? msec'), '1ms', ['5ms', '5s']],
  [wordsPattern('s secs? seconds?'), '1s', ['10s', '30m']],
  [wordsPattern('mins? minutes?'), '1m', ['5m', '2h']],
  [wordsPattern('hours? hrs?'), '1h', ['1h', '9h']],
  [wordsPattern('days? nights los length_of_stay'), '1d', ['1d', '10d']],
];

function unitOf({ key, slot }: Member): (typeof UNITS)[number] | undefined {
  const doc = wordsOf(docOf(slot.field.json) ?? '').replace(/(^|_)(s|us)(?=_|$)/g, '');
  return UNITS.find(([words]) => words.test(key)) ?? UNITS.find(([words]) => words.test(doc));
}

/** The field that says how long it is from `start` to `end`. */
export function durationOf(row: Row, end: Moment, isOnlySpan: boolean): Member | undefined {
  const isUnitAlone = (key: string): boolean => /^((total|number|count|of)_)*(days|hours|minutes)(_worked)?$/.test(key);
  const durations = row.members.filter(
    (member) => member.isNumber && (DURATION.test(member.key) || isUnitAlone(member.key)) && !OF_MANY.test(member.key),
  );
  const topicOf = ({ key }: Member): string =>
    without(key, DURATION, ...UNITS.map(([words]) => words), /total|in(?=_|$)/);
  const isOwn = (member: Member): boolean => topicOf(member) === end.topic;
  const isOfRow = (member: Member): boolean => topicOf(member) === '' || wordsPattern(topicOf(member)).test(row.key);
  return (
    durations.find(isOwn) ??
    (isOnlySpan ? (durations.find(isOfRow) ?? (durations.length === 1 ? durations[0] : undefined)) : undefined)
  );
}

/** How long it usually is from a start to this end. */
export function lifetimeOf(row: Row, start: Moment, end: Moment, duration?: Member): Gap | undefined {
  const known = [`${start.key}_${end.key}`, row.key].flatMap(
    (key) => LIFETIMES.find(([words]) => words.test(key)) ?? [],
  );
  const lifetime = known[1] as Gap | undefined;
  const unit = duration && unitOf(duration);
  const isCountable = lifetime && (!unit || nanosOf(lifetime[1]) > 3n * nanosOf(unit[1]));
  return isCountable ? lifetime : (unit?.[2] ?? (end.scale.measures === 'date' ? SOME_WEEKS : undefined));
}

export function nanosOf(span: string): bigint {
  return parseSpan(span) ?? 0n;
}

function stepOf(duration: Member, start: Moment, end: Moment): string {
  const isInDays = [start, end].some(({ scale }) => scale.measures === 'date');
  return (
    unitOf(duration)?.[1] ??
    (isInDays ? '1d' : /latency|response/.test(duration.key) ? '1ms' : DELAY.test(duration.key) ? '1m' : '1s')
  );
}

/** Where the duration is the one that is given, the end follows from it. */
export function endAfter(
  start: Moment,
  end: Moment,
  duration: Member,
  from = start.member.nameFrom(end.member),
): string | undefined {
  const length = duration.nameFrom(end.member);
  if (!from || !length || duration.isFree || 'expr' in duration.annotations) return undefined;
  return `${from} + duration('${stepOf(duration, start, end)}') * ${duration.mayBeNullFor(end.member) ? `coalesce(${length}, 0)` : length}`;
}

/** `longest` is in nanoseconds, where it is known. */
export function setDuration(duration: Member, start: Moment, end: Moment, longest = Number.POSITIVE_INFINITY): void {
  const [from, to] = [start, end].map(({ member }) => member.nameFrom(duration));
  if (!from || !to) return;
  const step = stepOf(duration, start, end);
  const difference = `(${to} - ${from}) / duration('${step}')`;
  const mayBeNull = [start, end].some(({ member }) => member.mayBeNullFor(duration)) && !duration.slot.isOptional;
  const text = mayBeNull ? `coalesce(${difference}, 0)` : difference;
  setNumber(duration, { text, most: longest / Number(nanosOf(step)), places: step === '1s' ? 3 : 2, isFraction: true });
}

/** The field that says how much later than planned a time is. One that names no stage is that of the last. */
export function delayOf(row: Row, actual: Moment, isLast: boolean): Member | undefined {
  const delays = row.members.filter((member) => DELAY.test(member.key) && member.isNumber);
  const stageOf = ({ key }: Member): Stage | undefined => stageIn(key, 'words')?.stage;
  return (
    delays.find((member) => stageOf(member) === actual.stage) ??
    (isLast ? delays.find((member) => !stageOf(member)) : undefined)
  );
}
