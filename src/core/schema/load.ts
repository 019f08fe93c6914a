import { inMiB, LIMITS } from '../limits.ts';
import { DEFAULT_SCHEMA_NAME, type Project } from '../project.ts';
import { decodeText, utf8 } from '../text/decode.ts';
import type { Problems } from '../text/diagnostics.ts';
import type { Json } from '../text/json.ts';
import { parseJson } from '../text/parse-json.ts';
import { SchemaParser } from './parse.ts';
import type { AvroType } from './types.ts';

export interface LoadedSchema {
  readonly type?: AvroType;
  readonly typeNames: readonly string[];
}

/** Brings a project's texts together into one typed schema. */
export function loadSchema(project: Project, problems: Problems): LoadedSchema {
  const json = parseSchemaText(project.schemaName ?? DEFAULT_SCHEMA_NAME, project.schema, problems);
  if (!json) return { typeNames: [] };
  const parser = new SchemaParser(problems);
  return { type: parser.parse(json), typeNames: [...parser.named.keys()] };
}

export function parseSchemaText(name: string, content: string | Uint8Array, problems: Problems): Json | undefined {
  const file = { name, text: decodeText(content) };
  const { length } = file.text;
  if (length <= LIMITS.textBytes / 3 || (length <= LIMITS.textBytes && utf8(file.text).length <= LIMITS.textBytes)) {
    return parseJson(file, problems);
  }
  problems.error(
    'limit',
    { file: { name, text: '' }, start: 0, end: 0 },
    `The schema is larger than the limit of ${inMiB(LIMITS.textBytes)}.`,
  );
  return undefined;
}
