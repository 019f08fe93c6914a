import type { Sink } from '../binary/sink.ts';
import { shortestFloat, type Whole } from '../numbers/exact.ts';

export const QUOTE = 0x22;
const ZERO = 0x30;
const MINUS = 0x2d;

/** Writes digits with no string in between. */
export function writeInteger(out: Sink, value: Whole): void {
  if (typeof value === 'bigint') {
    out.text(String(value));
    return;
  }
  out.reserve(17);
  if (value < 0) out.bytes[out.length++] = MINUS;
  const size = Math.abs(value);
  const billions = size < 1e9 ? 0 : Math.floor(size / 1e9);
  if (billions > 0) writeDigits(out, billions | 0, digitCount(billions));
  writeDigits(out, (size - billions * 1e9) | 0, billions > 0 ? 9 : digitCount(size));
}

function digitCount(value: number): number {
  if (value < 1e4) return value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
  return value < 1e6 ? (value < 1e5 ? 5 : 6) : value < 1e7 ? 7 : value < 1e8 ? 8 : 9;
}

function writeDigits(out: Sink, value: number, count: number): void {
  const { bytes, length } = out;
  let rest = value;
  for (let at = length + count - 1; at >= length; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = ZERO + rest - tens * 10;
    rest = tens;
  }
  out.length = length + count;
}

/** A whole one keeps its ".0", so that readers which guess types see a column of reals. */
export function formatReal(value: number, kind: 'float' | 'double'): string {
  if (Object.is(value, -0)) return '-0.0';
  const shortest = kind === 'float' ? shortestFloat(value) : value;
  return Number.isInteger(shortest) && Math.abs(shortest) < 1e21 ? `${shortest}.0` : String(shortest);
}

const ESCAPES = Array.from({ length: 256 }, (_, byte) =>
  byte < 0x7f ? JSON.stringify(String.fromCharCode(byte)).slice(1, -1) : `\\u00${byte.toString(16)}`,
);

/** Bytes above ASCII pass through as the UTF-8 that they are, or with `isBinary` become one character each. */
export function writeJsonString(out: Sink, source: Uint8Array, start: number, end: number, isBinary = false): void {
  out.reserve(end - start + 2);
  let { bytes } = out;
  let at = out.length;
  const lastPlain = isBinary ? 0x7e : 0xff;
  bytes[at++] = QUOTE;
  for (let i = start; i < end; i++) {
    const byte = source[i];
    if (byte >= 0x20 && byte !== QUOTE && byte !== 0x5c && byte <= lastPlain) {
      bytes[at++] = byte;
    } else {
      out.length = at;
      out.text(ESCAPES[byte]);
      out.reserve(end - i + 1);
      ({ bytes, length: at } = out);
    }
  }
  bytes[at++] = QUOTE;
  out.length = at;
}
