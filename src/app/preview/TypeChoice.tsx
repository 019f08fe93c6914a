import type { ReactNode } from 'react';
import { Select } from '../ui/Select.tsx';
import { edit, useWorkspace } from '../workspace/store.ts';
import { usePreview } from './store.ts';

/** Which named type to generate, where there is a choice. */
export function TypeChoice(): ReactNode {
  const names = usePreview((state) => state.typeNames);
  const chosen = useWorkspace(({ workspace }) => workspace.type);
  if (names.length < 2 && chosen === undefined) return null;
  const choices = [...new Set([...names, ...(chosen === undefined ? [] : [chosen])])].map(
    (name) => [name, name] as const,
  );
  return (
    <Select
      label="Type to generate"
      value={chosen ?? ''}
      choices={[['', 'The whole schema'], ...choices]}
      onChange={(type) => edit({ type: type || undefined })}
    />
  );
}
