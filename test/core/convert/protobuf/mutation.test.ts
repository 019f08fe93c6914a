import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportSchema } from '../../../../src/core/convert/export.ts';
import { compile } from '../../../../src/core/index.ts';
import { mutated } from '../../../support/arbitraries.ts';
import { bytesOf, NOW } from '../../../support/generate.ts';
import { importProto, PROTOS } from '../../../support/protobuf.ts';

const read = (path) => readFileSync(`${PROTOS}/${path}`, 'utf8');
const files = { 'common/address.proto': read('common/address.proto') };
const PIECES = [
  ...'{}[]<>()=;,.-"/*\n\0é',
  '0',
  '19000',
  'Order',
  'Search',
  'map',
  'oneof',
  'group',
  'repeated',
  'string',
  'null',
];

test.each(['shop/v1/order.proto', 'search.proto'])(
  '%s with a slip gives messages, or an error at a place',
  async (path) => {
    // Each change is to a whole word, mark or space, so that many of the files still parse.
    const tokens = read(path)
      .replace(/.*\b(Api|Type|Enum) .*/g, '')
      .match(/\w+|\s+|./g);
    const outcomes = new Set();
    const property = fc.asyncProperty(mutated(tokens, fc.constantFrom(...PIECES)), async (parts) => {
      const text = parts.join('');
      const { schema, problems, candidates } = await importProto(text, { files });
      outcomes.add(schema !== undefined);
      for (const { file, start, end } of problems)
        expect(start <= end && end <= (files[file] ?? text).length).toBe(true);
      if (schema === undefined) {
        expect(problems.map(({ severity }) => severity)).toContain('error');
        return;
      }
      await exportSchema({ schema: JSON.stringify(schema), seed: 's', now: NOW }, 'protobuf');
      const { generator, diagnostics } = await compile(schema, { seed: 's', type: candidates[0] });
      if (generator) await bytesOf(generator, { format: 'protobuf', count: 1 });
      else expect(diagnostics[0].message).toContain('no finite value');
    });
    await fc.assert(property, { numRuns: 200, seed: Number(process.env.PROPERTY_SEED ?? 1) });
    expect(outcomes.size).toBe(2);
  },
);
