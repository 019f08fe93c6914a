import { type AvroType, branchesOf, childrenOf, PRIMITIVES } from '../../avro/schema/types.ts';
import type { Json } from '../../base/text/json.ts';
import { KEYWORDS, LOGICAL_KEYWORDS } from './keywords.ts';

// A user's text, made safe to stand in IDL.

const PART = String.raw`[\p{L}_][\p{L}\p{M}\p{Nd}_]*`;
const IDENTIFIER = new RegExp(`^${PART}(?:[.-]${PART})*$`, 'u');

export function isAnnotationName(text: string): boolean {
  return IDENTIFIER.test(text) && !/^(NaN|Infinity)\b/i.test(text);
}

export function isRefusedTypeName(name: string): boolean {
  return [...PRIMITIVES, ...LOGICAL_KEYWORDS.keys(), 'decimal'].includes(name);
}

/** Backticks keep a name from being read as a keyword or a number. */
export function nameText(name: string): string {
  if (!IDENTIFIER.test(name)) return `\`${name}\``;
  const isTaken = (part: string): boolean => KEYWORDS.has(part) || /^(NaN|Infinity)[lfd]?$/i.test(part);
  return name.replace(/[^.-]+/g, (part) => (isTaken(part) ? `\`${part}\`` : part));
}

/** JSON has NaN and the infinities as strings, which Java's IDL reader does not take for numbers. */
export function defaultText(json: Json, type: AvroType): string {
  const branches = branchesOf(type);
  const inside = branches.find(
    (branch) =>
      branch.kind === (json.kind === 'array' ? 'array' : 'map') || (json.kind === 'object' && branch.kind === 'record'),
  );
  const typeAt = (key: string): AvroType | undefined =>
    inside?.kind === 'record' ? inside.fields.find(({ name }) => name === key)?.type : inside && childrenOf(inside)[0];
  const first = branches.find(({ kind }) => ['float', 'double', 'string', 'bytes', 'enum', 'fixed'].includes(kind));
  const isReal = first?.kind === 'float' || first?.kind === 'double';
  if (isReal && json.kind === 'string' && /^(NaN|-?Infinity)$/.test(json.value)) return json.value;
  return valueText(json, (value, key) => {
    const inner = typeAt(key);
    return inner ? defaultText(value, inner) : valueText(value);
  });
}

export function valueText(json: Json, innerText = (value: Json, _key: string): string => valueText(value)): string {
  switch (json.kind) {
    case 'array':
      return `[${json.items.map((item) => innerText(item, '')).join(', ')}]`;
    case 'object':
      return `{${[...json.members].map(([key, { value }]) => `${JSON.stringify(key)}: ${innerText(value, key)}`).join(', ')}}`;
    case 'number': {
      // Java reads a whole number as a long, and fails on one that is larger.
      const isTooLong = /^-?\d+$/.test(json.text) && BigInt.asIntN(64, BigInt(json.text)) !== BigInt(json.text);
      return isTooLong ? `${json.text}.0` : json.text;
    }
    default:
      return JSON.stringify(json.kind === 'null' ? null : json.value);
  }
}

/** With its line break, or nothing for an empty doc. */
export function docComment(doc: string, indent: string): string {
  const text = doc.trim().replaceAll('*/', '* /');
  if (text === '') return '';
  const lines = text.split(/\r\n?|\n/);
  // A star at the start would be taken for the comment's margin.
  if (lines.length === 1 && !text.startsWith('*')) return `${indent}/** ${text} */\n`;
  return `${indent}/**\n${lines.map((line) => `${indent} *${line && ' '}${line}\n`).join('')}${indent} */\n`;
}
