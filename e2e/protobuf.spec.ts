import { arg, expect, file, test } from './playground.ts';

test("a .proto file downloads as the command's messages", async ({ app, page }) => {
  const proto = 'syntax = "proto3";\nmessage Visit { sint32 score = 7; repeated string pages = 2; }';
  await app.visit();
  await app.open(file('visit.proto', proto));
  await expect(app.header('score')).toBeVisible();
  let seed = '';
  const { bytes } = await app.download('protobuf', async () => {
    await page.getByLabel('One base64 message on each line').check();
    await expect(app.dialog).toContainText('--base64');
    [, seed] = /--seed (\S+)/.exec(await app.dialog.innerText());
  });
  const flags = ['--suggest', '--seed', seed, '-i', 1000, '--format', 'protobuf', '--base64'];
  expect(String(bytes)).toBe(String(arg(['-s', proto, ...flags])));
});
