import { canBeTime } from '../../../annotations/times/time-format.ts';
import type { Scale } from '../../../avro/logical/scale.ts';
import type { Annotations } from '../../limits.ts';
import type { Member } from '../member.ts';
import { endingPattern, without, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { type Stage, stageIn } from '../stages.ts';
import { asStay } from './stays.ts';

// The times of a row, and what each one's name says of it.

const TIME_WORDS = wordsPattern(`
  at on of date dates day time timestamp datetime ts dt tm dttm utc gmt local iso epoch unix ms millis milliseconds
  micros microseconds nanos seconds long str string text key actual`);
export const PLANNED = wordsPattern(
  'scheduled sched aimed planned estimated est expected promised target projected eta etd',
);
/** As in `admittime`. */
const RUN_TOGETHER = /(?<=[a-z]{2})(?<!up|date)(time|date)$/;
export const BIRTH = wordsPattern('birth born dob birthday birthdate');
const ETA = wordsPattern('eta');

export interface Moment {
  readonly member: Member;
  readonly scale: Scale;
  readonly key: string;
  readonly stage?: Stage;
  /** The words that are left: `trial` in `trial_end_date`. */
  readonly topic: string;
  /** It says when the stage should come, and not when it did. */
  readonly isPlanned: boolean;
  readonly isBirth: boolean;
}

export function momentsOf(row: Row): Moment[] {
  return row.members.flatMap((member) => {
    const scale = member.timeScale;
    if (!scale || isPartOfTime(member)) return [];
    const key = asStay(row.keyOf(member).replace(RUN_TOGETHER, '_$1').replace(ETA, 'estimated_arrival'), row);
    const words = without(key, PLANNED, TIME_WORDS);
    const found = stageOfWords(words);
    const rest = found?.rest ?? words;
    // `order_created_at` in an order is just when it was created.
    const topic = rest !== '' && wordsPattern(rest).test(row.key) ? '' : rest;
    return { member, scale, key, stage: found?.stage, topic, isPlanned: PLANNED.test(key), isBirth: BIRTH.test(key) };
  });
}

/** A payment that is received or completed is just paid. */
function stageOfWords(words: string): ReturnType<typeof stageIn> {
  const found = stageIn(words, 'words');
  const isDone = found && ['received', 'completed', 'confirmed', 'processed'].includes(found.stage.name);
  const noun = isDone ? stageIn(found.rest, 'words') : undefined;
  return noun && ['paid', 'delivered', 'refunded'].includes(noun.stage.name) ? noun : found;
}

export function isOf({ stage }: Moment, names: readonly string[]): boolean {
  return stage !== undefined && names.includes(stage.name);
}

/** It says only when the record's own event was. */
export function isStamp(moment: Moment): boolean {
  return moment.topic === '' && (!moment.stage || isOf(moment, ['occurred']));
}

export const isClock = ({ scale }: Moment): boolean => scale.measures === 'time-of-day';

/** The parts of a time that a field may hold, with the pattern for a number and that for text. */
export const TIME_PARTS: readonly (readonly [RegExp, string, string])[] = [
  [endingPattern('day_of_week weekday day_name dow'), 'e', 'EEEE'],
  [endingPattern('day_of_year'), 'DDD', 'DDD'],
  [endingPattern('month_name'), 'MM', 'MMMM'],
  [endingPattern('day day_of_month'), 'dd', 'dd'],
  [endingPattern('month month_of_year'), 'MM', 'MM'],
  [endingPattern('week week_of_year week_number'), 'ww', 'ww'],
  [endingPattern('quarter'), 'Q', 'QQQ'],
  [endingPattern('year'), 'yyyy', 'yyyy'],
  [endingPattern('hour hour_of_day'), 'HH', 'HH'],
  [endingPattern('minute'), 'mm', 'mm'],
];

export function isPartOfTime({ key, type, annotations }: Member): boolean {
  return (
    !type.logical &&
    canBeTime(type) &&
    TIME_PARTS.some(([words]) => words.test(key)) &&
    !/^(days|seconds|millis)$|y.*d/.test(String(annotations.time))
  );
}

/** The time that this one only spells another way: a date beside its timestamp, or text beside a number. */
export function originalOf(moment: Moment, moments: readonly Moment[]): Moment | undefined {
  if (!moment.member.isFree) return undefined;
  const others = moments.filter(
    (other) =>
      !isClock(other) &&
      (other.member.scope === moment.member.scope || (other.key === moment.key && isStamp(other))) &&
      other.isPlanned === moment.isPlanned &&
      other.isBirth === moment.isBirth,
  );
  const [finest] = others
    .filter(({ stage, topic }) => stage === moment.stage && topic === moment.topic)
    .sort((a, b) => Number(a.scale.tick - b.scale.tick) || Number(a.member.isFree) - Number(b.member.isFree));
  if (isClock(moment)) return finest?.scale.measures === 'instant' ? finest : undefined;
  if (finest === moment) {
    // The day of the whole row, such as `event_date` beside a start and an end.
    const isRowsDay =
      moment.scale.measures === 'date' && !moment.topic && (!moment.stage || isOf(moment, ['occurred']));
    const instants = others.filter((other) => other.scale.measures === 'instant' && !other.topic);
    return isRowsDay
      ? instants.find((other) => !other.stage || isOf(other, ['occurred', 'started', 'departed']))
      : undefined;
  }
  const isSpeltAlike = finest.scale.tick === moment.scale.tick && finest.member.type.kind === moment.member.type.kind;
  return !isSpeltAlike || without(finest.key, TIME_WORDS) === without(moment.key, TIME_WORDS) ? finest : undefined;
}

/** Makes a time computed. A plain number or string keeps the spelling that its name suggests. */
export function setTime({ member }: Moment, annotations: Annotations): void {
  member.set(member.spelling(annotations));
}
