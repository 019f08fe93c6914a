import { type ReactNode, useEffect } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useIsComparing } from './compare/store.ts';
import { ExportProgress } from './download/ExportProgress.tsx';
import { EditorPane } from './editor/EditorPane.tsx';
import { Header } from './Header.tsx';
import { PickerDialog } from './picker/PickerDialog.tsx';
import { usePicker } from './picker/store.ts';
import { PreviewPane } from './preview/PreviewPane.tsx';
import { usePreview } from './preview/store.ts';
import { StorageBanners } from './share/StorageBanners.tsx';
import { share } from './share/share.ts';
import { useSuggest } from './suggest/store.ts';
import { lazyDialog } from './ui/lazy-dialog.tsx';
import { NoticeList } from './ui/NoticeList.tsx';
import { Tabs } from './ui/Tabs.tsx';
import { DropTarget } from './workspace/DropTarget.tsx';
import { useReread } from './workspace/reread.ts';
import { useWorkspace } from './workspace/store.ts';
import { travelOnUndoKey } from './workspace/undo.ts';

const CompareDialog = lazyDialog('Compare', () => import('./compare/CompareDialog.tsx'));
const RereadDialog = lazyDialog('CSV options', () => import('./workspace/RereadDialog.tsx'));

function shareOnSaveKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 's' || event.shiftKey || event.altKey) return;
  event.preventDefault();
  share();
}

export function App(): ReactNode {
  const pane = useWorkspace((state) => state.pane);
  const problemCount =
    usePreview(({ diagnostics }) => diagnostics.length) + useSuggest(({ remarks }) => remarks.length);
  const isPicking = usePicker(({ query }) => query !== undefined);
  const isRereading = useReread(({ shown }) => shown !== undefined);
  const isComparing = useIsComparing();
  useEffect(() => {
    const stop = new AbortController();
    addEventListener('keydown', shareOnSaveKey, { signal: stop.signal });
    // Ahead of Monaco.
    addEventListener('keydown', travelOnUndoKey, { signal: stop.signal, capture: true });
    return () => stop.abort();
  }, []);

  return (
    <>
      <Header />
      <main data-pane={pane}>
        <StorageBanners />
        <div className="pane-switch">
          <Tabs
            label="Pane"
            tabs={[
              { id: 'schema', title: <>Schema {problemCount > 0 && <span className="badge">{problemCount}</span>}</> },
              { id: 'data', title: 'Data' },
            ]}
            selected={pane}
            onSelect={(id) => useWorkspace.setState({ pane: id })}
          />
        </div>
        <Group className="panes">
          <Panel id="schema-pane" defaultSize="44%" minSize="20%">
            <EditorPane />
          </Panel>
          <Separator className="separator" aria-label="Resize the panes" />
          <Panel id="data-pane" minSize="25%">
            <PreviewPane />
          </Panel>
        </Group>
      </main>
      <NoticeList>
        <ExportProgress />
      </NoticeList>
      {isPicking && <PickerDialog />}
      {isRereading && <RereadDialog onClose={() => useReread.setState({ shown: undefined })} />}
      {/* A file that is dropped on Compare is its old version. */}
      {isComparing ? <CompareDialog onClose={() => useIsComparing.setState(false, true)} /> : <DropTarget />}
    </>
  );
}
