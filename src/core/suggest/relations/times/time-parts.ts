import { without, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { answersOf, setFlag } from '../status/flags.ts';
import { isClock, isPartOfTime, type Moment, TIME_PARTS } from './moments.ts';

const A_MONDAY = '1970-01-05T00:00:00Z';

/** From 0, on a Monday. */
const weekdayOf = (time: string): string => `floor((${time} - timestamp('${A_MONDAY}')) / duration('1d')) % 7`;

/** The parts that `time` cannot spell in a number. */
const COUNTED: Readonly<Record<string, (time: string) => string>> = {
  e: (time) => `${weekdayOf(time)} + 1`,
  Q: (time) => `ceil(number(substring(string(${time}), 5, 7)) / 3)`,
};

/** `year`, `month` and `day` beside a time are those of that time. With none beside them, they are at least a real day. */
export function relateTimeParts(row: Row, moments: readonly Moment[]): void {
  const whole = moments.filter((moment) => !isClock(moment));
  for (const member of row.members.filter((other) => other.isFree && isPartOfTime(other))) {
    const [words, digits, text] = TIME_PARTS.find(([pattern]) =>
      pattern.test(member.key),
    ) as (typeof TIME_PARTS)[number];
    const topic = without(member.key, words);
    const candidates = whole.filter(({ key, isBirth }) => (topic === '' ? !isBirth : wordsPattern(topic).test(key)));
    const source = candidates.find(({ stage }) => !stage) ?? candidates[0];
    const name = source?.member.nameFrom(member);
    if (source && name && !(source.scale.measures === 'date' && /HH|mm/.test(digits)))
      member.set(
        member.isNumber && digits in COUNTED
          ? { expr: COUNTED[digits](name) }
          : { time: member.isText ? text : digits, expr: name },
      );
    else if (digits === 'dd' && member.isNumber && row.members.some(({ key }) => /month$/.test(key)))
      member.set({ range: { min: 1, max: 29 } });
  }
  const weekend = row.members.find((member) => /^(is_)?weekend$/.test(member.key) && answersOf(member));
  const day = weekend && whole.find(({ isBirth, member }) => !isBirth && !member.mayBeNullFor(weekend));
  const name = weekend && day?.member.nameFrom(weekend);
  if (weekend && name) setFlag(weekend, `${weekdayOf(name)} >= 5`);
}
