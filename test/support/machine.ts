import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const ARG = resolve('dist/arg/arg.cjs');
export const CORPUS = process.env.AVRO_CORPUS && resolve(process.env.AVRO_CORPUS);

/** The files under a folder of the corpus, or none where there is no corpus. */
export function corpusFiles(folder, pattern = /\./) {
  if (!CORPUS) return [];
  return readdirSync(join(CORPUS, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** Runs the built command. */
export function arg(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [ARG, ...args.map(String)], {
    maxBuffer: 2 ** 30,
    ...options,
  });
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

/** A folder that lasts as long as the test. Objects are written as JSON. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'arg-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  return folder;
}

export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
