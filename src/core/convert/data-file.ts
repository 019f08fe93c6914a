import { definesTypes } from '../avro/schema/text.ts';
import type { InputFile } from '../base/input-file.ts';
import { inMiB, LIMITS, MiB } from '../base/limits.ts';
import { decodeText } from '../base/text/decode.ts';
import { markedEncoding } from '../base/text/encodings.ts';
import type { SourceFile } from '../base/text/source.ts';
import { cluesOf } from './clues.ts';
import type { WholeFile } from './importer.ts';
import { languageOf, type TextKind } from './languages.ts';
import { identify } from './recognise.ts';

// Files of data that are too large to be read as one text.

export interface LargeText {
  /** Its first lines, by which it is recognised, and from which problems are quoted. */
  readonly head: SourceFile;
  readonly kind: TextKind;
  readonly whole: WholeFile;
  /** Once it has been read: a sentence, if that was only in part. */
  note(): string | undefined;
}

const HEAD_BYTES = 256 * 1024;
const [LINE_FEED, QUOTE] = [0x0a, 0x22];

/** Undefined if the file holds no data, but a schema in some language. No more than `mostBytes` of it are read. */
export function openLargeText(file: InputFile, mostBytes: number, from?: TextKind): LargeText | undefined {
  const start = file.read(0, LIMITS.textBytes);
  const firstLines = wholeLines(start.subarray(0, HEAD_BYTES));
  const encoding = markedEncoding(start) ?? 'utf-8';
  const head = { name: file.name, text: decodeText(firstLines, encoding) };
  const kind = from ?? dataKindOf(head);
  if (!kind || !languageOf(kind).isData) return undefined;

  // Only JSON is read in one pass. A table takes several, so of a pipe it gets the part that is held.
  const limit = file.isPipe && kind !== 'samples' ? start.length : mostBytes;
  let isPart = false;
  function* chunks(): Iterable<Uint8Array> {
    let quotes = 0;
    for (let offset = 0; ; offset += MiB) {
      const chunk = offset < start.length ? start.subarray(offset, offset + MiB) : file.read(offset, MiB);
      const isLast = offset + MiB >= limit;
      if (isLast) isPart ||= chunk.length === MiB && file.read(offset + MiB, 1).length > 0;
      if (isLast && isPart) yield kind === 'samples' ? chunk : wholeLines(chunk, quotes);
      else yield chunk;
      if (isLast || chunk.length < MiB) return;
      if (kind !== 'samples') quotes += quotesIn(chunk);
    }
  }
  const whole = { chunks, encoding, isPart: () => isPart };
  return { head, kind, whole, note: () => (isPart ? partNote(file.name, inMiB(limit)) : undefined) };
}

export function partNote(name: string, amount: string): string {
  return `Only the first ${amount} of ${name} were read, so the schema has nothing of what comes later.`;
}

/** JSON that is cut off may look like a schema with a fault. */
function dataKindOf({ name, text: head }: SourceFile): TextKind | undefined {
  if (/^\s*[{[]/.test(head))
    return definesTypes(head.slice(0, 2000)) && !cluesOf(head).isSequence ? undefined : 'samples';
  return /^\s*"[^"]*"\s*$/.test(head) ? undefined : identify(head, name).kind;
}

function quotesIn(bytes: Uint8Array): number {
  let count = 0;
  for (let i = bytes.indexOf(QUOTE); i >= 0; i = bytes.indexOf(QUOTE, i + 1)) count++;
  return count;
}

/** Up to the last line break that is not inside quotes, if there is one. `quotesBefore` is how many came earlier. */
function wholeLines(bytes: Uint8Array, quotesBefore = 0): Uint8Array {
  let [quotes, end] = [quotesBefore, bytes.length];
  bytes.forEach((byte, i) => {
    if (byte === QUOTE) quotes++;
    // In UTF-16, a zero byte may be the rest of the character.
    else if (byte === LINE_FEED && quotes % 2 === 0) end = i + (i % 2 === 0 && bytes[i + 1] === 0 ? 2 : 1);
  });
  return bytes.subarray(0, end);
}
