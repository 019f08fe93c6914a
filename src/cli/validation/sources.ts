import { basename, dirname } from 'node:path';
import { shortName } from '../../core/avro/schema/names.ts';
import { labelOf } from '../../core/avro/schema/types.ts';
import { ArgError } from '../../core/base/errors.ts';
import type { InputFile } from '../../core/base/input-file.ts';
import { LIMITS } from '../../core/base/limits.ts';
import { looseName } from '../../core/base/table/header.ts';
import { quoteAll } from '../../core/base/text/wording.ts';
import type { GeneratedTable } from '../../core/compile.ts';
import { headerOf, withOwnSchemas } from '../../core/validate/own-schemas.ts';
import type { DataSource } from '../../core/validate/validation.ts';
import { type Input, openInput } from '../container.ts';
import { isFile, nameOfInput, namesSeveral, readInput } from '../files.ts';
import type { Arguments } from '../flags.ts';
import { filesOf } from '../folders.ts';
import { readSchema } from '../project.ts';
import type { ProjectLoader } from '../project-loader.ts';

// Which files are to be checked, and against which type each.

const DATA_ENDING = /\.(avro|jsonl?|ndjson|[ct]sv)$/i;

export async function sourcesOf(args: Arguments, loader: ProjectLoader): Promise<DataSource[]> {
  const given = args.last('schema', 'schema-file');
  const paths = args.operands.flatMap((operand) => dataFilesOf(operand, given?.value));
  if ([...paths, given?.value].filter((path) => path === '-').length > 1)
    throw new ArgError('Standard input can be only one of the files.');
  const inputs = inTurn(paths);
  const onNote = (text: string): void => loader.report.note('warning', text);
  if (!given) {
    const settings = loader.projectOf({ schema: '', schemaName: '' });
    const readFile = (path: string): Uint8Array | undefined =>
      isFile(path) ? readInput(path, LIMITS.dataBytes) : undefined;
    return withOwnSchemas(inputs, { settings, host: { readFile }, onNote });
  }

  const written =
    given.name === 'schema' ? { schema: given.value, schemaName: '<schema>' } : await readSchema(given.value);
  const isFolder = args.operands.some(namesSeveral);
  const asTables = (isFolder || paths.length > 1) && !args.has('type');
  const { dataset, tables } = await loader.compile({ ...loader.projectOf(written), keepsOutline: true, asTables });
  if (!dataset) throw new ArgError('Nothing was checked, since the schema has an error.');
  if (!tables || tables.length < 2 || args.has('type'))
    return inputs.map((input) => ({ input, schema: dataset, tables }));

  const found: (GeneratedTable | undefined)[] = [];
  for (const input of inputs) found.push(await tableOf(input, tables));
  const isByName = isFolder && found.some(Boolean);
  const names = quoteAll(
    tables.map(({ name }) => name),
    'or',
  );
  return inputs.flatMap((input, i) => {
    if (found[i] || !isByName) return { input, schema: found[i] ?? dataset, tables };
    onNote(`${input.name} is not checked, since it is named for no table: ${names}.`);
    return [];
  });
}

function dataFilesOf(operand: string, schemaPath: string | undefined): string[] {
  if (!namesSeveral(operand)) return [operand];
  const files = filesOf(operand).filter(
    (path) => /[*?]/.test(operand) || (DATA_ENDING.test(path) && path !== schemaPath),
  );
  if (files.length === 0) throw new ArgError(`The folder "${operand}" has no .avro, .json, .jsonl or .csv file.`);
  return files;
}

/** Keeps one file open at a time, since a folder may have more than a process can open. A pipe stays open. */
function inTurn(paths: readonly string[]): InputFile[] {
  let open: { path: string; input: Input } | undefined;
  return paths.map((path) => {
    if (!isFile(path) || path === '-') return openInput(path);
    const read: InputFile['read'] = (offset, length) => {
      if (open?.path !== path) {
        open?.input.close();
        open = { path, input: openInput(path) };
      }
      return open.input.read(offset, length);
    };
    return { name: nameOfInput(path), read };
  });
}

/** By the record in its header, by its name, or by that of its folder: `Order.csv`, `order/part-1.csv`. */
async function tableOf(input: InputFile, tables: readonly GeneratedTable[]): Promise<GeneratedTable | undefined> {
  const header = await headerOf(input);
  if (header?.type.kind === 'union') return undefined;
  const stem = basename(input.name).replace(/(\.avro)?\.\w+$/, '');
  const names = [
    header && labelOf(header.type),
    stem,
    stem.replace(/[-_. ]*(part)?[-_]?\d+$/i, ''),
    basename(dirname(input.name)),
  ];
  const isCalled = ({ type }: GeneratedTable, name: string): boolean =>
    [type.name, shortName(type.name)].some((own) => [looseName(own), `${looseName(own)}s`].includes(looseName(name)));
  return names.flatMap((name) => tables.filter((table) => name !== undefined && isCalled(table, name))).at(0);
}
