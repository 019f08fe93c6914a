import type { Reader } from '../../avro/binary/reader.ts';
import { valueSkipper } from '../../avro/decode.ts';
import { writeLong } from '../../avro/logical/scale.ts';
import { scaleOf } from '../../avro/schema/scales.ts';
import { type AvroType, describeType } from '../../avro/schema/types.ts';
import {
  fromDouble,
  fromExact,
  fromUnits,
  isOne,
  multiply,
  type Numeric,
  Ratio,
} from '../../base/numbers/arithmetic.ts';
import { type Exact, parseExact, shortestFloat } from '../../base/numbers/exact.ts';
import { reject } from '../../base/text/diagnostics.ts';
import type { Span } from '../../base/text/source.ts';
import { digest } from '../../values/random/hash.ts';
import { textOfScalar } from '../related/field-path.ts';
import { BOOLEAN, FRACTION, type Operand, type TermType, WHOLE } from './term.ts';
import { durationOf, MEASURES, stepOf } from './units.ts';

// From a single Avro value to an operand.

export interface FieldReader {
  readonly type: TermType;
  read(reader: Reader): Operand;
  /** Set for the commonest operands, which `readPlain` reads with no call through `read`. */
  readonly plain?: PlainNumber;
}

/** A count or milliseconds, stored as they are counted, or else a double. */
type PlainNumber = 'long' | 'double';

export function readPlain(plain: PlainNumber, reader: Reader, at: Span): Numeric {
  return plain === 'long' ? new Ratio(reader.long()) : fromReal(reader.double(), at);
}

function fromReal(value: number, at: Span): Numeric {
  return Number.isFinite(value) ? fromDouble(value) : reject(at, 'reads a NaN or an infinity');
}

export function passedOver(type: AvroType, kind: 'null' | 'record' | 'bytes', value: Operand): FieldReader {
  const skip = valueSkipper(type);
  return {
    type: { kind },
    read(reader) {
      skip(reader);
      return value;
    },
  };
}

export function scalarReader(type: AvroType, at: Span): FieldReader {
  const scale = scaleOf(type);
  const invalid = (): never => reject(at, `reads a value that is no valid ${describeType(type)}`);
  const plainReader = (type: TermType, plain: PlainNumber): FieldReader => ({
    type,
    plain,
    read: (reader) => readPlain(plain, reader, at),
  });
  if (scale?.write === writeLong && isOne(stepOf(scale)))
    return plainReader(scale.measures === 'number' ? WHOLE : { kind: MEASURES[scale.measures] }, 'long');
  if (scale && scale.measures !== 'number') {
    const step = stepOf(scale);
    return {
      type: { kind: MEASURES[scale.measures] },
      read: (reader) => multiply(new Ratio(scale.read(reader) ?? invalid()), step),
    };
  }
  if (type.kind === 'double') return plainReader(FRACTION, 'double');
  if (type.kind === 'float') return { type: FRACTION, read: (reader) => fromReal(shortestFloat(reader.float()), at) };
  const text = textOfScalar(type);
  if (scale?.withPlaces && text) {
    // Each value says for itself how many places it has.
    const read = (reader: Reader): Exact => parseExact(text(reader)) ?? invalid();
    return { type: FRACTION, read: (reader) => fromExact(read(reader)) };
  }
  if (scale)
    return {
      type: { kind: 'number', places: scale.places },
      read: (reader) => fromUnits(scale.read(reader) ?? invalid(), scale.places),
    };
  if (type.kind === 'boolean') return { type: BOOLEAN, read: (reader) => reader.boolean() };
  if (!text) return passedOver(type, type.kind === 'record' ? 'record' : 'bytes', true);
  if (type.logical?.name === 'duration')
    return {
      type: { kind: 'duration' },
      read: (reader) => durationOf(text(reader)) ?? reject(at, 'reads a duration of no fixed length'),
    };
  return { type: { kind: 'text', symbols: type.kind === 'enum' ? type.symbols : undefined }, read: text };
}

/** Reads a key as the digest of its bytes. */
export function keyReader(type: AvroType): (reader: Reader) => number {
  const skip = valueSkipper(type);
  return (reader) => {
    const start = reader.position;
    skip(reader);
    return digest(reader.bytes, start, reader.position);
  };
}
