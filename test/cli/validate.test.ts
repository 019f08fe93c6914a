import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { asLines } from '../support/faults.ts';
import { field, record, typed } from '../support/generate.ts';
import { arg, folderWith } from '../support/machine.ts';

const SCHEMA = record(field('n', 'int', { range: { min: 1, max: 9 } }), field('s', 'string', { regex: '[a-z]+' }));
const DATA = asLines({ n: 1, s: 'a' }, { n: 0, s: '\u001b[2J' }, { n: 9, s: 'b' });
const validate = (line, files = {}, input = undefined) =>
  arg(['validate', ...line.split(' ')], { cwd: folderWith({ schema: SCHEMA, 'data.jsonl': DATA, ...files }), input });

test('it prints the first faults, and a count for each field', () => {
  expect(validate('data.jsonl -f schema --show 2')).toMatchObject({
    status: 1,
    stderr: '',
    stdout: `data.jsonl:2: n: 0 is below 1. (range)
data.jsonl:2: s: "\\u001b[2J" does not match [a-z]+. (regex)
… and 1 more. --json prints them all.

  2  n (range)
  1  s (regex)

3 faults in 2 of 3 records.
`,
  });
});

test('or all of them as JSON, from a pipe too', () => {
  const { status, stdout } = validate('- -f schema --json', {}, DATA.repeat(20_000));
  const { faults, ...counts } = JSON.parse(stdout);
  expect([status, faults.length]).toEqual([1, 60_000]);
  expect(faults.at(-1)).toEqual({
    file: '<stdin>',
    record: 59_999,
    line: 60_000,
    path: 'n',
    field: 'n',
    value: 9,
    rule: 'range',
    message: '9 is not below 9.',
  });
  expect(counts).toMatchObject({
    recordCount: 60_000,
    faultyRecordCount: 40_000,
    fields: [{ field: 'n', count: 40_000 }, { field: 's' }],
  });
});

test('sound data passes, and a container file needs no schema', () => {
  const { bytes } = arg(['-s', JSON.stringify(SCHEMA), '-b', '-i', 30_000]);
  expect(validate('-', {}, bytes)).toMatchObject({ status: 0, stdout: '30,000 records, no fault.\n', stderr: '' });
  expect(JSON.parse(validate('a.avro --json', { 'a.avro': bytes }).stdout)).toMatchObject({
    faults: [],
    faultCount: 0,
  });
});

test.each([
  ['data.jsonl', /is no container file, so a schema must be given/],
  ['missing.csv -f schema', /no such file/],
  ['data.jsonl -s "integer"', /Nothing was checked, since the schema has an error/],
  ['- -f -', /only one of the files/],
])('%s cannot be checked', (line, message) => {
  expect(validate(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('the flags for CSV settle how it is read', () => {
  const files = { 'a.csv': 'n,s\n-,a\n', optional: record(field('n', ['null', 'int']), field('s', 'string')) };
  expect(validate('a.csv -f optional --nulls x', files).status).toBe(1);
  expect(validate('a.csv -f optional --nulls -', files).status).toBe(0);
});

describe('a folder of tables', () => {
  const customer = typed(
    {
      ...record(
        field('id', 'long', { iteration: { start: 1 }, unique: true }),
        field('boss', ['null', 'int'], { references: 'Customer.id' }),
      ),
      name: 'Customer',
    },
    { rows: 5 },
  );
  const order = { ...record(field('customer', 'string', { references: 'Customer.id', prefix: 'C' })), name: 'Order' };
  function written(format) {
    const cwd = folderWith({ 'shop.avsc': [customer, order] });
    arg(['tables', '-f', 'shop.avsc', '--out', 'out', '--format', format, '-i', 10], { cwd });
    return { cwd, run: (...flags) => arg(['validate', 'out', ...flags], { cwd }) };
  }

  test.each(['jsonl', 'csv', 'avro'])('joins, as %s', (format) => {
    const { run } = written(format);
    expect(run(...(format === 'avro' ? [] : ['-f', 'shop.avsc']))).toMatchObject({
      status: 0,
      stdout: '15 records, no fault.\n',
      stderr: '',
    });
  });

  test('a key with no parent is a fault', () => {
    const { cwd, run } = written('csv');
    appendFileSync(join(cwd, 'out/Order.csv'), 'C6\r\nC7\r\n');
    appendFileSync(join(cwd, 'out/Customer.csv'), '6,8\r\n');
    expect(JSON.parse(run('-f', 'shop.avsc', '--json').stdout).faults).toMatchObject([
      { file: 'out/Customer.csv', line: 7, path: 'boss', rule: 'references', message: '8 is no "id" of "Customer".' },
      { file: 'out/Order.csv', line: 13, path: 'customer', value: 'C7' },
    ]);
  });

  test('a table may be in parts, and a file that is for none is named', () => {
    const files = {
      'shop.avsc': [customer, order],
      'out/customers/1.csv': 'id\n1\n',
      'out/customer-2.csv': 'id\n2\n1\n',
      'out/order.csv': 'customer\nC2\n',
      'out/notes.csv': 'x',
    };
    const { stdout, stderr } = validate('out -f shop.avsc', files);
    expect(stdout).toMatch(
      /^out\/customers\/1.csv:2: id: 1 is also in record 1\. \(unique\)\n\n.*1 fault in 1 of 4 records/s,
    );
    expect(stderr).toMatch(/notes.csv is not checked, since it is named for no table/);
  });

  test('a parent with no file is told of', () => {
    const { cwd, run } = written('jsonl');
    expect(readFileSync(join(cwd, 'out/Customer.jsonl')).length).toBeGreaterThan(0);
    rmSync(join(cwd, 'out/Customer.jsonl'));
    expect(run('-f', 'shop.avsc')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('Order.customer: "references" is not checked'),
    });
  });
});
