import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readContainer } from '../support/avsc.ts';
import { field, logical, record, typed } from '../support/generate.ts';
import { arg, CORPUS, corpusFiles, folderWith, jsonLines } from '../support/machine.ts';
import { oracleFor } from '../support/oracle.ts';
import { isValid } from '../support/validators.ts';

const SALES = {
  'in/Sales/v1.0/Sales_1.0.avsc': record(
    field('id', 'int'),
    field('day', logical('string', 'iso-date')),
    field('note', 'string'),
  ),
  'ext/Sales/v1.0/extensions.json': {
    fields: [
      field('id', undefined, { iteration: { start: '${ITERATION_STEP}' } }),
      field('day', undefined, { range: { start: '${DATE_RANGE_START}', end: '${DATE_RANGE_END}' } }),
    ],
  },
  'out/Sales/1.0/mine.txt': 'kept',
};
const COMMAND =
  'dataset --dataset-id=Sales --dataset-version=1.0 --records=2 --datasets-in=in --datasets-extensions-in=ext --out=out'.split(
    ' ',
  );

test('it writes files for each day, and deletes nothing', async () => {
  const cwd = folderWith(SALES);
  const flags =
    '--start-date=2024-02-29 --end-date=2024-03-02 --num-files=2 --file-prefix=p --init-iteration=100 --max-threads=2 --show';
  const { status, stdout, stderr } = arg([...COMMAND, ...flags.split(' ')], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const folder = join(cwd, 'out/Sales/1.0');
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual([
    ...['0_2024-02-29', '0_2024-03-01', '1_2024-02-29', '1_2024-03-01'].map((part) => `Sales.p.${part}.avro`),
    ...['mine.txt', 'schemas', 'schemas/merged_schema.json'],
  ]);
  const { records } = await readContainer(readFileSync(join(folder, 'Sales.p.1_2024-03-01.avro')));
  expect(records).toMatchObject([
    { id: 102, day: '2024-03-01' },
    { id: 103, day: '2024-03-01' },
  ]);
  expect(new Set(jsonLines(stdout).map(({ note }) => note)).size).toBe(8);
  expect(JSON.parse(readFileSync(join(folder, 'schemas/merged_schema.json'))).fields[0]).toHaveProperty([
    'arg.properties',
    'iteration',
  ]);
});

test.each([
  ['--file-prefix=../x', /a name, not a path/],
  ['--start-date=03/04/2024', /a day such as/],
  ['--end-date=2000-01-01', /must be after/],
])('%s is refused', (flag, message) => {
  expect(arg([...COMMAND, flag], { cwd: folderWith(SALES) })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

test('rates, variables and extensions are flags of plain arg too', () => {
  const cwd = folderWith({
    a: record(field('s', 'string'), field('ip', logical('string', 'ipv4'))),
    x: { fields: [field('s', undefined, { options: ['${A}${B}'] })] },
  });
  const run = (...flags) =>
    JSON.parse(
      arg(['-f', 'a', '--extension', 'x', '--format', 'jsonl', ...flags], { cwd, env: { A: 'env', B: '!' } }).stdout,
    );
  expect(run('--var', 'A=flag', '--malformed-column-rate', 1)).toEqual({
    s: 'flag!',
    ip: expect.stringMatching(/\.[2-5]\d\d$/),
  });
  expect(run('--not-informed-column-rate', 1).s).toBe('NotInformed');
  expect(run('--not-informed', 'false', '--not-informed-column-rate', 1).s).toBe('env!');
});

test('too few unique values are refused before anything is written', () => {
  const schema = JSON.stringify(record(field('letter', typed('string', { unique: true, options: ['a', 'b'] }))));
  expect(arg(['-s', schema, '-i', 3])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^<schema>:1:\d+: error: "letter" is unique and has only 2 values/),
  });
});

describe.skipIf(!CORPUS)("Telefónica's data sets", () => {
  const extensions = corpusFiles('datasets/samples/extensions', /^extensions/);
  test('have seven flavours between them', () => expect(extensions).toHaveLength(7));

  test.each(
    extensions.map((path) => [basename(dirname(dirname(path))), basename(path), basename(dirname(path)).slice(1)]),
  )('%s with %s', async (id, name, version) => {
    const out = folderWith();
    const samples = join(CORPUS, 'datasets/samples');
    const flags = {
      'dataset-id': id,
      'dataset-version': version,
      records: 300,
      out,
      seed: 1,
      now: '2024-05-17',
      'datasets-in': `${samples}/datasets`,
    };
    const more = {
      'datasets-extensions-in': `${samples}/extensions`,
      'extension-flavour': name.replace(/^extensions|\.json$/g, ''),
    };
    const { status, stderr } = arg([
      'dataset',
      ...Object.entries({ ...flags, ...more }).map(([flag, value]) => `--${flag}=${value}`),
    ]);
    expect(status, stderr).toBe(0);
    const { records, meta } = await readContainer(readFileSync(join(out, id, version, `${id}.1.0_2024-05-17.avro`)));
    expect(records).toHaveLength(300);
    const variables = { ITERATION_STEP: 0, DATE_RANGE_START: '2024-05-17', DATE_RANGE_END: '2024-05-18' };
    records.forEach(oracleFor(meta['avro.schema'], { variables, isValid }));
  });
});
