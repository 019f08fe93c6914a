import { describe, expect, test } from 'vitest';
import { ANNOTATIONS } from '../../../src/core/annotations/registry.ts';
import { rules } from '../../../src/core/annotations/related/rules.ts';
import { CONSTRAINTS } from '../../../src/core/validate/constraints/registry.ts';
import { asLines, faultsIn, verdictOn } from '../../support/faults.ts';
import { array, decimal, enumeration, field, logical, map, record, typed } from '../../support/generate.ts';

const INSTANT = logical('long', 'timestamp-millis');

test('the entries that claim a constraint are those that have a check', () => {
  const elsewhere = [rules.name, 'time', 'pattern', 'min_length', 'max_length'];
  expect(ANNOTATIONS.flatMap(({ name, constraint }) => (constraint ? name : [])).sort()).toEqual(
    [...[...CONSTRAINTS.keys()].map(({ name }) => name), ...elsewhere].sort(),
  );
});

describe('one value', () => {
  const janus = (type, keys) => ({ name: 'v', type, ...keys });
  const own = (type, annotations) => field('v', type, annotations);
  test.each([
    [own('string', { options: ['a', 'b'], weights: [1, 0] }), ['a', 'b'], 'c', 'options: "c" is not one of "a", "b".'],
    [own(['null', 'int', 'string'], { options: ['a'] }), [null, 'a'], 1, 'options: 1 is not "a".'],
    [
      own(['null', 'string'], { options: ['a'], prefix: '#' }),
      ['#a'],
      '#b',
      'options: "#b" is not "a", leaving aside its prefix.',
    ],
    [
      own(map('int'), { options: [{ a: 1, b: 2 }] }),
      [{ b: 2, a: 1 }],
      { a: 1 },
      'options: {"a":1} is not {"a":1,"b":2}.',
    ],
    [own(enumeration('A', 'B'), { options: ['A'], cycle: true }), ['A'], 'B', 'options: "B" is not "A".'],
    [own('int', { range: { min: 1, max: 5 } }), [1, 4], 5, 'range: 5 is not below 5.'],
    [own('int', { range: { min: 1 } }), [2147483647], 0, 'range: 0 is below 1.'],
    [own('float', { range: { min: 0.7, max: 2 } }), [0.7, 1.99], 2, 'range: 2.0 is not below 2.'],
    [own('double', { range: { max: 2 } }), [-1e300], 'NaN', 'range: "NaN" is within no range.'],
    [own(decimal(6, 2), { range: { min: 0.5, max: 10 } }), ['0.50', 9.99], 0.49, 'range: "0.49" is below 0.5.'],
    [
      own(logical('string', 'decimal-string'), { range: { min: 1, max: 2 } }),
      ['1.99999'],
      '0.99999',
      'range: "0.99999" is below 1.',
    ],
    [
      own(INSTANT, { range: { start: '2024-01-01' } }),
      ['2099-01-01T00:00:00Z'],
      0,
      'range: "1970-01-01T00:00:00.000Z" is before "2024-01-01".',
    ],
    [
      own(logical('int', 'date'), { range: { start: '-7d' } }),
      ['2026-03-10'],
      '2026-03-01',
      'range: "2026-03-01" is before 2026-03-09.',
    ],
    [
      own('string', { time: 'yyyy-MM', range: { start: '2024-01-15', end: '2024-03-01' } }),
      ['2024-01'],
      '2024-03',
      'range: "2024-03" is not before "2024-03-01".',
    ],
    [
      own('string', { time: 'dd/MM/yyyy' }),
      ['29/02/2024'],
      '29/02/2023',
      'time: "29/02/2023" is not a valid time in that spelling.',
    ],
    [own('string', { length: { min: 1, max: 3 } }), ['😀😀'], 'abc', 'length: "abc" has 3 characters, not 1 to 2.'],
    [own('string', { length: { min: 1 } }), ['x'.repeat(99)], '', 'length: "" has 0 characters, not 1 or more.'],
    [own('string', { max_length: 2 }), ['', 'ab'], 'abc', 'max_length: "abc" has 3 characters, not 0 to 2.'],
    [own('string', { regex: '(ab)+', length: 3 }), ['abab'], 'ab', 'length: "ab" has 2 characters, not 3 to 4.'],
    [own('bytes', { length: 2 }), ['AAA='], 'AA==', 'length: "AA==" has 1 byte, not 2.'],
    [own(array('int'), { length: 1 }), [[1]], [], 'length: [] has 0 items, not 1.'],
    [own('string', { regex: '[^,]+' }), ['Zoë 中'], 'a,b', 'regex: "a,b" does not match [^,]+.'],
    [own('string', { pattern: '(?!0)\\d+' }), ['10'], '01', 'pattern: "01" does not match (?!0)\\d+.'],
    [own('string', { prefix: 'ab', suffix: 'b' }), ['abb'], 'ab', 'suffix: "ab" does not end with "b".'],
    [
      own('string', { iteration: { start: 1 }, prefix: 'é-' }),
      ['é-x'],
      'e-1',
      'prefix: "e-1" does not start with "é-".',
    ],
    [
      own(array('int'), { unique: true }),
      [[1, 2], [1]],
      [1, 2, 1],
      'unique: [1,2,1] has the same value at positions 0 and 2.',
    ],
    [own('int', { foreign_key: { file: 'a.csv', field: 'id' } }), [7], 8, 'foreign_key: 8 is no "id" of "a.csv".'],
    [janus('int', { 'x-janus-min': 1, 'x-janus-max': 6 }), [1, 6], 7, 'x-janus-min: 7 is above 6.'],
    [janus('float', { 'x-janus-max': 1.1 }), [1.1], 1.2, 'x-janus-max: 1.2 is above 1.1.'],
    [
      janus('int', { 'x-janus-max': 6, 'arg.properties': { iteration: { start: 1 } } }),
      [6],
      7,
      'x-janus-max: 7 is above 6.',
    ],
    [janus(['null', 'string'], { 'x-janus-enum': ['on'] }), [null, 'on'], 'off', 'x-janus-enum: "off" is not "on".'],
    [
      janus(array('string'), { 'x-janus-maxItems': 1 }),
      [['long text']],
      ['a', 'b'],
      'x-janus-maxItems: ["a","b"] has 2 items, not 0 to 1.',
    ],
  ])('%j', async (subject, good, bad, fault) => {
    const data = asLines(...[...good, bad].map((v) => ({ v })));
    expect(await faultsIn(data, record(subject), { files: { 'a.csv': 'id\n7' } })).toEqual([
      `${good.length + 1} v ${fault}`,
    ]);
  });

  test.each([
    [own('string', { kind: 'uuid' }), 'x'],
    [own('string', { person: 'email' }), 'x'],
    [own('int', { iteration: { start: 1 } }), -5],
    [own('double', { decimals: 1, distribution: { type: 'normal', mean: 0, stddev: 1 } }), 99.125],
    [own(['null', 'int'], { position: 1 }), null],
    [own('int', { expr: 'between(1, 5)' }), 9],
    [own('boolean', { odds: 0 }), true],
    [own(INSTANT), 0],
    [janus('int', { 'x-janus-examples': [1] }), 2],
  ])('%j only shapes what is made', async (subject, v) => {
    expect(await verdictOn(asLines({ v }), record(subject))).toMatchObject({ recordCount: 1, faultCount: 0 });
  });

  test.each([
    ['uuid', '123E4567-e89b-12d3-a456-426614174000', '123e4567e89b12d3a456426614174000'],
    ['iso-date', '2024-02-29', '2024-02-29T00:00:00Z'],
    ['datetime', '2024-05-17T09:30:00.123456+02:00', '2024-05-17'],
    ['time', '23:59:59', '24:00:00'],
    ['duration', 'P1W', 'P'],
    ['country-code-alpha-2', 'XK', 'UK'],
    ['currency-code-alpha', 'XAU', 'usd'],
    ['time-zone', 'Asia/Calcutta', 'Mars/Olympus'],
    ['phone-number', '+442071838750', '+4420718'],
    ['imei', '490154203237518', '490154203237519'],
    ['ipv4', '0.0.0.0', '1.2.3.04'],
    ['ipv6', '::ffff:1.2.3.4', '1::2::3'],
    [
      'geometry',
      '{"type":"MultiPoint","coordinates":[]}',
      '{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,1]]]}',
    ],
  ])('the logical type %s', async (name, good, bad) => {
    const { faults } = await verdictOn(asLines(good, bad), logical('string', name));
    expect(faults).toMatchObject([{ record: 1, rule: name, value: JSON.stringify(bad) }]);
  });
});

describe('unique', () => {
  test('names the record that had the value first, and lets nulls repeat', async () => {
    const schema = record(field('v', ['null', 'string'], { unique: true }));
    const data = asLines(...['a', null, 'b', null, 'b'].map((v) => ({ v })));
    expect(await faultsIn(data, schema)).toEqual(['5 v unique: "b" is also in record 2.']);
  });

  test('of a list of fields', async () => {
    const schema = typed(record(field('a', 'int'), field('b', 'int'), field('c', 'int')), { unique: ['a', 'b'] });
    const data = asLines({ a: 1, b: 1, c: 1 }, { a: 1, b: 2, c: 1 }, { a: 1, b: 1, c: 2 });
    expect(await faultsIn(data, schema)).toEqual(['3  unique: {"a":1,"b":1,"c":2} has the "a" and "b" of record 0.']);
  });

  test('finds the one repeat among many, and does not count what could not be read', async () => {
    const numbers = Array.from({ length: 50_000 }, (_, i) => i + 1);
    const { faults } = await verdictOn(['"x"', ...numbers, 0, 777].join('\n'), typed('int', { unique: true }));
    expect(faults.map(({ message }) => message)).toEqual(['"x" is not an int.', '777 is also in record 777.']);
  });
});

describe('fields that follow from others', () => {
  const line = {
    ...record(
      field('n', 'int', { range: { min: 1, max: 9 } }),
      field('sum', 'double', { expr: 'n * price' }),
      field('at', 'int', { expr: 'index()' }),
    ),
    name: 'Line',
  };
  const order = record(
    field('total', 'double', { expr: 'sum(lines.sum)' }),
    field('lines', array(line)),
    field('price', 'double'),
  );
  const faultsWith = (first, total = 0.5) =>
    faultsIn(
      asLines({
        total,
        lines: [
          { n: 3, sum: 0.1 * 3, at: 0, ...first },
          { n: 2, sum: 0.2, at: 1 },
        ],
        price: 0.1,
      }),
      order,
    );

  test("allow for another program's rounding, and may read later fields", async () =>
    expect(await faultsWith({})).toEqual([]));

  test('only the cause is reported', async () => {
    expect(await faultsWith({ n: 9 })).toEqual(['1 lines[0].n range: 9 is not below 9.']);
    expect(await faultsWith({ n: 'x' })).toEqual(['1 lines[0].n type: "x" is not an int.']);
    expect(await faultsWith({ sum: 7 })).toEqual(['1 lines[0].sum expr: 7.0 should be 0.3.']);
  });

  test('a fault in a field that is not read hides nothing', async () => {
    expect(await faultsWith({ at: 5 }, 9)).toEqual([
      '1 total expr: 9.0 should be 0.5.',
      '1 lines[0].at expr: 5 should be 0.',
    ]);
  });

  test('a computation that fails is a fault', async () => {
    const schema = record(field('a', 'int'), field('b', 'double', { expr: '1 / a' }));
    expect(await faultsIn(asLines({ a: 0, b: 0 }), schema)).toEqual([
      '1 b expr: 0.0 cannot be checked: the expression divides by zero.',
    ]);
  });

  test('a copy may be spelt otherwise, and null only where nulls are drawn', async () => {
    const schema = record(
      field('a', INSTANT),
      field('b', logical('string', 'datetime'), { ref: 'a' }),
      field('c', ['null', INSTANT], { ref: 'a' }),
      field('d', ['null', INSTANT], { ref: 'a', null_probability: 0.5 }),
      field('e', INSTANT, { ref: 'a', offset: { min: '1s', max: '2s' } }),
      field('f', 'string', { template: '<{b}>' }),
    );
    const data = asLines({ a: 0, b: '1970-01-01T01:00:00+01:00', c: null, d: null, e: -5, f: '<>' });
    expect(await faultsIn(data, schema)).toEqual([
      '1 c ref: null should be "1970-01-01T00:00:00.000Z".',
      '1 f template: "<>" should be "<1970-01-01T01:00:00+01:00>".',
    ]);
  });

  test('the first of the rules that holds says what is asked', async () => {
    const when = (equals, outcome) => ({ when: { field: 's', equals }, then: outcome });
    const cases = [when('A', null), when('B', { range: { min: 10 } })];
    const schema = record(
      field('s', enumeration('A', 'B', 'C')),
      field('v', ['null', 'int'], { rules: cases, range: { max: 5 } }),
    );
    const data = asLines(
      ...[
        ['A', null],
        ['A', 1],
        ['B', 10],
        ['B', 1],
        ['C', 1],
        ['C', 10],
        ['D', 1],
      ].map(([s, v]) => ({ s, v })),
    );
    expect((await faultsIn(data, schema)).map((fault) => fault.split(':')[0])).toEqual([
      '2 v rules',
      '4 v range',
      '6 v range',
      '7 s type',
    ]);
  });

  test('each use of a record has its own `fields`, and a map its keys', async () => {
    const money = { ...record(field('cents', 'int', { range: { max: 5 } })), name: 'Money' };
    const schema = record(
      field('a', money),
      field('b', 'Money', { fields: { cents: { range: { min: 9 } } } }),
      field('m', map('Money'), { keys: { regex: '[a-z]+' } }),
    );
    expect(
      await faultsIn(asLines({ a: { cents: 1 }, b: { cents: 1 }, m: { X: { cents: 1 }, y: { cents: 9 } } }), schema),
    ).toEqual([
      '1 b.cents range: 1 is below 9.',
      '1 m["X"] regex: "X" does not match [a-z]+.',
      '1 m["y"].cents range: 9 is not below 5.',
    ]);
  });
});

test('with no `now`, data may have aged, but cannot be from the future', async () => {
  const schema = record(
    field('at', INSTANT, { range: { start: '-7d', end: 'now' } }),
    field('seen', INSTANT, { expr: 'now()' }),
  );
  const { faults, notes } = await verdictOn(asLines({ at: 0, seen: 0 }, { at: 9e12, seen: 0 }), schema, {
    now: undefined,
  });
  expect(faults).toMatchObject([{ record: 1, path: 'at' }]);
  expect(notes).toEqual([
    expect.stringMatching(/^at: "range" is checked without its start/),
    expect.stringMatching(/^seen: "expr" is not checked/),
  ]);
});

describe('no pattern hangs it', () => {
  const hard = asLines(...Array(300).fill(`${'a'.repeat(60)}!`));

  test('a plain one is matched in one pass', async () => {
    const { faultCount, faults } = await verdictOn(
      hard + asLines('ab'.repeat(50_000)),
      typed('string', { regex: '((a|b)+)+' }),
    );
    expect([faultCount, faults[0].message]).toEqual([300, expect.stringContaining('does not match')]);
  });

  test('one that must backtrack runs out of steps, and says so', async () => {
    const { faultCount, faults } = await verdictOn(hard, typed('string', { regex: '(?=a)(a+)+' }));
    expect([faultCount, faults[0].message, faults[299].message]).toEqual([
      300,
      expect.stringContaining('1,000,000 steps'),
      expect.stringContaining('2,000 steps'),
    ]);
  });
});
