import { Reader } from '../../avro/binary/reader.ts';
import { encoded } from '../../avro/binary/sink.ts';
import { valueDecoder } from '../../avro/decode.ts';
import { EPOCH_UNITS } from '../../avro/logical/epoch-times.ts';
import { NAMED_PATTERNS } from '../../avro/logical/time-pattern/parse.ts';
import { type AvroType, branchesOf } from '../../avro/schema/types.ts';
import { narrow } from '../../base/numbers/exact.ts';
import { DAY, SECOND } from '../../base/numbers/time.ts';
import { stringAt } from '../../base/text/json.ts';
import { recordOf } from '../machinery/annotation.ts';
import type { Wrapper } from '../machinery/rule-makers.ts';
import type { SchemaNode } from '../machinery/schema-node.ts';
import { decimals } from '../numbers/decimals.ts';
import { hasSecondDigits } from './second-digits.ts';
import { checkHalfOfDay } from './slips.ts';
import { canBeTime, readTimeFormat, scaleInFormat, type TimeFormat } from './time-format.ts';

const PATTERNS = [
  "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  'yyyy-MM-dd HH:mm:ss',
  'yyyy-MM-dd',
  'yyyyMMdd',
  'yyyyMMddHHmmss',
  'dd/MM/yyyy',
  'MM/dd/yyyy',
  'HH:mm:ss',
  'dd/MMM/yyyy:HH:mm:ss Z',
];

/** 2024-05-17T09:30:15Z. */
const SAMPLE_TIME = 1_715_938_215n * SECOND;

export const time: Wrapper<TimeFormat> = {
  name: 'time',
  tools: [],
  on: 'numbers and strings with no logical type',
  fits: canBeTime,
  doc: 'Makes a plain number or string a time: `"seconds"`, `"millis"`, `"micros"`, `"nanos"` or `"days"` from 1970, or a pattern of Java\'s `DateTimeFormatter` such as `"dd/MMM/yyyy:HH:mm:ss Z"`, in UTC and English. Other annotations then treat it as they do a timestamp, and every output has the number or the text. With no `range` it falls in 2020 to 2025.',
  constraint: 'The value is a time in that spelling.',
  example: recordOf(
    ['created', 'long', { time: 'millis', range: { start: '2024-01-01', end: '2025-01-01' } }],
    ['logged', 'string', { time: 'dd/MMM/yyyy:HH:mm:ss Z', ref: 'created' }],
  ),
  snippets: ({ kind }) => [
    kind === 'string' ? '"${1:yyyy-MM-dd HH:mm:ss}"' : kind === 'long' ? '"${1:millis}"' : '"${1:seconds}"',
  ],
  async words(type) {
    const [units, patterns] = [[...EPOCH_UNITS.keys()], [...PATTERNS, ...NAMED_PATTERNS.keys()]];
    return (type.kind === 'string' ? [...patterns, ...units] : [...units, ...patterns]).flatMap((word) => {
      const scale = scaleInFormat(readTimeFormat(stringAt(type.json, word)), type);
      if (typeof scale === 'string') return [];
      const sample = encoded((out) => scale.write(out, narrow((SAMPLE_TIME / scale.tick) % scale.limits.max)));
      return { word, detail: String(valueDecoder(type)(new Reader(sample))) };
    });
  },
  check(value, { environment }) {
    const format = readTimeFormat(value);
    if (value.kind === 'string' && typeof format !== 'bigint' && !NAMED_PATTERNS.has(value.value))
      checkHalfOfDay(value, environment.problems);
    return format;
  },
  layer: 'text',
  wrap(rule, node) {
    checkTime(node);
    if (hasSecondDigits(node.type)) keepDecimals(node);
    return rule;
  },
};

/** The digits of a second are part of the scale, so they count wherever the value comes from. */
function keepDecimals(node: SchemaNode): void {
  const use = node.find(decimals);
  if (use && node.take(decimals) !== undefined) use.isUsed = true;
}

/** The type has its scale from `bindTimes` by now, unless there is a fault to report. */
function checkTime(node: SchemaNode): void {
  const [use, format] = [node.find(time), node.take(time)];
  if (!use) return;
  // It says what the value means, even where something further out supplies it.
  use.isUsed = true;
  if (!format) return;
  const { type, environment } = node;
  const { value } = use.member;
  if (type.logical?.scale && format === SECOND) keepDecimals(node);

  const scale = scaleInFormat(format, type);
  // Like any key, it passes over the branches of a union that it does not suit.
  const suits = (branch: AvroType): boolean => canBeTime(branch) && typeof scaleInFormat(format, branch) !== 'string';
  if (typeof scale === 'string') {
    if (!branchesOf(use.on).some(suits)) environment.problems.error('invalid-annotation', value, scale);
  } else if (type.kind === 'float' && format !== DAY) {
    const message = 'A float holds the present time only to about two minutes, so values are rounded. Use a double.';
    environment.problems.warn('time-precision', value, message);
  }
}
