import type { ReactNode } from 'react';
import { setText, useWorkspace } from '../workspace/store.ts';
import { textIn } from '../workspace/workspace.ts';

/** The top of the schema, until Monaco has loaded. */
export function EditorPlaceholder(): ReactNode {
  const text = useWorkspace(({ workspace }) => workspace.schema.slice(0, 4000));
  return <pre className="editor-placeholder">{text}</pre>;
}

/** For when Monaco cannot be loaded. */
export function PlainEditor(): ReactNode {
  const activeFile = useWorkspace((state) => state.activeFile);
  const text = useWorkspace(({ workspace }) => textIn(workspace, activeFile) ?? '');
  return (
    <textarea
      className="plain-editor"
      aria-label="Schema editor"
      spellCheck={false}
      value={text}
      onChange={({ target }) => setText(activeFile, target.value)}
    />
  );
}
