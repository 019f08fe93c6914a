// Connects Monaco to the core's completion, hover, fixes and layout, and to the picker.

import { type Completion, complete, type OtherFiles } from '../../core/assist/complete.ts';
import { hover } from '../../core/assist/hover.ts';
import { definesTypes } from '../../core/avro/schema/text.ts';
import type { Fix } from '../../core/base/text/diagnostics.ts';
import { openPicker } from '../picker/store.ts';
import { addFile } from '../workspace/files.ts';
import { currentWorkspace } from '../workspace/store.ts';
import { allFiles } from '../workspace/workspace.ts';
import { formatFile } from './actions.ts';
import { diagnosticsOf, fileNameOf } from './binding.ts';
import { LANGUAGE, monaco } from './monaco.ts';
import { rangeOf } from './text-model.ts';

const { CompletionItemKind, CompletionItemInsertTextRule } = monaco.languages;
const KINDS: Record<Completion['kind'], monaco.languages.CompletionItemKind> = {
  key: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  snippet: CompletionItemKind.Snippet,
  function: CompletionItemKind.Function,
};
const ADD_FILE = 'avro.addFile';
const PICK_GENERATOR = 'avro.pickGenerator';
const PICK_TITLE = 'Choose a generator…';

/** Undefined for a tab of data, where nothing is to be completed. */
function filesBeside(model: monaco.editor.ITextModel): OtherFiles | undefined {
  const workspace = currentWorkspace();
  const files = allFiles(workspace);
  const own = files.find(({ name }) => name === fileNameOf(model));
  if (!own || !(own === files[0] || own.isExtension || own.name.endsWith('.avsc') || definesTypes(model.getValue())))
    return undefined;
  return {
    extended: own.isExtension ? workspace.schema : undefined,
    texts: files.flatMap((file) =>
      file !== own && typeof file.content === 'string' && definesTypes(file.content) ? file.content : [],
    ),
    names: workspace.files.map(({ name }) => name),
  };
}

monaco.languages.registerCompletionItemProvider(LANGUAGE, {
  triggerCharacters: ['"', '.', "'"],
  async provideCompletionItems(model, position, { triggerCharacter = '"' }) {
    const others = filesBeside(model);
    if (!others) return { suggestions: [] };
    const found = await complete(model.getValue(), model.getOffsetAt(position), others);
    // A dot or a single quote asks for something only in an expression.
    if (triggerCharacter !== '"' && !found.isInExpression) return { suggestions: [] };
    const range = rangeOf(model, found);
    // Monaco filters by the text from the start of the range, quote included.
    const quote = model.getValueInRange(range).startsWith('"') ? '"' : '';
    const suggestions = found.items.map(({ label, kind, insert, detail, doc }, index) => ({
      label: { label, description: detail },
      kind: KINDS[kind],
      range,
      insertText: insert,
      insertTextRules: CompletionItemInsertTextRule.InsertAsSnippet,
      filterText: quote + label,
      sortText: String(index).padStart(4, '0'),
      documentation: doc === undefined ? undefined : { value: doc },
      additionalTextEdits: found.comma && [{ range: rangeOf(model, found.comma), text: found.comma.text }],
      // A key that leaves its value open leads straight on to the choices for that.
      command: /\$1\b/.test(insert) ? { id: 'editor.action.triggerSuggest', title: '' } : undefined,
    }));
    return { suggestions };
  },
});

monaco.languages.registerHoverProvider(LANGUAGE, {
  provideHover(model, position) {
    const found = filesBeside(model) && hover(model.getValue(), model.getOffsetAt(position));
    return found && { range: rangeOf(model, found), contents: [{ value: found.markdown }] };
  },
});

monaco.editor.registerCommand(ADD_FILE, (_, name: string) => addFile({ name, content: '' }));

function pickGeneratorAt(model: monaco.editor.ITextModel, position: monaco.Position): void {
  const start = model.getOffsetAt(position);
  openPicker({ at: { file: fileNameOf(model) ?? '', start, end: start } });
}

monaco.editor.registerCommand(PICK_GENERATOR, (_, model, position) => pickGeneratorAt(model, position));

/** Adds Ctrl+. and an entry of the context menu. Returns a function that takes them away. */
export function offerPicker(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const run = (prefersFixes: boolean): void => {
    const [model, selection] = [editor.getModel(), editor.getSelection()];
    if (!model || !selection) return;
    if (prefersFixes && fixesAt(model, selection).length > 0) editor.trigger('keyboard', 'editor.action.quickFix', {});
    else pickGeneratorAt(model, selection.getStartPosition());
  };
  const actions = [
    editor.addAction({
      id: 'generator',
      label: PICK_TITLE,
      contextMenuGroupId: '1_modification',
      run: () => run(false),
    }),
    editor.addAction({
      id: 'fixOrGenerator',
      label: 'Mend the problem here, or choose a generator…',
      keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Period],
      run: () => run(true),
    }),
  ];
  return () => {
    for (const action of actions) action.dispose();
  };
}

function fixesAt(model: monaco.editor.ITextModel, range: monaco.Range): Fix[] {
  const all = diagnosticsOf(model) ?? [];
  return all
    .filter((found) => monaco.Range.areIntersectingOrTouching(rangeOf(model, found), range))
    .flatMap(({ fixes }) => fixes);
}

monaco.languages.registerCodeActionProvider(LANGUAGE, {
  provideCodeActions(model, range) {
    const actions: monaco.languages.CodeAction[] = fixesAt(model, range).map(({ title, edits, addFile }) => ({
      title,
      kind: 'quickfix',
      command: addFile === undefined ? undefined : { id: ADD_FILE, title, arguments: [addFile] },
      edit: {
        edits: edits.map((edit) => ({
          resource: model.uri,
          versionId: model.getVersionId(),
          textEdit: { range: rangeOf(model, edit), text: edit.text },
        })),
      },
    }));
    // Only beside fixes, or every line would have a light bulb. With none, Ctrl+. opens the picker itself.
    if (actions.length > 0) {
      const command = { id: PICK_GENERATOR, title: PICK_TITLE, arguments: [model, range.getStartPosition()] };
      actions.push({ title: PICK_TITLE, kind: 'quickfix', command });
    }
    return { actions, dispose() {} };
  },
});

monaco.languages.registerDocumentFormattingEditProvider(LANGUAGE, {
  provideDocumentFormattingEdits(model) {
    const name = fileNameOf(model);
    if (name !== undefined) formatFile(name);
    return [];
  },
});
