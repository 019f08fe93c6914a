import { buildAutomaton, type Frontier } from './automaton.ts';
import type { Pattern } from './pattern.ts';

/** Whether the pattern matches all of some valid UTF-8. */
export type Recognise = (bytes: Uint8Array, start: number, end: number) => boolean;

/** Every place that a match can have reached. */
interface State extends Frontier {
  readonly afterAscii: (State | undefined)[];
}

/** Some patterns have more states than any memory holds. Past this, those that are known are let go. */
const MOST_STATES = 2000;

/**
 * Takes one step for each character and never goes back, so its time does not depend on how the pattern is written.
 * Undefined for a pattern with look-arounds, back-references or inner anchors, or with too many counted repeats.
 */
export function recogniserOf({ root, needsTest }: Pattern): Recognise | undefined {
  const automaton = needsTest ? undefined : buildAutomaton(root, Number.POSITIVE_INFINITY);
  if (!automaton) return undefined;
  const { positions } = automaton;
  const known = new Map<string, State>();
  const first: State = { ...automaton.first, afterAscii: [] };

  function after(state: State, code: number): State {
    const steps = state.positions.filter((i) => positions[i].accepts.has(code)).map((i) => positions[i].next);
    const reached = [...new Set(steps.flatMap((next) => next.positions))].sort((a, b) => a - b);
    const canEnd = steps.some((next) => next.canEnd);
    const name = `${canEnd} ${reached}`;
    if (known.size >= MOST_STATES) {
      known.clear();
      first.afterAscii.length = 0;
    }
    const next = known.get(name) ?? { positions: reached, canEnd, afterAscii: [] };
    known.set(name, next);
    if (code < 0x80) state.afterAscii[code] = next;
    return next;
  }

  return (bytes, start, end) => {
    let state = first;
    for (let at = start; at < end; ) {
      const lead = bytes[at++];
      if (lead < 0x80) {
        state = state.afterAscii[lead] ?? after(state, lead);
        continue;
      }
      const more = Math.clz32(~lead << 24) - 1;
      let code = lead & (0x3f >> more);
      for (let i = 0; i < more; i++) code = (code << 6) | (bytes[at++] & 0x3f);
      state = after(state, code);
    }
    return state.canEnd;
  };
}
