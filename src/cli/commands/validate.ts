import { utf8 } from '../../core/base/text/decode.ts';
import { DATA_FORMATS } from '../../core/validate/input/formats.ts';
import { Validation } from '../../core/validate/validation.ts';
import type { Arguments } from '../flags.ts';
import { ClosedPipe, writeOutput } from '../output.ts';
import { ProjectLoader } from '../project-loader.ts';
import { csvSettingsIn } from '../table-flags.ts';
import { jsonPrinter, textPrinter } from '../validation/printers.ts';
import { sourcesOf } from '../validation/sources.ts';

const USUALLY_SHOWN = 10;

export async function run(args: Arguments): Promise<number> {
  const loader = new ProjectLoader(args);
  const { report } = loader;
  const options = {
    format: args.oneOf('format', DATA_FORMATS),
    csv: csvSettingsIn(args),
    isNowKnown: args.has('now'),
    firstRow: args.count('start'),
    onNote: (text: string) => report.note('hint', text),
  };
  const mostShown = args.count('show') ?? USUALLY_SHOWN;
  const sources = await sourcesOf(args, loader);
  const validation = new Validation(sources, options);
  const printer = args.has('json') ? jsonPrinter() : textPrinter(mostShown, sources.length > 1);
  for (const { field, why, needsNow } of validation.leftOut)
    report.note('hint', `${field}: ${why}${needsNow ? ' Give it with --now.' : ''}`);

  await writeOutput('-', async (write) => {
    for await (const faults of validation.faults()) if (faults.length > 0) await write(utf8(printer.faults(faults)));
    await write(utf8(printer.end(validation.summary)));
  }).catch((error: unknown) => {
    // `arg validate … | head` still says whether there was a fault.
    if (!(error instanceof ClosedPipe)) throw error;
  });
  return validation.summary.faultCount > 0 ? 1 : 0;
}
