import { arg, COUNTER, expect, test } from './playground.ts';

test('rows follow typing, and an error gets a marker while the last good rows stay', async ({ app, page }) => {
  await app.visit();
  await expect(app.row(0).first()).toHaveText('1000');
  await app.paste('');
  await page.keyboard.press('Delete');
  await page.keyboard.type('{"type": "int", "arg.properties": {"options": [7]}}');
  await expect(app.row(3)).toHaveText(['7']);

  await app.paste('{"type": "array",\n "items": "strng"}');
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await expect(app.row(3)).toHaveText(['7']);
  await app.problems.getByRole('button', { name: /2:11.*Unknown type "strng"/ }).click();
  await page.keyboard.press('Delete');
  await page.keyboard.type('"null"');
  await expect(app.problems).toContainText('No problems');
  await expect(app.row(0)).toContainText(['[null,null']);
});

test('Count and Seed decide the rows, which are those of the command line', async ({ app }) => {
  await app.visit(COUNTER);
  await app.input('Count').fill('3');
  await app.input('Seed').fill('moon');
  const expected = JSON.parse(arg(['-s', JSON.stringify(COUNTER), '--seed', 'moon', '-i', 3, '--format', 'json']));
  await expect(app.column(1)).toHaveText(expected.map(({ word }) => word));
  await app.input('Count').fill('many');
  await expect(app.page.getByRole('alert').filter({ hasText: 'A whole number' })).toBeVisible();
  await app.tab('JSON').click();
  await expect(app.page.getByRole('tabpanel', { name: 'JSON' })).toContainText(`"word": "${expected[2].word}"`);
});

for (const [format, name] of [
  ['avro', 'Row.avro'],
  ['raw', 'Row.bin'],
  ['json', 'Row.json'],
]) {
  test(`a download as ${format} is the command line's, byte for byte`, async ({ app }) => {
    await app.visit(COUNTER, '&seed=7&count=50000');
    await expect(app.row(0).first()).toHaveText('0');
    const file = await app.download(format);
    expect(file.name).toBe(name);
    expect(file.bytes.equals(arg(['-s', JSON.stringify(COUNTER), '--seed', 7, '-i', 50_000, '--format', format]))).toBe(
      true,
    );
  });
}

test('a shared link gives the same rows in a new browser', async ({ app, stranger }) => {
  await app.visit();
  await app.paste(COUNTER);
  await app.input('Seed').fill('shared');
  await app.input('Count').fill('12');
  await expect(app.column(1)).toHaveCount(12);
  const link = await app.shareLink();
  await expect.poll(app.clipboard).toBe(link);
  await stranger.page.goto(link);
  await expect(stranger.column(1)).toHaveText(await app.column(1).allTextContents());
  await expect(stranger.input('Seed')).toHaveValue('shared');
});

test('the draft survives a reload, even straight after typing', async ({ app, page }) => {
  await app.visit();
  await app.paste(COUNTER);
  await page.reload();
  await expect(app.header('word')).toBeVisible();
  await expect(app.editor).toContainText('"word"');
});
