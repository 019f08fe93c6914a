// The specification's "Schema Resolution": which part of a reader's schema takes which part of a writer's.

import { attempt, Problems, Rejection } from '../../base/text/diagnostics.ts';
import { get, getString, itemsOf, type Json } from '../../base/text/json.ts';
import { encoded } from '../binary/sink.ts';
import { encodeJson } from '../json/encode.ts';
import { namespaceOf, qualify, shortName } from '../schema/names.ts';
import { type AvroType, type EnumType, type Field, isNamed, type NamedType, type RecordType } from '../schema/types.ts';

const PROMOTIONS: Partial<Record<AvroType['kind'], readonly AvroType['kind'][]>> = {
  int: ['long', 'float', 'double'],
  long: ['float', 'double'],
  float: ['double'],
  string: ['bytes'],
  bytes: ['string'],
};

export function isPromotable(writer: AvroType, reader: AvroType): boolean {
  return PROMOTIONS[writer.kind]?.includes(reader.kind) ?? false;
}

export function aliasesOf({ json }: { readonly json: Json }): string[] {
  return itemsOf(get(json, 'aliases')).flatMap((alias) => (alias.kind === 'string' ? alias.value : []));
}

export function hasAliasFor(writer: NamedType, reader: NamedType): boolean {
  return aliasesOf(reader).some((alias) => qualify(alias, namespaceOf(reader.name)) === writer.name);
}

export function namesMatch(writer: NamedType, reader: NamedType): boolean {
  return shortName(writer.name) === shortName(reader.name) || hasAliasFor(writer, reader);
}

/** Of two types that are no unions. What they hold is not looked at. */
export function matches(writer: AvroType, reader: AvroType): boolean {
  if (writer.kind !== reader.kind) return isPromotable(writer, reader);
  if (writer.kind === 'fixed' && reader.kind === 'fixed' && writer.size !== reader.size) return false;
  return !isNamed(writer) || !isNamed(reader) || namesMatch(writer, reader);
}

/**
 * The position of the branch that takes a writer's type, or -1. The specification says the first that matches. Like
 * Java, we take a closer match first, or `["double", "long"]` would round the longs that it wrote itself.
 */
export function branchFor(writer: AvroType, branches: readonly AvroType[]): number {
  const matching = branches.filter((branch) => matches(writer, branch));
  const closest = isNamed(writer)
    ? (matching.find((branch) => isNamed(branch) && branch.name === writer.name) ??
      matching.find((branch) => isNamed(branch) && hasAliasFor(writer, branch)))
    : matching.find(({ kind }) => kind === writer.kind);
  return branches.indexOf(closest ?? matching[0]);
}

/** For each of the reader's fields, the writer's that go by its name once aliases have renamed them. Two are too many. */
export function sourcesOf(writer: RecordType, reader: RecordType): Field[][] {
  const positions = new Map(reader.fields.map(({ name }, position) => [name, position]));
  for (const [position, field] of reader.fields.entries())
    for (const alias of aliasesOf(field)) positions.set(alias, position);
  const sources = reader.fields.map((): Field[] => []);
  for (const field of writer.fields) sources[positions.get(field.name) ?? -1]?.push(field);
  return sources;
}

/** A field's default as Avro binary. Undefined if it has none that is valid. */
export function defaultOf({ type, json }: Field): Uint8Array | undefined {
  const value = get(json, 'default');
  const bytes = value && attempt(() => encoded((out) => encodeJson(out, type, value, 'avro', new Problems())));
  return bytes instanceof Rejection ? undefined : bytes;
}

/** The symbol that stands for those that the enum lacks. */
export function defaultSymbolOf({ symbols, json }: EnumType): string | undefined {
  const wanted = getString(json, 'default');
  return symbols.find((symbol) => symbol === wanted);
}

/** A type in a message: `long`, `timestamp-millis`, `record Order`. */
export function titleOf(type: AvroType): string {
  if (type.kind === 'union') return `union of ${type.branches.map(titleOf).join(', ') || 'nothing'}`;
  if (type.kind === 'fixed') return `fixed ${shortName(type.name)} of size ${type.size}`;
  if (isNamed(type)) return `${type.kind} ${shortName(type.name)}`;
  return type.logical ? `${type.kind} (${type.logical.name})` : type.kind;
}
