import { sum } from '../../../annotations/structure/unions.ts';
import { boundsOf } from '../../limits.ts';
import { ruleOf } from '../condition.ts';
import type { Member } from '../member.ts';
import { endingPattern, without, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { STAGES, type Stage, stageCalled, stageIn } from '../stages.ts';
import { relateCompletion } from './completion.ts';
import { detailStageOf } from './details.ts';
import { agreeWithEvent, eventTypeIn } from './events.ts';
import { relateFlags } from './flags.ts';
import { keepToPossibleStates } from './possible-states.ts';
import { keepBefore, PREVIOUS } from './previous.ts';
import type { Progress } from './progress.ts';
import { stageOfState, statesReaching } from './states.ts';

// A status, or failing that a flag, says which stages a record has reached. Its other flags and details follow.

const STATUS = endingPattern('status state stage outcome result disposition status_(code|name|type)');
const HTTP_STATUS = endingPattern('status (status|response|http)_code');

export function relateStatus(row: Row): Progress {
  const progress: Progress = new Map();
  const statuses = statusesOf(row);
  const [main, ...others] = statuses;
  const event = eventTypeIn(row);
  if (main) {
    if (!event || event.isOpen || event.values?.length === 1) keepToPossibleStates(main, row);
    addMissingStates(main, row);
    if (event) agreeWithEvent(event, main);
    follow(main, STAGES, progress);
    relateCompletion(row, main);
    const previous = row.members.find(({ key }) => STATUS.test(key) && PREVIOUS.test(key));
    if (previous) keepBefore(previous, main);
  } else if (event && (event.values?.filter(stageOfState).length ?? 0) > 1) follow(event, STAGES, progress);
  for (const other of others) {
    const topic = topicOf(other, row);
    if (!topic) continue;
    agreeWith(main, other, topic);
    follow(
      other,
      STAGES.filter((stage) => stage === topic || !progress.has(stage)),
      progress,
    );
  }
  followHttpStatus(row, progress);
  relateFlags(row, statuses, progress);
  return progress;
}

/** The row's own status comes first. One that is about something else, as `marital_status` is, counts only alone. */
function statusesOf(row: Row): Member[] {
  const all = row.members.filter((member) => STATUS.test(member.key) && !PREVIOUS.test(member.key) && member.values);
  const isOwn = (member: Member): boolean => {
    const rest = without(member.key, STATUS, /^(current|new|to)(?=_|$)/);
    return (
      !topicOf(member, row) && (rest === '' || wordsPattern(rest).test(row.key) || stageIn(rest, 'words') !== undefined)
    );
  };
  const [own, topical] = [all.filter(isOwn), all.filter((member) => topicOf(member, row))];
  const chosen = own.length + topical.length > 0 ? [...own, ...topical] : all;
  return chosen.filter(({ values }) => values?.some((value) => stageOfState(value)));
}

/** The step that a status is about, as `payment_status` is about being paid. */
function topicOf(status: Member, row: Row): Stage | undefined {
  const stage = stageIn(without(row.keyOf(status), STATUS), 'words')?.stage;
  return stage?.kind === 'step' ? stage : undefined;
}

function stageOfTime(member: Member, row: Row): Stage | undefined {
  const stage = stageIn(row.keyOf(member), 'words')?.stage;
  // A status is called "shipped" or "cancelled", but not after any time that has a start or an end.
  return stage && ['started', 'ended', 'deleted'].includes(stage.name) ? undefined : stage;
}

/** Options suggested from the name alone may lack a stage that the record has a field for. */
function addMissingStates(status: Member, row: Row): void {
  if (!status.isFree) return;
  const values = (status.values ?? []).map(String);
  const named = row.members
    .filter(({ slot }) => slot.isOptional)
    .flatMap((member) => (member.timeScale ? stageOfTime(member, row) : detailStageOf(member, row)) ?? []);
  const missing = [...new Set(named)].filter(
    (stage) => ['step', 'ending'].includes(stage.kind) && statesReaching(stage, values).length === 0,
  );
  const isListed = status.slot.field.json.members.has('doc') || status.slot.field.json.members.has('default');
  if (missing.length === 0 || !status.isText || isListed || topicOf(status, row)) return;
  const isUpper = values[0] === values[0].toUpperCase();
  const { weights } = status.annotations;
  const options = [...values, ...missing.map(({ name }) => (isUpper ? name.toUpperCase() : name))];
  const share = Array.isArray(weights) && Math.ceil(sum(weights) / 10);
  status.set({ options, ...(share && { weights: [...weights, ...missing.map(() => share)] }) });
}

function follow(status: Member, stages: readonly Stage[], progress: Progress): void {
  const values = status.values ?? [];
  for (const stage of stages) {
    const states = statesReaching(stage, values);
    const isUnnamedEnd = stage.name === 'ended' && !values.some((value) => stageOfState(value) === stage);
    const finals = isUnnamedEnd ? statesReaching(stageCalled('completed'), values) : [];
    const reaching = values.filter((value) => states.includes(value) || finals.includes(value));
    if (reaching.length > 0) progress.set(stage, { member: status, test: { in: reaching } });
  }
  status.keepPresent();
}

/** So that an order that is delivered is not waiting to be paid for. */
function agreeWith(main: Member, other: Member, topic: Stage): void {
  const [states, values] = [main.values ?? [], other.values ?? []];
  const [reached, own] = [statesReaching(topic, states), statesReaching(topic, values)];
  if (!other.isFree || reached.length === 0 || own.length === 0 || !main.nameFrom(other)) return;
  const steps = own.filter((value) => stageOfState(value)?.kind === 'step');
  const waiting = values.filter((value) => !own.includes(value) && stageOfState(value)?.kind !== 'ending');
  const outcomeOf = (state: unknown): unknown => {
    const stage = stageOfState(state);
    const same = stage && values.find((value) => stageOfState(value) === stage);
    if (same && own.includes(same) === reached.includes(state)) return same;
    if (reached.includes(state))
      return (
        steps.findLast((value) => statesReaching(stageOfState(value) as Stage, states).includes(state)) ?? steps[0]
      );
    return stage?.kind === 'ending'
      ? values.find((value) => !own.includes(value) && !waiting.includes(value))
      : undefined;
  };
  const outcomes = [...new Set(states.map(outcomeOf))].filter((outcome) => outcome !== undefined);
  const rules = outcomes.map((outcome) =>
    ruleOf({ member: main, test: { in: states.filter((state) => outcomeOf(state) === outcome) } }, other, outcome),
  );
  const rest = waiting.length > 0 ? waiting : values;
  other.set({ options: rest, rules });
  other.plan.values = values;
}

function followHttpStatus({ members }: Row, progress: Progress): void {
  const isHttp = (member: Member): boolean =>
    HTTP_STATUS.test(member.key) &&
    member.isNumber &&
    (member.values?.includes(200) ?? boundsOf(member.annotations.range).min === 200);
  const member = members.find(isHttp);
  if (!member || progress.has(stageCalled('failed'))) return;
  progress.set(stageCalled('failed'), { member, test: { gte: 400 } });
  progress.set(stageCalled('completed'), { member, test: { lt: 400 } });
  member.keepPresent();
}
