import type { Sink } from '../../avro/binary/sink.ts';
import { utf8 } from '../../base/text/decode.ts';
import { type EncodedWord, encodeWord, writeWord } from '../people/words.ts';
import { shareOf } from '../random/random.ts';

/** ASCII of one length, such as a postcode: `#` is a digit, `[1-47]` one of a set, and all else stands for itself. */
export class Mask {
  readonly size: number;
  /** For each position in turn, how many characters it has, and then those. */
  private readonly sets: Uint8Array;
  private readonly length: number;

  constructor(mask: string) {
    const positions = mask.replaceAll('#', '[0-9]').match(/\[.*?\]|./g) ?? [];
    const sets = positions.map((set) => (set.length === 1 ? set : spelledOut(set.slice(1, -1))));
    this.sets = utf8(sets.map((set) => String.fromCharCode(set.length) + set).join(''));
    this.length = sets.length;
    this.size = sets.reduce((size, { length }) => size * length, 1);
  }

  /** Appends the text with this number, from 0 up to `size`. */
  write(out: Sink, rank: number): void {
    this.draw(out, Math.floor(((rank + 0.5) / this.size) * 2 ** 32) | 0);
  }

  /** Each position takes its share of 32 random bits, and leaves the rest: that needs no division. */
  draw(out: Sink, bits: number): void {
    const { sets, length } = this;
    out.reserve(length);
    const { bytes, length: start } = out;
    for (let i = 0, set = 0, rest = bits; i < length; i++, set += sets[set] + 1) {
      bytes[start + i] = sets[set + 1 + shareOf(rest, sets[set])];
      rest = Math.imul(rest, sets[set]);
    }
    out.length = start + length;
  }
}

function spelledOut(set: string): string {
  return set.replace(/(\d)-(\d)/g, (_, from, to) => '0123456789'.slice(Number(from), Number(to) + 1));
}

/** Masks with spaces between them, each as likely as any other. */
export class MaskList {
  /** One with nothing to draw, such as a city's ZIP code, is a word. */
  private readonly masks: readonly (Mask | EncodedWord)[];

  constructor(list: string) {
    this.masks = list.split(' ').map((text) => (/[#[]/.test(text) ? new Mask(text) : encodeWord(text)));
  }

  draw(out: Sink, bits: number): void {
    const { masks } = this;
    const mask = masks[shareOf(bits, masks.length)];
    if (typeof mask === 'number') writeWord(out, mask);
    else mask.draw(out, Math.imul(bits, masks.length));
  }
}
