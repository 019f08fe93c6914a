import { DAY } from '../../../base/numbers/time.ts';
import { implies, opposite } from '../condition.ts';
import type { Gap } from '../stages.ts';
import { nanosOf } from './durations.ts';
import { type Moment, setTime } from './moments.ts';

// Puts times one after another, each a gap after the last that is not null, and none past now.

/** A time on the line. `latest` is how far from now it can be, in nanoseconds; it is unknown for one that is given. */
export interface Placed {
  readonly moment: Moment;
  readonly latest?: bigint;
}

const UNITS = ['1d', '1h', '1m', '1s', '1ms'];

function spanOf(nanos: bigint): string {
  const unit = UNITS.find((one) => nanos % nanosOf(one) === 0n) ?? '1ns';
  return `${nanos / nanosOf(unit)}${unit.slice(1)}`;
}

/** A gap in steps that the field can hold, so that cutting off what is finer cannot put it before the time that it follows. */
export function gapFor({ scale }: Moment, [least, most]: Gap): Gap {
  if (nanosOf(least) >= scale.tick) return [least, most];
  return [spanOf(scale.tick), nanosOf(most) >= 3n * scale.tick ? most : spanOf(3n * scale.tick)];
}

function gapAfter(before: readonly Placed[], moment: Moment, gap: Gap): Gap {
  const isWithinDay = nanosOf(gap[1]) <= DAY && (before.at(-1)?.moment.scale.tick ?? 0n) >= DAY;
  if (!isWithinDay) return gapFor(moment, gap);
  // A date stands for its midnight, and a few hours later is the same day.
  return moment.scale.tick >= DAY ? ['0d', '2d'] : ['6h', '22h'];
}

export function drawOf([least, most]: Gap): string {
  return `between(duration('${least}'), duration('${most}'))`;
}

/** The last of `before` that is not null, and whether there may be none. */
function lastOf(
  before: readonly Placed[],
  { member, stage }: Moment,
): { text: string; mayBeNull: boolean } | undefined {
  const names: string[] = [];
  const { condition } = member.plan;
  let mayBeNull = true;
  for (const { moment } of before.toReversed()) {
    const [name, theirs] = [moment.member.nameFrom(member), moment.member.plan.condition];
    // One that is never there when this one is need not be looked at.
    if (!name || (condition && theirs && implies(condition, opposite(theirs)))) continue;
    names.push(name);
    const isOnWay =
      moment.member
        .pathFrom(member)
        ?.slice(0, -1)
        .some((holder) => holder.mayBeNull) === false;
    mayBeNull = moment.member.mayBeNullFor(member) && !(isOnWay && condition && theirs && implies(condition, theirs));
    // What is not shipped is not delivered, so there null spreads.
    const needsIt = moment.stage?.kind === 'step' && (stage?.kind === 'step' || stage?.after === moment.stage.name);
    if (!mayBeNull || (needsIt && member.slot.isOptional && !condition)) {
      mayBeNull = false;
      break;
    }
  }
  if (names.length === 0) return undefined;
  return { text: names.length === 1 ? names[0] : `coalesce(${names.join(', ')})`, mayBeNull };
}

/** A time to count from that is never null, unless the field's own value may then be. */
export function baseOf(before: readonly Placed[], moment: Moment): string | undefined {
  const last = lastOf(before, moment);
  return last?.mayBeNull
    ? `coalesce(${last.text.replace(/^coalesce\((.*)\)$/, '$1')}, now() - ${drawOf(['30d', '365d'])})`
    : last?.text;
}

export interface Following {
  readonly gap: Gap;
  /** A time that it must not pass, if not now. */
  readonly limit?: string;
  /** More to add, as text. */
  readonly extra?: string;
  readonly mayBeFuture?: boolean;
}

/** Makes `moment` follow the times before it. */
export function placeAfter(before: readonly Placed[], moment: Moment, following: Following): Placed {
  const base = baseOf(before, moment);
  if (!base || !moment.member.isFree) return { moment };
  const gap = gapAfter(before, moment, following.gap);
  const later = `${base} + ${following.extra ?? ''}${drawOf(gap)}`;
  const start = latestOf(before);
  const latest = start === undefined || following.extra ? undefined : start + nanosOf(gap[1]);
  const limit = following.limit ?? 'now()';
  if (following.mayBeFuture || (!following.limit && latest !== undefined && latest <= 0n)) {
    setTime(moment, { expr: later });
    return { moment, latest };
  }
  if (following.limit || start === undefined || start > 0n) {
    setTime(moment, { expr: `max(${base}, min(${later}, ${limit}))` });
    return { moment };
  }
  // A long gap would mostly end at now.
  const isLong = nanosOf(gap[1]) > LONG_GAP;
  setTime(moment, { expr: isLong ? `between(${base}, now())` : `min(${later}, now())` });
  return { moment, latest: 0n };
}

/** How far from now the last of them can be, if that is known of them all. */
export function latestOf(line: readonly Placed[]): bigint | undefined {
  const known = line.flatMap(({ latest }) => latest ?? []);
  return known.length < line.length ? undefined : known.toSorted((a, b) => Number(a - b)).at(-1);
}

export const LONG_GAP = 60n * DAY;
