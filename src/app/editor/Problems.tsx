import { type ReactNode, useState } from 'react';
import { TARGETS, TOOL_NAMES } from '../../core/base/dialects.ts';
import type { Remark } from '../../worker/conversion.ts';
import { usePreview } from '../preview/store.ts';
import { useSuggest } from '../suggest/store.ts';
import { lazyPart } from '../ui/lazy-part.tsx';
import { Select } from '../ui/Select.tsx';
import { rereadAction, useReread } from '../workspace/reread.ts';
import { edit, reveal, useWorkspace } from '../workspace/store.ts';
import { applyFix } from './actions.ts';
import { Problem } from './Problem.tsx';

const RemarkDialog = lazyPart(async () => (await import('./RemarkDialog.tsx')).RemarkDialog);

const MOST_LISTED = 200;
const TARGET_CHOICES = [['', 'Avro Playground'] as const, ...TARGETS.map((id) => [id, TOOL_NAMES[id]] as const)];

export function Problems(): ReactNode {
  const diagnostics = usePreview((state) => state.diagnostics);
  const target = useWorkspace(({ workspace }) => workspace.target);
  const schemaName = useWorkspace(({ workspace }) => workspace.schemaName);
  const remarks = useSuggest((state) => state.remarks);
  const table = useReread((state) => state.ofSchema);
  const options = table && rereadAction(table);
  const [opened, setOpened] = useState<Remark>();
  const count = diagnostics.length + remarks.length;
  const errorsFirst = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <section className="problems" aria-label="Problems">
      <div className="bar">
        <h2 aria-live="polite">{count === 0 ? 'No problems' : `Problems ${count}`}</h2>
        <div className="actions">
          <Select
            label="Target"
            value={target ?? ''}
            choices={TARGET_CHOICES}
            onChange={(chosen) => edit({ target: chosen || undefined })}
          />
        </div>
      </div>
      {count > 0 && (
        <ul>
          {errorsFirst.slice(0, MOST_LISTED).map((found) => (
            <Problem
              key={`${found.file}:${found.start}:${found.message}`}
              found={found}
              schemaName={schemaName}
              onOpen={reveal}
              onFix={applyFix}
            />
          ))}
          {diagnostics.length > MOST_LISTED && <li className="muted">and {diagnostics.length - MOST_LISTED} more</li>}
          {remarks.length > 0 && (
            <li className="remarks-head">
              <span className="muted">From the conversion</span>
              {options && (
                <button type="button" className="link" onClick={options.run}>
                  {options.label}
                </button>
              )}
              <button type="button" className="link" onClick={() => useSuggest.setState({ remarks: [] })}>
                Clear
              </button>
            </li>
          )}
          {remarks.slice(0, MOST_LISTED).map((found) => (
            // Its fixes are for a text that is not in the editor.
            <Problem
              key={`${found.file}:${found.start}:${found.message}`}
              found={found}
              schemaName={schemaName}
              onOpen={setOpened}
            />
          ))}
          {remarks.length > MOST_LISTED && <li className="muted">and {remarks.length - MOST_LISTED} more</li>}
        </ul>
      )}
      {opened && <RemarkDialog remark={opened} onClose={() => setOpened(undefined)} />}
    </section>
  );
}
