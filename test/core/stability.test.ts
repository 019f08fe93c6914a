// A seed keeps giving the same records in every release. The registry's test holds each entry to that; this, the rest.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../src/core/index.ts';
import { array, enumeration, field, logical, map, record, textOf, typed } from '../support/generate.ts';

const cases = readdirSync('test/fixtures/cases').filter((name) => !/^refuse|tree/.test(name));
const short = { length: { max: 3 } };

test.each([
  ...cases.map((name) => [name, readFileSync(`test/fixtures/cases/${name}`, 'utf8')]),
  ...['boolean', 'int', 'long', 'float', 'double', 'string', 'bytes'].map((type) => [type, `"${type}"`]),
  ['an enum in a union', ['null', enumeration('A', 'B', 'C'), { type: 'fixed', name: 'F', size: 2 }]],
  ['nested collections', map(array('boolean'), short)],
  ['recursion', record(field('next', ['null', 'Row']), field('kids', array('Row', short)))],
  ...['name', 'email', 'uuid'].map((kind) => [`kind ${kind}`, typed('string', { kind })]),
  ['unique beyond 2^53', typed('long', { unique: true })],
  ['a stored pool', typed('double', { pool: 5, distribution: { type: 'zipf', exponent: 1 } })],
  ['lognormal', typed('double', { distribution: { type: 'lognormal', median: 1, sigma: 1 } })],
  ['a look-ahead', typed('string', { regex: '(?=.*1)[0-9]{3}' })],
  ['rates', record(field('ip', logical('string', 'ipv4'))), { malformedRate: 0.5, notInformedRate: 0.3 }],
])('%s', async (_, schema, settings = {}) => {
  expect(await textOf(schema, { format: 'jsonl', count: 4 }, { seed: '42', ...settings })).toMatchSnapshot();
});

test('the library exports no more than it means to keep', () =>
  expect(Object.keys(library).sort()).toEqual([
    'ArgError',
    'checkCompatibility',
    'compile',
    'importSchema',
    'readContainer',
    'validate',
  ]));
