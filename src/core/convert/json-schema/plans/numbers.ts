import { INT_LIMITS, type Interval, LONG_LIMITS } from '../../../avro/logical/scale.ts';
import {
  ceiling,
  compare,
  divide,
  floor,
  isOne,
  multiply,
  type Numeric,
  Ratio,
  remainder,
  signOf,
  toDouble,
} from '../../../base/numbers/arithmetic.ts';
import { greatestCommonDivisor, narrow } from '../../../base/numbers/exact.ts';
import { get, getString } from '../../../base/text/json.ts';
import { type Bound, boundsOf, isOnlyInteger, numberOf } from '../keywords.ts';
import type { Plan, Planner, Schemas } from '../shape.ts';

/** How many multiples of a `multipleOf` are drawn from. Each is tried beforehand. */
const MOST_MULTIPLES = 1000n;
const MOST_LISTED = 50;

export const planNumber: Planner = (schemas) => {
  const [low, high] = [tightest(schemas, 'minimum'), tightest(schemas, 'maximum')];
  const isWhole = schemas.some(isOnlyInteger);
  const divisors = schemas
    .flatMap((schema) => numberOf(get(schema, 'multipleOf')) ?? [])
    .filter((step) => signOf(step) > 0) as Ratio[];
  const step = [...divisors, ...(isWhole ? [new Ratio(1)] : [])].reduce<Ratio | undefined>(commonMultiple, undefined);
  const formats = schemas.map((schema) => getString(schema, 'format'));
  if (!step) return planReal(formats.includes('float') ? 'float' : 'double', low, high);
  return isOne(step) && divisors.every(isOne)
    ? planWhole(formats, low, high)
    : planMultiples(step, divisors, low, high);
};

function tightest(schemas: Schemas, side: 'minimum' | 'maximum'): Bound | undefined {
  const sign = side === 'minimum' ? 1 : -1;
  const bounds = schemas.flatMap((schema) => boundsOf(schema, side));
  return bounds.sort((a, b) => sign * compare(b.value, a.value) || Number(b.isExclusive) - Number(a.isExclusive)).at(0);
}

function commonMultiple(a: Ratio | undefined, b: Ratio): Ratio {
  const [p, q] = lowestTerms(a ?? b);
  const [r, s] = lowestTerms(b);
  return new Ratio(narrow((p * r) / greatestCommonDivisor(p, r)), narrow(greatestCommonDivisor(q, s)));
}

function lowestTerms({ top, bottom }: Ratio): [bigint, bigint] {
  const divisor = greatestCommonDivisor(BigInt(top), BigInt(bottom));
  return [BigInt(top) / divisor, BigInt(bottom) / divisor];
}

/** The numbers of the first step within the bounds, and of the first past them. */
function stepsWithin(step: Numeric, low?: Bound, high?: Bound): Partial<Interval> {
  const [from, to] = [low, high].map((bound) => bound && divide(bound.value, step));
  return {
    min: from === undefined ? undefined : low?.isExclusive ? BigInt(floor(from)) + 1n : BigInt(ceiling(from)),
    max: to === undefined ? undefined : high?.isExclusive ? BigInt(ceiling(to)) : BigInt(floor(to)) + 1n,
  };
}

function planWhole(formats: readonly (string | undefined)[], low?: Bound, high?: Bound): Plan | undefined {
  const { min = LONG_LIMITS.min, max = LONG_LIMITS.max } = stepsWithin(new Ratio(1), low, high);
  const isInt =
    formats.includes('int32') || (min >= INT_LIMITS.min && max <= INT_LIMITS.max && !formats.includes('int64'));
  const limits = isInt ? INT_LIMITS : LONG_LIMITS;
  if (min >= max || min >= limits.max || max <= limits.min) return undefined;
  const range = { min: min > limits.min ? min : undefined, max: max < limits.max ? max : undefined };
  const isBounded = range.min !== undefined || range.max !== undefined;
  return { form: 'scalar', type: isInt ? 'int' : 'long', annotations: isBounded ? { range } : undefined };
}

const LARGEST = { float: 3.4e38, double: Number.MAX_VALUE };

function planReal(wanted: 'float' | 'double', low?: Bound, high?: Bound): Plan | undefined {
  // A float's nearest decimal may lie outside a bound that the float itself is within.
  const type = [low, high].every((bound) => !bound || Math.fround(toDouble(bound.value)) === toDouble(bound.value))
    ? wanted
    : 'double';
  const [from = -LARGEST[type], to = LARGEST[type]] = [low, high].map((bound) => bound && toDouble(bound.value));
  if (from === to && Number.isFinite(from) && !low?.isExclusive && !high?.isExclusive)
    return { form: 'scalar', type, annotations: { options: [from] } };
  // A range has its start and not its end.
  const min = from <= -LARGEST[type] ? undefined : low?.isExclusive ? nextAfter(from) : from;
  const max = to >= LARGEST[type] ? undefined : high?.isExclusive ? to : nextAfter(to);
  if ((min ?? from) >= (max ?? to)) return undefined;
  return {
    form: 'scalar',
    type,
    annotations: min === undefined && max === undefined ? undefined : { range: { min, max } },
  };
}

function nextAfter(value: number): number {
  const double = Float64Array.of(value + 0);
  new BigInt64Array(double.buffer)[0] += value < 0 ? -1n : 1n;
  return double[0] + 0;
}

/** Most validators divide doubles, and find that 0.07 is no multiple of 0.01. So only those that pass that test are made. */
function planMultiples(step: Ratio, divisors: readonly Ratio[], low?: Bound, high?: Bound): Plan | undefined {
  const passes = (value: number): boolean =>
    Math.abs(value) < 2 ** 53 && divisors.every((divisor) => Number.isInteger(value / toDouble(divisor)));
  const type = step.bottom === 1 ? 'long' : 'double';
  for (const size of [step, withoutFifths(step)]) {
    const { first, values } = multiplesOf(size, low, high);
    if (values.length > MOST_LISTED && values.every(passes)) {
      const expr = `between(${first}, ${first + BigInt(values.length)}) * ${toDouble(size)
        .toFixed(20)
        .replace(/\.?0+$/, '')}`;
      return { form: 'scalar', type, annotations: { expr } };
    }
    if (values.length <= MOST_LISTED) break;
  }
  const options = multiplesOf(step, low, high).values.filter(passes);
  const apart = Math.ceil(options.length / MOST_LISTED);
  return options.length > 0
    ? { form: 'scalar', type, annotations: { options: options.filter((_, i) => i % apart === 0) } }
    : undefined;
}

/** The least multiple that a double holds exactly: 0.25 for 0.01. */
function withoutFifths(step: Ratio): Ratio {
  let size = step;
  while (signOf(remainder(new Ratio(lowestTerms(size)[1]), new Ratio(5))) === 0)
    size = multiply(size, new Ratio(5)) as Ratio;
  return size;
}

/** Those nearest to 0, and above it where there is room. */
function multiplesOf(step: Ratio, low?: Bound, high?: Bound): { first: bigint; values: number[] } {
  const { min, max } = stepsWithin(step, low, high);
  const wanted = max !== undefined && max < MOST_MULTIPLES ? max - MOST_MULTIPLES : 0n;
  const first = min !== undefined && min > wanted ? min : wanted;
  const count = Math.min(Number(MOST_MULTIPLES), max === undefined ? Number.POSITIVE_INFINITY : Number(max - first));
  return {
    first,
    values: Array.from({ length: count }, (_, i) => toDouble(multiply(step, new Ratio(narrow(first + BigInt(i)))))),
  };
}
