import { MiB } from '../core/base/limits.ts';
import { diagnostic } from '../core/base/text/diagnostics.ts';
import { withEncodingDetector } from '../core/base/text/encodings.ts';
import { type LargeText, openLargeText } from '../core/convert/data-file.ts';
import type { Project } from '../core/project/settings.ts';
import { inputOf } from './blob-input.ts';
import { type Conversion, convertText, type Remark, suggestFor } from './conversion.ts';
import { openContainer } from './file-store.ts';

// Schemas for files of data that the page never holds whole.

/** Each takes a few seconds, in which the page shows nothing new. */
const MOST_TEXT_BYTES = 32 * MiB;
const MOST_RECORD_BYTES = 4 * MiB;

/** Undefined if the file holds no data. */
export function openLargeFile({ path, file }: { path: string; file: Blob }): LargeText | undefined {
  return openLargeText(inputOf(path, file), MOST_TEXT_BYTES);
}

export async function convertLarge({ head, kind, whole, note }: LargeText, project: Project): Promise<Conversion> {
  const converted = await withEncodingDetector(() => convertText(head, project, { from: kind, whole }));
  return { ...converted, remarks: [...converted.remarks, ...remarksOf(note(), head.name)] };
}

/** Suggestions from a container file's records. Any damage is told of where its records are shown. */
export async function learnFromRecords(
  name: string,
  file: Blob,
  project: Project,
): Promise<Pick<Conversion, 'suggestions' | 'remarks'>> {
  const { learnFromContainer } = await import('../core/convert/samples/read-container.ts');
  const { schema, note } = await learnFromContainer(name, await openContainer(file), MOST_RECORD_BYTES);
  const { seed, now } = project;
  const { text, guesses } = await suggestFor({ schema, schemaName: name, seed, now });
  return { suggestions: { text, guesses }, remarks: remarksOf(note, name) };
}

function remarksOf(note: string | undefined, name: string): Remark[] {
  return note ? [diagnostic('warning', 'import', { file: { name, text: '' }, start: 0, end: 0 }, note)] : [];
}
