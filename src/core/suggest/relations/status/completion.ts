import { wordsOf } from '../../../base/text/names.ts';
import type { Annotations } from '../../limits.ts';
import { outcomeAmong, setCases } from '../cases.ts';
import type { Member } from '../member.ts';
import { extentOf } from '../numbers.ts';
import { wholePattern, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { stageOfState } from './states.ts';

const PROGRESS = wholePattern('(progress|completion)(_percent)? percent_(completed?|done)');
const NOT_BEGUN = wordsPattern('new created pending queued scheduled planned not_started');

/** What is completed is at 100%, and what is still queued at 0. */
export function relateCompletion({ members }: Row, status: Member): void {
  const progress = members.find(({ key, isNumber }) => isNumber && PROGRESS.test(key));
  if (!progress) return;
  const whole = extentOf(progress).most > 2 ? 100 : 1;
  const outcomeOf = (state: unknown): Annotations | undefined => {
    if (['completed', 'ended'].includes(stageOfState(state)?.name ?? '')) return outcomeAmong([whole]);
    return NOT_BEGUN.test(wordsOf(String(state))) ? outcomeAmong([0]) : undefined;
  };
  setCases(progress, status, outcomeOf);
}
