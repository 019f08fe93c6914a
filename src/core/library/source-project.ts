import { textOfFile } from '../convert/file-text.ts';
import { DEFAULT_SCHEMA_NAME, type Project, type Settings } from '../project/settings.ts';
import { type SchemaSource, schemaText } from './schema-source.ts';

/** For a schema that generates nothing, and so needs no seed. */
export async function projectOf(source: SchemaSource, settings: Settings): Promise<Project & { schemaName: string }> {
  const { schemaName = DEFAULT_SCHEMA_NAME, now = new Date().toISOString(), files, type, target } = settings;
  const schema = source instanceof Uint8Array ? await textOfFile(schemaName, source) : schemaText(source);
  return { schema, schemaName, seed: '', now, files, type, target };
}
