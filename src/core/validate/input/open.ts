import { isContainer } from '../../avro/container/layout.ts';
import { type AvroType, branchesOf } from '../../avro/schema/types.ts';
import { startsWith } from '../../base/bytes.ts';
import { ArgError } from '../../base/errors.ts';
import type { InputFile } from '../../base/input-file.ts';
import type { CsvSettings } from '../../base/table/options.ts';
import { Reading } from '../../base/table/reading.ts';
import { isText, utf8 } from '../../base/text/decode.ts';
import { Hints, Problems } from '../../base/text/diagnostics.ts';
import { withEncodingDetector } from '../../base/text/encodings.ts';
import { openContainer } from './container.ts';
import { openCsv } from './csv.ts';
import type { DataFile } from './data-record.ts';
import type { DataFormat } from './formats.ts';
import { type CountFaults, openJson } from './json.ts';
import { TextFile } from './text-file.ts';

export interface OpenOptions {
  /** Left out, the content decides. */
  readonly format?: DataFormat;
  readonly csv?: CsvSettings;
  readonly countFaults: CountFaults;
  /** Hears how the file is read, wherever that is a guess. */
  note(text: string): void;
}

const OTHER_FILES = [
  ['Parquet', utf8('PAR1')],
  ['compressed with gzip. Pipe it through zcat', Uint8Array.of(0x1f, 0x8b)],
  ['a zip file or a spreadsheet. Unpack it, or save it as CSV', Uint8Array.of(0x50, 0x4b, 3, 4)],
] as const;

export async function openData(input: InputFile, type: AvroType, options: OpenOptions): Promise<DataFile> {
  const { format, csv, note } = options;
  const start = input.read(0, 512);
  if (format ? format === 'avro' : isContainer(start)) return openContainer(input, type, note);
  if (!format) refuseOthers(input.name, start);

  const opened = await withEncodingDetector(() => {
    const problems = new Problems();
    const reading = new Reading({ ...csv, problems: new Hints(problems) });
    const text = new TextFile(
      input,
      problems,
      `say ${reading.setting('encoding', '<name>')}`,
      reading.options.encoding,
    );
    return { problems, reading, text };
  });
  const { problems, reading, text } = opened;
  const isCsv = format ? format === 'csv' : looksLikeCsv(text, type);
  const file = isCsv
    ? openCsv(text, type, reading)
    : openJson(text, type, format as Exclude<typeof format, 'avro' | 'csv'>, options);
  for (const { line, message } of problems.list()) note(`${input.name}, line ${line}: ${message}`);
  return file;
}

function refuseOthers(name: string, start: Uint8Array): void {
  const [what] = OTHER_FILES.find(([, mark]) => startsWith(start, mark)) ?? [];
  if (what || !isText(start))
    throw new ArgError(
      `${name} is ${what ?? 'neither text nor a container file'}. Data can be a container file, JSON or CSV.`,
    );
}

function looksLikeCsv(file: TextFile, type: AvroType): boolean {
  const [start = ''] = file.start();
  if (/\.[ct]sv$/i.test(file.name)) return true;
  if (/^\s*([{[]|$)/.test(start) || /\.(nd)?jsonl?$/i.test(file.name)) return false;
  const holdsRecords = branchesOf(type).some(({ kind }) => kind === 'record');
  return holdsRecords ? !/^\s*null\s*[\r\n]|[\r\n]\{"/.test(start) : /^value\s/.test(start);
}
