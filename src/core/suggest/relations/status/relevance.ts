import { singular, wordsOf } from '../../../base/text/names.ts';
import { outcomeAmong } from '../cases.ts';
import type { Condition, Member } from '../member.ts';
import { endingPattern, wholePattern, without, wordsPattern } from '../patterns.ts';
import { isAbout, type Row } from '../row.ts';
import { keepToDocs } from './documented.ts';
import { answersOf, FLAG_WORDS, whenFlag } from './flags.ts';

// Fields that only some kinds of record have: a card's number if it was paid by card, and a query if it is a search.

interface Relevance {
  /** The field that tells the kind. */
  readonly lead: RegExp;
  /** Its values for which the fields are there, or with `isUnless`, for which they are not. */
  readonly values: RegExp;
  readonly fields: RegExp;
  readonly isUnless?: boolean;
  /** A field that cannot be null is left alone: it is not wrong to have it, only unusual. */
  readonly isLoose?: boolean;
  /** Words that the record must have, in its name or its fields. */
  readonly about?: RegExp;
}

function only(lead: string, values: string, fields: string, more: Partial<Relevance> = {}): Relevance {
  return { lead: wholePattern(lead), values: wordsPattern(values), fields: wordsPattern(fields), ...more };
}

const METHOD = '(payment_)?(method|mode|option|instrument)(_type)? payment_type tender(_type)?';
const EVENT = '((event|action|activity|interaction)_)?(type|name) action event activity';
const USAGE = '((call|cdr|usage|service|record|event|traffic)_)?type service';
const OUTCOME = '(.*_)?(status|state|result|outcome|disposition)';
const CALLS = { about: wordsPattern('call cdr msisdn imsi caller') };
const LOOSE = { isLoose: true };

const RELEVANCES: readonly Relevance[] = [
  only(
    METHOD,
    'card credit debit visa mastercard amex chip tap contactless swipe',
    '(?<!customer_|loyalty_|gift_)card pan cvv last_(4|four)',
  ),
  only(METHOD, 'bank transfer ach wire sepa', 'iban bic bank routing', LOOSE),
  only(EVENT, 'search(ed)?', 'query search keywords? results?_count', LOOSE),
  only(EVENT, 'purchased? checkout order(ed)? buy payment', 'payment shipping ^total$', LOOSE),
  only(EVENT, 'purchased? order(ed)? buy payment checkout_(completed?|success)', '^order revenue transaction', LOOSE),
  only(EVENT, 'cart purchased? checkout order(ed)? buy', 'quantity', LOOSE),
  only(EVENT, 'log_?in log_?out sign_?up search(ed)? session scroll', 'product sku price', {
    ...LOOSE,
    isUnless: true,
  }),
  only(USAGE, 'sms mms text', 'duration', { ...CALLS, isUnless: true }),
  only(USAGE, 'data gprs internet', 'bytes octets data volume upload download uplink downlink apn', CALLS),
  only(USAGE, 'data gprs internet', 'called callee b_number counterparty other_party', {
    ...CALLS,
    ...LOOSE,
    isUnless: true,
  }),
  only(
    OUTCOME,
    'missed busy no_answer unanswered not_answered failed rejected declined blocked cancell?ed abandoned',
    '^(call_|talk_|billed_)?duration billsec talk_time charged? cost',
    { ...CALLS, isUnless: true },
  ),
  only(
    '(http_|response_)?(status|code)(_code)?',
    '204 304',
    '^bytes(_sent)?$ content_length (body|response)_(size|bytes|length)',
    {
      isUnless: true,
    },
  ),
  only('(is_)?online', 'true', 'ip user_agent', { ...LOOSE, about: wordsPattern('merchant card') }),
  only('(is_)?on_ground', 'true', 'altitude vertical_rate speed velocity', { isUnless: true }),
];

const KIND = endingPattern('type kind method');
const HOLDER = endingPattern('details? info data payload event properties');
const DURATION = wordsPattern('duration');
/** These are there whether or not their flag is set, and may be what sets it. */
const NO_DETAIL = endingPattern('score probability risk level status threshold limit rate id version');

export function relateRelevance(row: Row): void {
  keepToDocs(row);
  for (const relevance of RELEVANCES.filter(({ about }) => !about || isAbout(row, about)))
    for (const lead of row.members.filter(({ key }) => relevance.lead.test(key))) keepToKinds(row, lead, relevance);
  for (const lead of row.members) {
    if (answersOf(lead)) keepToFlag(row, lead);
    else if (KIND.test(lead.key) && !lead.isOpen) keepToNamedKinds(row, lead);
  }
}

function keepToKinds({ members }: Row, lead: Member, { values, fields, isUnless = false, isLoose }: Relevance): void {
  const all = lead.values ?? (lead.type.kind === 'boolean' ? [true, false] : []);
  const wanted = all.filter((value) => values.test(wordsOf(String(value))) !== isUnless);
  if (wanted.length === 0 || wanted.length === all.length) return;
  const condition = lead.values ? { member: lead, test: { in: wanted } } : whenFlag(lead, !isUnless);
  const details = members.filter((member) => member !== lead && fields.test(member.key) && !answersOf(member));
  const isRequired = ({ slot, isNumber }: Member): boolean => !slot.isOptional && !isNumber;
  // Kinds that we chose ourselves need not include those that would leave a field empty.
  if (!isLoose && lead.isOpen && details.some(isRequired)) lead.set(outcomeAmong(wanted));
  else for (const member of details.filter(({ slot }) => slot.isOptional || !isLoose)) keep(member, condition);
}

function keep(member: Member, condition: Condition): void {
  if (!member.keepTo(condition)) return;
  condition.member.keepPresent();
  // Then the end follows from the duration, and not the duration from the end.
  if (member.isNumber && DURATION.test(member.key)) member.set(member.annotations);
}

/** `fraud_reason` is there if `is_fraud`, and `discount_amount` is more than 0 if `has_discount`. */
function keepToFlag({ members }: Row, flag: Member): void {
  const topic = without(flag.key, FLAG_WORDS, /(?<=_)(applied|used|detected|enabled|sent)$/);
  if (topic === '') return;
  const stem = new RegExp(`^(${topic}|${singular(topic)}|${topic.replace(/(?<=.)(ed|ulent|ous)$/, '')})(_|$)`);
  const isDetail = (member: Member): boolean =>
    member !== flag &&
    stem.test(member.key) &&
    (member.slot.isOptional ? !answersOf(member) : member.isNumber || member.type.kind === 'array') &&
    !member.timeScale &&
    !NO_DETAIL.test(member.key) &&
    !/^delay/.test(member.key);
  for (const member of members.filter(isDetail)) keep(member, whenFlag(flag, true));
}

/** Of `card_details` and `bank_details`, a record has the one that its `type` names. */
function keepToNamedKinds({ members }: Row, lead: Member): void {
  const values = lead.values ?? [];
  const named = members
    .filter((member) => member !== lead && member.slot.isOptional && member.scope === lead.scope)
    .map((member) => {
      const topic = wordsPattern(
        singular(member.inner ? without(member.key, HOLDER) : member.key.split('_')[0]) || '$^',
      );
      return { member, wanted: values.filter((value) => topic.test(wordsOf(String(value)))) };
    })
    .filter(({ wanted }) => wanted.length > 0 && wanted.length < values.length);
  const isChoice = new Set(named.map(({ wanted }) => wanted.join())).size > 1;
  for (const { member, wanted } of isChoice ? named : []) keep(member, { member: lead, test: { in: wanted } });
}
