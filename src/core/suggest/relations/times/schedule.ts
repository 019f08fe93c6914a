import { DAY } from '../../../base/numbers/time.ts';
import { expressionOf } from '../condition.ts';
import type { Member } from '../member.ts';
import type { Row } from '../row.ts';
import { type Gap, rankOf, stageCalled } from '../stages.ts';
import type { Progress } from '../status/progress.ts';
import { placeByCondition } from './deadlines.ts';
import { delayOf, endAfter, nanosOf, setDuration } from './durations.ts';
import { placeFirstTime, type Surroundings } from './first-time.ts';
import { isOf, isStamp, type Moment, setTime } from './moments.ts';
import { STARTS, spansAmong, type TimeSpan } from './spans.ts';
import { baseOf, drawOf, gapFor, LONG_GAP, type Placed, placeAfter } from './timeline.ts';

const MOST_ROOM = 60;
/** The gap before a time that is planned, and whose name does not say for what. */
const AHEAD: Gap = ['1h', '14d'];
const JUST_BEFORE: Gap = ['10m', '1h'];
const MOMENTS_LATER: Gap = ['1s', '1m'];

/** Places the times of one row, given in their order: those that have happened, and those that were planned for them. */
export class Schedule {
  private readonly line: Placed[] = [];
  private readonly plans: Placed[] = [];
  private readonly spans: readonly TimeSpan[];

  constructor(
    private readonly row: Row,
    private readonly actual: readonly Moment[],
    private readonly planned: readonly Moment[],
    private readonly progress: Progress,
    private readonly surroundings: Surroundings,
  ) {
    this.spans = [...spansAmong(actual, row), ...spansAmong(planned, row)];
  }

  /** Returns the times that have happened, but for those on a side line. */
  placeAll(): readonly Placed[] {
    const { actual, planned, line } = this;
    for (const moment of actual) {
      const placed = this.place(moment);
      if (placed) line.push(placed);
    }
    for (const moment of planned) this.placePlanned(moment);
    for (const moment of actual) {
      const plan = this.planFor(moment);
      const delay = plan && this.delayOf(moment);
      if (plan && delay) setDuration(delay, plan, moment, Number(DAY));
    }
    for (const { start, end, duration } of this.spans) {
      const isDirect = end.member.plan.choices.length > 0 && actual[actual.indexOf(end) - 1] === start;
      if (duration) setDuration(duration, start, end, isDirect ? Number(this.longestGapTo(end)) : undefined);
    }
    return line;
  }

  private place(moment: Moment): Placed | undefined {
    const { line } = this;
    const span = this.spans.find(({ end }) => end === moment);
    // A call lasts from when it is answered.
    const isCall = line.some((placed) => isOf(placed.moment, ['answered']));
    const fromDuration =
      span?.duration && endAfter(span.start, moment, span.duration, isCall ? baseOf(line, moment) : undefined);
    if (fromDuration && moment.member.isFree) {
      setTime(moment, { expr: fromDuration });
      return { moment };
    }
    const given = this.nextGiven(moment);
    const limit = given && baseOf([{ moment: given }], moment);
    const asPlanned = this.placeAsPlanned(moment, span, limit);
    if (asPlanned) return asPlanned;
    if (line.length === 0) {
      if (!given || !limit || !moment.member.isFree) return this.placeFirst(moment);
      setTime(moment, { expr: `${limit} - ${drawOf(gapFor(moment, this.gapTo(given)))}` });
      return { moment };
    }

    const gap = this.gapTo(moment);
    const { member, stage, topic } = moment;
    // The end of a contract is known from its start, and is in the future while it lasts.
    if (stage?.name === 'ended' && nanosOf(gap[1]) > LONG_GAP && member.isFree && !member.plan.condition) {
      placeByCondition(moment, line, gap, member.slot.isOptional ? undefined : this.progress.get(stage));
      return undefined;
    }
    // Of several periods, such as a trial and a billing period, each ends after its own start.
    const periods = this.spans.filter(({ end }) => !isOf(end, ['received', 'processed']));
    const isOneOfSeveral = topic !== '' && span?.start.topic === topic && periods.length > 1;
    const before = isOneOfSeveral ? line.filter((placed) => placed.moment === span.start) : line;
    const placed = placeAfter(before, moment, { gap, limit, extra: this.timeOnTheWay(moment) });
    return isOneOfSeveral ? undefined : placed;
  }

  /** It starts a little after it was planned to, and takes a little longer. */
  private placeAsPlanned(moment: Moment, span: TimeSpan | undefined, limit: string | undefined): Placed | undefined {
    const plan = this.planFor(moment);
    if (!plan) return undefined;
    const placed = this.placePlanned(plan);
    const delay = this.delayOf(moment);
    const delayed = delay && endAfter(plan, moment, delay);
    if (delayed) {
      setTime(moment, { expr: delayed });
      return { moment };
    }
    const [from, to] = [span && this.planFor(span.start), plan].map((other) => other?.member.nameFrom(moment.member));
    if (from && to && from !== to && plan.member.plan.choices.length > 0)
      return placeAfter(this.line, moment, { gap: ['1s', '15m'], extra: `(${to} - ${from}) + `, limit });
    if (this.line.length > 0 && !isOf(moment, STARTS)) return undefined;
    return placeAfter([...this.line, placed], moment, { gap: ['1s', '45m'], limit });
  }

  private placePlanned(moment: Moment): Placed {
    const { plans, line } = this;
    const known = plans.find((placed) => placed.moment === moment);
    if (known) return known;
    const rank = rankOf(moment.stage ?? stageCalled('submitted'));
    const before = plans.length > 0 ? plans : line.filter(({ moment: { stage } }) => !stage || rankOf(stage) < rank);
    const isUnderWay = plans.length === 0 && before.length > 0 && before.every((placed) => isStamp(placed.moment));
    const placed =
      (isUnderWay && this.placeIfBegun(moment, before)) ||
      (before.length > 0
        ? placeAfter(before, moment, { gap: moment.stage ? this.gapTo(moment) : AHEAD, mayBeFuture: true })
        : this.placeFirst(moment));
    moment.member.keepPresent();
    plans.push(placed);
    return placed;
  }

  /** An event that says "completed" comes after the time that was planned for it, and any other before. */
  private placeIfBegun(moment: Moment, stamps: readonly Placed[]): Placed | undefined {
    const begun = this.reached(moment, moment.stage?.name ?? 'started', 'completed');
    const stamp = baseOf(stamps, moment);
    if (!begun || !stamp || !moment.member.isFree) return undefined;
    const [ago, ahead] = [JUST_BEFORE, AHEAD].map((gap) => drawOf(gapFor(moment, gap)));
    setTime(moment, { expr: `${begun} ? ${stamp} - ${ago} : ${stamp} + ${ahead}` });
    return { moment };
  }

  /** Between an order's date and an event that says "shipped" lie days, though no field tells of them. */
  private timeOnTheWay(moment: Moment): string | undefined {
    const isOnlyOther = isStamp(moment) && this.line.every((placed) => isOf(placed.moment, ['created']));
    const shipped = isOnlyOther && this.reached(moment, 'shipped');
    return shipped ? `(${shipped} ? ${drawOf(['1d', '5d'])} : duration('0s')) + ` : undefined;
  }

  /** The test that the first of these stages that has one is reached. */
  private reached({ member }: Moment, ...stages: string[]): string | undefined {
    const [condition] = stages.flatMap((name) => this.progress.get(stageCalled(name)) ?? []);
    return condition && 'in' in condition.test && condition.member.nameFrom(member)
      ? expressionOf(condition, member)
      : undefined;
  }

  private placeFirst(moment: Moment): Placed {
    const later = [...this.actual.slice(1), ...this.planned].map((other) => this.longestGapTo(other));
    const needed = later.filter((gap) => gap <= LONG_GAP).reduce((a, b) => a + b, 0n);
    return placeFirstTime(moment, this.row, this.surroundings, {
      room: Math.min(MOST_ROOM, Number(needed / DAY)),
      isEmployment: this.actual.some((other) => isOf(other, ['hired', 'terminated'])),
    });
  }

  private planFor(moment: Moment): Moment | undefined {
    const isStart = isOf(moment, ['started', 'departed', 'submitted']);
    return this.planned.find(({ stage, topic }) =>
      stage ? stage === moment.stage && topic === moment.topic : isStart,
    );
  }

  private delayOf(moment: Moment): Member | undefined {
    return delayOf(this.row, moment, moment === this.actual.findLast((other) => this.planFor(other)));
  }

  /** A later time that the schema draws by itself, and which this one must not pass. */
  private nextGiven(moment: Moment): Moment | undefined {
    const isDrawn = ({ member: { isFree, annotations } }: Moment): boolean =>
      !isFree && !('expr' in annotations || 'ref' in annotations);
    return this.actual.slice(this.actual.indexOf(moment) + 1).find(isDrawn);
  }

  private gapTo(moment: Moment): Gap {
    return this.spans.find(({ end }) => end === moment)?.lifetime ?? moment.stage?.gap ?? MOMENTS_LATER;
  }

  private longestGapTo(moment: Moment): bigint {
    return nanosOf(gapFor(moment, this.gapTo(moment))[1]);
  }
}
