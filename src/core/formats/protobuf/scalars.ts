// The Protobuf types that hold one plain Avro value: the scalars, and the well-known messages that stand for one.

import type { Reader } from '../../avro/binary/reader.ts';
import type { Sink } from '../../avro/binary/sink.ts';
import { showLogical } from '../../avro/decode.ts';
import { INT_LIMITS, type Interval, LONG_LIMITS, type Scale } from '../../avro/logical/scale.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { failureAt } from '../../base/errors.ts';
import { dateOfDay } from '../../base/numbers/calendar.ts';
import { floorDivide, modulo, type Whole } from '../../base/numbers/exact.ts';
import { SECOND } from '../../base/numbers/time.ts';
import type { Transcode } from '../text/json-transcoder.ts';
import { closeSized, isZeroFrom, tagOf, WIRE, writeFixed32, writeFixed64, writeVarint } from './wire.ts';

export interface Scalar {
  readonly wireType: number;
  /** For a well-known type: what to import. */
  readonly file?: string;
  /** It is a message, so it is written even when it is zero. */
  readonly isMessage?: boolean;
  /** Undefined if it cannot hold a value of this type. */
  writerFor(type: AvroType): Transcode | undefined;
}

interface Integer {
  readonly limits: Interval;
  readonly wireType: number;
  write(out: Sink, value: Whole): void;
}

const UINT32 = { min: 0n, max: 2n ** 32n };
const UINT64 = { min: 0n, max: 2n ** 64n };
const VARINT = { wireType: WIRE.varint, write: writeVarint };
const ZIGZAG = { wireType: WIRE.varint, write: (out: Sink, value: Whole) => out.long(value) };
const FIXED32 = { wireType: WIRE.fourBytes, write: writeFixed32 };
const FIXED64 = { wireType: WIRE.eightBytes, write: writeFixed64 };

export const INTEGERS: ReadonlyMap<string, Integer> = new Map([
  ['int32', { limits: INT_LIMITS, ...VARINT }],
  ['int64', { limits: LONG_LIMITS, ...VARINT }],
  ['uint32', { limits: UINT32, ...VARINT }],
  ['uint64', { limits: UINT64, ...VARINT }],
  ['sint32', { limits: INT_LIMITS, ...ZIGZAG }],
  ['sint64', { limits: LONG_LIMITS, ...ZIGZAG }],
  ['fixed32', { limits: UINT32, ...FIXED32 }],
  ['fixed64', { limits: UINT64, ...FIXED64 }],
  ['sfixed32', { limits: INT_LIMITS, ...FIXED32 }],
  ['sfixed64', { limits: LONG_LIMITS, ...FIXED64 }],
]);

/** The scalar that each of `wrappers.proto` holds. */
export const WRAPPED: ReadonlyMap<string, string> = new Map(
  ['Double', 'Float', 'Int64', 'UInt64', 'Int32', 'UInt32', 'Bool', 'String', 'Bytes'].map((name) => [
    `google.protobuf.${name}Value`,
    name.toLowerCase(),
  ]),
);

function integer(name: string, { limits, wireType, write }: Integer): Scalar {
  // Both are powers of two, so they are exact, and quicker to compare with.
  const [min, max] = [Number(limits.min), Number(limits.max)];
  return {
    wireType,
    writerFor({ kind, logical, json }) {
      const isWholeDecimal = logical?.name === 'decimal' && logical.scale?.places === 0;
      const scale = isWholeDecimal ? logical.scale : undefined;
      if (!scale && kind !== 'int' && kind !== 'long') return undefined;
      return (reader, out) => {
        const value = scale ? (scale.read(reader) ?? 0) : reader.long();
        if (value < min || value >= max) {
          const range = `${limits.min} to ${limits.max - 1n}`;
          throw failureAt(json, 'protobuf', `${value} does not fit Protobuf's ${name}, which is from ${range}.`);
        }
        write(out, value);
      };
    },
  };
}

/** For the types whose bytes are the same in both. */
function copied(kind: AvroType['kind'], wireType: number, size: number): Scalar {
  const copy: Transcode = (reader, out) => out.copy(reader.bytes, reader.skip(size), reader.position);
  return { wireType, writerFor: (type) => (type.kind === kind ? copy : undefined) };
}

function copySized(reader: Reader, out: Sink, size: number): void {
  writeVarint(out, size);
  out.copy(reader.bytes, reader.skip(size), reader.position);
}

function bytesWriter(type: AvroType): Transcode | undefined {
  if (type.kind === 'fixed') return (reader, out) => copySized(reader, out, type.size);
  if (type.kind !== 'bytes' && type.kind !== 'string') return undefined;
  return (reader, out) => copySized(reader, out, reader.size());
}

function stringWriter(type: AvroType): Transcode | undefined {
  if (type.kind === 'string') return bytesWriter(type);
  const show = showLogical(type);
  return show && sized((reader, out) => out.text(show(reader)));
}

export function sized(write: Transcode): Transcode {
  return (reader, out) => {
    const mark = out.openSized();
    write(reader, out);
    closeSized(out, mark);
  };
}

/** A field that is left out when it is zero, as in proto3. */
export function unlessZero(tag: number, write: Transcode): Transcode {
  return (reader, out) => {
    const before = out.length;
    writeVarint(out, tag);
    const start = out.length;
    write(reader, out);
    if (isZeroFrom(out, start)) out.length = before;
  };
}

function wrapper(inner: Scalar): Scalar {
  return {
    wireType: WIRE.sized,
    file: 'google/protobuf/wrappers.proto',
    isMessage: true,
    writerFor(type) {
      const write = inner.writerFor(type);
      return write && sized(unlessZero(tagOf(1, inner.wireType), write));
    },
  };
}

/** A message whose fields 1, 2 and so on are the `parts` of a time. */
function time(file: string, measures: Scale['measures'], parts: (steps: bigint, tick: bigint) => Whole[]): Scalar {
  return {
    wireType: WIRE.sized,
    file,
    isMessage: true,
    writerFor({ logical, json }) {
      const scale = logical?.scale;
      if (scale?.measures !== measures) return undefined;
      return sized((reader, out) => {
        const steps = scale.read(reader);
        if (steps === undefined) throw failureAt(json, 'protobuf', 'A value of this type is not a valid time.');
        parts(BigInt(steps), scale.tick).forEach((part, i) => {
          if (Number(part) === 0) return;
          writeVarint(out, tagOf(i + 1, WIRE.varint));
          writeVarint(out, part);
        });
      });
    },
  };
}

function secondsAndNanos(steps: bigint, tick: bigint): [bigint, bigint] {
  return [floorDivide(steps * tick, SECOND), modulo(steps * tick, SECOND)];
}

const PLAIN: ReadonlyMap<string, Scalar> = new Map([
  ...[...INTEGERS].map(([name, entry]) => [name, integer(name, entry)] as const),
  ['bool', copied('boolean', WIRE.varint, 1)],
  ['float', copied('float', WIRE.fourBytes, 4)],
  ['double', copied('double', WIRE.eightBytes, 8)],
  ['string', { wireType: WIRE.sized, writerFor: stringWriter }],
  ['bytes', { wireType: WIRE.sized, writerFor: bytesWriter }],
]);

export const SCALARS: ReadonlyMap<string, Scalar> = new Map([
  ...PLAIN,
  ...[...WRAPPED].map(([name, inner]) => [name, wrapper(PLAIN.get(inner) as Scalar)] as const),
  ['google.protobuf.Timestamp', time('google/protobuf/timestamp.proto', 'instant', secondsAndNanos)],
  [
    'google.type.Date',
    time('google/type/date.proto', 'date', (days) => {
      const { year, month, dayOfMonth } = dateOfDay(Number(days));
      return [year, month, dayOfMonth];
    }),
  ],
  [
    'google.type.TimeOfDay',
    time('google/type/timeofday.proto', 'time-of-day', (steps, tick) => {
      const [seconds, nanos] = secondsAndNanos(steps, tick);
      return [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n, nanos];
    }),
  ],
  [
    'google.protobuf.NullValue',
    {
      wireType: WIRE.varint,
      file: 'google/protobuf/struct.proto',
      writerFor: ({ kind }) => (kind === 'null' ? (_, out) => out.byte(0) : undefined),
    },
  ],
]);

/** Whether the name is one of the language's own words, such as `sint32`. */
export function isPlainScalar(name: string): boolean {
  return PLAIN.has(name);
}

const BY_KIND: Partial<Record<AvroType['kind'], string>> = {
  null: 'google.protobuf.NullValue',
  boolean: 'bool',
  int: 'int32',
  long: 'int64',
  fixed: 'bytes',
};

/** What a primitive or a `fixed` is written as, unless it says otherwise. It needs no file that protoc lacks. */
export function usualScalarOf({ kind, logical }: AvroType): string {
  const name = logical?.name ?? '';
  if (/^timestamp-/.test(name)) return 'google.protobuf.Timestamp';
  if (/^(decimal|big-decimal|uuid)$/.test(name)) return 'string';
  return BY_KIND[kind] ?? kind;
}
