import { ArgError } from '../../base/errors.ts';
import { inMiB, LIMITS } from '../../base/limits.ts';

// Cuts a file of JSON into the text of each record, without parsing it.

export interface RecordText {
  readonly text: string;
  /** Where it starts, from 1. */
  readonly line: number;
}

function checkSize({ length }: string, line: number): void {
  if (length > LIMITS.recordBytes)
    throw new ArgError(`The record on line ${line} is longer than the limit of ${inMiB(LIMITS.recordBytes)}.`);
}

/** JSON Lines. A line that is broken leaves the others as they are. */
export function* linesOf(pieces: Iterable<string>): Iterable<RecordText> {
  let line = 1;
  let rest = '';
  let endsInReturn = false;
  for (const piece of pieces) {
    const texts = (endsInReturn && piece[0] === '\n' ? piece.slice(1) : piece).split(/\r\n?|\n/);
    endsInReturn = piece.endsWith('\r');
    texts[0] = rest + texts[0];
    rest = texts.pop() as string;
    for (const text of texts) {
      if (/\S/.test(text)) yield { text, line };
      line++;
    }
    checkSize(rest, line);
  }
  if (/\S/.test(rest)) yield { text: rest, line };
}

const [QUOTE, BACKSLASH, COMMA, NEWLINE, SPACE, OPENS, CLOSES] = Array.from('"\\,\n {}', (character) =>
  character.charCodeAt(0),
);

/** Values one after another however they are laid out, or with `isList`, the items of one array. */
export function* valuesOf(pieces: Iterable<string>, isList: boolean): Iterable<RecordText> {
  let line = 1;
  /** Of the value that has begun: its line, and what earlier pieces had of it. */
  let open: RecordText | undefined;
  let [depth, isInString, isEscaped] = [0, false, false];
  let list: 'before' | 'inside' | 'none' = isList ? 'before' : 'none';
  for (const piece of pieces) {
    let start = 0;
    for (let i = 0; i < piece.length; i++) {
      const code = piece.charCodeAt(i);
      // Square and curly brackets differ in one bit.
      const bracket = code | 0x20;
      const isBetween =
        depth === 0 && !isInString && (code <= SPACE || code === COMMA || (list === 'inside' && piece[i] === ']'));
      if (isBetween && open) {
        yield { text: open.text + piece.slice(start, i), line: open.line };
        open = undefined;
      }
      if (code === NEWLINE) line++;
      if (isBetween || (list === 'before' && piece[i] === '[')) {
        if (code > SPACE && code !== COMMA) list = list === 'before' ? 'inside' : 'none';
        continue;
      }
      if (!open) [open, start] = [{ text: '', line }, i];
      // No string has a line break, so one that has is broken, and must not swallow the rest.
      if (isInString)
        [isInString, isEscaped] = [code !== NEWLINE && (isEscaped || code !== QUOTE), !isEscaped && code === BACKSLASH];
      else if (code === QUOTE) isInString = true;
      else if (code > SPACE && bracket === OPENS) depth++;
      else if (code > SPACE && bracket === CLOSES && depth > 0 && --depth === 0) {
        yield { text: open.text + piece.slice(start, i + 1), line: open.line };
        open = undefined;
      }
    }
    if (open) open = { text: open.text + piece.slice(start), line: open.line };
    checkSize(open?.text ?? '', open?.line ?? line);
  }
  if (open) yield open;
  else if (list === 'inside') throw new ArgError(`The file ends on line ${line}, before the "]" that closes its list.`);
}
