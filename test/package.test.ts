import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from './support/machine.ts';

const USE = `import { ArgError, compile, type Value } from 'avro-playground';
const { generator } = await compile({ type: 'string', 'arg.properties': { kind: 'email' } }, { seed: '1' });
if (!generator) throw new ArgError('no generator');
const value: Value = generator.record(0);
// @ts-expect-error: the types are real ones.
generator.stream({ format: 'xml', count: 1 });
console.log(value);
`;

test('the tarball, installed in an empty folder, has the commands and the library', { timeout: 600_000 }, async () => {
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, types: [] };
  const cwd = folderWith({
    'package.json': { type: 'module' },
    'use.ts': USE,
    'tsconfig.json': { compilerOptions, files: ['use.ts'] },
  });
  const run = (command) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  // From a copy with no scripts, or packing would rebuild dist/ under the other tests.
  const { scripts: _, ...manifest } = (await import('../package.json')).default;
  const copy = folderWith({ 'package.json': manifest });
  for (const name of manifest.files) cpSync(name, join(copy, name), { recursive: true });
  run(`npm pack "${copy}"`);
  run(`npm install --prefer-offline --no-audit ./avro-playground-${manifest.version}.tgz`);
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    '@bokuweb',
    '@faker-js',
    'avro-playground',
  ]);

  const phones = `'{"type": "string", "logicalType": "phone-number"}'`;
  expect(run(`node_modules/.bin/arg -s ${phones} -b --codec zstandard -i 3 | node_modules/.bin/arg read -`)).toMatch(
    /^("\+\d+"\n){3}$/,
  );
  expect(run(`node "${resolve('node_modules/typescript/bin/tsc')}" && node use.js`)).toMatch(/@example\./);

  const server = spawn(join(cwd, 'node_modules/.bin/avro-playground'), ['--port', '0']);
  onTestFinished(() => void server.kill());
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')));
  const script = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text())[1];
  expect((await fetch(new URL(script, address))).headers.get('content-type')).toContain('javascript');
  expect((await fetch(`${address}..%2fnode%2farg.js`)).status).toBe(404);
});
