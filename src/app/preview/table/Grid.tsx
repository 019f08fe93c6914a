// biome-ignore-all lint/a11y/useSemanticElements: a virtual grid places its cells itself, which a <table> does not allow.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid has the focus, and names its cell by aria-activedescendant.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid takes the keys for all its cells.

import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Shown } from '../../../worker/preview.ts';
import type { Cell, Location } from '../../../worker/table.ts';
import { copyText } from '../../ui/notices.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { PageNote } from '../PageNote.tsx';
import { askPreview, usePreview } from '../store.ts';
import { followKey, goBack } from '../tables/follow-key.ts';
import { KeyLink } from '../tables/KeyLink.tsx';
import { GridHead, headHeight } from './GridHead.tsx';
import { ColumnWidths, columnsInView, indexWidth } from './layout.ts';
import { cellAt, useRows } from './useRows.ts';
import { useViewport } from './useViewport.ts';

const MARK_TITLES: Partial<Record<NonNullable<Cell['mark']>, string>> = {
  'not-informed': 'Not informed',
  malformed: 'Malformed on purpose',
};

export function Grid({ shown }: { readonly shown: Shown }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [widths] = useState(() => new ColumnWidths());
  const [chosenColumn, setColumn] = useState(0);
  const selectedRow = usePreview((state) => state.selectedRow);
  const arrival = usePreview((state) => state.arrival);
  const { rowCount } = shown;
  const gutter = indexWidth(rowCount);

  const viewport = useViewport(scroller, rowCount, headHeight(shown.columns));
  const { firstRow, pageRows, left, width } = viewport;
  const rows = useRows(
    shown,
    firstRow,
    pageRows,
    columnsInView(widths.edges(shown.columns, gutter, width), left, width),
  );
  // The header changes together with the rows, never ahead of them.
  const drawn = rows?.question.shown ?? shown;
  const { columns } = drawn;
  if (rows) widths.fit(columns, rows.question.columns.first, rows.answer.items);
  const edges = widths.edges(columns, gutter, width);
  const inView = columnsInView(edges, left, width);
  const column = Math.min(chosenColumn, columns.length - 1);
  const pointed = useWorkspace(({ cursor }) => columnsAt(drawn, cursor).join());
  const [firstPointed, lastPointed] = pointed.split(',').map(Number);

  function showColumn(index: number): void {
    const element = scroller.current;
    if (element && index >= 0)
      element.scrollLeft = Math.min(edges[index] - gutter, Math.max(element.scrollLeft, edges[index + 1] - width));
  }
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a move of the cursor scrolls.
  useEffect(() => showColumn(firstPointed), [firstPointed]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a new selection, or less room for it, scrolls.
  useEffect(() => {
    if (selectedRow !== undefined)
      viewport.scrollToRow(Math.min(selectedRow, Math.max(firstRow, selectedRow - pageRows + 1)));
  }, [selectedRow, pageRows]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: only a key that has been followed moves the focus.
  useEffect(() => {
    if (!arrival) return;
    select(
      arrival.row,
      columns.findIndex(({ path }) => path.join('.') === arrival.path.join('.')),
    );
    scroller.current?.focus();
    usePreview.setState({ arrival: undefined });
  }, [arrival]);

  const isKey = (row: number, index: number): boolean => {
    const cell = cellAt(rows, row, index);
    return columns[index].parent !== undefined && cell !== undefined && cell.mark === undefined;
  };

  function select(row: number, index: number): void {
    usePreview.setState({ selectedRow: Math.max(0, Math.min(row, rowCount - 1)) });
    setColumn(Math.max(0, Math.min(index, columns.length - 1)));
    showColumn(Math.max(0, Math.min(index, columns.length - 1)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== scroller.current || rowCount === 0) return;
    const row = selectedRow ?? firstRow - 1;
    const isCommand = event.ctrlKey || event.metaKey;
    const moves: Record<string, [number, number]> = {
      ArrowUp: [row - 1, column],
      ArrowDown: [row + 1, column],
      ArrowLeft: [row, column - 1],
      ArrowRight: [row, column + 1],
      PageUp: [row - pageRows, column],
      PageDown: [row + pageRows, column],
      Home: isCommand ? [0, column] : [row, 0],
      End: isCommand ? [rowCount, column] : [row, columns.length],
    };
    if (moves[event.key]) select(...moves[event.key]);
    else if (event.key === 'Escape') usePreview.setState({ selectedRow: undefined });
    else if (event.key === 'Enter' && selectedRow !== undefined && isKey(row, column)) followKey(drawn, row, column);
    else if (event.key === 'Backspace') goBack();
    else if (isCommand && event.key === 'c' && selectedRow !== undefined) copyCell(drawn, selectedRow, column);
    else return;
    event.preventDefault();
  }

  const rowNumbers = Array.from({ length: Math.min(pageRows + 1, rowCount - firstRow) }, (_, i) => firstRow + i);
  const columnNumbers = Array.from({ length: inView.end - inView.first }, (_, i) => inView.first + i);
  const isSelectionDrawn =
    selectedRow !== undefined && rowNumbers.includes(selectedRow) && columnNumbers.includes(column);

  return (
    <div className="grid-frame">
      <div
        ref={scroller}
        className="grid"
        role="grid"
        aria-label="Records"
        aria-rowcount={rowCount + 1}
        aria-colcount={columns.length + 1}
        aria-activedescendant={isSelectionDrawn ? 'selected-cell' : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div role="presentation" style={{ height: viewport.contentHeight, width: edges.at(-1) }}>
          <div role="rowgroup" className="grid-window" style={{ height: viewport.height }}>
            <GridHead
              shown={drawn}
              edges={edges}
              inView={inView}
              pointed={{ first: firstPointed, end: lastPointed + 1 }}
            />
            {rows &&
              rowNumbers.map((row) => (
                <div
                  key={row}
                  role="row"
                  className="grid-row"
                  aria-rowindex={row + 2}
                  aria-selected={row === selectedRow}
                >
                  <div
                    role="rowheader"
                    className="grid-index"
                    style={{ width: gutter }}
                    onClick={() => select(row, column)}
                  >
                    {row}
                  </div>
                  {columnNumbers.map((index) => {
                    const cell = cellAt(rows, row, index);
                    const isPointed = index >= firstPointed && index <= lastPointed;
                    return (
                      <div
                        key={index}
                        id={row === selectedRow && index === column ? 'selected-cell' : undefined}
                        role="gridcell"
                        aria-colindex={index + 2}
                        className={`cell ${cell?.mark ?? ''} ${columns[index].isNumeric ? 'numeric' : ''} ${isPointed ? 'pointed' : ''}`}
                        style={{ left: edges[index], width: edges[index + 1] - edges[index] }}
                        title={cell?.fault ?? (cell?.mark && MARK_TITLES[cell.mark])}
                        aria-invalid={cell?.mark === 'fault' || undefined}
                        onClick={() => select(row, index)}
                        onDoubleClick={() => copyCell(drawn, row, index)}
                      >
                        {isKey(row, index) ? (
                          <KeyLink
                            text={cell?.text}
                            parent={columns[index].parent}
                            onFollow={() => followKey(drawn, row, index)}
                          />
                        ) : (
                          cell?.text
                        )}
                      </div>
                    );
                  })}
                </div>
              ))}
          </div>
        </div>
      </div>
      <PageNote page={rows?.answer} />
    </div>
  );
}

/** The first and last column of the innermost field that the cursor is in, or two −1s. */
function columnsAt({ columns }: Shown, cursor: Location | undefined): [number, number] {
  const depths = columns.map(
    ({ extents }) =>
      extents.findLastIndex(
        ({ file, start, end }) => file === cursor?.file && start <= cursor.start && cursor.start <= end,
      ) + 1,
  );
  const deepest = depths.reduce((a, b) => Math.max(a, b), 1);
  const first = depths.indexOf(deepest);
  let last = first;
  while (first >= 0 && depths[last + 1] === deepest) last++;
  return [first, last];
}

/** The whole value, however much of it the cell shows. */
async function copyCell({ id }: Shown, row: number, column: number): Promise<void> {
  const page = await askPreview((preview) =>
    preview.rows(id, { start: row, count: 1 }, { first: column, end: column + 1 }, Number.POSITIVE_INFINITY),
  );
  const cell = page?.items[0]?.[0];
  if (cell) await copyText(cell.text, 'Cell');
}
