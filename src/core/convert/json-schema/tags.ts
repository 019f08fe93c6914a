import { get, itemsOf, type Json } from '../../base/text/json.ts';
import type { Documents } from './documents.ts';
import { areEqual, listedValuesOf, stringsOf } from './keywords.ts';
import type { Schemas } from './shape.ts';

/**
 * Whether an object that meets `held` is sure to fail `other`, by a key that it must have and whose values differ. That is
 * how most branches of a `oneOf` are told apart, and finding it by search would take far longer.
 */
export function isToldApart(held: Schemas, other: Json, documents: Documents): boolean {
  const others = withParts([other], documents);
  const listsFor = (schemas: Schemas, key: string): (readonly Json[])[] =>
    withParts(
      schemas.flatMap((schema) => get(get(schema, 'properties'), key) ?? []),
      documents,
    )
      .map(listedValuesOf)
      .filter((list) => list !== undefined);
  const areApart = (a: readonly Json[], b: readonly Json[]): boolean =>
    !a.some((one) => b.some((two) => areEqual(one, two)));
  return held
    .flatMap((schema) => stringsOf(get(schema, 'required')))
    .some(({ value: key }) =>
      listsFor(others, key).some((theirs) => listsFor(held, key).some((ours) => areApart(ours, theirs))),
    );
}

/** The schemas, and all that must hold with them. */
function withParts(schemas: Schemas, documents: Documents): Json[] {
  const found = new Set(schemas);
  for (const schema of found) {
    const targets = stringsOf(get(schema, '$ref')).flatMap((reference) => documents.resolve(reference) ?? []);
    for (const part of [...targets, ...itemsOf(get(schema, 'allOf'))]) found.add(part);
  }
  return [...found];
}
