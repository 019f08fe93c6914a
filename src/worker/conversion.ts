import { ANNOTATIONS_KEY } from '../core/annotations/machinery/annotation.ts';
import { textNamed, writtenType } from '../core/assist/picker/find-field.ts';
import { type AttributesOf, printSchema } from '../core/avro/schema/print.ts';
import { recordsIn } from '../core/avro/schema/types.ts';
import type { Diagnostic } from '../core/base/text/diagnostics.ts';
import { get, withMembers } from '../core/base/text/json.ts';
import { layOutJson } from '../core/base/text/layout.ts';
import type { SourceFile } from '../core/base/text/source.ts';
import { type Imported, type ImportOptions, importSchema } from '../core/convert/import.ts';
import { languageOf, type TextKind } from '../core/convert/languages.ts';
import { readerAmong } from '../core/convert/reader-among.ts';
import { DEFAULT_SCHEMA_NAME, type Project } from '../core/project/settings.ts';
import { suggestAnnotations } from '../core/suggest/suggest.ts';
import { type GuessedField, nameGuesses } from './guesses.ts';
import { withTabTypes } from './tab-types.ts';

// Conversions and Suggest, as the page wants them: with the text to undo to, and with places that it can show.

export interface Suggestions {
  readonly text: string;
  readonly guesses: readonly GuessedField[];
  /** Where it is known. */
  readonly fieldCount?: number;
  /** Types from other tabs have been written into the text, so that their fields could be annotated. */
  readonly hasTakenTypes?: boolean;
}

/** What is said of a converted file, which has no tab: so it comes with the text around its place. */
export interface Remark extends Diagnostic {
  readonly excerpt?: readonly [before: string, marked: string, after: string];
}

export interface Conversion {
  readonly sourceName: string;
  /** Left out for a schema that is opened as it is. */
  readonly kind?: TextKind;
  /** Without suggestions. Left out if a remark is an error. */
  readonly schema?: string;
  readonly suggestions?: Suggestions;
  readonly remarks: readonly Remark[];
}

const LINES_AROUND = 6;
const CHARACTERS_AROUND = 600;

export function withExcerpt(found: Diagnostic, text: string | undefined): Remark {
  if (text === undefined || found.start >= text.length) return found;
  const { start } = found;
  const end = Math.min(Math.max(found.end, start + 1), start + CHARACTERS_AROUND);
  const before = text.slice(Math.max(0, start - CHARACTERS_AROUND), start).split('\n');
  const after = text.slice(end, end + CHARACTERS_AROUND).split('\n');
  return {
    ...found,
    excerpt: [
      before.slice(-1 - LINES_AROUND).join('\n'),
      text.slice(start, end),
      after.slice(0, 1 + LINES_AROUND).join('\n'),
    ],
  };
}

function importOptions(source: SourceFile, { seed, now, files = {}, target, csv }: Project): ImportOptions {
  return { seed, now, files, target, csv, readFile: readerAmong({ ...files, [source.name]: source.text }) };
}

function suggestionsIn(
  { schema: text, guesses = [] }: Imported,
  sourceName: string,
  { seed, now }: Project,
): Suggestions | undefined {
  if (text === undefined) return undefined;
  return { text, guesses: nameGuesses({ schema: text, schemaName: sourceName, seed, now }, guesses) };
}

function withoutAnnotations(schema: string, { seed, now }: Project): string {
  const type = writtenType({ schema, seed, now });
  const bare: AttributesOf = ({ json }) => {
    const rest = withMembers(json, { [ANNOTATIONS_KEY]: undefined });
    return (rest.kind === 'object' && rest.members.size === 1 && get(rest, 'type')) || rest;
  };
  return (type && layOutJson(printSchema(type, bare))) ?? schema;
}

/** The project's files are those that the source may import in turn. */
export async function convertText(
  source: SourceFile,
  project: Project,
  large?: Pick<ImportOptions, 'from' | 'whole'>,
): Promise<Conversion> {
  const options = { ...importOptions(source, project), ...large };
  const suggested = await importSchema(source, { ...options, suggests: true });
  const { kind, schema } = suggested;
  // Data takes long to read, and all its annotations are suggestions. Those of SQL or IDL are partly the source's own.
  const isData = kind !== undefined && languageOf(kind).isData;
  return {
    sourceName: source.name,
    kind,
    schema: schema && (isData ? withoutAnnotations(schema, project) : (await importSchema(source, options)).schema),
    suggestions: suggestionsIn(suggested, source.name, project),
    remarks: suggested.diagnostics.map((found) =>
      withExcerpt(found, found.file === source.name ? source.text : textNamed(project, found.file)),
    ),
  };
}

/** Gives what `arg import --suggest` gives, which has the records of other files written into it. */
export async function suggestFor(written: Project): Promise<Suggestions> {
  const project = await withTabTypes(written);
  const { schema, schemaName = DEFAULT_SCHEMA_NAME, type, extensions = [] } = project;
  const root = writtenType(project);
  const isSpread = root !== undefined && recordsIn(root).some(({ json }) => json.file.name !== schemaName);
  // An import would lose the types that are not chosen, and an extension would be laid on twice.
  if (isSpread && type === undefined && extensions.length === 0) {
    const source = { name: schemaName, text: schema };
    const options = { ...importOptions(source, project), variables: project.variables };
    const plain = await importSchema(source, options);
    const suggestions = suggestionsIn(await importSchema(source, { ...options, suggests: true }), schemaName, project);
    if (suggestions && suggestions.text !== plain.schema) return { ...suggestions, hasTakenTypes: true };
  }
  const { text, fieldCount, guesses } = await suggestAnnotations(project);
  return { text, fieldCount, guesses: nameGuesses({ ...project, schema: text }, guesses) };
}
