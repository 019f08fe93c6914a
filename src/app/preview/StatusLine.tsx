import type { ReactNode } from 'react';
import { plural } from '../../core/text/wording.ts';
import type { Shown } from '../../worker/preview.ts';
import { formatBytes } from '../ui/format.ts';
import { useReply } from './useReply.ts';

/** Rows come first: the rest waits for a pause in the typing. */
const PAUSE_MS = 250;

export function StatusLine({ shown }: { readonly shown: Shown }): ReactNode {
  const { id, rowCount } = shown;
  const size = useReply(`${id}`, id, (preview) => preview.estimate(id, { format: 'avro' }), PAUSE_MS)?.answer;
  return (
    <div className="bar status">
      <span>
        {plural(rowCount, 'record')}
        {typeof size === 'number' && ` · about ${formatBytes(size)}`}
      </span>
    </div>
  );
}
