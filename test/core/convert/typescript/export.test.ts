import { describe, expect, test } from 'vitest';
import { AWKWARD, corpusSchemas, exported, imported, printed, shapeOf } from '../../../support/conversions.ts';
import { array, field, logical, record, typed, values } from '../../../support/generate.ts';
import { CORPUS } from '../../../support/machine.ts';
import { compiled, generatedSchema, sourceOf } from '../../../support/typescript.ts';

const corpus = await corpusSchemas();
const awkward = ['awkward', JSON.stringify(AWKWARD)];
const notRecords = [['null', record(field('a', 'long'))], array('int'), logical('string', 'uuid')].map((schema, i) => [
  `top ${i}`,
  JSON.stringify(schema),
]);
const back = async (text) => {
  const { schema, diagnostics } = await imported('pasted', text);
  expect(diagnostics).toEqual([]);
  return schema;
};

describe('--to typescript', () => {
  test("the library's records have the types, and records of another schema do not", async () => {
    const files = {};
    for (const [i, [, schema]] of [awkward, ...notRecords, ...corpus].entries()) {
      const rows = (await values(schema, i === 0 ? 20 : 2)).map(sourceOf);
      files[`t${i}.ts`] = (await exported(schema, 'typescript')).text;
      files[`use${i}.ts`] = `import type Row from './t${i}.js';\nexport const rows: Row[] = [${rows}];`;
    }
    files['wrong.ts'] = "import type Row from './t1.js';\nexport const row: Row = { a: '1' };";
    expect(compiled(files).errors).toMatch(/^wrong\.ts\(2,\d+\): error TS2322.*\n$/);
  }, 60_000);

  test('out and back in keeps the shape, the logical types and the docs', async () => {
    const found = (text, key) =>
      (text.match(new RegExp(`"${key}": ?"(?:[^"\\\\]|\\\\.)*"`, 'g')) ?? [])
        .map((member) => JSON.parse(`{${member}}`)[key].trim())
        .sort();
    for (const [name, schema] of [awkward, ...notRecords, ...corpus]) {
      const again = await back((await exported(schema, 'typescript')).text);
      expect(await shapeOf(again), name).toBe(await shapeOf(schema));
      expect(found(again, 'logicalType'), name).toEqual(found(schema, 'logicalType'));
      if (name === 'awkward') expect(found(again, 'doc')).toEqual(found(schema, 'doc'));
    }
  }, 60_000);

  test('reads as it would be written by hand', async () => {
    const schema = record(field('n', ['null', 'int']), { ...field('tags', array('string')), doc: 'Sorted.' });
    expect(
      (await exported(JSON.stringify(schema).replace(',"arg.properties":{}', ''), 'typescript')).text,
    ).toBe(`export interface Row {
  n: Int | null;
  /** Sorted. */
  tags: string[];
}

/** @avro {"type":"int"} */
export type Int = number;

export type { Row as default };
`);
  });
});

describe('--to decorators', () => {
  const isRecord = ([, schema]) => schema.includes('"fields"') && schema.trimStart().startsWith('{');

  test("compiles, and the package's generator and our reader both give the schema back", async () => {
    const schemas = [awkward, ...corpus.filter(isRecord)];
    const results = await Promise.all(schemas.map(([, schema]) => exported(schema, 'decorators')));
    const project = compiled(Object.fromEntries(results.map(({ text }, i) => [`m${i}.ts`, text])));
    expect(project.errors).toBe('');
    for (const [i, [name, schema]] of schemas.entries()) {
      const { text, warnings } = results[i];
      const theirs = generatedSchema(project, `m${i}.ts`, [...text.matchAll(/^export class (\w+)/gm)].at(-1)[1]);
      expect(await shapeOf(theirs), name).toBe(await shapeOf(schema));
      if (warnings.length === 0) expect(await printed(theirs), name).toEqual(await printed(schema));
      expect(JSON.parse(await back(text)), name).toEqual(await printed(theirs));
    }
    expect(results[0].warnings).toEqual([]);
  }, 60_000);

  test('a schema that is no record is put in one', async () => {
    const { text, warnings } = await exported('"int"', 'decorators');
    expect(JSON.parse(await back(text))).toEqual({ type: 'record', name: 'Root', fields: [field('value', 'int')] });
    expect(warnings).toMatchObject([{ message: expect.stringContaining('Only a record') }]);
  });
});

test.each([
  ['typescript', ['"default"', '"arg.properties"']],
  ['decorators', ['9007199254740993', '"arg.properties"']],
])('--to %s warns once of each thing that it loses', async (to, places) => {
  const schema = JSON.stringify(
    record(
      { ...field('a', 'long'), default: 1 },
      field('b', typed('int', { options: [1] })),
      field('c', 'int', { options: [1] }),
    ),
  );
  const { warnings } = await exported(schema.replace('"default":1', '"default":9007199254740993'), to);
  expect(warnings.map(({ at }) => at)).toEqual(places);
  expect(warnings[1].message).toContain('here and in 1 other place');
});

test.each(['typescript', 'decorators', 'idl'])(
  '--to %s tells a type with no namespace from its namesake',
  async (to) => {
    const namesake = { type: 'record', name: 'n.Row', fields: [field('outer', ['null', '.Row'])] };
    const schema = record(field('inner', namesake));
    expect(await shapeOf((await exported(schema, to)).text)).toBe(await shapeOf(schema));
  },
);

test.skipIf(!CORPUS)('the corpus is all there', () =>
  expect(corpus.filter(([, schema]) => schema).length).toBeGreaterThan(260),
);
