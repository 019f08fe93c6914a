// Which comments belong to a declaration, by protoc's rules.

import type { Lexeme } from '../scanner.ts';
import { HINT_MARK } from './hints.ts';
import type { Commented } from './syntax.ts';

/** `first` starts the declaration. `next` comes after its `;` or `{`, which ends at `end`. */
export function commentsOf(first: Lexeme, end: number, next: Lexeme): Commented {
  const [comment = ''] = next.comments;
  const { text } = next.file;
  const isTrailing = comment !== '' && !/[\r\n]/.test(text.slice(end, text.indexOf(comment, end)));
  const trailing = isTrailing ? plainText([comment]) : undefined;
  if (trailing?.startsWith(HINT_MARK)) return { doc: leading(first), hint: trailing.slice(HINT_MARK.length) };
  return { doc: leading(first) ?? trailing };
}

/** The comments just above, as far up as an empty line, and without one that ends the line of something else. */
function leading({ comments, file: { text }, start }: Lexeme): string | undefined {
  const attached: string[] = [];
  let below = start;
  for (const comment of comments.toReversed()) {
    const at = text.lastIndexOf(comment, below - comment.length);
    const breaks = text.slice(at + comment.length, below).match(/\r\n?|\n/g)?.length ?? 0;
    if (breaks > 1 || (breaks === 1 && !startsLine(text, at))) break;
    attached.push(comment);
    below = at;
  }
  return plainText(attached.reverse());
}

function startsLine(text: string, offset: number): boolean {
  let before = offset - 1;
  while (before >= 0 && /[^\S\r\n]/.test(text[before])) before--;
  return before < 0 || /[\r\n]/.test(text[before]);
}

function plainText(comments: readonly string[]): string | undefined {
  const lines = comments.flatMap((comment) =>
    comment.startsWith('//')
      ? comment.replace(/^\/{2,} ?/, '')
      : comment
          .slice(2, -2)
          .split(/\r\n?|\n/)
          .map((line) => line.replace(/^\s*(\*+ ?)?/, '')),
  );
  return (
    lines
      .map((line) => line.trimEnd())
      .join('\n')
      .trim() || undefined
  );
}
