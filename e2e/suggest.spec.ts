import { EventEmitter, once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import avro from 'avsc';
import { arg, expect, field, file, record, test } from './playground.ts';

const PLAIN = record(field('email', 'string'), field('age', 'int'));
const SQL = 'CREATE TABLE people (\n  email varchar(80) NOT NULL,\n  "first-name" text NOT NULL\n);';

test('Ctrl+Z straight after Suggest undoes Suggest, and not the box that was last typed in', async ({ app, page }) => {
  await app.visit(`// kept\n${JSON.stringify(PLAIN, null, 2)}`);
  await app.input('Count').clear();
  await page.keyboard.type('25');
  await app.button('Suggest annotations').click();
  await expect(app.row(0)).toHaveText([/@example\./, /^\d\d$/]);
  await expect(app.editor).toContainText(/\/\/\skept/);
  await expect(app.suggestions).toContainText('Annotated 2 fields.');
  await expect(app.suggestions).toContainText('may improve between releases');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.button('Suggest annotations')).toBeVisible();
  await expect(app.input('Count')).toHaveValue('25');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await app.suggestions.getByRole('button', { name: 'Undo' }).click();
  await expect(app.editor).not.toContainText('arg.properties');
});

test('a conversion arrives with its suggestions, and one undo takes them off', async ({ app, page }) => {
  await app.visit();
  const sources = [
    file('people.sql', SQL),
    file('people.avdl', 'protocol P { record R { string email; } }'),
    // Data with the open schema's own fields would be checked against it.
    file('people.jsonl', '{"mail": "ana@corp.test"}\n{"mail": "bo@corp.test"}'),
    file('people.csv', 'email,age\nana@corp.test,31\nbo@corp.test,45\n'),
    file('reply.json', { id: 7, schema: JSON.stringify(PLAIN) }),
  ];
  for (const source of sources) {
    await app.input('Count').focus();
    await app.open(source);
    await expect(app.suggestions).toContainText(`Made from ${source.name}`);
    await expect(app.row(0).first()).toContainText('@example.');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(app.row(0).first()).not.toContainText('@');
    await expect(app.suggestions).toBeHidden();
    expect(await page.locator('.notice').count()).toBeLessThanOrEqual(1);
  }
});

test('the undo is there even if the editor comes after the conversion', async ({ app, page }) => {
  const gate = new EventEmitter();
  const isConverted = once(gate, 'open');
  await page.route(/SchemaEditor.*\.js/, (route) => isConverted.then(() => route.continue()));
  await page.goto('./');
  await app.open(file('people.sql', SQL));
  await expect(app.suggestions).toBeVisible();
  await expect(app.row(0).first()).toContainText('@example.');
  gate.emit('open');
  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.row(0).first()).not.toContainText('@');
});

test('pasted text is two undos away', async ({ app, page }) => {
  await app.visit();
  await app.paste(SQL);
  await app.button('Convert to a schema').click();
  await expect(app.row(0).first()).toContainText('@example.');
  await expect(app.problems).toContainText('pasted text:3:3');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.row(0).first()).not.toContainText('@');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.editor).toContainText(/CREATE\sTABLE/);
  await expect(app.suggestions).toBeHidden();
});

test('what a conversion changed stays under Problems, and leads to its place', async ({ app, page }) => {
  await app.visit();
  await app.open(file('people.sql', SQL));
  const remark = app.problems.getByRole('button', { name: /people.sql:3:3.*not an Avro name/ });
  await app.suggestions.waitFor();
  await app.input('Count').fill('5');
  await page.getByRole('button', { name: 'Undo' }).click();
  await app.audit();
  await remark.click();
  await expect(app.dialog.locator('mark')).toHaveText('"first-name"');
  await expect(app.dialog).toContainText('CREATE TABLE people');
  await app.audit();
  await page.keyboard.press('Escape');
  await app.open(file('other.avsc', PLAIN));
  await expect(app.problems).toContainText('No problems');
});

test('the page and the command suggest the same text', async ({ app }, { outputDir }) => {
  const account = { type: 'record', name: 'Account', fields: [field('iban', 'string'), field('opened_at', 'long')] };
  const [user, types, sql] = [
    file('user.avsc', record(field('email', 'string'), field('account', 'Account'))),
    file('account.avsc', account),
    file('shop.sql', readFileSync('test/fixtures/import/shop.postgres.sql')),
  ];
  mkdirSync(outputDir, { recursive: true });
  await app.visit();
  for (const files of [[types], [user, types], [sql]]) {
    const [{ name }] = files;
    for (const each of files) writeFileSync(`${outputDir}/${each.name}`, each.buffer);
    await app.open(...files);
    await expect(app.tab(name.replace('.sql', '.avsc'))).toHaveAttribute('aria-selected', 'true');
    if (name.endsWith('.avsc')) await app.button('Suggest annotations').click();
    await expect(app.suggestions).toBeVisible();
    expect((await app.text()).trim()).toBe(String(arg(['import', `${outputDir}/${name}`, '--suggest'])).trim());
  }
});

test('only the latest notice covers the rows, and the one before comes back', async ({ app, page }) => {
  await app.visit(PLAIN);
  await app.open(file('bad.avdl', 'protocol P { record R { int a } }'));
  await expect(app.notice('bad.avdl')).toBeVisible();
  await app.button('Share').click();
  await expect(page.locator('.notice')).toHaveText(['Link copied.']);
  await app.button('Dismiss').click();
  await expect(app.notice('bad.avdl')).toBeVisible();
});

test('a container file shows its own rows, and then gives more like them', async ({ app, page }) => {
  const schema = record(field('plan', 'string'), field('seats', 'int'));
  const lines = Array.from({ length: 200 }, (_, i) => ({
    plan: i % 4 ? 'gold' : 'tin',
    seats: 7000 + ((i * 37) % 90),
  }));
  const encoder = new avro.streams.BlockEncoder(avro.Type.forSchema(schema));
  await app.visit();
  await app.open(file('plans.avro', await buffer(Readable.from(lines).pipe(encoder))));
  await expect(page.getByText('These records are from plans.avro')).toBeVisible();
  await expect(app.row(0)).toHaveText(['tin', '7000']);
  await app.button('Generate more like these').click();
  await expect(page.locator('.status')).toContainText('1,000 records');
  await expect(app.row(0)).toHaveText([/^(gold|tin)$/, /^70\d\d$/]);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.editor).not.toContainText('arg.properties');
});

test('guesses are listed, lead to their fields and to the picker, and are no problems', async ({ app, page }) => {
  await app.visit(record(field('email', 'string'), field('zorp', 'string'), field('blix', 'int')));
  await app.button('Suggest annotations').click();
  const guesses = app.suggestions.getByRole('list', { name: 'Guesses' });
  await expect(guesses.getByRole('listitem')).toHaveText(['2 guesses:', 'zorp', 'blix']);
  await expect(app.problems).toContainText('No problems');
  await app.audit();

  await app.button('Choose a generator for zorp').click();
  await page.keyboard.type('iban\n');
  await expect(guesses.getByRole('listitem')).toHaveText(['1 guess:', 'blix']);
  await guesses.getByRole('button', { name: 'blix', exact: true }).click();
  await expect(app.header('blix')).toHaveAttribute('aria-current', 'true');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(app.dialog).toContainText('Generator for blix');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(guesses).toContainText('2 guesses');
});
