import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { identify } from '../../../../src/core/convert/recognise.ts';
import { mutated } from '../../../support/arbitraries.ts';
import { imported } from '../../../support/conversions.ts';
import { generatorFor, logical, typed, values } from '../../../support/generate.ts';
import { arg, folderWith, jsonLines } from '../../../support/machine.ts';
import { compiled, sourceOf } from '../../../support/typescript.ts';

const read = (text, options) => imported('a.ts', text, options);
const schemaOf = async (text, options) => {
  const { schema, diagnostics } = await read(text, options);
  expect(diagnostics).toEqual([]);
  return JSON.parse(schema);
};
const oneOf = (type, ...options) => typed(type, { options });
const list = (items) => ({ type: 'array', items });
const names = ({ fields }) =>
  fields.map(({ name, 'json.absent': isOptional }) => name + (isOptional ? '?' : '')).join(' ');

const DECLARED = `
interface User { id: string; name: string; age?: number }
enum Colour { Red = 'red', Green = 'green' }
enum Level { Low = 1, High, Top = Low << 3 }
const SIZES = ['S', 'M'] as const;
const CODES = { ok: 200, gone: 410 } as const;
interface Page<T, K = string> { items: T[]; key: K; next?: Page<T, K> }
type Deep<T> = T extends (infer U)[] ? Deep<U>[] : T extends object ? { [K in keyof T]?: Deep<T[K]> } : T;
type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; good: boolean };
namespace Api.V1 { export type Id = bigint }`;
const typeOf = async (type) =>
  (await schemaOf(`${DECLARED}\nexport default interface Row { a: ${type} }`)).fields[0].type;

const TYPES = [
  ['string', 'string'],
  ['number', 'double'],
  ['bigint', 'long'],
  ['number | bigint', 'long'],
  ['Date', logical('long', 'timestamp-millis')],
  ['Uint8Array', 'bytes'],
  ['true | false', 'boolean'],
  ['string | number | null', ['null', 'string', 'double']],
  ["'a' | 'b'", { type: 'enum', name: 'RowA', symbols: ['a', 'b'] }],
  ["'in-stock' | ''", oneOf('string', 'in-stock', '')],
  ["'a' | (string & {})", 'string'],
  ['-1 | 2', oneOf('int', -1, 2)],
  ['0.5 | true', [oneOf('double', 0.5), oneOf('boolean', true)]],
  ['Colour', { type: 'enum', name: 'Colour', symbols: ['red', 'green'] }],
  ['Colour.Red', oneOf('string', 'red')],
  ['Level', oneOf('int', 1, 2, 8)],
  ['keyof typeof Colour', { type: 'enum', name: 'RowA', symbols: ['Red', 'Green'] }],
  ['(typeof SIZES)[number]', { type: 'enum', name: 'RowA', symbols: ['S', 'M'] }],
  ['(typeof CODES)[keyof typeof CODES]', oneOf('int', 200, 410)],
  ["Exclude<Colour, 'red'>", oneOf('string', 'green')],
  ["NonNullable<User['age']>", 'double'],
  ["string & { __brand: 'id' }", 'string'],
  ['Api.V1.Id', 'long'],
  ['readonly (string | null)[]', list(['null', 'string'])],
  ['Array<Array<number>>', list(list('double'))],
  ['Set<string>', typed(list('string'), { unique: true })],
  ['[x: number, y: number]', typed(list('double'), { length: 2 })],
  ['[string, string?]', typed(list('string'), { length: { min: 1, max: 3 } })],
  ['Record<string, boolean>', { type: 'map', values: 'boolean' }],
  ['{ [id: number]: string }', typed({ type: 'map', values: 'string' }, { keys: { regex: '[1-9][0-9]{0,5}' } })],
  [`\`v.\${number}\``, typed('string', { regex: 'v\\.[1-9][0-9]{0,5}' })],
  [`\`\${Uppercase<Colour>}-x\``, oneOf('string', 'RED-x', 'GREEN-x')],
];
const OBJECTS = [
  ['Partial<User>', 'PartialUser', 'id? name? age?'],
  ['Required<User>', 'RequiredUser', 'id name age'],
  ["Pick<User, 'id' | 'age'>", 'PickUser', 'id age?'],
  ["Omit<User, 'id'> & { extra: string }", 'RowA', 'name age? extra'],
  ['Readonly<User>', 'User', 'id name age?'],
  ['Partial<Record<Colour, number>>', 'RowA', 'red? green?'],
  ['Page<User>', 'PageUser', 'items key next?'],
  ['Deep<User>', 'DeepUser', 'id? name? age?'],
  [`{ [K in keyof User as \`x_\${K}\`]-?: User[K] }`, 'RowA', 'x_id x_name x_age'],
  ["Extract<Pet, { kind: 'dog' }>", 'PetDog', 'kind good'],
  ["Pet & { kind: 'cat' }", 'RowA', 'kind lives'],
];

test.each(TYPES)('%s', async (type, avro) => expect(await typeOf(type)).toEqual(avro));

test.each(OBJECTS)('%s', async (type, name, fields) => {
  const record = await typeOf(type);
  expect([record.name, names(record)]).toEqual([name, fields]);
});

test('the objects of a union are named by what tells them apart', async () =>
  expect((await typeOf('Pet')).map(({ name }) => name)).toEqual(['PetCat', 'PetDog']));

const MODEL = `/** A sale. */
export interface Order extends Stamped {
  /**
   * Who pays.
   * @deprecated
   */
  'bill-to'?: Customer;
  note: string | null;
  coupon?: string | null;
  lines: { sku: string; quantity: number; price: number }[];
  status: 'new' | 'paid';
}
interface Stamped { createdAt: Date }
class Customer { static count = 0; vip = false; constructor(public email: string, readonly firstName?: string) {} greet() {} }
`;

test('optional members, keys, docs, bases and classes', async () => {
  const { name, doc, fields } = await JSON.parse((await read(MODEL)).schema);
  expect([name, doc, fields[0].name]).toEqual(['Order', 'A sale.', 'createdAt']);
  expect(fields[1]).toMatchObject({
    name: 'bill_to',
    'json.name': 'bill-to',
    'json.absent': true,
    default: null,
    doc: 'Who pays.\n@deprecated',
  });
  expect(names(fields[1].type[1])).toBe('vip email firstName?');
  for (const field of fields.slice(2, 4))
    expect(field).toEqual({ name: field.name, type: ['null', 'string'], default: null });
});

test('tsc takes the generated records for the original types', async () => {
  const types = [...TYPES, ...OBJECTS]
    .map(([type]) => type)
    .filter((type) => !/Date|Set<|Api|bigint|__brand|Colour|Level/.test(type));
  const source = `${DECLARED}\nexport default interface Row { ${types.map((type, i) => `a${i}: ${type};`).join('\n')} }`;
  // The library gives null for what is absent.
  const rows = sourceOf(await values(await schemaOf(source), 20)).replace(/"(id|name|age|next)": null,?/g, '');
  expect(compiled({ 'a.ts': `${source}\nexport const rows: Row[] = ${rows};` }).errors).toBe('');
});

test('suggestions fill in the rest, and keep to the literals', async () => {
  const rows = await values((await read(MODEL, { suggests: true })).schema, 30);
  for (const { quantity } of rows.flatMap(({ lines }) => lines)) expect(Number.isInteger(quantity)).toBe(true);
  expect(rows.find(({ bill_to }) => bill_to).bill_to.email).toMatch(/@example\./);
  expect(new Set(rows.map(({ status }) => status))).toEqual(new Set(['new', 'paid']));
});

test('an @avro tag gives a type or attributes', async () => {
  const { namespace, fields } = await schemaOf(`/** @avro "int" */ type Int = number;
    /** @avro {"namespace": "shop"} */
    interface A {
      a: Int[];
      /** Cents. @avro {"type": "long", "arg.properties": {"options": [5]}} */
      b: number | null;
    }`);
  expect(namespace).toBe('shop');
  expect(fields).toMatchObject([
    { type: list('int') },
    { type: ['null', 'long'], doc: 'Cents.', 'arg.properties': { options: [5] } },
  ]);
});

test.each([
  ['interface A { a: any }', 'any', /no type for "any"/],
  ['interface A { a: strng }', 'strng', /not declared \(did you mean "string"/],
  ["import { B } from './b'; interface A { a: B }", 'B', /"\.\/b", which was not supplied/],
  ["import { Doc } from 'orm'; interface A extends Doc { a: 1 }", 'Doc', /package "orm".*members are left out/],
  ['interface A { a: 1; f(): void }', 'f', /method/],
  ['interface A { a: 1; f: () => void }', 'f', /function/],
  ['class A { a = 1; private b = 2 }', 'b', /private/],
  ['class A { @Column() a: string }', '@Column()', /Only the types/],
  ['interface A { a: [string, number] }', '[string, number]', /no tuple/],
  ['interface A { a: string[] | number[] }', 'number[]', /only one array/],
  ['interface A { a: string; [k: string]: string }', '[k: string]: string', /further keys/],
  ['interface A { b: B } interface B { a: A }', 'a', /without end/],
  ['type L = string | L[]; interface A { a: L }', 'L[]', /only a record can hold itself/],
  ['type L = L; interface A { a: L }', 'L', /defined by itself/],
  ['interface A { a: ReturnType<typeof f> }', 'ReturnType<typeof f>', /not worked out/],
  ['enum E { X = f() } interface A { a: E }', 'f()', /nothing is run/],
  ['namespace N { export interface A { a: 1 } } interface A { a: N.A }', 'A', /taken by another type/],
  ['interface $A { a: 1 }', '$A', /not an Avro name/],
])('%s gets a warning at its place, and generates', async (text, at, message) => {
  const { schema, diagnostics } = await read(text);
  expect(diagnostics).toMatchObject([{ severity: 'warning', at, message: expect.stringMatching(message) }]);
  expect(await values(schema, 3)).toHaveLength(3);
});

const doubling = (first, next) => [first, ...Array.from({ length: 40 }, (_, i) => next(i))].join(';\n');

test.each([
  ['interface A {\n  a: string\n  b: ;\n}', 3, /not valid TypeScript/],
  ['interface A {\n  a: string', 2, /not valid TypeScript/],
  ['interface A {\n a: ‘x’ }', 2, /curly quote/],
  ['export const a = 1', 1, /declares no type/],
  ["import { z } from 'zod';\nexport type A = z.infer<typeof a>", 2, /package "zod"/],
  ['interface A {\n/** @avro {"a" */ a: 1 }', 2, /takes JSON/],
  ['interface N<T> { n?: N<T[]> }\ninterface A { a: N<1> }', 1, /limit of 2,000 records/],
  [`interface A { a: 1 }\nconst x = ${'<T>('.repeat(40)}1${')'.repeat(40)}`, 2, /limit of 12 casts/],
  [`interface A { a: 1 }${'\n'.repeat(5_000_000)}`, 1, /limit of 5,000,000 characters/],
  ['class Service { get() {} }', 1, /holds data/],
  ['type N<T> = N<[T]>;\ninterface A { a: N<1> }', 1, /limit of 100 levels/],
  [`interface A { a: ${'('.repeat(20_000)}1${')'.repeat(20_000)} }`, 1, /too deeply/],
  [
    `${doubling('const c0 = [1]', (i) => `const c${i + 1} = [...c${i}, ...c${i}]`)}; @Record({ aliases: c40 }) class A {}`,
    15,
    /10,000 members/,
  ],
  [
    `${doubling('const c0 = [1]', (i) => `const c${i + 1} = [c${i}, c${i}]`)}; @Record({ aliases: c40 }) class A {}`,
    expect.any(Number),
    /limit/,
  ],
  [
    `${doubling('type T0 = 1[]', (i) => `type T${i + 1} = T${i}[] | Record<string, T${i}>`)}; interface A { a: T40 }`,
    expect.any(Number),
    /limit/,
  ],
])('bad input %# is refused at its line', async (text, line, message) => {
  const { schema, diagnostics } = await read(text);
  expect(schema).toBeUndefined();
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { line, message: expect.stringMatching(message) },
  ]);
});

describe('the type to generate', () => {
  test.each([
    ['export interface Base { a: 1 } export interface A extends Base { b: B } interface B { c: 1 } enum E { X }', []],
    ['interface Base { a: 1 } export interface A extends Base {} export interface B extends Base {}', ['A', 'B']],
    ['interface A { a: 1 } interface B { a: 2 } type E = A | B; interface Service { get(): E }', ['A', 'B']],
    ['interface A { a: 1 } interface B { a: 2 } export default A', []],
    ['export interface A { a: 1 } export interface B extends A {} export interface C extends A {}', ['A', 'B', 'C']],
  ])('%s', async (text, candidates) => {
    const result = await read(text);
    expect(result.candidates).toEqual(candidates);
    if (candidates.length === 0) expect(JSON.parse(result.schema).name).toBe('A');
  });

  test('may be any that is declared', async () => {
    const text =
      'interface A { a: 1 } interface B { a: 2 } interface C extends A {} type D = B; enum E { X = "x", Y = "y" }';
    for (const type of ['A', 'B', 'C', 'E']) expect((await schemaOf(text, { type })).name).toBe(type);
  });
});

describe('imports', () => {
  const files = {
    'models/index.ts':
      "export * from './index';\nexport * from './user.js';\nexport { default as Money } from './money';",
    'models/user.ts':
      "import type { Order } from '../a';\nexport interface User { last?: Order; odd: any }\nexport interface Unused { odd: any }",
    'models/money.d.ts': 'export default interface Money { cents: bigint }',
  };
  const text =
    "import { User as Buyer } from './models';\nimport * as m from './models';\nimport './gone';\nexport interface Order { buyer: Buyer; total: m.Money; tip: import('./models/money').default }";

  test('are followed through an index and in a circle, and a warning names its own file', async () => {
    const { schema, diagnostics } = await read(text, { files: { ...files, 'a.ts': text } });
    expect(JSON.parse(schema).fields).toMatchObject([
      { type: { name: 'User' } },
      { type: { name: 'Money' } },
      { type: 'Money' },
    ]);
    expect(diagnostics).toMatchObject([{ file: 'models/user.ts', line: 2, at: 'any' }]);
  });

  test('are found on disk by the command, in files as Windows saves them, and nothing is run', () => {
    const windows = Buffer.from(`\ufeff${text}\nprocess.exit(9);`.replaceAll('\n', '\r\n'), 'utf16le');
    const { status, stdout } = arg(['-f', 'a.ts', '-i', 3, '--format', 'jsonl'], {
      cwd: folderWith({ ...files, 'a.ts': windows }),
    });
    expect(status).toBe(0);
    expect(jsonLines(stdout).map(Object.keys)).toEqual(Array(3).fill(['buyer', 'total', 'tip']));
  });
});

test.each([
  ['with CRLF', MODEL.replaceAll('\n', '\r\n')],
  ['in a Markdown fence', `\`\`\`ts\n${MODEL}\`\`\``],
  ['with a shebang and "use strict"', `#!/usr/bin/env node\n'use strict';\n${MODEL}`],
  ['among JSX', `${MODEL}\nconst view = <b>{1}</b>;`],
  ['among old casts', `${MODEL}\nconst n = <number>x;`],
  ['with no-break spaces', MODEL.replace(/^ {2}(?=\w)/gm, '\u00a0\u00a0')],
])('a file %s gives the same schema', async (_, text) =>
  expect((await imported('pasted', text)).schema).toBe((await read(MODEL)).schema),
);

test.each([
  ['typescript', 'interface A { a: string; b: number }\ninterface B { c: string; d: string }'],
  ['typescript', "enum Colour { Red = 'red', Green = 'green' }"],
  ['typescript', 'type A = {\n  a: string,\n  b: string,\n}'],
  ['typescript', '@Record() class A { @AvroInt() a: number }'],
  ['typescript', 'declare namespace Api {\n  interface A { a: 1 }\n}'],
  ['idl', 'enum Colour { RED, GREEN }'],
  ['idl', 'import idl "a.avdl";\nrecord A { string type = "x"; string from = ""; }'],
  ['csv', 'type,class\nexport,interface\nimport,enum'],
  [undefined, 'interface Node {\n  id: ID!\n}\ntype User implements Node {\n  id: ID!\n}'],
])('%s: %j', (kind, text) => expect(identify(text).kind).toBe(kind));

test('a damaged file gives a schema that compiles, or an error with its place', async () => {
  const source = `${DECLARED}\n${MODEL}\ninterface Row { ${[...TYPES, ...OBJECTS].map(([type], i) => `a${i}: ${type};`).join('\n')} }`;
  const tokens = source.match(/\w+|\s+|./g);
  const damaged = mutated(tokens, fc.constantFrom(...tokens)).map((parts) => parts.join(''));
  let results = 0;
  await fc.assert(
    fc.asyncProperty(damaged, async (text) => {
      const { schema, diagnostics } = await read(text, { from: 'typescript' });
      for (const { start, end } of diagnostics) expect(start <= end && end <= text.length).toBe(true);
      if (!schema) return void expect(diagnostics.map(({ severity }) => severity)).toContain('error');
      results++;
      (await generatorFor(schema)).record(0);
    }),
    { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: 200 },
  );
  expect(results).toBeGreaterThan(10);
}, 60_000);
