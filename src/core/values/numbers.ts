import { type Interval, inPeriods, LONG_LIMITS, periodsIn, type Scale, writeLong } from '../avro/logical/scale.ts';
import { isSafe, narrow } from '../base/numbers/exact.ts';
import { type Countable, evenly, type ValueSource } from './value-source.ts';

function countSteps(scale: Scale, { min, max }: Interval): Countable {
  const { write } = scale;
  if (isSafe(min) && isSafe(max) && isSafe(max - min)) {
    const first = Number(min);
    return { size: max - min, write: (out, rank) => write(out, first + Number(rank)) };
  }
  return { size: max - min, write: (out, rank) => write(out, narrow(min + BigInt(rank))) };
}

/** Uniform over an interval of a scale. */
export function uniformSteps(scale: Scale, interval: Interval): ValueSource {
  const { period, distinctSteps, grain } = scale;
  const general = evenly(
    period ? countSteps(inPeriods(scale, period), periodsIn(interval, period)) : countSteps(scale, interval),
  );
  const start = period ? BigInt(period.firstDay(period.containing(Number(interval.min)))) : interval.min;
  // Steps that may be stored alike cannot be numbered.
  if (grain || (distinctSteps && interval.max - start > distinctSteps)) return { write: general.write };
  if (period) return general;

  // Numbers fill most schemas, so they skip the calls in between.
  const { write } = scale;
  const { min, max } = interval;
  if (write === writeLong && min === LONG_LIMITS.min && max === LONG_LIMITS.max) {
    return { ...general, write: (out, random) => out.longFromHalves(random.int32(), random.int32()) };
  }
  if (!isSafe(min) || !isSafe(max) || !isSafe(max - min)) return general;
  const first = Number(min);
  const count = Number(max - min);
  if (write !== writeLong) return { ...general, write: (out, random) => write(out, first + random.below(count)) };
  return { ...general, write: (out, random) => out.long(first + random.below(count)) };
}

/** Writes what `draw` gives as a float or double, drawing again if rounding takes it out of [min, max). */
export function realsWithin(
  kind: 'float' | 'double',
  min: number,
  max: number,
  at: (fraction: number) => number,
): ValueSource {
  const fallback = kind === 'float' ? firstFloatFrom(min) : min;
  return {
    write(out, random) {
      let value = fallback;
      for (let tries = 0; tries < 16; tries++) {
        const drawn = kind === 'float' ? Math.fround(at(random.fraction())) : at(random.fraction());
        if (drawn >= min && drawn < max) {
          value = drawn;
          break;
        }
      }
      if (kind === 'float') out.float(value);
      else out.double(value);
    },
  };
}

export function uniformReals(kind: 'float' | 'double', min: number, max: number): ValueSource {
  // Not min + fraction × (max − min): the span of the whole type overflows.
  return realsWithin(kind, min, max, (fraction) => min * (1 - fraction) + max * fraction);
}

/** The smallest 32-bit float that is not below `value`. */
export function firstFloatFrom(value: number): number {
  const float = Float32Array.of(value);
  if (float[0] < value) new Int32Array(float.buffer)[0] += value > 0 ? 1 : -1;
  return float[0];
}

export function booleans(odds: number): ValueSource {
  const isCertain = odds === 0 || odds === 1;
  return {
    write: (out, random) => out.byte(random.fraction() < odds ? 1 : 0),
    count: () => ({ size: isCertain ? 1n : 2n, write: (out, rank) => out.byte(isCertain ? odds : Number(rank)) }),
  };
}
