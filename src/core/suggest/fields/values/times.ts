import { EPOCH_UNITS } from '../../../avro/logical/epoch-times.ts';
import type { Scale } from '../../../avro/logical/scale.ts';
import { scaleOf } from '../../../avro/schema/scales.ts';
import { DAY, dayOf, formatDate, SECOND } from '../../../base/numbers/time.ts';
import { timeFormatOf } from '../clues/time-format.ts';
import { type Choice, type Clues, type DaySpan, type Proposal, sure } from '../proposal.ts';
import { DAY_SPANS } from '../tables/times.ts';

/** A time in a plain number or string, if the field is one. */
export function plainTimeFor(clues: Clues): Proposal | undefined {
  const time = timeFormatOf(clues);
  if (time === undefined) return undefined;
  if (/^H[^yd]*$/.test(time)) return sure({ time }, { regex: '(0[6-9]|1[0-9]|2[01]):[0-5][05]' });
  const span = spanOf(clues);
  const birth = clues.words.includes('birth') && time === 'yyyy-MM-dd' ? [{ person: 'birthDate' }] : [];
  const shorter = clues.limits.length === undefined ? [] : ['yyyy-MM-dd', 'yyyyMMdd'];
  // A float is too coarse for `time`.
  const formats = clues.type.kind === 'float' ? [] : [time, ...shorter];
  const timed = formats.map((format) => ({ time: format, range: rangeOf(span) }));
  return { ...sure(...birth, ...timed, withoutTime(time, span, clues)), days: span };
}

/** The Java tools have no `time`, so they get its numbers, or a pattern for ISO text. */
function withoutTime(format: string, span: DaySpan, { shape, now }: Clues): Choice {
  const tick = EPOCH_UNITS.get(format);
  const days = span.map((offset) => formatDate(dayOf(now) + offset));
  if (shape !== 'text')
    return tick
      ? { range: rawRange(span, tick, now) }
      : { options: days.map((day) => Number(day.replaceAll('-', ''))) };
  if (tick) return { regex: `17[0-9]{${tick === SECOND ? 8 : 11}}` };
  const day = `${days[0].slice(0, 4)}-(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])`;
  return { regex: format.includes('H') ? `${day}T(0[0-9]|1[0-9]):[0-5][0-9]:[0-5][0-9]Z` : day };
}

/** The range of a logical type. */
export function timeRangeFor(clues: Clues): Proposal {
  const { type, now } = clues;
  const { measures, tick } = scaleOf(type) as Scale;
  if (measures === 'time-of-day') return sure({ range: { min: '06:00', max: '22:00' } });
  const span = spanOf(clues);
  const [start, end] = span.map((days) => formatDate(dayOf(now) + days) + (measures === 'date' ? '' : 'T00:00:00Z'));
  const plain = type.kind === 'string' ? { start, end } : rawRange(span, tick, now);
  return { ...sure({ range: rangeOf(span) }, { range: plain }), days: span };
}

function spanOf({ words }: Clues): DaySpan {
  const name = words.join(' ');
  return DAY_SPANS.find(([names]) => names.test(name))?.[1] ?? [-30, 0];
}

function rangeOf(span: DaySpan): object {
  const [start, end] = span.map((days) => (days === 0 ? 'now' : `${days > 0 ? '+' : ''}${days}d`));
  return { start, end };
}

function rawRange(span: DaySpan, tick: bigint, now: bigint): object {
  const [min, max] = span.map((days) => Number((BigInt(dayOf(now) + days) * DAY) / tick));
  return { min, max };
}
