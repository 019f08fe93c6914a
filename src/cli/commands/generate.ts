import { isatty } from 'node:tty';
import { checkRange, Job } from '../../core/formats/job.ts';
import { FORMAT_NAMES } from '../../core/formats/options.ts';
import type { Arguments, Command } from '../flags.ts';
import { writeOutput } from '../output.ts';
import { CONTAINER_FLAGS, LAYOUT_FLAGS, OUTPUT_FLAG, outputOptionsOf } from '../output-flags.ts';
import {
  compileHere,
  projectOf,
  RATE_FLAGS,
  readSchema,
  SCHEMA_FLAGS,
  type SchemaInput,
  SEED_FLAGS,
} from '../project.ts';
import { printNote } from '../report.ts';

export const generate: Command = {
  name: '',
  usage: 'arg [-f <file> | -s <schema>] [-j | -b] [-p | -c] [-i <n>] [-o <file>] [flags]',
  summary: 'Generates records that fit an Avro schema and its "arg.properties".',
  operands: [0, 0],
  flags: [
    {
      name: 'schema-file',
      short: 'f',
      value: 'file',
      help: 'Read the schema from a file (default: -, standard input)',
    },
    { name: 'schema', short: 's', value: 'schema', help: 'The schema itself' },
    { name: 'iterations', short: 'i', value: 'n', help: 'How many records (default: 1)' },
    OUTPUT_FLAG,
    { name: 'json', short: 'j', help: "Write Avro's JSON encoding (default)" },
    { name: 'binary', short: 'b', help: 'Write a container file' },
    { name: 'format', value: 'name', help: FORMAT_NAMES.join(', ') },
    ...LAYOUT_FLAGS,
    ...CONTAINER_FLAGS,
    ...SEED_FLAGS,
    { name: 'start', value: 'n', help: 'Begin at record n of the run (default: 0)' },
    ...SCHEMA_FLAGS,
    ...RATE_FLAGS,
  ],

  async run(args) {
    const options = outputOptionsOf(args, 'avro-json');
    const range = { start: args.count('start') ?? 0, count: args.count('iterations') ?? 1 };
    const { dataset, locating } = await compileHere(projectOf(schemaOf(args), args));
    if (!dataset) return 1;
    return locating(async () => {
      checkRange(range);
      dataset.records.requireEnough(range.start + range.count);
      const job = await Job.open(dataset, options, range);
      await writeOutput(args.text('output') ?? '-', async (write) => {
        for (const part of job.parts()) await write(part);
      });
    });
  },
};

function schemaOf(args: Arguments): SchemaInput {
  const given = args.last('schema', 'schema-file');
  if (given?.name === 'schema') return { schema: given.value, schemaName: '<schema>' };
  if (!given && isatty(0))
    printNote('hint', 'Reading the schema from the terminal; end it with Ctrl+D. See arg --help.');
  return readSchema(given?.value ?? '-');
}
