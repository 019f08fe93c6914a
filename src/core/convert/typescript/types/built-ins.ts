import { type Span, textOf } from '../../../base/text/source.ts';
import { quote } from '../../../base/text/wording.ts';
import type { Budget } from '../limits.ts';
import { isAssignable, membersOf } from './operators.ts';
import {
  alternativesOf,
  filtered,
  isNullish,
  lazyShape,
  literal,
  objectShape,
  type Property,
  type Shape,
  scalar,
  union,
  unknown,
} from './shapes.ts';

/** A use of a built-in type. A missing argument is an unknown type. */
export interface Use {
  readonly at: Span;
  readonly budget: Budget;
  argument(position: number): Shape;
}

type BuiltIn = (use: Use) => Shape;

const same: BuiltIn = ({ argument }) => argument(0);
const list: BuiltIn = ({ at, argument }) => ({ kind: 'list', at, items: () => argument(0) });
const set: BuiltIn = ({ at, argument }) => ({ kind: 'list', at, items: () => argument(0), isSet: true });
const map: BuiltIn = ({ at, argument }) => ({ kind: 'map', at, keys: argument(0), values: () => argument(1) });

/** The types that need no declaration, by name. The last few are those of packages that models often use. */
export const BUILT_INS = new Map<string, BuiltIn>([
  ...named('String URL', ({ at }) => scalar(at, 'string')),
  ...named('Number', ({ at }) => scalar(at, 'number')),
  ...named('Boolean', ({ at }) => scalar(at, 'boolean')),
  ...named('BigInt', ({ at }) => scalar(at, 'bigint')),
  ...named('Date Moment Dayjs', ({ at }) => scalar(at, 'Date')),
  ...named('Uint8Array Uint8ClampedArray Buffer ArrayBuffer Blob', ({ at }) => scalar(at, 'bytes')),
  ...named('Object', ({ at }) => anyObject(at)),
  ...named('Function', ({ at }) => ({ kind: 'function', at })),
  ...named('Array ReadonlyArray Iterable', list),
  ...named('Set ReadonlySet', set),
  ...named('Map ReadonlyMap', map),
  ...named('Readonly Promise Awaited NoInfer', same),
  ['Record', ({ at, argument }) => keyedBy(argument(0), at, () => ({ type: () => argument(1) }))],
  ['Partial', (use) => reshaped(use, (property) => ({ ...property, isOptional: true }))],
  ['Required', (use) => reshaped(use, required)],
  ['Pick', (use) => withKeys(use, true)],
  ['Omit', (use) => withKeys(use, false)],
  ['NonNullable', ({ argument }) => filtered(argument(0), (each) => !isNullish(each))],
  ['Extract', (use) => narrowed(use, true)],
  ['Exclude', (use) => narrowed(use, false)],
  ['Uppercase', respelled('[A-Z]{4,10}', (text) => text.toUpperCase())],
  ['Lowercase', respelled('[a-z]{4,10}', (text) => text.toLowerCase())],
  ['Capitalize', respelled('[A-Z][a-z]{3,9}', (text) => text.replace(/^./u, (first) => first.toUpperCase()))],
  ['Uncapitalize', respelled('[a-z]{4,10}', (text) => text.replace(/^./u, (first) => first.toLowerCase()))],
  ['ObjectId', ({ at }) => scalar(at, 'string', '[0-9a-f]{24}')],
  ['Relation', same],
]);

/** Those that make one object from another, and are named after it. */
export const MAKE_OBJECTS = new Set(['Partial', 'Required', 'Pick', 'Omit']);

function named(names: string, builtIn: BuiltIn): [string, BuiltIn][] {
  return names.split(' ').map((name) => [name, builtIn]);
}

export function anything(at: Span): Shape {
  return { ...unknown(at, `Avro has no type for ${quote(textOf(at))}`), isAnything: true };
}

export function anyObject(at: Span): Shape {
  return { kind: 'map', at, keys: scalar(at, 'string'), values: () => anything(at) };
}

export function required(property: Property): Property {
  const type = lazyShape(property.at, () => filtered(property.type(), ({ kind }) => kind !== 'undefined'));
  return property.isOptional ? { ...property, isOptional: false, type } : property;
}

/** An object with a property for each literal key, or a map where the keys are open. */
export function keyedBy(
  keys: Shape,
  at: Span,
  propertyOf: (key: Shape) => Pick<Property, 'type'> & Partial<Property>,
): Shape {
  const all = alternativesOf(keys);
  const literals = all.filter((key) => key.kind === 'literal');
  if (literals.length < all.length)
    return { kind: 'map', at, keys, values: lazyShape(at, () => propertyOf(keys).type()) };
  const entry = (key: (typeof literals)[number]): [string, Property] => [
    String(key.value),
    { at: key.at, isOptional: false, ...propertyOf(key) },
  ];
  return objectShape(at, () => ({ properties: new Map(literals.map(entry)), losses: [] }));
}

function reshaped(
  { at, argument, budget }: Use,
  change: (property: Property, key: string) => Property | undefined,
): Shape {
  const one = (source: Shape): Shape => {
    if (source.kind !== 'object') return source;
    return objectShape(at, () => {
      const members = budget.nested(at, () => membersOf(source));
      budget.spend(members.properties.size, at);
      const entries = [...members.properties].flatMap(([key, property]): [string, Property][] => {
        const changed = change(property, key);
        return changed ? [[key, changed]] : [];
      });
      return { ...members, properties: new Map(entries) };
    });
  };
  return union(at, alternativesOf(argument(0)).map(one));
}

function withKeys(use: Use, keepsThem: boolean): Shape {
  const keys = alternativesOf(use.argument(1));
  const unread = keys.find(({ kind }) => kind === 'unknown');
  if (unread && keepsThem) return unread;
  const names = new Set(keys.map((key) => key.kind === 'literal' && String(key.value)));
  return reshaped(use, (property, key) => (names.has(key) === keepsThem ? property : undefined));
}

function narrowed({ argument, budget }: Use, keepsMatches: boolean): Shape {
  return filtered(
    argument(0),
    (each) => each.kind === 'unknown' || isAssignable(each, argument(1), budget) === keepsMatches,
  );
}

/** `regex` is for a string that is no literal. */
function respelled(regex: string, change: (text: string) => string): BuiltIn {
  return ({ at, argument }) =>
    union(
      at,
      alternativesOf(argument(0)).map((each) => {
        if (each.kind === 'literal') return literal(at, change(String(each.value)));
        return each.kind === 'scalar' ? scalar(at, 'string', regex) : each;
      }),
    );
}
