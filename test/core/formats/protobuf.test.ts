import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { array, bytesOf, field, generatorFor, map, record, textOf, typed } from '../../support/generate.ts';
import { arg, folderWith, jsonLines } from '../../support/machine.ts';
import { importProto, PROTOC, PROTOS, proto3, protocReads, undelimited } from '../../support/protobuf.ts';

const messagesOf = async (schema, count) =>
  undelimited(await bytesOf(await generatorFor(schema), { format: 'protobuf', count }));

const RANGES = {
  int32: [-(2n ** 31n), 2n ** 31n],
  sint32: [-(2n ** 31n), 2n ** 31n],
  sfixed32: [-(2n ** 31n), 2n ** 31n],
  uint32: [0n, 2n ** 32n],
  fixed32: [0n, 2n ** 32n],
  int64: [-(2n ** 63n), 2n ** 63n],
  sint64: [-(2n ** 63n), 2n ** 63n],
  sfixed64: [-(2n ** 63n), 2n ** 63n],
  uint64: [0n, 2n ** 64n],
  fixed64: [0n, 2n ** 64n],
};

describe.skipIf(!PROTOC)('protoc reads with the original file', () => {
  test.each(Object.entries(RANGES))('%s, over its whole range', async (scalar, [min, max]) => {
    const text = proto3(`message M { ${scalar} n = 1; }`);
    const { schema } = await importProto(text);
    const { lines, ours, rewritten } = protocReads(await messagesOf(schema, 200), 'M', 'm.proto', { 'm.proto': text });
    const read = lines.map((line) => BigInt(line.slice(3)));
    expect(read).toEqual((await textOf(schema, { format: 'jsonl', count: 200 })).match(/-?\d+/g).map(BigInt));
    expect(new Set(read.map((value) => Number(((value - min) * 4n) / (max - min))))).toEqual(new Set([0, 1, 2, 3]));
    expect(rewritten).toEqual(ours);
  });

  const DATES = {
    'google/type/date.proto': proto3(
      'package google.type; message Date { int32 year = 1; int32 month = 2; int32 day = 3; }',
    ),
    'google/type/timeofday.proto': proto3(
      'package google.type; message TimeOfDay { int32 hours = 1; int32 minutes = 2; int32 seconds = 3; int32 nanos = 4; }',
    ),
  };
  const IMPORTS = [...Object.keys(DATES), 'google/protobuf/timestamp.proto', 'google/protobuf/wrappers.proto'];

  test.each([
    ['int32 v = 1;', 0, ''],
    ['optional int32 v = 1;', 0, 'v: 0'],
    ['sint64 v = 1;', '-9223372036854775808', 'v: -9223372036854775808'],
    ['fixed64 v = 1;', '18446744073709551615', 'v: 18446744073709551615'],
    ['float v = 1;', 1.5, 'v: 1.5'],
    ['double v = 1;', -0.25, 'v: -0.25'],
    ['bool v = 1;', true, 'v: true'],
    ['string v = 1;', 'é', 'v: "\\303\\251"'],
    ['string v = 1;', 'x'.repeat(20_000), `v: "${'x'.repeat(20_000)}"`],
    ['repeated int32 v = 1;', [0, -1], 'v: 0 v: -1'],
    ['repeated int32 v = 1;', [], ''],
    ['map<sint64, string> v = 1;', { '-5': '' }, 'v { key: -5 value: "" }'],
    ['E v = 1; enum E { A = 0; B = -7; }', 'B', 'v: B'],
    ['oneof v { int32 a = 1; int32 b = 2; }', { b: 0 }, 'b: 0'],
    ['google.protobuf.Int32Value v = 1;', 0, 'v { }'],
    ['google.protobuf.StringValue v = 1;', 'a', 'v { value: "a" }'],
    ['google.protobuf.Timestamp v = 1;', '1969-12-31T23:59:59.25Z', 'v { seconds: -1 nanos: 250000000 }'],
    ['google.type.Date v = 1;', '2024-02-29', 'v { year: 2024 month: 2 day: 29 }'],
    ['google.type.TimeOfDay v = 1;', '13:00:59.000001', 'v { hours: 13 seconds: 59 nanos: 1000 }'],
  ])('%s as %#', async (body, value, expected) => {
    const text = proto3(`${IMPORTS.map((path) => `import "${path}";`).join('')} message M { ${body} }`);
    const { schema } = await importProto(text);
    const fixedTo = typed(schema, { options: [{ v: value }] });
    const files = { ...DATES, 'm.proto': text };
    const { lines, ours, rewritten } = protocReads(await messagesOf(fixedTo, 1), 'M', 'm.proto', files);
    expect(lines).toEqual([expected]);
    expect(rewritten).toEqual(ours);
  });

  test('proto2, to the byte', async () => {
    const { schema } = await importProto(readFileSync(`${PROTOS}/search.proto`, 'utf8'));
    const { lines, ours, rewritten } = protocReads(await messagesOf(schema, 50), 'Search', 'search.proto');
    expect(lines.join()).toMatch(/Result \{ seen: false corpus: NEWS \}/);
    expect(rewritten).toEqual(ours);
  });

  test('from the file, from its imported schema, from a container file and in base64', () => {
    const [file, flags] = [`${PROTOS}/shop/v1/order.proto`, ['-i', 20, '--seed', 1]];
    const direct = arg(['-f', file, ...flags, '--format', 'protobuf']);
    expect(direct.stderr).toBe('');
    const messages = undelimited(direct.bytes);
    const { lines, ours, rewritten } = protocReads(messages, 'shop.v1.Order', 'shop/v1/order.proto');
    // protoc sorts the entries of a map.
    expect(rewritten.length).toBe(ours.length);
    const records = jsonLines(arg(['-f', file, ...flags, '--format', 'jsonl']).stdout);
    expect(lines.map((line) => line.split(' ', 4).join(' '))).toEqual(
      records.map(({ id, email }) => `id: ${id} email: "${email}"`),
    );

    const input = arg(['import', file]).stdout;
    const base64 = arg([...flags, '--format', 'protobuf', '--base64'], { input }).stdout;
    expect(base64).toBe(messages.map((bytes) => `${bytes.toString('base64')}\n`).join(''));
    const cwd = folderWith({ 'o.avro': arg([...flags, '-b'], { input }).bytes });
    expect(arg(['read', 'o.avro', '--format', 'protobuf'], { cwd }).bytes).toEqual(direct.bytes);
  });
});

test('a field that is added after the import gets the next number', async () => {
  const one = (name, more) => ({ ...field(name, 'int', { options: [1] }), ...more });
  const [message] = await messagesOf(record(one('added'), one('old', { 'protobuf.number': 7 })), 1);
  expect([...message]).toEqual([8 << 3, 1, 7 << 3, 1]);
});

test('of several messages, one must be picked', async () => {
  const { schema } = await importProto('message A {} message B {}');
  await expect(messagesOf(schema, 1)).rejects.toThrow('union of "A" and "B". Pick one');
});

const numbered = (type, number = 1) => ({
  ...field(`f${JSON.stringify(type).length}`, type),
  'protobuf.number': number,
});

test.each([
  [[numbered('int', 19_500)], 'not from 19,000'],
  [[numbered('int'), numbered('long')], 'already the number'],
  [[numbered(['int', 'string'])], '1 Protobuf number, and 2 types'],
  [[numbered({ type: 'string', 'protobuf.type': 'sint32' })], 'can hold a string'],
  [
    [numbered(typed({ type: 'long', 'protobuf.type': 'uint32' }, { options: [-1] }))],
    "-1 does not fit Protobuf's uint32",
  ],
  [[numbered({ ...map('int'), 'protobuf.keyType': 'int32' })], 'is no int32'],
  [[numbered({ type: 'enum', name: 'E', symbols: ['A', 'B'], 'protobuf.numbers': { A: 0 } })], 'number for "B"'],
  [[{ ...field('o', array('int')), 'protobuf.oneof': true }], 'record of one field'],
])('an edit that breaks the message is an error at its place: %#', (fields, message) =>
  expect(messagesOf(record(...fields), 1)).rejects.toMatchObject({
    diagnostics: [{ code: 'protobuf', message: expect.stringContaining(message) }],
  }),
);
