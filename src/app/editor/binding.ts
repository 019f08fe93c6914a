import type { Diagnostic } from '../../core/base/text/diagnostics.ts';
import { importableKind } from '../../core/convert/recognise.ts';
import { usePreview } from '../preview/store.ts';
import { convert } from '../workspace/open-files.ts';
import { currentWorkspace, setText, useWorkspace } from '../workspace/store.ts';
import { shareHistory, textBeforeStep } from '../workspace/undo.ts';
import { allFiles, textIn } from '../workspace/workspace.ts';
import { monaco } from './monaco.ts';
import { followText, type Model, markersOf, rangeOf, type TextModel, textModelOf } from './text-model.ts';

type Editor = monaco.editor.IStandaloneCodeEditor;

interface Entry extends TextModel {
  view?: monaco.editor.ICodeEditorViewState | null;
}

/** One model for each text file that has been shown, each with its own undo history. */
const entries = new Map<string, Entry>();
let entriesEpoch = 0;

export function fileNameOf(model: Model | null): string | undefined {
  return [...entries].find(([, entry]) => entry.model === model)?.[0];
}

/** The diagnostics of a model, unless its text has changed since they were made. */
export function diagnosticsOf(model: Model): Diagnostic[] | undefined {
  const name = fileNameOf(model) ?? '';
  const { checked, diagnostics } = usePreview.getState();
  const isCurrent = checked && textIn(checked, name) === entries.get(name)?.text;
  return isCurrent ? diagnostics.filter(({ file }) => file === name) : undefined;
}

/** Keeps the editor and the stores in step. Returns a function that stops that. */
export function bindEditor(editor: Editor): () => void {
  const follow = (): void => {
    followFiles();
    followActiveFile(editor);
  };
  const cursor = editor.onDidChangeCursorPosition(({ position }) => {
    const model = editor.getModel();
    const file = fileNameOf(model);
    const start = model?.getOffsetAt(position) ?? 0;
    if (file !== undefined) useWorkspace.setState({ cursor: { file, start, end: start } });
  });
  const paste = editor.onDidPaste(() => {
    if (
      fileNameOf(editor.getModel()) === currentWorkspace().schemaName &&
      importableKind(editor.getValue()) === 'registry'
    )
      convert();
  });
  const stops = [
    () => paste.dispose(),
    useWorkspace.subscribe(follow),
    usePreview.subscribe((now, before) => now.diagnostics !== before.diagnostics && showMarkers()),
    () => cursor.dispose(),
    () => shareHistory(undefined),
  ];
  shareHistory((direction, name) => {
    entries.get(name)?.model[direction]();
    return entries.has(name);
  });
  follow();
  showMarkers();
  return () => {
    for (const stop of stops) stop();
  };
}

function followFiles(): void {
  const { workspace, epoch, activeFile } = useWorkspace.getState();
  const files = allFiles(workspace);
  for (const [name, { model }] of entries) {
    if (epoch === entriesEpoch && files.some((file) => file.name === name && typeof file.content === 'string'))
      continue;
    entries.delete(name);
    model.dispose();
  }
  entriesEpoch = epoch;
  for (const { name, content } of files) {
    if (typeof content !== 'string') continue;
    const entry = entries.get(name);
    if (entry) followText(entry, content);
    if (entry || (name !== activeFile && name !== workspace.schemaName)) continue;
    const before = textBeforeStep(name);
    const added = textModelOf(name, before ?? content, (text) => setText(name, text));
    entries.set(name, added);
    if (before !== undefined) followText(added, content);
    showMarkers();
  }
}

function followActiveFile(editor: Editor): void {
  const { activeFile, wanted } = useWorkspace.getState();
  const entry = entries.get(activeFile);
  if (!entry) return;
  if (editor.getModel() !== entry.model) {
    const leaving = entries.get(fileNameOf(editor.getModel()) ?? '');
    if (leaving) leaving.view = editor.saveViewState();
    editor.setModel(entry.model);
    if (entry.view) editor.restoreViewState(entry.view);
  }
  if (!wanted) return;
  useWorkspace.setState({ wanted: undefined });
  const range = rangeOf(entry.model, wanted);
  editor.setSelection(range);
  if (wanted.takesFocus) editor.focus();
  // On a narrow screen the pane is only now being shown.
  requestAnimationFrame(() => {
    editor.layout();
    editor.revealRangeInCenterIfOutsideViewport(range);
    if (wanted.takesFocus) editor.focus();
  });
}

function showMarkers(): void {
  for (const { model } of entries.values()) {
    const found = diagnosticsOf(model);
    if (found) monaco.editor.setModelMarkers(model, 'avro', markersOf(model, found));
  }
}
