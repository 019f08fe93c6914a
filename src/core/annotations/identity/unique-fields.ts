import { Reader } from '../../avro/binary/reader.ts';
import { Sink } from '../../avro/binary/sink.ts';
import { valueSkipper } from '../../avro/decode.ts';
import { shortName } from '../../avro/schema/names.ts';
import { isAbsence } from '../../avro/schema/not-informed.ts';
import {
  type AvroType,
  branchesOf,
  describeType,
  type Field,
  isCollection,
  itemTypeOf,
  type RecordType,
} from '../../avro/schema/types.ts';
import { checkEach, reject } from '../../base/text/diagnostics.ts';
import { replaceWith } from '../../base/text/edits.ts';
import { type JsonArray, type JsonString, scalarText } from '../../base/text/json.ts';
import { nearest, quote, quoteAll, shown, suggest } from '../../base/text/wording.ts';
import { digest } from '../../values/random/hash.ts';
import { type DistinctKey, hiddenFieldsOf, type Rule, rulesIn, withFields } from '../machinery/rule.ts';

// The list in `"unique": ["a", "b.c"]`, and how it lies over a type and a rule.

/** The listed fields of one record by name, each with those listed inside it. With none, it is listed whole. */
export type ListedFields = ReadonlyMap<string, ListedFields>;

/** The records whose fields a list on this type would name. */
export function keyedRecordsOf(type: AvroType): RecordType[] {
  return branchesOf(type)
    .flatMap((branch) => (isCollection(branch) ? branchesOf(itemTypeOf(branch)) : branch))
    .filter((branch) => branch.kind === 'record');
}

export function readListedFields(list: JsonArray, type: AvroType): ListedFields {
  const records = keyedRecordsOf(type);
  if (records.length === 0)
    reject(
      list,
      `A list of fields is for a record, or an array or map of records. On this ${describeType(type)}, write "unique": true.`,
      [replaceWith(list, 'true')],
    );
  if (list.items.length === 0) reject(list, '"unique" must list at least one field. For the whole value, write true.');
  const names = checkEach(list.items, (item, index) => {
    if (item.kind !== 'string') reject(item, `"unique" lists the names of fields, not ${shown(item)}.`);
    if (list.items.findIndex((other) => scalarText(other) === item.value) < index)
      reject(item, `${quote(item.value)} is listed twice.`);
    for (const record of records) checkPath(item, 0, record);
    return item.value.split('.');
  });
  return treeOf(names);
}

function checkPath(name: JsonString, depth: number, record: RecordType): void {
  const path = name.value.split('.');
  const field = record.fields.find((other) => other.name === path[depth]);
  if (!field) {
    const known = record.fields.map((other) => other.name);
    const meant = nearest(path[depth], known);
    const { hint, fixes } = suggest(name, meant && path.with(depth, meant).join('.'));
    const message = `${quote(shortName(record.name))} has no field ${quote(path[depth])}.${hint}`;
    reject(name, known.length > 0 ? `${message} It has ${quoteAll(known)}.` : message, fixes);
  }
  if (depth === path.length - 1) return;
  for (const branch of branchesOf(field.type).filter((type) => !isAbsence(type))) {
    if (branch.kind !== 'record')
      reject(
        name,
        `${quote(name.value)} cannot reach ${quote(path[depth + 1])}: ${quote(field.name)} is not a record.`,
      );
    checkPath(name, depth + 1, branch);
  }
}

function treeOf(paths: readonly string[][]): ListedFields {
  if (paths.some((path) => path.length === 0)) return new Map();
  return new Map(
    paths.map(([name]) => [name, treeOf(paths.filter(([other]) => other === name).map((path) => path.slice(1)))]),
  );
}

export function pathsOf(listed: ListedFields): string[] {
  return [...listed].flatMap(([name, inner]) =>
    inner.size > 0 ? pathsOf(inner).map((path) => `${name}.${path}`) : name,
  );
}

/** One field that is listed. Where its record may be missing, or is supplied whole, it stands for that record. */
export interface ListedField {
  readonly rule: Rule;
  readonly field?: Field;
  readonly isWhole: boolean;
}

/** A copy of a record's rule, with each listed field's rule changed. They are met in the order of the schema. */
export function withListedFields(
  rule: Rule,
  type: AvroType,
  listed: ListedFields,
  change: (field: ListedField) => Rule,
  field?: Field,
): Rule {
  const [only, other] = rule.kind === 'choice' ? rule.branches : [];
  if (rule.kind === 'choice' && only?.tag !== undefined && !other) {
    const inner = withListedFields(only.rule, branchesOf(type)[only.tag], listed, change, field);
    return { ...rule, branches: [{ ...only, rule: inner }] };
  }
  if (listed.size === 0 || rule.kind !== 'record' || type.kind !== 'record' || !rule.isComplete)
    return change({ rule, field, isWhole: listed.size === 0 });
  const fields = rule.fields.map((entry, i) => {
    const inner = listed.get(entry.name);
    return inner ? { ...entry, rule: withListedFields(entry.rule, entry.type, inner, change, type.fields[i]) } : entry;
  });
  return withFields(rule, fields);
}

export function listedFieldsOf(rule: Rule, type: AvroType, listed: ListedFields): ListedField[] {
  const found: ListedField[] = [];
  withListedFields(rule, type, listed, (field) => {
    found.push(field);
    return field.rule;
  });
  return found;
}

/** Tells the values of a rule apart by their listed fields alone. */
export function keyOfFields(rule: Rule, type: AvroType, listed: ListedFields): DistinctKey {
  const copy = keyCopier(type, listed);
  const [reader, key] = [new Reader(), new Sink()];
  const rules = [...rulesIn(rule)];
  const hasHiddenCounter = rules.some(
    (part) => part.kind === 'record' && hiddenFieldsOf(part).some((field) => field.rule.kind === 'count'),
  );
  return {
    digest(bytes, start) {
      key.length = 0;
      copy(reader.moveTo(bytes, start), key);
      return digest(key.bytes, 0, key.length);
    },
    // Fields that follow from a hidden counter would come out the same in every draw.
    rewindsCounters:
      !hasHiddenCounter ||
      listedFieldsOf(rule, type, listed).every((field) => field.isWhole && field.rule.kind !== 'derived'),
  };
}

type CopyKey = (reader: Reader, key: Sink) => void;

/** Reads a value, and copies its listed fields. */
export function keyCopier(type: AvroType, listed: ListedFields): CopyKey {
  if (listed.size > 0 && type.kind === 'union') {
    const branches = type.branches.map((branch) => keyCopier(branch, listed));
    return (reader, key) => {
      const tag = reader.index(branches.length);
      key.int(tag);
      branches[tag](reader, key);
    };
  }
  if (listed.size > 0 && type.kind === 'record') {
    const fields = type.fields.map(({ name, type }): CopyKey => {
      const inner = listed.get(name);
      return inner ? keyCopier(type, inner) : valueSkipper(type);
    });
    return (reader, key) => {
      for (const field of fields) field(reader, key);
    };
  }
  const skip = valueSkipper(type);
  return (reader, key) => {
    const start = reader.position;
    skip(reader);
    key.copy(reader.bytes, start, reader.position);
  };
}
