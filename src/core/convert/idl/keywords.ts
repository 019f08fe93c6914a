import { COMPLEX, PRIMITIVES } from '../../avro/schema/types.ts';

export const LOGICAL_KEYWORDS = new Map([
  ['date', { type: 'int', logicalType: 'date' }],
  ['time_ms', { type: 'int', logicalType: 'time-millis' }],
  ['timestamp_ms', { type: 'long', logicalType: 'timestamp-millis' }],
  ['local_timestamp_ms', { type: 'long', logicalType: 'local-timestamp-millis' }],
  ['uuid', { type: 'string', logicalType: 'uuid' }],
]);

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...PRIMITIVES,
  ...COMPLEX,
  ...LOGICAL_KEYWORDS.keys(),
  ...'decimal false idl import namespace oneway protocol schema throws true union void'.split(' '),
]);
