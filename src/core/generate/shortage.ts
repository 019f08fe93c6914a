import type { Counter } from '../annotations/rule.ts';
import { ArgError } from '../errors.ts';
import { diagnostic } from '../text/diagnostics.ts';
import { plural } from '../text/wording.ts';

/** A `unique` field has run out of values. */
export class Shortage extends ArgError {
  constructor(
    readonly counter: Counter,
    readonly valueCount: number,
    /** Otherwise the count is only as many as could be found. */
    readonly isCounted: boolean,
    /** How many whole records there are, where that is known. */
    readonly recordCount?: number,
  ) {
    const values = isCounted
      ? `has only ${plural(valueCount, 'value')}`
      : `only ${plural(valueCount, 'value')} could be found for it`;
    const records = recordCount === undefined ? '' : `, enough for ${plural(recordCount, 'record')}`;
    const message = `${counter.label} is unique and ${values}${records}. Ask for fewer records, or allow more values.`;
    super(message, [diagnostic('error', 'out-of-values', counter.at, message)]);
  }

  at(recordCount: number): Shortage {
    return new Shortage(this.counter, this.valueCount, this.isCounted, recordCount);
  }
}
