import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { produce, SEEDED } from '../../support/kafka/produce.ts';
import { arg, folderWith } from '../../support/machine.ts';
import { PROTOC, proto3, protocReads, undelimited } from '../../support/protobuf.ts';

const PROTOS = {
  'pay/currency.proto': proto3('package pay;\nenum Currency { EUR = 0; USD = 1; }\n'),
  'pay/money.proto': proto3(
    'package pay;\nimport "pay/currency.proto";\nmessage Money { uint32 cents = 1; Currency currency = 2; }\n',
  ),
  'shop/sale.proto': proto3(`package shop;
import "google/protobuf/timestamp.proto";
import "pay/money.proto";
message Sale { string email = 1; pay.Money total = 2; google.protobuf.Timestamp at = 7; }
message Refund { message Reason { string text = 4; } Reason reason = 1; }
`),
};

export function originalCases(kafka) {
  const send = (cwd, ...args) => produce(['--registry', kafka.registry.url, '-i', 10, SEEDED, ...args], { cwd });
  const latest = (subject) => kafka.registry.call(`/subjects/${encodeURIComponent(subject)}/versions/latest`);
  const valuesIn = async (topic) => (await kafka.java.read(topic)).map(({ value }) => value);
  const header = (id, ...indexes) => Buffer.of(0, 0, 0, id >> 8, id & 0xff, ...indexes);

  test.skipIf(!PROTOC)('a .proto is registered with its imports, once, and then comes from the registry', async () => {
    const [topic, cwd] = [await kafka.topic('sales'), folderWith(PROTOS)];
    const own = ['-f', 'shop/sale.proto', '--type', 'Sale'];
    expect(await send(cwd, topic, own, '--no-register')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('"pay/currency.proto"'),
    });
    expect(await send(cwd, topic, own)).toMatchObject({ status: 0 });
    const stored = await latest('sales-value');
    expect(stored).toMatchObject({
      version: 1,
      schema: PROTOS['shop/sale.proto'],
      references: [{ name: 'pay/money.proto', subject: 'pay/money.proto', version: 1 }],
    });

    // A local file of the same path is not the registry's.
    const elsewhere = folderWith({
      'pay/money.proto': proto3('package pay; message Money { string cents = 9; }'),
      'shop/sale.proto': PROTOS['shop/sale.proto'],
    });
    const commented = folderWith({ ...PROTOS, 'pay/money.proto': `// Ours.\n${PROTOS['pay/money.proto']}` });
    const runs = await Promise.all([
      send(cwd, topic, own, '--suggest'),
      send(commented, topic, own, '--suggest', '--no-register'),
      send(elsewhere, topic, '--type', 'Sale', '--suggest'),
      send(elsewhere, topic, own, '--schema-id', stored.id),
      send(cwd, topic, '-f', 'shop/sale.proto', '--type', 'Money'),
    ]);
    expect(runs).toMatchObject([
      { status: 0 },
      { status: 0 },
      { status: 0 },
      { status: 1, stderr: expect.stringContaining('consumers could not read them') },
      { status: 1, stderr: expect.stringContaining('"pay.Money" is not a message of shop/sale.proto itself') },
    ]);
    expect((await latest('sales-value')).version).toBe(1);

    const values = await valuesIn('sales');
    const inFile = undelimited(arg([...own, '-i', 10, ...SEEDED, '--format', 'protobuf'], { cwd }).bytes);
    expect(values.slice(0, 10)).toEqual(inFile.map((bytes) => Buffer.concat([header(stored.id, 0), bytes])));
    const { lines } = protocReads(
      values.slice(10).map((value) => value.subarray(6)),
      'shop.Sale',
      'shop/sale.proto',
      PROTOS,
    );
    expect(lines).toEqual(Array(30).fill(expect.stringMatching(/^email: "\S+@/)));
  });

  test('each message says which of the file it is, with no registry too', async () => {
    const [topic, cwd] = [await kafka.topic('indexes'), folderWith(PROTOS)];
    const own = [topic, '-f', 'shop/sale.proto', '--schema-id', 7, '-i', 20, SEEDED];
    await produce(own, { cwd });
    await produce([...own, '--type', 'Reason'], { cwd });
    const starts = (await valuesIn('indexes')).map((value) => value.toString('hex', 0, 6 + value[5] / 2));
    expect(new Set(starts.slice(0, 20))).toEqual(new Set(['000000000700', '00000000070202']));
    expect(new Set(starts.slice(20))).toEqual(new Set(['0000000007040200']));
  });

  test('a JSON Schema is registered with what it refers to, and then comes from the registry', async () => {
    // Apicurio tells a schema's language by its text.
    const stars = { $schema: 'http://json-schema.org/draft-07/schema#', type: 'integer', minimum: 1, maximum: 5 };
    const review = {
      type: 'object',
      properties: { 'star-count': { $ref: 'stars.json' }, note: { type: 'string' } },
      required: ['star-count'],
      additionalProperties: false,
    };
    const [topic, cwd] = [await kafka.topic('reviews'), folderWith({ 'review.json': review, 'stars.json': stars })];
    expect(await send(cwd, topic, '-f', 'review.json')).toMatchObject({ status: 0 });
    const runs = await Promise.all([send(cwd, topic, '-f', 'review.json', '--suggest'), send(folderWith(), topic)]);
    expect(runs).toMatchObject([{ status: 0 }, { status: 0 }]);
    const stored = await latest('reviews-value');
    expect(stored).toMatchObject({ version: 1, schema: JSON.stringify(review), references: [{ name: 'stars.json' }] });

    const isValid = new Ajv().addSchema(stars, 'stars.json').compile(review);
    const values = await valuesIn('reviews');
    expect(values.map((value) => [value.subarray(0, 5), isValid(JSON.parse(value.subarray(5)))])).toEqual(
      Array(30).fill([header(stored.id), true]),
    );
  });

  test('an OpenAPI document is registered as a JSON Schema of its one type', async () => {
    const api =
      'openapi: 3.0.0\ninfo: {}\ncomponents:\n  schemas:\n    Pet:\n      properties:\n        age: {type: integer}\n';
    const topic = await kafka.topic('pets');
    const run = await send(folderWith({ 'api.yaml': api }), topic, '-f', 'api.yaml');
    expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining('--to json-schema') });
    expect((await latest('pets-value')).schema).toContain('"age"');
  });

  test('the format protobuf has no framing', async () => {
    const topic = await kafka.topic('bare');
    await produce([
      topic,
      '-s',
      '{"type": "int", "arg.properties": {"options": [5]}}',
      '--format',
      'protobuf',
      '-i',
      1,
    ]);
    expect(await valuesIn('bare')).toEqual([Buffer.of(8, 5)]);
  });
}
