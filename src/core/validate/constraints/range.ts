import { type Range, range } from '../../annotations/numbers/range.ts';
import { textOfScalar } from '../../annotations/related/field-path.ts';
import { type Interval, isTime, type Scale } from '../../avro/logical/scale.ts';
import { compare, fromExact, fromUnits } from '../../base/numbers/arithmetic.ts';
import { floorDivide, narrow, parseExact } from '../../base/numbers/exact.ts';
import { get, type Json } from '../../base/text/json.ts';
import { shown } from '../../base/text/wording.ts';
import { type Constraint, checkedValue, leaveOut, type Subject, type Test } from './constraint.ts';

/** What to say of a value past each bound. A bound that is not written is only where drawing stops, and has none. */
interface Complaints {
  readonly low?: string;
  readonly high?: string;
}

const FROM_NOW = /^\s*(now|today|[-+][\d.]+ ?[a-z]+)\s*$/i;

export function rangeConstraint(subject: Subject): Constraint | undefined {
  const { use, isNowKnown } = subject;
  const { isInclusive = false, member } = use;
  const within = checkedValue(range, subject);
  const scale = within.kind === 'steps' ? within.scale : undefined;
  if (scale?.distinctSteps !== undefined)
    return leaveOut(subject, 'is not checked, since the way that this time is stored leaves out part of it');

  let min = get(member.value, 'min') ?? get(member.value, 'start');
  const max = get(member.value, 'max') ?? get(member.value, 'end');
  // Data only gets older, so it stays before an end that moves with the clock, but not after such a start.
  if (min && isFromNow(min) && !isNowKnown) {
    leaveOut(subject, 'is checked without its start, which', true);
    min = undefined;
  }
  const named = (json: Json, end: keyof Interval): string =>
    within.kind === 'steps' && isFromNow(json) ? within.scale.show(within.interval[end]) : shown(json);
  const [below, above] = isTime(scale) ? ['before', 'after'] : ['below', 'above'];
  const complaints = {
    low: min && `is ${below} ${named(min, 'min')}`,
    high: max && (isInclusive ? `is ${above} ${named(max, 'max')}` : `is not ${below} ${named(max, 'max')}`),
  };
  if (within.kind !== 'steps') return { test: realTest(within, isInclusive, complaints) };
  const text = within.scale.withPlaces && !isTime(scale) && textOfScalar(subject.node.type);
  return { test: text ? exactTest(within, text, isInclusive, complaints) : stepsTest(within, complaints) };
}

function isFromNow(json: Json): boolean {
  return json.kind === 'string' && FROM_NOW.test(json.value);
}

function realTest(
  { kind, min, max }: Exclude<Range, StepRange>,
  isInclusive: boolean,
  { low, high }: Complaints,
): Test {
  // A float that is written as 0.7 is a little less than that.
  const lowest = kind === 'float' ? Math.min(min, Math.fround(min)) : min;
  const atMax = kind === 'float' && isInclusive ? Math.fround(max) : Number.NaN;
  return (value) => {
    const number = kind === 'float' ? value.float() : value.double();
    if (Number.isNaN(number)) return 'is within no range';
    return number < lowest ? low : number < max || number === atMax ? undefined : high;
  };
}

type StepRange = Range & { kind: 'steps' };

function stepsTest({ scale, interval }: StepRange, { low, high }: Complaints): Test {
  const [min, max] = [storedAs(interval.min, scale), interval.max].map(narrow);
  return (value) => {
    const steps = scale.read(value);
    return steps === undefined ? undefined : steps < min ? low : steps >= max ? high : undefined;
  };
}

/** A time is stored as the start of its month, or of its second, if that is all that the type tells. */
function storedAs(steps: bigint, { period, grain = 1n }: Scale): bigint {
  return period ? BigInt(period.firstDay(period.containing(Number(steps)))) : floorDivide(steps, grain) * grain;
}

/** For numbers that each say for themselves how many places they have. */
function exactTest(
  { scale, interval }: StepRange,
  textOf: (value: Parameters<Test>[0]) => string,
  isInclusive: boolean,
  { low, high }: Complaints,
): Test {
  const min = fromUnits(narrow(interval.min), scale.places);
  const max = fromUnits(narrow(isInclusive ? interval.max - 1n : interval.max), scale.places);
  return (value) => {
    const exact = parseExact(textOf(value));
    if (!exact) return undefined;
    const number = fromExact(exact);
    return compare(number, min) < 0 ? low : compare(number, max) >= Number(isInclusive) ? high : undefined;
  };
}
