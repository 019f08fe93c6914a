import { DAY } from '../../../base/numbers/time.ts';
import { opposite } from '../condition.ts';
import type { Member } from '../member.ts';
import type { Row } from '../row.ts';
import { barTo, boundTo, ENDING_NULL_SHARE, type Progress } from '../status/progress.ts';
import { placeDeadline } from './deadlines.ts';
import { setDuration } from './durations.ts';
import { isClock, isOf, type Moment, momentsOf, originalOf, setTime } from './moments.ts';
import { earlierAmong, inOrder } from './order.ts';
import { Schedule } from './schedule.ts';
import { spansAmong } from './spans.ts';
import { relateTenure } from './tenure.ts';
import { relateTimeParts } from './time-parts.ts';
import { baseOf, drawOf, gapFor, type Placed } from './timeline.ts';

// Times in their natural order: each follows the one before it in `stages.ts`, and is there only once its stage is reached.

const STEP_NULL_SHARE = 0.2;

/** The times of each row in order, for the rows inside it. */
const lines = new WeakMap<Row, readonly Placed[]>();

export function relateTimes(row: Row, progress: Progress): void {
  const all = momentsOf(row);
  const originals = new Map(all.map((moment) => [moment, originalOf(moment, all)]));
  const own = all.filter((moment) => !originals.get(moment) && !moment.isBirth);
  const earlier = earlierAmong(own.filter((moment) => !isClock(moment)));
  const dated = own.filter((moment) => !isClock(moment) && !earlier.includes(moment));
  const isDeadline = ({ stage }: Moment): boolean => stage?.kind === 'deadline';
  const actual = inOrder(
    row,
    dated.filter((moment) => !moment.isPlanned && !isDeadline(moment)),
  );
  const planned = inOrder(
    row,
    dated.filter((moment) => moment.isPlanned && !isDeadline(moment)),
  );
  const deadlines = dated.filter(isDeadline);
  for (const moment of actual) decidePresence(moment, actual, progress);

  const line = new Schedule(row, actual, planned, progress, {
    outer: (row.outer && lines.get(row.outer)) ?? [],
    person: row.members.flatMap((member) => [member, ...(member.inner?.members ?? [])]),
    isAlone: actual.length + planned.length + deadlines.length < 2 && !row.members.some(holdsTimes),
  }).placeAll();
  lines.set(row, line);
  for (const moment of earlier) placeBefore(moment, line);
  for (const moment of deadlines) placeDeadline(moment, line, progress, row);
  relateClocks(own.filter(isClock), row);
  for (const [copy, original] of originals) {
    const name = original?.member.nameFrom(copy.member);
    if (name) setTime(copy, { expr: name });
  }
  relateTimeParts(row, all);
  relateTenure(row, actual);
}

function placeBefore(moment: Moment, line: readonly Placed[]): void {
  const first = baseOf(line.slice(0, 1), moment);
  if (first) setTime(moment, { expr: `${first} - ${drawOf(gapFor(moment, ['1h', '30d']))}` });
}

function holdsTimes({ items, inner }: Member): boolean {
  return (items ?? inner)?.members.some(({ timeScale }) => timeScale) ?? false;
}

/** An optional time is null until its stage is reached. Where nothing else says when that is, the time itself does. */
function decidePresence(moment: Moment, actual: readonly Moment[], progress: Progress): void {
  const { member, stage } = moment;
  if (!stage || !member.slot.isOptional || isSureToCome(moment, actual, progress)) {
    member.keepPresent();
    return;
  }
  const isStep = stage.kind === 'step';
  const known = progress.get(stage) ?? (isStep ? boundTo(stage, progress) : undefined);
  if (known && member.keepTo(known)) {
    progress.set(stage, known);
    return;
  }
  const bar = barTo(stage, progress);
  // A null step before this one spreads to it anyway.
  if (bar && !(isStep && 'is_null' in bar.test)) member.keepTo(opposite(bar));
  const isUsual = isStep || (stage.name === 'returned' && actual.some((other) => isOf(other, ['departed'])));
  if (member.slot.limits) member.plan.nullShare = isUsual ? STEP_NULL_SHARE : bar ? 0.5 : ENDING_NULL_SHARE;
  progress.set(stage, { member, test: { is_null: false } });
}

function isSureToCome(moment: Moment, actual: readonly Moment[], progress: Progress): boolean {
  const { stage, scale } = moment;
  if (stage?.kind !== 'step') return stage?.kind !== 'ending';
  if (stage.name === 'started' && (moment === actual[0] || scale.measures === 'date')) return true;
  if (progress.has(stage)) return false;
  const later = actual.slice(actual.indexOf(moment) + 1);
  return moment === actual[0] || later.some((other) => other.stage?.kind === 'step' && !other.member.slot.isOptional);
}

/** Times of day have no date to go on to, so they start early enough to end before midnight. */
function relateClocks(clocks: readonly Moment[], row: Row): void {
  for (const { start, end, duration } of spansAmong(clocks, row)) {
    const name = start.member.nameFrom(end.member);
    if (!name || !end.member.isFree) continue;
    const later = `${name} + ${drawOf(['30m', '9h'])}`;
    const isGiven = !start.member.isFree;
    setTime(start, { range: { start: '06:00', end: '15:00' } });
    setTime(end, { expr: isGiven ? `max(${name}, ${later})` : later });
    if (duration) setDuration(duration, start, end, Number(DAY));
  }
}
