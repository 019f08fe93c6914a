// Quick fixes. Each gives none where the schema was not written as Avro's own JSON, or where no edit would do.

import type { Fix, TextEdit } from '../../base/text/diagnostics.ts';
import { appendMembers, replaceWith } from '../../base/text/edits.ts';
import { get, itemsOf, type Json, type JsonObject, printJson, scalarText } from '../../base/text/json.ts';
import { textOf } from '../../base/text/source.ts';
import { quote, quoteAll } from '../../base/text/wording.ts';
import { namespaceOf } from '../schema/names.ts';
import { type AvroType, branchesOf, type EnumType, type Field, isPrimitive, type NamedType } from '../schema/types.ts';
import { titleOf } from './matching.ts';
import type { Use } from './pair.ts';

const EMPTY_VALUES: Partial<Record<AvroType['kind'], string>> = {
  boolean: 'false',
  int: '0',
  long: '0',
  float: '0',
  double: '0',
  bytes: '""',
  string: '""',
  array: '[]',
  map: '{}',
};
const CATCH_ALL = /(^|_)(unknown|unspecified|unrecogni[sz]ed|undefined|other)(_|$)/i;

/** JSON that was made from IDL, or from a string in a registry's reply, has places but is not the text at them. */
function isAsWritten(json: Json): boolean {
  if (json.kind === 'array') return textOf(json).startsWith('[') && json.items.every(isAsWritten);
  if (json.kind !== 'object') return textOf(json) === printJson(json);
  const { key, value } = json.members.get('type') ?? {};
  return key?.file === json.file && isAsWritten(key) && key.end <= (value?.start ?? 0);
}

function isEditable(json: Json): json is JsonObject {
  return json.kind === 'object' && isAsWritten(json);
}

function appendItems(list: Json, items: readonly string[]): TextEdit {
  const last = itemsOf(list).at(-1);
  const at = last?.end ?? list.start + 1;
  const gap = /\r?\n[ \t]*$/.exec(list.file.text.slice(list.start, last?.start ?? at))?.[0] ?? ' ';
  return { start: at, end: at, text: last ? items.map((item) => `,${gap}${item}`).join('') : items.join(', ') };
}

function setDefault(owner: JsonObject, text: string): TextEdit {
  const invalid = get(owner, 'default');
  return invalid ? { start: invalid.start, end: invalid.end, text } : appendMembers(owner, [`"default": ${text}`]);
}

export function addAlias({ json }: Field | NamedType, alias: string): Fix[] {
  if (!isEditable(json)) return [];
  const [aliases, text] = [get(json, 'aliases'), JSON.stringify(alias)];
  const edit = aliases ? appendItems(aliases, [text]) : appendMembers(json, [`"aliases": [${text}]`]);
  return [{ title: `Add the alias ${quote(alias)}`, edits: [edit] }];
}

/** An alias with no dot would be taken to be in the type's own namespace. */
export function aliasFor(writer: NamedType, reader: NamedType): string {
  return !namespaceOf(writer.name) && namespaceOf(reader.name) ? `.${writer.name}` : writer.name;
}

export function addDefault({ type, json }: Field): Fix[] {
  const written = get(json, 'type');
  if (!written || !isEditable(json)) return [];
  const [first] = branchesOf(type);
  if (first?.kind === 'null') return [{ title: 'Add the default null', edits: [setDefault(json, 'null')] }];

  // Before Avro 1.12, a union's default had to be of its first branch.
  const others = (written.kind === 'array' ? written.items : [written]).filter(
    (_, i) => branchesOf(type)[i].kind !== 'null',
  );
  const nullable = replaceWith(written, `[${['"null"', ...others.map(textOf)].join(', ')}]`);
  const optional = { title: 'Make it optional', edits: [...nullable.edits, setDefault(json, 'null')] };
  const empty = first && emptyValueOf(first);
  return empty ? [{ title: `Add the default ${empty}`, edits: [setDefault(json, empty)] }, optional] : [optional];
}

/** A date or a UUID has none: 1970 would pass for a real one. */
function emptyValueOf(type: AvroType): string | undefined {
  if (type.kind !== 'enum') return type.logical ? undefined : EMPTY_VALUES[type.kind];
  return JSON.stringify(type.symbols.find((symbol) => CATCH_ALL.test(symbol)) ?? type.symbols[0]);
}

export function restoreSymbols({ json }: EnumType, symbols: readonly string[]): Fix[] {
  const list = get(json, 'symbols');
  if (!list || !isEditable(json)) return [];
  const texts = symbols.map((symbol) => JSON.stringify(symbol));
  return [{ title: `Put back ${quoteAll(symbols)}`, edits: [appendItems(list, texts)] }];
}

export function addDefaultSymbol({ json, symbols }: EnumType): Fix[] {
  const list = get(json, 'symbols');
  if (!list || !isEditable(json)) return [];
  const known = symbols.find((symbol) => CATCH_ALL.test(symbol));
  const text = JSON.stringify(known ?? 'UNKNOWN');
  const edits = [...(known ? [] : [appendItems(list, [text])]), setDefault(json, text)];
  return [{ title: `Add the default ${text}`, edits }];
}

/** The last branch, so that a default stays valid. */
export function addBranch({ json }: Use, branch: AvroType): Fix[] {
  if (!isPrimitive(branch.kind) || !isAsWritten(json)) return [];
  const text = branch.logical ? printJson(branch.json) : `"${branch.kind}"`;
  const title = `Allow ${titleOf(branch)} too`;
  return [
    json.kind === 'array'
      ? { title, edits: [appendItems(json, [text])] }
      : replaceWith(json, `[${textOf(json)}, ${text}]`, title),
  ];
}

/** For one word or number. */
export function changeBack(json: Json | undefined, was: string | number): Fix[] {
  const text = JSON.stringify(was);
  return json && scalarText(json) !== undefined && isAsWritten(json)
    ? [replaceWith(json, text, `Change it back to ${text}`)]
    : [];
}
