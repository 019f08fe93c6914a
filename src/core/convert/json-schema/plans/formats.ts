import type { Annotations } from '../shape.ts';

/** How a `format` is generated. */
export interface Format {
  /** Where Avro or an annotation knows it. Left out, it is made from `pattern`. */
  readonly as?: { readonly type: string; readonly logicalType?: string; readonly annotations?: Annotations };
  /** The fewest and the most characters that `as` gives. */
  readonly lengths?: readonly [number, number];
  /** For map keys, and lengths that `as` does not keep to. */
  readonly pattern: string;
}

const DAY = '202[0-5]-(0[1-9]|1[0-2])-(0[1-9]|1\\d|2[0-8])';
const CLOCK = '([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d';
const logical = (type: string, logicalType: string): Format['as'] => ({ type, logicalType });

const email: Format = {
  as: { type: 'string', annotations: { person: 'email' } },
  lengths: [12, 50],
  pattern: '[a-z]+@[a-z]+\\.test',
};
const hostname: Format = { pattern: '[a-z]{3,12}\\.example(\\.com)?' };
const uri: Format = { pattern: 'https://example\\.com(/[a-z]{3,10})+' };
const path: Format = { pattern: '(/[a-z]{1,8})+' };

export const FORMATS = new Map<string, Format>([
  [
    'date-time',
    { as: logical('long', 'timestamp-millis'), lengths: [24, 24], pattern: `${DAY}T${CLOCK}(\\.\\d{1,9})?Z` },
  ],
  ['date', { as: logical('int', 'date'), lengths: [10, 10], pattern: DAY }],
  [
    'time',
    {
      as: { type: 'string', annotations: { time: 'HH:mm:ssXXX' } },
      lengths: [9, 9],
      pattern: `${CLOCK}(\\.\\d{1,9})?Z`,
    },
  ],
  ['duration', { pattern: 'PT([1-9]H)?[1-5]?\\dM' }],
  [
    'uuid',
    {
      as: logical('string', 'uuid'),
      lengths: [36, 36],
      pattern: '[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}',
    },
  ],
  ['ipv4', { as: logical('string', 'ipv4'), lengths: [7, 15], pattern: '10(\\.[1-9]?\\d){3}' }],
  ['ipv6', { as: logical('string', 'ipv6'), lengths: [25, 39], pattern: '2001:db8:(:[1-9a-f][0-9a-f]{0,3}){1,4}' }],
  ['byte', { as: { type: 'bytes' }, lengths: [12, 20], pattern: '([A-Za-z0-9]{4})*' }],
  ['email', email],
  ['idn-email', email],
  ['hostname', hostname],
  ['idn-hostname', hostname],
  ['uri', uri],
  ['url', uri],
  ['iri', uri],
  ['uri-reference', path],
  ['iri-reference', path],
  ['uri-template', { pattern: '(/[a-z]{3,8})+/\\{id\\}' }],
  ['json-pointer', path],
  ['relative-json-pointer', { pattern: '\\d(/[a-z]{1,8})*' }],
  ['regex', { pattern: '\\^[a-z]+\\$' }],
]);
