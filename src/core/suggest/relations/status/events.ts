import { wordsOf } from '../../../base/text/names.ts';
import type { Annotations } from '../../limits.ts';
import { outcomeAmong, setCases } from '../cases.ts';
import type { Member } from '../member.ts';
import { wholePattern, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { stageIn } from '../stages.ts';
import { stageOfState } from './states.ts';

// The type of an event says what has just happened, and its status must say the same.

const EVENT_TYPE = wholePattern('event(_type|_name)?');

export function eventTypeIn({ members }: Row): Member | undefined {
  return members.find(({ key, values }) => EVENT_TYPE.test(key) && values);
}

export function agreeWithEvent(event: Member, status: Member): void {
  const states = status.values ?? [];
  if (event.isOpen && (event.values?.length ?? 0) > 1 && !event.slot.proposal.isVisitorsAction) {
    const name = status.nameFrom(event);
    const subject = /^\w+\./.exec(String(event.values?.[0]))?.[0];
    if (!name || event.slot.limits?.length) return;
    status.keepPresent();
    event.set({ expr: subject ? `'${subject}' + lower(${name})` : `lower(${name})` });
    return;
  }
  const outcomeOf = (type: unknown): Annotations | undefined => {
    const after = statesAfter(type, states);
    return after.length > 0 ? outcomeAmong(after) : undefined;
  };
  if (setCases(status, event, outcomeOf)) status.plan.values = states;
}

/** The states that say the same as an event, or for one that creates, the first. */
export function statesAfter(event: unknown, states: readonly unknown[]): unknown[] {
  const words = wordsOf(String(event));
  const stage = stageOfState(event);
  const named = states.filter((state) => wordsPattern(wordsOf(String(state)) || '$^').test(words));
  const alike = states.filter((state) => stage && stageOfState(state) === stage);
  const isNew = stageIn(words, 'states')?.stage.name === 'created';
  const first = isNew
    ? states.filter((state) => !stageOfState(state) && !/unknown|unspecified/i.test(String(state)))
    : [];
  return [named, alike, first.slice(0, 1)].find((some) => some.length > 0) ?? [];
}
