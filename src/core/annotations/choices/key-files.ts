// The values of one field, from each kind of file that a foreign key can name.

import { isContainer } from '../../avro/container/layout.ts';
import { type Value, valueDecoder } from '../../avro/decode.ts';
import { readExact } from '../../avro/json/scalars.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { toLatin1 } from '../../base/bytes.ts';
import { Lazy } from '../../base/lazy.ts';
import type { TableOptions } from '../../base/table/options.ts';
import type { Wanted } from '../../base/table/reading.ts';
import { decodeText } from '../../base/text/decode.ts';
import { Hints } from '../../base/text/diagnostics.ts';
import { get, itemsOf, type Json, objectAt, stringAt } from '../../base/text/json.ts';
import { parseJsonSequence } from '../../base/text/parse-json.ts';
import { unfenced } from '../../base/text/paste-errors.ts';
import { readText } from '../../base/text/read-text.ts';
import type { Span } from '../../base/text/source.ts';
import type { Environment } from '../machinery/annotation.ts';
import { type DataFile, readContainerFile } from '../machinery/data-files.ts';
import { wantedFor } from '../machinery/wanted-column.ts';

const tableReader = new Lazy(async () => (await import('../../base/table/read-table.ts')).readTable);

interface FieldRequest {
  readonly field: string;
  readonly type: AvroType;
  readonly options: TableOptions;
  /** Another field of each row, whose value `take` is given too. */
  readonly beside?: string;
  take(value: Json, beside?: Json): void;
}

/** The fields that a file has, and whether the one that was asked for is among them. */
interface Fields {
  names: readonly string[];
  isFound: boolean;
}

export function readField(file: DataFile, request: FieldRequest, environment: Environment): Fields {
  const { name, content } = file;
  const { field, beside, options, take } = request;
  const fields: Fields = { names: [], isFound: false };
  const takeRow = (row: Json): void => {
    if (fields.names.length === 0 && row.kind === 'object') fields.names = [...row.members.keys()];
    const value = valueIn(row, field);
    fields.isFound ||= value !== undefined;
    if (value) take(value, beside === undefined ? undefined : valueIn(row, beside));
  };
  if (typeof content !== 'string' && isContainer(content)) {
    readContainerFile(file, content, environment, ({ type }) => {
      const decode = valueDecoder(type);
      return (block) => takeRow(asJson(decode(block), file.at));
    });
    return fields;
  }
  if (!startsAsJson(content)) return readColumn(file, request, environment);
  const { text } = readText(
    name,
    content,
    new Hints(environment.problems),
    'say "encoding": "<name>"',
    options.encoding,
  );
  parseJsonSequence({ name, text: unfenced(text) }, environment.problems, (json) =>
    json.kind === 'array' ? itemsOf(json).forEach(takeRow) : takeRow(json),
  );
  return fields;
}

function valueIn(row: Json, field: string): Json | undefined {
  return get(row, field) ?? field.split('.').reduce<Json | undefined>(get, row);
}

function startsAsJson(content: DataFile['content']): boolean {
  return /^\s*([{[]|\/[/*])/.test(unfenced(decodeText(content.slice(0, 65_536), 'utf-8')));
}

function readColumn(
  file: DataFile,
  { field, type, beside, options, take }: FieldRequest,
  { loader, problems }: Environment,
): Fields {
  const wanted = new Map<string, Wanted | undefined>([[field, wantedFor(type)]]);
  if (beside !== undefined && beside !== field) wanted.set(beside, undefined);
  const table = loader.get(tableReader)?.(file, { problems: new Hints(problems), options, wanted });
  if (!table?.columns.length) return { names: table?.names ?? [], isFound: false };
  // As text, a number is a decimal's value and never its raw steps.
  const asText = (cell: Json): Json => (cell.kind === 'number' ? stringAt(cell, cell.text) : cell);
  const isBinaryNumber = table.columns[0].kind === 'number' && (type.kind === 'bytes' || type.kind === 'fixed');
  for (const [cell, other] of table.rows()) {
    // Other text would pass for a decimal's bytes.
    if (isBinaryNumber && cell.kind === 'string') readExact(cell);
    take(asText(cell), beside === field ? cell : other);
  }
  return { names: table.names, isFound: true };
}

function asJson(value: Value, { file, start, end }: Span): Json {
  const at = { file, start, end };
  if (value === null) return { ...at, kind: 'null' };
  if (typeof value === 'boolean') return { ...at, kind: 'boolean', value };
  if (typeof value === 'string') return stringAt(at, value);
  if (typeof value !== 'object') return { ...at, kind: 'number', text: String(value) };
  if (value instanceof Uint8Array) return stringAt(at, toLatin1(value));
  if (Array.isArray(value)) return { ...at, kind: 'array', items: value.map((item) => asJson(item, at)) };
  return objectAt(at, Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asJson(item, at)])));
}
