import type { TypeOutline } from '../annotations/machinery/outline.ts';
import { Checks } from './checks.ts';
import type { Surroundings } from './constraints/constraint.ts';
import type { Finding } from './fault.ts';
import type { DataRecord } from './input/data-record.ts';
import type { Check } from './value-check.ts';
import { Walk, withoutConsequences } from './walk.ts';

/** The most ways to read one record's unions that are tried. */
const MOST_READINGS = 32;

/** A record once it is checked. Its bytes are good until the next. */
export interface CheckedRecord {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
  readonly line?: number;
  readonly findings: readonly Finding[];
}

/** Holds records of one type to their schema, one after another. */
export class RecordChecker {
  private readonly walk = new Walk();
  private readonly checkValue: Check;

  constructor(outline: TypeOutline, shared: Omit<Surroundings, 'walk' | 'seen'>) {
    this.checkValue = new Checks({ ...shared, walk: this.walk, seen: new Map() }).of(outline);
  }

  /** `rowOf` gives its number among the rows of its table, which is what `row()` means. */
  check(record: DataRecord, index: number, rowOf: (record: DataRecord) => number): CheckedRecord {
    this.walk.record = index;
    let best = this.checkReading(record, rowOf);
    for (
      let tries = 1, reading = record, { findings } = best;
      findings.length > 0 && reading.reread && tries < MOST_READINGS;
      tries++
    ) {
      const kept = { ...best, bytes: best.bytes.slice(0, best.end) };
      const other = reading.reread(findings);
      if (!other) break;
      const checked = this.checkReading(other, rowOf);
      best = weightOf(checked) < weightOf(kept) ? checked : kept;
      [reading, findings] = [other, checked.findings];
    }
    return best;
  }

  private checkReading(record: DataRecord, rowOf: (record: DataRecord) => number): CheckedRecord {
    const { walk } = this;
    const { value, line } = record;
    const { bytes, position: start } = value;
    walk.rowNumber = rowOf(record);
    walk.begin(bytes, record.fillers);
    this.checkValue(value);
    const findings = record.findings.length > 0 ? [...record.findings, ...walk.findings] : walk.findings;
    return { bytes, start, end: value.position, line, findings: withoutConsequences(findings, record.fillers) };
  }
}

/** A value that is of a branch's type and breaks its constraint is more likely that branch than one that it cannot be. */
function weightOf({ findings }: CheckedRecord): number {
  return findings.reduce((sum, { isUnread }) => sum + (isUnread ? 1.01 : 1), 0);
}
