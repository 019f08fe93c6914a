import { STRICT_NAME } from '../../../avro/schema/names.ts';
import { get, itemsOf, type Json, printJson } from '../../../base/text/json.ts';
import { jsonAt } from '../../importer.ts';
import { membersOf, typesOf } from '../keywords.ts';
import type { Plan, Schemas } from '../shape.ts';

const ANY_COUNT = { least: 0, most: Number.POSITIVE_INFINITY };

/** One type with these arrays or objects as its options, if Avro's JSON would spell each of them as plain JSON does. */
export function alikePlan(values: readonly Json[], declared: Schemas): Plan | undefined {
  const common = values.length > 1 ? commonSchema(values, declared) : undefined;
  if (!common) return undefined;
  const annotations = { options: values };
  const items = get(common, 'items');
  if (items) return { form: 'array', items: [items], counts: ANY_COUNT, isUnique: false, annotations };
  const mapped = get(common, 'additionalProperties');
  if (mapped) return { form: 'map', values: [mapped], counts: ANY_COUNT, annotations };
  const properties = membersOf(get(common, 'properties')).map(({ key, value }) => ({
    key,
    schemas: [value],
    isRequired: true,
  }));
  return { form: 'record', properties, annotations };
}

/** `declared` tells a map from a record, and whether numbers that happen to be whole must be. */
function commonSchema(values: readonly Json[], declared: Schemas): Json | undefined {
  const [first] = values;
  if (!first || values.some(({ kind }) => kind !== first.kind)) return undefined;
  const inside = (...path: string[]): Json[] =>
    declared.flatMap((schema) => path.reduce<Json | undefined>((holder, key) => get(holder, key), schema) ?? []);
  if (first.kind === 'array') {
    const items = commonSchema(values.flatMap(itemsOf), inside('items'));
    return items && jsonAt(first, { type: 'array', items });
  }
  if (first.kind === 'object' && inside('properties').length === 0 && inside('additionalProperties').length > 0) {
    const members = values.flatMap(membersOf).map(({ value }) => value);
    const additionalProperties = commonSchema(members, inside('additionalProperties'));
    return additionalProperties && jsonAt(first, { type: 'object', additionalProperties });
  }
  if (first.kind === 'object') {
    const keys = [...first.members.keys()];
    const fits = (value: Json): boolean =>
      membersOf(value).length === keys.length && keys.every((key) => get(value, key));
    if (keys.length === 0 || !values.every(fits) || !keys.every((key) => STRICT_NAME.test(key))) return undefined;
    const own = keys.map((key) =>
      commonSchema(
        values.flatMap((value) => get(value, key) ?? []),
        inside('properties', key),
      ),
    );
    const properties = Object.fromEntries(keys.map((key, i) => [key, own[i]]));
    return own.every(Boolean) ? jsonAt(first, { type: 'object', properties, required: keys }) : undefined;
  }
  const texts = values.map((value) => printJson(value));
  if (texts.some((text) => text.includes('${'))) return undefined;
  const isWhole =
    texts.every((text) => /^-?\d{1,18}$/.test(text)) && !declared.some((schema) => typesOf(schema)?.includes('number'));
  return jsonAt(first, { type: isWhole ? 'integer' : first.kind });
}
