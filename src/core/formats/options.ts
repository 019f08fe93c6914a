import { CODEC_NAMES, type CodecName, READ_ONLY_CODECS } from '../avro/container/codecs/registry.ts';
import { ArgError } from '../base/errors.ts';
import { inMiB, LIMITS, MiB } from '../base/limits.ts';
import { quote, quoteAll } from '../base/text/wording.ts';
import { SQL_DIALECTS, type SqlDialect } from './sql/dialects.ts';

export const FORMATS = {
  avro: { title: 'Avro container file', ending: '.avro' },
  raw: { title: 'Raw binary', ending: '.bin' },
  'single-object': { title: 'Single-object messages', ending: '.bin' },
  confluent: { title: 'Confluent wire format', ending: '.bin' },
  'avro-json': { title: 'Avro JSON', ending: '.avro.json' },
  json: { title: 'JSON', ending: '.json' },
  jsonl: { title: 'JSON Lines', ending: '.jsonl' },
  csv: { title: 'CSV', ending: '.csv' },
  sql: { title: 'SQL', ending: '.sql' },
  parquet: { title: 'Parquet', ending: '.parquet' },
  protobuf: { title: 'Protobuf messages', ending: '.binpb' },
} as const;

export type Format = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

export interface OutputOptions {
  readonly format: Format;
  /** For `avro-json` and `json`: indent the text. Default: false. */
  readonly pretty?: boolean;
  /** For `avro`, where the default is `null`, and `parquet`, where it is `snappy`. */
  readonly codec?: CodecName;
  /**
   * For `avro`: a block ends once it holds this many bytes, before compression. Default: 64,000.
   * For `parquet`: a row group holds about this many bytes of Avro binary. Default: 8 MiB, or 100,000 rows if fewer.
   */
  readonly blockSize?: number;
  /** For `avro` and `parquet`: more entries for the file's metadata. */
  readonly metadata?: Readonly<Record<string, string>>;
  /** For `confluent`, which needs it: the schema's ID in the registry. */
  readonly schemaId?: number;
  /** For `raw`, `single-object`, `confluent` and `protobuf`: one base64 message on each line. */
  readonly base64?: boolean;
  /** For `csv`: put an apostrophe before text that a spreadsheet would run as a formula. Default: true. */
  readonly guardFormulas?: boolean;
  /** For `sql`. Default: the one that the schema was imported from, else `postgres`. */
  readonly dialect?: SqlDialect;
  /** For `sql`: put the tables' definitions first. */
  readonly create?: boolean;
  /** For `sql`: inserts for PostgreSQL too, in place of `COPY`, which only psql takes in a script. */
  readonly inserts?: boolean;
  /** For `sql` in PostgreSQL: false turns the tables' triggers off during the load. Constraints stay on. */
  readonly triggers?: boolean;
  /** For `parquet`: a `uuid` on a string stays a string, and need not be a valid one. */
  readonly textUuids?: boolean;
}

/** Java's default. */
export const DEFAULT_BLOCK_SIZE = 64_000;
export const DEFAULT_ROW_GROUP_SIZE = 8 * MiB;

/** The formats that each option is for. `pretty` is let pass elsewhere, as Java's Arg lets `-p` pass with `-b`. */
const OPTION_FORMATS = {
  codec: { title: 'A codec', formats: ['avro', 'parquet'] },
  blockSize: { title: 'A block size', formats: ['avro', 'parquet'] },
  metadata: { title: 'Metadata', formats: ['avro', 'parquet'] },
  schemaId: { title: 'A schema ID', formats: ['confluent'] },
  base64: { title: 'Base64', formats: ['raw', 'single-object', 'confluent', 'protobuf'] },
  guardFormulas: { title: 'The formula guard', formats: ['csv'] },
  dialect: { title: 'A dialect', formats: ['sql'] },
  create: { title: 'Creating tables', formats: ['sql'] },
  inserts: { title: 'Writing inserts', formats: ['sql'] },
  triggers: { title: 'Turning triggers off', formats: ['sql'] },
  textUuids: { title: 'Writing UUIDs as text', formats: ['parquet'] },
} as const satisfies { [Option in keyof OutputOptions]?: { title: string; formats: readonly Format[] } };

export function isOptionOf(option: keyof typeof OPTION_FORMATS, format: Format): boolean {
  return (OPTION_FORMATS[option].formats as readonly Format[]).includes(format);
}

export function checkOutputOptions(options: OutputOptions): void {
  const { format, codec, dialect, blockSize, metadata = {}, schemaId = -1 } = options;
  checkOneOf('format', format, FORMAT_NAMES);
  for (const option of Object.keys(OPTION_FORMATS) as (keyof typeof OPTION_FORMATS)[]) {
    if (options[option] === undefined || isOptionOf(option, format)) continue;
    const { title, formats } = OPTION_FORMATS[option];
    throw new ArgError(`${title} is for the format ${quoteAll(formats, 'or')}, not ${quote(format)}.`);
  }
  if (dialect !== undefined) checkOneOf('dialect', dialect, SQL_DIALECTS);
  refuseReadOnlyCodec(codec);
  if (codec !== undefined) checkOneOf('codec', codec, CODEC_NAMES);
  if (blockSize !== undefined && !(Number.isInteger(blockSize) && blockSize >= 1 && blockSize <= LIMITS.recordBytes)) {
    throw new ArgError(`The block size must be from 1 byte to ${inMiB(LIMITS.recordBytes)}, not ${blockSize}.`);
  }
  if (format === 'confluent' && !(Number.isInteger(schemaId) && schemaId >= 0 && schemaId < 2 ** 31)) {
    throw new ArgError('The format "confluent" needs a schema ID (--schema-id) from 0 to 2147483647.');
  }
  const reserved = Object.keys(metadata).find((key) => key.startsWith('avro.'));
  if (reserved)
    throw new ArgError(
      `The metadata key ${quote(reserved)} cannot be set: Avro reserves those that start with "avro.".`,
    );
}

export function refuseReadOnlyCodec(codec: string | undefined): void {
  if (codec !== undefined && Object.hasOwn(READ_ONLY_CODECS, codec))
    throw new ArgError(`The codec ${quote(codec)} can be read, but not written. Use ${quoteAll(CODEC_NAMES, 'or')}.`);
}

function checkOneOf(what: string, value: string, known: readonly string[]): void {
  if (!known.includes(value))
    throw new ArgError(`Unknown ${what} ${quote(String(value))}. Use ${quoteAll(known, 'or')}.`);
}
