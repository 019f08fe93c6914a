import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../../src/core/base/text/decode.ts';
import { identify } from '../../../../src/core/convert/recognise.ts';
import { problems as problemsOf, values } from '../../../support/generate.ts';
import { importProto, PROTOS, proto3 } from '../../../support/protobuf.ts';

const ORDER = readFileSync(`${PROTOS}/shop/v1/order.proto`, 'utf8');
const SEARCH = readFileSync(`${PROTOS}/search.proto`, 'utf8');
const files = { 'common/address.proto': readFileSync(`${PROTOS}/common/address.proto`, 'utf8') };
const fieldsOf = ({ fields }) => Object.fromEntries(fields.map((field) => [field.name, field]));

test('a file becomes a schema with its docs and numbers, and with no warning', async () => {
  const { schema, problems } = await importProto(ORDER, { files });
  expect([problems, await problemsOf(schema)]).toEqual([[], []]);
  expect(schema).toMatchObject({
    name: 'Order',
    namespace: 'shop.v1',
    doc: 'What a customer has bought.\nIt may replace another.',
  });
  const fields = fieldsOf(schema);
  expect(fields).toMatchObject({
    id: { doc: 'Never reused.', type: { logicalType: 'decimal', 'protobuf.type': 'uint64' } },
    email: { doc: 'Where the receipt goes.', type: 'string', default: '', 'protobuf.number': 2 },
    priority: { type: ['null', 'int'], default: null },
    status: { type: { 'protobuf.numbers': { STATUS_UNSPECIFIED: 0, STATUS_PAID: 16, STATUS_LOST: -1 } } },
    lines: { type: { type: 'array', items: { name: 'Line', namespace: 'shop.v1.Order' } } },
    address: { type: ['null', { name: 'Address', namespace: 'common' }] },
    created_at: { type: ['null', { logicalType: 'timestamp-micros' }] },
    replaces: { type: ['null', 'shop.v1.Order'] },
  });
  expect(fields.priority.doc).toBeUndefined();
  const payments = (await values(schema, 50)).map(({ payment }) => Object.keys(payment ?? {}).join());
  expect(new Set(payments)).toEqual(new Set(['', 'iban', 'voucher', 'cash']));
});

test('suggestions go by the names of the fields, in a oneof too', async () => {
  const { schema } = await importProto(ORDER, { files, suggests: true });
  const records = await values(schema, 30);
  for (const { email } of records) expect(email).toMatch(/^\S+@\S+$/);
  expect(records.find(({ payment }) => payment?.iban).payment.iban).toMatch(/^[A-Z]{2}\d\d/);
});

test('proto2 has required fields, groups and lists that are not packed', async () =>
  expect(fieldsOf((await importProto(SEARCH)).schema)).toMatchObject({
    page: { type: 'int', 'protobuf.required': true },
    query: { type: ['null', 'string'], 'protobuf.default': '"all"' },
    loose: { 'protobuf.packed': false },
    result: {
      'protobuf.group': true,
      type: { items: { fields: [{}, { type: ['null', { 'protobuf.numbers': { NEWS: 8 } }] }] } },
    },
  }));

test('an edition says the same with features', async () => {
  const { schema } = await importProto(`edition = "2023"; option features.repeated_field_encoding = EXPANDED;
    export message M {
      int32 a = 1;
      int32 b = 2 [features.field_presence = IMPLICIT];
      int32 c = 3 [features = { field_presence: LEGACY_REQUIRED }];
      repeated int32 d = 4;
      M e = 5 [features.message_encoding = DELIMITED];
    }`);
  expect(schema.fields).toMatchObject([
    { type: ['null', 'int'] },
    { type: 'int', default: 0 },
    { 'protobuf.required': true },
    { 'protobuf.packed': false },
    { 'protobuf.group': true },
  ]);
});

test('a name means the innermost type that has it', async () => {
  const { schema } = await importProto(
    proto3(
      'message M { message T { int32 inner = 1; } T a = 1; .T b = 2; long c = 3; } message T { bool outer = 1; } message long {}',
    ),
  );
  expect(schema.fields.map(({ type }) => type[1].fields[0]?.name)).toEqual(['inner', 'outer', undefined]);
});

test('the top is a message that no other uses: not an enum, a nested message or an imported one', async () => {
  const text = proto3(
    'import "common/address.proto"; enum E { X = 0; } message A { message N {} } message B { common.Address a = 1; message Spare {} } message C {}',
  );
  expect((await importProto(text, { files })).candidates).toEqual(['B', 'C']);
  expect((await importProto(text, { files, type: 'Spare' })).schema.name).toBe('Spare');
});

test('files may import each other, and of two with one name the path decides', async () => {
  const files = {
    'v1/part.proto': proto3('message Part { int32 old = 1; }'),
    'root/v2/part.proto': proto3('import "v2/part.proto"; import "other.proto"; message Part { int32 new = 1; }'),
    'other.proto': proto3('import "v2/part.proto";'),
  };
  const { schema } = await importProto(proto3('import "v2/part.proto"; message M { Part p = 1; }'), { files });
  expect(schema.fields[0].type[1].fields[0].name).toBe('new');
});

describe('as people save it', () => {
  test.each([
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['with CR', (text) => text.replaceAll('\n', '\r')],
    ['with tabs and no-break spaces', (text) => text.replaceAll('    ', '\t').replaceAll(' = ', '\u00a0= ')],
    ['in a fence', (text) => `\`\`\`proto\n${text}\`\`\`\n`],
    ['in UTF-16', (text) => decodeText(Buffer.from(`\ufeff${text}`, 'utf16le'))],
    ['with a byte-order mark and an end-of-file mark', (text) => `\ufeff${text}\x1a`],
  ])('%s', async (_, saved) => {
    expect(identify(saved(ORDER)).kind).toBe('protobuf');
    expect(await importProto(saved(ORDER), { files })).toEqual(await importProto(ORDER, { files }));
  });

  test('a pasted message needs no syntax line', async () =>
    expect((await importProto('message M { string a = 1; }', { from: undefined })).schema.fields[0].type).toBe(
      'string',
    ));
});

test.each([
  ['message M { int32 a = 1 }', '}', 'Expected ";"'],
  ['message M { int32 a = 1;', 'M', 'never closed'],
  ['message M { int32 a; }', ';', 'Expected "="'],
  ['message M { int32 a = 1.5; }', '1.5', 'a whole number'],
  ['message M { strng a = 1; }', 'strng', 'Did you mean "string"'],
  ['import "a/b.proto"; message M { a.B b = 1; }', 'a.B', 'It may be in "a/b.proto"'],
  ['message M { google.protobuf.Timestamp t = 1; }', 'google.protobuf.Timestamp', 'Import the file'],
  ['message M { int32 a = 0; }', '0', 'from 1 to'],
  ['message M { int32 a = 19000; }', '19000', 'not from 19,000'],
  ['message M { int32 a = 536870912; }', '536870912', 'from 1 to'],
  ['message M { int32 a = 1; oneof o { bool b = 01; } }', '01', 'already the number of "a"'],
  ['message M { int32 a = 1; bool a = 2; }', 'a', 'declared twice'],
  ['message M { reserved 2 to max; int32 a = 7; }', '7', 'reserved'],
  ['message M { reserved "a"; int32 a = 7; }', 'a', 'reserved'],
  ['message M { required int32 a = 1; }', 'required', 'Only proto2'],
  ['message M { map<float, bool> a = 1; }', 'float', 'keys of a map'],
  ['message M { oneof o { repeated bool a = 1; } }', 'repeated', 'cannot be'],
  ['message M { oneof o {} }', 'o', 'at least one'],
  ['message M {} message M {}', 'M', 'already declared'],
  ['enum E { A = 1; }', '1', 'must be 0'],
  ['enum E { A = 0; B = 00; }', '00', 'allow_alias'],
  ['enum E {}', 'E', 'at least one'],
  ['import “a.proto”;', '“', 'curly'],
  ['message M {} /* open', '/', 'never closed'],
  ['syntax = "proto4";', '"proto4"', 'Unknown syntax'],
  ['message M {'.repeat(10_000), 'M', 'limit of 256 levels'],
  ['message M { // avro: wrapper\n M value = 1; }', 'M', 'limit of 256 levels'],
])('an error at its place: %#', async (body, at, message) =>
  expect((await importProto(proto3(body))).problems).toMatchObject([
    { severity: 'error', at, message: expect.stringContaining(message) },
  ]),
);

test('a fault in an imported file is shown there', async () => {
  const files = { 'a.proto': 'syntax = "proto2"; message A { int32 n = 1; }' };
  expect((await importProto(proto3('import "a.proto"; message M { A a = 1; }'), { files })).problems).toMatchObject([
    { file: 'a.proto', at: 'int32', message: expect.stringContaining('In proto2') },
  ]);
});

test('wrappers that double at each level end at a limit', async () => {
  const level = (_, i) => `message M${i} { // avro: wrapper\n oneof v { M${i + 1} a = 1; M${i + 1} b = 2; } }`;
  const { problems } = await importProto(proto3(`${Array.from({ length: 40 }, level).join('\n')} message M40 {}`));
  expect(problems[0].message).toContain('limit of 10,000 uses');
});

test('imports end at a limit', async () => {
  const readFile = (path) => ({ name: path, text: `import "${Number.parseInt(path, 10) + 1}.proto";` });
  const { problems } = await importProto('import "1.proto";', { readFile });
  expect(problems[0].message).toContain('limit of 1,000 files');
});

test.each([
  ['import "gone.proto"; import "google/api/annotations.proto"; message M {}', '"gone.proto"'],
  ['enum E { option allow_alias = true; A = 0; B = 0; }', 'B'],
  ['message M { int32 a = 1 [(buf.validate.field).int32 = { gt: 0 }]; }', '{ gt: 0 }'],
  ['message M {} extend M { int32 a = 9; } extend google.protobuf.FieldOptions { int32 b = 9; }', 'M'],
  ['message M { bool a = 1; // avro: {"type":"int"}\n }', 'bool'],
])('a warning at its place: %s', async (body, at) =>
  expect((await importProto(proto3(body))).problems).toMatchObject([{ severity: 'warning', at }]),
);
