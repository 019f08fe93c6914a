import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { field, NOW, problems, record } from '../../support/generate.ts';
import { rowsOf, rowsWith } from '../../support/proposals.ts';

const setOf = (rows, name) => new Set(rows.map((row) => row[name]));
const time = (value) => new Date(typeof value === 'bigint' ? Number(value) : value).getTime();

/** For each value of `key`, how many different rows of these fields there are. */
function variantsOf(rows, key, ...names) {
  const rowsAt = (value) => rows.filter((row) => row[key] === value);
  return [...setOf(rows, key)].map(
    (value) => new Set(rowsAt(value).map((row) => names.map((name) => row[name]).join())).size,
  );
}

describe('a key brings its own traits', () => {
  test.each(['string', 'long'])('a product has one name, category and price, by a %s key', async (type) => {
    const fields = `${type} product_id; string product_name; string category; double unit_price; int quantity; double total;`;
    const rows = await rowsWith('Sale', fields);
    expect(variantsOf(rows, 'product_id', 'product_name', 'category', 'unit_price')).toEqual(Array(12).fill(1));
    expect(variantsOf(rows, 'product_name', 'product_id')).toEqual(Array(12).fill(1));
    for (const row of rows) {
      expect(/Headphones|Speaker|Earbuds/.test(row.product_name)).toBe(row.category === 'Electronics');
      expect(row.total).toBeCloseTo(row.unit_price * row.quantity);
    }
  });

  test('there are as many departments as there are names for them', async () => {
    const rows = await rowsWith('Employee', 'Department department;', 'record Department { int id; string name; }');
    const departments = rows.map(({ department }) => department);
    expect(setOf(departments, 'id').size).toBe(setOf(departments, 'name').size);
    expect(Math.max(...variantsOf(departments, 'id', 'name'))).toBe(1);
  });

  test('a code is a key where there is no id', async () => {
    const rows = await rowsWith('Payment', 'double amount; string merchant_code; string merchant_name;');
    expect(variantsOf(rows, 'merchant_code', 'merchant_name')).toEqual(Array(12).fill(1));
  });

  test('sensors stay many, each of one type, and every type is there', async () => {
    const types = 'enum Type { TEMPERATURE, HUMIDITY, PRESSURE }';
    const rows = await rowsWith('Reading', 'string sensor_id; Type sensor_type; double value;', types);
    expect(Math.max(...variantsOf(rows, 'sensor_id', 'sensor_type'))).toBe(1);
    expect([setOf(rows, 'sensor_id').size > 200, setOf(rows, 'sensor_type').size]).toEqual([true, 3]);
    for (const { sensor_type, value } of rows) expect(value > 900).toBe(sensor_type === 'PRESSURE');
  });

  test("a person's key does not come again with another name, but a key alone still joins", async () => {
    const rows = await rowsWith('Order', 'long customer_id; string customer_email; long seller_id;');
    expect(setOf(rows, 'customer_id').size).toBe(rows.length);
    expect(rows.every(({ seller_id }) => seller_id <= 1000)).toBe(true);
  });

  test('a name that is too long for its column is not listed', async () => {
    const rows = await rowsOf('CREATE TABLE sale (product_id int NOT NULL, product_name varchar(14) NOT NULL);');
    expect(rows.filter(({ product_name }) => product_name.length > 14)).toEqual([]);
    expect(Math.max(...variantsOf(rows, 'product_id', 'product_name'))).toBe(1);
  });
});

test('two names for one thing have one value, and a URL has its host', async () => {
  const names =
    'host hostname source_account_id from_account_id to_account_id server_name server_url file_name file_path';
  const rows = await rowsWith('Transfer', names.replace(/\w+/g, 'string $&;'));
  for (const row of rows) {
    expect([row.hostname, row.from_account_id]).toEqual([row.host, row.source_account_id]);
    expect(row.to_account_id).not.toBe(row.from_account_id);
    expect(new URL(row.server_url).host).toBe(row.server_name);
    expect(row.file_path.split('/').at(-1)).toBe(row.file_name);
  }
});

describe('a formula in a doc', () => {
  const rowsBy = (doc) => rowsWith('Row', `int good_parts; int scrap; double rework; /** ${doc} */ double xq;`);

  test.each([
    ['good_parts minus scrap', (a, b) => a - b],
    ['The sum of good parts, scrap and rework.', (a, b, c) => a + b + c],
    ['Effort ((good_parts + scrap) * 2) in all', (a, b) => (a + b) * 2],
    ['Ratio of scrap to good parts', (a, b) => (a === 0 ? 0 : b / a)],
  ])('%j holds', async (doc, formula) => {
    for (const { good_parts, scrap, rework, xq } of await rowsBy(doc))
      expect(xq).toBeCloseTo(formula(good_parts, scrap, rework), 1);
  });

  test.each(['good_parts + scrap - spares', 'For scrap/rework', 'good_parts / (scrap - rework)'])(
    '%j is none that can be kept',
    async (doc) => {
      const rows = await rowsBy(doc);
      expect(rows.every(({ xq }) => xq >= 0 && xq <= 100)).toBe(true);
      expect(rows.filter((row) => row.xq === row.good_parts + row.scrap).length).toBeLessThan(5);
    },
  );
});

test('a fee comes out of an amount, and dollars are dollars', async () => {
  for (const row of await rowsWith(
    'Payout',
    'double amount; double fee; double net; string currency; double amount_usd;',
  )) {
    expect(row.net).toBeCloseTo(row.amount - row.fee);
    expect(row.amount_usd === row.amount).toBe(row.currency === 'USD');
  }
});

describe('arrival and departure', () => {
  const STOP = 'record Event { long time; int uncertainty; }';

  test.each([
    ['Flight', 'string flight_number;', 1],
    ['Call', 'string stop_id;', -1],
    ['Booking', 'string hotel;', -1],
    ['Leg', 'string from_stop; string to_stop;', 1],
  ])('in a %s with %s', async (name, fields, sign) => {
    for (const row of await rowsWith(name, `${fields} long arrival_time; long departure_time;`))
      expect(Math.sign(Number(row.arrival_time) - Number(row.departure_time))).toBe(sign);
    for (const { arrival, departure } of await rowsWith(name, `${fields} Event arrival; Event departure;`, STOP))
      expect(Math.sign(Number(arrival.time) - Number(departure.time))).toBe(sign);
  });
});

test('an event is handled after it happens, and a window is judged after it closes', async () => {
  const names = 'window_start window_end detected_at processing_timestamp cdc_timestamp';
  for (const row of await rowsWith('Anomaly', names.replace(/\w+/g, 'long $&;'))) {
    const times = Object.values(row).map(time);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
  }
});

describe('places', () => {
  const kilometres = (a, b) => 111 * Math.hypot(a.lat - b.lat, a.lon - b.lon);

  test('a ride stays in its city, and ends no further off than it is long', async () => {
    const types = 'record Spot { double lat; double lon; string city; }';
    for (const { pickup, dropoff, distance_km } of await rowsWith(
      'Ride',
      'Spot pickup; Spot dropoff; double distance_km;',
      types,
    )) {
      expect(dropoff.city).toBe(pickup.city);
      expect(kilometres(pickup, dropoff)).toBeLessThan(distance_km + 0.02);
    }
    const rows = await rowsWith('TaxiTrip', 'string origin_city; string destination_city;');
    expect(rows.filter((row) => row.origin_city !== row.destination_city)).toEqual([]);
  });

  test('a parcel does not', async () => {
    const rows = await rowsWith('Parcel', 'string origin_city; string destination_city;');
    expect(rows.filter((row) => row.origin_city === row.destination_city).length).toBeLessThan(30);
  });

  test('an airport is in its own city', async () => {
    const rows = await rowsWith('Flight', 'string origin_airport; string origin_city; string origin_country;');
    for (const { origin_airport, origin_city, origin_country } of rows)
      expect([origin_city === 'London', origin_country === 'United Kingdom']).toEqual(
        Array(2).fill(origin_airport === 'LHR'),
      );
  });
});

test('a name and a contact in records of their own are one person', async () => {
  const types = 'record Name { string first_name; string last_name; } record Contact { string email; }';
  for (const { personal_details, contact } of await rowsWith('User', 'Name personal_details; Contact contact;', types))
    expect(contact.email).toContain(personal_details.last_name.toLowerCase().replace(/\W/g, '').slice(0, 3));
});

describe('a status is one that the rest of the record allows', () => {
  const STATUS = 'enum Status { PENDING, RUNNING, SHIPPED, DELIVERED, CANCELLED, FAILED }';

  test.each([
    ['Order', 'long shipped_at;', ['SHIPPED', 'DELIVERED']],
    ['Job', 'long start_time; long end_time;', ['SHIPPED', 'DELIVERED', 'CANCELLED', 'FAILED']],
    ['OrderCancelledEvent', '', ['CANCELLED']],
    ['OrderCreatedV2', '', ['PENDING', 'RUNNING']],
    ['OrderUpdated', '', ['PENDING', 'RUNNING', 'SHIPPED', 'DELIVERED', 'CANCELLED', 'FAILED']],
  ])('%s with %j', async (name, fields, states) => {
    expect(setOf(await rowsWith(name, `Status status; ${fields}`, STATUS), 'status')).toEqual(new Set(states));
  });

  test('and what comes later has not come', async () => {
    const fields = 'Status status; union { null, long } shipped_at; union { null, long } delivered_at;';
    for (const row of await rowsWith('OrderShipped', fields, STATUS))
      expect([row.status, row.shipped_at !== null, row.delivered_at]).toEqual(['SHIPPED', true, null]);
  });
});

test('cash is drawn at a machine, and a decision follows its score', async () => {
  const fields = 'string transaction_type; string channel; double fraud_score; Decision decision;';
  for (const row of await rowsWith('Transaction', fields, 'enum Decision { DECLINE, APPROVE }')) {
    expect(row.channel === 'atm').toBe(['withdrawal', 'deposit'].includes(row.transaction_type));
    expect(row.decision === 'DECLINE').toBe(row.fraud_score >= 0.5);
  }
});

test.each([
  ['string status; string email;', ['status']],
  ['int quantity; double price; double total;', ['quantity', 'total']],
  ['string first_name; string phone;', ['phone']],
  ['string status; Address address; array<string> tags;', ['status']],
])('an update of %s changes %j', async (fields, changed) => {
  const value = `record Address { string city; } record Value { long id; ${fields} long created_at; long updated_at; }`;
  const rows = await rowsWith('Envelope', 'Value? before; Value? after; string op;', value);
  const updates = rows.filter(({ op }) => op === 'u');
  expect(updates.length).toBeGreaterThan(50);
  for (const { before, after } of updates) {
    expect(
      Object.keys(after).filter((name) => name !== 'updated_at' && !isDeepStrictEqual(before[name], after[name])),
    ).toEqual(changed);
    expect(before.created_at <= before.updated_at && before.updated_at < after.updated_at).toBe(true);
  }
});

test('the parts of a time are its own, in a number and in text', async () => {
  for (const row of await rowsWith('Hit', 'long ts; int quarter; int day_of_week; string year; string hour;')) {
    const date = new Date(Number(row.ts));
    expect([row.quarter, row.day_of_week]).toEqual([Math.floor(date.getUTCMonth() / 3) + 1, date.getUTCDay() || 7]);
    expect([row.year, row.hour].map(Number)).toEqual([date.getUTCFullYear(), date.getUTCHours()]);
  }
});

test('a period is billed once it is over', async () => {
  for (const row of await rowsWith('Invoice', 'long period_start; long period_end; long issued_at;'))
    expect(row.issued_at >= row.period_end).toBe(true);
});

test('progress follows the status, and counts add up', async () => {
  const fields = 'string status; double progress_percent; int record_count; int success_count; int error_count;';
  const rows = await rowsWith('Job', fields);
  for (const { status, progress_percent, record_count, success_count, error_count } of rows) {
    expect(progress_percent).toBe({ queued: 0, succeeded: 100 }[status] ?? progress_percent);
    expect(record_count).toBe(success_count + error_count);
  }
  expect(setOf(rows, 'progress_percent').size).toBeGreaterThan(20);
});

test('flags say what a level and a stock say', async () => {
  const fields =
    'string severity; boolean is_critical; int on_hand; int reorder_point; boolean low_stock; boolean sold_out;';
  for (const { severity, is_critical, on_hand, reorder_point, low_stock, sold_out } of await rowsWith('Row', fields))
    expect([is_critical, low_stock, sold_out]).toEqual([
      severity === 'critical',
      on_hand <= reorder_point,
      on_hand === 0,
    ]);
});

test('years of service count from the day of hiring', async () => {
  for (const { hire_date, years_of_service } of await rowsWith('Employee', 'string hire_date; int years_of_service;'))
    expect(Math.abs((time(NOW) - time(hire_date)) / (365.25 * 86_400_000) - years_of_service - 0.5)).toBeLessThan(0.51);
});

test('an exchange is between two currencies, and what is international between two countries', async () => {
  const sides = 'from_currency to_currency from_country to_country'.replace(/\w+/g, 'string $&;');
  for (const row of await rowsWith('Transfer', `${sides} double exchange_rate; boolean is_international;`)) {
    expect(row.from_currency).not.toBe(row.to_currency);
    expect(row.is_international).toBe(row.from_country !== row.to_country);
  }
});

test('a meter goes up by what is used, and a video is watched no further than its end', async () => {
  for (const row of await rowsWith('Meter', 'int previous_reading; int current_reading; int consumption_kwh;'))
    expect(row.current_reading - row.previous_reading).toBe(row.consumption_kwh);
  for (const row of await rowsWith('Video', 'int duration_seconds; int position_seconds;'))
    expect(row.position_seconds).toBeLessThanOrEqual(row.duration_seconds);
});

test('a changed row that holds itself is refused for that', async () => {
  const value = { type: 'record', name: 'Value', fields: [field('status', 'string'), field('other', 'Value')] };
  const envelope = record(field('before', ['null', value]), field('after', ['null', 'Value']), field('op', 'string'));
  const messages = async (settings) => (await problems(envelope, settings)).map(({ message }) => message);
  expect(await messages({ suggest: true })).toEqual(await messages({}));
  expect(await messages({})).toHaveLength(1);
});
