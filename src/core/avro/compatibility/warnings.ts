// The changes that resolve, and still give a reader other values than were written.

import { narrow, type Whole } from '../../base/numbers/exact.ts';
import { parseInstant, parseTimeOfDay } from '../../base/numbers/time.ts';
import { get, printJson } from '../../base/text/json.ts';
import { quote, shorten } from '../../base/text/wording.ts';
import { BadData, Reader } from '../binary/reader.ts';
import { encoded } from '../binary/sink.ts';
import { isTime, type Scale } from '../logical/scale.ts';
import { namespaceOf, shortName } from '../schema/names.ts';
import type { AvroType, EnumType, Field, NamedType, RecordType } from '../schema/types.ts';
import { symbolChange } from './breaks.ts';
import { addAlias, aliasFor, changeBack } from './fixes.ts';
import { aliasesOf, titleOf } from './matching.ts';
import {
  fieldPath,
  isBackward,
  newer,
  older,
  type Pair,
  placeOf,
  type Remark,
  readerTitle,
  renaming,
  subjectOf,
} from './pair.ts';
import { resolver } from './resolver.ts';

/** The first whole number that each kind of real cannot hold. */
const FIRST_ROUNDED = { float: 2n ** 24n + 1n, double: 2n ** 53n + 1n };
const UNFIT = 'misreads or refuses any value that was not written with that meaning';

/** `field` is the reader's, which has a default, and `renamed` the writer's field that it seems to be. */
export function defaultedField(pair: Pair<RecordType>, field: Field, renamed: Field): Remark {
  const [was, now] = isBackward(pair) ? [renamed, field] : [field, renamed];
  const value = shorten(printJson(get(field.json, 'default') ?? field.json));
  const change = renaming(fieldPath(pair, was.name), now.name);
  const cause = aliasesOf(now).includes(was.name) ? `${change}, so` : `If ${change},`;
  const advice = isBackward(pair) ? ' Give it the old name as an alias.' : '';
  return {
    code: 'renamed-field',
    path: fieldPath(pair, now.name),
    at: now.nameJson,
    message: `${cause} its values are lost: ${readerTitle(pair)} reads the default, ${value}, in their place.${advice}`,
    fixes: isBackward(pair) ? addAlias(now, was.name) : changeBack(now.nameJson, was.name),
  };
}

export function defaultedSymbols(pair: Pair<EnumType>, missing: readonly string[], fallback: string): Remark {
  const { message, ...rest } = symbolChange(pair, missing);
  return {
    ...rest,
    code: 'default-symbol',
    message: `${message}, which ${readerTitle(pair)} reads as ${quote(fallback)}.`,
  };
}

export function changedNamespace(pair: Pair<NamedType>): Remark {
  const [was, now] = [older(pair).type, newer(pair).type];
  const [from, to] = [was, now].map(({ name }) => (namespaceOf(name) ? quote(namespaceOf(name)) : 'no namespace'));
  return {
    code: 'namespace-changed',
    at: get(now.json, 'namespace') ?? placeOf(now.json),
    message:
      `The ${now.kind} ${shortName(now.name)} has moved from ${from} to ${to}. The specification allows that, but ` +
      "Python's avro refuses it, and Java's may in a union.",
    fixes: isBackward(pair) ? addAlias(now, aliasFor(was, now)) : [],
  };
}

/** For two types that match, and hold no others. */
export function changedValues(pair: Pair): Remark | undefined {
  const { writer, reader } = pair;
  const effect = changeOfMeaning(writer.type, reader.type) ?? lossInPromotion(writer.type, reader.type);
  if (!effect) return undefined;
  const [was, now] = [older(pair), newer(pair)].map(({ type }) => meaningOf(type));
  return {
    code: 'values-change',
    at: placeOf(newer(pair).json),
    message: `${subjectOf(pair)} was ${was} and is now ${now}, so ${readerTitle(pair)} ${effect}.`,
  };
}

function meaningOf(type: AvroType): string {
  const { name, scale } = type.logical ?? {};
  if (!scale || !name?.toLowerCase().match(/(^|\.)decimal$/)) return name ?? titleOf(type);
  return `decimal(${String(scale.limits.max).length - 1}, ${scale.places})`;
}

function lossInPromotion(writer: AvroType, reader: AvroType): string | undefined {
  if (writer.kind === 'bytes' && reader.kind === 'string') return 'garbles or refuses bytes that are not UTF-8';
  const isRounded =
    (reader.kind === 'float' && (writer.kind === 'int' || writer.kind === 'long')) ||
    (reader.kind === 'double' && writer.kind === 'long');
  if (!isRounded) return undefined;
  const first = FIRST_ROUNDED[reader.kind];
  return `rounds large numbers: it reads ${first} as ${first - 1n}`;
}

function changeOfMeaning(writer: AvroType, reader: AvroType): string | undefined {
  const [written, read] = [writer.logical, reader.logical];
  if (meaningOf(writer) === meaningOf(reader)) return undefined;
  if (written?.scale && read?.scale) return changeOfScale(writer, reader, written.scale, read.scale);
  // Kafka Connect's names mean nothing to an Avro reader.
  if (read) return get(reader.json, 'logicalType') ? UNFIT : undefined;
  return written?.show && (writer.kind === 'bytes' || writer.kind === 'fixed') ? 'gets only the raw bytes' : undefined;
}

/** Tries one value: that finds a change of unit, of scale and of zone alike. */
function changeOfScale(writer: AvroType, reader: AvroType, written: Scale, read: Scale): string | undefined {
  const steps = sampleOn(written);
  const bytes = encoded((out) => written.write(out, steps));
  const resolved = encoded((out) => resolver(writer, reader)(new Reader(bytes), out));
  const [before, after] = [written.show(steps), shownOn(read, resolved)];
  if (after === undefined) return `cannot make sense of ${shorten(before)}`;
  if (before !== after) return `reads ${shorten(before)} as ${shorten(after)}`;
  if (isTime(read) || read.limits.max >= written.limits.max) return undefined;
  return `gets numbers up to ${shorten(written.show(written.limits.max - 1n))}, which are too large for it`;
}

function sampleOn({ measures, tick, limits }: Scale): Whole {
  if (measures === 'number') return narrow(1234n % limits.max);
  const nanos = measures === 'time-of-day' ? parseTimeOfDay('09:30') : parseInstant('2024-05-17T09:30:00Z');
  return narrow((nanos ?? 0n) / tick);
}

/** Undefined if the bytes are no value on this scale. */
function shownOn(scale: Scale, bytes: Uint8Array): string | undefined {
  try {
    const steps = scale.read(new Reader(bytes));
    const isOnIt = steps !== undefined && (!isTime(scale) || (steps >= scale.limits.min && steps < scale.limits.max));
    return isOnIt ? scale.show(steps) : undefined;
  } catch (error) {
    if (error instanceof BadData) return undefined;
    throw error;
  }
}
