// ajv is the judge of what is valid against a JSON Schema.
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { compile } from '../../src/core/index.ts';
import { imported } from './conversions.ts';
import { bytesOf, NOW } from './generate.ts';

/** Gives the values that are not valid, each with the cause. */
export function judgeOf(schema, others = {}) {
  const draft = schema.$schema ?? '';
  const Judge = draft.includes('draft-04') ? Ajv04 : draft.includes('2020-12') ? Ajv2020 : Ajv;
  const ajv = addFormats(new Judge({ strict: false, logger: false, ownProperties: true }));
  for (const [name, other] of Object.entries(others)) ajv.addSchema(other, name);
  const isValid = ajv.compile(schema);
  return (values) =>
    values.flatMap((value) => (isValid(value) ? [] : `${JSON.stringify(value)}: ${ajv.errorsText(isValid.errors)}`));
}

export async function plainJsonOf(schema, { count = 100, ...options } = {}) {
  const { generator, diagnostics } = await compile(schema, { seed: 'test', now: NOW, ...options });
  if (!generator) throw new Error(diagnostics[0].message);
  const lines = new TextDecoder().decode(await bytesOf(generator, { format: 'jsonl', count }));
  return lines
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** `warnings` has errors too, and leaves out hints: those are about values that are valid, but fewer than could be. */
export async function fromJsonSchema(source, { name = 'thing.json', count, ...options } = {}) {
  const text = typeof source === 'string' ? source : JSON.stringify(source);
  const { schema, diagnostics, candidates } = await imported(name, text, { from: 'json-schema', ...options });
  return {
    schema: schema && JSON.parse(schema),
    candidates,
    warnings: diagnostics.filter(({ isHint }) => !isHint),
    hints: diagnostics.filter(({ isHint }) => isHint),
    values: schema && (await plainJsonOf(schema, { count })),
  };
}
