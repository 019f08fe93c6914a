import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

/** A part of the core may import only from those before it. */
const CORE_ORDER = [
  'base',
  'avro',
  'values',
  'annotations',
  'generate',
  'formats',
  'project',
  'compile',
  'open-export',
  'validate',
  'assist',
  'suggest',
  'convert',
  'library',
  'index',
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

test('no file imports itself by way of others, types included', () => {
  const targets = new Map();
  for (const { file, target } of imports)
    if (target.startsWith('.')) targets.set(file, [...(targets.get(file) ?? []), join(dirname(file), target)]);
  const circles = [];
  const cleared = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!cleared.has(file)) for (const next of targets.get(file) ?? []) visit(next, [...path, file]);
    cleared.add(file);
  };
  for (const file of targets.keys()) visit(file, []);
  expect(circles).toEqual([]);
});

test('avro/ knows nothing of annotations', () => {
  const files = new Set(imports.map(({ file }) => file).filter((file) => partsOf(file)[1] === 'avro'));
  expect(files.size).toBeGreaterThan(20);
  expect([...files].filter((file) => /annotation|arg\.properties|x-janus/i.test(readFileSync(file, 'utf8')))).toEqual(
    [],
  );
});
