import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Diagnostic, type Fix, labelOf } from '../../core/base/text/diagnostics.ts';
import { baseName } from '../../core/base/text/source.ts';
import { shorten } from '../../core/base/text/wording.ts';

const ICONS = { error: CircleAlert, warning: TriangleAlert, hint: Info };

interface Props {
  readonly found: Diagnostic;
  /** The file whose name goes without saying. */
  readonly schemaName?: string;
  readonly children?: ReactNode;
  onOpen(found: Diagnostic): void;
  onFix?(found: Diagnostic, fix: Fix): void;
}

export function Problem({ found, schemaName, children, onOpen, onFix }: Props): ReactNode {
  const { file, line, column, message } = found;
  const label = labelOf(found);
  const Icon = ICONS[label];
  return (
    <li>
      <button type="button" className="problem" onClick={() => onOpen(found)}>
        <Icon className={label === 'hint' ? 'muted' : label} role="img" aria-label={label} />
        <span className="place" title={file}>
          {file === schemaName ? '' : `${baseName(file)}:`}
          {line}:{column}
        </span>
        <span>{message}</span>
      </button>
      {onFix &&
        found.fixes.map((fix) => (
          <button key={fix.title} type="button" className="link" onClick={() => onFix(found, fix)}>
            {shorten(fix.title)}
          </button>
        ))}
      {children}
    </li>
  );
}
