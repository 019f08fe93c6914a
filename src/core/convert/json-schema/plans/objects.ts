import { get, itemsOf, type Json, type JsonString } from '../../../base/text/json.ts';
import { quote } from '../../../base/text/wording.ts';
import { jsonAt } from '../../importer.ts';
import { accepts } from '../accepts.ts';
import { REFERENCE_KEYWORDS } from '../documents.ts';
import {
  countsOf,
  declaredFor,
  dependenciesOf,
  isFalse,
  membersOf,
  propertySchemasOf,
  stringsOf,
} from '../keywords.ts';
import type { Annotations, Plan, Planner, Property, Remark, Schemas, Search } from '../shape.ts';
import { planString } from './strings.ts';

/** A record if the schemas name any key that it may have, and else a map. */
export const planObject: Planner = (schemas, search) => {
  const all = (key: string): Json[] => schemas.flatMap((schema) => get(schema, key) ?? []);
  const required = all('required').flatMap((list) => (list.kind === 'array' ? stringsOf(list) : []));
  const requiredNames = new Set(required.map(({ value }) => value));
  const declared = all('properties')
    .flatMap(membersOf)
    .filter(({ value }) => !isFalse(value));
  const keys = new Map<string, JsonString>();
  for (const key of [...declared.map((member) => member.key), ...required])
    if (!keys.has(key.value)) keys.set(key.value, key);

  const schemasFor = propertyFinder(schemas, search);
  const properties = [...keys.values()].map((key): Property => {
    const isAllowed = all('propertyNames').every((names) => accepts(names, key, search));
    return {
      key,
      schemas: isAllowed ? schemasFor(key.value) : [jsonAt(key, false)],
      isRequired: requiredNames.has(key.value),
    };
  });
  if (!properties.every(({ isRequired, schemas: own }) => !isRequired || search.isPossible(own))) return undefined;
  return (
    (properties.length === 0 ? planMap(schemas, search) : undefined) ??
    planRecord(properties, schemas, schemasFor, search)
  );
};

function propertyFinder(schemas: Schemas, search: Search): (key: string) => Schemas {
  const closing = schemas.flatMap((schema) => {
    const rest = get(schema, 'unevaluatedProperties');
    return rest ? { rest, within: [...appliedInPlace(schema, search)].filter((other) => schemas.includes(other)) } : [];
  });
  const isEvaluated = (schema: Json, key: string): boolean =>
    declaredFor(schema, key).length > 0 || get(schema, 'additionalProperties') !== undefined;
  return (key) => [
    ...schemas.flatMap((schema) => propertySchemasOf(schema, key)),
    ...closing.flatMap(({ rest, within }) => (within.some((schema) => isEvaluated(schema, key)) ? [] : rest)),
  ];
}

/** A schema, and all that it may bring to bear on the same value. */
function appliedInPlace(root: Json, { documents }: Search): Set<Json> {
  const found = new Set([root]);
  for (const schema of found) {
    const inner = [
      ...['allOf', 'anyOf', 'oneOf'].flatMap((key) => itemsOf(get(schema, key))),
      ...['if', 'then', 'else'].map((key) => get(schema, key)),
      ...dependenciesOf(schema).map(({ value }) => value),
      ...REFERENCE_KEYWORDS.flatMap((key) => stringsOf(get(schema, key))).map((reference) =>
        documents.resolve(reference),
      ),
    ];
    for (const other of inner) if (other) found.add(other);
  }
  return found;
}

const MOST_INVENTED = 100;
const OPENING_KEYWORDS = ['additionalProperties', 'patternProperties'];

function planRecord(
  all: readonly Property[],
  schemas: Schemas,
  schemasFor: (key: string) => Schemas,
  search: Search,
): Plan | undefined {
  const { least, most } = countsOf(schemas, 'Properties');
  const required = all.filter(({ isRequired }) => isRequired);
  if (required.length > most || least > most) return undefined;
  const open = schemas
    .flatMap(membersOf)
    .filter(({ key, value }) => OPENING_KEYWORDS.includes(key.value) && membersOf(value).length > 0)
    .map(({ key }) => key);
  const remarks: Remark[] =
    all.length > 0
      ? open.map((at) => ({
          at,
          message: 'A record has only the keys that are named, so none is made for this.',
          isHarmless: true,
        }))
      : [];
  if (least <= required.length && all.length <= most) return { form: 'record', properties: all, remarks };

  const optional = all.filter(({ isRequired, schemas: own }) => !isRequired && search.isPossible(own));
  const [promoted, dropped] = [
    optional.slice(0, Math.max(0, least - required.length)),
    optional.slice(most - required.length),
  ];
  for (const { key } of dropped)
    remarks.push({
      at: key,
      message: `${quote(key.value)} is left out, to keep within "maxProperties".`,
      isHarmless: true,
    });
  const properties = all
    .filter((property) => !dropped.includes(property))
    .map((property) => (promoted.includes(property) ? { ...property, isRequired: true } : property));
  const names = schemas.flatMap((schema) => get(schema, 'propertyNames') ?? []);
  for (let n = 1, missing = least - required.length - promoted.length; missing > 0; n++, missing--) {
    const key = jsonAt(schemas[0], `extra${n}`) as JsonString;
    const isFree =
      n <= MOST_INVENTED &&
      !all.some((other) => other.key.value === key.value) &&
      names.every((other) => accepts(other, key, search));
    if (!isFree || !search.isPossible(schemasFor(key.value))) return undefined;
    properties.push({ key, schemas: schemasFor(key.value), isRequired: true });
  }
  return { form: 'record', properties, remarks };
}

/** Undefined if it could have no key. */
function planMap(schemas: Schemas, search: Search): Plan | undefined {
  const counts = countsOf(schemas, 'Properties');
  const patterned = schemas.flatMap((schema) => membersOf(get(schema, 'patternProperties')));
  const chosen = patterned.find(({ value }) => search.isPossible([value]));
  const rest = (schema: Json): Json[] =>
    [get(schema, 'additionalProperties') ?? get(schema, 'unevaluatedProperties') ?? []].flat();
  const hasChosen = (schema: Json): boolean =>
    membersOf(get(schema, 'patternProperties')).some((member) => member === chosen);
  const own = schemas.flatMap((schema) => (chosen && hasChosen(schema) ? chosen.value : rest(schema)));
  if (counts.most === 0 || counts.least > counts.most || !search.isPossible(own)) return undefined;

  // A key may match the other patterns too, so its value meets those as well where it can.
  const others = patterned.filter((member) => member !== chosen);
  const together = [...own, ...others.map(({ value }) => value)];
  const meetsAll = search.isPossible(together);
  const remarks: Remark[] = meetsAll
    ? []
    : others.map(({ key }) => ({
        at: key,
        message: 'This pattern is left out. A key that happens to match it may have a value that it does not allow.',
      }));
  const names = [
    ...schemas.flatMap((schema) => get(schema, 'propertyNames') ?? []),
    ...(chosen ? [jsonAt(chosen.key, { pattern: chosen.key })] : []),
  ];
  const keys =
    names.length > 0
      ? planKeys(names, search)
      : { remarks: [], count: Number.POSITIVE_INFINITY, annotations: undefined };
  if (!keys || keys.count < counts.least) return undefined;
  return {
    form: 'map',
    values: meetsAll ? together : own,
    counts,
    keys: keys.annotations,
    remarks: [...remarks, ...keys.remarks],
  };
}

function planKeys(
  names: Schemas,
  search: Search,
): { annotations?: Annotations; count: number; remarks: readonly Remark[] } | undefined {
  const [shape] = search.shapesOf([...names, jsonAt(names[0], { type: 'string' })]);
  if (shape?.plan.form === 'listed')
    return { annotations: { options: shape.plan.values }, count: shape.plan.values.length, remarks: shape.remarks };
  const plan = shape && planString(shape.schemas, true);
  return plan && { annotations: plan.annotations, count: Number.POSITIVE_INFINITY, remarks: plan.remarks ?? [] };
}
