import { alternativesOf, isNullish, type ObjectShape, type Scalar, type Shape } from '../types/shapes.ts';
import { isEnum } from './branches.ts';

// Sorts the alternatives of a union into Avro's branches, and finds their names.

/** `(Cat | Dog) & {kind: 'cat'}` has no dogs. */
export function isImpossible(shape: Shape): boolean {
  if (shape.kind !== 'object' || !shape.isIntersection) return false;
  return [...shape.members().properties.values()].some(
    ({ isOptional, type }) => !isOptional && type().kind === 'never',
  );
}

/** All the strings of a union make one branch, and so do its numbers and its booleans. */
export function groupedByKind(shapes: readonly Shape[]): Shape[][] {
  const isPlain = (shape: Shape, of: Scalar['of']): boolean => shape.kind === 'scalar' && shape.of === of;
  // `number | bigint` is how a long is held.
  const isLong = shapes.some((shape) => isPlain(shape, 'bigint'));
  const groups = new Map<Shape | string, Shape[]>();
  for (const shape of shapes.filter((each) => !(isLong && isPlain(each, 'number')))) {
    const key = shape.kind === 'literal' ? typeof shape.value : shape.kind === 'scalar' ? shape.of : shape;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(shape);
  }
  return [...groups.values()];
}

/** For each alternative of `whole`, the outermost named union that has it. */
export function aliasesIn(whole: Shape): Map<Shape, Shape> {
  const named = alternativesOf(whole, ({ naming }) => naming !== undefined).filter(({ kind }) => kind === 'union');
  return new Map(named.toReversed().flatMap((alias) => alternativesOf(alias).map((each) => [each, alias] as const)));
}

/** What tells an object from the others of its union: `circle`, in `{kind: 'circle'}`. */
export function tagOf(shape: ObjectShape): string {
  if (shape.naming) return '';
  const { properties } = shape.members();
  for (const property of properties.values()) {
    const type = property.type();
    if (type.kind === 'literal' && typeof type.value === 'string') return type.value;
  }
  return [...properties.keys()][0] ?? '';
}

/** An alias that becomes no named type has nowhere else for its doc. */
export function docOfAlias(shape: Shape): string | undefined {
  const [named, rival] = alternativesOf(shape, ({ naming }) => naming !== undefined).filter((each) => !isNullish(each));
  if (rival || !named || named.kind === 'object' || named.kind === 'avro') return undefined;
  return isEnum(named) ? undefined : named.naming?.doc;
}
