import { ArgError } from '../../base/errors.ts';
import { inMiB, LIMITS } from '../../base/limits.ts';
import type { Whole } from '../../base/numbers/exact.ts';

const encoder = new TextEncoder();

export class RecordTooLarge extends ArgError {
  constructor() {
    super(
      `One record grew past the limit of ${inMiB(LIMITS.recordBytes)}. Give its arrays, maps or text a smaller "length".`,
    );
  }
}

/** A growing buffer that speaks Avro's binary encoding. Hot loops `reserve`, then fill `bytes` themselves. */
export class Sink {
  bytes: Uint8Array<ArrayBuffer>;
  view: DataView;
  length = 0;
  /** A copy of `bytes.length`, which engines read faster from here. */
  private capacity: number;
  /** Where the record being written began, if its size is to be watched. */
  recordStart = -1;

  constructor(room: number | ArrayBuffer = 256) {
    this.bytes = new Uint8Array(typeof room === 'number' ? new ArrayBuffer(room) : room);
    this.view = new DataView(this.bytes.buffer);
    this.capacity = this.bytes.length;
  }

  reserve(count: number): void {
    if (this.length + count > this.capacity) this.grow(this.length + count);
  }

  private grow(needed: number): void {
    if (this.recordStart >= 0 && this.length - this.recordStart > LIMITS.recordBytes) throw new RecordTooLarge();
    const larger = new Uint8Array(Math.max(needed, this.bytes.length * 2));
    larger.set(this.written());
    this.bytes = larger;
    this.capacity = larger.length;
    this.view = new DataView(larger.buffer);
  }

  /** A view, good until the next write. */
  written(start = 0): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(start, this.length);
  }

  byte(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  raw(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** For short runs a loop beats `set`, which needs a view made first. */
  copy(source: Uint8Array, start: number, end: number): void {
    if (end - start > 64) {
      this.raw(source.subarray(start, end));
      return;
    }
    this.reserve(end - start);
    const { bytes } = this;
    let at = this.length;
    for (let i = start; i < end; i++) bytes[at++] = source[i];
    this.length = at;
  }

  /** An `int` or a `long`: they are encoded alike. */
  long(value: Whole): void {
    if (typeof value === 'bigint') this.longFromHalves(Number(value >> 32n), Number(BigInt.asIntN(32, value)));
    else if ((value | 0) === value) this.int(value);
    else this.longFromHalves(Math.floor(value / 2 ** 32), value | 0);
  }

  int(value: number): void {
    this.reserve(5);
    const { bytes } = this;
    let at = this.length;
    let zigzag = (value << 1) ^ (value >> 31);
    while (zigzag & ~0x7f) {
      bytes[at++] = zigzag | 0x80;
      zigzag >>>= 7;
    }
    bytes[at++] = zigzag;
    this.length = at;
  }

  longFromHalves(upper: number, lower: number): void {
    this.reserve(10);
    const { bytes } = this;
    let at = this.length;
    const sign = upper >> 31;
    let high = ((upper << 1) | (lower >>> 31)) ^ sign;
    let low = (lower << 1) ^ sign;
    while (high !== 0 || low & ~0x7f) {
      bytes[at++] = low | 0x80;
      low = (low >>> 7) | (high << 25);
      high >>>= 7;
    }
    bytes[at++] = low;
    this.length = at;
  }

  float(value: number): void {
    this.reserve(4);
    this.view.setFloat32(this.length, value, true);
    this.length += 4;
  }

  double(value: number): void {
    this.reserve(8);
    this.view.setFloat64(this.length, value, true);
    this.length += 8;
  }

  uint32(value: number, littleEndian: boolean): void {
    this.reserve(4);
    this.view.setUint32(this.length, value, littleEndian);
    this.length += 4;
  }

  /** UTF-8 with no length before it. */
  text(value: string): void {
    this.reserve(value.length * 3);
    const { bytes } = this;
    let at = this.length;
    for (let i = 0; i < value.length; i++) {
      const code = value.charCodeAt(i);
      if (code >= 0x80) {
        at += encoder.encodeInto(value.slice(i), bytes.subarray(at)).written;
        break;
      }
      bytes[at++] = code;
    }
    this.length = at;
  }

  codePoint(code: number): void {
    if (code < 0x80) this.byte(code);
    else this.text(String.fromCodePoint(code));
  }

  string(value: string): void {
    const mark = this.openSized();
    this.text(value);
    this.closeSized(mark);
  }

  sized(bytes: Uint8Array): void {
    this.int(bytes.length);
    this.raw(bytes);
  }

  /** Starts a string or bytes of a length not yet known. One byte is kept for it, which is enough for most. */
  openSized(): number {
    this.reserve(1);
    return this.length++;
  }

  closeSized(mark: number): void {
    const size = this.length - mark - 1;
    if (size < 64) this.bytes[mark] = size << 1;
    else this.widenSize(mark, size);
  }

  private widenSize(mark: number, size: number): void {
    const width = Math.ceil((33 - Math.clz32(size)) / 7);
    this.reserve(width);
    this.bytes.copyWithin(mark + width, mark + 1, this.length);
    this.length = mark;
    this.int(size);
    this.length += size;
  }
}

/** The bytes that `write` makes. */
export function encoded(write: (out: Sink) => void): Uint8Array<ArrayBuffer> {
  const out = new Sink(32);
  write(out);
  return out.written();
}
