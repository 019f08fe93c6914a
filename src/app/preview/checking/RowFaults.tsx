import type { ReactNode } from 'react';
import type { CellFault } from '../../../worker/records.ts';

export function RowFaults({ faults }: { readonly faults: readonly CellFault[] }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must be in reach of the keyboard.
    <ul className="row-faults" aria-label="Faults of this row" aria-live="polite" tabIndex={0}>
      {faults.map(({ path, rule, message }) => (
        <li key={`${path} ${message}`}>
          {path && <code>{path}</code>} {message} <span className="muted">{rule}</span>
        </li>
      ))}
    </ul>
  );
}
