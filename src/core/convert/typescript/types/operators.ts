import { type Span, textOf } from '../../../base/text/source.ts';
import { quote } from '../../../base/text/wording.ts';
import { type Budget, checkLimit } from '../limits.ts';
import {
  alternativesOf,
  isNullish,
  lazyShape,
  literal,
  type Members,
  objectShape,
  type Property,
  type Shape,
  scalar,
  union,
  unknown,
} from './shapes.ts';

// What TypeScript's operators make of types: `&`, `keyof`, `T[K]`, `extends` and templates.

export function intersect(a: Shape, b: Shape, at: Span, budget: Budget): Shape {
  if (a === b) return a;
  const [left, right] = [alternativesOf(a), alternativesOf(b)];
  checkLimit('members of a union or a list', left.length * right.length, at);
  budget.spend(left.length * right.length, at);
  const results = left.flatMap((x) => right.map((y) => intersectTwo(x, y, at, budget)));
  const result = union(at, results);
  // One that is unchanged keeps its name.
  const kept = alternativesOf(result);
  const isSame = (all: readonly Shape[]): boolean => all.length === kept.length && all.every((x, i) => x === kept[i]);
  return isSame(left) ? a : isSame(right) ? b : result;
}

function intersectTwo(a: Shape, b: Shape, at: Span, budget: Budget): Shape {
  if (a.kind === 'unknown' && (a.isAnything || !hasMembers(b))) return b;
  if (b.kind === 'unknown' && (b.isAnything || !hasMembers(a))) return a;
  if ([a, b].every((each) => hasMembers(each) || each.kind === 'unknown')) {
    const both = (x: Property, y: Property): Property => ({
      ...y,
      doc: y.doc ?? x.doc,
      isOptional: x.isOptional && y.isOptional,
      type: lazyShape(y.at, () => budget.nested(at, () => intersect(x.type(), y.type(), y.at, budget))),
    });
    const members = (): Members => budget.nested(at, () => merged([membersOf(a), membersOf(b)], at, budget, both));
    return { ...objectShape(at, members), isIntersection: true };
  }
  // An object beside anything else is a brand, which has no data.
  if (!isNullish(a) && b.kind === 'object') return a;
  if (!isNullish(b) && a.kind === 'object') return b;
  if (isAssignable(a, b, budget)) return a;
  return isAssignable(b, a, budget) ? b : { kind: 'never', at };
}

function hasMembers({ kind }: Shape): boolean {
  return kind === 'object' || kind === 'map';
}

/** What a type adds to one that extends it. */
export function membersOf(shape: Shape): Members {
  if (shape.kind === 'object') return shape.members();
  const properties = new Map<string, Property>();
  if (shape.kind === 'map') return { properties, index: shape, losses: [] };
  const why = shape.kind === 'unknown' ? shape.why : `${quote(textOf(shape.at))} is not an object type`;
  return { properties, losses: [{ at: shape.at, message: `${why}, so its members are left out.` }] };
}

/** A property that comes again keeps its first position. */
export function merged(
  all: readonly Members[],
  at: Span,
  budget: Budget,
  both = (first: Property, second: Property): Property => ({ ...second, doc: second.doc ?? first.doc }),
): Members {
  const properties = new Map<string, Property>();
  for (const members of all) {
    budget.spend(members.properties.size, at);
    for (const [key, property] of members.properties) {
      const earlier = properties.get(key);
      properties.set(key, earlier ? both(earlier, property) : property);
    }
  }
  const losses = [...new Set(all.flatMap((members) => members.losses))];
  return { properties, index: all.findLast(({ index }) => index)?.index, losses };
}

export function keysOf(shape: Shape, at: Span): Shape {
  if (shape.kind === 'unknown') return shape.isAnything ? scalar(at, 'string') : shape;
  const all = alternativesOf(shape).map(membersOf);
  const shared = [...(all[0]?.properties.keys() ?? [])].filter((key) => all.every((each) => each.properties.has(key)));
  const index = all.length === 1 ? all[0].index : undefined;
  return union(at, [...shared.map((key) => literal(at, key)), ...(index ? [index.keys] : [])]);
}

/** `shape[key]`. */
export function indexed(shape: Shape, key: Shape, at: Span, budget: Budget): Shape {
  const [owners, keys] = [alternativesOf(shape), alternativesOf(key)];
  budget.spend(owners.length * keys.length, at);
  const one = (owner: Shape, each: Shape): Shape => {
    if (owner.kind === 'unknown') return owner;
    if (each.kind === 'unknown') return each;
    const name = each.kind === 'literal' ? String(each.value) : undefined;
    if (owner.kind === 'list')
      return name === 'length' ? scalar(at, 'number') : (owner.tuple?.positions()[Number(name)] ?? owner.items());
    const { properties, index } = membersOf(owner);
    const property = name === undefined ? undefined : properties.get(name);
    if (property)
      return property.isOptional ? union(at, [property.type(), { kind: 'undefined', at }]) : property.type();
    return index?.values() ?? unknown(at, `${quote(textOf(at))} names no member`);
  };
  return union(
    at,
    owners.flatMap((owner) => keys.map((each) => one(owner, each))),
  );
}

/** How deep two objects are compared. What tells types apart is near the top, and they may be recursive. */
const COMPARED_LEVELS = 3;

export function isAssignable(source: Shape, target: Shape, budget: Budget, level = 0): boolean {
  if (source === target || level > COMPARED_LEVELS) return true;
  const targets = alternativesOf(target);
  const fits = (a: Shape, b: Shape): boolean => isAssignable(a, b, budget, level + 1);
  return alternativesOf(source).every((a) => {
    budget.spend(targets.length, source.at);
    return targets.some((b) => {
      if (a === b || (b.kind === 'unknown' && b.isAnything)) return true;
      switch (b.kind) {
        case 'literal':
          return a.kind === 'literal' && a.value === b.value;
        case 'scalar':
          return a.kind === 'literal' ? typeof a.value === b.of : a.kind === 'scalar' && a.of === b.of;
        case 'list':
          return a.kind === 'list' && a.isSet === b.isSet && fits(a.items(), b.items());
        case 'map':
          if (a.kind === 'list') return textOf(b.at) === 'object';
          return a.kind === 'map' ? fits(a.values(), b.values()) : a.kind === 'object';
        case 'object':
          return (
            !isNullish(a) &&
            [...b.members().properties].every(([key, wanted]) => {
              const own = a.kind === 'object' ? a.members().properties.get(key) : undefined;
              return own
                ? (wanted.isOptional || !own.isOptional) && fits(own.type(), wanted.type())
                : wanted.isOptional;
            })
          );
        default:
          return a.kind === b.kind && a.kind !== 'unknown' && a.kind !== 'avro';
      }
    });
  });
}

export const DIGITS = '[1-9][0-9]{0,5}';
const MOST_SPELLED_OUT = 1000;

/** A template's every text where there are few, and otherwise a pattern. */
export function template(parts: readonly Shape[], at: Span): Shape {
  const choices = parts.map((part) => alternativesOf(part));
  const unread = choices.flat().find((each) => each.kind === 'unknown' && !each.isAnything);
  if (unread) return unread;
  const isClosed = choices.flat().every(({ kind }) => kind === 'literal');
  if (isClosed && choices.reduce((count, { length }) => count * length, 1) <= MOST_SPELLED_OUT) {
    const texts = choices.reduce(
      (starts, ends) => starts.flatMap((start) => ends.map((end) => start + (end.kind === 'literal' ? end.value : ''))),
      [''],
    );
    checkLimit('characters of a text', Math.max(...texts.map(({ length }) => length)), at);
    return union(
      at,
      texts.map((text) => literal(at, text)),
    );
  }
  const regex = choices
    .map((each) => (each.length === 1 ? patternOf(each[0]) : `(${each.map(patternOf).join('|')})`))
    .join('');
  checkLimit('characters of a text', regex.length, at);
  return scalar(at, 'string', regex);
}

export function patternOf(shape: Shape): string {
  if (shape.kind === 'literal') return String(shape.value).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  if (shape.kind !== 'scalar') return isNullish(shape) ? shape.kind : '[a-z]{4,10}';
  if (shape.of === 'boolean') return '(true|false)';
  return shape.of === 'string' ? (shape.regex ?? '[a-z]{4,10}') : DIGITS;
}
