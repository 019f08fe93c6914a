import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Diagnostic } from '../../core/text/diagnostics.ts';
import { usePreview } from '../preview/store.ts';
import { reveal, useWorkspace } from '../workspace/store.ts';

const MOST_LISTED = 200;

export function Problems(): ReactNode {
  const diagnostics = usePreview((state) => state.diagnostics);
  const errorsFirst = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <section className="problems" aria-label="Problems">
      <div className="bar">
        <h2 aria-live="polite">{diagnostics.length === 0 ? 'No problems' : `Problems ${diagnostics.length}`}</h2>
      </div>
      {diagnostics.length > 0 && (
        <ul>
          {errorsFirst.slice(0, MOST_LISTED).map((found) => (
            <Problem key={`${found.file}:${found.start}:${found.message}`} found={found} />
          ))}
          {diagnostics.length > MOST_LISTED && <li className="muted">and {diagnostics.length - MOST_LISTED} more</li>}
        </ul>
      )}
    </section>
  );
}

function Problem({ found }: { readonly found: Diagnostic }): ReactNode {
  const { severity, file, line, column, message } = found;
  const isInSchema = useWorkspace(({ workspace }) => workspace.schemaName === file);
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <li>
      <button type="button" className="problem" onClick={() => reveal(found)}>
        <Icon className={severity} role="img" aria-label={severity} />
        <span className="place">
          {isInSchema ? '' : `${file}:`}
          {line}:{column}
        </span>
        <span>{message}</span>
      </button>
    </li>
  );
}
