import { Editor } from '@monaco-editor/react';
import { type ReactNode, useEffect, useState } from 'react';
import { keepForOffline } from '../offline.ts';
import { useTheme } from '../ui/theme.ts';
import { bindEditor } from './binding.ts';
import { EditorPlaceholder } from './EditorPlaceholder.tsx';
import { offerPicker } from './language.ts';
import { type monaco, TEXT_OPTIONS } from './monaco.ts';

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'Schema editor. Press Escape and then Tab to leave it.',
  ...TEXT_OPTIONS,
  quickSuggestions: { strings: true, other: true },
  suggest: { snippetsPreventQuickSuggestions: false },
};

export default function SchemaEditor(): ReactNode {
  const [editor, setEditor] = useState<monaco.editor.IStandaloneCodeEditor>();
  const theme = useTheme();
  // Last of all, so that it takes nothing from the first rows or the editor.
  useEffect(keepForOffline, []);
  useEffect(() => editor && bindEditor(editor), [editor]);
  useEffect(() => editor && offerPicker(editor), [editor]);
  useEffect(() => editor && letTabLeave(editor), [editor]);
  return (
    <Editor
      theme={`avro-${theme}`}
      options={OPTIONS}
      loading={<EditorPlaceholder />}
      keepCurrentModel
      onMount={setEditor}
    />
  );
}

/** Tab indents, which would trap the keyboard. Straight after Escape it moves the focus instead. */
function letTabLeave(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const listener = editor.onKeyDown(({ code }) => {
    if (code !== 'Tab' && !code.startsWith('Shift')) editor.updateOptions({ tabFocusMode: code === 'Escape' });
  });
  return () => listener.dispose();
}
