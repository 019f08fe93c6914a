import { reject } from '../../base/text/diagnostics.ts';
import type { Span } from '../../base/text/source.ts';
import { withCommas } from '../../base/text/wording.ts';

/** A few lines of generic types can stand for any amount of work, so each kind of it has an end. */
export const MOST = {
  'levels of types or constants': 100,
  'members of a union or a list': 10_000,
  'characters of a text': 100_000,
  'characters of a file': 5_000_000,
  'casts inside each other': 12,
  records: 2000,
  files: 1000,
  steps: 1_000_000,
} as const;

export function checkLimit(what: keyof typeof MOST, count: number, at: Span): void {
  if (count > MOST[what]) reject(at, `Reading this goes past the limit of ${withCommas(MOST[what])} ${what}.`);
}

/** Counts the work that one import does. */
export class Budget {
  private steps = 0;
  private depth = 0;

  spend(steps: number, at: Span): void {
    this.steps += steps;
    checkLimit('steps', this.steps, at);
  }

  nested<T>(at: Span, work: () => T): T {
    this.spend(1, at);
    checkLimit('levels of types or constants', this.depth + 1, at);
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}
