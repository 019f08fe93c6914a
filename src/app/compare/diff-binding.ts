import 'monaco-editor/features/diffEditor/register';
import type { Diagnostic } from '../../core/base/text/diagnostics.ts';
import type { Side } from '../../worker/comparison.ts';
import { monaco, TEXT_OPTIONS } from '../editor/monaco.ts';
import { followText, markersOf, rangeOf, type TextModel, textModelOf } from '../editor/text-model.ts';
import { currentWorkspace, setText, useWorkspace } from '../workspace/store.ts';
import { editOld, useCompare } from './old-version.ts';

const OPTIONS: monaco.editor.IStandaloneDiffEditorConstructionOptions = {
  ...TEXT_OPTIONS,
  automaticLayout: true,
  originalEditable: true,
  // Escape closes the dialog, so it cannot also be what frees Tab.
  tabFocusMode: true,
  enableSplitViewResizing: false,
  renderSideBySideInlineBreakpoint: 734,
  renderOverviewRuler: false,
  renderGutterMenu: false,
  renderMarginRevertIcon: false,
  glyphMargin: false,
  contextmenu: false,
};

/** Monaco's diff view, with the old version on the left and the schema itself on the right. */
export class DiffBinding {
  private readonly editor: monaco.editor.IStandaloneDiffEditor;
  private readonly texts: Record<Side, TextModel>;
  /** Ours to dispose of, so that a diff that is under way stops before its texts go. */
  private view?: monaco.editor.IDiffEditorViewModel;
  private readonly stops: (() => void)[];

  constructor(element: HTMLElement) {
    this.texts = {
      old: textModelOf('', useCompare.getState().old.text, editOld),
      new: textModelOf('', currentWorkspace().schema, (text) => setText(currentWorkspace().schemaName, text)),
    };
    this.editor = monaco.editor.createDiffEditor(element, OPTIONS);
    keepLabel(this.editor.getOriginalEditor(), 'Old version');
    keepLabel(this.editor.getModifiedEditor(), 'New version');
    this.showTexts();
    this.stops = [
      useCompare.subscribe(({ old }) => old.text !== this.texts.old.text && this.replaceOld(old.text)),
      useWorkspace.subscribe(({ workspace }) => followText(this.texts.new, workspace.schema)),
    ];
  }

  private showTexts(): void {
    const before = this.view;
    this.view = this.editor.createViewModel({ original: this.texts.old.model, modified: this.texts.new.model });
    this.editor.setModel(this.view);
    before?.dispose();
  }

  /** With a new model, or Monaco would lay a diff that is under way over the other text. */
  private replaceOld(text: string): void {
    const { model } = this.texts.old;
    this.texts.old = textModelOf('', text, editOld);
    this.showTexts();
    model.dispose();
  }

  mark(side: Side, found: readonly Diagnostic[]): void {
    const { model } = this.texts[side];
    monaco.editor.setModelMarkers(model, 'compare', markersOf(model, found));
  }

  reveal(side: Side, place: { start: number; end: number }): void {
    const editor = side === 'old' ? this.editor.getOriginalEditor() : this.editor.getModifiedEditor();
    const range = rangeOf(this.texts[side].model, place);
    editor.setSelection(range);
    editor.revealRangeInCenterIfOutsideViewport(range);
    editor.focus();
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.editor.dispose();
    this.view?.dispose();
    for (const { model } of Object.values(this.texts)) model.dispose();
  }
}

/** The diff view clears the labels of its two editors whenever it passes options on to them. */
function keepLabel(editor: monaco.editor.ICodeEditor, ariaLabel: string): void {
  const label = (): void => {
    if (editor.getOption(monaco.editor.EditorOption.ariaLabel) !== ariaLabel) editor.updateOptions({ ariaLabel });
  };
  label();
  editor.onDidChangeConfiguration(label);
}
