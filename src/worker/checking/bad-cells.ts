import type { CellFault } from '../records.ts';
import type { Cell } from '../table.ts';

// Which cells of the table a fault is in.

export interface CellPlace {
  readonly row: number;
  readonly column: number;
}

type Path = readonly string[];
const MOST_IN_A_TIP = 10;

/** The fault is of the column's value, of a part of that, or of a record around it. */
function overlaps(names: Path, column: Path): boolean {
  return names.every((name, i) => i >= column.length || name === column[i]);
}

/** A field that the schema does not have is shown at the first column of its record. */
function firstColumnOf({ names }: CellFault, columns: readonly Path[]): number {
  const found = [names, names.slice(0, -1)].map((wanted) => columns.findIndex((column) => overlaps(wanted, column)));
  return found.find((index) => index >= 0) ?? 0;
}

/** `cells` are from the column `first` on. None shows filler: where a value could not be read, it has what the file has. */
export function marked(
  cells: readonly Cell[],
  first: number,
  faults: readonly CellFault[],
  columns: readonly Path[],
): Cell[] {
  const firsts = faults.map((fault) => firstColumnOf(fault, columns));
  return cells.map((cell, i) => {
    const column = columns[first + i];
    const own = faults.filter(({ names }, n) => firsts[n] === first + i || overlaps(names, column));
    if (own.length === 0) return cell;
    const unread = own.find((fault) => fault.unread !== undefined && overlaps(fault.names, column));
    const tip = own.slice(0, MOST_IN_A_TIP).map(({ message }) => message);
    return {
      text: unread ? unreadText(unread, column, first + i === firstColumnOf(unread, columns)) : cell.text,
      mark: 'fault',
      fault: tip.join('\n'),
    };
  });
}

function unreadText({ names, path, unread = '' }: CellFault, column: Path, isFirst: boolean): string {
  if (names.length < column.length) return isFirst ? unread : '';
  return path.length > column.join('.').length ? `… ${unread} …` : unread;
}

/** The nearest bad cell after `from`, or with a `step` of −1 before it. From the last it goes round to the first. */
export function nextFault(
  faults: ReadonlyMap<number, readonly CellFault[]>,
  columns: readonly Path[],
  from: CellPlace,
  step: 1 | -1,
): CellPlace | undefined {
  const inOrder = <Item>(items: Item[]): Item[] => (step > 0 ? items : items.reverse());
  const cellsIn = (row: number): CellPlace[] =>
    inOrder((faults.get(row) ?? []).map((fault) => firstColumnOf(fault, columns)).sort((a, b) => a - b)).map(
      (column) => ({ row, column }),
    );
  const rows = inOrder([...faults.keys()]);
  const inRow = cellsIn(from.row).find(({ column }) => (column - from.column) * step > 0);
  return inRow ?? cellsIn(rows.find((row) => (row - from.row) * step > 0) ?? rows[0]).at(0);
}
