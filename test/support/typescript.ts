// The judges of TypeScript: its compiler, and the avro-decorators package.
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { folderWith } from './machine.ts';

/** What tsc says of these files under `strict`, and `load`, which runs one of them. */
export function compiled(files) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'node16',
    lib: ['es2022'],
    types: [],
    skipLibCheck: true,
    experimentalDecorators: true,
    outDir: 'out',
    rootDir: '.',
  };
  const folder = folderWith({ ...files, 'tsconfig.json': { compilerOptions } });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  const { stdout, stderr } = spawnSync(process.execPath, [resolve('node_modules/typescript/bin/tsc')], {
    cwd: folder,
    encoding: 'utf8',
  });
  const require = createRequire(join(folder, 'out', 'index.js'));
  return {
    errors: stdout + stderr,
    load: (name) => require(name.endsWith('.ts') ? `./${name.slice(0, -3)}.js` : name),
  };
}

/** The schema that avro-decorators makes of a class of a compiled file. */
export function generatedSchema({ load }, file, className) {
  load('reflect-metadata');
  const { avroSchemaFromClass } = load('avro-decorators');
  return avroSchemaFromClass(load(file)[className]);
}

/** A value as an expression. */
export function sourceOf(value) {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Uint8Array) return `new Uint8Array(${value.length})`;
  if (Array.isArray(value)) return `[${value.map(sourceOf)}]`;
  if (value === null || typeof value !== 'object')
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  return `{${Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}: ${sourceOf(inner)}`)}}`;
}
