// The one reader for CSV and tables like it. It goes through a file twice: to see each whole column, then for the rows.

import { type Chunks, decodeChunks, decodeText, encodingOf } from '../text/decode.ts';
import type { Json } from '../text/json.ts';
import { warnOfEncoding } from '../text/read-text.ts';
import type { Span } from '../text/source.ts';
import { plural, quote } from '../text/wording.ts';
import { type ColumnReader, ColumnSurvey, type TableHints } from './column.ts';
import { dataRows } from './data-rows.ts';
import { columnsNamed, positionalName } from './header.ts';
import { findLayout, type Layout } from './layout.ts';
import { Reading, type TableRequest } from './reading.ts';
import { type Row, type Split, splitRows, trimmed } from './rows.ts';
import { quoteMarkOf } from './separator.ts';
import { paddingOf } from './text-column.ts';

export interface Column extends Pick<ColumnReader, 'kind' | 'unit'> {
  /** As the header has it or as it was asked for, and different from the others. */
  readonly name: string;
  readonly at: Span;
}

export interface Table {
  /** Of all its columns, wanted or not. */
  readonly names: readonly string[];
  /** Those of the wanted columns that it has, or else all that have a name or a value. */
  readonly columns: readonly Column[];
  readonly rowCount: number;
  /** A value for each of `columns`. Dates are ISO text. Only a piece of the file is held at a time. */
  rows(): Iterable<Json[]>;
}

export interface TableFile {
  readonly name: string;
  readonly content: string | Uint8Array | Chunks;
}

/** Columns that are not wanted are seen only this far, for what they say of the decimal mark and the order of dates. */
const HINT_ROWS = 500;

/** What it has guessed or left out goes to `request.problems`. It rejects what cannot be read. */
export function readTable(file: TableFile, request: TableRequest): Table {
  const reading = new Reading(request);
  const split = splitterOf(file, request, reading);
  const { wanted } = request;
  const layout = findLayout(split, [...(wanted?.keys() ?? [])], reading);
  const names = namesOf(layout, wanted ? undefined : reading);
  const indexes = new Map([...(wanted?.keys() ?? [])].map((name) => [indexOf(name, layout, reading), name]));
  const surveys = names.map(
    (_, i) => new ColumnSurvey(indexes.has(i) ? wanted?.get(indexes.get(i) ?? '') : undefined, reading),
  );
  const rows = (): Iterable<Row> => dataRows(split(layout.separator), layout, reading);

  const all = [...names.keys()];
  const asked = wanted ? [...indexes.keys()].filter((i) => i >= 0) : all;
  const short: { first?: Row; count: number } = { count: 0 };
  let rowCount = 0;
  for (const row of rows()) {
    for (const i of rowCount++ < HINT_ROWS ? all : asked) surveys[i].add(row.cells[i]);
    if (wanted || row.cells.length >= layout.width || trimmed(layout.header?.cells[row.cells.length]) === '') continue;
    short.first ??= row;
    short.count++;
  }
  if (short.first)
    reading.warn(
      short.first,
      `This row ends before ${quote(names[short.first.cells.length])}. In ${plural(short.count, 'such row')}, the missing cells are null.`,
    );

  const hints = hintsOf(surveys, layout);
  const columns = asked
    .filter((i) => wanted || !surveys[i].isEmpty || trimmed(layout.header?.cells[i]) !== '')
    .map((index) => {
      const name = indexes.get(index) ?? names[index];
      return {
        index,
        name,
        at: layout.header?.cells[index] ?? layout.sample[0],
        ...surveys[index].reader(name, hints),
      };
    });
  return {
    names,
    columns,
    rowCount,
    *rows() {
      for (const { cells, file, end } of rows())
        yield columns.map(({ index, read }) =>
          cells[index] ? read(cells[index]) : { file, start: end, end, kind: 'null' },
        );
    },
  };
}

function splitterOf({ name, content }: TableFile, { problems }: TableRequest, reading: Reading): Split {
  if (typeof content === 'string') {
    const text = decodeText(content);
    const quoteMark = quoteMarkOf([text], reading.options);
    return (separator) => splitRows(name, [text], separator, quoteMark);
  }
  const chunks = typeof content === 'function' ? content : () => [content];
  const guess = encodingOf(chunks, reading.options.encoding);
  const advice = `say ${reading.setting('encoding', '<name>')}`;
  const quoteMark = quoteMarkOf(decodeChunks(chunks, guess.encoding), reading.options);
  let hasWarned = false;
  return function* (separator) {
    let seen: Row['file'] | undefined;
    for (const row of splitRows(name, decodeChunks(chunks, guess.encoding), separator, quoteMark)) {
      if (row.file !== seen && !hasWarned) hasWarned = warnOfEncoding(row.file, guess, problems, advice);
      seen = row.file;
      yield row;
    }
  };
}

/** With a `reading`, it warns of each name that comes twice. */
export function namesOf({ header, width }: Layout, reading?: Reading): string[] {
  const written = Array.from({ length: width }, (_, i) => trimmed(header?.cells[i]).normalize().replace(/\s+/g, ' '));
  const reserved = new Set(written);
  const taken = new Set<string>();
  return written.map((text, i) => {
    const wish = text || positionalName(i);
    let name = wish;
    for (let n = taken.has(`${wish}_99`) ? i + 1 : 2; taken.has(name) || (name !== text && reserved.has(name)); n++)
      name = `${wish}_${n}`;
    taken.add(name);
    if (header && text && name !== text)
      reading?.warn(header.cells[i], `An earlier column is ${quote(text)} too, so this one is ${quote(name)}.`);
    return name;
  });
}

/** −1 if there is no such column. */
function indexOf(name: string, { header, width }: Layout, reading: Reading): number {
  const found = columnsNamed(name, header);
  const last = found.at(-1) ?? Number(/^column_(\d+)$/.exec(name)?.[1] ?? 0) - 1;
  if (header && found.length > 1) {
    const choices = found.map((i) => quote(positionalName(i))).join(' or ');
    reading.warn(
      header.cells[last],
      `More than one column is ${quote(name)}, and the last is read. To choose, call it ${choices}.`,
    );
  }
  return last < width ? last : -1;
}

export function hintsOf(surveys: readonly ColumnSurvey[], { separator, header }: Layout): TableHints {
  const agreed = <T>(votes: (T | undefined)[]): T | undefined => {
    const [first, ...others] = new Set(votes.filter(Boolean));
    return others.length === 0 ? first : undefined;
  };
  const typed = surveys.filter(({ holdsNumbers, holdsDates }) => holdsNumbers || holdsDates);
  return {
    separator,
    mark: agreed(typed.map(({ numbers }) => (numbers.holdsCodes ? undefined : numbers.mark))),
    order: agreed(typed.map(({ dates }) => dates.order)),
    padding: paddingOf(header),
    gaps: new Set(typed.flatMap(({ gaps }) => [...gaps.keys()])),
  };
}
