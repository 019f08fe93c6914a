import { describe, expect, test } from 'vitest';
import { ArgError, checkCompatibility, importSchema, readContainer } from '../../src/core/index.ts';
import { bytesOf, field, generatorFor, logical, record } from '../support/generate.ts';
import { arg, folderWith } from '../support/machine.ts';

const SCHEMA = record(field('id', 'long'), field('day', logical('int', 'date')), field('raw', 'bytes'));
const generator = await generatorFor(SCHEMA);
const RECORDS = [...generator.records({ count: 500 })];
const fileOf = (codec) => bytesOf(generator, { format: 'avro', codec, blockSize: 500, count: 500 });

async function recordsOf(file, options, into = []) {
  for await (const value of (await readContainer(file, options)).records()) into.push(value);
  return into;
}

describe('importSchema', () => {
  test.each([
    ['t.sql', 'CREATE TABLE person (id INT PRIMARY KEY, email TEXT NOT NULL);'],
    ['t.csv', 'id,email\n1,a@example.com\n2,b@example.com\n'],
  ])('gives what the command gives for %s', async (schemaName, text) => {
    const now = '2026-01-01T00:00:00Z';
    const { stdout } = arg(['import', schemaName, '--suggest', '--now', now], {
      cwd: folderWith({ [schemaName]: text }),
    });
    expect(stdout).toContain('arg.properties');
    expect((await importSchema(Buffer.from(text), { schemaName, suggest: true, now })).schema).toBe(stdout);
  });

  test('takes a container file, and finds what IDL imports among the files', async () => {
    expect(JSON.parse((await importSchema(await fileOf('null'))).schema)).toEqual(SCHEMA);
    const files = { 'e.avdl': 'enum E { A }' };
    const { schema } = await importSchema('schema R; import idl "e.avdl"; record R { E e; }', { files });
    expect(JSON.parse(schema).fields[0].type.symbols).toEqual(['A']);
  });

  test('a fault in the text is a diagnostic, and a bad option throws', async () => {
    const { schema, diagnostics } = await importSchema('record R {\n  Nope n;\n}');
    expect([schema, diagnostics]).toMatchObject([undefined, [{ severity: 'error', line: 2 }]]);
    await expect(importSchema('{}', { from: 'cobol' })).rejects.toThrow(ArgError);
  });
});

describe('readContainer', () => {
  test.each(['null', 'deflate'])('reads %s from bytes or a Blob', async (codec) => {
    const file = await fileOf(codec);
    expect(JSON.parse((await readContainer(file)).schema)).toEqual(SCHEMA);
    expect(await recordsOf(file)).toEqual(RECORDS);
    expect(await recordsOf(new Blob([file]))).toEqual(RECORDS);
  });

  test("reads through a reader's schema", async () => {
    const reader = 'record Row { string tag = "x"; date @aliases(["day"]) since; }';
    expect(await recordsOf(await fileOf('null'), { reader })).toEqual(
      RECORDS.map(({ day }) => ({ tag: 'x', since: day })),
    );
  });

  test('gives the good records of a cut file before it throws', async () => {
    const good = [];
    await expect(recordsOf((await fileOf('null')).subarray(0, 3000), {}, good)).rejects.toThrow(
      /cut short at byte 3000/,
    );
    expect(good.length).toBeGreaterThan(50);
    expect(good).toEqual(RECORDS.slice(0, good.length));
  });

  test('refuses what is no container file, and a reader that is no schema', async () => {
    await expect(readContainer(Buffer.from('{"a": 1}'))).rejects.toThrow(/does not start as an Avro container/);
    await expect(readContainer('data.avro')).rejects.toThrow(/Uint8Array or a Blob/);
    await expect(readContainer(await fileOf('null'), { reader: record(field('id', 'lnog')) })).rejects.toMatchObject({
      diagnostics: [{ file: 'reader', code: 'unknown-type' }],
    });
  });
});

describe('checkCompatibility', () => {
  const versions = [record(), record({ name: 'n', type: 'int', default: 0 }), 'record Row { int n; }'];

  test('goes back as far as the level says', async () => {
    expect(await checkCompatibility(versions)).toEqual({ isCompatible: true, findings: [], diagnostics: [] });
    expect(await checkCompatibility(versions, { level: 'FULL_TRANSITIVE', names: ['first'] })).toMatchObject({
      isCompatible: false,
      findings: [{ file: 'version 3', direction: 'backward', path: 'n', versions: ['first'], example: {} }],
    });
  });

  test('gives no verdict on a schema with an error', async () => {
    expect(await checkCompatibility([record(), record(field('n', 'itn'))])).toEqual({
      findings: [],
      diagnostics: [expect.objectContaining({ file: 'version 2', code: 'unknown-type' })],
    });
    await expect(checkCompatibility([record()])).rejects.toThrow(/two or more/);
  });
});
