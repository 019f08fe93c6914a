// Apache's own Avro libraries. Each takes many files at once, and gives `{records}` or `{error}` for each.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findJavaAvro, findPythonAvro, onPath } from '../../scripts/test-tools.mjs';
import { jsonLines } from './machine.ts';

const source = (name) => join(import.meta.dirname, 'readers', name);
const OUTPUT = { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' };
const python = findPythonAvro();
const classPath = findJavaAvro();

/** Undefined where Java's Avro is missing. */
export const runJava =
  classPath &&
  ((name, args) => execFileSync('java', ['-XX:TieredStopAtLevel=1', '-cp', classPath, source(name), ...args], OUTPUT));

/** Undefined where Java's IDL reader is missing. */
export const runJavaIdl =
  classPath && readdirSync(dirname(classPath)).some((jar) => jar.startsWith('avro-idl'))
    ? (paths) => runJava('ReadIdl.java', paths)
    : undefined;

/** Undefined where Python's avro is missing. */
export const runPython = python && ((name, input) => execFileSync(python, [source(name)], { ...OUTPUT, input }));

/** `avrocat` takes one file, and starts in no time. Its records are Avro JSON. */
function avrocat(path) {
  const { status, stdout, stderr } = spawnSync('avrocat', [path], OUTPUT);
  return status === 0 && !stderr ? { records: jsonLines(stdout) } : { error: stderr };
}

/** Undefined for one that is missing. */
export const READERS = {
  Python: python && ((paths) => jsonLines(execFileSync(python, [source('read.py'), ...paths], OUTPUT))),
  C: onPath('avrocat') && ((paths) => paths.map(avrocat)),
  Java: runJava && ((paths) => jsonLines(runJava('Read.java', paths))),
};
