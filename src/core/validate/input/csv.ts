import { defaultOf } from '../../avro/compatibility/matching.ts';
import { JSON_NAME, jsonNameOf } from '../../avro/schema/json-spelling.ts';
import { mendName } from '../../avro/schema/names.ts';
import { isAbsence, isNotInformed } from '../../avro/schema/not-informed.ts';
import { type AvroType, branchesOf, type Field } from '../../avro/schema/types.ts';
import { dataRows } from '../../base/table/data-rows.ts';
import { looseName } from '../../base/table/header.ts';
import { findLayout, type Layout } from '../../base/table/layout.ts';
import { namesOf } from '../../base/table/read-table.ts';
import type { Reading } from '../../base/table/reading.ts';
import { fromLine, type Row, splitRows, trimmed } from '../../base/table/rows.ts';
import { quoteMarkOf } from '../../base/table/separator.ts';
import { getString } from '../../base/text/json.ts';
import { textOf } from '../../base/text/source.ts';
import { nearest, plural, quote, withCommas } from '../../base/text/wording.ts';
import { type Column, columnName, flatten } from '../../formats/text/columns.ts';
import { valueText } from '../fault.ts';
import { CellText, SpreadRecord } from './cell.ts';
import { cellReaders } from './csv-spellings.ts';
import { type DataFile, type DataRecord, inBatches, unreadRecord } from './data-record.ts';
import { JsonEncoder, NOT_IN_FILE } from './from-json.ts';
import { firstOf, type TextFile } from './text-file.ts';

const SAMPLED_ROWS = 2000;

const isOptional = ({ type }: Pick<Field, 'type'>): boolean => branchesOf(type).some(isAbsence);

/** Nested records are spread over columns with dots in their names, as our own CSV has them. */
export function openCsv(file: TextFile, type: AvroType, reading: Reading): DataFile {
  const quoteMark = quoteMarkOf(file.start(), reading.options);
  const spread = flatten(type, () => () => {}).columns;
  const layout = findLayout(
    (separator) => splitRows(file.name, file.start(), separator, quoteMark),
    spread.map(columnName),
    reading,
  );
  const columns = placed(spread, layout);
  const present = columns.filter(({ index }) => index >= 0);
  const mayBeEmpty = present.every(({ mayBeNull }) => mayBeNull);

  function* rowsOf(pieces: Iterable<string>): Iterable<Row> {
    const all = splitRows(file.name, pieces, layout.separator, quoteMark);
    if (reading.options.totals === 'drop') return yield* dataRows(all, layout, reading);
    for (const row of fromLine(all, layout.firstLine)) if (!isPadding(row, mayBeEmpty)) yield row;
  }
  const readers = cellReaders(present, firstOf(rowsOf(file.start()), SAMPLED_ROWS), layout, reading);
  const build = valueBuilder(columns, 0, present);
  const encoder = new JsonEncoder(type, false);

  function recordOf(row: Row): DataRecord {
    const { cells, line } = row;
    const isRagged =
      cells.slice(layout.width).some((cell) => trimmed(cell) !== '') ||
      present.some(({ index, mayBeNull }) => index >= cells.length && !mayBeNull);
    const message =
      row.fault?.message ??
      (isRagged && `This row has ${plural(cells.length, 'cell')}, not ${withCommas(layout.width)}.`);
    if (message)
      return unreadRecord(type, { value: valueText(JSON.stringify(textOf(row))), rule: 'syntax', message }, line);
    const texts = present.map(({ index }, i) => (cells[index] ? readers[i](cells[index]) : new CellText('', true)));
    return encoder.recordOf(build(texts), line);
  }
  return {
    findings: layout.width > 0 ? headerFindings(columns, layout) : [],
    batches: inBatches(rowsOf(file.whole()), recordOf),
  };
}

/** An empty line, or the row of empty cells that a spreadsheet leaves. */
function isPadding({ cells, fault }: Row, mayBeEmpty: boolean): boolean {
  return (
    !fault &&
    (cells.length === 1 || !mayBeEmpty) &&
    cells.every((cell) => !cell.isQuoted && (cells.length > 1 ? trimmed(cell) : cell.text) === '')
  );
}

interface PlacedColumn extends Column {
  readonly name: string;
  /** Among the file's columns, or −1. */
  readonly index: number;
  readonly mayBeNull: boolean;
}

/** By name as it is written, or as importing the file would mend it, or whatever its case. With no header, in order. */
function placed(columns: readonly Column[], layout: Layout): PlacedColumn[] {
  const written = namesOf(layout);
  const indexes = columns.map((_, i) => (!layout.header && i < layout.width ? i : -1));
  const taken = new Set(indexes);
  for (const spell of layout.header ? SPELLINGS : []) {
    const free = new Map(
      written.flatMap((name, index) => (taken.has(index) ? [] : [[spell(name), index] as const])).reverse(),
    );
    for (const [i, column] of columns.entries()) {
      const found =
        indexes[i] < 0
          ? namesFor(column)
              .flatMap((name) => free.get(spell(name)) ?? [])
              .find((index) => !taken.has(index))
          : undefined;
      if (found === undefined) continue;
      indexes[i] = found;
      taken.add(found);
    }
  }
  return columns.map((column, i) => ({
    ...column,
    name: columnName(column),
    index: indexes[i],
    mayBeNull: [column, ...column.fields].some(isOptional),
  }));
}

const SPELLINGS = [String, mendName, (name: string) => looseName(mendName(name)) || name];

/** A field that was imported may keep the name that it had there. */
function namesFor(column: Column): string[] {
  const original = (key: string): string =>
    column.fields.map(({ name, json }) => getString(json, key) ?? name).join('.');
  return [columnName(column), original('sql.name'), original(JSON_NAME)];
}

function isNeeded({ fields }: Column): boolean {
  return !fields.some((field) => isOptional(field) || defaultOf(field));
}

/** A column that is missing or unknown is one fault, and not one in each row. */
function headerFindings(columns: readonly PlacedColumn[], { header, width }: Layout): DataFile['findings'] {
  const line = header?.line ?? 1;
  const absent = columns.filter(({ index }) => index < 0);
  const used = new Set(columns.map(({ index }) => index));
  const unknown = Array.from({ length: width }, (_, i) => i).flatMap((i) =>
    used.has(i) ? [] : header ? trimmed(header.cells[i]) || [] : `column ${i + 1}`,
  );
  return [
    ...absent.filter(isNeeded).map(({ name, fields }) => ({
      line,
      path: fields.map((field) => field.name),
      rule: 'type',
      message: `There is no column ${quote(name)}, and the field has no default.`,
    })),
    ...unknown.map((name) => {
      const meant = nearest(
        name,
        absent.map((column) => column.name),
      );
      const cause = columns.some((column) => column.name === name) ? 'comes twice' : 'is no field of the schema';
      return {
        line,
        path: [name],
        rule: 'type',
        message: `The column ${quote(name)} ${cause}.${meant ? ` Did you mean ${quote(meant)}?` : ''}`,
      };
    }),
  ];
}

type Build = (cells: readonly CellText[]) => unknown;

/** For the columns that share their first `depth` fields: the value that those lead to. Undefined leaves it out. */
function valueBuilder(columns: readonly PlacedColumn[], depth: number, present: readonly PlacedColumn[]): Build {
  const [first] = columns;
  const own = columns.map((column) => present.indexOf(column)).filter((i) => i >= 0);
  if (own.length === 0 && depth > 0) {
    const field = first.fields[depth - 1];
    if (isOptional(field) || defaultOf(field)) return () => undefined;
  }
  if (first.fields.length === depth) return own.length > 0 ? (cells) => cells[own[0]] : () => NOT_IN_FILE;

  const groups = new Map<string, PlacedColumn[]>();
  for (const column of columns) {
    const name = jsonNameOf(column.fields[depth]);
    groups.set(name, [...(groups.get(name) ?? []), column]);
  }
  const fields = [...groups].map(([name, group]) => ({ name, build: valueBuilder(group, depth + 1, present) }));
  const absences = depth > 0 ? branchesOf(first.fields[depth - 1].type).filter(isAbsence) : [];
  // Where an optional record is absent, each of its columns says so.
  const marks = absences.map((absence) =>
    isNotInformed(absence) && absence.kind === 'enum' ? absence.symbols[0] : '',
  );
  return (cells) => {
    if (marks.some((mark) => own.every((i) => cells[i].text === mark && (mark !== '' || cells[i].isBare))))
      return cells[own[0]];
    const record = new SpreadRecord();
    for (const { name, build } of fields) {
      const value = build(cells);
      if (value !== undefined) record[name] = value;
    }
    return record;
  };
}
