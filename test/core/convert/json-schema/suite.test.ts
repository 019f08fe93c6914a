import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromJsonSchema, judgeOf } from '../../../support/json-schema.ts';
import { CORPUS, corpusFiles } from '../../../support/machine.ts';

test.runIf(CORPUS)('on the official suite, a schema with no warning gives only valid data', async () => {
  const schemas = corpusFiles('json-schema', /\.json$/).flatMap((path) => JSON.parse(readFileSync(path, 'utf8')));
  let cleanCount = 0;
  for (const { description, schema } of schemas) {
    const { warnings, values } = await fromJsonSchema(schema);
    if (warnings.length > 0) continue;
    cleanCount++;
    expect(judgeOf(schema)(values), description).toEqual([]);
  }
  expect(cleanCount / schemas.length).toBeGreaterThan(0.85);
});
