import { Problems, reject } from '../../base/text/diagnostics.ts';
import { get, getString, itemsOf, type Json, scalarText } from '../../base/text/json.ts';
import { parseJsonSequence } from '../../base/text/parse-json.ts';
import type { SourceFile } from '../../base/text/source.ts';
import { quote } from '../../base/text/wording.ts';
import { entriesOf } from '../clues.ts';
import { embeddedSchema } from '../embedded-schema.ts';
import type { DeclaredTypes, ImportContext, Need } from '../importer.ts';
import { EmbeddedFiles, OTHER_LANGUAGES } from './other-languages.ts';
import { schemaIn } from './reply.ts';

interface Reply {
  readonly reply: Json;
  readonly schema: Json;
  readonly format?: Json;
}

/** The schemas in one reply, a list of replies, or replies one after another. */
export async function readReplies(file: SourceFile, context: ImportContext): Promise<DeclaredTypes> {
  const { problems } = context;
  const replies = repliesIn(file, problems);
  const inAvro = replies.filter(isAvro);
  const other = firstInOtherLanguage(replies, context.readFile);
  for (const { reply, schema, format = reply } of replies.filter((entry) => !isAvro(entry))) {
    if (other?.schemas.includes(schema)) continue;
    if (!other && inAvro.length === 0)
      reject(format, `This is a ${scalarText(format)} schema, which is not read here.`);
    const why = other ? 'only the first is read' : 'the Avro ones are read';
    problems.warn('import', format, `This ${scalarText(format)} schema is left out: of a list, ${why}.`);
  }
  if (other) return other.files.read(context);

  const schemas = inAvro.flatMap(({ schema }) => embeddedSchema(schema, problems) ?? []);
  const needs = inAvro.flatMap(({ reply }) => itemsOf(get(reply, 'references')).map(needOf));
  // Among many, the subjects of plain keys would only be in the way.
  const types = schemas.length > 1 ? schemas.flatMap(entriesOf).filter((json) => get(json, 'name')) : [];
  return { types, main: types.length > 0 ? undefined : schemas[0], needs };
}

/** The schema that `readReplies` reads, if it is not in Avro. */
export function otherLanguageIn(file: SourceFile, readFile: ImportContext['readFile']): EmbeddedFiles | undefined {
  return firstInOtherLanguage(repliesIn(file, new Problems()), readFile)?.files;
}

function repliesIn(file: SourceFile, problems: Problems): Reply[] {
  const values: Json[] = [];
  if (!parseJsonSequence(file, problems, (json) => values.push(json))) return [];
  return currentVersions(values.flatMap(entriesOf)).map((reply) => ({
    reply,
    ...(schemaIn(reply) ?? { schema: get(reply, 'schema') ?? reject(reply, 'This reply has no "schema".') }),
  }));
}

function isAvro({ format }: Reply): boolean {
  return format?.kind !== 'string' || format.value.toUpperCase() === 'AVRO';
}

/** Where none is in Avro: the first that no other refers to, and the `schemas` of it and its references. */
function firstInOtherLanguage(
  replies: readonly Reply[],
  readFile: ImportContext['readFile'],
): { files: EmbeddedFiles; schemas: Json[] } | undefined {
  if (replies.length === 0 || replies.some(isAvro)) return undefined;
  const bySubject = new Map(replies.map(({ reply, schema }) => [getString(reply, 'subject'), schema]));
  const references = new Map<string, Json>();
  for (const reference of replies.flatMap(({ reply }) => itemsOf(get(reply, 'references')))) {
    const schema = bySubject.get(getString(reference, 'subject') ?? '');
    if (schema) references.set(getString(reference, 'name') ?? '', schema);
  }
  const referred = [...references.values()];
  const { schema, format = schema } = replies.find((each) => !referred.includes(each.schema)) ?? replies[0];
  const language = OTHER_LANGUAGES.get(scalarText(format)?.toUpperCase() ?? '');
  return (
    language && { files: new EmbeddedFiles(language, schema, references, readFile), schemas: [schema, ...referred] }
  );
}

function versionOf(json: Json): number {
  return Number(scalarText(get(json, 'version') ?? json));
}

/** For each subject, the version that the newest of another refers to, or else its own newest. */
function currentVersions(replies: readonly Json[]): Json[] {
  const current = new Map<string | Json, Json>();
  for (const reply of replies) {
    const subject = getString(reply, 'subject') ?? reply;
    const other = current.get(subject);
    if (!other || !(versionOf(other) > versionOf(reply))) current.set(subject, reply);
  }
  const followed = new Set<Json>();
  const follow = (user: Json): void => {
    if (followed.has(user)) return;
    followed.add(user);
    for (const reference of itemsOf(get(user, 'references'))) {
      const subject = getString(reference, 'subject') ?? '';
      const wanted = replies.find(
        (reply) => getString(reply, 'subject') === subject && versionOf(reply) === versionOf(reference),
      );
      if (!wanted) continue;
      current.set(subject, wanted);
      follow(wanted);
    }
  };
  const referred = new Set(
    [...current.values()].flatMap((reply) =>
      itemsOf(get(reply, 'references')).map((entry) => getString(entry, 'subject')),
    ),
  );
  for (const reply of [...current.values()]) if (!referred.has(getString(reply, 'subject') ?? '')) follow(reply);
  return [...current.values()];
}

function needOf(reference: Json): Need {
  const typeName = getString(reference, 'name') ?? '';
  const source = `version ${versionOf(reference)} of the subject ${quote(getString(reference, 'subject') ?? '')}`;
  return {
    typeName,
    at: reference,
    message: `${quote(typeName)} is in ${source}. Supply that reply together with this one.`,
  };
}
