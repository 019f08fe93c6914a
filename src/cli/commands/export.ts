import { EXPORT_TARGET_NAMES, exportSchema } from '../../core/convert/export.ts';
import type { Arguments } from '../flags.ts';
import { writeText } from '../output.ts';
import { readSchema } from '../project.ts';
import { ProjectLoader } from '../project-loader.ts';

export async function run(args: Arguments): Promise<number> {
  args.required('to');
  const to = args.oneOf('to', EXPORT_TARGET_NAMES) as string;
  const options = {
    ifNotExists: args.has('if-not-exists') || undefined,
    sortKeys: args.has('sort-key') ? args.all('sort-key') : undefined,
  };
  const loader = new ProjectLoader(args);
  const { tables, project } = await loader.compile({
    ...loader.projectOf(await readSchema(args.operands[0])),
    asTables: true,
  });
  if (!tables) return 1;
  return loader.report.locating(async () => {
    const { text, warnings } = await exportSchema(project, to, options);
    loader.report.diagnostics(warnings);
    await writeText(args.text('output') ?? '-', text);
  });
}
