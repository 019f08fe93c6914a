// Named types from the tabs that are not plain schemas: IDL, protocols, registry replies and container files.

import { isContainer } from '../core/avro/container/layout.ts';
import { Problems } from '../core/base/text/diagnostics.ts';
import { type Compilation, compileProject } from '../core/compile.ts';
import { readerAmong } from '../core/convert/reader-among.ts';
import { loadSchema } from '../core/project/load-schema.ts';
import type { Project } from '../core/project/settings.ts';

/** The same project if it lacks no type, and then no reader of another language is loaded. */
export async function withTabTypes(project: Project, problems = new Problems()): Promise<Project> {
  const { files = {} } = project;
  if (Object.keys(files).length === 0 || loadSchema(project, new Problems()).missing.length === 0) return project;
  const { TypeSearch } = await import('../core/convert/type-search.ts');
  const readable = Object.entries(files).filter(
    ([name, content]) => typeof content === 'string' || isContainer(content) || project.extensions?.includes(name),
  );
  const { foundTypes } = await new TypeSearch(
    { ...project, files: Object.fromEntries(readable) },
    { readFile: readerAmong(files) },
    problems,
  ).run();
  return { ...project, foundTypes };
}

/** Looks among the tabs only if the project does not compile as it is. */
export async function compileWithTabs(written: Project): Promise<Compilation & { readonly project: Project }> {
  const asItIs = { ...(await compileProject(written)), project: written };
  const problems = new Problems();
  const project = asItIs.dataset ? written : await withTabTypes(written, problems);
  if (project === written) return asItIs;
  const compilation = await compileProject(project);
  for (const found of compilation.diagnostics) problems.add(found);
  const dataset = problems.hasErrors ? undefined : compilation.dataset;
  return { ...compilation, project, dataset, diagnostics: problems.list() };
}
