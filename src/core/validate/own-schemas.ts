import { ANNOTATIONS_KEY } from '../annotations/machinery/annotation.ts';
import { ContainerFile } from '../avro/container/file.ts';
import { type Header, isContainer } from '../avro/container/layout.ts';
import { labelOf } from '../avro/schema/types.ts';
import { ArgError, messageOf } from '../base/errors.ts';
import type { InputFile } from '../base/input-file.ts';
import { type Diagnostic, Problems } from '../base/text/diagnostics.ts';
import { type Json, printJson } from '../base/text/json.ts';
import { parseJson } from '../base/text/parse-json.ts';
import { quote } from '../base/text/wording.ts';
import { type Compilation, compileProject, type Host } from '../compile.ts';
import type { Project } from '../project/settings.ts';
import { bareOutline } from './outlines.ts';
import type { DataSource } from './validation.ts';

// Container files that are held to the schemas in their own headers.

export interface OwnSchemaOptions {
  readonly settings: Omit<Project, 'schema'>;
  readonly host?: Host;
  onNote(text: string): void;
}

/** Taking one annotation out may leave another with nothing to read. */
const MOST_ROUNDS = 10;

/** Undefined for any other kind of file. */
export async function headerOf(input: InputFile): Promise<Header | undefined> {
  if (!isContainer(input.read(0, 4))) return undefined;
  const opening = ContainerFile.open(async (offset, length) => input.read(offset, length));
  return (await opening.catch((error: unknown) => Promise.reject(new ArgError(`${input.name}: ${messageOf(error)}`))))
    .header;
}

export async function withOwnSchemas(inputs: readonly InputFile[], options: OwnSchemaOptions): Promise<DataSource[]> {
  const headers: Header[] = [];
  for (const input of inputs) {
    const header = await headerOf(input);
    if (!header) throw new ArgError(`${input.name} is no container file, so a schema must be given for it.`);
    headers.push(header);
  }
  const texts = [...new Set(headers.map(({ schema }) => schema))];
  // Tables that refer to each other are one schema, of which each header has a part.
  const areTables = texts.length > 1 && texts.some((text) => /"(references|rows)"\s*:/.test(text));
  const together = areTables ? await compileUsable(`[${texts.join(',')}]`, 'the headers', options) : undefined;
  const alone = new Map<string, Compilation>();
  const sources: DataSource[] = [];
  for (const [i, { schema: text, type }] of headers.entries()) {
    const table = together?.tables?.find((other) => other.type.name === labelOf(type));
    if (!table && !alone.has(text)) alone.set(text, await compileUsable(text, inputs[i].name, options));
    const { dataset, tables } = alone.get(text) ?? {};
    sources.push({ input: inputs[i], schema: table ?? dataset ?? { type, outline: bareOutline(type) }, tables });
  }
  return sources;
}

/** A header cannot be mended, and may name files, variables or tables that are not at hand. Those annotations are left out. */
async function compileUsable(
  schema: string,
  name: string,
  { settings, host, onNote }: OwnSchemaOptions,
): Promise<Compilation> {
  for (let round = 1, text = schema; ; round++) {
    const compilation = await compileProject({ ...settings, schema: text, schemaName: name, keepsOutline: true }, host);
    const errors = compilation.diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length === 0) return compilation;
    const json = parseJson({ name, text }, new Problems());
    const removed =
      json && round < MOST_ROUNDS
        ? removeAnnotationsAt(
            json,
            errors.filter(({ file }) => file === name),
          )
        : [];
    for (const { key, cause } of removed) onNote(`One ${quote(key)} in ${name} is not checked. ${cause}`);
    if (!json || removed.length === 0) {
      onNote(`No annotation in ${name} is checked. ${errors[0].message}`);
      return compilation;
    }
    text = printJson(json);
  }
}

function removeAnnotationsAt(
  json: Json,
  errors: readonly Diagnostic[],
  isHolder = false,
): { key: string; cause: string }[] {
  if (json.kind !== 'object')
    return json.kind === 'array' ? json.items.flatMap((item) => removeAnnotationsAt(item, errors)) : [];
  return [...json.members].flatMap(([name, { key, value }]) => {
    if (!isHolder && !name.startsWith('x-janus-')) return removeAnnotationsAt(value, errors, name === ANNOTATIONS_KEY);
    const error = errors.find(({ start }) => key.start <= start && start < value.end);
    return error && json.members.delete(name) ? { key: name, cause: error.message } : [];
  });
}
