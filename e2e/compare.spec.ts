import { writeFileSync } from 'node:fs';
import { arg, expect, field, file, record, test } from './playground.ts';

const OLD = record(field('id', 'long'), field('state', { type: 'enum', name: 'State', symbols: ['ON', 'OFF'] }));
const NEW = record(...OLD.fields, field('email', 'string'));

async function openCompare(app) {
  await app.button('Compare with another version').click();
  const verdict = app.page.getByRole('region', { name: 'Verdict' });
  await expect(verdict.getByRole('heading')).toBeVisible();
  const side = (name) => app.dialog.locator(`.editor.${name} .view-lines[role="presentation"]`);
  return { verdict, headline: verdict.getByRole('heading'), left: side('original'), right: side('modified') };
}

async function chooseFile(app, { name, buffer }) {
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button('A file').click()]);
  await chooser.setFiles({ name, buffer, mimeType: 'application/octet-stream' });
}

test('it starts from a copy, follows typing on either side, and edits the schema itself', async ({ app, page }) => {
  await app.visit(OLD);
  const { verdict, headline, left, right } = await openCompare(app);
  await expect(headline).toHaveText('Backward compatible');
  await right.getByText('"long"').dblclick();
  await page.keyboard.type('int');
  await expect(headline).toHaveText('Not backward compatible: 1 break');
  await expect(verdict).toContainText('"id" was long and is now int');
  await expect(app.dialog.locator('.squiggly-error')).toHaveCount(1);
  await app.input('Level').selectOption('forward');
  await expect(headline).toHaveText('Forward compatible');

  await left.getByText('"long"').dblclick();
  await page.keyboard.type('flaot');
  await expect(headline).toHaveText('Not compared: the old version has an error');
  await app.button('Close').click();
  await expect(app.button('Compare with another version')).toBeFocused();
  expect(JSON.parse(await app.text()).fields[0].type).toBe('int');
  await openCompare(app);
  await expect(left).toContainText('flaot');
});

test('a break has an example to save, and a fix that can be undone', async ({ app, page }) => {
  // On one line: Monaco throws, and then recovers, if a line goes while a diff is under way.
  await app.visit(JSON.stringify(NEW));
  const { verdict, headline, left } = await openCompare(app);
  await chooseFile(app, file('old.avro', arg(['-s', JSON.stringify(OLD), '-b'])));
  await expect(left).not.toContainText('email');
  await expect(verdict.locator('code')).toHaveText('{"id": 0, "state": "ON"}');
  const { buffer } = await app.saved(app.button('Save as .avro'));
  expect(JSON.parse(arg(['read', '-'], buffer))).toEqual({ id: 0, state: 'ON' });

  await app.button('Make it optional').click();
  await expect(headline).toHaveText('Backward compatible');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(headline).toContainText('1 break');
});

test('the old version may be a draft, pasted IDL or a dropped file', async ({ app, page }) => {
  await app.visit('"null"');
  await app.paste(OLD);
  await expect(app.header('state')).toBeVisible();
  await app.visit(NEW);
  await expect(app.header('email')).toBeVisible();
  const { verdict, left } = await openCompare(app);
  await app.input('A draft').selectOption({ index: 1 });
  await expect(verdict).toContainText('"email" is new');

  await page.evaluate(() => navigator.clipboard.writeText('record Row { double id; }'));
  await app.button('The clipboard').click();
  await expect(left).toContainText('"type": "double"');
  await expect(verdict).toContainText('"id" was double');

  const path = test.info().outputPath('v0.avsc');
  writeFileSync(path, JSON.stringify({ ...NEW, name: 'Line' }));
  await app.drop(path);
  await expect(app.button('Add the alias "Line"')).toBeVisible();

  await chooseFile(app, file('picture.png', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1')));
  await expect(app.dialog.getByRole('alert')).toContainText('picture.png');
  await expect(left).toContainText('Line');
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 390],
]) {
  test(`it fits ${width} pixels, suits the keyboard, and passes axe in the ${colorScheme} theme`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await app.visit(NEW);
    const { verdict } = await openCompare(app);
    await page.setViewportSize({ width, height: 800 });
    await chooseFile(app, file('old.avsc', OLD));
    await verdict.getByRole('button', { name: /"email" is new/ }).press('Enter');
    await expect(app.dialog.getByRole('textbox', { name: /New version/ })).toBeFocused();
    await page.keyboard.press('Tab');
    await expect(verdict.getByRole('button').first()).toBeFocused();
    await expect(app.button('Make it optional')).toBeInViewport({ ratio: 1 });
    await app.audit();
    await page.keyboard.press('Escape');
    await expect(app.dialog).toBeHidden();
  });
}
