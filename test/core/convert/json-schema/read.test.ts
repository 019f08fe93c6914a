import { expect, test } from 'vitest';
import { imported } from '../../../support/conversions.ts';
import { fromJsonSchema, judgeOf, plainJsonOf } from '../../../support/json-schema.ts';
import { arg, folderWith, jsonLines } from '../../../support/machine.ts';
import { ORDER, object } from './schemas.ts';

const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';
const distinct = (values) => new Set(values.map((value) => JSON.stringify(value)));
const FORMATS = 'date-time date time duration uuid ipv4 ipv6 byte email hostname uri uri-reference json-pointer'.split(
  ' ',
);

async function validValues(schema, options) {
  const { warnings, values } = await fromJsonSchema(schema, { count: 300, ...options });
  expect(warnings).toEqual([]);
  expect(judgeOf(schema)(values)).toEqual([]);
  return values;
}

test.each([
  [{ type: 'integer', minimum: 1, maximum: 4 }, 4],
  [{ type: 'integer', exclusiveMinimum: 1, exclusiveMaximum: 4 }, 2],
  [{ $schema: DRAFT_4, type: 'integer', minimum: 1, exclusiveMinimum: true, maximum: 4 }, 3],
  [{ type: 'integer', multipleOf: 5, minimum: 1, maximum: 20 }, 4],
  [{ type: ['boolean', 'null'] }, 3],
  [{ type: 'boolean', nullable: true }, 3],
  [{ enum: ['in-stock', 2, null, { a: [1] }, [true]] }, 5],
  [{ enum: [{ a: 1, b: ['x'] }, { a: 2.5, b: [] }, [1], [2, 3]] }, 4],
  [{ allOf: [{ enum: [1, 2, 3] }, { minimum: 2 }] }, 2],
  [{ oneOf: [{ enum: [1, 2] }, { enum: [2, 3] }] }, 2],
  [{ anyOf: [object({ a: { const: 1 } }), object({ b: { const: 2 } })] }, 2],
  [{ type: 'array', items: { enum: ['A', 'B'] }, minItems: 2, uniqueItems: true }, 2],
  [{ $schema: DRAFT_2020, type: 'array', prefixItems: [{ const: 1 }, { type: 'boolean' }], items: false }, 2],
  [{ type: 'string', pattern: '^[ab]+$', minLength: 2, maxLength: 2 }, 4],
])('%j gives all of its %i values, and no other', async (schema, count) =>
  expect(distinct(await validValues(schema)).size).toBe(count),
);

test.each([
  { type: 'number', multipleOf: 0.01, minimum: 0 },
  { type: 'integer', multipleOf: 1e-8 },
  { type: 'number', exclusiveMinimum: 0, maximum: 1 },
  { type: 'object', additionalProperties: { type: 'integer', minimum: 0 }, minProperties: 2 },
  { type: 'object', patternProperties: { '^x-\\d$': { type: 'boolean' } }, additionalProperties: false },
  object({ next: { $ref: '#' }, n: { type: 'integer' } }, ['n']),
  { type: 'array', items: { anyOf: [{ $ref: '#' }, { type: 'integer' }] }, maxItems: 2 },
  object(Object.fromEntries(FORMATS.map((format) => [format, { type: 'string', format }]))),
  ORDER,
])('%j gives valid values that vary', async (schema) =>
  expect(distinct(await validValues(schema)).size).toBeGreaterThan(20),
);

test('every branch of a large oneOf is made, where they extend one base and differ by a tag', async () => {
  const branch = (_, i) => ({ allOf: [{ $ref: '#/definitions/Base' }, { properties: { kind: { const: `k${i}` } } }] });
  const schema = {
    oneOf: Array.from({ length: 30 }, branch),
    definitions: { Base: object({ kind: { type: 'string' } }) },
  };
  expect(distinct(await validValues(schema)).size).toBe(30);
});

test('keys come back as they were, and an absent property is left out', async () => {
  const keys = ['first-name', 'first_name', '@type', '', '2nd', 'größe', '__proto__'];
  const values = await validValues(object(Object.fromEntries(keys.map((key) => [key, { type: 'boolean' }])), []));
  expect(new Set(values.flatMap(Object.keys))).toEqual(new Set(keys));
  expect(values.some((value) => !('first-name' in value))).toBe(true);
});

test('descriptions become docs, and definitions name their types', async () => {
  const { schema } = await fromJsonSchema(ORDER);
  expect(schema).toMatchObject({ name: 'Order', doc: 'One purchase' });
  expect(schema.fields.find(({ name }) => name === 'lines').type.items.name).toBe('Line');
});

test('suggestions stay within what the schema allows', async () => {
  const { schema } = await imported('order.json', JSON.stringify(ORDER), { suggests: true });
  const values = await plainJsonOf(schema, { count: 500 });
  expect(judgeOf(ORDER)(values)).toEqual([]);
  expect(
    values.map((order) => order['first-name']).filter((name) => /^[A-Z][a-z]+$/.test(name)).length,
  ).toBeGreaterThan(400);
});

test('a $ref leads into another file, by its path or the end of its address', async () => {
  const files = {
    'common/money.yaml': '$defs:\n  Cents: {type: integer, minimum: 7, maximum: 7}',
    'tag.json': '{"const": "t"}',
  };
  const schema = object({ a: { $ref: 'common/money.yaml#/$defs/Cents' }, b: { $ref: 'https://example.com/tag.json' } });
  const { warnings, values } = await fromJsonSchema(schema, { files });
  expect([warnings, values[0]]).toEqual([[], { a: 7, b: 't' }]);
});

test.each([
  [{ $ref: 'https://example.com/far.json' }, '"https://example.com/far.json"', 'nothing is fetched'],
  [{ type: 'string', allOf: [{ pattern: 'a' }, { pattern: 'b' }] }, '"b"', 'Only one pattern'],
])('%j is warned of at its place', async (inner, at, message) => {
  const { warnings } = await fromJsonSchema(object({ inner }));
  expect(warnings).toMatchObject([{ severity: 'warning', at, message: expect.stringContaining(message) }]);
});

test('a schema that nothing is valid against is an error', async () => {
  const { warnings } = await fromJsonSchema(object({ n: { type: 'integer', minimum: 2, maximum: 1 } }));
  expect(warnings).toMatchObject([{ severity: 'error', message: expect.stringContaining('No value') }]);
});

const OPENAPI = `openapi: 3.0.3
info: {title: Pets, version: '1'}
components:
  schemas:
    Pet:
      required: [age, owner]
      properties:
        age: &small {type: integer, format: int32, minimum: 3, maximum: 3}
        owner: {$ref: '#/components/schemas/Owner'}
    Owner:
      required: [floor]
      properties: {floor: *small}
    Error: {type: object, properties: {code: {type: string}}}
`;

test('-f reads an OpenAPI document in YAML, and --type picks among its schemas', () => {
  const cwd = folderWith({ 'api.yaml': OPENAPI });
  const run = (...flags) => arg(['-f', 'api.yaml', '--format', 'jsonl', ...flags], { cwd });
  expect(run().stderr).toContain('"Pet" and "Error"');
  expect(jsonLines(run('--type', 'Pet').stdout)).toEqual([{ age: 3, owner: { floor: 3 } }]);
});

test('a JSON Schema that is valid as Avro too keeps its constraints, and its text is never a variable', () => {
  const text = ['$', '{SECRET}'].join('');
  const cwd = folderWith({ 'a.json': { $schema: DRAFT_7, type: 'string', enum: [text] } });
  const { stdout } = arg(['-f', 'a.json', '--format', 'jsonl', '--var', 'SECRET=1'], { cwd });
  expect(jsonLines(stdout)).toEqual([text]);
});

test('arg validate reads the keys as they are spelt', () => {
  const cwd = folderWith({
    'a.json': object({ 'first-name': { type: 'string', maxLength: 3 }, age: { type: 'integer' } }, ['first-name']),
    'data.jsonl': '{"first-name": "Al"}\n{"first-name": "Alberta", "age": 3}\n',
  });
  const { status, stdout } = arg(['validate', 'data.jsonl', '-f', 'a.json'], { cwd });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^data\.jsonl:2\b.*Alberta/)]);
});
