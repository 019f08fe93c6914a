import { readFileSync } from 'node:fs';
import { arg, COUNTER, expect, field, file, record, test } from './playground.ts';

const fixture = (name) => ({ name, buffer: readFileSync(`test/fixtures/import/${name}`) });

test('a container file shows its own records, then leads on to generating', async ({ app, page }) => {
  await app.visit();
  const bytes = arg(['-s', JSON.stringify(COUNTER), '-b', '--codec', 'zstandard', '--start', 500, '-i', 70_000]);
  await app.open(file('data.bin', bytes));
  await expect(page.getByText('These records are from data.bin')).toBeVisible();
  await expect(app.row(0).first()).toHaveText('500');
  await expect(page.locator('.status')).toContainText('70,000 records in the file');
  await expect(app.profile('n')).toContainText('500');
  await app.input('Go to row').fill('69999');
  await expect(app.row(69_999).first()).toHaveText('70499');
  await app.tab('Bytes').click();
  await expect(page.locator('.bytes tbody tr').first()).toContainText('70499');
  await app.button('Generate more like these').click();
  await expect(page.locator('.bytes tbody tr').first()).toContainText('999');

  await app.open(file('cut.avro', bytes.subarray(0, 200_000)));
  await expect(page.getByText('cut short at byte 200000')).toBeVisible();
  await expect(page.locator('.bytes tbody tr').first()).toContainText('500');
});

test('files in the codecs that are only read show their records', async ({ app }) => {
  await app.visit();
  for (const codec of ['bzip2', 'xz']) {
    await app.open({ name: `${codec}.avro`, buffer: readFileSync(`test/fixtures/codecs/${codec}.avro`) });
    await expect(app.row(1).first()).toHaveText(`${codec}-1`);
  }
});

test('each kind of text gets to rows', async ({ app }) => {
  await app.visit();
  await app.open(fixture('priority.avsc'), fixture('ticket.avdl'));
  await expect(app.row(0).nth(1)).toHaveText('printer');

  await app.open(file('p.txt', { protocol: 'P', types: [record(field('from_protocol', 'int'))] }));
  await expect(app.header('from_protocol')).toBeVisible();

  await app.open(file('datagen.avro', COUNTER));
  await expect(app.header('word')).toBeVisible();

  await app.open(fixture('events.jsonl'));
  await expect(app.problems).toContainText('"user-name" is not an Avro name');
  await expect(app.row(0).nth(1)).toHaveText(/^(view|buy)$/);

  await app.open(fixture('shop.postgres.sql'));
  await app.tab(/^visits/).click();
  await expect(app.header('customer_id')).toBeVisible();
});

test('files can be dropped, and join the schema that wants them', async ({ app, page }) => {
  await app.visit(
    record(field('p', 'desk.Priority'), field('o', 'string', { options: { file: 'o.json', encoding: 'json' } })),
  );
  await expect(app.problems).toContainText('Problems 2');
  const dataTransfer = await page.evaluateHandle(
    (schema) => {
      const data = new DataTransfer();
      data.items.add(new File([schema], 'priority.avsc'));
      data.items.add(new File(['"dropped"'], 'o.json'));
      return data;
    },
    String(fixture('priority.avsc').buffer),
  );
  await app.editor.dispatchEvent('drop', { dataTransfer });
  await expect(app.row(0)).toHaveText([/LOW|HIGH/, 'dropped']);
});

test('a pasted registry reply is unwrapped, and pasted SQL is offered a conversion', async ({ app }) => {
  await app.visit();
  await app.paste({ id: 7, schema: JSON.stringify(COUNTER) });
  await expect(app.header('word')).toBeVisible();
  await app.paste('CREATE TABLE t (pasted serial);');
  await app.button('Convert to a schema').click();
  await expect(app.row(0)).toHaveText(['1']);
});

test("what cannot be imported gets its line and cause, and the editor's text stays", async ({ app }) => {
  await app.visit(COUNTER);
  await app.open(file('bad.avdl', 'protocol P {\n  record R { int a }\n}'));
  await expect(app.notice('bad.avdl, line 2: Expected ";"')).toBeVisible();
  await expect(app.editor).toContainText('"word"');
});

const MONEY = { type: 'record', name: 'pay.Money', fields: [field('cents', 'int', { options: [250] })] };
const ORDER_REPLY = {
  subject: 'order',
  schema: JSON.stringify(record(field('total', 'pay.Money'))),
  references: [{ name: 'pay.Money', subject: 'money', version: 1 }],
};
const moneyReply = file('money.json', { subject: 'money', version: 1, schema: JSON.stringify(MONEY) });

test('IDL, a registry reply and a container file supply the types that the schema lacks', async ({ app }) => {
  await app.visit(
    record(field('total', 'pay.Money'), field('kind', 'Kind'), field('id', 'Id'), field('email', 'string')),
  );
  await expect(app.problems).toContainText('Problems 3');
  await app.open(
    moneyReply,
    file('kind.avdl', 'protocol P { enum Kind { SALE } }'),
    file('ids.avro', arg(['-s', '{"type": "enum", "name": "Id", "symbols": ["ONE"]}', '-b', '-i', 1])),
  );
  await expect(app.row(0)).toContainText(['250', 'SALE', 'ONE']);
  await app.button('Suggest annotations').click();
  await expect(app.row(0).last()).toContainText('@example');
  expect(String((await app.download('jsonl')).bytes)).toContain('{"total":{"cents":250},"kind":"SALE","id":"ONE"');
});

test('registry replies that refer to each other open together, or one after the other', async ({ app }) => {
  await app.visit();
  await app.open(moneyReply, file('order.json', ORDER_REPLY));
  await expect(app.tab('order.avsc')).toBeVisible();
  await expect(app.row(0)).toHaveText(['250']);

  await app.visit(COUNTER);
  await expect(app.header('word')).toBeVisible();
  await app.paste(ORDER_REPLY);
  await expect(app.notice('of the subject "money"')).toBeVisible();
  await app.open(moneyReply);
  await expect(app.tab('money.json')).toBeVisible();
  await app.button('Convert to a schema').click();
  await expect(app.row(0)).toHaveText(['250']);
});

test('a kind of file that is not read is named, when opened and when pasted', async ({ app }) => {
  await app.visit(COUNTER);
  await app.open(file('events.json', { asyncapi: '3.0.0', info: {} }));
  await expect(app.notice('This is an AsyncAPI description')).toBeVisible();
  await app.open(file('saved.csv', 'id\n1\n2\n'));
  await expect(app.tab('saved.csv')).toBeVisible();
  await expect(app.header('word')).toBeVisible();
  await app.tab('schema.avsc').click();
  await app.paste('struct A { 1: i32 n }');
  await expect(app.problems).toContainText('This is a Thrift file');
});

test('samples past the limit for a schema are learnt from', async ({ app }) => {
  await app.visit();
  const line = `${JSON.stringify({ plan: 'gold', text: 'some words '.repeat(400) })}\n`;
  await app.open(file('large.jsonl', line.repeat(4500)));
  await expect(app.row(0).first()).toHaveText('gold', { timeout: 30_000 });
});
