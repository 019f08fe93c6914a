import type { ReactNode } from 'react';
import type { Shown } from '../../worker/preview.ts';
import { RecordDetail } from './RecordDetail.tsx';
import { usePreview } from './store.ts';
import { Grid } from './table/Grid.tsx';

export function TableView({ shown }: { readonly shown: Shown }): ReactNode {
  const row = usePreview((state) => state.selectedRow);
  return (
    <>
      <Grid shown={shown} />
      {row !== undefined && row < shown.rowCount && <RecordDetail shown={shown} row={row} />}
    </>
  );
}
