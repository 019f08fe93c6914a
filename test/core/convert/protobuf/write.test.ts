import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { shortName } from '../../../../src/core/avro/schema/names.ts';
import { Problems } from '../../../../src/core/base/text/diagnostics.ts';
import { exportSchema } from '../../../../src/core/convert/export.ts';
import { loadSchema } from '../../../../src/core/project/load-schema.ts';
import { keyOf } from '../../../../src/core/values/random/hash.ts';
import { Random } from '../../../../src/core/values/random/random.ts';
import {
  array,
  bytesOf,
  decimal,
  field,
  generatorFor,
  logical,
  map,
  NOW,
  problems,
  record,
} from '../../../support/generate.ts';
import { CORPUS, corpusFiles } from '../../../support/machine.ts';
import { portableSchema } from '../../../support/portable-schemas.ts';
import { importProto, PROTOC, PROTOS, protocReads, undelimited } from '../../../support/protobuf.ts';

const projectOf = (schema) => ({
  schema: typeof schema === 'string' ? schema : JSON.stringify(schema),
  seed: 's',
  now: NOW,
});
const exported = (schema) => exportSchema(projectOf(schema), 'protobuf');
const typeOf = (schema) => loadSchema(projectOf(schema), new Problems()).type;
const named = (name, ...fields) => ({ ...record(...fields), name });
const symbols = (name, ...symbols) => ({ type: 'enum', name, symbols });

/** All but namespaces, and where in its union a null stands. */
function shapeOf(type, seen = new Set()) {
  const inner = (child) => shapeOf(child, seen);
  if (type.kind === 'union') {
    const branches = type.branches.toSorted((a, b) => (b.kind === 'null') - (a.kind === 'null')).map(inner);
    return branches.length === 1 ? branches[0] : branches;
  }
  if (type.kind === 'array' || type.kind === 'map') return { [type.kind]: inner(type.items ?? type.values) };
  const name = type.name && shortName(type.name).replace(/_\d+$/, '');
  if (type.kind !== 'record')
    return [type.kind, name, type.symbols, type.size, type.json.members?.has('logicalType') && type.logical?.name]
      .filter(Boolean)
      .join();
  if (seen.has(type.name)) return name;
  seen.add(type.name);
  return { name, fields: type.fields.map((field) => [field.name, inner(field.type)]) };
}

/** protoc compiles the file, and reads with it what the format writes. */
async function expectReadable(schema, text, count = 20) {
  const [, prefix] = /^package (.*);/m.exec(text) ?? [];
  const [, top] = /^message (\w+) \{ \/\/ avro: wrapper/m.exec(text) ?? /^message (\w+)/m.exec(text);
  const messages = undelimited(await bytesOf(await generatorFor(schema), { format: 'protobuf', count }));
  const { lines, ours, rewritten } = protocReads(messages, prefix ? `${prefix}.${top}` : top, 'out.proto', {
    'out.proto': text,
  });
  expect(rewritten.length).toBe(ours.length);
  return lines;
}

test('a record is a message', async () => {
  const fields = [
    { ...field('id', 'long'), doc: 'From 1.' },
    field('note', ['null', 'string']),
    field('placed', logical('int', 'date')),
    field('amount', ['int', 'string']),
    field('grid', array(array('double'), {})),
  ];
  expect((await exported({ ...named('shop.Order', ...fields), doc: 'One\nsale.' })).text).toBe(`syntax = "proto3";

package shop;

// One
// sale.
message Order {
  // From 1.
  int64 id = 1;
  optional string note = 2;
  int32 placed = 3; // avro: {"type":"int","logicalType":"date"}
  oneof amount { // avro: required union
    int32 amount_int = 4;
    string amount_string = 5;
  }
  repeated GridList grid = 6;

  message GridList { // avro: wrapper
    repeated double value = 1;
  }
}
`);
});

test('each kind of loss is told once, at its place', async () => {
  const schema = JSON.stringify(
    record(
      { ...field('a', 'int', { options: [1] }), default: 5, aliases: ['old'] },
      { ...field('b', 'int', { options: [2] }), default: 0 },
      field('c', decimal(5, 2)),
      field('né', named('other.N')),
    ),
  );
  const { warnings } = await exported(schema);
  expect(warnings.map(({ start, end }) => schema.slice(start, end))).toEqual([
    '{"options":[1]}',
    '5',
    '["old"]',
    JSON.stringify(decimal(5, 2)),
    '"né"',
    '"other.N"',
  ]);
});

describe.skipIf(!PROTOC)('protoc', () => {
  test.each([
    ['a scalar', '"string"'],
    ['a union', ['null', named('A'), named('B', field('a', 'A')), array('int')]],
    [
      'collections in collections',
      record(
        field('a', ['null', map(array(['null', 'long', map('null')]))]),
        field('value', array(['null', array('int')])),
      ),
    ],
    [
      'logical types',
      record(
        field('a', logical('long', 'timestamp-nanos')),
        field('b', ['null', decimal(9, 2)]),
        field('c', array({ type: 'fixed', name: 'F', size: 3 })),
        field('d', 'F'),
        field('e', logical('string', 'uuid')),
      ),
    ],
    [
      'enums with a symbol in common',
      record(field('a', symbols('A', 'ON', 'OFF')), field('b', symbols('B', 'OFF', 'Row'))),
    ],
    [
      'types named like keywords',
      named(
        'a.google.message',
        field('optional', named('optional')),
        field('map', named('int32', field('t', logical('long', 'timestamp-millis')))),
        field('google', ['null', 'message']),
      ),
    ],
  ])('reads %s, and the shape comes back', async (_, schema) => {
    const { text } = await exported(schema);
    await expectReadable(schema, text);
    const back = await importProto(text);
    expect(back.problems).toEqual([]);
    expect(shapeOf(typeOf(JSON.stringify(back.schema)))).toEqual(shapeOf(typeOf(schema)));
  });

  test('takes the names that are mended, and no doc as a declaration', async () => {
    const doc = 'a */ }\rint32 x = 9;\u2028\0 avro: wrapper\n"\\';
    const fields = [
      { ...field('a_b', symbols('Kind', 'a', 'A', 'KIND_A', 'option', 'Kind')), doc },
      field('aB', map('int')),
      field('ABEntry', named('x.Row')),
      field('名前', named('y.Row')),
      field('名字', 'int'),
    ];
    const schema = { ...named('my-app.Row', ...fields), doc };
    const { text } = await exported(schema);
    await expectReadable(schema, text);
    expect((await importProto(text)).schema.fields.map(({ name }) => name)).toEqual([
      'a_b',
      'aB',
      'ABEntry_2',
      '__',
      '___2',
    ]);
  });

  test('reads a decimal as its digits', async () => {
    const schema = record(field('price', decimal(5, 2), { options: ['-1.50'] }));
    expect(await expectReadable(schema, (await exported(schema)).text, 1)).toEqual(['price: "-1.50"']);
  });

  test.each(['search.proto', 'shop/v1/order.proto'])('reads %s with the file that its schema gives', async (path) => {
    const files = { 'address.proto': readFileSync(`${PROTOS}/common/address.proto`, 'utf8') };
    const { schema } = await importProto(readFileSync(`${PROTOS}/${path}`, 'utf8'), { files });
    const { text } = await exported(schema);
    await expectReadable(schema, text);
    expect(shapeOf(typeOf((await importProto(text)).schema))).toEqual(shapeOf(typeOf(schema)));
  });

  test('reads random schemas', async () => {
    const random = Random.at(keyOf(`portable ${process.env.PROPERTY_SEED ?? 1}`));
    const schemas = Array.from({ length: 40 }, () => portableSchema(random));
    let read = 0;
    for (const schema of schemas) {
      if ((await problems(schema)).some(({ severity }) => severity === 'error')) continue;
      const { text } = await exported(schema);
      await expectReadable(schema, text, 3);
      expect((await importProto(text)).problems.filter(({ code }) => code !== 'portability')).toEqual([]);
      read++;
    }
    expect(read).toBeGreaterThan(schemas.length / 2);
  });

  test.skipIf(!CORPUS)("reads Datagen's and Apache's schemas", async () => {
    for (const path of [...corpusFiles('datagen'), ...corpusFiles('apache/schemas')]) {
      const schema = readFileSync(path, 'utf8');
      await expectReadable(schema, (await exported(schema)).text, 3);
    }
  });
});

test.skipIf(!CORPUS)('the shapes of the corpus come back', async () => {
  const schemas = [...corpusFiles('datagen'), ...corpusFiles('apache/schemas'), ...corpusFiles('radar', /\.avsc$/)]
    .map((path) => readFileSync(path, 'utf8'))
    .filter((schema) => loadSchema(projectOf(schema), new Problems()).missing.length === 0);
  expect(schemas.length).toBeGreaterThan(200);
  for (const schema of schemas) {
    const back = await importProto((await exported(schema)).text);
    expect(back.problems).toEqual([]);
    expect(shapeOf(typeOf(back.schema))).toEqual(shapeOf(typeOf(schema)));
  }
});
