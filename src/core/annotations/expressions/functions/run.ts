import { isTime } from '../../../avro/logical/scale.ts';
import { ceiling, compare, divide, multiply, type Numeric, Ratio, toDouble } from '../../../base/numbers/arithmetic.ts';
import { narrow, type Whole } from '../../../base/numbers/exact.ts';
import { reject } from '../../../base/text/diagnostics.ts';
import type { Random } from '../../../values/random/random.ts';
import { annotated } from '../../machinery/annotation.ts';
import { describeTerm, FRACTION, isMeasured, type TermType, WHOLE } from '../term.ts';
import { commonTypeOf } from '../type-checks.ts';
import { MILLIS_PER_DAY, stepOf } from '../units.ts';
import { type Call, computing, type ExpressionFunction, TIMESTAMP_TYPE } from './function.ts';

// Functions of the run itself: its seed, and how far it has come.

export const between: ExpressionFunction = {
  name: 'between',
  parameters: ['a', 'b'],
  doc: 'A seeded draw of a number, a time or a duration from `a` up to, but never, `b`; or `a`, if they are equal. Between two whole numbers it is whole, unless it is the whole value of a field that holds fractions: write `0.0` for a fraction elsewhere.',
  example: computing(TIMESTAMP_TYPE, "between(created, created + duration('3d'))"),
  term(operands, call) {
    const { at, inputs } = call;
    inputs.add('chance');
    const common = commonTypeOf(operands);
    if (!isMeasured(common)) reject(at, `between needs numbers, times or durations, not ${describeTerm(common)}.`);
    const { type, step } = stepsBetween(common, call);
    const [from, to] = operands;
    return {
      type,
      at,
      evaluate(evaluation) {
        const low = from.evaluate(evaluation) as Numeric | null;
        const high = to.evaluate(evaluation) as Numeric | null;
        if (low === null || high === null) return null;
        if (compare(low, high) > 0) reject(at, 'has a between(a, b) whose a is past its b. Use max(a, b) for b');
        return step ? drawStep(low, high, step, evaluation.random) : drawReal(low, high, evaluation.random);
      },
    };
  },
};

/** A draw that goes straight into a field moves in the field's own steps, so that rounding cannot take it out of range. */
function stepsBetween(type: TermType, { result }: Call): { type: TermType; step?: Numeric } {
  const scale = result?.scale;
  if (type.kind === 'duration') return { type: { kind: 'duration' }, step: new Ratio(1) };
  if (type.kind !== 'number')
    return {
      type,
      step: type.kind === 'date' ? MILLIS_PER_DAY : scale && isTime(scale) ? stepOf(scale) : new Ratio(1),
    };
  if (scale?.measures === 'number') return { type: { kind: 'number', places: scale.places }, step: stepOf(scale) };
  const isForReal = result?.type.kind === 'float' || result?.type.kind === 'double';
  return type.places <= 0 && !isForReal ? { type: WHOLE, step: new Ratio(1) } : { type: FRACTION };
}

function drawStep(low: Numeric, high: Numeric, step: Numeric, random: Random): Numeric {
  const first = ceiling(divide(low, step));
  const end = ceiling(divide(high, step));
  if (end <= first) return low;
  const drawn =
    typeof first === 'number' && typeof end === 'number' && Number.isSafeInteger(end - first)
      ? first + random.below(end - first)
      : drawWide(BigInt(first), BigInt(end), random);
  return multiply(new Ratio(drawn), step);
}

function drawWide(first: bigint, end: bigint, random: Random): Whole {
  const count = narrow(end - first);
  return narrow(first + (typeof count === 'number' ? BigInt(random.below(count)) : random.bigBelow(count)));
}

function drawReal(low: Numeric, high: Numeric, random: Random): Numeric {
  const fraction = random.fraction();
  const drawn = toDouble(low) * (1 - fraction) + toDouble(high) * fraction;
  return drawn > toDouble(low) && drawn < toDouble(high) ? drawn : low;
}

export const row: ExpressionFunction = {
  name: 'row',
  parameters: [],
  doc: "The record's number in the run, from 0.",
  example: computing('long', '1000 + row()'),
  term: (_, { at }) => ({ type: WHOLE, at, evaluate: ({ run }) => new Ratio(run.row()) }),
};

export const index: ExpressionFunction = {
  name: 'index',
  parameters: [],
  doc: "The item's position in the nearest array or map around the field, from 0. In a table whose rows are `per` parent, the row's position among those of its parent.",
  example: annotated({ type: 'array', items: annotated('int', { expr: 'index() + 1' }) }, { length: 3 }),
  term(_, { at, node, inputs }) {
    if (node.context.collections > 0) return { type: WHOLE, at, evaluate: ({ run }) => new Ratio(run.index()) };
    const { rows } =
      node.environment.table?.per ??
      reject(
        at,
        'index() needs an array or map around the field, or a table with rows "per" parent. For the record\'s number, use row().',
      );
    inputs.add('other rows');
    return { type: WHOLE, at, evaluate: ({ run }) => new Ratio(rows.positionOf(run.row())) };
  },
};
