import type { ReactNode } from 'react';
import { useWorkspace } from '../workspace/store.ts';

/** The top of the schema, until Monaco has loaded. */
export function EditorPlaceholder(): ReactNode {
  const text = useWorkspace(({ workspace }) => workspace.schema.slice(0, 4000));
  return <pre className="editor-placeholder">{text}</pre>;
}
