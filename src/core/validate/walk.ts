import type { FieldRead, RecordRule, RunContext } from '../annotations/machinery/rule.ts';
import { Reader } from '../avro/binary/reader.ts';
import { valueSkipper } from '../avro/decode.ts';
import { type Finding, overlaps, type Path, Trail } from './fault.ts';
import type { Holder } from './value-set.ts';

/** Bytes that only stand in for a value that could not be read. */
export interface Filler {
  readonly path: Path;
  readonly start: number;
  readonly end: number;
}

/** A record whose fields others look at, while it is checked. */
export interface OpenRecord {
  /** Of the trail, at the record. */
  readonly depth: number;
  /** Where its fields start, as far as that is known yet. */
  readonly starts: number[];
}

/** All that changes while one record is checked. To computed values, it stands in for the run that would make them. */
export class Walk implements RunContext, Holder {
  readonly trail = new Trail();
  findings: Finding[] = [];
  bytes: Uint8Array = new Uint8Array(0);
  fillers: readonly Filler[] = [];
  /** Its number in the data. */
  record = 0;
  /** Its number among the rows of its table. */
  rowNumber = 0;
  /** New for each reading of a record, of which text may allow several. */
  stamp = 0;
  itemIndex = 0;
  private readonly openRecords = new Map<RecordRule, OpenRecord[]>();

  begin(bytes: Uint8Array, fillers: readonly Filler[]): void {
    this.bytes = bytes;
    this.fillers = fillers;
    this.stamp = (this.stamp % 0x7fffffff) + 1;
    this.trail.depth = 0;
    if (this.findings.length > 0) this.findings = [];
  }

  /** The innermost is last. */
  openRecordsOf(rule: RecordRule): OpenRecord[] {
    const open = this.openRecords.get(rule) ?? [];
    this.openRecords.set(rule, open);
    return open;
  }

  /** Notes that the findings from `first` on were judged by these fields. */
  blame(first: number, reads: readonly FieldRead[]): void {
    const paths = reads.map(({ record, index, inner }): Path => {
      const { depth } = this.openRecordsOf(record).at(-1) as OpenRecord;
      return [...this.trail.path(depth), record.fields[index].name, ...inner.filter(Boolean)];
    });
    for (const finding of this.findings.slice(first)) finding.inputs = [...(finding.inputs ?? []), ...paths];
  }

  open({ record, index }: FieldRead): () => Reader {
    const open = this.openRecordsOf(record);
    const skips = record.fields.slice(0, index).map(({ type }) => valueSkipper(type));
    const reader = new Reader();
    return () => {
      const { starts } = open[open.length - 1];
      while (starts.length <= index) {
        const last = starts.length - 1;
        skips[last](reader.moveTo(this.bytes, starts[last]));
        starts.push(reader.position);
      }
      return reader.moveTo(this.bytes, starts[index]);
    };
  }

  openValid(read: FieldRead): () => Reader {
    return this.open(read);
  }

  row(): number {
    return this.rowNumber;
  }

  index(): number {
    return this.itemIndex;
  }

  openHidden(): never {
    throw new Error('Data has no hidden fields');
  }

  visitsOf(): never {
    return this.openHidden();
  }
}

/** Each finding is compared with every other. */
const MOST_COMPARED = 2000;

/** A wrong price makes the line's total wrong, and that the order's. Only the price is worth reporting. */
export function withoutConsequences(findings: readonly Finding[], fillers: readonly Filler[]): readonly Finding[] {
  if (findings.length === 0 || findings.length > MOST_COMPARED) return findings;
  const reads = ({ inputs = [] }: Finding, others: readonly { path: Path }[]): boolean =>
    inputs.some((input) => others.some(({ path }) => overlaps(path, input)));
  const sound = findings.filter((finding) => !reads(finding, fillers));
  const causes = sound.filter(
    (finding) =>
      !reads(
        finding,
        sound.filter((other) => other !== finding),
      ),
  );
  return causes.length > 0 ? causes : sound;
}
