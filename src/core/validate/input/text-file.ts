import type { InputFile } from '../../base/input-file.ts';
import { MiB } from '../../base/limits.ts';
import { decodeChunks, encodingOf } from '../../base/text/decode.ts';
import type { Problems } from '../../base/text/diagnostics.ts';
import { warnOfEncoding } from '../../base/text/read-text.ts';

const CHUNK_BYTES = MiB / 4;
const SAMPLED_CHUNKS = 4;

/** Text whose start can be looked at again and again, even in a pipe, before all of it is read once. */
export class TextFile {
  private readonly held: Uint8Array[] = [];
  private readonly encoding: string;

  /** The encoding is guessed from its first part, unless one is `given`. */
  constructor(
    private readonly input: InputFile,
    problems: Problems,
    advice: string,
    given?: string,
  ) {
    const first = this.chunks(true);
    const sample = Array.from({ length: SAMPLED_CHUNKS }, () => first.next().value ?? []).flat();
    const guess = encodingOf(() => sample, given);
    this.encoding = guess.encoding;
    const [text = ''] = this.start();
    warnOfEncoding({ name: this.name, text }, guess, problems, advice);
  }

  get name(): string {
    return this.input.name;
  }

  /** All that is read of this is kept. */
  start(): Iterable<string> {
    return decodeChunks(() => this.chunks(true), this.encoding);
  }

  whole(): Iterable<string> {
    return decodeChunks(() => this.chunks(false), this.encoding);
  }

  private *chunks(keeps: boolean): Generator<Uint8Array, undefined> {
    for (let i = 0; ; i++) {
      const chunk = this.held[i] ?? this.input.read(i * CHUNK_BYTES, CHUNK_BYTES);
      if (keeps) this.held[i] = chunk;
      yield chunk;
      if (chunk.length < CHUNK_BYTES) return;
    }
  }
}

export function firstOf<Item>(items: Iterable<Item>, count: number): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) >= count) break;
  return first;
}
