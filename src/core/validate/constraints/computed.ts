import type { Supplier } from '../../annotations/machinery/rule-makers.ts';
import { nullProbability } from '../../annotations/structure/unions.ts';
import { Reader } from '../../avro/binary/reader.ts';
import { Sink } from '../../avro/binary/sink.ts';
import { isNotInformed } from '../../avro/schema/not-informed.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { ArgError } from '../../base/errors.ts';
import { shorten } from '../../base/text/wording.ts';
import { Random } from '../../values/random/random.ts';
import type { Write } from '../../values/value-source.ts';
import {
  branchAt,
  type Constraint,
  checkedValue,
  jsonReader,
  leaveOut,
  type Subject,
  type Test,
} from './constraint.ts';
import { sameValueTest } from './same-value.ts';

/** For `expr`, `ref` and `template`: the value is made again from the record's other fields, and compared. */
export function computedConstraint(subject: Subject): Constraint | undefined {
  const { node, use, walk, isNowKnown } = subject;
  const supplier = use.annotation as Supplier;
  const rule = supplier.rule(checkedValue(supplier, subject), node);
  if (rule?.kind !== 'derived' || !rule.inputs || rule.inputs.has('chance')) return undefined;
  if (rule.inputs.has('other rows')) return leaveOut(subject, 'is not checked, since it reads other rows');
  if (rule.inputs.has('now') && !isNowKnown) return leaveOut(subject, 'is not checked, since it', true);

  const test = equalTo(node.type, rule.compile(walk));
  const isNullByChance = (node.peek(nullProbability) ?? 0) > 0;
  const isLeftOut = (branch: AvroType): boolean => (branch.kind === 'null' ? isNullByChance : isNotInformed(branch));
  return {
    isDeep: true,
    reads: rule.reads,
    test: (value, end) => (isLeftOut(branchAt(node.type, value)) ? undefined : test(value, end)),
  };
}

/** The value must be what `write` gives, which draws nothing. */
export function equalTo(type: AvroType, write: Write): Test {
  const [out, expected, unused] = [new Sink(), new Reader(), new Random()];
  const isSame = sameValueTest(type);
  const jsonOf = jsonReader(type);
  return (value, end) => {
    out.length = 0;
    try {
      write(out, unused);
    } catch (error) {
      if (!(error instanceof ArgError)) throw error;
      return `cannot be checked: ${error.message.replace(/^.*?: (?=the expression)|\.$/g, '')}`;
    }
    if (hasBytes(value, end, out) || isSame(value, expected.moveTo(out.bytes, 0))) return undefined;
    return `should be ${shorten(jsonOf(expected.moveTo(out.bytes, 0)))}`;
  };
}

function hasBytes({ bytes, position }: Reader, end: number, wanted: Sink): boolean {
  if (end - position !== wanted.length) return false;
  for (let i = 0; i < wanted.length; i++) if (bytes[position + i] !== wanted.bytes[i]) return false;
  return true;
}
