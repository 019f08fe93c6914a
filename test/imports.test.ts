import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

/** A part of the core may import only from those before it. */
const CORE_ORDER = [
  ...[
    'limits',
    'tools',
    'lazy',
    'project',
    'text',
    'errors',
    'numbers',
    'binary',
    'random',
    'sources',
    'regex',
    'kinds',
  ],
  ...[
    'logical',
    'schema',
    'data',
    'container',
    'annotations',
    'generate',
    'formats',
    'compile',
    'order',
    'import',
    'language',
    'index',
  ],
];
const MAY_USE = { core: ['core'], cli: ['cli', 'core'], worker: ['worker', 'core'], app: ['app', 'worker', 'core'] };

const partsOf = (path) =>
  relative('src', path)
    .replace(/\.tsx?$/, '')
    .split(sep);
const imports = readdirSync('src', { recursive: true })
  .filter((name) => /\.tsx?$/.test(name))
  .flatMap((name) => {
    const file = join('src', name);
    return [...readFileSync(file, 'utf8').matchAll(/(?:\bfrom |\bimport\()'([^']+)'/g)].map(([, target]) => ({
      file,
      target,
    }));
  });

test('imports point one way', () => {
  const backwards = imports.filter(({ file, target }) => {
    if (!target.startsWith('.') || target.endsWith('package.json')) return false;
    const [from, to] = [partsOf(file), partsOf(join(dirname(file), target))];
    if (!MAY_USE[from[0]].includes(to[0])) return true;
    return (
      from[0] === 'core' && !(CORE_ORDER.includes(to[1]) && CORE_ORDER.indexOf(to[1]) <= CORE_ORDER.indexOf(from[1]))
    );
  });
  expect(imports.length).toBeGreaterThan(100);
  expect(backwards).toEqual([]);
});

test('only the command line uses Node, and only the page uses React', () => {
  const strays = imports.filter(({ file, target }) => {
    const [area] = partsOf(file);
    return (target.startsWith('node:') && area !== 'cli') || (/react|monaco|zustand/.test(target) && area !== 'app');
  });
  expect(strays).toEqual([]);
});
