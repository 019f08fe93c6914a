import { CODEC_NAMES, type CodecName } from '../container/codecs.ts';
import { ArgError } from '../errors.ts';
import { inMiB, LIMITS } from '../limits.ts';
import { quote, quoteAll } from '../text/wording.ts';

export const FORMATS = {
  avro: { title: 'Avro container file', ending: '.avro', isText: false },
  raw: { title: 'Raw binary', ending: '.bin', isText: false },
  'avro-json': { title: 'Avro JSON', ending: '.avro.json', isText: true },
  json: { title: 'JSON', ending: '.json', isText: true },
  jsonl: { title: 'JSON Lines', ending: '.jsonl', isText: true },
} as const;

export type Format = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

export interface OutputOptions {
  readonly format: Format;
  /** For `avro-json` and `json`: indent the text. Default: false. */
  readonly pretty?: boolean;
  /** For `avro`. Default: `null`. */
  readonly codec?: CodecName;
  /** For `avro`: a block ends once it holds this many bytes, before compression. Default: 64,000. */
  readonly blockSize?: number;
  /** For `avro`: more entries for the header. */
  readonly metadata?: Readonly<Record<string, string>>;
}

/** Java's default. */
export const DEFAULT_BLOCK_SIZE = 64_000;

/** The formats that each option is for. `pretty` is let pass elsewhere, as Java's Arg lets `-p` pass with `-b`. */
export const OPTION_FORMATS = {
  codec: { title: 'A codec', formats: ['avro'] },
  blockSize: { title: 'A block size', formats: ['avro'] },
  metadata: { title: 'Metadata', formats: ['avro'] },
} as const satisfies { [Option in keyof OutputOptions]?: { title: string; formats: readonly Format[] } };

export function checkOutputOptions(options: OutputOptions): void {
  const { format, codec, blockSize, metadata = {} } = options;
  checkOneOf('format', format, FORMAT_NAMES);
  for (const [option, { title, formats }] of Object.entries(OPTION_FORMATS)) {
    if (options[option as keyof OutputOptions] === undefined || (formats as readonly Format[]).includes(format))
      continue;
    throw new ArgError(`${title} is for the format ${quoteAll(formats, 'or')}, not ${quote(format)}.`);
  }
  if (codec !== undefined) checkOneOf('codec', codec, CODEC_NAMES);
  if (blockSize !== undefined && !(Number.isInteger(blockSize) && blockSize >= 1 && blockSize <= LIMITS.recordBytes)) {
    throw new ArgError(`The block size must be from 1 byte to ${inMiB(LIMITS.recordBytes)}, not ${blockSize}.`);
  }
  const reserved = Object.keys(metadata).find((key) => key.startsWith('avro.'));
  if (reserved)
    throw new ArgError(
      `The metadata key ${quote(reserved)} cannot be set: Avro reserves those that start with "avro.".`,
    );
}

function checkOneOf(what: string, value: string, known: readonly string[]): void {
  if (!known.includes(value))
    throw new ArgError(`Unknown ${what} ${quote(String(value))}. Use ${quoteAll(known, 'or')}.`);
}
