import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { unzipSync } from 'fflate';
import { COUNTER, expect, field, file, noise, record, test } from './playground.ts';

const type = (name, ...fields) => ({ ...record(...fields), name });
const CURRENCY = { type: 'enum', name: 'Currency', symbols: ['EUR'] };
const ORDER = type('shop.Order', field('price', 'Price'), field('tax', 'Tax'));
const SHOP = {
  'a/price.avsc': type('shop.Price', field('currency', CURRENCY)),
  'b/tax.avsc': type('shop.Tax', field('currency', CURRENCY)),
  'c/order.avsc': ORDER,
};

function folder(name, files) {
  const root = test.info().outputPath(name);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), file(path, content).buffer);
  }
  return root;
}

for (const way of ['drop', 'chooseFolder']) {
  test(`${way} opens a repository at its top schema, and says what it passed over`, async ({ app }) => {
    await app.visit();
    await app[way](
      folder('shop', {
        ...SHOP,
        'src/acme/build/event.avsc': type('acme.build.Event', field('n', 'int')),
        'README.md': `\`\`\`json\n${JSON.stringify(ORDER)}\n\`\`\``,
        'package.json': { name: 'shop', type: 'module' },
        'src/Order.java': 'public record Order { }',
        'dump.bin': noise(100_000),
        '.gitignore': 'target',
        '.git/config': '',
        'target/classes/order.avsc': type('shop.Price', field('stale', 'int')),
      }),
    );
    await expect(app.notice('shop: opened 4 files')).toContainText(
      'Passed over 5 other files and 2 folders (.git, target)',
    );
    await expect(app.tab('order.avsc')).toHaveAttribute('aria-selected', 'true');
    await expect(app.tab('event.avsc')).toBeVisible();
    await expect(app.row(0)).toHaveText(['EUR', 'EUR']);
    await expect(app.problems).toContainText('No problems');
  });
}

test('a folder joins the schema that lacks its types, and a file replaces its tab in any subfolder', async ({
  app,
}) => {
  await app.visit({ ...ORDER, name: 'shop.Mine' });
  await expect(app.problems).toContainText('Unknown type');
  await app.drop(folder('shop', SHOP));
  await expect(app.notice('shop: added 3 files')).toBeVisible();
  await expect(app.row(0)).toHaveText(['EUR', 'EUR']);
  await app.open(file('tax.avsc', type('shop.Tax', field('rate', 'int', { options: [21] }))));
  await expect(app.row(0)).toHaveText(['EUR', '21']);
  await app.button('Undo').click();
  await expect(app.row(0)).toHaveText(['EUR', 'EUR']);
});

test('hundreds of schemas with the same file names stay easy to choose among', async ({ app, page }) => {
  const files = {};
  for (let n = 0; n < 120; n++) {
    const options = { file: 'words.json', encoding: 'json' };
    files[`team${n}/event.avsc`] = type(`team${n}.Event`, field(`word${n}`, 'string', { options }));
    files[`team${n}/words.json`] = `"from ${n}"`;
  }
  await app.visit();
  await app.drop(folder('teams', files));
  await expect(app.row(0)).toHaveText(['from 0']);
  await expect(page.getByRole('tablist', { name: 'Files' }).getByRole('tab')).toHaveCount(1);

  await app.button('240 files').click();
  await app.input('Find a file').fill('team117 ev');
  await app.audit();
  await page.keyboard.press('Enter');
  await expect(app.tab('team117/event.avsc')).toHaveAttribute('aria-selected', 'true');
  await app.button('Generate from this file').click();
  await expect(app.row(0)).toHaveText(['from 117']);

  let command = '';
  let cwd = '';
  const { name, bytes } = await app.download('avro', async () => {
    command = await page.locator('.command').textContent();
    cwd = folder('unpacked', unzipSync((await app.saved(app.button('schemas.zip'))).buffer));
  });
  execSync(command.replace(/^arg/, `"${process.execPath}" "${resolve('dist/arg/arg.cjs')}"`), { cwd });
  expect(readFileSync(join(cwd, name)).equals(bytes)).toBe(true);

  await app.button('Settings').click();
  await expect(app.dialog.locator('optgroup')).toHaveCount(120);
  await app.dialog.getByLabel('Type to generate').selectOption('team42.Event');
  await page.keyboard.press('Escape');
  await expect(app.row(0)).toHaveText(['from 42']);
  await page.reload();
  await expect(app.row(0)).toHaveText(['from 42']);
});

test('IDL in a folder finds its imports by their paths', async ({ app }) => {
  await app.visit();
  await app.drop(
    folder('idl', {
      'a/kind.avdl': 'protocol A { enum Other { WRONG } }',
      'b/kind.avdl': 'protocol B { enum Kind { RIGHT } }',
      'c/main.avdl': 'protocol C { import idl "../b/kind.avdl"; record Main { Kind kind; } }',
    }),
  );
  await expect(app.row(0)).toHaveText(['RIGHT']);
});

test('a folder with no schema says so, and changes nothing', async ({ app }) => {
  await app.visit(COUNTER);
  await app.drop(folder('notes', { 'README.md': '# Notes' }));
  await expect(app.notice('notes has no Avro schema')).toContainText('Passed over 1 other file');
  await expect(app.header('word')).toBeVisible();
});

test('a folder of files that are not read says what they are', async ({ app }) => {
  await app.visit(COUNTER);
  await app.drop(folder('thrift', { 'package.json': { name: 'p' }, 'v1/a.thrift': 'struct A { 1: i32 n }' }));
  await expect(app.notice('v1/a.thrift, line 1: This is a Thrift file')).toBeVisible();
  await expect(app.header('word')).toBeVisible();
});
