// Commands whose code is loaded only when they run.

import { FORMAT_NAMES } from '../../core/formats/options.ts';
import { DATA_FORMATS } from '../../core/validate/input/formats.ts';
import type { Command, Flag } from '../flags.ts';
import { BROKER_FLAGS, MESSAGE_FLAGS, REGISTRY_FLAGS } from '../kafka/flags.ts';
import { BINARY_FLAGS, OUTPUT_FLAG, TEXT_FLAGS } from '../output-flags.ts';
import {
  NAMED_TYPE_FLAGS,
  NOW_FLAG,
  RATE_FLAGS,
  SCHEMA_FLAGS,
  SEED_FLAGS,
  SUGGEST_FLAG,
  TARGET_FLAG,
  TYPE_FLAGS,
} from '../project.ts';
import { INPUT_FLAGS, SHARING_FLAGS } from '../run-flags.ts';

export const importCommand: Command = {
  name: 'import',
  usage: 'arg import <file> [flags]',
  summary: 'Prints a schema that needs no other file.',
  details: async () => `It reads ${(await import('../../core/convert/languages.ts')).readableTitles()}.`,
  operands: [1, 1],
  flags: [
    {
      name: 'suggest',
      help: "Add annotations, from the fields' names and from what samples hold. A later release may do better",
    },
    TARGET_FLAG,
    ...TYPE_FLAGS,
    NOW_FLAG,
    OUTPUT_FLAG,
  ],
  run: async (args) => (await import('./import.ts')).run(args),
};

const exportTargets = async (): Promise<string> =>
  (await import('../../core/convert/export.ts')).EXPORT_TARGET_NAMES.join(', ');

export const exportCommand: Command = {
  name: 'export',
  usage: 'arg export <file> --to <language> [flags]',
  summary: 'Prints a schema in another language, such as CREATE TABLE.',
  operands: [1, 1],
  flags: [
    { name: 'to', value: 'language', help: exportTargets },
    { name: 'if-not-exists', help: 'For SQL: leave a table that exists as it is' },
    { name: 'sort-key', value: 'column', help: 'For Redshift: a column, or table.column, of the sort key. Repeatable' },
    ...SCHEMA_FLAGS,
    OUTPUT_FLAG,
  ],
  run: async (args) => (await import('./export.ts')).run(args),
};

/** For a schema that generates nothing. */
function withTypeHelp(flags: readonly Flag[], help: string): Flag[] {
  return flags.map((flag) => (flag.name === 'type' ? { ...flag, help } : flag));
}

export const compat: Command = {
  name: 'compat',
  usage: 'arg compat <old schema>… <new schema> [flags]',
  summary: 'Says whether a change of schema breaks a reader, and shows a record that does.',
  details: 'The exit status is 0 if nothing breaks, 1 if something does, and 2 if the schemas could not be compared.',
  operands: [2, Number.POSITIVE_INFINITY],
  // As with diff and grep, 1 is an answer and 2 is the lack of one.
  errorStatus: 2,
  flags: [
    {
      name: 'level',
      value: 'name',
      help: 'backward (default): the new schema reads old data; forward: the reverse; full: both. Add -transitive for every old schema, not only the last',
    },
    {
      name: 'example',
      value: 'file',
      help: "Write the records that break as a container file, in the writer's schema",
    },
    { name: 'strict', help: 'Fail on warnings too' },
    { name: 'json', help: 'Print the report as JSON' },
    ...withTypeHelp(TYPE_FLAGS, 'The named type to compare (default: the top of each schema)'),
  ],
  run: async (args) => (await import('./compat.ts')).run(args),
};

export const validate: Command = {
  name: 'validate',
  usage: 'arg validate <data file or folder>… [-f <schema>] [flags]',
  summary: 'Says whether data obeys its schema: its types, logical types and constraints.',
  details: 'The exit status is 0 if it does, 1 if it has a fault, and 2 if it could not be checked.',
  operands: [1, Number.POSITIVE_INFINITY],
  errorStatus: 2,
  flags: [
    { ...INPUT_FLAGS[0], help: "Read the schema from a file (default: a container file's own)" },
    ...INPUT_FLAGS.slice(1),
    { name: 'format', value: 'name', help: `What the data is: ${DATA_FORMATS.join(', ')} (default: by its content)` },
    { name: 'show', value: 'n', help: 'How many faults to print before the counts (default: 10)' },
    { name: 'json', help: 'Print every fault, and the counts, as JSON' },
    {
      ...NOW_FLAG,
      help: 'When the data was made, as ISO 8601. Without it, what counts from "now" is checked only in part',
    },
    { name: 'start', value: 'n', help: 'What row() is in the first record (default: 0)' },
    ...withTypeHelp(
      SCHEMA_FLAGS,
      'The named type of the records (default: the top of the schema, or the table that a file is named for)',
    ),
    { name: 'not-informed', takesBoolean: true, help: 'Let every field be NOT_INFORMED' },
  ],
  run: async (args) => (await import('./validate.ts')).run(args),
};

export const read: Command = {
  name: 'read',
  usage: 'arg read <file.avro> [flags]',
  summary: "Prints a container file's records.",
  operands: [1, 1],
  flags: [
    { name: 'format', value: 'name', help: `${FORMAT_NAMES.join(', ')} (default: jsonl)` },
    OUTPUT_FLAG,
    { name: 'reader', value: 'schema', help: "Read through this schema, by Avro's rules of resolution" },
    ...withTypeHelp(NAMED_TYPE_FLAGS, "The named type to read as (default: the top of the reader's schema)"),
    ...TEXT_FLAGS,
    ...BINARY_FLAGS,
  ],
  run: async (args) => (await import('./read.ts')).run(args),
};

export const tables: Command = {
  name: 'tables',
  usage: 'arg tables [-f <file> | -s <schema>] [-i <n>] (--out <dir> | --format sql) [flags]',
  summary: 'Writes a file for each table of a schema, or one SQL script, with keys that join.',
  operands: [0, 0],
  flags: [
    ...INPUT_FLAGS,
    {
      name: 'iterations',
      short: 'i',
      value: 'n',
      help: 'The run\'s count: the rows of a table with no "rows" (default: 1)',
    },
    SUGGEST_FLAG,
    { name: 'out', value: 'dir', help: 'The folder for the files, each named for its table' },
    { ...OUTPUT_FLAG, help: 'For SQL with no --out: where to write the one script (default: -, standard output)' },
    { name: 'format', value: 'name', help: `${FORMAT_NAMES.join(', ')} (default: jsonl)` },
    ...TEXT_FLAGS,
    ...BINARY_FLAGS,
    ...SEED_FLAGS,
    ...SHARING_FLAGS,
    ...SCHEMA_FLAGS.filter(({ name }) => name !== 'type'),
    ...RATE_FLAGS,
  ],
  run: async (args) => (await import('./tables.ts')).run(args),
};

export const produce: Command = {
  name: 'produce',
  usage: 'arg produce --brokers <host:port> --topic <name> [--registry <url>] [-f <file>] [-i <n>] [flags]',
  summary: 'Sends records to Kafka.',
  operands: [0, 0],
  flags: [
    ...BROKER_FLAGS,
    {
      ...INPUT_FLAGS[0],
      help: "Read the schema from a file (default: the registry's for the topic, else standard input)",
    },
    ...INPUT_FLAGS.slice(1),
    {
      name: 'iterations',
      short: 'i',
      value: 'n',
      help: "How many messages; with tables, the run's count (default: until stopped)",
    },
    { name: 'rate', value: 'n', help: 'Messages a second, fractions too (default: as fast as the broker takes them)' },
    SUGGEST_FLAG,
    ...MESSAGE_FLAGS,
    ...REGISTRY_FLAGS,
    ...SEED_FLAGS,
    { name: 'start', value: 'n', help: 'Begin at record n of the run (default: 0)' },
    { name: 'shard', value: 'i/n', help: 'Send only part i, from 0, of n parts of the records' },
    { name: 'resume', value: 'n', help: 'Leave out the first n messages, which this same command has sent' },
    ...SCHEMA_FLAGS,
    ...RATE_FLAGS,
  ],
  run: async (args) => (await import('./produce.ts')).run(args),
};
