import type { CellPlace } from '../../../worker/checking/bad-cells.ts';
import { askPreview, usePreview } from '../store.ts';

let lastVisited: CellPlace | undefined;

/** Selects the next bad cell after the selected row, or with −1 the one before it. */
export async function goToFault(step: 1 | -1): Promise<void> {
  const { shown, selectedRow: row = step > 0 ? -1 : Number.POSITIVE_INFINITY } = usePreview.getState();
  if (!shown) return;
  const from = lastVisited?.row === row ? lastVisited : { row, column: -step * Number.POSITIVE_INFINITY };
  const found = await askPreview((preview) => preview.nextFault(shown.id, from, step));
  if (!found) return;
  lastVisited = found;
  usePreview.setState({ arrival: { typeName: '', row: found.row, path: shown.columns[found.column].path } });
}
