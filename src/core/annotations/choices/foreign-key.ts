import { Sink } from '../../avro/binary/sink.ts';
import { ValueList } from '../../avro/binary/value-list.ts';
import { encodeJson } from '../../avro/json/encode.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import {
  TABLE_OPTION_NAMES,
  type TableOptionName,
  type TableOptions,
  tableOptionsOf,
} from '../../base/table/options.ts';
import { attempt, checkAll, Problems, Rejection, reject } from '../../base/text/diagnostics.ts';
import { type Json, type JsonString, printJson, scalarText, stringAt } from '../../base/text/json.ts';
import { didYouMean, quote, quoteAll, shown } from '../../base/text/wording.ts';
import { digest } from '../../values/random/hash.ts';
import { annotated, type Environment } from '../machinery/annotation.ts';
import { readKeys, readString } from '../machinery/checks.ts';
import { type DataFile, openDataFile } from '../machinery/data-files.ts';
import type { Supplier } from '../machinery/rule-makers.ts';
import { readField } from './key-files.ts';
import { collector } from './options.ts';
import { optionListRule } from './weights.ts';

export const foreignKey: Supplier<ValueList> = {
  name: 'foreign_key',
  tools: ['python'],
  on: 'any type',
  fits: (type) => type.kind !== 'null' && type.kind !== 'union',
  doc: "One of the values that a `field` has in a JSON, JSON Lines, CSV or container `file`. Dots reach into nested records, and rows with no value are passed over. In an `expr`, dots read the row's other fields: `shop.town`. For a CSV file that can be read in more than one way, the keys `encoding`, `separator`, `quotes`, `header_line`, `decimal`, `percent`, `dates`, `nulls`, `spaces` and `totals` settle it.",
  constraint: 'The value is in that file.',
  example: annotated('int', { foreign_key: { file: 'customers.csv', field: 'id' } }),
  snippets: () => ['{ "file": "${1:customers.csv}", "field": "${2:id}" }'],
  check(value, { type, environment }) {
    const { field, fieldAt, file, options } = readKeyFile(value, environment);
    const list = new ValueList();
    const add = collector(list, type, 'either', environment.problems);
    const take = (cell: Json): void => {
      if (cell.kind !== 'null') add(loosened(cell, type));
    };
    const { names, isFound } = readField(file, { field, type, options, take }, environment);
    if (list.size > 0 || environment.problems.hasErrors) return list;
    if (isFound || names.length === 0)
      reject(fieldAt, `${quote(file.name)} has no row with a value for ${quote(field)}.`);
    const { hint, fixes } = didYouMean(stringAt(fieldAt, field), names);
    return reject(
      fieldAt,
      `${quote(file.name)} has no field ${quote(field)}.${hint} It has ${quoteAll(names)}.`,
      fixes,
    );
  },
  precedence: 'looked-up',
  rule: (values, node) => optionListRule(node, { values }),
};

function readKeyFile(
  value: Json,
  environment: Environment,
): { field: string; fieldAt: Json; file: DataFile; options: TableOptions } {
  const keys = readKeys(value, 'foreign_key', ['file', 'field', ...TABLE_OPTION_NAMES], environment.problems);
  const { file: fileAt, field: fieldAt } = keys;
  if (!fileAt || !fieldAt) reject(value, '"foreign_key" needs a "file" and a "field".');
  const [field, file, options] = checkAll(
    () => readString(fieldAt, 'field'),
    () => openDataFile(fileAt, environment),
    () => readTableOptions(keys, value),
  );
  return { field, fieldAt, file, options };
}

/** Another field of the file's rows, by the digest of each row's key as `type` writes it. Of two rows, the first counts. */
export function readBesideKeys(
  value: Json,
  type: AvroType,
  name: JsonString,
  environment: Environment,
): Map<number, Json | undefined> {
  const { field, file, options } = readKeyFile(value, environment);
  const cells = new Map<number, Json | undefined>();
  const out = new Sink();
  let isFound = false;
  const take = (key: Json, cell?: Json): void => {
    isFound ||= cell !== undefined;
    out.length = 0;
    // The key's own faults are reported where it is drawn.
    if (attempt(() => encodeJson(out, type, loosened(key, type), 'either', new Problems())) instanceof Rejection)
      return;
    const found = digest(out.bytes, 0, out.length);
    if (!cells.has(found)) cells.set(found, cell);
  };
  const { names } = readField(file, { field, type, options, beside: name.value, take }, environment);
  if (isFound || names.length === 0) return cells;
  const { hint } = didYouMean(name, names);
  return reject(name, `${quote(file.name)} has no field ${quote(name.value)}.${hint} It has ${quoteAll(names)}.`);
}

function readTableOptions(keys: Partial<Record<TableOptionName, Json>>, holder: Json): TableOptions {
  const textOf = (json: Json): string =>
    json.kind === 'array' ? json.items.map(textOf).join(',') : (scalarText(json) ?? printJson(json));
  return tableOptionsOf(
    (name) => keys[name] && textOf(keys[name]),
    (name, expected) =>
      reject(keys[name] ?? holder, `${quote(name)} must be ${expected}, not ${shown(keys[name] ?? holder)}.`),
  );
}

/** Another file need not agree on what is text, and Avro JSON wraps a union's value. */
function loosened(cell: Json, type: AvroType): Json {
  const isWrapped = cell.kind === 'object' && cell.members.size === 1 && type.kind !== 'record' && type.kind !== 'map';
  const json = isWrapped ? [...cell.members.values()][0].value : cell;
  if (type.kind === 'string' && json.kind === 'number') return stringAt(json, json.text);
  const word = type.kind === 'boolean' && json.kind === 'string' ? json.value.toLowerCase() : '';
  return word === 'true' || word === 'false' ? { ...json, kind: 'boolean', value: word === 'true' } : json;
}
