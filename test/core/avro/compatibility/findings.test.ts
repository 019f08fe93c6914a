import { expect, test } from 'vitest';
import { compareVersions } from '../../../../src/core/avro/compatibility/check.ts';
import { applyEdits } from '../../../../src/core/base/text/edits.ts';
import { decimal, enumeration, field, logical, record } from '../../../support/generate.ts';
import { parsed } from '../../../support/schema-changes.ts';

/** Each finding, with the text that it points at, its example, and the new schema after each fix. */
function findings(old, latest, level = 'backward') {
  const text = JSON.stringify(latest);
  const found = compareVersions([{ name: 'old', type: parsed(old) }], { name: 'new', type: parsed(text) }, level);
  return found.map(({ finding, example }) => ({
    ...finding,
    at: text.slice(finding.start, finding.end),
    example: example()?.excerpt,
    fixed: finding.fixes.map(({ edits }) => JSON.parse(applyEdits(text, edits))),
  }));
}

const holding = (type) => record(field('x', type));
const named = (name, ...fields) => ({ ...record(...fields), name });
const fixed = (size, more) => ({ type: 'fixed', name: 'Hash', size, ...more });
const connect = (type, name) => ({ type, 'connect.name': name });
const millis = logical('long', 'timestamp-millis');

test.each([
  ['long', 'int', 'type-changed', '"int"', '{"x": 0}'],
  [['null', 'string'], 'string', 'missing-branch', '"string"', '{"x": null}'],
  [{ type: 'map', values: 'double' }, { type: 'map', values: 'float' }, 'type-changed', '"float"', '{"x": {"key": 0}}'],
  [enumeration('A', 'B'), enumeration('A'), 'missing-symbol', '"Symbol"', '{"x": "B"}'],
  [enumeration('A', 'B'), { ...enumeration('A'), default: 'Z' }, 'missing-symbol', '"Symbol"', '{"x": "B"}'],
  [['null', fixed(1)], ['null', fixed(2)], 'size-changed', '2', '{"x": "\\u0000"}'],
  [
    ['null', named('A', field('n', 'int'))],
    ['null', named('B', field('n', 'int'))],
    'name-changed',
    '"B"',
    '{"x": {"n": 0}}',
  ],
  [named('A'), named('A', { name: 'n', type: 'int', default: 'one' }), 'missing-default', '"n"', '{"x": {}}'],
  [logical('string', 'uuid'), 'int', 'type-changed', '"int"', '{"x": "00000000-0000-0000-0000-000000000000"}'],
])('from %j to %j breaks', (old, latest, code, at, example) => {
  expect(findings(holding(old), holding(latest))).toMatchObject([{ severity: 'error', code, at, example }]);
});

test.each([
  [decimal(9, 2), decimal(9, 3), 'reads 12.34 as 1.234'],
  [fixed(8, { ...decimal(9, 2), type: 'fixed' }), fixed(8, { ...decimal(9, 0), type: 'fixed' }), 'reads 12.34 as 1234'],
  [decimal(9, 2), decimal(4, 2), 'numbers up to 9999999.99'],
  [decimal(9, 2), logical('bytes', 'big-decimal'), 'cannot make sense of 12.34'],
  [decimal(9, 2), 'bytes', 'only the raw bytes'],
  ['string', decimal(9, 2), 'misreads or refuses'],
  [millis, logical('long', 'timestamp-micros'), 'reads 2024-05-17T09:30:00.000Z as 1970-01-20'],
  [logical('long', 'timestamp-nanos'), millis, 'reads 2024-05-17T09:30:00.000000000Z as +'],
  [millis, logical('long', 'local-timestamp-millis'), 'as 2024-05-17T09:30:00.000.'],
  [logical('int', 'date'), millis, 'reads 2024-05-17 as 1970-01-01T00:00:19.860Z'],
  [logical('int', 'time-millis'), logical('long', 'time-micros'), 'reads 09:30:00.000 as 00:00:34.200000'],
  [logical('long', 'time-micros'), logical('long', 'timestamp-micros'), 'as 1970-01-01T09:30'],
  [connect('long', 'io.debezium.time.Timestamp'), connect('long', 'io.debezium.time.MicroTimestamp'), 'as 1970-01-20'],
  ['long', ['null', 'float'], 'reads 16777217 as 16777216'],
  ['int', 'float', 'reads 16777217 as 16777216'],
  ['long', 'double', 'reads 9007199254740993 as 9007199254740992'],
  ['bytes', 'string', 'not UTF-8'],
  [
    enumeration('A', 'B'),
    { ...enumeration('A'), default: 'A' },
    'no longer has "B", which the new schema reads as "A"',
  ],
  [named('a.A', field('e', enumeration('A'))), named('b.A', field('e', enumeration('A'))), 'has moved from "a" to "b"'],
])('from %j to %j resolves, with a warning', (old, latest, words) => {
  expect(findings(holding(old), holding(latest))).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(words), example: undefined },
  ]);
});

test.each([
  ['int', 'double'],
  ['float', 'double'],
  ['string', 'bytes'],
  ['long', ['float', 'long']],
  [decimal(4, 2), decimal(9, 2)],
  [connect('long', 'org.apache.kafka.connect.data.Timestamp'), millis],
  [millis, 'long'],
  [named('a.A'), { ...named('b.B'), aliases: ['a.A'] }],
  [named('a.A'), { ...named('a.B'), aliases: ['A'] }],
  [
    named('A', field('fax', 'int'), field('telex', 'int')),
    named('A', { name: 'age', type: 'int', default: 0 }, { name: 'size', type: 'int', default: 0 }),
  ],
  [named('A', field('fax', 'string')), named('A', { name: 'age', type: 'int', default: 0 })],
])('from %j to %j is safe', (old, latest) => expect(findings(holding(old), holding(latest))).toEqual([]));

test.each([
  ['a name like it', [field('n', 'int'), field('e_mail', 'string')]],
  ['its words', [field('n', 'int'), field('emailAddress', 'string')]],
  ['its place', [field('contact', 'string')]],
])('a renamed field is known by %s, and an alias keeps its values', (_, fields) => {
  const email = { name: 'email', type: ['null', 'string'], default: null };
  const [found] = findings(record(...fields), record(email));
  expect(found).toMatchObject({ code: 'renamed-field', fixed: [record({ ...email, aliases: [fields.at(-1).name] })] });
  expect(findings(record(...fields), found.fixed[0])).toEqual([]);
});

test("an alias does not help an old reader, and the finding is in the new schema's text", () => {
  const latest = record({ name: 'b', type: 'int', aliases: ['a'] });
  expect(findings(record(field('a', 'int')), latest, 'full')).toMatchObject([
    { direction: 'forward', severity: 'error', at: '"b"', message: expect.stringContaining('An alias helps only') },
  ]);
  expect(findings(record({ name: 'a', type: 'int', default: 0 }), latest, 'full')).toMatchObject([
    { direction: 'forward', code: 'renamed-field', at: '"b"' },
  ]);
});

test('a union that is made optional has null first, and a time gets no default of 1970', () => {
  const optional = (type) => record({ name: 'x', type, default: null });
  expect(findings(record(), holding(['int', 'null']))[0].fixed.at(-1)).toEqual(optional(['null', 'int']));
  expect(findings(record(), holding(millis))[0].fixed).toEqual([optional(['null', millis])]);
});

test('a break inside recursion is reported once, by its shortest route', () => {
  const tree = (type) =>
    record(field('kids', { type: 'array', items: 'Row' }), field('next', ['Row', 'null']), field('v', type));
  expect(findings(tree('long'), tree('int'))).toMatchObject([
    { path: 'v', example: '{"kids": [], "next": null, "v": 0}' },
  ]);
});

test('a long example shows only the way to the break', () => {
  const wide = (type) =>
    record(...Array.from({ length: 30 }, (_, i) => field(`f${i}`, 'int')), field('x', { type: 'array', items: type }));
  expect(findings(wide('long'), wide('int'))[0].example).toBe('{"x": [0], …}');
});

test('a schema with no record of a sensible size still has its breaks', () => {
  let doubling = named('L0', field('a', 'null'));
  for (let i = 1; i < 60; i++) doubling = named(`L${i}`, field('a', doubling), field('b', `L${i - 1}`));
  for (const type of ['Row', doubling, fixed(2 ** 40)]) {
    const found = findings(holding(type), record(field('x', type), field('y', 'int')));
    expect(found).toMatchObject([{ path: 'y', example: undefined }]);
  }
});
