import { connector } from './connector/language.ts';
import { csv } from './csv/language.ts';
import { idl, protocol } from './idl/language.ts';
import { jsonSchema } from './json-schema/language.ts';
import type { Language } from './language.ts';
import { protobuf } from './protobuf/language.ts';
import { registry } from './registry/language.ts';
import { samples } from './samples/language.ts';
import { schema } from './schema/language.ts';
import { sql } from './sql/language.ts';
import { typescript } from './typescript/language.ts';

/** Every language that is read. Of two that fit a text equally well, the earlier is taken. */
export const LANGUAGES = [
  idl,
  protocol,
  schema,
  jsonSchema,
  registry,
  connector,
  protobuf,
  sql,
  typescript,
  csv,
  samples,
] as const;

export type TextKind = (typeof LANGUAGES)[number]['name'];

export const TEXT_KINDS: readonly TextKind[] = LANGUAGES.map(({ name }) => name);

export function languageOf(kind: TextKind): Language<TextKind> {
  return LANGUAGES[TEXT_KINDS.indexOf(kind)];
}

/** All that is read, for help and messages. */
export function readableTitles(): string {
  return `${LANGUAGES.map(({ title }) => title).join(', ')} or a container file`;
}
