import type { Json } from '../../../base/text/json.ts';

// A user's text, made safe to stand in TypeScript source.

/** JSON, without the two line breaks that only JavaScript has. */
export function literalText(value: unknown): string {
  return JSON.stringify(value).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

/** An expression on one line. */
export function jsonText(json: Json): string {
  if (json.kind === 'array') return listText(json.items.map(jsonText));
  if (json.kind === 'object') return objectText([...json.members].map(([key, { value }]) => [key, jsonText(value)]));
  return json.kind === 'number' ? json.text : literalText(json.kind === 'null' ? null : json.value);
}

export function listText(items: readonly string[]): string {
  return `[${items.join(', ')}]`;
}

/** An entry with no value is left out. */
export type Entries = readonly (readonly [key: string, value: string | undefined])[];

export function objectText(entries: Entries): string {
  // Written plainly, "__proto__" would set the prototype.
  const keyText = (key: string): string =>
    key === '__proto__' ? '["__proto__"]' : /^[A-Za-z_]\w*$/.test(key) ? key : literalText(key);
  const members = entries.flatMap(([key, value]) => (value === undefined ? [] : `${keyText(key)}: ${value}`));
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

/** A JSDoc comment with its line break, or nothing. `avro` holds the attributes of an `@avro` tag. */
export function comment(indent: string, doc: string | undefined, avro: Record<string, unknown> = {}): string {
  const tag = literalText(avro);
  // Neither we nor the compiler may take a doc's words for an instruction.
  const text = doc?.trim().replace(/@(?=avro|ts-)/g, '\\@');
  const lines = [...(text ? text.split(/\r\n?|[\n\u2028\u2029]/) : []), ...(tag === '{}' ? [] : [`@avro ${tag}`])].map(
    (line) => line.replaceAll('*/', '*\\/'),
  );
  if (lines.length < 2) return lines.map((line) => `${indent}/** ${line} */\n`).join('');
  return `${indent}/**\n${lines.map((line) => `${indent} *${line && ' '}${line}\n`).join('')}${indent} */\n`;
}
