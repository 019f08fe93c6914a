import { type ReactNode, useState } from 'react';
import { lazyPart } from '../ui/lazy-part.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { Banners } from './Banners.tsx';
import { RunControls } from './RunControls.tsx';
import { StatusLine } from './StatusLine.tsx';
import { usePreview } from './store.ts';
import { TableView } from './TableView.tsx';
import { TableTabsBar } from './tables/TableTabsBar.tsx';

const JsonView = lazyPart(async () => (await import('./JsonView.tsx')).JsonView);

const BytesView = lazyPart(async () => (await import('./BytesView.tsx')).BytesView);

const VIEWS = { Table: TableView, JSON: JsonView, Bytes: BytesView };
type ViewName = keyof typeof VIEWS;
const TABS = (Object.keys(VIEWS) as ViewName[]).map((id) => ({ id, title: id }));

export function PreviewPane(): ReactNode {
  const [chosen, setViewName] = useState<ViewName>('Table');
  const shown = usePreview((state) => state.shown);
  const isStale = usePreview((state) => state.isStale);
  const epoch = useWorkspace((state) => state.epoch);
  // The other views would show the filler that stands for a value that could not be read.
  const check = shown?.file?.check;
  const viewName = check?.hasFiller ? 'Table' : chosen;
  const View = VIEWS[viewName];

  return (
    <section className="pane" aria-label="Preview">
      <div className="bar pane-head">
        <Tabs<ViewName>
          label="View"
          tabs={check?.hasFiller ? TABS.slice(0, 1) : TABS}
          selected={viewName}
          onSelect={setViewName}
        />
        {!check && <RunControls />}
      </div>

      {shown?.tabs && <TableTabsBar tabs={shown.tabs} />}
      {shown && <Banners shown={shown} />}
      <div role="tabpanel" aria-label={viewName} className={`view ${isStale ? 'stale' : ''}`}>
        {shown ? (
          <View key={`${epoch} ${shown.tabs?.current?.typeName} ${check && shown.name}`} shown={shown} />
        ) : (
          <p className="empty">{isStale ? 'Rows appear once the schema has no errors.' : 'Generating…'}</p>
        )}
      </div>
      {shown && <StatusLine shown={shown} />}
    </section>
  );
}
