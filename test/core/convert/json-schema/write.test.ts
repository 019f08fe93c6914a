import { expect, test } from 'vitest';
import { AWKWARD, corpusSchemas, exported } from '../../../support/conversions.ts';
import { array, field, map, record, typed } from '../../../support/generate.ts';
import { fromJsonSchema, judgeOf, plainJsonOf } from '../../../support/json-schema.ts';
import { CORPUS } from '../../../support/machine.ts';
import { ORDER } from './schemas.ts';

const written = async (schema) => JSON.parse((await exported(schema, 'json-schema')).text);

/** What is left of a schema once plain JSON has spelt it: keys, nesting, and the kinds of value. */
function outlineOf(schema, root = schema, depth = 0) {
  const inner = (each) => outlineOf(each, root, depth + 1);
  const { $ref, allOf, anyOf, type, properties, items, additionalProperties } = schema;
  if (depth > 12) return '…';
  if ($ref)
    return outlineOf(
      $ref
        .split('/')
        .slice(1)
        .reduce((holder, key) => holder[key], root),
      root,
      depth,
    );
  if (allOf) return outlineOf(allOf[0], root, depth);
  const branches = anyOf ?? (Array.isArray(type) ? type.map((each) => ({ ...schema, type: each })) : undefined);
  if (branches) return [...new Set(branches.map((each) => outlineOf(each, root, depth)))].sort().join('|');
  if (type === 'array') return `[${inner(items)}]`;
  if (type !== 'object') return type;
  return properties
    ? `{${Object.entries(properties).map(([key, each]) => `${key}:${inner(each)}`)}}`
    : `<${inner(additionalProperties)}>`;
}

async function expectRoundTrip(schema, name) {
  const out = await written(schema);
  const judge = judgeOf(out);
  expect(judge(await plainJsonOf(schema, { count: 20 })), name).toEqual([]);
  const back = await fromJsonSchema(out, { count: 20 });
  expect([back.warnings, judge(back.values)], name).toEqual([[], []]);
  expect(outlineOf(await written(back.schema)), name).toEqual(outlineOf(out));
}

test('annotations become constraints', async () => {
  const { properties } = await written(
    record(
      field('n', typed('int', { range: { min: 1, max: 5 } })),
      field('code', typed('string', { regex: '[A-Z]{2}', prefix: 'a.' })),
      field('size', typed('string', { options: ['S', 'M'] })),
      field('tags', array('int', { length: { min: 1, max: 4 }, unique: true })),
      field('counts', map('int', { length: 2 })),
    ),
  );
  expect(properties).toMatchObject({
    n: { type: 'integer', minimum: 1, maximum: 4 },
    size: { enum: ['S', 'M'] },
    tags: { minItems: 1, maxItems: 3, uniqueItems: true },
    counts: { minProperties: 2, maxProperties: 2 },
  });
  expect(judgeOf(properties.code)(['a.XY', 'abXY', 'a.XYZ'])).toHaveLength(2);
});

test('awkward names and docs stay text', async () => {
  expect((await written(AWKWARD)).description).toBe(AWKWARD.doc);
  await expectRoundTrip(AWKWARD);
});

test('a JSON Schema that came in goes out with its own keys, and what it required', async () => {
  const { schema } = await fromJsonSchema(ORDER);
  const { properties, required } = await written(schema);
  expect([Object.keys(properties), required]).toEqual([Object.keys(ORDER.properties), ORDER.required]);
  await expectRoundTrip(schema);
});

test.runIf(CORPUS)(
  'on the corpus, our plain JSON is valid, and out and back in keeps the shape',
  async () => {
    const schemas = await corpusSchemas();
    expect(schemas.length).toBeGreaterThan(200);
    for (const [name, schema] of schemas) await expectRoundTrip(schema, name);
  },
  120_000,
);
