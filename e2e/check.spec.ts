import { writeFileSync } from 'node:fs';
import { arg, expect, field, file, record, test } from './playground.ts';

const schemaWith = (max) =>
  record(
    field('id', 'long', { unique: true }),
    field('quantity', 'int', { range: { min: 1, max } }),
    field('state', 'string', { options: ['NEW', 'PAID'] }),
  );
const rows = Array.from({ length: 5000 }, (_, id) => ({ id, quantity: 1, state: 'NEW' }));
Object.assign(rows[1], { quantity: 9, state: 'LOST' });
rows[4000].quantity = 'many';
const CSV = ['id,quantity,state', ...rows.map((row) => Object.values(row).join())].join('\n');
const verdict = (page) => page.locator('.check-banner').getByRole('status');

test('data dropped on its schema shows with its bad cells marked, and F8 goes to each', async ({ app, page }, info) => {
  await app.visit(schemaWith(5));
  writeFileSync(info.outputPath('orders.csv'), CSV);
  await app.drop(info.outputPath('orders.csv'));
  await expect(verdict(page)).toHaveText('orders.csv: 3 faults in 2 of 5,000 records.');
  await expect(app.grid.locator('[aria-invalid]')).toHaveText(['9', 'LOST']);

  const selected = page.locator('#selected-cell');
  for (const [key, text] of [
    ['F8', '9'],
    ['F8', 'LOST'],
    ['F8', '"many"'],
    ['F8', '9'],
    ['Shift+F8', '"many"'],
  ]) {
    await page.keyboard.press(key);
    await expect(selected).toHaveText(text);
  }
  await expect(page.getByRole('list', { name: 'Faults of this row' })).toHaveText(
    'quantity "many" is not an int. type',
  );
  await expect(page.getByText('From line 4,002 of the file')).toBeVisible();
  await app.audit();
  await app.button('Details').click();
  await expect(app.dialog.getByRole('row')).toHaveText([
    /Field/,
    /quantity.*range/,
    /state.*options/,
    /quantity.*type/,
  ]);
  await app.audit();
});

test('the check follows the schema as it is edited, until it is closed', async ({ app, page }) => {
  await app.visit(schemaWith(5));
  await app.open(
    file(
      'orders.jsonl',
      rows
        .slice(0, 3)
        .map((row) => JSON.stringify(row))
        .join('\n'),
    ),
  );
  await expect(verdict(page)).toContainText('2 faults');
  await app.paste(schemaWith(10));
  await expect(verdict(page)).toContainText('1 fault in 1 of 3 records');
  await app.button('Back to generated rows').click();
  await expect(app.input('Count')).toBeVisible();
  await expect(verdict(page)).toBeHidden();
});

test('a sound container file says so, and can still become a schema', async ({ app, page }) => {
  await app.visit(schemaWith(5));
  await app.open(file('made.avro', arg(['-s', JSON.stringify(schemaWith(3)), '-b', '-i', 50])));
  await expect(verdict(page)).toHaveText('made.avro: no fault in 50 records.');
  await app.button('Details').click();
  await app.button('Make a schema from this file instead').click();
  await expect(app.button('Generate more like these')).toBeVisible();
});

test('data with other fields becomes a schema', async ({ app, page }) => {
  await app.visit(schemaWith(5));
  await app.open(file('people.csv', 'id,name,town\n1,Ann,Leeds\n2,Bo,Porto\n'));
  await expect(app.header('town')).toBeVisible();
  await expect(verdict(page)).toBeHidden();
});
