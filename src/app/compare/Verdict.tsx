import { CircleAlert, CircleCheck, CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Diagnostic, Fix } from '../../core/base/text/diagnostics.ts';
import type { Compared, CompareRequest, Side } from '../../worker/comparison.ts';
import { saveBlob } from '../download/save.ts';
import { Problem } from '../editor/Problem.tsx';
import { askPreview } from '../preview/store.ts';
import { refuse } from './old-version.ts';

interface Props {
  readonly request: CompareRequest;
  readonly compared: Compared;
  onOpen(side: Side, found: Diagnostic): void;
  onFix(found: Diagnostic, fix: Fix): void;
}

async function saveExample(request: CompareRequest, index: number): Promise<void> {
  const file = await askPreview((preview) => preview.tools.exampleFile(request, index), true);
  if (file) saveBlob(file, 'example.avro');
  else refuse('The example could not be saved.');
}

function Headline({ request, compared: { faults, findings, counts } }: Pick<Props, 'request' | 'compared'>): ReactNode {
  if (faults.length > 0)
    return (
      <>
        <CircleHelp className="muted" aria-hidden /> Not compared: the {faults[0].side} version has an error
      </>
    );
  const isBroken = findings.some(({ severity }) => severity === 'error');
  const way = request.level === 'full' ? 'fully' : request.level;
  return (
    <>
      {isBroken ? <CircleAlert className="error" aria-hidden /> : <CircleCheck className="good" aria-hidden />}
      {isBroken ? `Not ${way}` : way[0].toUpperCase() + way.slice(1)} compatible{counts && `: ${counts}`}
    </>
  );
}

export function Verdict({ request, compared, onOpen, onFix }: Props): ReactNode {
  const { faults, findings, unlisted } = compared;
  return (
    <>
      <h3 className="bar" aria-live="polite">
        <Headline request={request} compared={compared} />
      </h3>
      <ul>
        {faults.map(({ side, ...found }) => (
          <Problem
            key={`${side}:${found.file}:${found.start}:${found.message}`}
            found={{
              ...found,
              message: `In the ${side} version: ${found.message}`,
              fixes: side === 'new' ? found.fixes : [],
            }}
            schemaName={request[side].schemaName}
            onOpen={() => onOpen(side, found)}
            onFix={onFix}
          />
        ))}
        {findings.map((found, index) => (
          <Problem
            key={`${found.file}:${found.start}:${found.message}`}
            found={found}
            schemaName={request.new.schemaName}
            onOpen={() => onOpen('new', found)}
            onFix={onFix}
          >
            {found.example !== undefined && (
              <p className="example">
                <span className="muted">
                  {found.direction === 'backward' ? 'An old' : 'A new'} record that shows it
                </span>
                <code>{found.example}</code>
                <button type="button" className="link" onClick={() => saveExample(request, index)}>
                  Save as .avro
                </button>
              </p>
            )}
          </Problem>
        ))}
        {unlisted > 0 && <li className="muted">and {unlisted} more</li>}
      </ul>
    </>
  );
}
