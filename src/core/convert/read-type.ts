import type { AvroType } from '../avro/schema/types.ts';
import { type Diagnostic, Problems } from '../base/text/diagnostics.ts';
import { loadSchema } from '../project/load-schema.ts';
import type { Project } from '../project/settings.ts';
import { completeProject } from './complete-project.ts';
import { declaresJsonSchema } from './json-schema/declared.ts';
import { readerAmong } from './reader-among.ts';
import { identify } from './recognise.ts';

export interface ReadType {
  /** Left out if a diagnostic is an error. */
  readonly type?: AvroType;
  /** Likewise: the project that has that type, and can be compiled. */
  readonly project?: Project;
  readonly diagnostics: readonly Diagnostic[];
}

/** The type of a schema in any language that we read, with no regard to annotations. It has only the project's files. */
export async function readType(written: Project): Promise<ReadType> {
  const asItIs = typeOf(written, new Problems());
  if (asItIs.type && !declaresJsonSchema(written.schema)) return asItIs;
  // Text that could be a schema is taken for one, so that a slip in it is an error and not the start of other data.
  const { kind, unread, doubt } = identify(written.schema, written.schemaName);
  const problems = new Problems();
  const { project } = await completeProject(written, unread ? undefined : (!doubt && kind) || 'schema', {
    problems,
    describes: false,
    readFile: readerAmong(written.files ?? {}),
  });
  return project ? typeOf(project, problems) : { diagnostics: problems.list() };
}

function typeOf(project: Project, problems: Problems): ReadType {
  const { type } = loadSchema(project, problems);
  return { diagnostics: problems.list(), ...(!problems.hasErrors && { type, project }) };
}
