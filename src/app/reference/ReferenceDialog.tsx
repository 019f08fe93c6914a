import { lazy, type ReactNode, Suspense, useState } from 'react';
import { type Closable, Dialog } from '../ui/Dialog.tsx';

const ReferenceList = lazy(() => import('./ReferenceList.tsx'));

export function ReferenceDialog({ onClose }: Closable): ReactNode {
  const [query, setQuery] = useState('');
  return (
    <Dialog title="Reference" isWide onClose={onClose}>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search annotations and logical types"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <Suspense>
        <ReferenceList query={query} onClose={onClose} />
      </Suspense>
    </Dialog>
  );
}
