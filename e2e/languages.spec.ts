import { mkdirSync, writeFileSync } from 'node:fs';
import { arg, expect, field, file, record, test } from './playground.ts';

const FILES = [
  file('state.json', { $defs: { State: { type: 'string', const: 'open' } } }),
  file(
    'ticket.yaml',
    'type: object\nrequired: [ticket-state]\nproperties:\n  ticket-state:\n    $ref: state.json#/$defs/State\n',
  ),
];

test('JSON Schemas that refer to each other open together, in any order', async ({ app }) => {
  await app.visit();
  await app.open(...FILES);
  await expect(app.header('ticket_state')).toBeVisible();
  await expect(app.row(0).first()).toHaveText('open');
  await expect(app.tab('state.json')).toBeHidden();
});

test('a folder of them opens at the one that uses the others', async ({ app }) => {
  const folder = test.info().outputPath('api');
  mkdirSync(folder, { recursive: true });
  for (const { name, buffer } of FILES) writeFileSync(`${folder}/${name}`, buffer);
  await app.visit();
  await app.chooseFolder(folder);
  await expect(app.row(0).first()).toHaveText('open');
});

test('each way out is what arg export prints, with what it loses', async ({ app }) => {
  const schema = record(field('n', 'int', { range: { min: 1, max: 5 } }), field('twice', 'int', { expr: 'n * 2' }));
  await app.visit(schema);
  await app.button('Download').click();
  await app.dialog.getByText('The schema as').click();
  const names = {
    typescript: 'Row.ts',
    protobuf: 'Row.proto',
    idl: 'Row.avdl',
    'json-schema': 'Row.schema.json',
  };
  for (const [to, wanted] of Object.entries(names)) {
    await app.input('Language').selectOption(to);
    const { name, buffer } = await app.saved(app.button('Save definitions'));
    expect([name, String(buffer)]).toEqual([wanted, String(arg(['export', '-', '--to', to], JSON.stringify(schema)))]);
  }
  await expect(app.dialog).toContainText(/Line \d+: JSON Schema has no way to say this "expr"/);
  await app.audit();
});
