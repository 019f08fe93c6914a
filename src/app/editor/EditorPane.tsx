import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { usePreview } from '../preview/store.ts';
import { EditorPlaceholder } from './EditorPlaceholder.tsx';
import { FileTabs } from './FileTabs.tsx';
import { Problems } from './Problems.tsx';

const SchemaEditor = lazy(() => import('./SchemaEditor.tsx'));

/** Monaco is most of the page's weight, so it waits until the worker has answered once, or has had its chance. */
function useIsEditorDue(): boolean {
  const hasAnswered = usePreview(({ checked, isStale }) => checked !== undefined || isStale);
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), hasAnswered ? 100 : 2000);
    return () => clearTimeout(timer);
  }, [hasAnswered]);
  return isDue;
}

export function EditorPane(): ReactNode {
  const isDue = useIsEditorDue();
  return (
    <section className="pane" aria-label="Schema">
      <FileTabs />
      <div className="editor">
        <Suspense fallback={<EditorPlaceholder />}>{isDue ? <SchemaEditor /> : <EditorPlaceholder />}</Suspense>
      </div>
      <Problems />
    </section>
  );
}
