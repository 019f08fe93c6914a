import { fieldsSkipper, forEachItem } from '../../avro/decode.ts';
import { nearestRecords } from '../../avro/schema/cycles.ts';
import { shortName } from '../../avro/schema/names.ts';
import { isAbsence } from '../../avro/schema/not-informed.ts';
import { isUnreadable } from '../../avro/schema/parse.ts';
import {
  type ArrayType,
  type AvroType,
  describeType,
  type Field,
  isCollection,
  itemTypeOf,
  type MapType,
  type RecordType,
  type UnionType,
} from '../../avro/schema/types.ts';
import { attempt, Rejection, reject } from '../../base/text/diagnostics.ts';
import { replaceWith } from '../../base/text/edits.ts';
import type { JsonString } from '../../base/text/json.ts';
import type { Span } from '../../base/text/source.ts';
import { nearest, quote, quoteAll, suggest, withArticle } from '../../base/text/wording.ts';
import { foreignKey } from '../choices/foreign-key.ts';
import type { Environment } from '../machinery/annotation.ts';
import type { FieldRead } from '../machinery/rule.ts';
import type { SchemaNode } from '../machinery/schema-node.ts';
import { RecentRows, type Table } from '../machinery/tables.ts';
import { nearestScopeWith, readOf, rejectUnknownField } from '../related/scopes.ts';
import { noteTableRead } from '../tables/cycles.ts';
import { annotationWithin, references } from '../tables/references.ts';
import { fileRowReader } from './file-rows.ts';
import type { Call } from './functions/function.ts';
import { nameInExpression } from './names.ts';
import { type FieldReader, keyReader, passedOver, readPlain, scalarReader } from './scalars.ts';
import { describeTerm, type Operand, type Term, type TermType } from './term.ts';
import { commonType } from './type-checks.ts';

// From a path of names to an operand: through records, arrays, and the keys that lead to other tables.

/** No field has this name, so a path that ends in it needs a record to be there and nothing in it. */
const NO_FIELD = '';

/** Adds the field to `reads`, which the evaluation opens in order. */
export function fieldTerm(names: readonly JsonString[], { at, node, inputs }: Call, reads: FieldRead[]): Term {
  const [first] = names;
  const { environment } = node;
  const context = { at, environment, inputs, table: environment.table, reader: node };
  const scope = nearestScopeWith(first.value, node);
  if (!scope) {
    const children =
      (environment.table && childrenReader(environment.table, names, context)) ??
      rejectUnknownField(first, node, nameInExpression);
    return { type: children.type, at, evaluate: ({ run }) => children.read(run.row()) };
  }
  const own = namesInRow(scope.type, names);
  const read = readOf(scope, [...own, NO_FIELD], at, node);
  const field = scope.type.fields[read.index];
  const { type, read: readValue, plain } = readerOf(field.type, names.slice(1), { ...context, field }, false);
  const slot = reads.push(read) - 1;
  if (plain) return { type, at, evaluate: ({ fields }) => readPlain(plain, fields[slot](), at) };
  return { type, at, evaluate: ({ fields }) => readValue(fields[slot]()) };
}

interface PathContext {
  readonly at: Span;
  readonly environment: Environment;
  readonly inputs: Call['inputs'];
  /** The field that the value is in. */
  readonly field?: Field;
  readonly table?: Table;
  /** What the path is read for. Left out once it has led to an earlier row, from which no circle comes back. */
  readonly reader?: SchemaNode;
}

interface RowValueReader {
  readonly type: TermType;
  read(row: number): Operand;
}

/** The names up to the first key that leads to another row. */
function namesInRow(record: RecordType, names: readonly JsonString[]): string[] {
  const field = record.fields.find(({ name }) => name === names[0]?.value);
  const [inner] = field ? nearestRecords(field.type) : [];
  if (inner) return [names[0].value, ...namesInRow(inner, names.slice(1))];
  return (field ? names.slice(0, 1) : names).map(({ value }) => value);
}

/** A field of any row of a table, or the rows that it is the parent of. */
function rowValueReader(table: Table, names: readonly JsonString[], outer: PathContext): RowValueReader {
  const context = { ...outer, table };
  context.inputs.add('other rows');
  const isField = names.length === 0 || table.type.fields.some(({ name }) => name === names[0].value);
  const children = isField ? undefined : childrenReader(table, names, context);
  if (children) return children;
  if (names.length === 0) return { type: { kind: 'record' }, read: () => true };
  const { type, read } = readerOf(table.type, names, { ...context, field: undefined }, false);
  const path = [...namesInRow(table.type, names), NO_FIELD];
  if (context.reader) noteTableRead(context.reader, { table, path }, context.at);
  const readRow = table.open(path, context.at, true);
  return { type, read: (row) => read(readRow(row)) };
}

/** `Line.amount`, in the table that Line has its rows `per`. Undefined if the first name is no table. */
function childrenReader(
  parent: Table,
  [name, ...inner]: readonly JsonString[],
  context: PathContext,
): RowValueReader | undefined {
  const named = context.environment.database?.tables.filter(({ type }) => shortName(type.name) === name.value) ?? [];
  if (named.length === 0) return undefined;
  const child = named.find(({ per }) => per?.parent === parent);
  if (!child?.per)
    reject(
      name,
      `${quote(name.value)} can be read only from its parent. Give it "rows": {"per": …} with a field that refers to ${quote(parent.name)}.`,
    );
  const { rows } = child.per;
  const { type, read } = rowValueReader(child, inner, context);
  return {
    type: { kind: 'list', items: type },
    read(row) {
      const values: Operand[] = [];
      for (let next = rows.firstOf(row), end = rows.firstOf(row + 1); next < end; next++) values.push(read(next));
      return values;
    },
  };
}

/** Follows a key to the row that it came from. Undefined if the field has no `references` or `foreign_key`. */
function parentReader(type: AvroType, path: readonly JsonString[], context: PathContext): FieldReader | undefined {
  const written = context.field && annotationWithin(context.field, references.name);
  const reference = written?.kind === 'string' ? context.environment.database?.referenceAt(written) : undefined;
  if (!reference) {
    const inFile = context.field && annotationWithin(context.field, foreignKey.name);
    return inFile && fileRowReader(inFile, type, path, context.at, context.environment);
  }
  reference.recent ??= new RecentRows();
  const { recent } = reference;
  const isEarlierRow = reference.table === context.table;
  const parent = rowValueReader(reference.table, path, isEarlierRow ? { ...context, reader: undefined } : context);
  const readKey = keyReader(type);
  return {
    type: parent.type,
    read(reader) {
      const row = recent.rowOf(readKey(reader));
      return parent.read(
        row ?? reject(context.at, `follows a key that is not taken as it is from ${quote(reference.table.name)}`),
      );
    },
  };
}

/** In a collection the reader must end after the whole value, since another follows. */
function readerOf(
  type: AvroType,
  path: readonly JsonString[],
  context: PathContext,
  isInCollection: boolean,
): FieldReader {
  if (isAbsence(type) || isUnreadable(type)) return passedOver(type, 'null', null);
  if (type.kind === 'union') return unionReader(type, path, context, isInCollection);
  if (isCollection(type)) return collectionReader(type, path, context);
  if (path.length === 0) return scalarReader(type, context.at);
  const parent = type.kind === 'record' ? undefined : parentReader(type, path, context);
  if (parent) return parent;

  const [name, ...rest] = path;
  if (type.kind !== 'record')
    reject(name, `${quote(name.value)} cannot be reached: what comes before it is ${withArticle(describeType(type))}.`);
  const names = type.fields.map((field) => field.name);
  const index = names.indexOf(name.value);
  if (index < 0) {
    const meant = nearest(name.value, names);
    const message = `${shortName(type.name)} has no field ${quote(name.value)}.${suggest(name, meant).hint} It has ${quoteAll(names)}.`;
    reject(name, message, meant ? [replaceWith(name, nameInExpression(meant))] : []);
  }
  const {
    type: valueType,
    read,
    plain,
  } = readerOf(type.fields[index].type, rest, { ...context, field: type.fields[index] }, isInCollection);
  const skipBefore = fieldsSkipper(type.fields.slice(0, index));
  const skipAfter = fieldsSkipper(isInCollection ? type.fields.slice(index + 1) : []);
  return {
    type: valueType,
    read(reader) {
      skipBefore(reader);
      const value = plain ? readPlain(plain, reader, context.at) : read(reader);
      skipAfter(reader);
      return value;
    },
  };
}

/** A branch that the path does not lead through is null, as long as it leads through another. */
function unionReader(
  { branches }: UnionType,
  path: readonly JsonString[],
  context: PathContext,
  isInCollection: boolean,
): FieldReader {
  const tried = branches.map((branch) => attempt(() => readerOf(branch, path, context, isInCollection)));
  const readers = tried.map((found, i) => (found instanceof Rejection ? passedOver(branches[i], 'null', null) : found));
  const type = readers.reduce<TermType>(
    (common, branch) =>
      commonType(common, branch.type) ??
      reject(
        context.at,
        `This can be ${describeTerm(common)} or ${describeTerm(branch.type)}, and an expression needs one type.`,
      ),
    { kind: 'null' },
  );
  const failure = tried.find((found) => found instanceof Rejection);
  if (failure && type.kind === 'null') throw failure;
  return { type, read: (reader) => readers[reader.index(readers.length)].read(reader) };
}

function collectionReader(type: ArrayType | MapType, path: readonly JsonString[], context: PathContext): FieldReader {
  const { type: items, read } = readerOf(itemTypeOf(type), path, context, true);
  if (type.kind === 'map') {
    return {
      type: { kind: 'map', items },
      read(reader) {
        const entries = new Map<string, Operand>();
        forEachItem(reader, () => entries.set(reader.string(), read(reader)));
        return entries;
      },
    };
  }
  return {
    type: { kind: 'list', items },
    read(reader) {
      const list: Operand[] = [];
      reader.enter();
      for (let left = reader.blockCount(); left > 0; left = left - 1 || reader.blockCount()) list.push(read(reader));
      reader.leave();
      return list;
    },
  };
}
