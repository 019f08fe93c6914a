import { type FieldRead, hiddenFieldsOf, type RecordRule, type Rule } from '../annotations/machinery/rule.ts';
import { encoded } from '../avro/binary/sink.ts';
import { writeSmallestValue } from '../avro/smallest-value.ts';
import { once } from '../base/lazy.ts';
import { type Key, keyOf } from '../values/random/hash.ts';
import type { Random } from '../values/random/random.ts';
import type { Write } from '../values/value-source.ts';
import { type CounterPlan, countersIn, hasValueDependentCounters } from './counters.ts';
import type { Aside, Frame, FrameStack } from './frame.ts';
import type { Run } from './run.ts';

type CompileRule = (rule: Rule, only?: readonly string[]) => Write;
/** Where a field is in the random source, if it draws from it. */
type FieldKey = Key | undefined;

/** Writes a record whole, or just as much of it as another field wants to read. */
export class RecordWriter {
  readonly whole: Write;
  private readonly keys: FieldKey[];
  private readonly fields: Write[] = [];
  private readonly hidden: { readonly key: Key; readonly write: Write }[] = [];
  private readonly frames: FrameStack;
  private readonly ordinals = once(() => [...countersIn(this.rule)].map((counter) => this.run.ordinalOf(counter)));
  private readonly asideWriters = new Map<FieldRead, Write>();

  constructor(
    private readonly rule: RecordRule,
    private readonly run: Run,
    private readonly plan: CounterPlan,
    private readonly compile: CompileRule,
  ) {
    this.keys = rule.fields.map(({ name, rule }) => (drawsNothing(rule) ? undefined : keyOf(name)));
    this.frames = run.framesOf(rule);
    this.whole =
      rule.isRead || hiddenFieldsOf(rule).length > 0
        ? this.inFrame(this.fields, true)
        : inTurnAt(this.keys, this.fields);
  }

  /** Apart from the constructor, since the fields may contain this record. */
  compileFields(): void {
    for (const { name, rule } of hiddenFieldsOf(this.rule))
      this.hidden.push({ key: keyOf(name), write: this.compile(rule) });
    for (const { rule } of this.rule.fields) this.fields.push(this.compile(rule));
  }

  /** The other fields hold filler, so that the one on the path is read as it is in a whole record. */
  only([name, ...inner]: readonly string[]): Write {
    const writes = this.rule.fields.map((field): Write => {
      if (field.name === name) return this.compile(field.rule, inner);
      const filler = encoded((out) => writeSmallestValue(out, field.type));
      const passOver = this.passingOver(field.rule);
      return (out, random) => {
        passOver(out, random);
        out.copy(filler, 0, filler.length);
      };
    });
    return this.inFrame(writes, false);
  }

  /** Unless it `isWhole`, what is written is partly filler, and so is never read back. */
  private inFrame(fields: readonly Write[], isWhole: boolean): Write {
    const { frames, run } = this;
    const ordinals = this.ordinals();
    const { highs, lows, draws } = unpacked(this.keys);
    return (out, random) => {
      const frame = frames.push();
      const { high, low } = random;
      const { starts } = frame;
      frame.out = out;
      frame.place[0] = high;
      frame.place[1] = low;
      frame.depth = run.depth;
      frame.index = run.index;
      frame.makeAside = this.makeAside;
      try {
        if (this.hidden.length > 0) this.writeHidden(frame, random);
        for (let i = 0; i < ordinals.length; i++) frame.ordinals[i] = ordinals[i].next;
        for (let i = 0; i < fields.length; i++) {
          starts[i] = out.length;
          if (draws[i]) random.moveTo(high, low, highs[i], lows[i]);
          fields[i](out, random);
          if (isWhole) frame.written = i + 1;
        }
      } finally {
        frames.pop();
      }
    };
  }

  private writeHidden({ hidden: out, hiddenStarts, place }: Frame, random: Random): void {
    out.length = 0;
    for (let i = 0; i < this.hidden.length; i++) {
      const { key, write } = this.hidden[i];
      hiddenStarts[i] = out.length;
      random.moveTo(place[0], place[1], key.high, key.low);
      write(out, random);
    }
  }

  /** From the counters as they stood at the record's start, so the value is the one that the field has in its turn. */
  private readonly makeAside = (frame: Frame, read: FieldRead, { out, random }: Aside): void => {
    const write = this.asideWriters.get(read) ?? this.asideWriter(read);
    const ordinals = this.ordinals();
    const before = ordinals.map(({ next }) => next);
    for (let i = 0; i < ordinals.length; i++) ordinals[i].next = frame.ordinals[i];
    out.length = out.recordStart = 0;
    random.returnTo(frame.place[0], frame.place[1]);
    write(out, random);
    for (let i = 0; i < ordinals.length; i++) ordinals[i].next = before[i];
  };

  private asideWriter(read: FieldRead): Write {
    const { fields } = this.rule;
    const { rule } = fields[read.index];
    const counters = [...countersIn(rule)];
    const sharing = [...fields.keys()].filter(
      (i) => i < read.index && counters.some((counter) => countersIn(fields[i].rule).has(counter)),
    );
    const write = inTurnAt(
      [...sharing, read.index].map((i) => this.keys[i]),
      [...sharing.map((i) => this.passingOver(fields[i].rule)), this.compile(rule, read.inner)],
    );
    this.asideWriters.set(read, write);
    return write;
  }

  /** Moves the counters on as the field would, and writes nothing. */
  private passingOver(rule: Rule): Write {
    if (!hasValueDependentCounters(rule)) {
      const advance = this.plan.of(rule);
      return (_, random) => advance(random);
    }
    const write = this.compile(rule);
    return (out, random) => {
      const start = out.length;
      write(out, random);
      out.length = start;
    };
  }
}

function drawsNothing(rule: Rule): boolean {
  return rule.kind === 'count' || (rule.kind === 'derived' && rule.inputs?.has('chance') === false);
}

function unpacked(keys: readonly FieldKey[]): Record<'highs' | 'lows' | 'draws', Int32Array> {
  return {
    highs: Int32Array.from(keys, (key) => key?.high ?? 0),
    lows: Int32Array.from(keys, (key) => key?.low ?? 0),
    draws: Int32Array.from(keys, (key) => Number(key !== undefined)),
  };
}

/** Writes each field from its own place in the random source. */
function inTurnAt(keys: readonly FieldKey[], fields: readonly Write[]): Write {
  const { highs, lows, draws } = unpacked(keys);
  return (out, random) => {
    const { high, low } = random;
    for (let i = 0; i < fields.length; i++) {
      if (draws[i]) random.moveTo(high, low, highs[i], lows[i]);
      fields[i](out, random);
    }
  };
}
