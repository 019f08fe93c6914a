import { isContainer } from '../core/avro/container/layout.ts';
import { TARGETS } from '../core/base/dialects.ts';
import { LIMITS } from '../core/base/limits.ts';
import { isText } from '../core/base/text/decode.ts';
import { readWithDetector } from '../core/base/text/read-text.ts';
import { type Project, randomSeed } from '../core/project/settings.ts';
import { type Input, openInput } from './container.ts';
import type { Arguments, Flag } from './flags.ts';
import { printNote, Report } from './report.ts';
import { csvSettingsIn, TABLE_FLAGS, tableOptionsIn, warnOfIdleTableFlags } from './table-flags.ts';

export const NOW_FLAG: Flag = {
  name: 'now',
  value: 'time',
  help: 'What "now" means in the schema, as ISO 8601 (default: the clock)',
};

export const TARGET_FLAG: Flag = {
  name: 'target',
  value: 'tool',
  help: `Keep to what another tool understands: ${TARGETS.join(', ')}`,
};

export const SUGGEST_FLAG: Flag = {
  name: 'suggest',
  help: 'Annotate the fields from their names. A later release may suggest better: to fix the records, save "arg import --suggest"',
};

export const SEED_FLAGS: readonly Flag[] = [
  { name: 'seed', value: 'text', help: 'The same seed gives the same records, here and on the page (default: random)' },
  NOW_FLAG,
];

export const VARIABLE_FLAG: Flag = {
  name: 'var',
  value: 'NAME=value',
  help: 'Fills ${NAME} in annotations, ahead of the environment. Repeatable',
};

export const NAMED_TYPE_FLAGS: readonly Flag[] = [
  {
    name: 'from',
    value: 'kind',
    async help() {
      const { TEXT_KINDS } = await import('../core/convert/languages.ts');
      return `What the schema's text is: ${TEXT_KINDS.join(', ')} (default: by its content)`;
    },
  },
  {
    name: 'include',
    value: 'path',
    takesSeveral: true,
    help: 'Files or folders with more named types, or with data that the schema names. Repeatable',
  },
  { name: 'type', value: 'name', help: 'The named type to generate (default: the top of the schema)' },
];

export const TYPE_FLAGS: readonly Flag[] = [...NAMED_TYPE_FLAGS, ...TABLE_FLAGS];

export const SCHEMA_FLAGS: readonly Flag[] = [
  ...TYPE_FLAGS,
  { name: 'extension', value: 'file', help: 'A second schema to lay over the first. Repeatable' },
  VARIABLE_FLAG,
];

export const RATE_FLAGS: readonly Flag[] = [
  { name: 'malformed-column-rate', value: 'r', help: 'The share of malformed values in logical types (default: 0)' },
  { name: 'not-informed', takesBoolean: true, help: 'Let every field be NOT_INFORMED' },
  { name: 'not-informed-column-rate', value: 'r', help: 'The share of those (default: 0.1). Alone, it turns them on' },
];

export interface SchemaInput {
  readonly schema: string;
  readonly schemaName: string;
}

/** A container file and a large file of data give their schema. With `--suggest`, it has what their records show. */
export async function readSchema(path: string, args?: Arguments): Promise<SchemaInput> {
  const input = openInput(path);
  try {
    return { schema: await schemaTextOf(input, args), schemaName: input.name };
  } finally {
    input.close();
  }
}

async function schemaTextOf(input: Input, args?: Arguments): Promise<string> {
  const bytes = input.read(0, LIMITS.textBytes + 1);
  if (isText(bytes.subarray(0, 512))) {
    if (bytes.length <= LIMITS.textBytes) {
      const text = await decodeAndReport(input.name, bytes, args && tableOptionsIn(args).encoding);
      if (args) await warnOfIdleTableFlags(args, input.name, text);
      return text;
    }
    const learnt = args && (await (await import('./learning.ts')).learnLargeText(input, args));
    if (learnt) return learnt;
  } else if (args?.has('suggest') && isContainer(bytes)) {
    return (await import('./learning.ts')).learnContainer(input, args);
  }
  return (await import('../core/convert/file-text.ts')).textOfFile(input.name, bytes);
}

async function decodeAndReport(name: string, bytes: Uint8Array, encoding?: string): Promise<string> {
  const { text, doubts } = await readWithDetector(name, bytes, 'say --encoding <name>', encoding);
  new Report(() => text).diagnostics(doubts);
  return text;
}

/** All of a project that the flags give, but for its files. */
export function settingsOf(args: Arguments): Omit<Project, 'schema'> {
  const rate = (name: string): number | undefined =>
    args.number(name, 'a share from 0 to 1', (share) => share >= 0 && share <= 1);
  const notInformed = args.isOn('not-informed');
  const notInformedRate = rate('not-informed-column-rate');
  if (notInformed === false && notInformedRate !== undefined)
    printNote(
      'warning',
      '"--not-informed false" keeps NOT_INFORMED off here, whatever the rate. ' +
        'Telefónica\'s Arg turns it on for this pair of flags; to get that, write "--not-informed true" or give the rate alone.',
    );
  return {
    seed: args.text('seed') ?? randomSeed(),
    now: args.text('now') ?? new Date().toISOString(),
    extensions: args.all('extension'),
    type: args.text('type'),
    csv: csvSettingsIn(args),
    target: args.oneOf('target', TARGETS),
    variables: args.pairs('var'),
    malformedRate: rate('malformed-column-rate'),
    notInformed,
    notInformedRate,
  };
}
