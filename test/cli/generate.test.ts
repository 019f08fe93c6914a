import { execSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readContainer } from '../support/avsc.ts';
import { field, record, typed } from '../support/generate.ts';
import { ARG, arg, folderWith } from '../support/machine.ts';

const COUNTER = JSON.stringify(record(field('n', 'int', { iteration: { start: 0 } })));

describe("a script written for Java's arg", () => {
  test('reads standard input and writes one pretty record', () => {
    expect(arg([], { input: COUNTER })).toMatchObject({ status: 0, stdout: '{\n  "n": 0\n}\n', stderr: '' });
  });

  test.each([
    [['-s', COUNTER, '-c', '-i', '2']],
    [[`--schema=${COUNTER}`, '--compact', '--iterations=2', '--output', '-']],
    [['-s', '"int"', '-f', '-', '-b', '-j', '-p', '-c', '-i=9', '-i=2']],
  ])('takes %j', (args) => expect(arg(args, { input: COUNTER }).stdout).toBe('{"n":0}\n{"n":1}\n'));

  test('-b writes a container file', async () => {
    expect((await readContainer(arg(['-s', COUNTER, '-b', '-i', 3]).bytes)).records).toEqual([
      { n: 0 },
      { n: 1 },
      { n: 2 },
    ]);
  });

  test.each(['-?', '-h', '--help'])('%s shows help', (flag) => {
    expect(arg([flag])).toMatchObject({ status: 0, stdout: expect.stringContaining('--schema-file') });
  });
});

test('a seed repeats a run, and --start continues it', () => {
  const run = (...args) => arg(['-s', '"long"', ...args]).stdout;
  expect(run('--seed', 'a', '-i', 2) + run('--seed', 'a', '-i', 3, '--start', 2)).toBe(run('--seed', 'a', '-i', 5));
  expect(run()).not.toBe(run());
});

test.each([
  [['--sed', '1'], /Unknown flag --sed. Did you mean --seed/],
  [['-i'], /-i needs a value/],
  [['-i', '-1'], /whole number/],
  [['-i', '9007199254740992'], /limit/],
  [['--format', 'xml'], /--format must be "avro"/],
  [['--now', 'soon'], /ISO time/],
  [['a.avsc'], /goes after -f/],
  [['-f', 'missing.avsc'], /Cannot read "missing.avsc": there is no such file/],
  [['-o', 'missing/out.json'], /Cannot write "missing\/out.json"/],
])('%j is refused in one line', (args, message) => {
  const { status, stdout, stderr } = arg(args, { input: '"int"' });
  expect({ status, stdout, lines: stderr.trim().split('\n').length }).toEqual({ status: 1, stdout: '', lines: 1 });
  expect(stderr).toMatch(message);
});

test('diagnostics give the file, line and column, then the source line', () => {
  const cwd = folderWith({ 'a.avsc': '{"type": "array",\n "items": "strng"}' });
  expect(arg(['-f', 'a.avsc'], { cwd })).toMatchObject({
    status: 1,
    stdout: '',
    stderr:
      'a.avsc:2:11: error: Unknown type "strng". Did you mean "string"?\n   "items": "strng"}\n            ^^^^^^^\n',
  });
});

test('arg check goes through every schema, and --strict fails on warnings', () => {
  const cwd = folderWith({ good: '"int"', odd: typed('int', { regex: 'a' }), bad: '"nope"' });
  expect(arg(['check', 'good', 'odd'], { cwd })).toMatchObject({ status: 0, stdout: '' });
  expect(arg(['check', 'odd', '--strict'], { cwd }).status).toBe(1);
  expect(arg(['check', 'bad', 'gone', 'odd'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bad:1:1.*"gone".*odd:1/s),
  });
});

test("an options file is looked for in the working folder, the schema's, then among the included", () => {
  const schema = typed('string', { options: { file: 'list.json', encoding: 'json' } });
  const run = (files) =>
    arg(['-f', 'in/a.avsc', '--include', 'x/list.json'], {
      cwd: folderWith({ 'in/a.avsc': schema, 'x/list.json': '"included"', ...files }),
    }).stdout;
  expect(run({ 'list.json': '"working"', 'in/list.json': '"beside"' })).toBe('"working"\n');
  expect(run({ 'in/list.json': '"beside"' })).toBe('"beside"\n');
  expect(run({})).toBe('"included"\n');
});

describe('-o', () => {
  test('follows a link and keeps the mode', () => {
    const cwd = folderWith({ real: 'old' });
    chmodSync(join(cwd, 'real'), 0o600);
    symlinkSync('real', join(cwd, 'link'));
    arg(['-s', COUNTER, '-c', '-o', 'link'], { cwd });
    expect(readFileSync(join(cwd, 'real'), 'utf8')).toBe('{"n":0}\n');
    expect([lstatSync(join(cwd, 'link')).isSymbolicLink(), statSync(join(cwd, 'real')).mode & 0o777]).toEqual([
      true,
      0o600,
    ]);
    expect(readdirSync(cwd)).toEqual(['link', 'real']);
  });

  test('hints when the ending suggests another format, and keeps the format', () => {
    const cwd = folderWith();
    expect(arg(['-s', '"null"', '-o', 'out.avro'], { cwd }).stderr).toMatch(/hint.*use -b/);
    expect(readFileSync(join(cwd, 'out.avro'), 'utf8')).toBe('null\n');
  });
});

test('a closed pipe ends the run quietly', () => {
  const command = `set -o pipefail; "${process.execPath}" "${ARG}" -s '"null"' -i 1000000000000 2>&1 | head -1`;
  expect(execSync(command, { shell: 'bash', encoding: 'utf8' })).toBe('null\n');
});
