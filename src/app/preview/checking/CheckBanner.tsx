import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { plural, withCommas } from '../../../core/base/text/wording.ts';
import type { CheckReport } from '../../../worker/records.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { checkFile } from '../store.ts';
import { CheckDialog } from './CheckDialog.tsx';
import { goToFault } from './next-fault.ts';

interface Props {
  readonly name: string;
  readonly report: CheckReport;
  readonly isDone: boolean;
}

export function CheckBanner({ name, report, isDone }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { faultCount, faultyRecordCount, fileFaults, notes } = report;
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      // In the editor, F8 goes to the schema's own problems.
      if (event.key !== 'F8' || (event.target as Element).closest('.monaco-editor, dialog')) return;
      event.preventDefault();
      goToFault(event.shiftKey ? -1 : 1);
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <div className={`banner check-banner ${faultCount + fileFaults.length > 0 ? 'grave' : 'calm'}`}>
      <p role="status" aria-busy={!isDone}>
        <b>{name}</b>: {verdictOf(report)}
        {isDone ? '.' : ' so far…'} {fileFaults[0]}
      </p>
      <div className="actions">
        <button type="button" onClick={() => setOpen(true)}>
          Details{notes.length > 0 && ` (${plural(notes.length, 'note')})`}
        </button>
        {faultyRecordCount > 0 && (
          <>
            <IconButton icon={ChevronUp} label="Previous fault (Shift+F8)" onClick={() => goToFault(-1)} />
            <IconButton icon={ChevronDown} label="Next fault (F8)" onClick={() => goToFault(1)} />
          </>
        )}
        <IconButton icon={X} label="Back to generated rows" onClick={() => checkFile(undefined)} />
      </div>
      {isOpen && <CheckDialog name={name} report={report} onClose={() => setOpen(false)} />}
    </div>
  );
}

function verdictOf({ recordCount, faultCount, faultyRecordCount, fileFaults }: CheckReport): string {
  const records = plural(recordCount, 'record');
  if (faultyRecordCount > 0) return `${plural(faultCount, 'fault')} in ${withCommas(faultyRecordCount)} of ${records}`;
  return fileFaults.length > 0 ? `${plural(fileFaults.length, 'fault')} in the file` : `no fault in ${records}`;
}
