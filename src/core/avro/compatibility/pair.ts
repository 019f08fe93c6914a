import type { Fix } from '../../base/text/diagnostics.ts';
import { get, type Json } from '../../base/text/json.ts';
import type { Span } from '../../base/text/source.ts';
import { quote } from '../../base/text/wording.ts';
import type { AvroType } from '../schema/types.ts';
import type { Direction } from './levels.ts';

/** A type where it is used. For a named one, `json` may be only its name. */
export interface Use<Type extends AvroType = AvroType> {
  readonly type: Type;
  readonly json: Json;
}

/** The last choice on the way down a writer's schema: which field, branch or symbol of `type`. */
export interface Route {
  readonly type: AvroType;
  readonly position: number;
  readonly before?: Route;
}

/** A part of the writer's schema, and the part of the reader's that has to take its values. */
export interface Pair<Type extends AvroType = AvroType> {
  readonly direction: Direction;
  readonly writer: Use<Type>;
  readonly reader: Use<Type>;
  /** Such as `lines[].price`, by the new schema's names. */
  readonly path: string;
  readonly route?: Route;
}

/** What there is to say of a pair. Its place and its fixes are in the new schema, which is the one that can change. */
export interface Remark {
  readonly code: string;
  readonly at: Span;
  readonly message: string;
  readonly fixes?: readonly Fix[];
  /** Where it differs from the pair's. */
  readonly path?: string;
  readonly route?: Route;
}

export function isBackward({ direction }: Pair): boolean {
  return direction === 'backward';
}

export function newer<Type extends AvroType>(pair: Pair<Type>): Use<Type> {
  return isBackward(pair) ? pair.reader : pair.writer;
}

export function older<Type extends AvroType>(pair: Pair<Type>): Use<Type> {
  return isBackward(pair) ? pair.writer : pair.reader;
}

export function fieldPath({ path }: Pair, name: string): string {
  return path ? `${path}.${name}` : name;
}

/** What a sentence about the pair starts with. */
export function subjectOf({ path }: Pair): string {
  return path ? JSON.stringify(path) : 'The top of the schema';
}

export function readerTitle(pair: Pair): string {
  return isBackward(pair) ? 'the new schema' : 'the old schema';
}

export function cannotRead(pair: Pair): string {
  return `${readerTitle(pair)} cannot read ${isBackward(pair) ? 'old' : 'new'} records`;
}

/** The word that says most about a type, in place of all its lines. */
export function placeOf(json: Json): Span {
  return get(json, 'name') ?? get(json, 'logicalType') ?? get(json, 'type') ?? json;
}

export function renaming(was: string, now: string): string {
  return `${quote(was)} is now called ${quote(now)}`;
}
