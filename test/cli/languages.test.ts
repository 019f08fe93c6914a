import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytesOf, field, generatorFor, record, typed } from '../support/generate.ts';
import { arg, folderWith } from '../support/machine.ts';

const ITEM = { type: 'record', name: 'Item', fields: [field('n', 'int')] };
const SOURCES = {
  idl: 'protocol P { record Item { int n; } error Oops { string why; } }',
  protocol: { protocol: 'P', types: [ITEM] },
  registry: { subject: 'item', version: 1, schema: JSON.stringify(ITEM) },
  connector: { config: { 'schema.string': JSON.stringify(ITEM) } },
  sql: 'CREATE TABLE Item (n int NOT NULL);',
  container: await bytesOf(await generatorFor(ITEM), { format: 'avro', count: 3 }),
};
const RUN = ['--seed', 1, '-c', '-i', 3];

describe('what arg import takes', () => {
  const plain = (schema) => ({ status: 0, stderr: '', stdout: arg(['-s', JSON.stringify(schema), ...RUN]).stdout });
  const order = record(field('item', 'Item'));
  const [alone, inside] = [plain(ITEM), plain(record(field('item', ITEM)))];

  test.each(Object.keys(SOURCES))('%s goes under -f and --include', (kind) => {
    const cwd = folderWith({ 'lib/item': SOURCES[kind], order });
    expect(arg(['-f', 'lib/item', ...RUN], { cwd })).toMatchObject(alone);
    expect(arg(['-f', 'order', '--include', 'lib/item', ...RUN], { cwd })).toMatchObject(inside);
  });

  test('goes under -s and on standard input, and to the other commands', () => {
    expect(arg(['-s', SOURCES.sql, ...RUN])).toMatchObject(alone);
    expect(arg(RUN, { input: SOURCES.container })).toMatchObject(alone);
    const cwd = folderWith({ ...SOURCES, item: ITEM, 'in/d/v1/d_1.avdl': SOURCES.idl });
    expect(arg(['check', ...Object.keys(SOURCES)], { cwd })).toMatchObject({ status: 0, stderr: '' });
    expect(arg(['fingerprint', 'idl'], { cwd }).stdout).toBe(arg(['fingerprint', 'item'], { cwd }).stdout);
    arg('dataset --dataset-id d --dataset-version 1 --records 2 --datasets-in in --out out'.split(' '), { cwd });
    expect(readdirSync(join(cwd, 'out/d/1'))).toHaveLength(2);
  });
});

test('threads give the same records from IDL, its imports and its neighbours', () => {
  const cwd = folderWith({
    'a.avdl': 'schema A; import idl "sub/b.avdl"; record A { B b; Item item; }',
    'sub/b.avdl': 'import idl "../a.avdl"; record B { string @arg.properties({"length": 200}) s; }',
    'item.json': SOURCES.registry,
  });
  const [one, two] = [1, 2].map((n) =>
    arg(['-f', 'a.avdl', '-b', '--seed', 1, '-i', 100_000, '--threads', n], { cwd }),
  );
  expect([one.status, two.status, one.bytes.equals(two.bytes)]).toEqual([0, 0, true]);
});

test('an extension follows the shape of the imported schema', () => {
  const extension = {
    fields: [field('item', { type: 'record', fields: [field('n', typed('int', { options: [7] }))] })],
  };
  const cwd = folderWith({
    idl: 'namespace n; record Order { Item item; Item again; } record Item { int n; }',
    extension,
  });
  expect(arg(['-f', 'idl', '--extension', 'extension', '-c'], { cwd })).toMatchObject({
    stdout: '{"item":{"n":7},"again":{"n":7}}\n',
    stderr: '',
  });
});

test("an annotation's fault is shown in the IDL", () => {
  const cwd = folderWith({ 'a.avdl': 'record R {\n  boolean @arg.properties({"odds": 7}) b;\n}' });
  expect(arg(['-f', 'a.avdl'], { cwd }).stderr).toMatch(/^a.avdl:2:36: error: .*\n {4}boolean @arg.*\n {37}\^\n$/);
});

describe('text that could be two things', () => {
  const run = (input, ...args) => arg([...RUN, ...args], { input });

  test('is a schema if it is a valid one, unless --from says otherwise', () => {
    const text = '{"type": "null", "owner": "Ann"}';
    expect(run(text)).toMatchObject({ stdout: 'null\nnull\nnull\n', stderr: '' });
    expect(run(text, '--from', 'samples').stdout).toMatch(/^\{"type":".*"owner":/);
    expect(arg(['import', '-', '--from', 'schema'], { input: text }).stdout).toBe(`${text}\n`);
  });

  test('is never taken for samples in silence', () => {
    expect(run('{"age": 3}')).toMatchObject({ status: 0, stderr: expect.stringContaining('is taken for JSON data') });
    expect(run('{"name": "Ann"}')).toMatchObject({ status: 1, stderr: expect.stringContaining('--from samples') });
  });

  test('--from lists its kinds', () =>
    expect(run('"int"', '--from', 'xml').stderr).toMatch(/--from must be "idl", .* not "xml"/));
});

test('an included data file stays a data file', () => {
  const schema = record(
    field('item', ITEM, { options: { file: 'items.avro', encoding: 'binary' } }),
    field('b', 'Extra'),
  );
  const cwd = folderWith({ schema, 'data/items.avro': SOURCES.container, 'data/extra.json': { Extra: 1 } });
  const { stderr } = arg(['-f', 'schema', '--include', 'data/items.avro', '--include', 'data/extra.json'], { cwd });
  expect(stderr.match(/error: .*/g)).toEqual(['error: Unknown type "Extra".']);
});

test('a kind of file that is not read is named, as the schema or as the source of a type', () => {
  const cwd = folderWith({
    gz: gzipSync('"int"'),
    json: { asyncapi: '3.0.0', info: {} },
    thrift: 'struct Item { 1: i32 n }',
  });
  expect(arg(['check', 'gz', 'json'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/gzip.*json:1:1: error: This is an AsyncAPI description/s),
  });
  expect(arg(['-s', '"Item"', '--include', 'thrift'], { cwd }).stderr).toContain(
    'thrift:1:1: error: This is a Thrift file',
  );
});

test('--not-informed false with a rate stays off, and says that another tool differs', () => {
  const { stdout, stderr } = arg([
    '-s',
    JSON.stringify(ITEM),
    '-c',
    '--not-informed',
    'false',
    '--not-informed-column-rate',
    1,
  ]);
  expect(stdout).toMatch(/^\{"n":-?\d+\}\n$/);
  expect(stderr).toMatch(/^arg: warning: .*Telefónica's Arg turns it on.*--not-informed true/);
});
