#!/usr/bin/env node
import { version } from '../../package.json';
import { ArgError, messageOf } from '../core/base/errors.ts';
import { nearest, quote } from '../core/base/text/wording.ts';
import { check } from './commands/check.ts';
import { dataset } from './commands/dataset.ts';
import { fingerprint } from './commands/fingerprint.ts';
import { generate } from './commands/generate.ts';
import { compat, exportCommand, importCommand, produce, read, tables, validate } from './commands/lazy.ts';
import { Arguments, type Command, HELP, helpOf } from './flags.ts';
import { ClosedPipe, writeText } from './output.ts';
import { printNote } from './report.ts';

const SUBCOMMANDS: readonly Command[] = [
  tables,
  produce,
  check,
  compat,
  validate,
  dataset,
  importCommand,
  exportCommand,
  read,
  fingerprint,
];

async function main(command: Command, argv: readonly string[]): Promise<number> {
  if (argv[0] === '--version') return writeText('-', `${version}\n`).then(() => 0);
  const args = new Arguments(command === generate ? argv : argv.slice(1), [...command.flags, HELP], command.operands);
  if (args.has(HELP.name))
    return writeText('-', (await helpOf(command)) + (command === generate ? commandList() : '')).then(() => 0);

  const [fewest, most] = command.operands;
  if (args.operands.length < fewest)
    throw new ArgError(`${fewest > 1 ? `${fewest} files are` : 'A file is'} needed. Usage: ${command.usage}`);
  const extra = args.operands[most];
  if (extra !== undefined) {
    const meant = nearest(
      extra,
      SUBCOMMANDS.map(({ name }) => name),
    );
    const advice =
      command !== generate
        ? `Usage: ${command.usage}`
        : meant
          ? `Did you mean "arg ${meant}"?`
          : 'A schema file goes after -f.';
    throw new ArgError(`Unexpected argument ${quote(extra)}. ${advice}`);
  }
  return command.run(args);
}

function commandList(): string {
  return `\nMore commands, each with its own --help:\n${SUBCOMMANDS.map(({ name, summary }) => `  arg ${name.padEnd(13)}${summary}\n`).join('')}`;
}

const chosen = SUBCOMMANDS.find(({ name }) => name === process.argv[2]) ?? generate;
main(chosen, process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
  },
  (error: unknown) => {
    if (error instanceof ClosedPipe) return;
    printNote('error', messageOf(error));
    process.exitCode = chosen.errorStatus ?? 1;
  },
);
