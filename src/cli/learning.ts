import { ContainerFile } from '../core/avro/container/file.ts';
import { TARGETS } from '../core/base/dialects.ts';
import { ArgError } from '../core/base/errors.ts';
import type { InputFile } from '../core/base/input-file.ts';
import { MiB } from '../core/base/limits.ts';
import { Problems } from '../core/base/text/diagnostics.ts';
import { withEncodingDetector } from '../core/base/text/encodings.ts';
import { printJson } from '../core/base/text/json.ts';
import { layOutJson } from '../core/base/text/layout.ts';
import { openLargeText } from '../core/convert/data-file.ts';
import { declaredIn } from '../core/convert/declared-types.ts';
import { languageOf, TEXT_KINDS } from '../core/convert/languages.ts';
import type { Arguments } from './flags.ts';
import { printNote, Report } from './report.ts';
import { csvSettingsIn } from './table-flags.ts';

// Schemas for files of data that are never held whole: container files, and text past the limit for a schema.

/** An endless pipe must end somewhere. */
const MOST_BYTES = 1024 * MiB;

/** The container's own schema, with annotations that give records like its own. */
export async function learnContainer({ name, read }: InputFile, args: Arguments): Promise<string> {
  const { learnFromContainer } = await import('../core/convert/samples/read-container.ts');
  const file = await ContainerFile.open(async (offset, length) => read(offset, length));
  const { schema, note, fault } = await learnFromContainer(name, file, MOST_BYTES, args.oneOf('target', TARGETS));
  if (fault) printNote('warning', fault);
  if (note) printNote('hint', note);
  return schema;
}

/** Undefined if the file holds no data. */
export async function learnLargeText(file: InputFile, args: Arguments): Promise<string | undefined> {
  const large = openLargeText(file, MOST_BYTES, args.oneOf('from', TEXT_KINDS));
  if (!large) return undefined;
  const { head, kind, whole } = large;
  const describes = args.has('suggest');
  const { main, problems } = await withEncodingDetector(async () => {
    const context = {
      problems: new Problems(),
      describes,
      whole,
      csv: csvSettingsIn(args),
      target: args.oneOf('target', TARGETS),
      readFile: () => undefined,
    };
    return { ...(await declaredIn(head, kind, context)), problems: context.problems };
  });
  new Report(() => head.text).diagnostics(problems.list());
  if (!main) throw new ArgError(`No schema can be made from "${file.name}".`);
  // What the rest of the command gets is a schema.
  args.drop('from');
  if (!describes)
    printNote(
      'hint',
      `${file.name} is taken for ${languageOf(kind).title}. With --suggest, it gives values like these.`,
    );
  const note = large.note();
  if (note) printNote('hint', note);
  const schema = printJson(main);
  return layOutJson(schema) ?? schema;
}
