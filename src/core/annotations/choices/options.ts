import { Reader } from '../../avro/binary/reader.ts';
import { ValueList } from '../../avro/binary/value-list.ts';
import { isContainer } from '../../avro/container/layout.ts';
import { valueSkipper } from '../../avro/decode.ts';
import { encodeJson, type JsonSpelling } from '../../avro/json/encode.ts';
import { canonicalForm } from '../../avro/schema/print.ts';
import { type AvroType, branchesOf } from '../../avro/schema/types.ts';
import { utf8 } from '../../base/text/decode.ts';
import { attempt, checkAll, type Problems, Rejection, reject } from '../../base/text/diagnostics.ts';
import { replaceWith } from '../../base/text/edits.ts';
import type { Json } from '../../base/text/json.ts';
import { parseJsonSequence } from '../../base/text/parse-json.ts';
import { readText } from '../../base/text/read-text.ts';
import { textOf } from '../../base/text/source.ts';
import { quote, shorten, shown } from '../../base/text/wording.ts';
import { annotated, type CheckContext } from '../machinery/annotation.ts';
import { readKeys, readWord } from '../machinery/checks.ts';
import { asRejection, type DataFile, openDataFile, readContainerFile } from '../machinery/data-files.ts';
import type { Supplier } from '../machinery/rule-makers.ts';
import { optionListRule } from './weights.ts';

const MOST_REPORTED = 20;

export const options: Supplier<ValueList> = {
  name: 'options',
  tools: ['confluent', 'telefonica', 'python'],
  on: 'any type',
  fits: () => true,
  doc: 'One of a list of values, written as plain JSON: a decimal as its number, a date as its raw number or ISO text, bytes as UTF-8 text. A record may leave out fields that have defaults. Or `{"file", "encoding"}` reads the list from a file: `"json"` for values one after another or one array, `"binary"` for raw Avro or a container file.',
  constraint: 'The value is one of them, or null.',
  example: annotated('string', { options: ['NEW', 'PAID', 'SHIPPED'] }),
  snippets: (type) => [
    type.kind === 'string' ? '["${1:first}", "${2:second}"]' : '[$1]',
    '{ "file": "${1:options.json}", "encoding": "json" }',
  ],
  check(value, checking) {
    const { problems } = checking.environment;
    if (value.kind === 'object' && value.members.has('file')) return readOptionsFile(value, checking);
    if (value.kind !== 'array') {
      const fix = replaceWith(value, `[${textOf(value)}]`, 'Make it a list');
      reject(value, `"options" must be a list, or {"file", "encoding"}, not ${shown(value)}.`, [fix]);
    }
    if (value.items.length === 0) reject(value, '"options" must list at least one value.');
    const list = new ValueList();
    value.items.forEach(collector(list, checking.type, 'plain', problems));
    return list;
  },
  precedence: 'listed',
  rule: (values, node) => optionListRule(node, { values }),
};

/** Returns a function that adds a JSON value to `list`, or reports why it does not fit. */
export function collector(
  list: ValueList,
  type: AvroType,
  spelling: JsonSpelling,
  problems: Problems,
): (json: Json) => void {
  let reported = 0;
  return (json) => {
    if (reported >= MOST_REPORTED) return;
    const result = attempt(() => list.add((out) => encodeJson(out, type, json, spelling, problems)));
    if (!(result instanceof Rejection)) return;
    problems.rejected('invalid-option', result);
    reported += 1 + result.others.length;
  };
}

function readOptionsFile(value: Json, checking: CheckContext): ValueList {
  const { environment } = checking;
  const keys = readKeys(value, 'options', ['file', 'encoding'], environment.problems);
  const [encoding, file] = checkAll(
    () => keys.encoding && readWord(keys.encoding, 'encoding', ['json', 'binary']),
    () => openDataFile(keys.file ?? value, environment),
  );
  const isBinary = encoding === 'binary' || (typeof file.content !== 'string' && isContainer(file.content));
  const list = isBinary ? readBinary(file, checking) : readJson(file, checking);
  if (list.size === 0 && !environment.problems.hasErrors) reject(file.at, `${quote(file.name)} holds no value.`);
  return list;
}

function readJson({ name, content }: DataFile, { type, environment: { problems } }: CheckContext): ValueList {
  const list = new ValueList();
  const add = collector(list, type, 'either', problems);
  // The first value waits: if it is an array with nothing after it, it is the list.
  let first: Json | undefined;
  let count = 0;
  parseJsonSequence(readText(name, content, problems), problems, (json) => {
    if (++count === 1) {
      first = json;
      return;
    }
    if (count === 2 && first) add(first);
    add(json);
  });
  if (count === 1 && first) {
    const holdsArrays = branchesOf(type).some(({ kind }) => kind === 'array');
    const items = first.kind === 'array' ? first.items : undefined;
    const fits = (json: Json): boolean =>
      !(
        attempt(() => new ValueList().add((out) => encodeJson(out, type, json, 'either', problems))) instanceof
        Rejection
      );
    (items && (!holdsArrays || (items.length > 0 && items.every(fits))) ? items : [first]).forEach(add);
  }
  return list;
}

function readBinary(file: DataFile, { type, environment }: CheckContext): ValueList {
  const list = new ValueList();
  const bytes = utf8(file.content);
  const copier = (written: AvroType, tag?: number): ((reader: Reader) => void) => {
    const skip = valueSkipper(written);
    return (reader) =>
      list.add((out) => {
        const start = reader.position;
        skip(reader);
        if (reader.position === start)
          reject(file.at, 'A type whose values take no bytes cannot be read from a binary file.');
        if (tag !== undefined) out.int(tag);
        out.copy(reader.bytes, start, reader.position);
      });
  };

  if (!isContainer(bytes)) {
    const reader = new Reader(bytes);
    const copy = copier(type);
    while (!reader.atEnd())
      asRejection(
        file.at,
        file.name,
        () => copy(reader),
        () => reader.position,
      );
    return list;
  }
  readContainerFile(file, bytes, environment, (header) => {
    const written = canonicalForm(header.type);
    if (written === canonicalForm(type)) return copier(type);
    const tag = branchesOf(type).findIndex((branch) => canonicalForm(branch) === written);
    if (tag < 0)
      reject(file.at, `${quote(file.name)} holds ${shorten(written)}, but this is ${shorten(canonicalForm(type))}.`);
    return copier(header.type, tag);
  });
  return list;
}
