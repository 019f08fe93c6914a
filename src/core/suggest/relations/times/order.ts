import { endingPattern, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { rankOf, stageCalled } from '../stages.ts';
import { isOf, isStamp, type Moment } from './moments.ts';

/** Such a record is written after what it tells of. */
const REPORT = endingPattern('log reading measurement observation metrics? cdr usage(_event)? telemetry');
const PUBLISHED = wordsPattern('produced published emitted');
const BILLED = wordsPattern('issued? invoiced? generated');
const WRITTEN = wordsPattern('created creation inserted added');
/** A time of this name has nothing to do with the others. */
const APART = wordsPattern('first since founded release released');
const UPKEEP = wordsPattern('maintenance calibration calibrated inspection installation installed manufactured?');
const EARLIER = wordsPattern('previous prior original');

/** Times that tell of something before the row's own event: `previous_login`, or `last_service` beside a bare timestamp. */
export function earlierAmong(moments: readonly Moment[]): Moment[] {
  const isOnlyStamped = moments.some(isStamp) && !moments.some((moment) => isOf(moment, ['created', 'started']));
  const isPast = (moment: Moment): boolean =>
    isOf(moment, ['last_seen']) || (!moment.stage && !moment.isPlanned && UPKEEP.test(moment.key));
  return moments.filter((moment) => EARLIER.test(moment.key) || (isOnlyStamped && isPast(moment)));
}

/** What the times of a row tell of it as a whole. */
interface Story {
  /** It is written after what it tells of. */
  readonly isReport: boolean;
  /** Its stamp is when it was told: after what it tells of, and not before it was passed on. */
  readonly isToldLate: boolean;
  /** It has a time that is always there, and whose place is known. */
  readonly hasStart: boolean;
  /** It is a journey or a stay whose first day is always there. */
  readonly isBooked: boolean;
  /** It sums up a window of time. */
  readonly hasWindow: boolean;
  readonly hasPeriod: boolean;
  has(...stages: string[]): boolean;
}

function at(stage: string, offset = 0): number {
  return rankOf(stageCalled(stage)) + offset;
}

/** Times that come elsewhere than at their own stage, or that have none. The first that fits. */
const PLACES: readonly (readonly [rank: number, fits: (moment: Moment, story: Story) => boolean])[] = [
  // A stay is called off before its first day.
  [at('departed', -0.5), (moment, { isBooked }) => isBooked && isOf(moment, ['cancelled', 'rejected'])],
  // A period is over before it is paid for.
  [at('started', 0.5), (moment) => isOf(moment, ['ended']) && /period|window/.test(moment.topic)],
  // What is found in a window is found once that has closed.
  [at('started', 0.7), (moment, { hasWindow }) => hasWindow && (isStamp(moment) || isOf(moment, ['occurred']))],
  // A period is billed once it is over.
  [at('started', 0.7), ({ key }, { hasPeriod }) => hasPeriod && BILLED.test(key)],
  [at('ingested', -0.5), ({ key }, { isReport }) => isReport && WRITTEN.test(key)],
  [at('ingested', -0.5), ({ key }, { has }) => key.includes('reported') && has('occurred')],
  [at('updated', 0.5), ({ key, topic }, { isToldLate }) => isToldLate && !topic && /^(event|occurred)/.test(key)],
];

/** The same for times whose names have no stage. */
const UNKNOWN_PLACES: typeof PLACES = [
  [-1, ({ key }) => key === 'date'],
  [at('updated', -0.5), ({ topic }, { isToldLate }) => !topic && isToldLate],
  [at('occurred', -0.5), ({ topic }) => !topic],
  // What may not have happened yet, or is done to the record, comes late.
  [
    at('settled', 0.5),
    ({ member, topic }, { hasStart }) => member.slot.isOptional || (hasStart && topic.endsWith('ed')),
  ],
  [at('occurred', -0.7), ({ key }) => key.includes('date')],
];

/** The times of a row in their natural order, less those that have no place in it. */
export function inOrder(row: Row, moments: readonly Moment[]): Moment[] {
  const story = storyOf(row, moments);
  function rank(moment: Moment): number {
    const [found] =
      (moment.stage ? PLACES : [...PLACES, ...UNKNOWN_PLACES]).find(([, fits]) => fits(moment, story)) ?? [];
    return found ?? (moment.stage ? rankOf(moment.stage) : at('occurred', 0.5));
  }
  return moments.filter(({ stage, key }) => stage || !APART.test(key)).sort((a, b) => rank(a) - rank(b));
}

function storyOf(row: Row, moments: readonly Moment[]): Story {
  const has = (...stages: string[]): boolean => moments.some((moment) => isOf(moment, stages));
  const isReport = REPORT.test(row.key) || (row.key.endsWith('event') && has('occurred') && moments.length === 2);
  const isPassedOn =
    has('received', 'processed') || moments.some(({ key }) => PUBLISHED.test(key) && !key.includes('date'));
  const required = moments.filter(({ member }) => !member.slot.isOptional);
  return {
    isReport,
    isToldLate: moments.some(isOfBusiness) && !isPassedOn && !isReport,
    hasStart: required.some(({ stage, topic }) => stage || !topic),
    isBooked: required.some((moment) => isOf(moment, ['departed'])),
    hasWindow: moments.some(({ key }) => key.startsWith('window_')),
    hasPeriod: moments.some(({ topic }) => topic.includes('period')),
    has,
  };
}

function isOfBusiness(moment: Moment): boolean {
  return moment.stage ? !isOf(moment, ['occurred', 'ingested']) : moment.topic !== '' && moment.key.includes('date');
}
