import { ArgError } from '../base/errors.ts';
import type { Diagnostic } from '../base/text/diagnostics.ts';
import { quote, quoteAll } from '../base/text/wording.ts';
import { importSchema } from '../convert/import.ts';
import { TEXT_KINDS, type TextKind } from '../convert/languages.ts';
import { readerAmong } from '../convert/reader-among.ts';
import type { Settings } from '../project/settings.ts';
import type { SchemaSource } from './schema-source.ts';
import { projectOf } from './source-project.ts';

export interface ImportOptions extends Pick<Settings, 'schemaName' | 'files' | 'type' | 'target' | 'now'> {
  /** What the text is. Left out, it is recognised. */
  readonly from?: TextKind;
  /** Add annotations, from the fields' names and from what samples hold. */
  readonly suggest?: boolean;
}

export async function importSource(
  source: SchemaSource,
  { from, suggest, ...settings }: ImportOptions,
): Promise<{ readonly schema?: string; readonly diagnostics: readonly Diagnostic[] }> {
  if (from !== undefined && !TEXT_KINDS.includes(from))
    throw new ArgError(`"from" must be ${quoteAll(TEXT_KINDS, 'or')}, not ${quote(String(from))}.`);
  const { schema: text, ...project } = await projectOf(source, settings);
  const readFile = readerAmong({ ...project.files, [project.schemaName]: text });
  const { schema, diagnostics } = await importSchema(
    { name: project.schemaName, text },
    { ...project, from, suggests: suggest, readFile },
  );
  return { schema, diagnostics };
}
