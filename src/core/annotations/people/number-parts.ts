import type { LogicalName } from '../../avro/logical/registry.ts';
import type { Scale } from '../../avro/logical/scale.ts';
import { scaleOf } from '../../avro/schema/scales.ts';
import { narrow, powerOfTen, type Whole } from '../../base/numbers/exact.ts';
import { DAY, dayOf, formatDate } from '../../base/numbers/time.ts';
import { birthDaysAt, OLDEST, yearsBefore } from '../../values/people/age.ts';
import type { Person } from '../../values/people/person.ts';
import type { SchemaNode } from '../machinery/schema-node.ts';
import { decimals } from '../numbers/decimals.ts';
import { isPlainString, onString, type Part, type PartWriter } from './part-types.ts';

// The parts that are numbers or times.

/** A number with up to `places` decimal places, no further from zero than `largest`. */
export function numberPart(
  numberOf: (person: Person) => number,
  { places, largest, logicalName }: { places: number; largest: number; logicalName?: LogicalName },
): Part {
  const unitsPerOne = Number(powerOfTen(places));

  function onScale(node: SchemaNode, usual: Scale): PartWriter {
    const kept = Math.min(places, (places > 0 ? node.take(decimals) : undefined) ?? places);
    const scale = usual.withPlaces?.(kept) ?? usual;
    const divisor = Number(powerOfTen(Math.max(0, places - scale.places)));
    const factor = powerOfTen(Math.max(0, scale.places - places));
    function stepsOf(person: Person): Whole {
      const number = numberOf(person);
      const units = Math.sign(number) * Math.round(Math.round(Math.abs(number) * unitsPerOne) / divisor) + 0;
      return factor === 1n ? units : narrow(BigInt(units) * factor);
    }
    const { min, max } = scale.limits;
    const hasRoom = max > BigInt(largest) * powerOfTen(scale.places);
    const isMet = (person: Person): boolean => stepsOf(person) >= min && stepsOf(person) < max;
    return {
      writerFor: (current) => (out) => scale.write(out, stepsOf(current())),
      requirement: hasRoom ? undefined : { at: node.type.json, wording: 'fit this precision', isMet },
    };
  }

  return {
    on:
      places > 0
        ? `floats, doubles, decimals, plain strings and the logical type ${logicalName}`
        : 'numbers and plain strings',
    fits(type) {
      const scale = scaleOf(type);
      const name = type.logical?.name;
      if (name === 'latitude' || name === 'longitude') return name === logicalName;
      if (!scale) return isPlainString(type);
      return scale.measures === 'number' && (places === 0 || scale.places > 0 || scale.withPlaces !== undefined);
    },
    writer(node) {
      const scale = scaleOf(node.type);
      return scale ? onScale(node, scale) : onString((out, person) => out.text(numberOf(person).toFixed(places)), node);
    },
  };
}

/** A time is the start of that day in UTC. */
export const birthDatePart: Part = {
  on: 'dates, timestamps, plain strings and numbers with a "time"',
  fits: (type) => isPlainString(type) || ['date', 'instant'].includes(scaleOf(type)?.measures ?? ''),
  writer(node) {
    const today = dayOf(node.environment.now);
    const birthDayOf = birthDaysAt(today);
    const scale = scaleOf(node.type);
    if (!scale) return onString((out, person) => out.text(formatDate(birthDayOf(person))), node);
    const stepsPerDay = DAY / scale.tick;
    const perDay = Number(stepsPerDay);
    function stepsOf(day: number): Whole {
      return Number.isSafeInteger(day * perDay) ? day * perDay : BigInt(day) * stepsPerDay;
    }
    const canHold = (day: number): boolean => stepsOf(day) >= scale.limits.min && stepsOf(day) < scale.limits.max;
    const hasRoom = canHold(today) && canHold(yearsBefore(today, OLDEST + 1));
    const isMet = (person: Person): boolean => canHold(birthDayOf(person));
    return {
      writerFor: (current) => (out) => scale.write(out, stepsOf(birthDayOf(current()))),
      requirement: hasRoom ? undefined : { at: node.type.json, wording: 'fit this type', isMet },
    };
  },
};
