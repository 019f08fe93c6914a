import { type AvroType, branchesOf } from '../../avro/schema/types.ts';
import { messageOf } from '../../base/errors.ts';
import { Problems } from '../../base/text/diagnostics.ts';
import { parseJson } from '../../base/text/parse-json.ts';
import { valueText } from '../fault.ts';
import { isJson } from '../types/text-forms.ts';
import { type DataFile, type DataRecord, inBatches, unreadRecord } from './data-record.ts';
import { JsonEncoder } from './from-json.ts';
import { linesOf, type RecordText, valuesOf } from './json-texts.ts';
import { parseValue } from './json-value.ts';
import { firstOf, type TextFile } from './text-file.ts';

export type JsonFormat = 'jsonl' | 'json' | 'avro-json';

/** How many faults the schema finds in some records, on trial. */
export type CountFaults = (records: Iterable<DataRecord>) => number;

const SAMPLED_RECORDS = 100;

/** With no `format`, it is whichever way of reading the first records finds the fewest faults. */
export function openJson(
  file: TextFile,
  type: AvroType,
  format: JsonFormat | undefined,
  { countFaults, note }: { countFaults: CountFaults; note(text: string): void },
): DataFile {
  const cut = cutterFor(file, type, format);
  const [plain, avro] = [false, true].map((isAvro) => recordReader(type, new JsonEncoder(type, isAvro)));
  const sample = format ? [] : sampleOf(cut(file.start()));
  const faultsWith = (read: typeof plain): number => countFaults(mapped(sample, read));
  const asPlain = format ? 0 : faultsWith(plain);
  const asAvro = asPlain > 0 ? faultsWith(avro) : 0;
  const isAvro = format === 'avro-json' || asAvro < asPlain;
  if (isAvro && asAvro > 0) note(`${file.name} is read as Avro's JSON encoding, which it fits better than plain JSON.`);
  return { findings: [], batches: inBatches(cut(file.whole()), isAvro ? avro : plain) };
}

function* mapped<Item, Result>(items: Iterable<Item>, change: (item: Item) => Result): Iterable<Result> {
  for (const item of items) yield change(item);
}

/** What stops the reading is reported when the whole is read. */
function sampleOf(texts: Iterable<RecordText>): RecordText[] {
  const sample: RecordText[] = [];
  try {
    firstOf(
      mapped(texts, (text) => sample.push(text)),
      SAMPLED_RECORDS,
    );
  } catch {}
  return sample;
}

function cutterFor(
  file: TextFile,
  type: AvroType,
  format?: JsonFormat,
): (pieces: Iterable<string>) => Iterable<RecordText> {
  const [start = ''] = file.start();
  const holdsArrays = branchesOf(type).some(({ kind }) => kind === 'array');
  const isList =
    /^\s*\[/.test(start) && (format ? format === 'json' : !holdsArrays || /(?<!\.avro)\.json$/i.test(file.name));
  // A record that is laid out has lines that start with a space, and some writers put nothing at all between records.
  const lines = firstOf(linesOf([start]), 20).map(({ text }) => text);
  const whole = lines.filter((text) => /^\S/.test(text) && isJson(text));
  const isLines =
    !isList &&
    (2 * whole.length >= lines.length ||
      lines.every((text) => /^\{./.test(text) && !/\}\s*,?\s*\{|\},\s*$/.test(text)));
  return isLines ? linesOf : (pieces) => valuesOf(pieces, isList);
}

function recordReader(type: AvroType, encoder: JsonEncoder): (text: RecordText) => DataRecord {
  return ({ text, line }) => {
    let value: unknown;
    try {
      value = parseValue(text);
    } catch (error) {
      // The engine's own words differ from one to the next, and say little.
      const problems = new Problems();
      parseJson({ name: '', text, before: { characters: 0, lines: line - 1 } }, problems);
      const [found] = problems.list();
      const cause =
        found?.code === 'trailing-text' ? 'More text follows the value.' : (found?.message ?? messageOf(error));
      const message = `This is not JSON${found ? `, at column ${found.column}` : ''}. ${cause}`;
      return unreadRecord(
        type,
        { value: valueText(JSON.stringify(text)), rule: 'syntax', message },
        found?.line ?? line,
      );
    }
    return encoder.recordOf(value, line);
  };
}
