import { expect, file, test } from './playground.ts';

test('TypeScript is read in the worker, and what it loses is listed', async ({ app }) => {
  await app.visit();
  await app.open(file('ticket.ts', "export interface Ticket {\n  state: 'open';\n  extra: unknown;\n}"));
  await expect(app.row(0).first()).toHaveText('open');
  await expect(app.problems).toContainText('Avro has no type for "unknown"');
});

test('files that import each other open together', async ({ app }) => {
  await app.visit();
  await app.open(
    file('state.ts', "export type State = 'open';\nexport interface Other { n: number }"),
    file('order.ts', "import { State } from './state';\nexport interface Order {\n  state: State;\n}"),
  );
  await expect(app.row(0).first()).toHaveText('open');
});
