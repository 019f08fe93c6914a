import type { Json } from '../../../base/text/json.ts';
import type { Span } from '../../../base/text/source.ts';
import type { Notes } from '../source/comments.ts';

// A TypeScript type once its names, generics and operators are worked out. What is inside an object, an array or a map
// is worked out on first use, since it may lead back to the type itself.

export type Shape = Keyword | Literal | Scalar | ListShape | MapShape | ObjectShape | UnionShape | Unknown | AvroShape;

interface Placed {
  readonly at: Span;
  readonly naming?: Naming;
}

export interface Naming extends Notes {
  readonly name: string;
  /** Made up, as `PageUser` is for `Page<User>`. An alias gives it a better one. */
  readonly isDerived?: boolean;
}

export interface Keyword extends Placed {
  readonly kind: 'null' | 'undefined' | 'never' | 'function';
}
export interface Literal extends Placed {
  readonly kind: 'literal';
  readonly value: string | number | bigint | boolean;
}
export interface Scalar extends Placed {
  readonly kind: 'scalar';
  readonly of: 'string' | 'number' | 'bigint' | 'boolean' | 'Date' | 'bytes';
  /** Of a string. */
  readonly regex?: string;
}
export interface ListShape extends Placed {
  readonly kind: 'list';
  readonly items: () => Shape;
  readonly isSet?: boolean;
  /** Of a tuple: the type at each position, and the least and most that it holds. */
  readonly tuple?: { readonly positions: () => readonly Shape[]; readonly least: number; readonly most?: number };
}
export interface MapShape extends Placed {
  readonly kind: 'map';
  readonly keys: Shape;
  readonly values: () => Shape;
}
export interface ObjectShape extends Placed {
  readonly kind: 'object';
  readonly members: () => Members;
  readonly isIntersection?: boolean;
}
export interface UnionShape extends Placed {
  readonly kind: 'union';
  readonly members: readonly Shape[];
}
export interface Unknown extends Placed {
  readonly kind: 'unknown';
  /** A sentence without its full stop. */
  readonly why: string;
  /** `any` or `unknown`, as against a type that could not be read. */
  readonly isAnything?: boolean;
}
/** Given outright by an `@avro` tag. */
export interface AvroShape extends Placed {
  readonly kind: 'avro';
  readonly attributes: Readonly<Record<string, Json>>;
}

export interface Members {
  readonly properties: ReadonlyMap<string, Property>;
  readonly index?: MapShape;
  /** What is said if the object becomes a record. */
  readonly losses: readonly { readonly at: Span; readonly message: string }[];
}

export interface Property extends Notes {
  readonly at: Span;
  readonly isOptional: boolean;
  readonly type: () => Shape;
}

/** Works `make` out once. If it needs its own result, that use gets `meanwhile`. */
export function lazy<T>(make: () => T, meanwhile: () => T): () => T {
  let result: T | undefined;
  let isBusy = false;
  return () => {
    if (result !== undefined) return result;
    if (isBusy) return meanwhile();
    isBusy = true;
    try {
      result = make();
    } finally {
      isBusy = false;
    }
    return result;
  };
}

export function lazyShape(at: Span, make: () => Shape): () => Shape {
  return lazy(make, () => unknown(at, 'This type is defined by itself'));
}

export function objectShape(at: Span, make: () => Members): ObjectShape {
  const losses = [{ at, message: 'This type is made from itself, so some of its members may be left out.' }];
  return { kind: 'object', at, members: lazy(make, () => ({ properties: new Map(), losses })) };
}

export function unknown(at: Span, why: string): Unknown {
  return { kind: 'unknown', at, why };
}

export function scalar(at: Span, of: Scalar['of'], regex?: string): Scalar {
  return { kind: 'scalar', at, of, regex };
}

export function literal(at: Span, value: Literal['value']): Literal {
  return { kind: 'literal', at, value };
}

export function union(at: Span, members: readonly Shape[]): Shape {
  const distinct = [...new Set(members)].filter(({ kind }) => kind !== 'never');
  if (distinct.length === 0) return { kind: 'never', at };
  return distinct.length === 1 ? distinct[0] : { kind: 'union', at, members: distinct };
}

/** All that a union may be, however its aliases nest. `isWhole` keeps a union from being opened. */
export function alternativesOf(shape: Shape, isWhole?: (union: UnionShape) => boolean): Shape[] {
  const seen = new Set<Shape>();
  const found: Shape[] = [];
  const waiting = [shape];
  for (let each = waiting.pop(); each; each = waiting.pop()) {
    if (seen.has(each) || each.kind === 'never') continue;
    seen.add(each);
    if (each.kind !== 'union' || isWhole?.(each)) found.push(each);
    else for (const member of each.members.toReversed()) waiting.push(member);
  }
  return found;
}

/** The type with only some of its alternatives. What loses none keeps its name. */
export function filtered(shape: Shape, keeps: (alternative: Shape) => boolean): Shape {
  if (alternativesOf(shape).every(keeps)) return shape;
  const isKept = (each: Shape): boolean => alternativesOf(each).every(keeps);
  return union(shape.at, alternativesOf(shape, isKept).filter(isKept));
}

export function isNullish({ kind }: Shape): boolean {
  return kind === 'null' || kind === 'undefined';
}

/** The literal types that a constant has under `as const`. */
export function shapeOfConstant(json: Json): Shape {
  const at = { file: json.file, start: json.start, end: json.end };
  switch (json.kind) {
    case 'null':
      return { kind: 'null', at };
    case 'number':
      return literal(at, Number(json.text));
    case 'array':
      return tupleOf(at, () => json.items.map(shapeOfConstant), json.items.length, json.items.length);
    case 'object':
      return objectShape(at, () => {
        const entries = [...json.members].map(([key, { value }]): [string, Property] => [
          key,
          { at: value, isOptional: false, type: lazyShape(value, () => shapeOfConstant(value)) },
        ]);
        return { properties: new Map(entries), losses: [] };
      });
    default:
      return literal(at, json.value);
  }
}

export function tupleOf(at: Span, make: () => readonly Shape[], least: number, most?: number): ListShape {
  const positions = lazy(make, () => []);
  return { kind: 'list', at, items: lazyShape(at, () => union(at, positions())), tuple: { positions, least, most } };
}
