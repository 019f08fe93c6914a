import { wordsOf } from '../../../base/text/names.ts';
import { whole } from '../../fields/values/numbers.ts';
import type { Annotations } from '../../limits.ts';
import { outcomeAmong, outcomeWith, setCases } from '../cases.ts';
import { wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';

export const DELAY = wordsPattern('delay');
const LATE = wordsPattern('delay(ed)? late');
const ON_TIME = wordsPattern('on_?time punctual early');
const NOT_UNDER_WAY = wordsPattern('scheduled planned pending cancell?ed');

/** What is on time has no delay, and what is delayed has one that matters. */
export function relateDelays({ members }: Row): void {
  const says = (value: unknown, ...words: RegExp[]): boolean => words.some((one) => one.test(wordsOf(String(value))));
  const status = members.find(({ values }) => values?.some((value) => says(value, LATE, ON_TIME)));
  for (const delay of members.filter(({ key, isNumber, isFree }) => isNumber && isFree && DELAY.test(key))) {
    const outcomeOf = (value: unknown): Annotations | undefined =>
      says(value, ON_TIME, NOT_UNDER_WAY)
        ? outcomeAmong([0])
        : outcomeWith(says(value, LATE) ? whole(16, 180, 'min') : whole(0, 14, 'min'), delay);
    if (status) setCases(delay, status, outcomeOf);
  }
}
