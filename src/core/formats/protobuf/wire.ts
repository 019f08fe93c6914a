// Protobuf's binary encoding, as far as it differs from Avro's.

import type { Sink } from '../../avro/binary/sink.ts';
import type { Whole } from '../../base/numbers/exact.ts';

export const WIRE = { varint: 0, eightBytes: 1, sized: 2, groupStart: 3, groupEnd: 4, fourBytes: 5 } as const;

/** The number that a field's value comes after. It may be past 31 bits, so it is not shifted. */
export function tagOf(number: number, wireType: number): number {
  return number * 8 + wireType;
}

function upperHalf(value: Whole): number {
  return typeof value === 'bigint' ? Number(BigInt.asIntN(32, value >> 32n)) : Math.floor(value / 2 ** 32) | 0;
}

function lowerHalf(value: Whole): number {
  return typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : value | 0;
}

/** With no zigzag, so a negative number takes ten bytes. */
export function writeVarint(out: Sink, value: Whole): void {
  out.reserve(10);
  const { bytes } = out;
  let [at, high, low] = [out.length, upperHalf(value), lowerHalf(value)];
  while (high !== 0 || low & ~0x7f) {
    bytes[at++] = low | 0x80;
    low = (low >>> 7) | (high << 25);
    high >>>= 7;
  }
  bytes[at++] = low;
  out.length = at;
}

export function writeFixed32(out: Sink, value: Whole): void {
  out.uint32(lowerHalf(value), true);
}

export function writeFixed64(out: Sink, value: Whole): void {
  out.uint32(lowerHalf(value), true);
  out.uint32(upperHalf(value), true);
}

/** Gives its length to what was written since `out.openSized()` returned `mark`. */
export function closeSized(out: Sink, mark: number): void {
  const size = out.length - mark - 1;
  if (size < 0x80) {
    out.bytes[mark] = size;
    return;
  }
  const width = Math.ceil((32 - Math.clz32(size)) / 7);
  out.reserve(10);
  out.bytes.copyWithin(mark + width, mark + 1, out.length);
  out.length = mark;
  writeVarint(out, size);
  out.length += size;
}

/** Whether all from `start` on is zero, which is how 0, false and the empty string are written. */
export function isZeroFrom({ bytes, length }: Sink, start: number): boolean {
  for (let i = start; i < length; i++) if (bytes[i] !== 0) return false;
  return true;
}
