import type { Condition, Member } from '../member.ts';
import { endingPattern, wholePattern, without, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { type Stage, stageCalled, stageIn } from '../stages.ts';
import { ENDING_NULL_SHARE, type Progress } from './progress.ts';

/** Fields that tell more of a stage, beside its time. With no stage, it is the one that the rest of the name has. */
const DETAILS: readonly (readonly [RegExp, string?])[] = [
  [endingPattern('tracking tracking_(number|code|id|url)'), 'shipped'],
  [endingPattern('errors? exception stack_?trace'), 'failed'],
  [
    endingPattern(
      'reasons? reason_code cause messages? codes? by by_[a-z_]+ notes? comments? details? description type',
    ),
  ],
  [wholePattern('(amount|total)_paid paid_amount payment_total'), 'paid'],
  [endingPattern('(?<=refund_|refunded_)amount amount_refunded'), 'refunded'],
];
const BARE_REASON = wholePattern('reason reason_code status_reason');
/** Where no state says the first, the second is what is meant. */
const ALIKE: Readonly<Record<string, string>> = { failed: 'rejected', rejected: 'failed' };
/** Every such record tells of a failure, whatever its own status is. */
const FAILURE = wordsPattern('dead_letter dlq error failure');

export function detailStageOf(member: Member, row: Row): Stage | undefined {
  const key = row.keyOf(member);
  const [words, name] = DETAILS.find(([pattern]) => pattern.test(key)) ?? [];
  if (!words || member.timeScale || member.type.kind === 'boolean') return undefined;
  if (name) return stageCalled(name);
  const rest = without(key, words);
  const stage = stageIn(rest, 'words')?.stage;
  // A payment has a type before it is paid, but no one has approved it before it is approved.
  return stage?.kind === 'ending' || (stage?.kind === 'step' && stage.states.test(rest) && /_by/.test(key))
    ? stage
    : undefined;
}

/** Reasons, errors and tracking numbers are there only once their stage is reached. */
export function relateDetails(row: Row, progress: Progress): void {
  for (const member of row.members) {
    const stage = detailStageOf(member, row);
    const condition = stage
      ? (progress.get(stage) ?? progress.get(stageCalled(ALIKE[stage.name])))
      : BARE_REASON.test(member.key) && member.slot.isOptional
        ? anyEnding(progress)
        : undefined;
    if (stage?.name === 'failed' && FAILURE.test(row.key)) {
      member.keepPresent();
      continue;
    }
    // A parcel may have its number before it leaves, so there is no need to leave one empty.
    if (stage?.name === 'shipped' && !member.slot.isOptional) continue;
    if (condition && condition.member !== member) member.keepTo(condition);
    else if (stage && member.mayBeNull && member.slot.limits) {
      // The first of an error's code and message leads the other.
      if (stage.kind === 'ending') member.plan.nullShare = ENDING_NULL_SHARE;
      progress.set(stage, { member, test: { is_null: false } });
    }
  }
}

function anyEnding(progress: Progress): Condition | undefined {
  const endings = [...progress].filter(([{ kind }]) => kind === 'ending').map(([, condition]) => condition);
  const [first] = endings;
  if (!first || !('in' in first.test)) return first;
  const states = endings.flatMap(({ member, test }) => (member === first.member && 'in' in test ? test.in : []));
  return { member: first.member, test: { in: states } };
}
