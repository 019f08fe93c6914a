import { printSchema } from '../../../core/avro/schema/print.ts';
import { type AvroType, branchesOf, labelOf } from '../../../core/avro/schema/types.ts';
import { ArgError } from '../../../core/base/errors.ts';
import { Problems } from '../../../core/base/text/diagnostics.ts';
import { withMembers } from '../../../core/base/text/json.ts';
import { completeProject } from '../../../core/convert/complete-project.ts';
import type { TextKind } from '../../../core/convert/languages.ts';
import { readerAmong } from '../../../core/convert/reader-among.ts';
import { loadSchema } from '../../../core/project/load-schema.ts';
import type { Project } from '../../../core/project/settings.ts';
import type { StoredSchema } from '../registry/client.ts';
import { unreadableBy } from '../registry/schema-ids.ts';
import type { Original, SourceText } from './original.ts';

/** What `--from` calls each of a registry's languages. */
const KINDS = new Map<string, TextKind>([
  ['AVRO', 'schema'],
  ['PROTOBUF', 'protobuf'],
  ['JSON', 'json-schema'],
]);

export function kindOfStored({ name, language }: StoredSchema): TextKind {
  const kind = KINDS.get(language);
  if (kind) return kind;
  throw new ArgError(`The registry's ${name} is a ${language} schema, which is not read here.`);
}

/** Undefined for a language that a registry does not have: its schema is sent as Avro. */
export async function originalOf(
  kind: TextKind | undefined,
  source: SourceText,
  project?: Project,
): Promise<Original | undefined> {
  if (kind === 'protobuf') return (await import('./protobuf.ts')).protobufOriginal(source);
  if (kind === 'json-schema') return (await import('./json-schema.ts')).jsonSchemaOriginal(source, project);
  if (kind !== 'registry') return undefined;
  const { otherLanguageIn } = await import('../../../core/convert/registry/read-replies.ts');
  const inReply = otherLanguageIn(source.file, source.readFile);
  return inReply && originalOf(inReply.language.name as TextKind, inReply, project);
}

/** The registry's own schema, for messages that carry its ID. `own` is the language that `type` came from. */
export async function storedOriginal(
  stored: StoredSchema,
  type: AvroType,
  own?: Original,
): Promise<Original | undefined> {
  const kind = kindOfStored(stored);
  // JSON names its own fields, so it needs no layout.
  const isReadable =
    kind === 'schema' || (kind === 'protobuf' ? await hasSameMessages(stored, type) : own?.schemaType === 'JSON');
  if (!isReadable) throw unreadableBy(stored);
  return originalOf(kind, { file: { name: stored.name, text: stored.text }, readFile: readerAmong(stored.references) });
}

/** Whether it is a Protobuf schema that reads each message of `type` as it was written. */
export async function hasSameMessages(
  { name, text, language, references }: StoredSchema,
  type: AvroType,
): Promise<boolean> {
  if (language !== 'PROTOBUF') return false;
  const readFile = readerAmong(references);
  const problems = new Problems();
  const written = { schema: text, schemaName: name, seed: '', now: '' };
  const { project } = await completeProject(written, 'protobuf', { problems, readFile, describes: false });
  return branchesOf(type).every((message) => {
    const stored = project && loadSchema({ ...project, type: labelOf(message) }, problems).type;
    return stored && !problems.hasErrors && wireForm(stored) === wireForm(message);
  });
}

/** Only what decides how a message is written and read. */
function wireForm(root: AvroType): string {
  return printSchema(root, ({ json }) => {
    if (json.kind !== 'object') return json;
    const others = [...json.members.keys()].filter(
      (key) => !/^(type$|symbols$|protobuf\.(?!syntax|default))/.test(key),
    );
    const kept = withMembers(json, Object.fromEntries(others.map((key) => [key, undefined])));
    // `"int"` had to become `{"type": "int"}` to take annotations.
    return json.members.size - others.length === 1 ? (json.members.get('type')?.value ?? kept) : kept;
  });
}
