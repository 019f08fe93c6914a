// The ways in which a table gives numbers. Each suits any type of number, and text that holds one.

import { scaleOf } from '../../../avro/schema/scales.ts';
import { type Choice, type Clues, type Proposal, sure, type Values } from '../proposal.ts';
import { unitsNamed } from '../tables/units.ts';
import { falling } from './text.ts';

export interface Spread {
  readonly min: number;
  /** Included. */
  readonly max: number;
  /** With none, all values are equally likely. */
  readonly typical?: number;
  readonly isSkewed?: boolean;
  /** With none, as many as suit the size of the range. */
  readonly places?: number;
  /** A name from the table of units. */
  readonly unit?: string;
}

export function between(min: number, max: number, unit?: string): Values {
  return spread({ min, max, unit });
}

/** A bell curve. */
export function around(typical: number, min: number, max: number, unit?: string): Values {
  return spread({ min, max, typical, unit });
}

/** Mostly near `typical`, with a long tail. */
export function skewed(typical: number, min: number, max: number, unit?: string): Values {
  return spread({ min, max, typical, isSkewed: true, unit });
}

export function money(typical: number, min: number, max: number): Values {
  return spread({ min, max, typical, isSkewed: true, places: 2, unit: 'dollars' });
}

/** Whole even in a double. */
export function whole(min: number, max: number, unit?: string): Values {
  return spread({ min, max, places: 0, unit });
}

/** A long number whose every digit matters, which a float cannot hold. */
export function digits(min: number, max: number): Values {
  return (clues) => (clues.type.kind === 'float' ? undefined : whole(min, max)(clues));
}

export function counts(typical: number, min: number, max: number): Values {
  return spread({ min, max, typical, isSkewed: true, places: 0 });
}

export const share = between(0, 1);
export const percent = between(0, 100, '%');

/** One of a list of numbers, whose first are the commonest. */
export function numbers(...options: number[]): Values {
  return (clues) => {
    // The likes of `gift_card_cents` are money, whatever else their names have.
    if (unitsNamed(clues.unit)[0]?.name === 'cents') return undefined;
    const { min, max } = roomOf(clues);
    const fitting = options.filter((n) => n >= min && n <= max && (clues.shape !== 'integer' || Number.isInteger(n)));
    if (clues.stated || fitting.length === 0) return between(Math.min(...options), Math.max(...options))(clues);
    const written = clues.shape === 'text' ? fitting.map(String) : fitting;
    // The Java tools refuse a whole number as an option of a double.
    const ranged =
      clues.shape === 'real' ? [{ range: { min: Math.min(...fitting), max: Math.max(...fitting) + 1 } }] : [];
    return sure(...(written.length > 1 ? falling(written) : [{ options: written }]), ...ranged);
  };
}

/** For a name whose text is not a number, such as `level`. */
export function ifNumber(values: Values): Values {
  return (clues) => (clues.shape === 'text' && !clues.mayBeDigits ? undefined : values(clues));
}

/** Values of the size of an example or a default. */
export function near(example: number): Values {
  if (!(example > 0 && example < 1e15)) return () => undefined;
  return example <= 1 ? share : between(rounded(example / 2), rounded(example * 2));
}

/** Goes up by one with each record. */
export function rising(start: number): Values {
  return (clues) => {
    if (clues.shape === 'real') return whole(start, start + 1000)(clues);
    const { min, max } = roomOf(clues);
    const first = Math.max(min, start * 10 < max ? start : 1);
    return sure({ iteration: { start: first, ...(max < 2 ** 31 - 1 && !clues.limits.range && { restart: max + 1 }) } });
  };
}

export function spread(usual: Spread): Values {
  return (clues) => {
    const isInteger = clues.shape === 'integer';
    const converted = inUnit(usual, clues.unit, isInteger);
    // An integer holds a share as a percentage.
    const isShare = isInteger && converted.max === 1 && converted.places !== 0;
    const scaled = isShare ? { min: converted.min * 100, max: 100 } : converted;
    const final = inRoom(asStated(scaled, clues.stated), roomOf(clues));
    return {
      ...(clues.shape === 'text' ? asText(final) : sure(...asNumber(final, clues))),
      unit: clues.unit ?? usual.unit,
    };
  };
}

/** To two significant digits. */
function rounded(value: number): number {
  return Number(value.toPrecision(2));
}

/** In the field's own unit: converted if that measures the same thing, and else as values in that unit usually are. */
function inUnit(usual: Spread, name: string | undefined, isInteger: boolean): Spread {
  const units = unitsNamed(name);
  const [from] = unitsNamed(usual.unit);
  const to = units.find(({ measures }) => measures === from?.measures);
  if (units.length === 0 || (to && to === from)) return usual;
  const own = (to ?? units[0]).usual;
  const fallback = { ...own, isSkewed: own.typical !== undefined };
  if (!to) return fallback;
  const convert = (value: number): number => rounded((value * from.size + from.zero - to.zero) / to.size);
  const [min, max] = [convert(usual.min), convert(usual.max)];
  const typical = usual.typical && convert(usual.typical);
  const isTooCoarse = Math.abs(typical ?? max) < (isInteger ? 2 : 0.05) || max < own.min;
  // A distance in millimetres is no journey.
  const isTooFine = /length|speed/.test(to.measures) && (typical ?? 0) > own.max * (to.measures === 'speed' ? 20 : 5);
  return isTooCoarse || isTooFine
    ? fallback
    : { ...usual, min, max, typical, places: name === 'cents' ? 0 : usual.places };
}

/** What is usual stands if it lies within the stated bounds, and is not on another scale than they are. */
function asStated(usual: Spread, stated: Clues['stated']): Spread {
  if (!stated) return usual;
  const [min, max] = stated;
  const isInside = usual.min >= min && usual.max <= max && usual.max > max / 5;
  return isInside ? usual : { min, max, places: usual.places === 0 && max > 1 ? 0 : undefined };
}

/** The least and the greatest number that both the type and the field's limits allow. */
export function roomOf({ type, limits: { range } }: Clues): { min: number; max: number } {
  const scale = scaleOf(type);
  const step = 10 ** -(scale?.withPlaces ? 3 : (scale?.places ?? 0));
  const own = scale && { min: Number(scale.show(scale.limits.min)), max: Number(scale.show(scale.limits.max - 1n)) };
  return {
    min: Math.max(own?.min ?? -Infinity, range?.min ?? -Infinity),
    max: Math.min(own?.max ?? Infinity, (range?.max ?? Infinity) - step),
  };
}

function inRoom(wanted: Spread, room: { min: number; max: number }): Spread {
  const [min, max] = [Math.max(wanted.min, room.min), Math.min(wanted.max, room.max)];
  const { typical = (min + max) / 2, places } = wanted;
  if (min < max) return typical >= min && typical <= max ? { ...wanted, min, max } : { min, max, places };
  const start = Math.min(Math.max(room.min, 0), room.max - 100);
  return { min: Math.max(start, room.min), max: Math.min(room.max, start + 100), places };
}

function placesOf({ min, max, typical = max - min, places }: Spread): number {
  const size = Math.abs(typical) || max - min;
  return places ?? (size < 0.1 ? 4 : size <= 2 ? 3 : size <= 20 ? 2 : size < 5000 ? 1 : 0);
}

/** Without its curve, a long tail would swamp the usual values. */
function evenMax({ min, max, typical, isSkewed }: Spread): number {
  return isSkewed && typical ? Math.min(max, rounded(Math.max(typical * 3, min + 2))) : max;
}

function asNumber(wanted: Spread, { shape, type }: Clues): Choice[] {
  const isFloat = type.kind === 'float' || type.kind === 'double';
  const isWhole = shape === 'integer';
  const rangeTo = (max: number): object =>
    isWhole
      ? { min: Math.ceil(wanted.min), max: Math.max(Math.ceil(wanted.min), Math.floor(max)) + 1 }
      : { min: wanted.min, max };
  const distribution = curveOf(wanted);
  const best = {
    range: rangeTo(wanted.max),
    ...(isFloat && { decimals: placesOf(wanted) }),
    ...(distribution && { distribution }),
  };
  return isFloat || distribution ? [best, { range: rangeTo(evenMax(wanted)) }] : [best];
}

function curveOf({ min, max, typical, isSkewed, places }: Spread): object | undefined {
  if (typical === undefined) return undefined;
  if (!isSkewed) return { type: 'normal', mean: typical, stddev: rounded((max - min) / 7) };
  if (places === 0 && min <= 1) return { type: 'exponential', mean: typical };
  return { type: 'lognormal', median: typical, sigma: Math.max(0.2, Math.round(Math.log(max / typical) * 3) / 10) };
}

function asText(wanted: Spread): Proposal {
  const [min, max] = [wanted.min, evenMax(wanted)];
  const places = wanted.places ?? (max - min <= 10 ? 2 : 0);
  const real = (value: number): string => value.toFixed(Math.max(1, places));
  const drawn =
    places > 0
      ? `round(between(${real(min)}, ${real(max)}), ${places})`
      : `between(${Math.ceil(min)}, ${Math.floor(max) + 1})`;
  const samples = [0.04, 0.13, 0.21, 0.34, 0.47, 0.58, 0.72, 0.93].map((part) =>
    (min + (max - min) * part).toFixed(places),
  );
  return {
    ...sure({ expr: `string(${drawn})` }, { options: [...new Set(samples)] }),
    speltNumber: places > 0 ? 'double' : 'long',
  };
}
