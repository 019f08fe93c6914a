import { describe, expect, test } from 'vitest';
import { array, decimal, enumeration, generatorFor, logical, map, NOW, typed } from '../../../support/generate.ts';
import { proposalFor, proposalIn, valuesOf } from '../../../support/proposals.ts';
import { expectShare } from '../../../support/statistics.ts';

const SECONDS = Date.parse(NOW) / 1000;
const lastYear = (perSecond) => [(SECONDS - 366 * 86_400) * perSecond, SECONDS * perSecond];
const ISO = /^202[56]-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;

/** `wanted` is a pattern, or the least and the greatest number. */
async function expectValues(name, type, wanted, attributes) {
  const { choices, isGuess } = proposalFor(name, type, attributes);
  const all = await valuesOf(type, choices[0]);
  const fits = (value) => (wanted.test ? wanted.test(value) : Number(value) >= wanted[0] && Number(value) <= wanted[1]);
  expect(all.filter((value) => !fits(value))).toEqual([]);
  expect([new Set(all).size > 1, isGuess]).toEqual([true, false]);
}

test.each([
  // Keys and counts
  ['Order.orderId', 'long', [1, 60]],
  ['Order.order_id', 'string', /^ORD-1000\d\d$/],
  ['OrderLine.orderId', 'string', /^ORD-100\d{3}$/],
  ['L_ORDERKEY', 'int', [1, 1000]],
  ['idCliente', 'string', /^CUS-/],
  ['taxExemptionId', 'long', [1, 1000]],
  ['correlationId', 'string', /^[0-9a-f-]{36}$/],
  ['traceId', 'string', /^[0-9a-f]{32}$/],
  ['numberOfSteps', 'int', [0, 25_000]],
  ['widgets', 'int', [0, 200]],
  ['floorsClimbed', 'int', [0, 200]],
  ['retry_cnt', 'int', [0, 5]],
  // The record's name, and the fields beside it
  ['Track.name', 'string', /^[A-Z][a-z]+( [A-Za-z]+)+$/],
  ['Airport.name', 'string', /^[A-Z][\w -]+$/],
  [
    'Product.name',
    'string',
    /Classic|Compact|Deluxe|Eco|Essential|Everyday|Large|Light|Mini|Modern|Portable|Pr|Si|Sl|Travel/,
  ],
  ['CDR.call_id', 'string', /^CALL-1000\d\d$/],
  ['temperature heart_rate', 'double', [35.5, 39.5]],
  ['altitude icao24', 'double', [300, 12_500]],
  ['PaymentEvent.failureReason', 'string', /funds|expired|fraud|exceeded|card/],
  ['street house_number', 'string', /^\D+$/],
  ['isinCode', 'string', /^[A-Z]{2}\d{10}$/],
  ['cuisine_type', 'string', /^[A-Z][a-z]+$/],
  ['account_category', 'string', /^(checking|savings|credit|business)$/],
  ['activation_status', 'string', /^(pending|completed|failed)$/],
  ['wind_speed_ms', 'double', [0, 30]],
  ['onset_age_years', 'int', [18, 85]],
  ['EmailTransport.id', 'string', /^TRA-/],
  ['Transaction.TYPE_CODE', 'string', /^(purchase|transfer|withdrawal|deposit|refund)$/],
  ['temprature', 'double', [2, 38]],
  ['temp_f', 'double', [35, 100]],
  ['diskusage', 'string', /^\d+$/],
  ['drop_rate_pct', 'double', [0, 12]],
  ['Track.milliseconds', 'int', [90_000, 480_000]],
  ['Payment.status', 'string', /^(pending|completed|failed|refunded)$/],
  ['status url', 'int', /^[2-5]0[014]$/],
  ['weight patient_id', 'double', [45, 130]],
  ['origin flight_number', 'string', /^[A-Z]{3}$/],
  ['HeartRate.value', 'float', [45, 150]],
  ['op', 'string', /^[cudr]$/],
  ['LineItem.name price', 'string', /^(?!Route|Line \d)/],
  ['Request.status url', 'string', /^[2-5]0[014]$/],
  ['status_code machine_id', 'int', [0, 3]],
  ['query scheme', 'string', /^\w+=\w+$/],
  ['fragment scheme', 'string', /^[a-z]+$/],
  ['volume msisdn', 'long', [1000, 2e9]],
  ['state salary', 'string', /^[A-Z]/],
  // Codes and text
  ['contention_type_cd', 'string', /^[A-Z]{3}$/],
  ['Claim.details event_time', 'string', /^Claim /],
  ['summary headline', 'string', /^[A-Z].*\.$/],
  ['reason payment_id', 'string', /funds|expired|fraud|exceeded/],
  ['body hostname', 'string', /^(?!Hi|Hello|Your)/],
  ['location city', 'string', /^[A-Z][a-z]+$/],
  ['cc subject', 'string', /@example\./],
  ['PARSEDCOMMENT', 'string', /^[A-Z].* /],
  ['netloc', 'string', /example\./],
  ['geo_hash', 'string', /^\w{7}$/],
  ['cd_cgi', 'string', /^001-01-/],
  ['areaCode', 'string', /^\d{3}$/],
  ['callUniqueIdentifier', 'string', /^[0-9a-f-]{36}$/],
  ['countryIsoCode2', 'string', /^[A-Z]{2}$/],
  ['iataNumber', 'string', /^[A-Z]{2}\d{3,4}$/],
  ['ccy', 'string', /^[A-Z]{3}$/],
  ['areaDesc', 'string', /^[A-Z][a-z]+$/],
  ['STATUS_DESC', 'string', /^[a-z]+$/],
  ['browserName', 'string', /^(Chrome|Safari|Edge|Firefox)$/],
  ['contact_email', 'string', /@example\.(com|net|org)$/],
  ['avatarUrl', 'string', /^https:\/\/cdn\.example\.\w+\/.*\.(jpg|png|webp)$/],
  ['errorMessage', 'string', /^[A-Z].* /],
  ['icd10_code', 'string', /^[A-Z]\d\d/],
  ['imsi', 'string', /^\d{15}$/],
  // Measurements, and numbers in text
  ['temperaturef', 'double', [35, 100]],
  ['device_age_days', 'int', [1, 3000]],
  ['minorVersion', 'int', [0, 9]],
  ['gift_card_redeemed_cents', 'long', [100, 500_000]],
  ['DistanceFromStop', 'string', /^\d+$/],
  ['is_renting', 'double', /^[01]$/],
  ['altitude', 'double', [0, 3000]],
  ['temperatureFahrenheit', 'float', [35, 100]],
  ['sleep_hours', 'double', [3, 10]],
  ['deep_sleep_minutes', 'int', [10, 240]],
  ['amount_cents', 'long', [100, 500_000]],
  ['responseTimeMs', 'long', [2, 5000]],
  ['pricePerUnit', decimal(10, 2), [1, 1000]],
  ['confidence', 'int', [0, 100]],
  ['amount', 'string', /^\d+\.\d\d$/],
  ['itemCount', 'string', /^\d$/],
  ['is_open', 'long', /^[01]$/],
  ['ROAMING_FLAG', 'string', /^[YN]$/],
  // Times
  ['time', 'double', lastYear(1)],
  ['time_unix_nano', 'long', lastYear(1e9)],
  ['viewtime', 'long', lastYear(1000)],
  ['ts_us', 'long', lastYear(1e6)],
  ['pubdate', 'string', /^202[56]-\d\d-\d\d$/],
  ['last_contact', 'int', lastYear(1)],
  ['created', 'long', lastYear(1000)],
  ['lastLogin', 'string', ISO],
  ['dateTime', 'string', ISO],
  ['l_shipdate', 'string', /^202[56]-\d\d-\d\d$/],
  ['order_date_key', 'int', /^202[56][01]\d[0-3]\d$/],
  ['dateOfBirth', 'string', /^(19[4-9]|200)\d-/],
  ['expiresAt', logical('long', 'timestamp-millis'), /^202[678]-/],
  ['waitTime', 'long', [1, 7200]],
  ['recordsUpdated', 'long', [0, 200]],
  ['timeZone', 'string', /\/|UTC/],
])('%s as %j is %s', (name, type, wanted) => expectValues(name, type, wanted));

test.each([
  ['Device timestamp in UTC (s).', 'long', lastYear(1)],
  ['When it was sent, in nanoseconds since 1970', 'long', lastYear(1e9)],
  ['Date of entry, DD/MM/YYYY', 'string', /^[0-3]\d\/[01]\d\/202\d$/],
  ['Timestamp, e.g. 2021-03-04 10:00:00', 'string', /^202\d-\d\d-\d\d \d\d:\d\d:\d\d$/],
  ['Along the x-axis (m/s²).', 'float', [-10, 10]],
  ['How well it went, 0 to 100', 'int', [0, 100]],
  ['Its complexity 1-5, by the producer', 'int', [1, 5]],
  ['Offer (e.g. S=special, R=regular)', 'string', /^[SR]$/],
  ['The wiki making this request, such as dewiki or enwiki', 'string', /^(de|en)wiki$/],
  ['From -5 to 5.', 'double', [-5, 5]],
  ['In the range [200, 300]', 'int', [200, 300]],
  ['Left to go (0-1).', 'float', [0, 1]],
  ['One of red, green or blue.', 'string', /^(red|green|blue)$/],
  ['Kind of sensor (Door, Flood, Wall Plug).', 'string', /^(Door|Flood|Wall Plug)$/],
  ['NEW | OPEN | SHUT', 'string', /^(NEW|OPEN|SHUT)$/],
  ['0 = off, 2 = low, 7 = high', 'int', /^[027]$/],
  ['Its make, e.g. "Acme", "Zenith"', 'string', /^(Acme|Zenith)$/],
  ['For example AB.1234', 'string', /^AB\.\d{4}$/],
  ['Vehicle identifier (VAN-0001 format)', 'string', /^VAN-0\d{3}$/],
  [`Type inferred from '"AB-123"'`, 'string', /^AB-\d{3}$/],
  ['Timestamp, such as 1702402033', 'string', /^17\d{8}$/],
  ['The time at which it starts, e.g., 11:15:35', 'string', /^\d\d:\d\d:\d\d$/],
  ['Its quadrant (nw/ne/sw/se)', 'string', /^[ns][we]$/],
  ['ISO 3166-1 alpha-3', 'string', /^[A-Z]{3}$/],
  ['The email address of the buyer', 'string', /@example\./],
  ['Number of parcels in the van', 'string', /^\d+$/],
  ['faker.finance.iban()', 'string', /^[A-Z]{2}\d\d\w+$/],
])('a name that says nothing, with the doc %j', (doc, type, wanted) => expectValues('xq', type, wanted, { doc }));

test.each([
  ['height patient_id', 'Height (m)', 'float', [1.4, 2.1]],
  ['owner', 'Unique identifier of the application', 'string', /^USER-\d+$/],
  ['identity_number', 'It must be masked or tokenized', 'string', /^\d{11}$/],
  ['ip', 'The address (either ipv4 or ipv6)', 'string', /^[\d.]+$/],
  ['roles salary', 'e.g. "ADMIN", "DEPT_LEAD"', 'string', /^(ADMIN|DEPT_LEAD)$/],
  ['batteryLevel', 'From 0 to 1.', 'float', [0, 1]],
  ['spo2', '0-100', 'float', [90, 100]],
  ['red', 'Current of the red LED (mA).', 'float', [1, 500]],
  ['email', 'e.g. someone@mail.test', 'string', /@example\./],
  ['year', 'See ISO 8601-1, 2019.', 'int', [1900, 2100]],
])('%s with the doc %j', (name, doc, type, wanted) => {
  return expectValues(name, type, wanted, { doc });
});

test.each([
  ['// faker: company\n{"name": "a", "type": "string"}', 'company.name'],
  ['{"name": "a", "type": "string"}, // #{Name.firstName}\n{"name": "b", "type": "int"}', 'person.firstName'],
  ['{"name": "a", /* fake.user_name() */ "type": "string"}', 'internet.username'],
  ['{"name": "a", "type": "string"},\n// faker: company\n{"name": "b", "type": "string"}', undefined],
])('the comment in %j names %s', (fields, kind) => {
  expect(proposalIn(`{"type": "record", "name": "R", "fields": [\n${fields}\n]}`).choices[0].kind).toBe(kind);
});

test('a default is the commonest value, or tells the size', async () => {
  const drawn = (name, type, value) => valuesOf(type, proposalFor(name, type, { default: value }).choices[0], 2000);
  expectShare(await drawn('currency', 'string', 'EUR'), (code) => code === 'EUR', 0.568);
  expect(new Set(await drawn('xq', 'string', 'alpha'))).toEqual(new Set(['alpha']));
  expect((await drawn('xq', 'int', 5000)).filter((n) => n < 2500 || n > 10_000)).toEqual([]);
});

test('booleans and symbols have natural odds', async () => {
  const drawn = (name, type) => valuesOf(type, proposalFor(name, type).choices[0], 3000);
  expectShare(await drawn('isActive', 'boolean'), Boolean, 0.9);
  expectShare(await drawn('is_fraud', 'boolean'), Boolean, 0.02);
  expectShare(await drawn('notVerified', 'boolean'), Boolean, 0.2);
  const results = enumeration('RESULT_UNKNOWN', 'RESULT_OK', 'RESULT_FAILED');
  expectShare(await drawn('result', results), (symbol) => symbol === 'RESULT_OK', 50 / 54);
  expect(proposalFor('suit', enumeration('HEARTS', 'SPADES')).choices).toEqual([]);
  expect(proposalFor('errorMessage', 'string').nullShare).toBeGreaterThan(0.5);
});

test('collections are short, with keys that read as words and no tag twice', async () => {
  expect(proposalFor('tags', array('string')).choices[0]).toEqual({ length: { min: 1, max: 4 }, unique: true });
  const maps = await valuesOf(map('int'), proposalFor('headers', map('int')).choices[0]);
  expect(maps.flatMap(Object.keys).filter((key) => !key.startsWith('x-'))).toEqual([]);
  const labels = await valuesOf(map('string'), proposalFor('labels', map('string')).choices[0]);
  expect(new Set(labels.map(({ env }) => env))).toEqual(new Set(['prod', 'staging']));
});

test.each([
  ['zorblax', 'string', /^zorblax-\d$/],
  ['zorblaxName', 'string', /^[A-Z][a-z]+ Zorblax$/],
  ['zorblax', 'long', /^\d{1,3}$/],
  ['zorblax', 'double', /^\d{1,2}(\.\d\d?)?$/],
])('%s as %s is a modest guess', async (name, type, wanted) => {
  const { choices, isGuess } = proposalFor(name, type);
  expect([isGuess, (await valuesOf(type, choices[0])).filter((value) => !wanted.test(value))]).toEqual([true, []]);
});

describe('within limits', () => {
  const varchar = (most) => ({ length: { min: 1, max: most + 1 } });

  test.each([
    ['country', 'string', { length: 2 }, /^[A-Z]{2}$/],
    ['country', 'string', varchar(3), /^[A-Z]{3}$/],
    ['status', 'string', { length: 1 }, /^[APCI]$/],
    ['description', 'string', varchar(3), /^.{1,3}$/],
    ['title', 'string', varchar(12), /^[A-Z][\w ]{5,11}$/],
    ['sessionId', 'string', varchar(20), /^[0-9a-f]{12,20}$/],
    ['salary', 'int', { range: { min: -128, max: 128 } }, /^(\d\d?|100)$/],
    ['price', decimal(3, 2), {}, /^\d\.\d\d$/],
    ['year', { type: 'int', 'connect.type': 'int8' }, {}, /^(\d\d?|100)$/],
  ])('%s as %j within %j', async (name, type, limits, wanted) => {
    const [best] = proposalFor(name, type, { limits }).choices;
    const all = await valuesOf(type, best.options ? best : { ...limits, ...best });
    expect(all.filter((value) => !wanted.test(value))).toEqual([]);
  });

  test.each([
    ['category', 'string', {}],
    ['companyName', 'string', {}],
    ['title', 'string', {}],
    ['code', 'string', varchar(8)],
    ['quantity', 'int', {}],
    ['manager_staff_id', 'long', {}],
  ])('a unique %s has enough values for a million rows', async (name, type, limits) => {
    for (const choice of proposalFor(name, type, { limits: { ...limits, unique: true } }).choices) {
      const generator = await generatorFor(typed(type, { ...(!choice.iteration && limits), ...choice, unique: true }));
      expect(new Set(generator.records({ start: 999_950, count: 50 })).size).toBe(50);
    }
  });
});

test.each(['_', '__proto__', 'constructor', 'of', 'total', 'x1', 'a'.repeat(300), 'a_'.repeat(60)])(
  'the odd name %#, with odd docs, still gets values',
  async (name) => {
    for (const doc of ['', 'e.g.', 'One of', '(((', 'from 1e400 to 9', `0 to ${'9'.repeat(400)}`, 'A, '.repeat(2000)])
      for (const type of ['string', 'int', 'double'])
        expect(await valuesOf(type, proposalFor(name, type, { doc }).choices[0], 2)).toHaveLength(2);
  },
);

test('a logical type that is misplaced on the field still says what was meant', async () => {
  const meant = (type, attributes) => proposalFor('Order.id', type, attributes).choices[0];
  expect(meant('string', { logicalType: 'uuid' })).toEqual({ kind: 'uuid' });
  expect(meant('long', { logicalType: 'timestamp-micros' }).time).toBe('micros');
  const amounts = await valuesOf('bytes', meant('bytes', { logicalType: 'decimal', precision: 9, scale: 2 }));
  const cents = amounts.map((bytes) => Buffer.from(bytes).readIntBE(0, bytes.length));
  expect([Math.min(...cents) > 300, Math.max(...cents) < 25_000, new Set(cents).size]).toEqual([true, true, 8]);
});

test.each([
  ['Monitored', /^(true|false)$/],
  ['profitability', /^(low|medium|high)$/],
  ['tpr', /^\d{4}$/],
])('the form of the unknown word %s tells what it is like, and it stays a guess', async (name, wanted) => {
  const { choices, isGuess } = proposalFor(name, 'string');
  expect((await valuesOf('string', choices[0])).filter((value) => !wanted.test(value))).toEqual([]);
  expect(isGuess).toBe(true);
});
