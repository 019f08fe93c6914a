import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bytesOf, field, generatorFor, record } from '../support/generate.ts';
import { arg, CORPUS, corpusFiles, folderWith, jsonLines } from '../support/machine.ts';

const SCHEMA = record(field('n', 'int', { iteration: { start: 0 } }), field('s', ['null', 'string']));
const generator = await generatorFor(SCHEMA);
const fileOf = (codec, count = 3000) => bytesOf(generator, { format: 'avro', codec, blockSize: 1000, count });
const read = (file, ...flags) => arg(['read', 'file', ...flags], { cwd: folderWith({ file }) });

test.each(['null', 'deflate', 'snappy', 'zstandard'])('a %s file reads back, from a path or a pipe', async (codec) => {
  const file = await fileOf(codec, 20_000);
  const expected = String(await bytesOf(generator, { format: 'jsonl', count: 20_000 }));
  expect(read(file).stdout).toBe(expected);
  expect(arg(['read', '-'], { input: file }).stdout).toBe(expected);
  expect(JSON.parse(arg(['import', '-'], { input: file }).stdout)).toEqual(SCHEMA);
});

test.each(['csv', 'json', 'avro-json'])('it prints %s', async (format) => {
  expect(read(await fileOf('null'), '--format', format, '-c').stdout).toBe(
    String(await bytesOf(generator, { format, count: 3000 })),
  );
});

test.each(['null', 'snappy'])('a cut %s file gives its good records and names the byte', async (codec) => {
  const { status, stdout, stderr } = read((await fileOf(codec)).subarray(0, 10_000), '--format', 'json');
  const rows = JSON.parse(stdout);
  expect(rows.length).toBeGreaterThan(500);
  expect(rows).toEqual([...generator.records({ count: rows.length })]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('cut short at byte 10000') });
});

test('a damaged block is named by its byte', async () => {
  const file = await fileOf('snappy');
  const block = file.indexOf(file.subarray(-16), 5000) + 16;
  file[block + 40] ^= 1;
  expect(read(file)).toMatchObject({ status: 1, stderr: expect.stringContaining(`damaged at byte ${block}`) });
});

test('a codec that we lack is named, and the schema can still be had', async () => {
  const file = Buffer.from((await fileOf('null', 1)).toString('latin1').replace('\x08null', '\x0cbrotli'), 'latin1');
  expect(read(file)).toMatchObject({ status: 1, stderr: expect.stringContaining('"brotli"') });
  expect(arg(['import', '-'], { input: file }).status).toBe(0);
});

describe.skipIf(!CORPUS)("Apache Avro's files", () => {
  test.each(corpusFiles('apache/data', /^weather.*avro$/))('%s', (path) => {
    expect(jsonLines(arg(['read', path]).stdout)).toEqual(
      jsonLines(readFileSync(join(CORPUS, 'apache/data/weather.json'), 'utf8')),
    );
  });

  test('syncInMeta.avro', () => {
    const { status, stdout } = arg(['read', join(CORPUS, 'apache/data/syncInMeta.avro')]);
    expect([status, jsonLines(stdout).length]).toEqual([0, 6001]);
  });
});

test.each(['deflate', 'zstandard'])('a %s block of 20 MB reads back', async (codec) => {
  const large = await generatorFor({ type: 'string', 'arg.properties': { regex: 'a{1000000}' } });
  const file = await bytesOf(large, { format: 'avro', codec, blockSize: 2 ** 25, count: 20 });
  expect(read(file).bytes.length).toBe(20 * 1_000_003);
});

describe('--reader', () => {
  const READER = record(
    { name: 'text', type: ['bytes', 'null'], aliases: ['s'] },
    { name: 'added', type: 'string', default: 'x' },
    field('n', 'double'),
  );
  const through = async (reader, ...flags) =>
    arg(['read', 'file', '--reader', 'reader', ...flags], {
      cwd: folderWith({ file: await fileOf('deflate'), reader }),
    });

  test("every format gives the reader's records", async () => {
    const rows = jsonLines((await through(READER)).stdout);
    expect(rows.map(({ n, added, text }) => [n, added, text === null])).toEqual(
      [...generator.records({ count: 3000 })].map(({ n, s }) => [n, 'x', s === null]),
    );
    expect((await through(READER, '--format', 'csv')).stdout).toMatch(/^text,added,n\r?\n/);
    const { bytes } = await through(READER, '--format', 'avro');
    expect(jsonLines(arg(['read', '-'], { input: bytes }).stdout)).toEqual(rows);
  });

  test('it warns of values that will change', async () => {
    const { status, stderr } = await through(record(field('n', 'float')));
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^reader:1:\d+: warning: "n" was int and is now float/),
    ]);
  });

  test('the schema may be IDL', async () => {
    const { stdout } = await through('record Other { int a; } record Row { long n; }', '--type', 'Row');
    expect(jsonLines(stdout).at(-1)).toEqual({ n: 2999 });
  });

  test('the first record that does not fit is named, after those before it', async () => {
    const rows = [...generator.records({ count: 3000 })];
    const [kept, lost] = rows[0].s === null ? ['null', 'string'] : ['string', 'null'];
    const good = rows.findIndex(({ s }) => (s === null) !== (rows[0].s === null));
    const { status, stdout, stderr } = await through(record(field('s', kept)), '--format', 'json');
    expect([status, JSON.parse(stdout).length]).toEqual([1, good]);
    expect(stderr).toContain(
      `Record ${good + 1} does not fit the reader's schema: Row.s is written as ${lost}, and cannot be read as ${kept}.`,
    );
  });

  test('a fault in the schema, and a flag that needs one, stop the run', async () => {
    expect(await through(record(field('n', 'lnog')))).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^reader:1:\d+: error: Unknown type/),
    });
    expect(read(await fileOf('null'), '--type', 'Row').stderr).toContain('--type is for the schema of --reader');
  });
});
