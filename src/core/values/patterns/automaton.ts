import type { CharSet } from './char-set.ts';
import { type Node, OPEN_REPEATS } from './pattern.ts';

/** A place in a pattern where one character is written. */
export interface Position {
  readonly draws: CharSet;
  readonly accepts: CharSet;
  readonly next: Frontier;
}

/** What may come next: indexes of positions, or the end of the match. */
export interface Frontier {
  readonly positions: readonly number[];
  readonly canEnd: boolean;
}

export interface Automaton {
  readonly first: Frontier;
  readonly positions: readonly Position[];
}

/** A fork leads to others with no character written; a step writes one. */
type State = { readonly to: State[] } | { readonly position: number };

const BUDGET = 300_000;

class TooLarge {}

/**
 * Unrolls a pattern into positions, or returns undefined if it has too many.
 * `longest` is the longest match wanted. If there is none, open repeats stop where they do in free writing.
 */
export function buildAutomaton(root: Node, longest?: number): Automaton | undefined {
  const end: State = { to: [] };
  const steps: { draws: CharSet; accepts: CharSet; after: State }[] = [];
  let budget = BUDGET;
  const spend = (): void => {
    if (--budget < 0) throw new TooLarge();
  };

  function build(node: Node, after: State): State {
    spend();
    switch (node.kind) {
      case 'character':
        return { position: steps.push({ draws: node.draws, accepts: node.accepts, after }) - 1 };
      case 'sequence':
        return node.parts.reduceRight((rest, part) => build(part, rest), after);
      case 'either':
        return { to: node.parts.map((part) => build(part, after)) };
      case 'capture':
        return build(node.body, after);
      case 'repeat': {
        let rest = after;
        if (longest !== undefined && node.max >= longest) {
          const loop = { to: [after] };
          loop.to.push(build(node.body, loop));
          rest = loop;
        } else {
          const optional = node.max === Number.POSITIVE_INFINITY ? OPEN_REPEATS : node.max - node.min;
          for (let i = 0; i < optional; i++) rest = { to: [after, build(node.body, rest)] };
        }
        for (let i = 0; i < node.min; i++) rest = build(node.body, rest);
        return rest;
      }
      default:
        return after;
    }
  }

  function frontierOf(start: State): Frontier {
    const reached = new Set([start]);
    const positions: number[] = [];
    for (const state of reached) {
      spend();
      if ('position' in state) positions.push(state.position);
      else for (const next of state.to) reached.add(next);
    }
    return { positions, canEnd: reached.has(end) };
  }

  try {
    const first = frontierOf(build(root, end));
    return { first, positions: steps.map(({ after, ...sets }) => ({ ...sets, next: frontierOf(after) })) };
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}
