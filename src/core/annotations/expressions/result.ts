import type { Sink } from '../../avro/binary/sink.ts';
import { isTime, type Scale } from '../../avro/logical/scale.ts';
import { isAbsence, isNotInformed } from '../../avro/schema/not-informed.ts';
import { scaleOf } from '../../avro/schema/scales.ts';
import { type AvroType, branchesOf, describeType } from '../../avro/schema/types.ts';
import { divide, floor, type Numeric, roundedUnits, toDouble } from '../../base/numbers/arithmetic.ts';
import type { Whole } from '../../base/numbers/exact.ts';
import { attempt, Rejection, reject } from '../../base/text/diagnostics.ts';
import type { Span } from '../../base/text/source.ts';
import { quote, quoteAll, shorten, withArticle } from '../../base/text/wording.ts';
import { describeTerm, isMoment, type Operand, placesOf, type TermType, type Typed, WHOLE } from './term.ts';
import { adviceFor, requireSymbol, requireWhole, wrapIn } from './type-checks.ts';
import { durationText, MEASURES, sinceMidnight, stepOf } from './units.ts';

// From the value of an expression to the field's Avro bytes.

export type WriteOperand = (out: Sink, value: Operand) => void;

/** Rejects a term whose type the field cannot hold. `decimals` is what a float or double is rounded to. */
export function resultWriter(type: AvroType, term: Typed, decimals?: number): WriteOperand {
  const branches = branchesOf(type);
  const isUnion = type.kind === 'union';
  const nullTag = branches.findIndex(({ kind }) => kind === 'null');
  const absentTag = nullTag >= 0 ? nullTag : branches.findIndex(isNotInformed);
  const writeAbsent = (out: Sink): void => {
    if (absentTag < 0)
      reject(term.at, 'gives null, which the field cannot hold. Add "null" to its type, or use coalesce(…)');
    out.int(absentTag);
    if (nullTag < 0) out.int(0);
  };
  if (term.type.kind === 'null') return writeAbsent;

  const tried = branches.map((branch) =>
    isAbsence(branch) ? undefined : attempt(() => valueWriter(branch, term, decimals)),
  );
  const tag = tried.findIndex((found) => typeof found === 'function');
  const write = tried[tag];
  if (typeof write !== 'function') throw tried.find(Boolean) ?? new Rejection(term.at, 'This field can only be null.');
  return (out, value) => {
    if (value === null) return writeAbsent(out);
    if (isUnion) out.int(tag);
    write(out, value);
  };
}

/** The scale that numbers and times are rounded to in this type, unless it takes any fraction. */
export function resultScale(type: AvroType, decimals: number | undefined, places = 0): Scale | undefined {
  const scale = scaleOf(type);
  if (!scale?.withPlaces || isTime(scale)) return scale;
  if (type.kind === 'float' || type.kind === 'double')
    return decimals === undefined ? undefined : scale.withPlaces(decimals);
  return Number.isFinite(places) && places > scale.places ? scale.withPlaces(places) : scale;
}

function valueWriter(type: AvroType, term: Typed, decimals: number | undefined): WriteOperand {
  const { type: gives, at } = term;
  const measures = scaleOf(type)?.measures;
  if (gives.kind === 'number' && measures === 'number') return numberWriter(type, term, decimals);
  if (measures && measures !== 'number' && (isMoment(gives) || gives.kind === MEASURES[measures])) {
    const scale = scaleOf(type) as Scale;
    const [checked, step] = [stepChecker(type, scale, at), stepOf(scale)];
    const isClock = measures === 'time-of-day';
    return (out, value) =>
      scale.write(out, checked(floor(divide(isClock ? sinceMidnight(value as Numeric) : (value as Numeric), step))));
  }
  if (gives.kind === 'boolean' && type.kind === 'boolean') return (out, value) => out.byte(Number(value));
  if (gives.kind === 'list' && type.kind === 'array') {
    const writeItem = resultWriter(type.items, { at, type: gives.items }, decimals);
    return (out, value) => {
      const items = value as Operand[];
      if (items.length > 0) out.int(items.length);
      for (const item of items) writeItem(out, item);
      out.byte(0);
    };
  }
  const writeText = textWriter(type, term);
  if (writeText && gives.kind === 'text') return (out, value) => writeText(out, value as string);
  if (writeText && gives.kind === 'duration' && type.logical?.name === 'duration')
    return (out, value) => writeText(out, durationText(value as Numeric));
  return rejectMismatch(type, term);
}

function numberWriter(type: AvroType, term: Typed, decimals: number | undefined): WriteOperand {
  const { kind } = type;
  if (kind === 'int' || kind === 'long') requireWhole(term);
  const scale = resultScale(type, decimals, placesOf(term.type));
  if (scale) {
    const { places, write } = scale;
    const checked = stepChecker(type, scale, term.at);
    return (out, value) => write(out, checked(roundedUnits(value as Numeric, places)));
  }
  const { limits } = scaleOf(type) as Scale;
  const [lowest, highest] = [limits.min, limits.max - 1n].map(Number);
  return (out, value) => {
    const real = toDouble(value as Numeric);
    if (!(real >= lowest && real <= highest)) rejectOverflow(String(real), type, term.at);
    if (kind === 'float') out.float(real);
    else out.double(real);
  };
}

function stepChecker(type: AvroType, scale: Scale, at: Span): (steps: Whole) => Whole {
  const { min, max } = scale.limits;
  // Comparing a number with a bigint is slow. Rounding a large limit does no harm, as no safe number is near it.
  const [low, high] = [Number(min), Number(max)];
  return (steps) => {
    if (typeof steps === 'number' ? steps < low || steps >= high : steps < min || steps >= max)
      rejectOverflow(isTime(scale) && typeof steps === 'bigint' ? 'a time' : scale.show(steps), type, at);
    return steps;
  };
}

function rejectOverflow(shownValue: string, type: AvroType, at: Span): never {
  return reject(at, `overflows: it gives ${shorten(shownValue)}, which this ${describeType(type)} cannot hold`);
}

function textWriter(type: AvroType, { literal, at }: Typed): ((out: Sink, text: string) => void) | undefined {
  if (type.kind === 'string') return (out, text) => out.string(text);
  const refuse = (text: string, what: string): never => reject(at, `gives ${quote(text)}, which is not ${what}`);
  if (type.kind === 'enum') {
    requireSymbol(literal, type.symbols, at);
    return (out, text) => {
      const index = type.symbols.indexOf(text);
      out.int(index >= 0 ? index : refuse(text, `one of the symbols ${quoteAll(type.symbols)}`));
    };
  }
  const parse = type.logical?.scale ? undefined : type.logical?.parse;
  return parse && ((out, text) => out.raw(parse(text) ?? refuse(text, withArticle(describeType(type)))));
}

function rejectMismatch(type: AvroType, { type: gives, at }: Typed): never {
  const fault = `This gives ${describeTerm(gives)}, but the field is ${withArticle(describeType(type))}.`;
  if (['record', 'map', 'bytes'].includes(gives.kind)) reject(at, `${fault} To copy a whole value, use "ref".`);
  const measures = scaleOf(type)?.measures;
  if (type.kind === 'string' && !measures && gives.kind !== 'list')
    reject(at, `${fault} Use string(…).`, [wrapIn('string', at)]);
  if (isMoment(gives) && measures === 'number') reject(at, `${fault} Give the field a "time", such as "millis".`);
  const wanted: TermType = measures && measures !== 'number' ? { kind: MEASURES[measures] } : WHOLE;
  return reject(at, fault + (measures && gives.kind !== 'text' ? adviceFor(gives, wanted) : ''));
}
