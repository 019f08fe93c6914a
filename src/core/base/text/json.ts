import { type Span, textOf } from './source.ts';

/** JSON that remembers where it was written. Numbers keep their text, so no digit is lost. */
export type Json = JsonObject | JsonArray | JsonString | JsonNumber | JsonBoolean | JsonNull;

export interface Member {
  readonly key: JsonString;
  readonly value: Json;
}
export interface JsonObject extends Span {
  readonly kind: 'object';
  readonly members: Map<string, Member>;
}
export interface JsonArray extends Span {
  readonly kind: 'array';
  readonly items: Json[];
}
export interface JsonString extends Span {
  readonly kind: 'string';
  readonly value: string;
}
export interface JsonNumber extends Span {
  readonly kind: 'number';
  readonly text: string;
}
export interface JsonBoolean extends Span {
  readonly kind: 'boolean';
  readonly value: boolean;
}
export interface JsonNull extends Span {
  readonly kind: 'null';
}

export function get(json: Json | undefined, key: string): Json | undefined {
  return json?.kind === 'object' ? json.members.get(key)?.value : undefined;
}

export function getString(json: Json | undefined, key: string): string | undefined {
  const value = get(json, key);
  return value?.kind === 'string' ? value.value : undefined;
}

export function itemsOf(json: Json | undefined): Json[] {
  return json?.kind === 'array' ? json.items : [];
}

/** The text of a number or a string: a number may be written as either. */
export function scalarText(json: Json): string | undefined {
  if (json.kind === 'number') return json.text;
  return json.kind === 'string' ? json.value : undefined;
}

/** A string that is not in the text, but whose problems belong at `at`. */
export function stringAt({ file, start, end }: Span, value: string): JsonString {
  return { kind: 'string', file, start, end, value };
}

export function objectAt({ file, start, end }: Span, entries: Record<string, Json | undefined>): JsonObject {
  const members = new Map<string, Member>();
  for (const [name, value] of Object.entries(entries)) {
    if (value) members.set(name, { key: stringAt(value, name), value });
  }
  return { kind: 'object', file, start, end, members };
}

/** A copy of an object with these members set in their places, or removed where they are undefined. */
export function withMembers(json: Json, changes: Record<string, Json | undefined>): Json {
  if (json.kind !== 'object') return json;
  const members = new Map(json.members);
  for (const [name, value] of Object.entries(changes)) {
    if (value) members.set(name, { key: members.get(name)?.key ?? stringAt(value, name), value });
    else members.delete(name);
  }
  return { ...json, members };
}

/** Compact, with no comments. */
export function printJson(json: Json): string {
  switch (json.kind) {
    case 'object':
      return `{${[...json.members.values()].map(printMember).join(',')}}`;
    case 'array':
      return `[${json.items.map(printJson).join(',')}]`;
    case 'number':
      return json.text;
    case 'null':
      return 'null';
    default:
      return JSON.stringify(json.value);
  }
}

export function printMember({ key, value }: Member): string {
  return `${JSON.stringify(key.value)}:${printJson(value)}`;
}

/** Returns a function that says where a stretch of a string's value is written, escapes taken into account. */
export function spansInside(string: JsonString): (start: number, end: number) => Span {
  const written = textOf(string).slice(1, -1);
  const offsets = [...Array.from(written.matchAll(/\\u....|\\?[\s\S]/g), ({ index }) => index), written.length];
  // A variable has been filled in, or the string is not in the text at all.
  if (offsets.length !== string.value.length + 1) return () => string;
  const from = string.start + 1;
  return (start, end) =>
    start < string.value.length
      ? { file: string.file, start: from + offsets[start], end: from + offsets[Math.min(end, string.value.length)] }
      : { file: string.file, start: string.end - 1, end: string.end };
}

export function characterSpan(string: Json, offset: number): Span {
  return string.kind === 'string' && offset < string.value.length ? spansInside(string)(offset, offset + 1) : string;
}

export function hasAny(json: Json | undefined, ...keys: string[]): boolean {
  return keys.some((key) => get(json, key));
}
