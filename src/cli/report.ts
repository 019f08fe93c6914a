import { ArgError } from '../core/base/errors.ts';
import { type Diagnostic, labelOf } from '../core/base/text/diagnostics.ts';

const WIDTH = 120;

/** Schemas come from other people: their control characters must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => (character === '\t' ? ' ' : '\uFFFD'));
}

let isStatusShown = false;

/** How far a run is. On a terminal each takes the place of the last, and the empty one clears it. */
export function printStatus(line: string): void {
  if (!process.stderr.isTTY) process.stderr.write(line && `${line}\n`);
  else if (line || isStatusShown) process.stderr.write(`\r${line}\x1b[K`);
  isStatusShown = Boolean(process.stderr.isTTY && line);
}

export function printNote(kind: 'error' | 'warning' | 'hint', message: string): void {
  if (isStatusShown) printStatus('');
  process.stderr.write(`arg: ${kind}: ${printable(message)}\n`);
}

/** Prints each thing once, however many schemas or runs come upon it. */
export class Report {
  private readonly said = new Set<string>();

  /** `textOf` gives the text of a file that a diagnostic names. */
  constructor(readonly textOf: (file: string) => string | undefined) {}

  note(kind: Parameters<typeof printNote>[0], message: string): void {
    if (this.isNew(message)) printNote(kind, message);
  }

  diagnostics(found: readonly Diagnostic[]): void {
    printDiagnostics(
      found.filter(({ file, start, message }) => this.isNew(`${file}:${start}:${message}`)),
      this.textOf,
    );
    if (found.some(({ code, fixes }) => code === 'unknown-type' && fixes.length === 0))
      this.note('hint', 'If the type is defined elsewhere, give its file or its folder with --include.');
  }

  /** Runs `work`, and prints a failure that has a place in the schema as diagnostics. Returns the exit status. */
  async locating(work: () => Promise<void>): Promise<number> {
    try {
      await work();
      return 0;
    } catch (error) {
      if (!(error instanceof ArgError) || error.diagnostics.length === 0) throw error;
      printDiagnostics(error.diagnostics, this.textOf);
      return 1;
    }
  }

  private isNew(key: string): boolean {
    return this.said.size < this.said.add(key).size;
  }
}

/** `file:line:column: error: message`, then the source line with the place underlined. */
function printDiagnostics(diagnostics: readonly Diagnostic[], textOf: (file: string) => string | undefined): void {
  if (diagnostics.length === 0) return;
  const texts = new Map([...new Set(diagnostics.map(({ file }) => file))].map((file) => [file, textOf(file)]));
  const lines = diagnostics.flatMap((found) => {
    const { file, line, column, message } = found;
    return [`${file}:${line}:${column}: ${labelOf(found)}: ${message}`, ...excerpt(found, texts.get(file) ?? '')];
  });
  process.stderr.write(`${lines.map(printable).join('\n')}\n`);
}

export function excerpt({ start, end, column }: Diagnostic, text: string): string[] {
  // A minified schema is all one line.
  const before = column > WIDTH - 20 ? WIDTH / 2 : column - 1;
  const [shown] = text.slice(start - before, start - before + WIDTH).split(/[\r\n]/);
  if (shown.trim() === '') return [];
  return [
    `  ${shown}`,
    `  ${' '.repeat(before)}${'^'.repeat(Math.max(1, Math.min(end - start, shown.length - before)))}`,
  ];
}
