import { Sink } from './sink.ts';

/** Values that are encoded once, into one buffer, and from then on copied. */
export class ValueList {
  private readonly store = new Sink();
  private readonly bounds: number[] = [0];

  static of<T>(values: Iterable<T>, write: (out: Sink, value: T) => void): ValueList {
    const list = new ValueList();
    for (const value of values) list.add((out) => write(out, value));
    return list;
  }

  static ofBytes(values: Iterable<Uint8Array>): ValueList {
    return ValueList.of(values, (out, bytes) => out.raw(bytes));
  }

  get size(): number {
    return this.bounds.length - 1;
  }

  /** A write that throws leaves the list as it was. */
  add(write: (out: Sink) => void): void {
    this.store.length = this.bounds[this.size];
    write(this.store);
    // `write` below reads whole words, up to three bytes past a value's end.
    this.store.reserve(4);
    this.bounds.push(this.store.length);
  }

  *[Symbol.iterator](): Iterator<Uint8Array> {
    for (let i = 0; i < this.size; i++) yield this.store.bytes.subarray(this.bounds[i], this.bounds[i + 1]);
  }

  write(out: Sink, index: number): void {
    const start = this.bounds[index];
    const size = this.bounds[index + 1] - start;
    if (size > 128) {
      out.copy(this.store.bytes, start, start + size);
      return;
    }
    out.reserve(size + 4);
    const { view, length } = out;
    const source = this.store.view;
    for (let i = 0; i < size; i += 4) view.setInt32(length + i, source.getInt32(start + i, true), true);
    out.length = length + size;
  }
}
