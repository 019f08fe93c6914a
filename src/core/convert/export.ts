import { branchesOf } from '../avro/schema/types.ts';
import { ArgError } from '../base/errors.ts';
import { type Diagnostic, Problems } from '../base/text/diagnostics.ts';
import { quote, quoteAll } from '../base/text/wording.ts';
import type { Project } from '../project/settings.ts';
import type { ExportOptions, ExportTarget } from './export-target.ts';
import { LANGUAGES } from './languages.ts';

/** `--to`, its help and the page's list come from here. */
export const EXPORT_TARGETS: Readonly<Record<string, ExportTarget>> = Object.fromEntries(
  LANGUAGES.flatMap(({ exports = {} }) => Object.entries(exports)),
);

export const EXPORT_TARGET_NAMES = Object.keys(EXPORT_TARGETS);

export interface Exported {
  readonly text: string;
  /** What could not be carried over. */
  readonly warnings: readonly Diagnostic[];
}

const OPTION_TITLES = { ifNotExists: '"If not exists"', sortKeys: 'A sort key' } as const;

/** A project's schema in another language: every table, unless the project names one `type`. */
export async function exportSchema(project: Project, to: string, options: ExportOptions = {}): Promise<Exported> {
  for (const option of Object.keys(OPTION_TITLES) as (keyof ExportOptions)[]) {
    const takers = EXPORT_TARGET_NAMES.filter((name) => EXPORT_TARGETS[name].options?.includes(option));
    if (options[option] !== undefined && !takers.includes(to))
      throw new ArgError(`${OPTION_TITLES[option]} is for ${quoteAll(takers, 'or')}, not ${quote(to)}.`);
  }
  const [write, { loadSchema }] = await Promise.all([EXPORT_TARGETS[to].load(), import('../project/load-schema.ts')]);
  const problems = new Problems();
  const { type, tables = [] } = loadSchema({ ...project, asTables: true }, problems);
  const errors = problems.list().filter(({ severity }) => severity === 'error');
  if (!type || errors.length > 0) throw new ArgError(errors[0].message, errors);
  const isOfTables = project.type === undefined && branchesOf(type).some(({ kind }) => kind === 'record');
  const losses = new Problems();
  const text = await write({ type, tables: isOfTables ? tables : [type], project, problems: losses }, options);
  return { text, warnings: losses.list() };
}
