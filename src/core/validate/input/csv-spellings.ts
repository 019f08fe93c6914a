import { wantedFor } from '../../annotations/machinery/wanted-column.ts';
import { isAbsence } from '../../avro/schema/not-informed.ts';
import { type AvroType, branchesOf } from '../../avro/schema/types.ts';
import { ColumnSurvey } from '../../base/table/column.ts';
import type { Layout } from '../../base/table/layout.ts';
import type { TableOptions } from '../../base/table/options.ts';
import { hintsOf } from '../../base/table/read-table.ts';
import type { Reading, Wanted } from '../../base/table/reading.ts';
import { type Cell, type Row, trimmed } from '../../base/table/rows.ts';
import { attempt, Rejection } from '../../base/text/diagnostics.ts';
import { printJson, scalarText } from '../../base/text/json.ts';
import { quote } from '../../base/text/wording.ts';
import { CellText, NUMBER } from './cell.ts';

// A column may be spelt as a spreadsheet spells it: 1.234,5 or 17/05/2024. One such cell among plain ones is a fault.

export type ReadCell = (cell: Cell) => CellText;

export interface TypedColumn {
  readonly name: string;
  readonly type: AvroType;
  readonly index: number;
  /** It, or a record around it, is optional. */
  readonly mayBeNull: boolean;
}

const NUMERIC = {
  plain: new RegExp(`${NUMBER.source}|^(NaN|-?Infinity)$`, 'i'),
  options: ['decimal', 'percent'],
} as const;
const DATED = { plain: /^(\d{4}-\d\d-\d\d|-?\d+$)/, options: ['dates'] } as const;

/** What needs no respelling, and the options that ask for it all the same. */
const SPELLINGS: Partial<Record<Wanted['kind'], { plain: RegExp; options?: readonly (keyof TableOptions)[] }>> = {
  whole: NUMERIC,
  decimal: NUMERIC,
  real: NUMERIC,
  date: DATED,
  instant: DATED,
  boolean: { plain: /^(true|false)$/i },
  'time-of-day': { plain: /^\d+(:[\d:.]+)?$/ },
};

/** A reader for each of `columns`, by what the first rows have in them. */
export function cellReaders(
  columns: readonly TypedColumn[],
  sample: readonly Row[],
  layout: Layout,
  reading: Reading,
): ReadCell[] {
  const surveys = columns.map(({ type, index }) => {
    const wanted = wantedIn(type);
    const survey = new ColumnSurvey(wanted, reading);
    if (SPELLINGS[wanted.kind]) for (const { cells } of sample) survey.add(cells[index]);
    return survey;
  });
  const hints = hintsOf(surveys, layout);
  const asWritten: ReadCell = (cell) => plainCell(cell, reading.options);

  return columns.map(({ name, type, index, mayBeNull }, i) => {
    const { plain, options = [] } = SPELLINGS[wantedIn(type).kind] ?? {};
    const filled = plain
      ? sample.flatMap(({ cells }) => (cells[index] && asWritten(cells[index]).text.trim() ? cells[index] : []))
      : [];
    const odd = filled.filter((cell) => !plain?.test(trimmed(cell)));
    const enough = Math.max(1, Math.min(2, filled.length));
    const isAsked = options.some((option) => reading.options[option] !== undefined);
    if (odd.length < enough && !isAsked) return asWritten;

    const reader = attempt(() => surveys[i].reader(name, hints));
    if (reader instanceof Rejection) reading.warn(reader.at, reader.message);
    if (reader instanceof Rejection || (reader.kind === 'text' && wantedIn(type).kind !== 'time-of-day'))
      return asWritten;
    const respelt: ReadCell = (cell) => {
      const json = reader.read(cell);
      if (json.kind === 'null') return mayBeNull ? new CellText('', true) : asWritten(cell);
      return new CellText(scalarText(json) ?? printJson(json));
    };
    const changed = odd.filter((cell) => respelt(cell).text !== trimmed(cell));
    if (isAsked) return respelt;
    if (changed.length < enough) return asWritten;
    const { text } = respelt(changed[0]);
    reading.warn(
      changed[0],
      `${quote(trimmed(changed[0]))} is read as ${text || 'null'}, and so are others like it in ${quote(name)}.`,
    );
    return respelt;
  });
}

/** A number that is a time only by an annotation is written as that number. */
function wantedIn(type: AvroType): Wanted {
  const [only, other] = branchesOf(type).filter((branch) => !isAbsence(branch));
  if (!only || other) return { kind: 'text' };
  return wantedFor(only.logical?.show ? only : { ...only, logical: undefined });
}

/** An apostrophe keeps a spreadsheet from running text as a formula, and is no part of it. */
const GUARDED = /^'(?= *[-=+@\t\r\n])/;

function plainCell(cell: Cell, { nulls, spaces }: TableOptions): CellText {
  if (nulls?.includes(trimmed(cell))) return new CellText('', true);
  const text = spaces === 'trim' ? trimmed(cell) : cell.text;
  return new CellText(text[0] === "'" ? text.replace(GUARDED, '') : text, text === '' && !cell.isQuoted);
}
