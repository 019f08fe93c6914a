// Ids and codes, which are made from the name of what they stand for.

import { pascalCase, singular } from '../../../base/text/names.ts';
import { type Clues, noting, setOf, sure, type Values } from '../proposal.ts';
import { NEUTRAL_WORDS, TYPE_WORDS } from '../tables/vocabulary.ts';
import { rising, whole } from './numbers.ts';
import { fullName, kind, mostly, pattern, uuid } from './text.ts';

const KEY_WORDS = setOf('id key code number reference name type value text label parent target short long');
/** There are only a few of each of these. */
const FEW =
  setOf(`brand carrier category channel class country currency cycle department genre group language level method
  nation operator org organization plan priority reason region role segment source state status tariff tenant tier type unit vendor ward warehouse zone`);
/** Systems make these up as they go, with no counter to ask. */
const PASSING = setOf(`aggregate anonymous causation command correlation envelope event execution header idempotency
  impression instance message metadata notification request run saga session visitor`);

/** Whatever a record is called, it is one of these. */
const ENTRIES = setOf('event row');

/** Each of these happens once, so its key does not repeat as that of a customer or a sensor does. */
const HAPPENINGS =
  setOf(`alert appointment booking call cdr claim click consent delivery dispute encounter incident invoice log measurement observation order
  payment payout prescription purchase reading record refund reservation review ride sale scan settlement shipment
  ticket trade transaction transfer trip tx visit`);

/** Where the first three letters are not what people write. */
const STEMS = new Map(
  Object.entries({
    address: 'ADDR',
    agency: 'AGY',
    agent: 'AGT',
    alarm: 'ALM',
    alert: 'ALR',
    group: 'GRP',
    manager: 'EMP',
    route: 'RT',
    server: 'SRV',
    source: 'SRC',
    warehouse: 'WH',
    by: 'USER',
    to: 'USER',
    owner: 'USER',
    actor: 'USER',
    sender: 'USER',
    receiver: 'USER',
    recipient: 'USER',
    block: 'BLK',
    gateway: 'GW',
    meter: 'MTR',
    method: 'PM',
    operator: 'OP',
    trade: 'TRD',
    trader: 'TRD',
    product: 'PROD',
    provider: 'PRV',
    project: 'PRJ',
    transaction: 'TXN',
    container: 'CTR',
    contract: 'CTR',
    company: 'CO',
    campaign: 'CMP',
    ticket: 'TKT',
    shipment: 'SHP',
    claim: 'CLM',
    check: 'CHK',
    asset: 'AST',
    assessment: 'ASM',
    assignment: 'ASG',
    analysis: 'ANL',
    service: 'SVC',
    store: 'ST',
    usage: 'USG',
    sensor: 'SNS',
    driver: 'DRV',
    flight: 'FLT',
    booking: 'BKG',
    appointment: 'APT',
  }),
);

/** The words that say what the field is about: its own, less the likes of `id`, or else its record's. */
function subjectOf({ words, owners }: Clues): string[] {
  const own = words.filter(
    (word) => !KEY_WORDS.has(singular(word)) && !NEUTRAL_WORDS.has(word) && /^[a-z]{2}/.test(word),
  );
  return (own.length > 0 ? own : owners.slice(0, 1)).map((word) => (word.length > 3 ? singular(word) : word));
}

/** `ORD` for `orderId`. */
export function stemOf(clues: Clues): string {
  const word = subjectOf(clues).at(-1) ?? 'id';
  return STEMS.get(word) ?? (word.length <= 4 ? word : word.slice(0, 3)).toUpperCase();
}

/** `Game Room` for `gameRoomName`. */
export function labelOfField(clues: Clues): string {
  return subjectOf(clues).slice(-2).map(pascalCase).join(' ') || 'Item';
}

/** Whether it tells the top-level records apart, rather than pointing at some other. */
function isOwnKey({ words, owners, field, record, isItem, isTopLevel }: Clues): boolean {
  if (isItem || !isTopLevel) return false;
  const named = words.at(-2);
  if (named === undefined) return words[0] !== 'key' || field === record.fields[0];
  if (words.length === 2 && ENTRIES.has(named)) return true;
  if (/(Line|Detail)s?$/.test(record.name) && HAPPENINGS.has(named) && record.fields.some(({ name }) => name === 'id'))
    return false;
  const owner = owners.find((word) => word !== 'profile') ?? '';
  // `call_id`, first in a `CDR`, though the record is not named for it.
  const isFirst =
    field === record.fields[0] && HAPPENINGS.has(named) && words.length === 2 && !/line|item|detail/.test(owner);
  const isOfEvent = /(Event|Reading|Telemetry|Metrics?|Log)$/.test(record.name) && !HAPPENINGS.has(named);
  if (isFirst || isOfEvent) return isFirst;
  return owner.startsWith(singular(named)) && words.every((word) => !NEUTRAL_WORDS.has(word) && word !== 'parent');
}

/** A record's own key counts up. One that points elsewhere is among the first thousand of those, so that they join. */
export const key: Values = (clues) => {
  const subject = subjectOf(clues).at(-1) ?? 'event';
  const isOwn = isOwnKey(clues) || clues.limits.unique;
  if (!isOwn && !PASSING.has(subject)) return noting({ isRepeatedKey: true }, keyAmong(isFew(clues) ? 9 : 1000))(clues);
  if (clues.shape !== 'text') return (isOwn ? plainly(rising(1)) : rareKey)(clues);
  if (PASSING.has(subject)) return sure(...(uuid(clues)?.choices ?? []), { regex: '[0-9a-f]{12,32}' }, ANY_DIGITS);
  return sure({ iteration: { start: 100_001 }, prefix: `${stemOf(clues)}-` }, { iteration: { start: 1 } }, ANY_DIGITS);
};

/** For a column too narrow for a stem. */
const ANY_DIGITS = { regex: '[1-9][0-9]{0,7}' };

function isFew(clues: Clues): boolean {
  const subject = subjectOf(clues);
  // A `customerSourceId` is the customer's id at its source.
  return FEW.has(subject.at(-1) ?? '') && !(subject.length > 1 && subject.at(-1) === 'source');
}

/** A key has no unit, whatever its words are. */
function plainly(values: Values): Values {
  return (clues) => values({ ...clues, unit: undefined });
}

/** The key of one of the first so many: up to 19, or a thousand. */
export function keyAmong(count: number): Values {
  return (clues) => {
    if (clues.shape !== 'text') return plainly(whole(1, count))(clues);
    const last = count > 9 ? `(0[1-9]|1[0-${count - 10}])` : `0[1-${count}]`;
    if (isFew(clues)) return sure({ regex: `${stemOf(clues)}-${last}` }, { regex: '[1-9]' });
    return sure({ regex: `${stemOf(clues)}-100${count > 19 ? '[0-9]{2}[1-9]' : `0${last}`}` }, ANY_DIGITS);
  };
}

/** One of so many keys that it hardly ever comes again. */
export const rareKey: Values = (clues) =>
  (clues.shape === 'text' ? pattern(`${stemOf(clues)}-[1-9][0-9]{7}`) : plainly(whole(1, 99_999_999)))(clues);

/** Each of these has a code of its own, where a kind of thing has one of a few. */
const CODED = setOf('branch customer employee merchant stock store supplier vendor');

/** A short code out of a few dozen. */
export const code: Values = (clues) => {
  if (isOwnKey(clues) && clues.field === clues.record.fields[0]) return key(clues);
  if (clues.shape !== 'text') return whole(1, 20)(clues);
  if (clues.words.some((word) => TYPE_WORDS.has(word))) return mostly('STD REG NEW EXT OTH')(clues);
  const digits = CODED.has(subjectOf(clues).at(-1) ?? '') ? '[1-9][0-9]{4}' : '[0-2][1-9]';
  return noting({ isRepeatedKey: true }, pattern(stemOf(clues) + digits, '[A-D][1-9]'))(clues);
};

/** Words about the record's own subject: `Claim updated after review`. */
export const aboutItself: Values = (clues) => {
  const [subject = ''] = clues.owners;
  if (clues.isItem || !/^(?!.*(event|message))[a-z]{4,}$/.test(subject)) return undefined;
  return pattern(`${pascalCase(subject)} (added|updated|approved) (after review|on request|by the operations team)`)(
    clues,
  );
};

/** The name of a thing that no table knows: `Harbor Room` for `roomName`. */
export const nameOfThing: Values = (clues) => {
  const thing = subjectOf(clues).at(-1);
  if (/(ist|ian|[^r]ee|icant)$/.test(thing ?? '') && thing !== 'list') return fullName(clues);
  if (TYPE_WORDS.has(thing ?? '')) return mostly('Standard General Special Other')(clues);
  // An acronym is no word to end a name in, and is often that of a firm.
  if (thing && thing.length < 4) return kind('shop.brand')(clues);
  return kind('text.codeName', thing ? ` ${pascalCase(thing)}` : '')(clues);
};
