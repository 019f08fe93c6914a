import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { DIALECTS, databaseServers, hasDatabase } from '../support/databases.mjs';
import { field, logical, record, typed } from '../support/generate.ts';
import { arg, folderWith } from '../support/machine.ts';

const servers = databaseServers();
afterAll(() => servers.stop());

const SHOP = resolve('test/fixtures/tables/shop.avsc');
const id = field('id', 'int', { iteration: { start: 1 } });
const table = (name, ...fields) => ({ ...record(id, ...fields), name });
const key = (name, parent, type = 'int') => field(name, type, { references: `${parent}.id` });

function output(args, options) {
  const { status, stdout, stderr } = arg(args, options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}
const script = (schema, ...flags) =>
  output(['tables', '-s', JSON.stringify(schema), '--seed', 1, '--format', 'sql', ...flags]);
const exported = (schema, ...flags) => output(['export', '-', ...flags], { input: JSON.stringify(schema) });

const CIRCLES = [
  table('sale', key('staff_id', 'staff'), key('team_id', 'team')),
  table('store', key('manager_id', 'staff')),
  table('staff', key('store_id', 'store'), key('boss_id', 'staff', ['null', 'int'])),
  table('team', key('lead_id', 'player', ['null', 'long'])),
  table('player', key('team_id', 'team')),
];

describe.for(DIALECTS)('%s', (dialect) => {
  const withDatabase = test.skipIf(!hasDatabase(dialect));
  const inDialect = (sql) => (dialect === 'mysql' ? sql.replaceAll('"', '`') : sql);

  withDatabase('a database loads into its exported definitions, and its keys are on', async () => {
    const database = await servers.open(dialect);
    database.run(output(['export', SHOP, '--to', dialect]));
    database.run(output(['tables', '-f', SHOP, '-i', 150, '--format', 'sql', '--dialect', dialect]));
    const sums = 'SELECT count(*) FROM "Order" o WHERE total = (SELECT sum(amount) FROM "Line" WHERE order_id = o.id);';
    expect(database.run(inDialect(sums))).toBe('1500');
    expect(() => database.run(inDialect('DELETE FROM "Customer";'))).toThrow(/foreign key/i);
  });

  withDatabase('circles of keys load, nullable or not', async () => {
    const database = await servers.open(dialect);
    const definitions = exported(CIRCLES, '--to', dialect, '--if-not-exists');
    database.run(definitions + definitions);
    database.run(script(CIRCLES, '-i', 1200, '--dialect', dialect));
    const leads = output(['-s', JSON.stringify(CIRCLES), '--seed', 1, '-i', 1200, '--type', 'team', '--format', 'csv']);
    const loaded = database.run('SELECT id, coalesce(lead_id, 0) FROM team ORDER BY id;').replace(/[|\t]/g, ',');
    expect(loaded).toBe(leads.replace(/,\r/g, ',0').replaceAll('\r', '').trim().replace(/.*\n/, ''));
    for (const change of ['store SET manager_id = 0', 'staff SET store_id = 0', 'team SET lead_id = 0'])
      expect(() => database.run(`UPDATE ${change};`)).toThrow(/foreign key/i);
  });

  withDatabase('a key in a circle that leads nowhere is refused', async () => {
    const foreignKeys = (column, parent) => ({
      'sql.foreignKeys': [{ columns: [column], table: parent, references: ['id'] }],
    });
    const schema = [
      { ...table('a', field('b_id', 'int', { options: [99] })), ...foreignKeys('b_id', 'b') },
      table('b', key('a_id', 'a')),
    ];
    const database = await servers.open(dialect);
    database.run(exported(schema, '--to', dialect));
    expect(database.pipe(script(schema, '-i', 3, '--dialect', dialect)).stderr).toMatch(/foreign.key/i);
    expect(database.run('SELECT count(*) FROM a;')).toBe('0');
  });

  withDatabase('generated columns are left out, and the next key is free', async () => {
    const counted = {
      postgres: 'int GENERATED ALWAYS AS IDENTITY PRIMARY KEY',
      mysql: 'int AUTO_INCREMENT PRIMARY KEY',
      sqlite: 'integer PRIMARY KEY AUTOINCREMENT',
    };
    const twice = { ...field('twice', 'int'), 'sql.generated': true };
    const item = record({ ...id, 'sql.identity': 'always' }, twice, {
      ...field('n', 'int', { options: [4] }),
      'sql.name': 'Item Count',
    });
    const schema = { ...item, 'sql.name': 'an item', 'sql.dialect': dialect };
    const database = await servers.open(dialect);
    database.run(
      inDialect(
        `CREATE TABLE "an item" (id ${counted[dialect]}, "Item Count" int, twice int GENERATED ALWAYS AS (2 * "Item Count") STORED);`,
      ),
    );
    database.run(script(schema, '-i', 5, '--inserts'));
    const next = 'INSERT INTO "an item" ("Item Count") VALUES (1); SELECT max(id) * 100 + sum(twice) FROM "an item";';
    expect(database.run(inDialect(next))).toBe('642');
  });

  withDatabase("nothing is kept after a failure, ours or the database's", async () => {
    const database = await servers.open(dialect);
    database.run('CREATE TABLE a (id int); CREATE TABLE b (id int, x int CHECK (id <> 5000));');
    const failing = [table('a'), typed(table('b', field('x', 'int', { expr: '1 % (4500 - row())' })), { rows: 9000 })];
    const cut = arg(['tables', '-s', JSON.stringify(failing), '--format', 'sql', '--dialect', dialect]);
    expect(cut).toMatchObject({ status: 1, stdout: expect.stringMatching(/(COPY|INTO) .b. /) });
    database.pipe(cut.stdout);
    for (const refused of [table('b'), table('missing')]) {
      const { stderr } = database.pipe(script([table('a'), typed(refused, { rows: 9000 })], '--dialect', dialect));
      expect(stderr).toMatch(/error/i);
    }
    expect(database.run('SELECT count(*) FROM a UNION ALL SELECT count(*) FROM b;')).toBe('0\n0');
  });

  withDatabase('wide tables, and keys of text that differ only in case, fit our definitions', async () => {
    const strings = Array.from({ length: 120 }, (_, i) => field(`s${i}`, 'string', { length: i % 2 ? 60 : 900 }));
    const schema = [
      { ...record(field('id', 'string', { regex: '[aA]{4}', unique: true }), ...strings), name: 'wide' },
      table('child', key('wide_id', 'wide', 'string')),
    ];
    const database = await servers.open(dialect);
    database.run(script(schema, '-i', 16, '--dialect', dialect, '--create'));
    expect(database.run('SELECT count(*) FROM child JOIN wide ON wide_id = wide.id;')).toBe('16');
  });
});

test('the script is the same on any threads, and from the plain command', () => {
  const flags = ['-f', SHOP, '--seed', 3, '-i', 700, '--format', 'sql', '--dialect', 'mysql', '--create'];
  const alone = output(['tables', ...flags, '--threads', 1]);
  expect([output(['tables', ...flags, '--threads', 3]) === alone, output(flags) === alone]).toEqual([true, true]);
});

test('with --out, each table has a script of its own', () => {
  const out = folderWith();
  script(CIRCLES.slice(3), '--out', out);
  expect(readdirSync(out)).toEqual(['player.sql', 'team.sql']);
  expect(readFileSync(join(out, 'player.sql'), 'utf8')).toMatch(
    /BEGIN;.*\nCOPY "player" .*\n1\t1\n\\\.\n.*COMMIT;\n$/s,
  );
});

test('arg read gives the same rows, and never commits a damaged file', () => {
  const flags = ['-s', JSON.stringify(table('a', field('x', 'string'))), '--seed', 1, '-i', 500];
  const file = arg([...flags, '-b', '--block-size', 500]).bytes;
  const lines = (text) => new Set(text.split('\n'));
  expect(lines(output(['read', '-', '--format', 'sql'], { input: file }))).toEqual(
    lines(output([...flags, '--format', 'sql'])),
  );
  const damaged = arg(['read', '-', '--format', 'sql'], { input: file.subarray(0, -40) });
  expect(damaged).toMatchObject({ status: 1, stdout: expect.stringMatching(/\\\.\nROLLBACK;\n$/) });
});

describe('arg export', () => {
  const event = {
    ...table(
      'event',
      { ...field('name', ['null', 'string'], { length: { min: 1, max: 11 } }), doc: "What it's called" },
      field('at', logical('long', 'timestamp-millis')),
      field('tags', { type: 'array', items: 'string' }),
    ),
    doc: 'Something that happened',
  };

  test('gives Redshift encodings and a sort key', () => {
    expect(
      exported(event, '--to', 'redshift', '--sort-key', 'at', '--sort-key', 'event.id'),
    ).toBe(`CREATE TABLE "event" (
  "id" integer ENCODE az64 NOT NULL,
  "name" varchar(40) ENCODE zstd,
  "at" timestamptz ENCODE raw NOT NULL,
  "tags" super ENCODE zstd NOT NULL,
  PRIMARY KEY ("id")
)
SORTKEY ("at", "id");
COMMENT ON TABLE "event" IS 'Something that happened';
COMMENT ON COLUMN "event"."name" IS 'What it''s called';
`);
  });

  test('declares no key that the rows may break', () => {
    const schema = [{ ...record(field('id', 'int')), name: 'a' }, table('b', key('a_id', 'a'))];
    expect(exported(schema, '--to', 'sqlite').match(/\w+ KEY/g)).toEqual(['PRIMARY KEY']);
  });

  test.each([
    [event, [], '--to is needed'],
    [event, ['--to', 'oracle'], 'not "oracle"'],
    [event, ['--to', 'mysql', '--sort-key', 'at'], 'A sort key is for "redshift"'],
    [event, ['--to', 'redshift', '--sort-key', 'nme'], 'Did you mean "name"?'],
    [event, ['--to', 'redshift', '--sort-key', 'tags'], 'holds JSON'],
    [table('a', field('ID', 'int')), ['--to', 'sqlite'], 'the name of an earlier column'],
    [table('a', field('x'.repeat(64), 'int')), ['--to', 'postgres'], 'limit of 63'],
  ])('refuses %#', (schema, flags, message) => {
    expect(arg(['export', '-', ...flags], { input: JSON.stringify(schema) })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });
});

test("a unique reference is declared unique only where its parent's values are", () => {
  const once = (name) => field(`of_${name}`, 'int', { references: `team.${name}`, unique: true });
  const schema = [table('team', field('size', 'int')), table('badge', once('id'), once('size'))];
  expect(exported(schema, '--to', 'postgres').match(/UNIQUE.*\)/g)).toEqual(['UNIQUE ("of_id")']);
});
