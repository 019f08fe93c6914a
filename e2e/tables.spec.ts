import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unzipSync } from 'fflate';
import { arg, COUNTER, expect, field, file, record, test } from './playground.ts';

const SHOP = readFileSync('src/app/examples/files/shop.avsc', 'utf8');
const named = (name, ...fields) => ({ ...record(...fields), name });
const ID = field('id', 'long', { iteration: { start: 1 } });

const tableTabs = (page) => page.getByRole('tablist', { name: 'Tables' }).getByRole('tab');
const current = (page) => tableTabs(page).and(page.locator('[aria-selected="true"]'));
const selectedRow = (app) => app.grid.getByRole('row', { selected: true }).getByRole('gridcell');

/** Runs a command from the Download dialog, and gives the folder that it ran in. */
function run(command) {
  const cwd = test.info().outputPath('shell');
  mkdirSync(cwd, { recursive: true });
  execSync(`arg() { "${process.execPath}" "${resolve('dist/arg/arg.cjs')}" "$@"; }; ${command}`, { cwd });
  return cwd;
}

test('each table has a tab with its count, and only tables do', async ({ app, page }) => {
  await app.visit(SHOP, '&count=100');
  await expect(tableTabs(page)).toHaveText(['Customer 100', 'Product 40', 'Order 300', 'Line 750']);
  await app.tab('Order 300').click();
  await app.input('Count').fill('2000');
  await expect(current(page)).toHaveText('Order 6,000');
  await app.audit();

  await app.openPicker('receipt_to');
  await page.keyboard.press('Escape');
  await app.paste(COUNTER);
  await expect(app.header('word')).toBeVisible();
  await expect(tableTabs(page)).toHaveCount(0);
});

test("a key leads to its parent's row and back, by click or keyboard, far into a table", async ({ app, page }) => {
  await app.visit(SHOP, '&count=1000000000');
  await app.tab(/^Order/).click();
  await expect(app.header('receipt_to')).toBeVisible();
  await app.input('Go to row').fill('900000000');
  await expect(selectedRow(app).first()).toHaveText('900005001');
  const [, customer, email] = await selectedRow(app).allTextContents();

  await selectedRow(app).getByRole('button').first().click();
  await expect(selectedRow(app)).toHaveText([customer, /./, email]);
  await expect(current(page)).toHaveText(/^Customer/);
  await page.keyboard.press('Backspace');
  await expect(selectedRow(app)).toHaveText(['900005001', customer, email, /./, /./]);
  await page.keyboard.press('Enter');
  await expect(selectedRow(app)).toHaveText([customer, /./, email]);
  await app.button('Back to Order, row 900,000,000').click();
  await expect(current(page)).toHaveText(/^Order/);
});

test('a key may lead within its own table, and a null leads nowhere', async ({ app }) => {
  const boss = field('boss', ['null', 'string'], { references: 'Row.code', null_probability: 0 });
  await app.visit(record(field('code', 'string', { regex: '[a-z]{12}' }), boss));
  await expect(app.row(0).last()).toHaveText('null');
  await expect(app.row(0).getByRole('button')).toHaveCount(0);
  const code = await app.row(9).last().textContent();
  await app.row(9).getByRole('button').click();
  await expect(selectedRow(app).first()).toHaveText(code);
});

test('Download gives a zip of all the tables, or one, as its command does', async ({ app, page }) => {
  await app.visit(SHOP, '&count=3000');
  await app.tab(/^Line/).click();
  await expect(app.header('quantity')).toBeVisible();
  let command = '';
  const readCommand = async () => {
    await expect(app.button('Save')).toBeEnabled();
    command = await page.locator('.command').textContent();
  };
  const all = await app.download('avro', readCommand);
  const folder = join(run(command), 'schema');
  const files = unzipSync(all.bytes);
  expect(Object.keys(files)).toEqual(['Customer.avro', 'Product.avro', 'Order.avro', 'Line.avro']);
  for (const name of readdirSync(folder)) expect(readFileSync(join(folder, name)).equals(files[name]), name).toBe(true);

  const one = await app.download('csv', async () => {
    await app.dialog.getByLabel('Tables').selectOption('Only Line');
    await expect(app.dialog).toContainText('Line.csv · 22,500 records');
    await readCommand();
  });
  expect(readFileSync(join(run(command), one.name)).equals(one.bytes)).toBe(true);
});

test('a large zip goes through the disk and several workers', async ({ app }) => {
  const tables = [named('A', ID, field('text', 'string')), named('B', field('a', 'long', { references: 'A.id' }))];
  await app.visit(tables, '&count=1200000');
  await expect(app.header('text')).toBeVisible();
  const files = unzipSync((await app.download('jsonl')).bytes);
  for (const name of ['A', 'B']) {
    const flags = ['--seed', 42, '-i', 1_200_000, '--format', 'jsonl', '--type', name];
    expect(arg(['-s', JSON.stringify(tables), ...flags]).equals(files[`${name}.jsonl`]), name).toBe(true);
  }
});

test('a table that fails midway leaves no zip', async ({ app }) => {
  const late = field('share', 'double', { expr: '1000 / (a - 50000)' });
  const each = { 'arg.properties': { rows: { per: 'a', min: 1, max: 2 } } };
  await app.visit(
    [named('A', ID), { ...named('B', field('a', 'long', { references: 'A.id' }), late), ...each }],
    '&count=60000',
  );
  await expect(app.header('id')).toBeVisible();
  await app.button('Download').click();
  await app.input('Format').selectOption('single-object');
  await app.button('Save').click();
  await expect(app.notice(/No file was saved.*zero/)).toBeVisible();
});

test('one of 180 tables is found by its name', async ({ app, page }) => {
  const key = field('owner', 'long', { references: 'table_0.id' });
  await app.visit(Array.from({ length: 180 }, (_, i) => named(`table_${i}`, ID, key, field(`own_${i}`, 'int'))));
  await app.button('180 tables').click();
  await app.input('Find a table').fill('table 171');
  await app.audit();
  await page.keyboard.press('Enter');
  await expect(app.header('own_171')).toBeVisible();
  await expect(current(page)).toBeInViewport();
});

test('a file that is a table of its own shows its own rows', async ({ app, page }) => {
  await page.goto('./#example=customers-and-orders');
  await expect(app.header('product')).toBeVisible();
  await expect(tableTabs(page)).toHaveCount(0);
  await app.tab('customer.avsc').click();
  await expect(current(page)).toHaveText('Customer 200');
  await app.tab('customers-and-orders.avsc').click();
  await expect(app.header('product')).toBeVisible();

  const sale = named('Sale', field('shop', 'long', { references: 'Shop.id' }));
  await app.open(file('sale.avsc', sale), file('shop.avsc', named('Shop', ID)));
  await expect(tableTabs(page)).toHaveText(['Shop 1,000', 'Sale 1,000']);
  await app.tab('sale.avsc').click();
  await expect(app.header('shop')).toBeVisible();
  await app.tab('shop.avsc').click();
  await expect(app.header('id')).toBeVisible();
});

test('a union with no keys is still one mixed stream, with its tables beside it', async ({ app, page }) => {
  await app.visit([named('Click', ID), named('View', field('url', 'string'))]);
  await expect(tableTabs(page)).toHaveText(['Mixed', 'Click 1,000', 'View 1,000']);
  await expect(app.header('value')).toBeVisible();
  await app.tab(/^View/).click();
  await expect(app.header('url')).toBeVisible();
});

test('the editor offers the keys of other tables', async ({ app, page }) => {
  await app.visit(COUNTER);
  await app.paste(JSON.stringify([named('Shop', ID), record(field('shop', 'long', { references: '|' }))]));
  await page.keyboard.press('Control+Space');
  await expect(page.locator('.suggest-widget .monaco-list-row').first()).toContainText('Shop.id');
  await page.keyboard.press('Enter');
  await expect(tableTabs(page)).toHaveText(['Shop 1,000', 'Row 1,000']);
});

test('SQL is one script for all the tables, as its command writes it', async ({ app, page }) => {
  await app.visit(SHOP, '&count=20000');
  await expect(app.header('email')).toBeVisible();
  let command = '';
  const { name, bytes } = await app.download('sql', async () => {
    await app.input('Dialect').selectOption('sqlite');
    await app.input('Create the tables first').check();
    command = await page.locator('.command').textContent();
  });
  expect(command).toMatch(/^arg tables .*--dialect sqlite --create -o schema.sql/);
  expect(String(bytes).match(/^CREATE TABLE/gm)).toHaveLength(4);
  expect(readFileSync(join(run(command), name)).equals(bytes)).toBe(true);
});

test('CREATE TABLE is what arg export prints, for all the tables or one', async ({ app, page }) => {
  const exported = (...flags) => String(arg(['export', '-', '--to', 'redshift', ...flags], SHOP));
  await app.visit(SHOP);
  await app.button('Download').click();
  await app.dialog.getByText('The schema as').click();
  await app.input('Language').selectOption('redshift');
  await app.input('Sort key').fill('nowhere');
  await expect(app.dialog.getByRole('alert')).toContainText('nowhere');
  await app.input('Sort key').fill('id');
  const { name, buffer } = await app.saved(app.button('Save definitions'));
  expect([name, String(buffer)]).toEqual(['schema.redshift.sql', exported('--sort-key', 'id')]);
  await app.audit();

  await app.dialog.getByLabel('Tables').selectOption('Only Customer');
  await expect(page.locator('.definitions')).not.toContainText('Product');
  await app.button('Copy definitions').click();
  expect(await app.clipboard()).toBe(exported('--sort-key', 'id', '--type', 'Customer'));
});
