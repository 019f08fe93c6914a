import { get, itemsOf, type Json } from '../../base/text/json.ts';
import { jsonAt, type Plain } from '../importer.ts';
import { type Documents, REFERENCE_KEYWORDS } from './documents.ts';
import {
  allowsKind,
  boundsOf,
  countsOf,
  isFalse,
  itemSchemasOf,
  type Kind,
  listedValuesOf,
  membersOf,
  stringsOf,
} from './keywords.ts';
import type { Schemas } from './shape.ts';
import { isToldApart } from './tags.ts';

/** A keyword of our own: the value is none of these. */
export const EXCLUDED = '\0excluded';

/**
 * Ways for a value of one kind to fail a schema, each as schemas that it then meets. They are not all the ways: one that
 * we cannot say, such as not matching a pattern, is missing. So any of them is enough, and the lack of one proves nothing.
 * `held` are the schemas that the value meets already.
 */
export function waysToFail(schema: Json, kind: Kind, held: Schemas, documents: Documents): Schemas[] {
  if (!allowsKind(schema, kind) || (kind === 'object' && isToldApart(held, schema, documents))) return [[]];
  const made = (keywords: Plain): Json => jsonAt(schema, keywords);
  const not = (inner: Json): Json => jsonAt(inner, { not: inner });
  const listed = listedValuesOf(schema);
  const [anyOf, oneOf, negated, test] = ['anyOf', 'oneOf', 'not', 'if'].map((key) => get(schema, key));
  const targets = REFERENCE_KEYWORDS.flatMap((key) => stringsOf(get(schema, key))).flatMap(
    (reference) => documents.resolve(reference) ?? [],
  );
  const [then, otherwise] = [get(schema, 'then'), get(schema, 'else')];
  return [
    ...(listed ? [[made({ [EXCLUDED]: listed })]] : []),
    ...ownWays(schema, kind, held).map((keywords) => [made(keywords)]),
    ...[...targets, ...itemsOf(get(schema, 'allOf'))].map((inner) => [not(inner)]),
    ...[anyOf, oneOf].flatMap((list) => (list ? [itemsOf(list).map(not)] : [])),
    ...(negated ? [[negated]] : []),
    ...(test && then ? [[test, not(then)]] : []),
    ...(test && otherwise ? [[not(test), not(otherwise)]] : []),
  ];
}

function outside(schema: Json, of: Parameters<typeof countsOf>[1]): Plain[] {
  const { least, most } = countsOf([schema], of);
  return [
    ...(least > 0 ? [{ [`max${of}`]: least - 1 }] : []),
    ...(Number.isFinite(most) ? [{ [`min${of}`]: most + 1 }] : []),
  ];
}

function ownWays(schema: Json, kind: Kind, held: Schemas): Plain[] {
  switch (kind) {
    case 'number':
      return [
        ...boundsOf(schema, 'minimum').map(({ json, isExclusive }) => ({
          [isExclusive ? 'maximum' : 'exclusiveMaximum']: json,
        })),
        ...boundsOf(schema, 'maximum').map(({ json, isExclusive }) => ({
          [isExclusive ? 'minimum' : 'exclusiveMinimum']: json,
        })),
      ];
    case 'string':
      return outside(schema, 'Length');
    case 'array': {
      const { first, rest } = itemSchemasOf(schema);
      const contains = get(schema, 'minContains') ? undefined : get(schema, 'contains');
      return [
        ...outside(schema, 'Items'),
        ...first.map((item, i) => ({ minItems: i + 1, prefixItems: [...Array<Plain>(i).fill(true), { not: item }] })),
        ...(rest
          ? [
              {
                minItems: first.length + 1,
                prefixItems: first.length > 0 ? first.map(() => true) : undefined,
                items: { not: rest },
              },
            ]
          : []),
        ...(contains ? [{ items: { not: contains } }] : []),
      ];
    }
    case 'object':
      return waysForObjects(schema, held);
    default:
      return [];
  }
}

/** Those that change the least come first: a key that is not there anyway, or a value for one that is. */
function waysForObjects(schema: Json, held: Schemas): Plain[] {
  const required = get(schema, 'required');
  const isNamed = (key: string): boolean =>
    held.some((other) => get(get(other, 'properties'), key) && !isFalse(get(get(other, 'properties'), key)));
  const isHeld = (key: string): boolean =>
    held.some((other) => stringsOf(get(other, 'required')).some(({ value }) => value === key));
  const lacking = (required?.kind === 'array' ? stringsOf(required) : []).map(({ value: key }) => ({
    cost: isNamed(key) ? 2 : 0,
    keywords: { properties: Object.fromEntries([[key, false]]) },
  }));
  const differing = membersOf(get(schema, 'properties')).map(({ key, value }) => ({
    cost: (isHeld(key.value) ? 1 : isNamed(key.value) ? 1.5 : 4) + (listedValuesOf(value) ? 0 : 1.2),
    keywords: { required: [key], properties: Object.fromEntries([[key.value, { not: value }]]) },
  }));
  const isClosed = isFalse(get(schema, 'additionalProperties')) && !get(schema, 'patternProperties');
  const foreign = (isClosed ? held : [])
    .flatMap((other) => membersOf(get(other, 'properties')))
    .filter(({ key }) => !get(get(schema, 'properties'), key.value));
  const exceeding = foreign.map(({ key }) => ({ cost: isHeld(key.value) ? 0 : 2.5, keywords: { required: [key] } }));
  return [
    ...[...lacking, ...differing, ...exceeding].sort((a, b) => a.cost - b.cost).map(({ keywords }) => keywords),
    ...outside(schema, 'Properties'),
  ];
}
