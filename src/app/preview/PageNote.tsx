import type { ReactNode } from 'react';
import type { Batch } from '../../worker/records.ts';
import { formatShare } from '../ui/format.ts';

/** Says why some of the records that were asked for are not there. */
export function PageNote({ page }: { readonly page?: Omit<Batch, 'records'> }): ReactNode {
  if (page?.failure) {
    return (
      <p className="page-note error" role="alert">
        {page.failure}
      </p>
    );
  }
  if (page?.progress === undefined) return null;
  return (
    <p className="page-note" role="status">
      Counting the values before this row… {formatShare(page.progress)}
    </p>
  );
}
