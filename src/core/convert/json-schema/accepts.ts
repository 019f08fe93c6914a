import { compare, type Numeric, Ratio, remainder, signOf } from '../../base/numbers/arithmetic.ts';
import { codePointCount } from '../../base/text/decode.ts';
import { get, itemsOf, type Json, type JsonArray, type JsonObject } from '../../base/text/json.ts';
import { REFERENCE_KEYWORDS } from './documents.ts';
import {
  allowsKind,
  areEqual,
  boundsOf,
  countsOf,
  dependenciesOf,
  isFound,
  isOnlyInteger,
  isTrue,
  itemSchemasOf,
  membersOf,
  numberOf,
  propertySchemasOf,
  stringsOf,
} from './keywords.ts';
import type { Search } from './shape.ts';

type Context = Pick<Search, 'documents' | 'spend'>;

/** Whether a value that a schema lists is valid against another. `format` and the `unevaluated` keywords are passed over. */
export function accepts(schema: Json, value: Json, context: Context, open: readonly Json[] = []): boolean {
  // A reference that leads back, with the value unchanged, adds nothing.
  if (open.includes(schema)) return true;
  context.spend(schema);
  if (!allowsKind(schema, value.kind)) return false;
  if (schema.kind !== 'object') return true;
  const holds = (other: Json | undefined): boolean => !other || accepts(other, value, context, [...open, schema]);
  const [constant, list, anyOf, oneOf, not, test] = ['const', 'enum', 'anyOf', 'oneOf', 'not', 'if'].map((key) =>
    get(schema, key),
  );
  const targets = REFERENCE_KEYWORDS.flatMap((key) => stringsOf(get(schema, key))).map((reference) =>
    context.documents.resolve(reference),
  );
  return (
    (!constant || areEqual(constant, value)) &&
    (list?.kind !== 'array' || list.items.some((item) => areEqual(item, value))) &&
    [...targets, ...itemsOf(get(schema, 'allOf'))].every(holds) &&
    (!anyOf || itemsOf(anyOf).some(holds)) &&
    (!oneOf || itemsOf(oneOf).filter(holds).length === 1) &&
    (!not || !holds(not)) &&
    (!test || holds(get(schema, holds(test) ? 'then' : 'else'))) &&
    acceptsKind(schema, value, context, holds)
  );
}

function isWithin(size: number, schema: Json, of: Parameters<typeof countsOf>[1]): boolean {
  const { least, most } = countsOf([schema], of);
  return size >= least && size <= most;
}

function acceptsKind(schema: Json, value: Json, context: Context, holds: (other: Json) => boolean): boolean {
  switch (value.kind) {
    case 'number':
      return acceptsNumber(schema, numberOf(value) ?? Number(value.text));
    case 'string':
      return (
        isWithin(codePointCount(value.value), schema, 'Length') &&
        stringsOf(get(schema, 'pattern')).every((pattern) => isFound(pattern, value.value))
      );
    case 'array':
      return acceptsArray(schema, value, context);
    case 'object':
      return acceptsObject(schema, value, context, holds);
    default:
      return true;
  }
}

function acceptsNumber(schema: Json, number: Numeric): boolean {
  const steps = [numberOf(get(schema, 'multipleOf')), isOnlyInteger(schema) ? new Ratio(1) : undefined];
  return (
    boundsOf(schema, 'minimum').every(({ value, isExclusive }) => compare(number, value) >= Number(isExclusive)) &&
    boundsOf(schema, 'maximum').every(({ value, isExclusive }) => compare(value, number) >= Number(isExclusive)) &&
    steps.every((step) => step === undefined || signOf(step) === 0 || signOf(remainder(number, step)) === 0)
  );
}

function acceptsArray(schema: Json, { items }: JsonArray, context: Context): boolean {
  const { first, rest } = itemSchemasOf(schema);
  const contains = get(schema, 'contains');
  const found = contains ? items.filter((item) => accepts(contains, item, context)).length : 0;
  return (
    isWithin(items.length, schema, 'Items') &&
    items.every((item, i) => !(first[i] ?? rest) || accepts(first[i] ?? rest, item, context)) &&
    (!contains || (isWithin(found, schema, 'Contains') && (found > 0 || get(schema, 'minContains') !== undefined))) &&
    (!isTrue(get(schema, 'uniqueItems')) ||
      items.every((item, i) => items.findIndex((other) => areEqual(item, other)) === i))
  );
}

function acceptsObject(schema: Json, object: JsonObject, context: Context, holds: (other: Json) => boolean): boolean {
  const hasAll = (list: Json | undefined): boolean =>
    list?.kind !== 'array' || stringsOf(list).every(({ value }) => object.members.has(value));
  const names = get(schema, 'propertyNames');
  return (
    isWithin(object.members.size, schema, 'Properties') &&
    hasAll(get(schema, 'required')) &&
    membersOf(object).every(
      ({ key, value }) =>
        (!names || accepts(names, key, context)) &&
        propertySchemasOf(schema, key.value).every((inner) => accepts(inner, value, context)),
    ) &&
    dependenciesOf(schema).every(
      ({ key, value }) => !object.members.has(key.value) || (value.kind === 'array' ? hasAll(value) : holds(value)),
    )
  );
}
