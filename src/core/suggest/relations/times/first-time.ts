import { DAY } from '../../../base/numbers/time.ts';
import type { DaySpan } from '../../fields/proposal.ts';
import { LONG_AGO } from '../../fields/tables/times.ts';
import { boundsOf } from '../../limits.ts';
import { type Member, parentOf } from '../member.ts';
import type { Row } from '../row.ts';
import { BIRTH, isOf, type Moment, setTime } from './moments.ts';
import { baseOf, drawOf, gapFor, latestOf, type Placed, placeAfter } from './timeline.ts';

// Where the first time of a row falls. The others follow from it.

const RECENT: DaySpan = [-365, -1];
/** Someone's account is older than the event that names them. */
const BEFORE_THE_EVENT: DaySpan = [-1460, -366];
const ADULT = '6575d';

export interface Surroundings {
  /** The times of the row that holds this one. */
  readonly outer: readonly Placed[];
  /** The fields that may tell how old someone is. */
  readonly person: readonly Member[];
  /** No other time follows from it. */
  readonly isAlone: boolean;
}

/** `room` is the days that the later times need before now. */
export function placeFirstTime(
  moment: Moment,
  row: Row,
  { outer, person, isAlone }: Surroundings,
  { room, isEmployment }: { room: number; isEmployment: boolean },
): Placed {
  const { member } = moment;
  if (!member.isFree || 'iteration' in member.annotations) return { moment };
  if (!row.isParty && outer[0]?.moment.member.nameFrom(member)) return placeInside(outer, moment, row);
  const isLongAgo = isEmployment || member.slot.proposal.days === LONG_AGO;
  const adult = isLongAgo && comingOfAge(person, member);
  if (adult) {
    setTime(moment, { expr: `max(now() - ${drawOf([`${-LONG_AGO[1]}d`, `${-LONG_AGO[0]}d`])}, min(${adult}, now()))` });
    return { moment, latest: 0n };
  }
  const isOlder = outer.length > 0 && row.isParty;
  if (isAlone && !isOlder) return { moment };
  const [from, to] = isOlder ? BEFORE_THE_EVENT : isEmployment ? LONG_AGO : RECENT;
  setTime(moment, { range: { start: `${from}d`, end: `${to - room}d` } });
  return { moment, latest: BigInt(to - room) * DAY };
}

/** The time at which the person of a row turned 18, by their birth date or their age. */
function comingOfAge(person: readonly Member[], reader: Member): string | undefined {
  const birth = person.find(({ key, timeScale }) => timeScale && BIRTH.test(key));
  const known = birth ?? person.find(({ key, isNumber }) => isNumber && /(^|_)age$/.test(key));
  const name = known?.nameFrom(reader);
  if (!known || !name) return undefined;
  known.keepPresent();
  const adult = birth ? `${name} + duration('${ADULT}')` : `now() - duration('365d') * (${name} - 18)`;
  return known.mayBeNullFor(reader) ? `coalesce(${adult}, now())` : adult;
}

/** The items of a list happen one after another, between the first and the last time of the record that holds them. */
function placeInside(outer: readonly Placed[], moment: Moment, { scope }: Row): Placed {
  const holder = parentOf(scope);
  const count = holder?.items ? (boundsOf(holder.annotations.length).max ?? 0) - 1 : 0;
  const [first, last] = [baseOf(outer.slice(0, 1), moment), baseOf(outer, moment)];
  const latest = latestOf(outer);
  if (first && outer.length === 1 && isOf(moment, ['occurred']) && !isOf(outer[0].moment, ['created', 'started'])) {
    // Readings are taken before the batch that holds them is sent.
    setTime(moment, { expr: `${first} - ${drawOf(gapFor(moment, ['1s', '1m']))}` });
    return { moment, latest };
  }
  if (count < 1 || first === last || latest === undefined) {
    const extra = holder?.items && "duration('1h') * index() + ";
    return placeAfter(outer.slice(0, 1), moment, { gap: ['1s', '1h'], extra });
  }
  setTime(moment, { expr: `${first} + (${last} - ${first}) * (index() + between(0.0, 1)) / ${count}` });
  return { moment, latest };
}
