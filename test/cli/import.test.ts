import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { enumeration, field, problems, readBack, record, values } from '../support/generate.ts';
import { arg, CORPUS, corpusFiles, folderWith } from '../support/machine.ts';
import { sortedSet } from '../support/statistics.ts';

const fixture = (name) => `test/fixtures/import/${name}`;
const bare = (key, value) =>
  key === 'arg.properties' ? undefined : value?.type && Object.keys(value).length === 1 ? value.type : value;

async function imported(args, options) {
  const { status, stdout, stderr } = arg(['import', ...args], options);
  expect(status, stderr).toBe(0);
  expect(await problems(stdout)).toEqual([]);
  const schema = JSON.parse(stdout, bare);
  const types = Object.fromEntries(schema.fields?.map(({ name, type }) => [name, type]) ?? []);
  return { text: stdout, stderr, schema, types };
}

test('IDL in the schema syntax, with an import', async () => {
  const { text, schema, types } = await imported([fixture('ticket.avdl')]);
  expect(schema).toMatchObject({ name: 'Ticket', namespace: 'desk', doc: 'One request for help.' });
  expect(types).toMatchObject({
    subject: ['null', 'string'],
    cost: { precision: 9, scale: 2 },
    closed: { logicalType: 'timestamp-millis' },
    priority: { symbols: ['LOW', 'HIGH'] },
  });
  expect(await values(text, 1)).toMatchObject([{ id: 9007199254740993n, subject: 'printer' }]);
});

describe.skipIf(!CORPUS)("Apache Avro's IDL files", () => {
  /** Each named type by its full name, with those inside it as references. */
  function flattened(node, namespace = '', found = {}) {
    const visit = (type, space) => {
      if (Array.isArray(type)) return type.map((branch) => visit(branch, space));
      if (typeof type === 'string') return /^[A-Z]/.test(type) ? `${space}.${type}` : type;
      const { name, namespace: own = space, fields, items, values, ...rest } = type;
      if (!name) return { ...rest, items: items && visit(items, space), values: values && visit(values, space) };
      found[`${own}.${name}`] = {
        ...rest,
        fields: fields?.map((entry) => ({ ...entry, type: visit(entry.type, own) })),
      };
      return `${own}.${name}`;
    };
    visit(node, namespace);
    return found;
  }

  test.each(corpusFiles('apache/idl/input', /avdl$/).map((path) => [basename(path), path]))(
    '%s gives its expected types, and generates',
    async (name, path) => {
      const output = join(CORPUS, 'apache/idl/output', name.replace('_schema.avdl', '.avsc').replace('.avdl', '.avpr'));
      const expected = JSON.parse(readFileSync(output, 'utf8'));
      const data = expected.types?.filter(({ type }) => type !== 'error') ?? expected;
      for (const input of [path, output]) {
        const { text } = await imported([input]);
        expect(flattened(JSON.parse(text))).toEqual(flattened(data, expected.namespace));
        expect(await values(text, 5)).toHaveLength(5);
      }
    },
  );
});

describe('JSON samples', () => {
  test('give names, optional fields and the right kinds of number', async () => {
    const { schema, types, stderr } = await imported([fixture('events.jsonl')]);
    expect(schema.name).toBe('Event');
    expect(types).toEqual({
      id: { type: 'string', logicalType: 'uuid' },
      type: 'string',
      user_name: 'string',
      count: 'int',
      bytes: 'long',
      ratio: 'double',
      day: { type: 'int', logicalType: 'date' },
      at: { type: 'long', logicalType: 'timestamp-millis' },
      items: { type: 'array', items: { type: 'record', name: 'Item', fields: [field('price', 'double')] } },
      note: ['null', 'string'],
    });
    expect(stderr).toMatch(/events.jsonl:1:\d+: warning: "user-name" is not an Avro name/);
  });

  test('with --suggest, give values like those seen', async () => {
    const rows = await values((await imported([fixture('events.jsonl'), '--suggest'])).text, 500);
    const seen = (key) => sortedSet(rows.map((row) => row[key]));
    expect([seen('type'), seen('count'), seen('day').length]).toEqual([['buy', 'view'], [3, 4, 5, 6, 7, 8, 9], 4]);
    expect(rows.filter(({ note }) => note === null).length / 500).toBeCloseTo(0.75, 1);
  });

  test.each([
    ['{"type": "error", "message": "x"}', { type: 'string', message: 'string' }],
    ['[{"a b": 1, "a_b": "x"}, {"a b": "x", "a_b": "y"}]', { a_b_2: ['int', 'string'], a_b: 'string' }],
    [
      '{"by_id": {"17": true, "18": false}, "when": "03/04/2024"}',
      { by_id: { type: 'map', values: 'boolean' }, when: 'string' },
    ],
  ])('%s', async (input, expected) => expect((await imported(['-'], { input })).types).toEqual(expected));
});

describe('CREATE TABLE', () => {
  test('from PostgreSQL', async () => {
    const { text, types } = await imported([fixture('shop.postgres.sql'), '--type', 'customers']);
    expect(types).toMatchObject({
      id: 'long',
      first_name: ['null', 'string'],
      key: 'string',
      mood: { type: 'enum', symbols: ['calm', 'busy'] },
      balance: { logicalType: 'decimal', precision: 8, scale: 2 },
      tags: ['null', { type: 'array', items: 'string' }],
      born: ['null', { logicalType: 'date' }],
      created_at: { logicalType: 'timestamp-millis' },
      seen: ['null', { logicalType: 'local-timestamp-micros' }],
    });
    const rows = await values(text, 300);
    expect(rows.map(({ id }) => id)).toEqual(rows.map((_, i) => i + 1));
    expect(Math.max(...rows.map((row) => row.first_name?.length ?? 0))).toBe(12);
    expect(sortedSet(rows.map(({ plan }) => plan))).toEqual(['free', "it's paid"]);
  });

  test('several tables are a union until one is picked', async () => {
    const { schema, stderr, text } = await imported([fixture('shop.postgres.sql')]);
    expect([schema.length, stderr]).toEqual([2, expect.stringContaining('Pick one with --type')]);
    expect(JSON.parse(text)[1].fields[0].type['arg.properties'].unique).toBe(true);
  });

  test('from MySQL', async () => {
    const { text, types, schema } = await imported([fixture('orders.mysql.sql')]);
    expect(types).toMatchObject({
      id: 'long',
      paid: 'boolean',
      size: { symbols: ['S', 'M', 'L'] },
      speed: 'string',
      changed: ['null', { logicalType: 'timestamp-micros' }],
    });
    expect(schema.fields[1].doc).toBe("Printed on the buyer's label");
    const rows = await readBack(text, 3000);
    expect(new Set(rows.map(({ code }) => code)).size).toBe(3000);
    expect(rows.filter(({ level, code }) => level < 0 || level > 255 || code.length > 3)).toEqual([]);
  });

  test('narrow columns get suggestions that fit, and what is not carried over is said', async () => {
    const input =
      'CREATE TABLE t (country char(2) NOT NULL, zip char(4) NOT NULL, age smallint NOT NULL REFERENCES u, old int); ALTER TABLE t DROP COLUMN old;';
    const { text, stderr } = await imported(['-', '--suggest'], { input });
    for (const row of await values(text)) expect(Object.values(row).join()).toMatch(/^[A-Z]{2},\w{4},\d\d$/);
    expect(stderr).toContain('foreign key is not carried over');
  });

  test('with --suggest, values are realistic and still fit', async () => {
    for (const row of await values(
      (await imported([fixture('shop.postgres.sql'), '--type', 'customers', '--suggest'])).text,
    )) {
      expect(`${row.email} ${row.country_code}`).toMatch(/^(?=\S{1,40} )\S+@example\.\w+ [A-Z]{2}$/);
    }
  });
});

test('a Schema Registry reply is unwrapped', async () => {
  const schema = record(field('a', 'int'));
  expect(
    (await imported(['-'], { input: JSON.stringify({ subject: 's', id: 4, schema: JSON.stringify(schema) }) })).schema,
  ).toEqual(schema);
});

test('named types resolve across files in any order, into a schema that stands alone', async () => {
  const cwd = folderWith({
    a: record(field('b', 'x.B')),
    b: { type: 'record', name: 'x.B', fields: [field('c', 'Symbol')] },
    c: { ...enumeration('ONLY'), namespace: 'x' },
  });
  for (const includes of [
    ['--include', 'b', '--include', 'c'],
    ['--include', 'c', '--include', 'b'],
  ]) {
    expect(await values((await imported(['a', ...includes], { cwd })).text, 1)).toEqual([{ b: { c: 'ONLY' } }]);
    expect(arg(['-f', 'a', '--type', 'B', '-c', ...includes], { cwd }).stdout).toBe('{"c":"ONLY"}\n');
  }
  expect(arg(['-f', 'c', '--type', 'Nope'], { cwd }).stderr).toContain('The named types are "x.Symbol"');
});

test.each([
  ['protocol P {\n  record R { int a }\n}', /:2:20: error: Expected ";"/],
  ['record R {\n  strng a;\n}', /:2:3: error: Unknown type "strng"/],
  ['import idl "gone.avdl";', /:1:12: error: The imported file "gone.avdl" was not found/],
  ['CREATE TABLE t (\n  a int\n  b text\n);', /:3:3: error: A comma is missing/],
  ['CREATE TABLE t (\n  a int,\n  b', /:3:3: error: Expected the type of "b"/],
  ['{"a": 1}\n{"a": }', /:2:7: error: Expected a value/],
  ['{"schemaType": "THRIFT", "schema": "struct"}', /:1:16: error: This is a THRIFT schema/],
  ['hello', /:1:1: error: Expected .*an Avro schema/],
])('%j gets its line and cause', (input, message) => {
  expect(arg(['import', '-'], { input })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
