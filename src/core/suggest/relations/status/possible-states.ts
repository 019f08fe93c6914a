import { wordsOf } from '../../../base/text/names.ts';
import { optionsOf } from '../../fields/values/text.ts';
import { literalFor } from '../cases.ts';
import type { Member } from '../member.ts';
import { endingPattern, wholePattern, without, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { rankOf, type Stage, stageCalled, stageIn } from '../stages.ts';
import { PLANNED } from '../times/moments.ts';
import { statesAfter } from './events.ts';
import { stageOfState, statesReaching } from './states.ts';

// What every record has rules some states out: no `OrderShipped` is pending, nor is an order that has a `shipped_at`.

const RECORD_FILLER = /(_(event|message|avro|model|record|data|payload|schema|value|v_?\d+))+$/;
/** A record that is named for one of these may be in any state. */
const ANY_STATE = wordsPattern('updated changed modified recorded received processed published added deleted sent');
const END = wholePattern(
  '((call|trip|ride|job|task|run|session)_)?(end|ended|finish|finished|completion|drop_?off)_(time|at|timestamp)',
);
const UNFINISHED = endingPattern(`
  new pending created queued scheduled requested accepted assigned started running active open ongoing ringing
  processing in_progress`);

export function keepToPossibleStates(status: Member, row: Row): void {
  const states = status.values ?? [];
  const named = statesOfEvent(status, row);
  const kept = named.length > 0 ? named : statesWithTimes(states, row);
  const isNarrower = kept.length > 0 && kept.join() !== states.join();
  if (!status.isFree || !isNarrower) return;
  status.set(optionsOf(kept.map(String))[0]);
  // So the later stages are known not to be reached.
  status.plan.values = [...new Set([...states, ...kept])];
}

/** The states that the record's own name tells. A list that is ours takes the name's word if it has none for it. */
function statesOfEvent(status: Member, { key, scope }: Row): unknown[] {
  const name = without(key.replace(RECORD_FILLER, ''));
  const verb = /(?<=_)[a-z]+ed$/.exec(name)?.[0];
  if (!verb || ANY_STATE.test(verb) || scope.uses.length > 0) return [];
  const stage = stageIn(verb, 'states')?.stage;
  if (stage?.name === 'created') return status.values?.filter(isEarly) ?? [];
  const found = statesAfter(verb, status.values ?? []);
  const isStage = stage?.kind === 'step' || stage?.kind === 'ending';
  return found.length === 0 && isStage && status.isOpen && literalFor(verb, status) ? [verb] : found;
}

/** What is new may be paid for already, but has gone no further. */
function isEarly(state: unknown): boolean {
  const stage = stageOfState(state);
  return !stage || rankOf(stage) <= rankOf(stageCalled('paid'));
}

/** The states in which the times that cannot be null have come. */
function statesWithTimes(states: readonly unknown[], row: Row): unknown[] {
  const times = row.members.filter((member) => member.timeScale && !member.mayBeNull && !PLANNED.test(member.key));
  const steps = times.flatMap((member) => stageIn(row.keyOf(member), 'states')?.stage ?? []).filter(isLateStep);
  const hasEnd = times.some(({ key }) => END.test(key)) && !times.some(({ key }) => key.includes('date'));
  const reached = steps.map((step) => statesReaching(step, states)).filter((some) => some.length > 0);
  return states.filter(
    (state) => reached.every((some) => some.includes(state)) && !(hasEnd && UNFINISHED.test(wordsOf(String(state)))),
  );
}

/** The early steps, and those of the record's own handling, say little of its state. */
function isLateStep(stage: Stage): boolean {
  const isLate = rankOf(stage) >= rankOf(stageCalled('paid'));
  return stage.kind === 'step' && isLate && !['received', 'processed', 'ended'].includes(stage.name);
}
