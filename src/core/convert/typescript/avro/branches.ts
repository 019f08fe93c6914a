import { ANNOTATIONS_KEY } from '../../../annotations/machinery/annotation.ts';
import { STRICT_NAME } from '../../../avro/schema/names.ts';
import type { Json } from '../../../base/text/json.ts';
import type { Span } from '../../../base/text/source.ts';
import { jsonAt, type Plain } from '../../importer.ts';
import { patternOf } from '../types/operators.ts';
import { alternativesOf, type ListShape, type Literal, type Scalar, type Shape } from '../types/shapes.ts';

// The Avro types that need no name, and the annotations that keep their values within the TypeScript type.

const SCALARS: Record<Scalar['of'], Plain> = {
  string: 'string',
  number: 'double',
  bigint: 'long',
  boolean: 'boolean',
  bytes: 'bytes',
  Date: { type: 'long', logicalType: 'timestamp-millis' },
};

/** A tuple that ends in `...rest` gets up to this many more. */
const MORE_ITEMS = 4;

export function annotated(at: Span, type: Record<string, Plain>, annotations: Record<string, Plain>): Json {
  const given = Object.entries(annotations).filter(([, value]) => value !== undefined);
  return jsonAt(at, { ...type, [ANNOTATIONS_KEY]: given.length > 0 ? Object.fromEntries(given) : undefined });
}

/** One Avro type for all the literals and scalars of one JavaScript type. */
export function scalarType(group: readonly (Scalar | Literal)[]): Json {
  const [{ at }] = group;
  const plain = group.find((each) => each.kind === 'scalar' && !each.regex);
  if (plain?.kind === 'scalar') return jsonAt(at, SCALARS[plain.of]);
  const literals = group.filter((each) => each.kind === 'literal');
  if (literals.length < group.length)
    return annotated(at, { type: 'string' }, { regex: group.map(patternOf).join('|') });
  const options = [...new Set(literals.map(({ value }) => value))];
  if (typeof options[0] === 'boolean' && options.length === 2) return jsonAt(at, 'boolean');
  return annotated(at, { type: typeOfValues(options) }, { options });
}

function typeOfValues(values: readonly Literal['value'][]): Plain {
  if (typeof values[0] !== 'number') return SCALARS[typeof values[0] as Scalar['of']];
  if (values.every((value) => (Number(value) | 0) === value)) return 'int';
  return values.every(Number.isSafeInteger) ? 'long' : 'double';
}

export function listAnnotations({ tuple, isSet }: ListShape): Record<string, Plain> {
  if (!tuple) return { unique: isSet };
  const { least, most = least + MORE_ITEMS } = tuple;
  return { length: least === most ? least : { min: least, max: most + 1 } };
}

/** Undefined where any text will do. */
export function keyAnnotations(keys: Shape): Plain {
  const all = alternativesOf(keys);
  const isOpen = (key: Shape): boolean =>
    key.kind !== 'literal' && (key.kind !== 'scalar' || (key.of === 'string' && !key.regex));
  if (all.length === 0 || all.some(isOpen)) return undefined;
  const literals = all.filter((key) => key.kind === 'literal');
  if (literals.length === all.length) return { options: [...new Set(literals.map(({ value }) => String(value)))] };
  return { regex: all.map(patternOf).join('|') };
}

/** The symbols of an enum, if every library takes these literals for such. */
export function symbolsOf(shapes: readonly Shape[]): string[] | undefined {
  const texts = shapes.map((shape) => (shape.kind === 'literal' && typeof shape.value === 'string' ? shape.value : ''));
  return texts.length > 0 && texts.every((text) => STRICT_NAME.test(text)) ? [...new Set(texts)] : undefined;
}

export function isEnum(shape: Shape): boolean {
  return shape.kind === 'union' && shape.naming !== undefined && symbolsOf(alternativesOf(shape)) !== undefined;
}
