import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { mutated } from '../../../support/arbitraries.ts';
import { imported } from '../../../support/conversions.ts';
import { fromJsonSchema, judgeOf } from '../../../support/json-schema.ts';
import { ORDER, object } from './schemas.ts';

const PIECES = [
  ...'{}[]:,"&*\n',
  '-1',
  '1e999',
  '0.5',
  'null',
  'false',
  '"#"',
  '"not"',
  '"$ref"',
  '"oneOf"',
  '"array"',
];

test.each([
  ['JSON', JSON.stringify(ORDER)],
  ['YAML', stringify(ORDER)],
])('%s with a slip gives values, or an error at a place', async (_, original) => {
  const outcomes = new Set();
  const tokens = original.match(/"[^"]*"|[\w$]+|\s+|./g);
  const property = fc.asyncProperty(mutated(tokens, fc.constantFrom(...PIECES)), async (parts) => {
    const text = parts.join('');
    const { values, warnings } = await fromJsonSchema(text, { count: 3 });
    outcomes.add(values !== undefined);
    for (const { start, end } of warnings) expect(start <= end && end <= text.length).toBe(true);
    if (!values) expect(warnings.map(({ severity }) => severity)).toContain('error');
  });
  await fc.assert(property, { numRuns: 200, seed: Number(process.env.PROPERTY_SEED ?? 1) });
  expect(outcomes.size).toBe(2);
});

test('choices that multiply end in valid values, or say that they do not', async () => {
  const either = (i) => ({ oneOf: [object({ [`a${i}`]: { const: 1 } }), object({ [`b${i}`]: { const: 2 } })] });
  const schema = { allOf: Array.from({ length: 40 }, (_, i) => either(i)) };
  const { values, warnings } = await fromJsonSchema(schema);
  expect(warnings.length > 0 || judgeOf(schema)(values).length === 0).toBe(true);
});

const chain = (link) =>
  Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`d${i}`, link({ $ref: `#/$defs/d${i + 1}` })]));
const doubling = Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`);

test.each([
  ['a chain of objects', JSON.stringify({ $ref: '#/$defs/d0', $defs: chain((next) => object({ next })) })],
  ['a chain of references', JSON.stringify({ $ref: '#/$defs/d0', $defs: chain((next) => next) })],
  ['YAML aliases that double', ['a0: &a0 [1]', ...doubling].join('\n')],
])('%s meets a limit', async (_, text) => {
  const { diagnostics } = await imported('a', text, { from: 'json-schema' });
  expect(diagnostics.map(({ message }) => message).join()).toContain('limit');
});
