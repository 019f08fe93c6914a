import { CODEC_NAMES } from '../core/avro/container/codecs/registry.ts';
import { inMiB } from '../core/base/limits.ts';
import {
  checkOutputOptions,
  DEFAULT_BLOCK_SIZE,
  DEFAULT_ROW_GROUP_SIZE,
  FORMAT_NAMES,
  FORMATS,
  type Format,
  type OutputOptions,
  refuseReadOnlyCodec,
} from '../core/formats/options.ts';
import { SQL_DIALECTS } from '../core/formats/sql/dialects.ts';
import type { Arguments, Flag } from './flags.ts';
import { printNote } from './report.ts';

export const OUTPUT_FLAG: Flag = {
  name: 'output',
  short: 'o',
  value: 'file',
  help: 'Where to write (default: -, standard output)',
};

export const TEXT_FLAGS: readonly Flag[] = [
  { name: 'pretty', short: 'p', help: 'Indent the JSON (default)' },
  { name: 'compact', short: 'c', help: 'Do not indent the JSON' },
  { name: 'no-formula-guard', help: 'For CSV: leave text as it is, even if a spreadsheet would run it' },
  {
    name: 'dialect',
    value: 'name',
    help: `For SQL: ${SQL_DIALECTS.join(', ')} (default: the one imported, else postgres)`,
  },
  { name: 'create', help: "For SQL: put the tables' definitions first" },
  { name: 'inserts', help: 'For SQL: inserts for PostgreSQL too, in place of COPY, which needs psql' },
  { name: 'no-triggers', help: "For SQL: turn PostgreSQL's triggers off during the load. Constraints stay on" },
];

export const BINARY_FLAGS: readonly Flag[] = [
  {
    name: 'codec',
    value: 'name',
    help: `For avro and parquet: ${CODEC_NAMES.join(', ')} (default: null; for parquet, snappy)`,
  },
  {
    name: 'block-size',
    value: 'bytes',
    help: `Where a block of avro ends (default: ${DEFAULT_BLOCK_SIZE}), or a row group of parquet (${inMiB(DEFAULT_ROW_GROUP_SIZE)})`,
  },
  { name: 'meta', value: 'key=value', help: "For avro and parquet: an entry of the file's metadata. Repeatable" },
  { name: 'text-uuids', help: 'For parquet: a uuid on a string stays a string, valid or not' },
  { name: 'schema-id', value: 'n', help: "For confluent: the schema's ID in the registry" },
  { name: 'base64', help: 'For raw, single-object, confluent and protobuf: one base64 message on each line' },
];

export function outputOptionsOf(args: Arguments, usual: Format): OutputOptions {
  const chosen = args.last('json', 'binary', 'format')?.name;
  const named = args.oneOf('format', FORMAT_NAMES);
  const format = chosen === 'binary' ? 'avro' : chosen === 'json' ? 'avro-json' : (named ?? usual);
  hintAtEnding(args.text('output') ?? '', format);
  refuseReadOnlyCodec(args.text('codec')?.toLowerCase());
  const options = {
    format,
    pretty: args.last('pretty', 'compact')?.name !== 'compact',
    codec: args.oneOf('codec', CODEC_NAMES),
    blockSize: args.count('block-size', 1),
    metadata: args.pairs('meta'),
    schemaId: args.count('schema-id'),
    base64: args.has('base64') || undefined,
    guardFormulas: args.has('no-formula-guard') ? false : undefined,
    dialect: args.oneOf('dialect', SQL_DIALECTS),
    create: args.has('create') || undefined,
    inserts: args.has('inserts') || undefined,
    triggers: args.has('no-triggers') ? false : undefined,
    textUuids: args.has('text-uuids') || undefined,
  };
  checkOutputOptions(options);
  return options;
}

/** As in Java, a file's ending never chooses the format. But JSON in a file named .avro is seldom meant. */
function hintAtEnding(path: string, format: Format): void {
  const implied = FORMAT_NAMES.filter((name) => path.toLowerCase().endsWith(FORMATS[name].ending));
  const isJson = path.toLowerCase().includes('.json') && format.includes('json');
  if (implied.length === 0 || implied.includes(format) || isJson) return;
  const flag = implied[0] === 'avro' ? '-b' : `--format ${implied[0]}`;
  printNote(
    'hint',
    `"${path}" gets the format ${format}. The ending does not choose it; use ${flag} for ${implied[0]}.`,
  );
}
