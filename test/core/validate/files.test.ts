import { describe, expect, test } from 'vitest';
import { encoded } from '../../../src/core/avro/binary/sink.ts';
import { writeBlock, writeHeader } from '../../../src/core/avro/container/layout.ts';
import { asLines, faultsIn, verdictOn } from '../../support/faults.ts';
import {
  array,
  bytesOf,
  decimal,
  enumeration,
  field,
  generatorFor,
  logical,
  record,
  typed,
} from '../../support/generate.ts';

const small = field('n', 'int', { range: { min: 1, max: 9 } });
const ROW = record(small, field('s', ['null', 'string']));
const linesOfFaults = async (...args) => (await verdictOn(...args)).faults.map(({ line }) => line);

describe('JSON', () => {
  const rows = [
    { n: 1, s: 'a}\\"' },
    { n: 0, s: null },
    { n: 2, s: '[' },
  ];
  test.each([
    ['lines', asLines(...rows), 2],
    ['lines from Windows, with gaps', `\uFEFF${asLines(...rows).replaceAll('\n', '\r\n\r\n')}`, 3],
    ['UTF-16', Buffer.from(`\uFEFF${asLines(...rows)}`, 'utf16le'), 2],
    ['laid out', rows.map((row) => JSON.stringify(row, null, 2)).join('\n'), 5],
    ['with nothing between', rows.map((row) => JSON.stringify(row)).join(''), 1],
    ['with commas between', asLines(...rows).replaceAll('\n', ',\n'), 2],
    ['a list', JSON.stringify(rows), 1],
    ['a list laid out', JSON.stringify(rows, null, 2), 6],
    ["in Avro's encoding", asLines(...rows.map(({ n, s }) => ({ n, s: s && { string: s } }))), 2],
  ])('%s', async (_, data, line) => {
    expect(await verdictOn(data, ROW)).toMatchObject({
      recordCount: 3,
      faults: [{ record: 1, line, path: 'n', value: '0' }],
    });
  });

  test('a broken line spoils no other', async () => {
    expect(await faultsIn('{"n": 1\n{"n": 1}\n{"n": 1,}\n{\'n\': 1}\n{"n": 0}', ROW)).toEqual([
      expect.stringMatching(/^1 {2}syntax: This is not JSON, at column 7\. The text ends here/),
      expect.stringMatching(/^3 {2}syntax: .* no comma after the last entry/),
      expect.stringMatching(/^4 {2}syntax/),
      '5 n range: 0 is below 1.',
    ]);
  });

  test('a list that is cut off is a fault', async () => {
    expect(await faultsIn('[{"n": 1},\n{"n": 2}', ROW)).toEqual([
      '-  syntax: The file ends on line 2, before the "]" that closes its list.',
    ]);
  });

  test('every value that is not of its type is reported', async () => {
    const schema = record(
      field('a', 'int'),
      field('b', 'long'),
      field('c', array('boolean')),
      field('d', enumeration('PAID')),
      field('e', decimal(4, 2)),
      field('f', logical('int', 'date')),
      field('g', ['null', 'float']),
      field('h', 'bytes'),
      field('i', 'string'),
    );
    const data =
      '{"a": 2147483648, "b": 1.5, "c": [true, "true"], "d": "PAYD", "e": 1.234, "f": "2023-02-29", "g": "1", "h": "?", "j": 1}';
    expect(await faultsIn(data, schema, { format: 'jsonl' })).toEqual([
      '1 a type: 2147483648 is outside what this type holds: -2147483648 to 2147483647.',
      '1 b type: 1.5 is not a whole number.',
      '1 c[1] type: "true" is not a boolean.',
      '1 d type: "PAYD" is not one of the symbols "PAID". Did you mean "PAID"?',
      '1 e type: 1.234 has more than 2 decimal places.',
      '1 f type: "2023-02-29" is not a day of the calendar.',
      '1 g type: "1" is not null or float.',
      '1 h type: "?" is not base64.',
      '1 i type: This field is missing, and has no default.',
      '1 j type: Row has no field "j". Did you mean "i"?',
    ]);
  });

  test('no digit of a long is lost', async () => {
    const { faults } = await verdictOn(
      '9007199254740993\n9007199254740992\n9007199254740993',
      typed('long', { unique: true }),
    );
    expect(faults).toMatchObject([{ record: 2, value: '9007199254740993' }]);
  });

  test('a plain value is valid if any branch takes it', async () => {
    const named = (name, annotations) => ({ ...record(field('v', 'int', annotations)), name });
    const schema = array([
      named('A', { range: { max: 5 }, unique: true }),
      named('B', { range: { min: 10 } }),
      typed('int', { options: [1] }),
      'double',
    ]);
    expect(await faultsIn(asLines([{ v: 1 }, { v: 10 }, 2, { v: 11 }], [{ v: 2 }, { v: 7 }]), schema)).toEqual([
      '2 [1].v range: 7 is not below 5.',
    ]);
  });

  test('the encoding can be given', async () => {
    expect(await faultsIn('{"n": 1, "s": "a"}', ROW, { format: 'avro-json' })).toEqual([
      `1 s type: "a" is not null or {"string": …}, as Avro's JSON encoding has it.`,
    ]);
  });

  test('nesting has a limit', async () => {
    const data = `${'{"next":'.repeat(5000)}null${'}'.repeat(5000)}`;
    expect(await faultsIn(data, record(field('next', ['null', 'Row'])))).toEqual([
      expect.stringContaining('limit of 256 levels'),
    ]);
  });
});

describe('CSV', () => {
  test.each([
    ['plain', 'n,s\n1,a\n0,\n', 3],
    ['with other capitals, order and separator', 'S;N\r\n"a\r\nb";1\r\n;0\r\n;\r\n', 4],
    ['under a title', 'Report\n\nn,s\n1,a\n2,b\n3,c\n0,d\n', 7],
    ['with no optional column', 'n\n1\n0\n', 3],
  ])('%s', async (_, data, line) => expect(await linesOfFaults(data, ROW)).toEqual([line]));

  test('a column is found under the name that importing gives it', async () => {
    const schema = record(
      field('column_1', 'int'),
      field('Share_', 'int'),
      field('Annee', 'int'),
      field('Annee_2', 'string'),
    );
    expect(await faultsIn(',Année,Année,Share %\n0,7,a,9\n1,4,b,5\n', schema)).toEqual([]);
  });

  test('a fault of the header is reported once', async () => {
    const schema = record(field('price', 'int'), field('total', 'int', { expr: 'price + 1' }));
    expect(await faultsIn('prize,total\n1,2\n2,3\n', schema)).toEqual([
      '1 price type: There is no column "price", and the field has no default.',
      '1 prize type: The column "prize" is no field of the schema. Did you mean "price"?',
    ]);
  });

  test('a ragged row spoils no other', async () => {
    expect(await faultsIn('s,n\na,1\na,1,1\na\n,\na,\n', ROW)).toEqual([
      '3  syntax: This row has 3 cells, not 2.',
      '4  syntax: This row has 1 cell, not 2.',
      '6 n type: "" is not an int.',
    ]);
  });

  const sheet = record(
    field('x', 'double', { range: { max: 2000 } }),
    field('d', logical('int', 'date')),
    field('b', 'boolean'),
  );
  test("a spreadsheet's spellings are read, with a note", async () => {
    const { faults, notes } = await verdictOn(
      'x;d;b\n1.234,5;17/05/2024;yes\n2,5;01/02/2024;no\n2.000,5;01/02/2024;no\n',
      sheet,
    );
    expect(faults).toMatchObject([{ line: 4, rule: 'range', value: '2000.5' }]);
    expect(notes).toEqual(
      ['1234.5', '2024-05-17', 'true'].map((text) => expect.stringContaining(`is read as ${text}`)),
    );
  });

  test('one such cell among plain ones is a fault', async () => {
    const data = 'x;d;b\n1.5;2024-05-17;true\n2,5;2024-05-17;true\n1;17/05/2024;true\n1;2024-05-17;yes\n';
    expect(await linesOfFaults(data, sheet)).toEqual([3, 4, 5]);
  });
});

describe('a container file', () => {
  const fileOf = async (schema, count = 3) => bytesOf(await generatorFor(schema), { format: 'avro', count });
  const counted = field('n', 'int', { iteration: { start: 0 } });

  test('is held to its own schema', async () => {
    const file = await fileOf(record(field('n', 'int', { options: [1] })), 1);
    file[file.length - 17] = 4;
    expect(await faultsIn(file)).toEqual(['0 n options: 2 is not 1.']);
  });

  test('or is read through another', async () => {
    const file = await fileOf(record(field('s', enumeration('A', 'B'), { cycle: true }), counted));
    const { faults, notes } = await verdictOn(file, record(small, field('s', enumeration('A'))));
    expect(faults.map(({ record, rule }) => `${record} ${rule}`)).toEqual(['0 range', '1 type']);
    expect(notes).toEqual([expect.stringContaining('written with another schema')]);
  });

  test('an annotation in its header that needs another file is left out, with a note', async () => {
    const schema = record(field('a', 'int', { options: { file: 'a.json' } }), small);
    const file = await bytesOf(await generatorFor(schema, { files: { 'a.json': '[1]' } }), {
      format: 'avro',
      count: 1,
    });
    file[file.length - 17] = 0;
    expect(await verdictOn(file)).toMatchObject({
      faults: [{ path: 'n' }],
      notes: [expect.stringMatching(/"options".*"a.json" was not found/)],
    });
  });

  test('damage is a fault, after those of the records before it', async () => {
    const file = await fileOf(record(counted));
    expect(await faultsIn(file.subarray(0, -17), record(small))).toEqual([
      '0 n range: 0 is below 1.',
      expect.stringMatching(/^- {2}syntax: The file is cut short/),
    ]);
  });

  test('what the binary encoding lets through is found', async () => {
    const schema = JSON.stringify(record(field('n', 'int'), field('s', 'string')));
    const sync = new Uint8Array(16);
    const row = encoded((out) => {
      out.long(2 ** 40);
      out.sized(Uint8Array.of(0xc3, 0x28));
    });
    const file = encoded((out) => {
      writeHeader(out, [['avro.schema', schema]], sync);
      writeBlock(out, 1, row, sync);
    });
    expect(await faultsIn(file)).toEqual([
      '0 n type: 1099511627776 is too large for an int.',
      expect.stringContaining('is not valid UTF-8'),
    ]);
  });
});

test.each([
  ['PAR1\0\0', /is Parquet/],
  [Buffer.from([0x1f, 0x8b, 8, 0]), /gzip/],
  ['\0\0\0\x07\x02', /neither text nor a container file/],
])('%j is refused', (data, message) => expect(verdictOn(data, ROW)).rejects.toThrow(message));

test('text needs a schema', () => expect(verdictOn('{}')).rejects.toThrow(/a schema must be given/));

test('the schema may be in another language', async () => {
  expect(await faultsIn('n\n1\n300\n', 'CREATE TABLE t (n int CHECK (n < 100))')).toEqual([
    '3 n range: 300 is not below 100.',
  ]);
});
