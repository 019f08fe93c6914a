import { ArgError } from '../errors.ts';
import { inMiB, LIMITS } from '../limits.ts';
import { DEFAULT_SCHEMA_NAME, type Project } from '../project.ts';
import { decodeText, utf8 } from '../text/decode.ts';
import type { Problems } from '../text/diagnostics.ts';
import type { Json } from '../text/json.ts';
import { parseJson } from '../text/parse-json.ts';
import { quote } from '../text/wording.ts';
import { extend } from './extension.ts';
import { addNotInformed, NOT_INFORMED } from './not-informed.ts';
import { SchemaParser } from './parse.ts';
import type { AvroType } from './types.ts';

export interface LoadedSchema {
  readonly type?: AvroType;
  readonly typeNames: readonly string[];
}

/** Brings a project's texts together into one typed schema. */
export function loadSchema(project: Project, problems: Problems): LoadedSchema {
  let json = parseSchemaText(project.schemaName ?? DEFAULT_SCHEMA_NAME, project.schema, problems);
  const files = new Map(Object.entries(project.files ?? {}));
  for (const name of project.extensions ?? []) {
    const content = files.get(name);
    if (content === undefined) throw new ArgError(`The extension ${quote(name)} is not among the files.`);
    const extension = parseSchemaText(name, content, problems);
    if (json && extension) json = extend(json, extension, problems);
  }
  if (!json) return { typeNames: [] };

  const parser = new SchemaParser(problems);
  const type = parser.parse(json);
  if (project.notInformed ?? project.notInformedRate !== undefined)
    addNotInformed(type, parser.named.get(NOT_INFORMED));
  return { type, typeNames: [...parser.named.keys()] };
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
