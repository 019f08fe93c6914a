import type { Sink } from '../../avro/binary/sink.ts';
import { checkWithinLimits, readSteps } from '../../avro/json/scalars.ts';
import type { Scale } from '../../avro/logical/scale.ts';
import { scaleOf } from '../../avro/schema/scales.ts';
import { type AvroType, describeType, type EnumType } from '../../avro/schema/types.ts';
import { fromLatin1 } from '../../base/bytes.ts';
import { narrow } from '../../base/numbers/exact.ts';
import { attempt, Rejection } from '../../base/text/diagnostics.ts';
import type { Json } from '../../base/text/json.ts';
import { nearest, plural, quote, quoteAll, shorten, withArticle } from '../../base/text/wording.ts';
import { numberText, printValue } from './json-value.ts';

/** Writes a JSON value as Avro binary. Otherwise it writes nothing, and says why not. */
export type WriteScalar = (value: unknown, out: Sink) => string | undefined;

const NON_FINITE: readonly unknown[] = ['NaN', 'Infinity', '-Infinity'];

export function complaint(value: unknown, predicate: string): string {
  return `${shorten(printValue(value))} ${predicate}.`;
}

export function mismatch(value: unknown, type: AvroType): string {
  return complaint(
    value,
    `is not ${['null', 'bytes'].includes(describeType(type)) ? type.kind : withArticle(describeType(type))}`,
  );
}

/** In Avro's own JSON, a logical type is its base type. In plain JSON it may be text too, and bytes are base64. */
export function scalarWriter(type: AvroType, isAvro: boolean): WriteScalar {
  const base = baseWriter(type, isAvro);
  const { show, parse, scale } = type.logical ?? {};
  if (isAvro || !show) return base;
  const isBinary = type.kind === 'bytes' || type.kind === 'fixed';
  return (value, out) => {
    if (typeof value !== 'string' && !isBinary) return base(value, out);
    const text = typeof value === 'string' ? value : numberText(value);
    if (text === undefined) return mismatch(value, type);
    if (!parse) return writeSteps(jsonOf(value, text, type), scale as Scale, out);
    const bytes = parse(text);
    return bytes ? void out.raw(bytes) : mismatch(value, type);
  };
}

function jsonOf(value: unknown, text: string, { json: { file, start, end } }: AvroType): Json {
  return typeof value === 'string'
    ? { kind: 'string', file, start, end, value }
    : { kind: 'number', file, start, end, text };
}

function writeSteps(json: Json, scale: Scale, out: Sink): string | undefined {
  const steps = attempt(() => checkWithinLimits(json, readSteps(json, scale, 'exact'), scale));
  return steps instanceof Rejection ? steps.message : void scale.write(out, narrow(steps));
}

function baseWriter(type: AvroType, isAvro: boolean): WriteScalar {
  switch (type.kind) {
    case 'boolean':
      return (value, out) => (typeof value === 'boolean' ? void out.byte(Number(value)) : mismatch(value, type));
    case 'int':
    case 'long':
      return integerWriter(type);
    case 'float':
    case 'double':
      return realWriter(type, type.kind);
    case 'string':
      return (value, out) => (typeof value === 'string' ? void out.string(value) : mismatch(value, type));
    case 'enum':
      return symbolWriter(type);
    case 'bytes':
    case 'fixed':
      return bytesWriter(type, isAvro);
    default:
      return (value) => (value === null ? undefined : mismatch(value, type));
  }
}

function integerWriter(type: AvroType): WriteScalar {
  const scale = scaleOf({ ...type, logical: undefined }) as Scale;
  const largest = type.kind === 'int' ? 2 ** 31 - 1 : 1e15;
  return (value, out) => {
    const text = typeof value === 'number' ? undefined : numberText(value);
    const number = text !== undefined && /^-?\d+$/.test(text) ? Number(text) : value;
    if (typeof number === 'number' && Number.isInteger(number) && Math.abs(number) <= largest)
      return void out.long(number);
    if (typeof number !== 'number' && text === undefined) return mismatch(value, type);
    return writeSteps(jsonOf(value, text ?? String(value), type), scale, out);
  };
}

function realWriter(type: AvroType, kind: 'float' | 'double'): WriteScalar {
  return (value, out) => {
    if (NON_FINITE.includes(value)) return void out[kind](Number(value));
    const number = typeof value === 'number' ? value : Number(numberText(value));
    if (Number.isNaN(number)) return mismatch(value, type);
    if (Number.isFinite(kind === 'float' ? Math.fround(number) : number)) return void out[kind](number);
    return `This number is too large for a ${kind}.`;
  };
}

function symbolWriter({ symbols }: EnumType): WriteScalar {
  const indexes = new Map<unknown, number>(symbols.map((symbol, index) => [symbol, index]));
  return (value, out) => {
    const index = indexes.get(value);
    if (index !== undefined) return void out.int(index);
    const meant = typeof value === 'string' ? nearest(value, symbols.slice(0, 100)) : undefined;
    return (
      complaint(value, `is not one of the symbols ${quoteAll(symbols)}`) +
      (meant ? ` Did you mean ${quote(meant)}?` : '')
    );
  };
}

function bytesWriter(type: AvroType, isAvro: boolean): WriteScalar {
  return (value, out) => {
    if (typeof value !== 'string') return mismatch(value, type);
    const isSpelt = isAvro
      ? !/[\u0100-\uffff]/.test(value)
      : value.length % 4 === 0 && /^[\da-z+/]*={0,2}$/i.test(value);
    if (!isSpelt) return complaint(value, isAvro ? 'has a character past \\u00ff, which is no byte' : 'is not base64');
    const bytes = fromLatin1(isAvro ? value : atob(value));
    if (type.kind !== 'fixed') return void out.sized(bytes);
    return bytes.length === type.size
      ? void out.raw(bytes)
      : complaint(value, `is ${plural(bytes.length, 'byte')}, not ${type.size}`);
  };
}
