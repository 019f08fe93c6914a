import { literalFor, outcomeAmong, setCases } from '../cases.ts';
import type { Member } from '../member.ts';
import { wordsPattern } from '../patterns.ts';
import { stageOfState } from './states.ts';

export const PREVIOUS = wordsPattern('previous old prior from');

/** A status does not run backwards: the one before it is the last step before it in its list. */
export function keepBefore(previous: Member, status: Member): void {
  const states = status.values ?? [];
  const canHold = (state: unknown): boolean =>
    previous.isOpen ? literalFor(String(state), previous) !== undefined : Boolean(previous.values?.includes(state));
  const steps = states.filter((state) => stageOfState(state)?.kind !== 'ending' && canHold(state));
  const before = (state: unknown): unknown => {
    const index = steps.indexOf(state);
    if (index !== 0) return steps[Math.max(0, index - 1)];
    return previous.slot.isOptional ? null : (steps[1] ?? state);
  };
  if (steps.length > 0) setCases(previous, status, (state) => outcomeAmong([before(state)]));
}
