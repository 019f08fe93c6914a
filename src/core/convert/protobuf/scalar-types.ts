// The Avro type for each of Protobuf's scalars.

import { ANNOTATIONS_KEY } from '../../annotations/machinery/annotation.ts';
import { wordsOf } from '../../base/text/names.ts';
import { ATTRIBUTES } from '../../formats/protobuf/attributes.ts';
import { INTEGERS, WRAPPED } from '../../formats/protobuf/scalars.ts';
import type { Plain } from '../importer.ts';
import { TIMES } from './well-known.ts';

export interface ScalarType {
  readonly type: Plain;
  /** What a reader gets when the field is left out. */
  readonly zero?: Plain;
}

/** No time needs the 64th bit, and only a `long` can be annotated as one. */
const TIME_NAME = /(^|_)(time|timestamp|ts|epoch)(_|$)|_at$/;

/** For a scalar, or a well-known message that stands for one value. Else undefined. */
export function scalarType(name: string, fieldName: string): ScalarType | undefined {
  if (name === 'google.protobuf.NullValue') return { type: 'null', zero: null };
  const marked = { [ATTRIBUTES.type]: name };
  const time = TIMES.get(name);
  if (time) return { type: { ...time, ...marked } };
  const plain = plainType(WRAPPED.get(name) ?? name, fieldName);
  if (!plain) return undefined;
  const [attributes, zero] = plain;
  const isUsual = /^(int32|int64|bool|float|double|string|bytes)$/.test(name);
  return { type: isUsual ? attributes.type : { ...attributes, ...marked }, zero };
}

function plainType(name: string, fieldName: string): [Record<string, Plain>, zero: Plain] | undefined {
  if (name === 'bool') return [{ type: 'boolean' }, false];
  if (name === 'float' || name === 'double') return [{ type: name }, 0];
  if (name === 'string' || name === 'bytes') return [{ type: name }, ''];
  const limits = INTEGERS.get(name)?.limits;
  if (!limits) return undefined;
  const is32 = name.endsWith('32');
  if (limits.min < 0n) return [{ type: is32 ? 'int' : 'long' }, 0];
  if (is32) return [{ type: 'long', [ANNOTATIONS_KEY]: { range: { ...limits } } }, 0];
  if (TIME_NAME.test(wordsOf(fieldName))) return [{ type: 'long', [ANNOTATIONS_KEY]: { range: { min: 0 } } }, 0];
  // As a string, since other readers of the schema stop at 64 bits.
  const range = { min: 0, max: String(limits.max) };
  // Its zero would be "\u0000", which Avro C cannot read in a schema.
  return [{ type: 'bytes', logicalType: 'decimal', precision: 20, scale: 0, [ANNOTATIONS_KEY]: { range } }, undefined];
}

/** The annotations for a map's keys, which in Avro are always strings. Each number has one spelling. */
export function keyAnnotations(keyType: string): Plain {
  if (keyType === 'bool') return { keys: { options: ['false', 'true'] } };
  const limits = INTEGERS.get(keyType)?.limits;
  if (!limits) return undefined;
  const moreDigits = String(limits.max).length - 2;
  return { keys: { regex: `${limits.min < 0n ? '-?' : ''}[1-9][0-9]{0,${moreDigits}}` } };
}
