import type { Diagnostic } from '../../core/base/text/diagnostics.ts';
import { LANGUAGE, monaco } from './monaco.ts';

export type Model = monaco.editor.ITextModel;

/** A model of Monaco's whose text is kept in a store. */
export interface TextModel {
  readonly model: Model;
  /** The text that the model and the store last agreed on. */
  text: string;
}

export function textModelOf(name: string, text: string, onEdit: (text: string) => void): TextModel {
  const model = monaco.editor.createModel(text, /\.(csv|txt)$/i.test(name) ? 'plaintext' : LANGUAGE);
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  model.updateOptions({
    tabSize: 2,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  const entry = { model, text };
  model.onDidChangeContent(() => {
    if (model.getValue() === entry.text) return;
    entry.text = model.getValue();
    onEdit(entry.text);
  });
  return entry;
}

export function rangeOf(model: Model, { start, end }: { start: number; end: number }): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function markersOf(model: Model, diagnostics: readonly Diagnostic[]): monaco.editor.IMarkerData[] {
  const { Error: Fault, Warning, Info } = monaco.MarkerSeverity;
  return diagnostics.map((found) => ({
    ...rangeOf(model, found),
    message: found.message,
    severity: found.isHint ? Info : found.severity === 'error' ? Fault : Warning,
  }));
}

/** As one step that can be undone. Only the part that differs is replaced, so that the view holds still. */
export function followText(entry: TextModel, text: string): void {
  const { model, text: old } = entry;
  if (text === old) return;
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  while (start < shorter && old[start] === text[start]) start++;
  let tail = 0;
  while (tail < shorter - start && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  // Never between the halves of a surrogate pair.
  if (/[\ud800-\udbff]/.test(old[start - 1] ?? '')) start--;
  if (/[\udc00-\udfff]/.test(old[old.length - tail] ?? '')) tail--;
  entry.text = text;
  model.pushStackElement();
  model.pushEditOperations(
    [],
    [{ range: rangeOf(model, { start, end: old.length - tail }), text: text.slice(start, text.length - tail) }],
    () => null,
  );
  model.pushStackElement();
}
