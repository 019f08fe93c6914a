import type { ReactNode } from 'react';
import { withCommas } from '../../core/base/text/wording.ts';
import type { Shown } from '../../worker/preview.ts';
import { lazyPart } from '../ui/lazy-part.tsx';
import { edit, useWorkspace } from '../workspace/store.ts';

const TypeChoice = lazyPart(async () => (await import('./TypeChoice.tsx')).TypeChoice);
const CheckBanner = lazyPart(async () => (await import('./checking/CheckBanner.tsx')).CheckBanner);

/** What must be said about the rows on show. */
export function Banners({ shown: { file, shortage, rowCount, isChoice, tabs } }: { readonly shown: Shown }): ReactNode {
  const hasChosen = useWorkspace(({ workspace }) => workspace.type !== undefined);
  const count = useWorkspace(({ workspace }) => workspace.count);
  return (
    <>
      {file?.check && <CheckBanner name={file.name} report={file.check} isDone={file.isDone} />}
      {file && !file.check && (
        <div className="banner calm">
          <p>
            These records are from <b>{file.name}</b>, and are not generated.
          </p>
          <button type="button" onClick={() => edit({})}>
            Generate more like these
          </button>
        </div>
      )}
      {file?.fault && (
        <p className="banner" role="alert">
          {file.fault} {rowCount > 0 && 'The records before that are shown.'}
        </p>
      )}
      {shortage && (
        <div className="banner" role="alert">
          <p>{shortage}</p>
          {(tabs?.current?.rowCount ?? count) === count && (
            <button type="button" onClick={() => edit({ count: rowCount })}>
              Set Count to {withCommas(rowCount)}
            </button>
          )}
        </div>
      )}
      {!file && !tabs && (isChoice || hasChosen) && (
        <div className="banner calm">
          <TypeChoice />
        </div>
      )}
    </>
  );
}
