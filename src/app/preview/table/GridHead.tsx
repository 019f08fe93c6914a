// biome-ignore-all lint/a11y/useSemanticElements: a virtual grid places its cells itself, which a <table> does not allow.
// biome-ignore-all lint/a11y/useFocusableInteractive: the buttons inside take the focus.
import type { ReactNode } from 'react';
import type { Shown } from '../../../worker/preview.ts';
import type { ColumnInfo, ColumnRange } from '../../../worker/table.ts';
import { reveal } from '../../workspace/store.ts';
import { groupsIn } from './layout.ts';

const GROUP_HEIGHT = 20;
const COLUMN_HEIGHT = 84;

export function headHeight(columns: readonly ColumnInfo[]): number {
  return COLUMN_HEIGHT + (columns.some(({ path }) => path.length > 1) ? GROUP_HEIGHT : 0);
}

interface Props {
  readonly shown: Shown;
  readonly edges: readonly number[];
  readonly inView: ColumnRange;
  /** The columns of the field that the editor's cursor is in. */
  readonly pointed: ColumnRange;
}

export function GridHead({ shown, edges, inView, pointed }: Props): ReactNode {
  const { columns } = shown;
  const across = (first: number, end: number) => ({ left: edges[first], width: edges[end] - edges[first] });

  return (
    <div role="row" className="grid-head" aria-rowindex={1} style={{ height: headHeight(columns) }}>
      <div role="columnheader" className="grid-index" style={{ width: edges[0] }}>
        #
      </div>
      {groupsIn(columns, inView).map(({ name, first, end }) => (
        <div key={first} aria-hidden className="column-group" style={{ ...across(first, end), height: GROUP_HEIGHT }}>
          {name}
        </div>
      ))}
      {columns.slice(inView.first, inView.end).map((column, i) => {
        const index = inView.first + i;
        const name = column.path.join('.');
        const isPointed = index >= pointed.first && index < pointed.end;
        return (
          <div
            key={name}
            role="columnheader"
            aria-label={name}
            aria-colindex={index + 2}
            aria-current={isPointed || undefined}
            className={`column-head ${isPointed ? 'pointed' : ''}`}
            style={{ ...across(index, index + 1), height: COLUMN_HEIGHT }}
          >
            <button
              type="button"
              className="column-name"
              title={column.doc ?? `Go to ${name} in the schema`}
              onClick={() => reveal(column.name)}
            >
              <b>{column.path.at(-1)}</b>
              <small>{column.type}</small>
            </button>
          </div>
        );
      })}
    </div>
  );
}
