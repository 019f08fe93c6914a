import { get, type Json } from '../../../base/text/json.ts';
import { countsOf, isTrue, itemSchemasOf } from '../keywords.ts';
import type { Planner, Remark, Schemas } from '../shape.ts';

const LONGEST_TUPLE = 100;

export const planArray: Planner = (schemas, search) => {
  const layouts = schemas.map((schema) => {
    const { first, rest } = itemSchemasOf(schema);
    return { first, rest: rest ?? get(schema, 'unevaluatedItems') };
  });
  const at = (index: number): Schemas => layouts.flatMap(({ first, rest }) => first[index] ?? rest ?? []);
  const prefixLength = Math.max(0, ...layouts.map(({ first }) => first.length));
  const unique = schemas.map((schema) => get(schema, 'uniqueItems')).find(isTrue);

  // The simplest way to hold enough such items is to hold no other.
  const containing = schemas.filter((schema) => get(schema, 'contains'));
  const contained = containing.map((schema) => get(schema, 'contains') as Json);
  const ofItems = countsOf(schemas, 'Items');
  const ofContained = countsOf(containing, 'Contains');
  const needsOne = containing.some((schema) => !get(schema, 'minContains'));
  const least = Math.max(ofItems.least, ofContained.least, Number(needsOne));
  const most = Math.min(ofItems.most, ofContained.most);
  if (least > most) return undefined;

  if (prefixLength === 0) {
    const items = [...at(0), ...contained];
    if (most === 0 || !search.isPossible(items)) return least > 0 ? undefined : { form: 'tuple', items: [] };
    const shapes = unique ? search.shapesOf(items) : [];
    const counts = shapes.map(({ plan }) =>
      plan.form === 'listed'
        ? plan.values.length
        : plan.form === 'scalar' && plan.type === 'boolean'
          ? 2
          : Number.POSITIVE_INFINITY,
    );
    const distinct = shapes.length > 0 ? counts.reduce((a, b) => a + b) : Number.POSITIVE_INFINITY;
    return least > distinct
      ? undefined
      : { form: 'array', items, counts: { least, most: Math.min(most, distinct) }, isUnique: unique !== undefined };
  }

  // Nothing keeps the items of a tuple apart, so one that must be unique is as short as it may be.
  const items: Schemas[] = [];
  while (items.length < Math.min(most, Math.max(least, unique ? 1 : prefixLength), LONGEST_TUPLE)) {
    const item = [...at(items.length), ...contained];
    if (!search.isPossible(item)) break;
    items.push(item);
  }
  const remarks: Remark[] =
    unique && items.length > 1
      ? [{ at: unique, message: 'The items of a tuple are drawn apart, so two may be equal.' }]
      : [];
  return items.length < least ? undefined : { form: 'tuple', items, remarks };
};
