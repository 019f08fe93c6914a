import type { Scale } from '../../avro/logical/scale.ts';
import { scaleOf } from '../../avro/schema/scales.ts';
import { powerOfTen } from '../../base/numbers/exact.ts';
import { boundsOf } from '../limits.ts';
import type { Member } from './member.ts';

// Pieces of expressions that know how large they can be, so that no computed value overflows its field.

export interface Quantity {
  readonly text: string;
  /** It is never more than this. */
  readonly most: number;
  /** The decimal places that it is meant to have. */
  readonly places: number;
  /** It may have more, and must be rounded to those. */
  readonly isFraction?: boolean;
  readonly mayBeNegative?: boolean;
}

/** The least and the most that a number can be, as far as its annotations and its type say. */
export function extentOf(member: Member): { least: number; most: number } {
  const { values, plan, annotations } = member;
  if (plan.most !== undefined) return { least: Number.NEGATIVE_INFINITY, most: plan.most };
  if (values?.length)
    return {
      least: values.map(Number).reduce((a, b) => Math.min(a, b)),
      most: values.map(Number).reduce((a, b) => Math.max(a, b)),
    };
  const { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY } = boundsOf(annotations.range);
  return { least: Math.max(min, member.slot.limits?.range?.min ?? min), most: Math.min(max, capacityOf(member)) };
}

/** The most that its type and its limits let it hold, in whole units. */
export function capacityOf({ type, slot }: Member): number {
  const { limits, places } = scaleOf(type) as Scale;
  return Math.min(
    Number((limits.max - 1n) / powerOfTen(places)),
    Math.ceil(slot.limits?.range?.max ?? Number.POSITIVE_INFINITY) - 1,
  );
}

/** How many decimal places it can hold. */
export function roomForPlaces({ type }: Member): number {
  const scale = scaleOf(type) as Scale;
  return scale.withPlaces ? Number.POSITIVE_INFINITY : scale.places;
}

/** How many decimal places its values have. */
export function placesIn(member: Member): number {
  const { decimals, options, rules } = member.annotations;
  if (Array.isArray(options) && !rules && options.every((option) => Number.isInteger(Number(option) * 100)))
    return Math.min(2, roomForPlaces(member));
  return typeof decimals === 'number' ? decimals : roomForPlaces(member);
}

function followsFrom(member: Member, source: Member): boolean {
  return member === source || [...member.sources].some((other) => followsFrom(other, source));
}

/** A field as `reader` sees it, with null as 0. Undefined if it is out of reach, or follows from `reader`. */
export function quantityOf(member: Member, reader: Member): Quantity | undefined {
  const name = member.nameFrom(reader);
  if (!name || followsFrom(member, reader)) return undefined;
  if (reader.isFree) reader.sources.add(member);
  if (!member.plan.condition) member.keepPresent();
  const text = member.mayBeNullFor(reader) ? `coalesce(${name}, 0)` : name;
  return { text, most: extentOf(member).most, places: placesIn(member), isFraction: roomForPlaces(member) > 0 };
}

/** Makes a number computed, rounded and cut to what it can hold. */
export function setNumber(member: Member, { text, most, places, isFraction, mayBeNegative }: Quantity): void {
  if (!member.isFree) return;
  const [room, capacity] = [roomForPlaces(member), capacityOf(member)];
  const isReal = member.type.kind === 'float' || member.type.kind === 'double';
  let expr = text;
  if (room === 0 && (isFraction || places > 0)) expr = `round(${expr})`;
  else if (!isReal && isFraction && places < room) expr = `round(${expr}, ${places})`;
  if (most > capacity && capacity < ROOMY) expr = `min(${expr}, ${capacity})`;
  const mayFall = mayBeNegative || text.includes(' - ');
  const floor =
    member.slot.limits?.range?.min ?? (mayFall && most > capacity && capacity < ROOMY ? -capacity : undefined);
  if (floor !== undefined && (floor > 0 || mayFall)) expr = `max(${expr}, ${floor})`;
  member.set({ expr, ...(isReal && Number.isFinite(places) && { decimals: places }) });
  member.plan.most = Math.min(most, capacity);
}

/** No sum of believable values comes near this. */
const ROOMY = 1e15;
