import type { Counter, Rule } from '../annotations/rule.ts';
import { leastSizes } from '../annotations/sizes.ts';
import { once } from '../lazy.ts';

/** How many values a counter has given. */
export interface Ordinal {
  next: number;
}

/** All that changes while records are written. */
export class Run {
  /** How many recursive unions, arrays and maps are open. */
  depth = 0;
  private readonly ordinals = new Map<Counter, Ordinal>();
  readonly sizes: () => Map<Rule, number>;

  constructor(root: Rule) {
    this.sizes = once(() => leastSizes(root));
  }

  ordinalOf(counter: Counter): Ordinal {
    const ordinal = this.ordinals.get(counter) ?? { next: 0 };
    this.ordinals.set(counter, ordinal);
    return ordinal;
  }
}
