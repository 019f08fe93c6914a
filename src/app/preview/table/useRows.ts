import type { Page, Shown } from '../../../worker/preview.ts';
import type { Cell, ColumnRange } from '../../../worker/table.ts';
import { type Reply, useReply } from '../useReply.ts';

/** Rows are fetched in steps of this, with one step to spare on either side. */
const STEP = 25;

interface Window {
  readonly shown: Shown;
  readonly start: number;
  readonly columns: ColumnRange;
}

export type Rows = Reply<Window, Page<Cell[]>>;

export function useRows(shown: Shown, firstRow: number, pageRows: number, columns: ColumnRange): Rows | undefined {
  const start = Math.max(0, (Math.floor(firstRow / STEP) - 1) * STEP);
  const count = Math.min((Math.ceil(pageRows / STEP) + 3) * STEP, shown.rowCount - start);
  const key = [shown.id, start, count, columns.first, columns.end].join();
  return useReply(key, { shown, start, columns }, (preview) => preview.rows(shown.id, { start, count }, columns));
}

export function cellAt(rows: Rows | undefined, row: number, column: number): Cell | undefined {
  return rows?.answer.items[row - rows.question.start]?.[column - rows.question.columns.first];
}
