import { type AvroType, isNamed } from '../../../core/avro/schema/types.ts';
import { baseName, type SourceFile } from '../../../core/base/text/source.ts';
import { exportSchema } from '../../../core/convert/export.ts';
import { messagePrefix } from '../../../core/formats/messages.ts';
import { jsonTranscoder } from '../../../core/formats/text/json-transcoder.ts';
import type { Project } from '../../../core/project/settings.ts';
import { printNote } from '../../report.ts';
import { prefixed } from '../messages/framing.ts';
import { documentOf, type Original, type SchemaDocument, type SourceText } from './original.ts';

/** `project` is the compiled one, and is left out for a schema that is in the registry already. */
export function jsonSchemaOriginal({ file, readFile }: SourceText, project?: Project): Original {
  function* referencesOf(from: SourceFile): Iterable<[string, SourceFile]> {
    for (const path of pathsIn(from) ?? []) {
      const name = baseName(path);
      const found = [...(/^(\w+:|\/)/.test(path) ? [] : [path]), name, `${name}.json`]
        .map((each) => readFile(each, from.name))
        .find(Boolean);
      if (found && found.name !== from.name) yield [path, found];
    }
  }

  async function documentFor(type: AvroType): Promise<SchemaDocument> {
    const isWhole =
      project?.type === undefined && !project?.asTables && !/"(openapi|swagger)"\s*:\s*"\d/.test(file.text);
    const original = documentOf(file, (each) => each, referencesOf);
    if (!project || (isWhole && isPlainJson(original))) return original;
    printNote(
      'hint',
      `A registry cannot take ${file.name} as these messages' schema, so it gets what "arg export --to json-schema" gives.`,
    );
    const { text } = await exportSchema({ ...project, type: isNamed(type) ? type.name : undefined }, 'json-schema');
    return { text, references: new Map() };
  }

  return {
    schemaType: 'JSON',
    documentFor,
    framing(type) {
      const transcode = jsonTranscoder(type, { isAvro: false, isPretty: false });
      return (schemaId) => prefixed(messagePrefix(type, { format: 'confluent', schemaId }), transcode);
    },
  };
}

function isPlainJson({ text, references }: SchemaDocument): boolean {
  return pathsIn({ text }) !== undefined && [...references.values()].every(isPlainJson);
}

/** What each `$ref` to another file has before its `#`. Undefined for YAML, or JSON with comments. */
function pathsIn({ text }: Pick<SourceFile, 'text'>): Set<string> | undefined {
  const paths = new Set<string>();
  try {
    JSON.parse(text, (key, value) => {
      if (key === '$ref' && typeof value === 'string' && /^[^#]/.test(value)) paths.add(value.split('#')[0]);
      return value;
    });
  } catch {
    return undefined;
  }
  return paths;
}
