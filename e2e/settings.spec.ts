import { arg, expect, field, record, test } from './playground.ts';

const logical = (logicalType) => ({ type: 'string', logicalType });

test('rates, a variable and an extension file take effect, and come back from the link', async ({
  app,
  page,
  stranger,
}) => {
  await app.visit(record(field('day', logical('iso-date')), field('site', 'string')), '&count=20');
  await app.button('Settings').click();
  await app.input('Malformed rate').fill('0.4');
  await app.input('Not-informed rate').fill('0.3');
  await app.button('Add variable').click();
  await app.input('Variable 1 name').fill('SITE');
  await app.input('Variable 1 value').fill('north');
  await app.button('Add extension file').click();
  await app.paste({ fields: [field('site', undefined, { options: ['${SITE}-1'] })] });

  await expect(app.column(1).filter({ hasText: 'north-1' }).first()).toBeVisible();
  await expect(page.locator('.cell.malformed').first()).toHaveText(/-(02-3[01]|04-31|11-31|13-01|01-32)$/);
  await expect(page.locator('.cell.not-informed').first()).toHaveText('NotInformed');

  await stranger.page.goto(await app.shareLink());
  await expect(stranger.grid.getByRole('gridcell')).toHaveText(await app.grid.getByRole('gridcell').allTextContents());
  await expect(stranger.tab('extensions.json')).toContainText('extension');
  await stranger.button('Settings').click();
  await expect(stranger.input('Malformed rate')).toHaveValue('0.4');
  await expect(stranger.input('Not-informed rate')).toHaveValue('0.3');
  await expect(stranger.input('Variable 1 value')).toHaveValue('north');
});

test('with too few unique values, the rows that exist show and their count is offered', async ({ app, page }) => {
  await app.visit(record(field('letter', 'string', { unique: true, options: ['a', 'b', 'c'] })));
  await expect(app.column(0)).toHaveCount(3);
  await app.button('Set Count to 3').click();
  await expect(app.input('Count')).toHaveValue('3');
  await expect(page.getByText('has only 3 values')).toBeHidden();
});

test("faker and the phone data load only when needed, and give Node's values", async ({ app, context }) => {
  const loaded = [];
  context.on('request', (request) => loaded.push(request.url()));
  const heavy = () => loaded.filter((url) => /\/(en|phones)-[^/]*\.js/.test(url)).length;
  await app.visit(record(field('a', 'int')));
  await expect(app.row(0)).toHaveCount(1);
  expect(heavy()).toBe(0);

  const types = ['phone-number', 'time-zone', 'currency-code-alpha', 'geometry'];
  const schema = record(
    field('name', 'string', { kind: 'name' }),
    field('han', 'string', { regex: '\\p{Han}\\p{Lo}' }),
    ...types.map((name, i) => field(`f${i}`, logical(name))),
  );
  await app.paste(schema);
  await expect(app.header('han')).toBeVisible();
  expect(heavy()).toBeGreaterThan(1);
  expect(String((await app.download('jsonl')).bytes)).toBe(
    String(arg(['-s', JSON.stringify(schema), '--seed', 42, '-i', 1000, '--format', 'jsonl'])),
  );
});
