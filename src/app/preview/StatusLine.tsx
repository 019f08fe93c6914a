import { Check, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { plural, withCommas } from '../../core/base/text/wording.ts';
import type { Shown } from '../../worker/preview.ts';
import { CheckedInput, parseWhole } from '../ui/CheckedInput.tsx';
import { formatBytes } from '../ui/format.ts';
import { usePreview } from './store.ts';
import { useReply } from './useReply.ts';

/** Rows come first: the rest waits for a pause in the typing. */
const PAUSE_MS = 400;

export function StatusLine({ shown }: { readonly shown: Shown }): ReactNode {
  const { id, rowCount } = shown;
  const selectedRow = usePreview((state) => state.selectedRow);
  const isStale = usePreview((state) => state.isStale);
  const size = useReply(`${id}`, id, (preview) => preview.estimate(id, { format: 'avro' }), PAUSE_MS)?.answer;
  const checked = useReply(`${id}`, id, (preview) => preview.readBack(id), PAUSE_MS);
  const verdict = checked?.question === id && checked.answer.count > 0 ? checked.answer : undefined;

  return (
    <div className="bar status">
      <span>
        {plural(rowCount, 'record')}
        {shown.file && (shown.file.isDone ? ' in the file' : ' so far…')}
        {!shown.file && typeof size === 'number' && ` · about ${formatBytes(size)}`}
      </span>
      {isStale && <span className="warning">These rows are from before the error</span>}
      {verdict && !isStale && !shown.file?.check && (
        <span
          className="check"
          title="avsc, an Avro library that shares no code with this one, reads the first rows and compares the values."
        >
          {verdict.disagreement ? (
            <TriangleAlert className="warning" aria-hidden />
          ) : (
            <Check className="good" aria-hidden />
          )}
          {verdict.disagreement
            ? `avsc does not agree: ${verdict.disagreement}`
            : `avsc read back ${plural(verdict.count, 'row')}`}
        </span>
      )}
      <div className="actions">
        <CheckedInput
          label="Go to row"
          inputMode="numeric"
          text={selectedRow === undefined ? '' : String(selectedRow)}
          parse={(text) =>
            text === '' ? null : (parseWhole(text) ?? rowCount) < rowCount ? parseWhole(text) : undefined
          }
          expected={`A row from 0 to ${withCommas(Math.max(0, rowCount - 1))}.`}
          onChange={(row) => usePreview.setState({ selectedRow: row ?? undefined })}
        />
      </div>
    </div>
  );
}
