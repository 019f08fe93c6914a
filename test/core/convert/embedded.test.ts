import { describe, expect, test } from 'vitest';
import { importSchema } from '../../../src/core/convert/import.ts';
import { field, NOW, record } from '../../support/generate.ts';

async function imported(content, settings = {}) {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  const { schema, diagnostics } = await importSchema(
    { name: 'in', text },
    { seed: 's', now: NOW, readFile: () => undefined, ...settings },
  );
  return {
    schema: schema && JSON.parse(schema),
    problems: diagnostics.map((found) => ({ ...found, at: text.slice(found.start, found.end) })),
  };
}

const ROW = record(field('a', 'int'));
const TEXT = JSON.stringify(ROW);
const reply = (subject, version, schema, more) => ({ subject, version, schema: JSON.stringify(schema), ...more });
const money = (...symbols) => ({ type: 'enum', name: 'Money', symbols });
const order = reply('order', 1, record(field('m', 'Money')), {
  references: [{ name: 'Money', subject: 'money', version: 1 }],
});

test.each([
  { id: 1, schema: ROW },
  { SchemaDefinition: TEXT, DataFormat: 'AVRO' },
  { name: 'projects/p/schemas/s', type: 'AVRO', definition: TEXT },
  [reply('key', 1, 'string'), reply('row', 2, ROW), reply('row', 1, record())],
  { name: 'datagen', config: { 'schema.string': TEXT } },
  { 'schema.string': ROW },
  `name=datagen\r\nschema.string = ${TEXT.replace(',', ', \\\r\n    ')}\r\ntasks.max=1`,
])('the schema inside %j', async (wrapper) => expect(await imported(wrapper)).toEqual({ schema: ROW, problems: [] }));

describe('a reference', () => {
  test('takes the version that it names, from a list or from replies one after another', async () => {
    const replies = [reply('money', 1, money('OLD')), reply('money', 2, money('NEW')), order];
    for (const content of [replies, replies.map((each) => JSON.stringify(each)).join('')])
      expect((await imported(content)).schema).toEqual(record(field('m', money('OLD'))));
  });

  test('is found among the other files', async () => {
    const files = { money: JSON.stringify(reply('money', 1, money('A'))) };
    expect((await imported(order, { files })).schema).toEqual(record(field('m', money('A'))));
  });

  test('says which reply to supply', async () =>
    expect((await imported(order)).problems.at(-1).message).toContain('version 1 of the subject "money"'));
});

describe('a reply in Protobuf', () => {
  const inProtobuf = (subject, schema, ...references) => ({
    subject,
    version: 1,
    schemaType: 'PROTOBUF',
    schema,
    references,
  });
  const top = inProtobuf('top', 'import "a/b.proto";\nmessage M { B b = 3; }', {
    name: 'a/b.proto',
    subject: 'b',
    version: 1,
  });

  test('finds its imports among the other replies', async () =>
    expect(await imported([inProtobuf('b', 'message B {}'), top])).toMatchObject({
      schema: { name: 'M', fields: [{ 'protobuf.number': 3, type: ['null', { name: 'B' }] }] },
      problems: [],
    }));

  test.each([
    ['// "é"\nmessage B { strng s = 1; }', 'strng'],
    ['message B {\n\tint32 s = x; }', 'x'],
  ])('has its faults at their place in the reply: %j', async (text, at) =>
    expect((await imported([top, inProtobuf('b', text)])).problems).toMatchObject([{ file: 'in', at }]),
  );
});

test('a reply in JSON Schema finds what it refers to among the other replies', async () => {
  const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
  const references = [{ name: 'https://shop.example/paid.json', subject: 'paid', version: 1 }];
  const replies = [
    reply('paid', 1, { type: 'boolean' }, { schemaType: 'JSON' }),
    reply('sale', 1, object({ paid: { $ref: references[0].name } }), { schemaType: 'JSON', references }),
  ];
  expect(await imported(replies)).toMatchObject({
    schema: { fields: [{ name: 'paid', type: 'boolean' }] },
    problems: [],
  });
});

test("a list's schemas in other formats are left out, with a warning", async () =>
  expect(
    await imported([reply('a', 1, ROW), { subject: 'b', schemaType: 'PROTOBUF', schema: 'message M {}' }]),
  ).toMatchObject({
    schema: ROW,
    problems: [{ severity: 'warning', at: '"PROTOBUF"' }],
  }));

test.each([
  [{ schema: JSON.stringify({ doc: 'é\n"', ...record(field('a', 'strng')) }, null, 2) }, String.raw`\"strng\"`],
  [String.raw`{"schema": "{\u0022type\": \"int\" oops}"}`, 'oops'],
  ['schema.string={"type": \\\n  "strng"}', '"strng"'],
  [{ 'connector.class': 'DatagenConnector', 'schema.string': '', quickstart: 'users' }, '"users"'],
  [{ 'schema.filename': '/etc/kafka/row.avro' }, '"/etc/kafka/row.avro"'],
])('a fault is shown where it is written: %j', async (wrapper, at) =>
  expect((await imported(wrapper)).problems).toMatchObject([{ severity: 'error', file: 'in', at }]),
);
