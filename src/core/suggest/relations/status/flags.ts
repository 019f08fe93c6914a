import { wordsOf } from '../../../base/text/names.ts';
import { expressionOf, literalOf, ruleOf } from '../condition.ts';
import type { Condition, Member } from '../member.ts';
import { endingPattern, without, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { rankOf, type Stage, stageCalled, stageIn } from '../stages.ts';
import { barTo, type Progress } from './progress.ts';

// Flags agree with the status, or where there is none, stand in for it.

const ANSWERS: readonly (readonly unknown[])[] = [
  [1, 0],
  ['Y', 'N'],
  ['true', 'false'],
  ['yes', 'no'],
];
export const FLAG_WORDS = wordsPattern('is has was been flag indicator');
const KIND = endingPattern('level severity priority type tier plan role');

/** Where a flag says that its stage is not reached, these are. */
const RIVALS: Readonly<Record<string, string[]>> = {
  completed: ['failed', 'rejected'],
  confirmed: ['failed', 'rejected'],
  failed: ['completed'],
};

export function relateFlags(row: Row, statuses: readonly Member[], progress: Progress): void {
  const flags = row.members
    .filter((member) => answersOf(member))
    .map((member) => {
      const key = without(row.keyOf(member), FLAG_WORDS);
      const found = stageIn(key, 'states');
      return { member, key, stage: found && isAboutRow(found.rest, row) ? found.stage : undefined };
    })
    .sort((a, b) => (a.stage ? rankOf(a.stage) : 0) - (b.stage ? rankOf(b.stage) : 0));
  const named = statesByName([...statuses, ...row.members.filter(({ key }) => KIND.test(key))]);
  for (const { member, key, stage } of flags) {
    const same = named.get(key);
    // To be paid is for good, but to be active is only for now.
    const isPassing = stage?.name === 'started';
    const known = stage && !isPassing ? (progress.get(stage) ?? same) : same;
    if (known?.member.nameFrom(member)) setFlag(member, expressionOf(known, member));
    else if (stage && stage.kind !== 'moment') leadWith(member, stage, key, progress);
  }
}

/** `is_active` says the same as the status `ACTIVE`, and `is_premium` as that tier. Of two fields with one value, the first counts. */
function statesByName(statuses: readonly Member[]): Map<string, Condition> {
  const states = statuses.flatMap((member) =>
    (member.values ?? []).map((value) => [wordsOf(String(value)), { member, test: { in: [value] } }] as const),
  );
  return new Map(states.toReversed());
}

/** Its yes and its no, if it is a flag. */
export function answersOf({ type, values = [] }: Member): readonly unknown[] | undefined {
  if (type.kind === 'boolean') return [true, false];
  return ANSWERS.find((answers) => values.length === 2 && answers.every((answer) => values.includes(answer)));
}

/** `test` is an expression that is never null. */
export function setFlag(flag: Member, test: string): void {
  const answers = answersOf(flag) ?? [];
  const [yes, no] = answers;
  if (!flag.isFree) return;
  flag.set({ expr: yes === true ? test : `${test} ? ${literalOf(yes)} : ${literalOf(no)}` });
  if (yes !== true) flag.plan.values = answers;
}

export function whenFlag(flag: Member, isSet: boolean): Condition {
  const [yes, no] = answersOf(flag) ?? [];
  return { member: flag, test: flag.type.kind === 'boolean' ? { equals: isSet } : { in: [isSet ? yes : no] } };
}

/** The other words of `is_order_paid` name the record itself, but those of `email_confirmed` name something else. */
function isAboutRow(rest: string, row: Row): boolean {
  return (
    rest === '' ||
    wordsPattern(rest).test(row.key) ||
    /^(order|payment|transaction|request|shipment|delivery)$/.test(rest)
  );
}

/** With no status to say so, the flag itself tells whether its stage is reached. */
function leadWith(flag: Member, stage: Stage, key: string, progress: Progress): void {
  const [, no] = answersOf(flag) ?? [];
  const when = (isSet: boolean): Condition => whenFlag(flag, isSet);
  flag.keepPresent();
  if (key === 'active') {
    for (const name of ['ended', 'terminated', 'deleted', 'cancelled', 'expired'])
      if (!progress.has(stageCalled(name))) progress.set(stageCalled(name), when(false));
    return;
  }
  const bar = barTo(stage, progress);
  if (bar?.member.nameFrom(flag)) flag.set({ ...flag.annotations, rules: [ruleOf(bar, flag, no)] });
  progress.set(stage, when(true));
  for (const rival of (RIVALS[stage.name] ?? []).map(stageCalled))
    if (!progress.has(rival)) progress.set(rival, when(false));
}
