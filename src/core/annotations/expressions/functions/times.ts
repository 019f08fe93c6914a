import { divide, floor, type Numeric, Ratio, remainder, signOf } from '../../../base/numbers/arithmetic.ts';
import { formatDate, parseInstant } from '../../../base/numbers/time.ts';
import { checkEach, reject } from '../../../base/text/diagnostics.ts';
import type { Span } from '../../../base/text/source.ts';
import { quote } from '../../../base/text/wording.ts';
import { spreading, type Term, type TermType, WHOLE } from '../term.ts';
import { requireKind } from '../type-checks.ts';
import { durationOf, MILLIS_PER_DAY, millisOf } from '../units.ts';
import { computing, type ExpressionFunction, TIMESTAMP_TYPE } from './function.ts';

export const now: ExpressionFunction = {
  name: 'now',
  parameters: [],
  doc: "The run's `now`. It is the same in every record, and never the clock.",
  example: computing(TIMESTAMP_TYPE, 'now()'),
  term(_, { at, node, inputs }) {
    inputs.add('now');
    const millis = millisOf(node.environment.now);
    return { type: { kind: 'timestamp' }, at, evaluate: () => millis };
  },
};

/** Text that is written out is read once, and a fault in it is found before the run. */
function fromText(
  text: Term,
  at: Span,
  type: TermType,
  expected: string,
  parse: (text: string) => Numeric | undefined,
): Term {
  const { literal } = requireKind(text, 'text');
  if (typeof literal !== 'string')
    return spreading(
      [text],
      type,
      at,
      (value: string) => parse(value) ?? reject(text.at, `has ${quote(value)} for ${expected}`),
    );
  const value = parse(literal) ?? reject(text.at, `${quote(literal)} is not ${expected}.`);
  return { type, at, evaluate: () => value };
}

export const span: ExpressionFunction = {
  name: 'duration',
  parameters: ['text'],
  doc: "A span of time, such as `'90s'`, `'1h30m'` or `'7d'`, in `ns`, `us`, `ms`, `s`, `m`, `h`, `d` and `w`. It can be added to a time or multiplied by a number, and one divided by another is a number.",
  example: computing(TIMESTAMP_TYPE, "created + duration('48h')"),
  term([text], { at }) {
    const millis = typeof text.literal === 'string' ? durationOf(text.literal) : undefined;
    const isWholeDays = millis !== undefined && signOf(remainder(millis, MILLIS_PER_DAY)) === 0;
    return fromText(
      text,
      at,
      { kind: 'duration', isWholeDays },
      "a duration such as '90s', '1h30m' or '7d'",
      durationOf,
    );
  },
};

export const moment: ExpressionFunction = {
  name: 'timestamp',
  parameters: ['text'],
  doc: 'The instant that ISO 8601 text names. With no zone it is in UTC.',
  example: computing('boolean', "created >= timestamp('2023-01-01')"),
  term: ([text], { at }) =>
    fromText(text, at, { kind: 'timestamp' }, "a time such as '2024-05-17' or '2024-05-17T09:30:00Z'", (value) => {
      const nanos = parseInstant(value);
      return nanos === undefined ? undefined : millisOf(nanos);
    }),
};

export const years: ExpressionFunction = {
  name: 'years',
  parameters: ['from', 'to'],
  doc: 'The whole years from one day to another, as an age is counted.',
  example: computing('int', 'years(created, now())'),
  term: (operands, { at }) =>
    spreading(
      checkEach(operands, (operand) => requireKind(operand, 'date', 'timestamp')),
      WHOLE,
      at,
      (from: Numeric, to: Numeric) => new Ratio(Math.trunc((dayNumber(to) - dayNumber(from)) / 10_000) + 0),
    ),
};

/** 17 May 2024 is 20240517, so that two differ by 10,000 for each whole year. */
function dayNumber(millis: Numeric): number {
  const date = formatDate(Number(floor(divide(millis, MILLIS_PER_DAY))));
  return Number(date.slice(0, -6)) * 10_000 + Number(date.slice(-5).replace('-', ''));
}
