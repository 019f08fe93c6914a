import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AWKWARD, corpusSchemas, exported, imported, printed, shapeOf } from '../../support/conversions.ts';
import { array, field, record, typed, values } from '../../support/generate.ts';
import { folderWith, jsonLines } from '../../support/machine.ts';
import { runJavaIdl } from '../../support/other-readers.ts';

const ANNOTATED = {
  ...record(
    field('a', ['null', typed('int', { range: { min: -1, max: 5 } })], { null_probability: 0.25 }),
    { ...field('b', array(typed('string', { regex: '\\d"é\t' }), { length: 2 })), 'json.name': 'b-1', empty: {} },
    field('c', { type: 'enum', name: 'E', symbols: ['X', 'Y'], 'x-owner': [null, true, 1e-7] }),
    field('d', { type: 'E', 'arg.properties': { options: ['Y'] } }),
    { ...field('e', ['null', 'string']), default: null },
    { ...field('f', ['double', 'null']), default: 'NaN' },
    { ...field('g', array('float')), default: ['-Infinity'] },
  ),
  'arg.properties': { rows: 3 },
};
const own = [JSON.stringify(AWKWARD).replaceAll('*/', '*'), ANNOTATED, ['null', ANNOTATED], array('long')];
const schemas = [
  ...own.map((schema, i) => [`own ${i}`, typeof schema === 'string' ? schema : JSON.stringify(schema)]),
  ...(await corpusSchemas()),
];

/** With every name in full, and without what IDL cannot tell apart. */
function normal(type, enclosing = '') {
  if (typeof type === 'string') return type.replace(`${enclosing}.`, '');
  if (Array.isArray(type)) return type.map((branch) => normal(branch, enclosing));
  if (Object.keys(type).length === 1) return type.type;
  const namespace = type.name?.includes('.') ? type.name.replace(/\.[^.]*$/, '') : (type.namespace ?? enclosing);
  const plain = ({ doc, order, aliases, ...rest }) => ({
    ...rest,
    doc: (rest.name && doc?.trim().replaceAll('\r', '')) || undefined,
    order: order === 'ascending' ? undefined : order,
    aliases: aliases?.length ? aliases : undefined,
  });
  const inner = (child) => child && normal(child, namespace);
  return {
    ...plain(type),
    ...(type.name && { name: type.name.replace(/.*\./, ''), namespace }),
    items: inner(type.items),
    values: inner(type.values),
    fields: type.fields?.map((each) => ({ ...plain(each), type: inner(each.type) })),
  };
}

test('our reader gives back every attribute', async () => {
  for (const [name, schema] of schemas) {
    const { text, warnings } = await exported(schema, 'idl');
    // One array of the corpus has a doc, which Java keeps only on a named type or a field.
    expect(
      warnings.map(({ at }) => at),
      name,
    ).toEqual(name === 'record_set.avsc' ? ['"doc"'] : []);
    expect(normal(JSON.parse((await imported('pasted', text)).schema)), name).toEqual(normal(await printed(schema)));
  }
}, 60_000);

test.skipIf(!runJavaIdl)(
  "Java's reader gives back every attribute",
  async () => {
    const texts = await Promise.all(schemas.map(async ([, schema]) => (await exported(schema, 'idl')).text));
    const folder = folderWith(Object.fromEntries(texts.map((text, i) => [`${i}.avdl`, text])));
    const results = jsonLines(runJavaIdl(texts.map((_, i) => join(folder, `${i}.avdl`))));
    for (const [i, [name, schema]] of schemas.entries()) {
      expect.soft(results[i].error, name).toBeUndefined();
      if (results[i].schema) expect.soft(normal(results[i].schema), name).toEqual(normal(await printed(schema)));
    }
  },
  60_000,
);

test('the same seed gives the same records from the IDL', async () => {
  const { schema } = await imported('pasted', (await exported(ANNOTATED, 'idl')).text);
  expect(await values(schema, 3)).toEqual(await values(ANNOTATED, 3));
});

test.each([
  [{ ...record(), doc: 'a */ record B {} /*' }, '"a */ record B {} /*"', /cannot hold/],
  [{ ...record(), 'a) @b(': 1 }, '"a) @b("', /cannot have an annotation/],
  [record(field('a', { type: 'int', doc: 'x' })), '"doc"', /cannot have an annotation/],
  [{ ...record(), name: 'date' }, '"date"', /Java's IDL reader refuses/],
  [
    { ...record(field('a', { type: 'fixed', name: 'F', namespace: '', size: 1 })), namespace: 'n' },
    '"F"',
    /no namespace/,
  ],
])('what cannot be written gets a warning, and the shape stays: %j', async (schema, at, message) => {
  const { text, warnings } = await exported(schema, 'idl');
  expect(warnings).toMatchObject([{ at, message: expect.stringMatching(message) }]);
  expect(await shapeOf(text)).toBe(await shapeOf(schema));
});
