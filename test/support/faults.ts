import { validate } from '../../src/core/index.ts';
import { NOW } from './generate.ts';

export const asLines = (...records) => records.map((value) => `${JSON.stringify(value)}\n`).join('');

export const verdictOn = (data, schema, options = {}) => validate(data, { schema, now: NOW, ...options });

/** Each fault as `line path rule: message`. */
export async function faultsIn(data, schema, options) {
  const { faults } = await verdictOn(data, schema, options);
  return faults.map(({ line, record, path, rule, message }) => `${line ?? record ?? '-'} ${path} ${rule}: ${message}`);
}
