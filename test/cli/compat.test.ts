import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bytesOf, decimal, field, generatorFor, record } from '../support/generate.ts';
import { arg, folderWith, jsonLines } from '../support/machine.ts';

const id = field('id', 'long');
const FILES = {
  v1: record(id),
  v2: record(id, { name: 'email', type: 'string', default: '' }),
  v3: JSON.stringify(record(id, field('email', 'string')), null, 1),
};
const compat = (line, files = {}, input = undefined) => {
  const cwd = folderWith({ ...FILES, ...files });
  return { cwd, ...arg(['compat', ...line.split(' ')], { cwd, input }) };
};

test('a break has its place, its cause, an example and its fixes', () => {
  expect(compat('v1 v3')).toMatchObject({
    status: 1,
    stderr: '',
    stdout: `v3:10:12: break: "email" is new and has no default, so the new schema cannot read old records. Give it a default.
     "name": "email",
             ^^^^^^^
  Example, as v1 writes it: {"id": 0}
  Fix: Add the default ""
  Or: Make it optional

v3 is not backward compatible with v1: 1 break.
`,
  });
});

test.each([
  ['v1 v2 --level full', 0, 'v2 is fully compatible with v1.'],
  ['v1 v3 --level forward', 0, 'v3 is forward compatible with v1.'],
  ['v3 v1 --level FORWARD', 1, 'v1 is not forward compatible with v3: 1 break.'],
  ['v1 v2 v3', 0, 'v3 is backward compatible with v2.'],
  ['v1 v2 v3 --level BACKWARD_TRANSITIVE', 1, 'v3 is not backward compatible with v1: 1 break.'],
  ['v1 v3 --level NONE', 0, 'v3 is valid. The level "none" asks no more.'],
])('%s', (line, status, verdict) => {
  const result = compat(line);
  expect([result.status, result.stdout.trim().split('\n').at(-1)]).toEqual([status, verdict]);
});

test('it says which files it leaves out, and doubts the order of a shell', () => {
  const { stderr } = compat('v1 v10 v2', { v10: FILES.v3 });
  expect(stderr).toContain('v2 is taken for the new version');
  expect(stderr).toContain('use --level backward-transitive');
});

test.each([
  ['v1 bad', /^bad:1:\d+: error: Unknown type.*Nothing was compared/s],
  ['v1 missing', /Cannot read "missing"/],
  ['v1', /2 files are needed/],
  ['v1 v2 --level sideways', /The level must be "backward"/],
  ['- -', /Only one of the schemas/],
])('with no verdict the status is 2: %s', (line, message) => {
  const result = compat(line, { bad: record(field('id', 'lnog')) });
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('a warning fails only under --strict', () => {
  const files = { a: decimal(9, 2), b: decimal(9, 3) };
  expect(compat('a b', files)).toMatchObject({ status: 0, stdout: expect.stringContaining('reads 12.34 as 1.234') });
  expect(compat('a b --strict', files).status).toBe(1);
});

test("--example writes a file that reads with the writer's schema and not with the reader's", () => {
  const { cwd } = compat('v1 v3 --example ex.avro');
  expect(jsonLines(arg(['read', 'ex.avro'], { cwd }).stdout)).toEqual([{ id: 0 }]);
  expect(arg(['read', 'ex.avro', '--reader', 'v3'], { cwd }).stderr).toContain('Row.email is not in the data');
  const clean = compat('v1 v2 --example ex.avro');
  expect([existsSync(join(clean.cwd, 'ex.avro')), clean.stderr]).toEqual([
    false,
    expect.stringContaining('no example'),
  ]);
});

test('--json has the fixes as edits', () => {
  const { stdout, cwd } = compat('v1 v3 --json');
  const { isCompatible, findings } = JSON.parse(stdout);
  expect([isCompatible, findings]).toMatchObject([false, [{ path: 'email', versions: ['v1'], example: { id: 0 } }]]);
  const [{ start, text }] = findings[0].fixes[0].edits;
  const before = readFileSync(join(cwd, 'v3'), 'utf8');
  expect(JSON.parse(before.slice(0, start) + text + before.slice(start))).toEqual(FILES.v2);
});

test('a version may be a container file, a reply of a registry, or IDL, where a break has its place', async () => {
  const files = {
    data: await bytesOf(await generatorFor(FILES.v1), { format: 'avro', count: 1 }),
    reply: { subject: 'rows-value', version: 2, id: 7, schema: JSON.stringify(FILES.v2) },
  };
  const idl = 'record Row {\n  long id;\n  int age;\n}';
  const { findings } = JSON.parse(compat('data reply - --level backward-transitive --json', files, idl).stdout);
  expect(findings).toMatchObject([{ file: '<stdin>', line: 3, column: 7, versions: ['reply', 'data'], fixes: [] }]);
  expect(
    JSON.parse(
      compat('reply reply2 --json', {
        ...files,
        reply2: { ...files.reply, schema: JSON.stringify(record(field('n', 'int'))) },
      }).stdout,
    ).findings,
  ).toMatchObject([{ path: 'n', fixes: [] }]);
});

test('each version has the types beside it, and both have those that are included', () => {
  const order = record(field('state', 'State'), field('a', 'A'), field('b', 'B'));
  const state = (...symbols) => ({ type: 'enum', name: 'State', symbols });
  const { stdout } = compat('old/order.avsc new/order.avsc --include lib/a.avsc lib/b.avsc', {
    'old/order.avsc': order,
    'new/order.avsc': order,
    'old/state.avsc': state('ON', 'OFF'),
    'new/state.avsc': state('ON'),
    'lib/a.avsc': { type: 'fixed', name: 'A', size: 1 },
    'lib/b.avsc': { type: 'fixed', name: 'B', size: 1 },
  });
  expect(stdout).toMatch(/^new.state.avsc:1:\d+: break: The enum State no longer has "OFF"/);
});

test('a chain of types that is deeper than the stack is named as the cause', () => {
  const link = (_, i) => ({ ...record(field('next', i > 0 ? `T${i - 1}` : 'int')), name: `T${i}` });
  const deep = Array.from({ length: 6000 }, link).reverse();
  expect(compat('deep deep', { deep })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/too deeply|limit of/),
  });
});
