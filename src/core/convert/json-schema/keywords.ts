import { compare, fromExact, type Numeric } from '../../base/numbers/arithmetic.ts';
import { parseExact } from '../../base/numbers/exact.ts';
import { get, itemsOf, type Json, type JsonString, type Member } from '../../base/text/json.ts';
import { PatternError } from '../../values/patterns/dialect.ts';
import { Budget, matches, OutOfBudget } from '../../values/patterns/matcher.ts';
import { type Node, parsePattern } from '../../values/patterns/pattern.ts';

// The keywords of one schema, read alike whichever draft spells them.

/** JSON's own types. An integer is a kind of number. */
export const KINDS = ['string', 'number', 'boolean', 'null', 'array', 'object'] as const;
export type Kind = (typeof KINDS)[number];

/** The keywords that ask something of only one kind of value. */
export const KEYWORDS_OF: Readonly<Record<Kind, readonly string[]>> = {
  string: ['minLength', 'maxLength', 'pattern', 'format'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  boolean: [],
  null: [],
  array: [
    'items',
    'prefixItems',
    'additionalItems',
    'unevaluatedItems',
    'minItems',
    'maxItems',
    'uniqueItems',
    'contains',
  ],
  object: [
    'properties',
    'patternProperties',
    'additionalProperties',
    'unevaluatedProperties',
    'required',
    'minProperties',
    'maxProperties',
    'propertyNames',
    'dependencies',
    'dependentRequired',
    'dependentSchemas',
  ],
};

export function isTrue(json: Json | undefined): boolean {
  return json?.kind === 'boolean' && json.value;
}

export function isFalse(json: Json | undefined): boolean {
  return json?.kind === 'boolean' && !json.value;
}

export function membersOf(json: Json | undefined): Member[] {
  return json?.kind === 'object' ? [...json.members.values()] : [];
}

export function stringsOf(json: Json | undefined): JsonString[] {
  return (json?.kind === 'string' ? [json] : itemsOf(json)).filter((item) => item.kind === 'string');
}

/** Undefined if the schema names none. OpenAPI 3.0 says null in a keyword of its own. */
export function typesOf(schema: Json): string[] | undefined {
  const written = get(schema, 'type');
  if (written?.kind !== 'string' && written?.kind !== 'array') return undefined;
  const names = (written.kind === 'array' ? written.items : [written]).map((item) =>
    item.kind === 'string' ? item.value : item.kind,
  );
  return isTrue(get(schema, 'nullable')) ? [...names, 'null'] : names;
}

export function allowsKind(schema: Json, kind: Kind): boolean {
  const types = typesOf(schema);
  return !isFalse(schema) && (!types || types.includes(kind) || (kind === 'number' && types.includes('integer')));
}

export function isOnlyInteger(schema: Json): boolean {
  const types = typesOf(schema);
  return types !== undefined && !types.includes('number');
}

/** Undefined if the schema does not list its values. */
export function listedValuesOf(schema: Json): Json[] | undefined {
  const [constant, list] = [get(schema, 'const'), get(schema, 'enum')];
  return constant ? [constant] : list?.kind === 'array' ? list.items : undefined;
}

export function numberOf(json: Json | undefined): Numeric | undefined {
  const exact = json?.kind === 'number' ? parseExact(json.text) : undefined;
  return exact && fromExact(exact);
}

export interface Bound {
  readonly json: Json;
  readonly value: Numeric;
  readonly isExclusive: boolean;
}

/** In draft 4, `exclusiveMinimum` is a flag on `minimum`. */
export function boundsOf(schema: Json, side: 'minimum' | 'maximum'): Bound[] {
  const exclusive = get(schema, side === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum');
  return [get(schema, side), exclusive].flatMap((json) => {
    const value = numberOf(json);
    return json && value !== undefined ? { json, value, isExclusive: json === exclusive || isTrue(exclusive) } : [];
  });
}

export interface Counts {
  readonly least: number;
  readonly most: number;
}

/** What several schemas together allow: for `Length`, by their `minLength` and `maxLength`. */
export function countsOf(schemas: readonly Json[], of: 'Length' | 'Items' | 'Properties' | 'Contains'): Counts {
  const all = (key: string): number[] =>
    schemas.map((schema) => get(schema, key)).flatMap((json) => (json?.kind === 'number' ? Number(json.text) : []));
  return { least: Math.ceil(Math.max(0, ...all(`min${of}`))), most: Math.floor(Math.min(...all(`max${of}`))) };
}

/** The schemas of an array's first items, and that of the rest. */
export function itemSchemasOf(schema: Json): { first: Json[]; rest?: Json } {
  const items = get(schema, 'items');
  if (items?.kind === 'array') return { first: items.items, rest: get(schema, 'additionalItems') };
  return { first: itemsOf(get(schema, 'prefixItems')), rest: items };
}

/** Those that `properties` and `patternProperties` have for a key. */
export function declaredFor(schema: Json, key: string): Json[] {
  const own = get(get(schema, 'properties'), key);
  const byPattern = membersOf(get(schema, 'patternProperties')).filter((member) => isFound(member.key, key) !== false);
  return [...(own ? [own] : []), ...byPattern.map(({ value }) => value)];
}

export function propertySchemasOf(schema: Json, key: string): Json[] {
  const declared = declaredFor(schema, key);
  const additional = get(schema, 'additionalProperties');
  return declared.length > 0 || !additional ? declared : [additional];
}

/** For each key, the keys or the schema that it brings with it. */
export function dependenciesOf(schema: Json): Member[] {
  return ['dependencies', 'dependentRequired', 'dependentSchemas'].flatMap((key) => membersOf(get(schema, key)));
}

const MATCH_STEPS = 100_000;
const searches = new WeakMap<JsonString, Node>();

/** Whether a pattern matches anywhere in a text. Undefined if that cannot be told. */
export function isFound(pattern: JsonString, text: string): boolean | undefined {
  try {
    const root = searches.get(pattern) ?? parsePattern(`[\\s\\S]*(?:${pattern.value})`, false).root;
    searches.set(pattern, root);
    return matches(root, text, new Budget(MATCH_STEPS), 'start');
  } catch (error) {
    if (error instanceof PatternError || error instanceof OutOfBudget) return undefined;
    throw error;
  }
}

export function areEqual(a: Json, b: Json): boolean {
  if (a.kind === 'array' && b.kind === 'array')
    return a.items.length === b.items.length && a.items.every((item, i) => areEqual(item, b.items[i]));
  if (a.kind === 'object' && b.kind === 'object')
    return (
      a.members.size === b.members.size &&
      membersOf(a).every(({ key, value }) => b.members.has(key.value) && areEqual(value, get(b, key.value) as Json))
    );
  if (a.kind === 'number' && b.kind === 'number')
    return a.text === b.text || compare(numberOf(a) ?? 0, numberOf(b) ?? 1) === 0;
  return a.kind === b.kind && ('value' in a && 'value' in b ? a.value === b.value : a.kind === 'null');
}

/** A `pattern` that stands for just this text. */
export function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&');
}
