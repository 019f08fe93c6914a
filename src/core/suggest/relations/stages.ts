import { without, wordsPattern } from './patterns.ts';

// The stages that things go through, in their natural order. Times, statuses, flags and reasons are all tied to these.

export interface Stage {
  readonly name: string;
  /**
   * A `step` is on the way to the later steps, and an `ending` cuts that way short. A `moment` is neither: every record
   * may have one. A `deadline` is set in advance, and may be in the future.
   */
  readonly kind: 'step' | 'ending' | 'moment' | 'deadline';
  /** How long after the stage before it comes: at least, and less than. */
  readonly gap: Gap;
  /** The words of a status or a flag that says it is reached. */
  readonly states: RegExp;
  /** The words of a time or another detail of it: those, and its nouns. */
  readonly words: RegExp;
  /** The last step that an ending has passed. */
  readonly after?: string;
}

export type Gap = readonly [least: string, most: string];

function stage(kind: Stage['kind'], gap: string, states: string, nouns: string, after?: string): Stage {
  const [least, most] = gap.split(' ');
  const [name] = states.trim().split(/\s/);
  return {
    name,
    kind,
    gap: [least, most],
    states: wordsPattern(states),
    words: wordsPattern(`${states} ${nouns}`),
    after,
  };
}

/** A stage is called by its first word. */
export const STAGES: readonly Stage[] = [
  stage(
    'moment',
    '1s 10m',
    'created inserted added registered joined enrolled opened placed ordered purchased booked requested reported initiated queued raised authored prescribed diagnosed',
    `create creation insert registration register signup sign_up join enroll?ment open order purchase booking request
     application applied transaction invoice invoiced issue issued activation first_seen reservation sale onset`,
  ),
  stage(
    'moment',
    '1s 1m',
    'occurred measured observed collected generated detected triggered',
    'event occurrence measurement observation chart client device source',
  ),
  stage('moment', '1d 30d', 'hired', 'hire hiring joining'),
  stage('step', '1s 10m', 'submitted sent published produced', 'submit submission send publish publication'),
  stage(
    'step',
    '1m 2h',
    'confirmed approved accepted authori[sz]ed',
    'confirm confirmation approval auth authori[sz]ation',
  ),
  stage('step', '1m 30m', 'assigned acknowledged acked', 'assignment first_response responded'),
  stage(
    'step',
    '1m 1h',
    'started running processing in_progress ongoing active ringing preparing',
    'start starts starting begin begins began from since effective',
  ),
  stage('step', '1m 2h', 'paid captured charged disbursed funded', 'payment pay capture disbursement'),
  stage('step', '5s 30s', 'answered connected', 'answer connect'),
  stage('step', '1h 1d', 'packed', 'packing'),
  stage(
    'step',
    '10m 1d',
    'departed picked_up admitted checked_in boarded',
    'depart departure pick_?up admit admission check_?in clock_in entry (?<!log_|sign_|logged_)in rental take_?off',
  ),
  stage('step', '2h 2d', 'shipped dispatched in_transit out_for_delivery en_route', 'ship shipping shipment dispatch'),
  stage('step', '1d 5d', 'delivered fulfill?ed', 'delivery fulfill?ment'),
  stage('step', '20ms 5s', 'received', 'receive receipt response'),
  stage('step', '1m 1d', 'read clicked', ''),
  stage('step', '10ms 5s', 'processed', 'process processing(?=$)'),
  stage('step', '1d 3d', 'settled cleared posted', 'settlement settle posting clearing'),
  stage(
    'step',
    '1m 2h',
    'completed complete succeeded success successful ok done resolved arrived landed discharged checked_out dropped_off',
    'completion resolution resulted arrival arrive discharge disch check_?out clock_out drop_?off exit out',
  ),
  stage('step', '1m 2h', 'ended finished closed stopped', 'end ends ending finish close closure stop to until thru'),
  stage(
    'ending',
    '1s 1h',
    'failed failure error errored timeout timed_out bounced busy missed no_answer',
    'fail exception',
  ),
  stage('ending', '1m 1d', 'rejected declined denied', 'reject rejection decline denial'),
  stage('ending', '5m 2d', 'cancelled canceled voided void aborted withdrawn no_show', 'cancel cancell?ation'),
  stage('ending', '1d 14d', 'returned', 'return', 'delivered'),
  stage('ending', '1d 7d', 'refunded reversed', 'refund reversal', 'paid'),
  stage('ending', '1d 365d', 'suspended blocked locked banned suppressed', 'suspension block lock ban', 'started'),
  stage(
    'ending',
    '30d 3650d',
    'terminated resigned retired inactive deactivated churned',
    'termination resignation separation leaving deactivation churn',
    'started',
  ),
  stage('ending', '1d 3650d', 'deceased died dead', 'death dod', 'started'),
  stage('moment', '1m 3650d', 'last_seen', 'last_(?!updat|modif|chang|edit)[a-z]+'),
  stage('moment', '1s 2d', 'updated modified changed edited', 'update modify modification change'),
  stage('ending', '1s 1d', 'deleted removed archived', 'delete deletion removal'),
  stage(
    'moment',
    '10ms 5s',
    'ingested loaded stored synced logged recorded polled fetched pulled emitted extracted exported scored aggregated calculated computed',
    'ingest ingestion load store sync etl server collector gateway kafka connector poll cdc emit export archive',
  ),
  stage('deadline', '14d 45d', 'overdue past_due', 'due deadline required commit sla'),
  stage('deadline', '366d 1460d', 'expired', 'expires? expiry expiration valid_(to|until|thru|through) maturity'),
  stage('deadline', '1d 30d', 'upcoming', 'next_[a-z]+ renewal renews'),
];

export function stageCalled(name: string): Stage {
  return STAGES.find((other) => other.name === name) as Stage;
}

export function rankOf(found: Stage): number {
  return STAGES.indexOf(found);
}

/** The stage that a key names, and its other words. In `order_shipped` the last such word counts; of two that end together, the longer, and then the later stage. */
export function stageIn(key: string, pattern: 'states' | 'words'): { stage: Stage; rest: string } | undefined {
  const matches = STAGES.flatMap((found, rank) => {
    const match = found[pattern].exec(key);
    return match ? { stage: found, rank, start: match.index, end: match.index + match[0].length } : [];
  });
  const [best] = matches.sort((a, b) => b.end - a.end || a.start - b.start || b.rank - a.rank);
  return best && { stage: best.stage, rest: without(`${key.slice(0, best.start)}_${key.slice(best.end)}`) };
}

/** How long things last from their start to their end, by the words of the record and of the fields. The first that fits. */
export const LIFETIMES: readonly (readonly [RegExp, Gap])[] = [
  [
    wordsPattern(
      'contract subscription policy membership lease loan coverage employment assignment effective campaign plan project',
    ),
    ['30d', '365d'],
  ],
  [wordsPattern('dwell'), ['20s', '3m']],
  [wordsPattern('window'), ['1m', '15m']],
  [wordsPattern('period billing cycle statement'), ['28d', '31d']],
  [
    wordsPattern('admit admitted admission discharged? stay hotel check_?in leave rental shipment parcel'),
    ['1d', '10d'],
  ],
  [wordsPattern('flight departure shift clock_in sleep'), ['1h', '9h']],
  [wordsPattern('trip ride taxi pick_?up drop_?off appointment meeting visit encounter workout'), ['5m', '1h']],
  [wordsPattern('ticket issue incident case claim order'), ['1h', '5d']],
  [wordsPattern('call cdr session job task run build batch'), ['10s', '30m']],
  [wordsPattern('request response span trace query http'), ['5ms', '2s']],
];
