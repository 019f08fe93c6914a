import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allEntries, EXAMPLE_FILES } from '../../../src/core/assist/reference.ts';
import { ArgError, compile } from '../../../src/core/index.ts';
import { exampleOf, LOGICAL_ENTRIES } from '../../../src/core/values/logical/registry.ts';
import { parsePattern } from '../../../src/core/values/patterns/pattern.ts';
import { recogniserOf } from '../../../src/core/values/patterns/recogniser.ts';
import { mutated, patterns, schemas } from '../../support/arbitraries.ts';
import { asLines, faultsIn, verdictOn } from '../../support/faults.ts';
import { array, bytesOf, decimal, field, generatorFor, logical, NOW, record, values } from '../../support/generate.ts';
import { CORPUS, corpusFiles } from '../../support/machine.ts';

const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { numRuns, seed: SEED });
const FORMATS = ['avro', 'jsonl', 'avro-json', 'csv'];
const unlessRefused = (promise) =>
  promise.catch((error) => (error instanceof ArgError ? undefined : Promise.reject(error)));

describe('all that we generate validates', () => {
  /** Gives whether the schema could be run at all. */
  async function expectValid(schema, formats = FORMATS, settings = {}) {
    const { generator } = await compile(schema, { seed: 's', now: NOW, files: EXAMPLE_FILES, ...settings });
    const count = generator?.rowCount ?? 20;
    for (const format of generator ? formats : []) {
      const data = await unlessRefused(bytesOf(generator, { format, count }));
      if (!data) return false;
      const verdict = await verdictOn(data, settings.suggest ? generator.schema : schema, {
        files: EXAMPLE_FILES,
        ...settings,
      });
      expect(verdict, format).toMatchObject({ faults: [], recordCount: count });
    }
    return generator !== undefined;
  }

  const examples = allEntries().filter(({ name }) => name !== 'malformed-rate');
  test.each(examples.map(({ name, example }) => [name, example]))('the example of %s', async (_, example) => {
    expect(await expectValid(example)).toBe(true);
    expect(await expectValid(example, ['jsonl'], { notInformed: true })).toBe(true);
  });

  test('random schemas', async () => {
    let run = 0;
    await check(300, schemas, fc.constantFrom(...FORMATS), async (schema, format) => {
      run += Number(await expectValid(schema, [format]));
    });
    expect(run).toBeGreaterThan(50);
  });

  test('a schema as Suggest annotates it', async () => {
    expect(
      await expectValid(readFileSync('test/bench/schemas/plain-order.avsc', 'utf8'), FORMATS, { suggest: true }),
    ).toBe(true);
  });

  test.skipIf(!CORPUS).each(corpusFiles('datagen').map((path) => [basename(path), path]))('%s', async (_, path) => {
    expect(await expectValid(readFileSync(path, 'utf8'), ['avro', 'csv'])).toBe(true);
  });
});

test.each(FORMATS)('with a malformed rate, exactly the spoilt values are reported in %s', async (format) => {
  const fields = [
    ...LOGICAL_ENTRIES.map((entry, i) => field(`f${i}`, exampleOf(entry))),
    field('id', { type: 'fixed', name: 'Id', size: 16, logicalType: 'uuid' }),
    field('span', logical('string', 'duration')),
    field('once', logical('string', 'iso-date'), { unique: true }),
    field('price', decimal(5, 2), { range: { min: 1, max: 9 } }),
    field('twice', 'double', { expr: 'price * 2' }),
  ];
  const [schema, count] = [record(...fields), 60];
  const generator = await generatorFor(schema, { malformedRate: 0.2 });
  const sound = await values(schema, count);
  const spoilt = [...generator.records({ count })].flatMap((row, i) =>
    Object.keys(row).flatMap((name) => (row[name] === sound[i][name] ? [] : `${i} ${name}`)),
  );
  const { faults } = await verdictOn(await bytesOf(generator, { format, count }), schema);
  expect(spoilt.length).toBeGreaterThan(200);
  expect(faults.map(({ record, path }) => `${record} ${path}`).sort()).toEqual(spoilt.sort());
});

test('one changed value is always caught, at its place', async () => {
  const line = record(
    field('sku', 'string', { regex: '[A-Z]{3}', prefix: 'S-' }),
    field('quantity', 'int', { range: { min: 1, max: 9 } }),
    field('cents', 'long', { expr: 'quantity * 250' }),
  );
  const schema = record(
    field('id', 'long', { unique: true }),
    field('state', ['null', 'string'], { options: ['NEW', 'PAID'] }),
    field('note', 'string', { length: { min: 2, max: 6 }, suffix: '.' }),
    field('lines', array({ ...line, name: 'Line' }, { length: { min: 1, max: 4 } })),
    field('total', 'long', { expr: 'sum(lines.cents)' }),
    field('copy', 'long', { ref: 'total' }),
    { name: 'rating', type: 'double', 'x-janus-min': 1, 'x-janus-max': 5 },
  );
  const rows = (await values(schema, 8)).map((row, id) => ({ ...row, id }));
  const other = fc.integer({ min: 1, max: 1e6 });
  const changes = {
    id: fc.constant(() => 0),
    state: fc.string().map((text) => (old) => `${old}.${text}`),
    note: fc.constantFrom(
      (old) => `12345${old}`,
      (old) => `${old}!`,
    ),
    'lines[0].sku': fc.constantFrom(
      (old) => old.slice(1),
      (old) => old.toLowerCase(),
      (old) => `${old}A`,
    ),
    'lines[0].quantity': other.chain((by) =>
      fc.constantFrom(
        () => 8 + by,
        () => 1 - by,
      ),
    ),
    'lines[0].cents': other.map((by) => (old) => old + by),
    total: other.map((by) => (old) => old - by),
    copy: other.map((by) => (old) => old + by),
    rating: other.map((by) => () => 5 + by / 1e9),
  };
  const toOtherType = fc.constantFrom(true, [], {}).map((value) => () => value);
  const change = fc
    .constantFrom(...Object.keys(changes))
    .chain((path) => fc.tuple(fc.constant(path), fc.oneof(changes[path], toOtherType)));
  await check(120, change, fc.integer({ min: 1, max: 7 }), async ([path, alter], index) => {
    const changed = structuredClone(rows);
    const [holder, name] = path.startsWith('lines') ? [changed[index].lines[0], path.slice(9)] : [changed[index], path];
    holder[name] = alter(holder[name]);
    expect((await verdictOn(asLines(...changed), schema)).faults).toMatchObject([{ record: index, path }]);
  });
});

test("a pattern is matched as JavaScript's engine matches it", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...'abc1.é😁'), maxLength: 5 }), {
    minLength: 30,
    maxLength: 30,
  });
  return check(300, patterns, texts, async (pattern, all) => {
    const [recognise, judge] = [recogniserOf(parsePattern(pattern)), new RegExp(`^(?:${pattern})$`, 'u')];
    expect(all.filter((text) => recognise(Buffer.from(text), 0, Buffer.byteLength(text)) !== judge.test(text))).toEqual(
      [],
    );
  });
});

test.each([...FORMATS, 'json'])('damaged %s gives faults or a refusal, and never a crash', async (format) => {
  const schema = readFileSync('test/bench/schemas/orders.avsc', 'utf8');
  const data = await bytesOf(await generatorFor(schema), { format, count: 3, pretty: format === 'json' });
  let faulty = 0;
  await check(
    80,
    mutated(data, fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('{}[]",\n-9')))),
    async (bytes) => {
      faulty += Number((await unlessRefused(faultsIn(Uint8Array.from(bytes), schema)))?.length > 0);
    },
  );
  expect(faulty).toBeGreaterThan(5);
});
