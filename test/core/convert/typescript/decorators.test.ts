import { expect, test } from 'vitest';
import { imported, printed } from '../../../support/conversions.ts';
import { compiled, generatedSchema } from '../../../support/typescript.ts';

const SHARED = `import { AvroLong, AvroString, Record } from 'avro-decorators';
export const NAMESPACE = 'shop';
export enum Size { Small = 'S', Large = 'L' }
export class Entity { @AvroLong() id!: number; @AvroString() label!: string }
@Record({ typeDoc: 'Where.' }) export class Address { @AvroString() city!: string }`;

const FRUIT = `import * as avro from 'avro-decorators';
import { AvroArray, AvroEnum, AvroFixed, AvroInt as Int, AvroMap, AvroRecord, AvroUnion, Record } from 'avro-decorators';
import { Address, Entity, NAMESPACE, Size } from './shared.js';
const kinds = ['APPLE', 'PEAR'] as const;
const common = { fieldDoc: 'A' + ' doc', order: 'ignore' as const };
@Record({ namespace: 'farm' }) class Seed { @avro.AvroBytes({ fieldDefault: '' }) data!: Uint8Array }
/** Not a doc to the package. */
@Record({ name: 'FruitModel', namespace: \`\${NAMESPACE}.v1\`, aliases: ['Old'], typeDoc: '' })
export class Fruit extends Entity {
  plain?: string;
  @Int({ ...common, fieldName: 'count', fieldDefault: -1, fieldAliases: ['n'] }) n!: number;
  @avro.AvroString({ nullable: true, fieldDefault: null as never, fieldDoc: undefined }) override label = '';
  @avro.AvroBoolean({ fieldDefault: false, nullable: false }) ripe!: boolean;
  @avro.AvroNull() nothing!: null;
  @avro.AvroFloat() f!: number;
  @avro.AvroDouble({ fieldDefault: 0 }) d!: number;
  @AvroEnum({ name: 'Kind', symbols: kinds, typeDefault: 'PEAR', typeDoc: 'Kinds.', typeAliases: ['Sort'] }) kind!: string;
  @AvroEnum({ name: 'Size', namespace: 'x', symbols: Object.values(Size), fieldDefault: Size.Large }) size!: Size;
  @AvroFixed({ name: 'Hash', size: 2 * 8, fixedAliases: ['H'], nullable: true }) hash!: Uint8Array;
  @AvroRecord({ ofType: () => Address }) home!: Address;
  @AvroRecord({ ofType: () => Address, nullable: true }) work!: Address;
  @AvroArray({ ofType: { union: ['int', () => Seed] }, arrayDefault: [] }) seeds!: Seed[];
  @AvroMap({ ofType: 'Kind', mapDefault: {} }) byName!: object;
  @avro.AvroReferenceByName({ reference: 'FruitModel', nullable: true }) parent!: Fruit;
  @AvroUnion({ nullable: true }, ['int', 'null', { map: { values: { array: { items: 'long', default: [] } } } },
    { enum: { name: 'E', symbols: ['A'], typeDoc: 'e' } }, { fixed: { name: 'F', size: 1, aliases: ['G'] } }]) any!: unknown;
}`;

test("classes give the schema that the package's generator gives", async () => {
  const project = compiled({ 'fruit.ts': FRUIT, 'shared.ts': SHARED });
  expect(project.errors).toBe('');
  const { schema, diagnostics } = await imported('fruit.ts', FRUIT, { files: { 'shared.ts': SHARED } });
  expect(diagnostics).toEqual([]);
  expect(JSON.parse(schema)).toEqual(await printed(generatedSchema(project, 'fruit.ts', 'Fruit')));
  expect(JSON.parse(schema).fields).toHaveLength(16);
});

test("the decorators may come from a file of the project, and another package's are not taken for them", async () => {
  const text = (from) => `import { Record, AvroInt } from '${from}'; @Record() class A { @AvroInt() a: number }`;
  const files = { 'avro.ts': 'export const Record = () => () => {}; export function AvroInt() {}' };
  const typeOf = async (from) => JSON.parse((await imported('a.ts', text(from), { files })).schema).fields[0].type;
  expect([await typeOf('./avro'), await typeOf('other')]).toEqual(['int', 'double']);
});

test('classes that hold each other are named the second time', async () => {
  const text = `@Record() class A { @AvroRecord({ ofType: () => B }) b: B }
    @Record() class B { @AvroArray({ ofType: () => A }) a: A[] }`;
  expect(JSON.parse((await imported('a.ts', text)).schema)).toMatchObject({
    name: 'A',
    fields: [{ type: { name: 'B', fields: [{ type: { items: 'A' } }] } }],
  });
});

test.each([
  ['@Record({ name: nameOf() }) class A {}', 'nameOf()', /nothing is run/],
  ['@Record class A {}', 'Record', /as a call/],
  ['class A { @AvroInt() a: number }', 'AvroInt', /needs "@Record\(\)"/],
  ["@Record() class A { @AvroEnum({ name: 'E' }) a: string }", 'AvroEnum', /needs "symbols"/],
  ["@Record() class A { @AvroEnum({ name: 'E', symbols: ['a-b'] }) a: string }", "'a-b'", /not a valid symbol/],
  ['class B {} @Record() class A { @AvroRecord({ ofType: () => B }) a: B }', 'B', /not a class with/],
  ["import { B } from './b'; @Record() class A { @AvroRecord({ ofType: () => B }) a: B }", 'B', /Supply that file/],
  ['@Record() class A { @AvroArray({ ofType: { list: 1 } }) a: B }', '{ list: 1 }', /A type is a name/],
])('%s is refused at its place', async (text, at, message) =>
  expect((await imported('a.ts', text)).diagnostics).toMatchObject([
    { severity: 'error', at, message: expect.stringMatching(message) },
  ]),
);
