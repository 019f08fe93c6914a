// Makes a fresh clone ready: installs the packages if they are missing or stale, and builds if the source is newer.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const run = (command) => execSync(command, { stdio: 'inherit' });

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts');
}

const sources = ['src', 'public', 'scripts'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
);
const builtAt = Math.min(...['dist/arg/arg.cjs', 'dist/types/index.d.ts', 'dist/site/index.html'].map(changedAt));
if ([...sources, 'index.html', 'vite.config.ts', 'package-lock.json'].some((path) => changedAt(path) > builtAt)) {
  run('node scripts/build.mjs');
}
