import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { findProtoc } from '../../scripts/test-tools.mjs';
import { importSchema } from '../../src/core/convert/import.ts';
import { readerAmong } from '../../src/core/convert/reader-among.ts';
import { NOW } from './generate.ts';
import { folderWith } from './machine.ts';

export const PROTOC = findProtoc();
export const PROTOS = resolve('test/fixtures/protobuf');

export const proto3 = (body) => `syntax = "proto3";\n${body}`;

/** Each problem has the text that it points at as `at`. */
export async function importProto(text, { files = {}, ...settings } = {}) {
  const options = { seed: 's', now: NOW, from: 'protobuf', readFile: readerAmong(files), ...settings };
  const { schema, diagnostics, candidates } = await importSchema({ name: 'main.proto', text }, options);
  const problems = diagnostics.map((found) => ({
    ...found,
    at: (files[found.file] ?? text).slice(found.start, found.end),
  }));
  return { schema: schema && JSON.parse(schema), problems, candidates };
}

/** The messages of a stream in which each comes after its length. */
export function undelimited(bytes) {
  const messages = [];
  for (let at = 0; at < bytes.length; ) {
    let size = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
      byte = bytes[at++];
      size += (byte & 0x7f) * 2 ** shift;
    }
    messages.push(bytes.subarray(at, at + size));
    at += size;
  }
  return messages;
}

function varint(number) {
  return number < 0x80 ? [number] : [(number & 0x7f) | 0x80, ...varint(number >> 7)];
}

/**
 * What protoc reads in each message, on one line, and the bytes that it writes for that text. It cannot write a field
 * that it did not know. One run takes them all, as the items of a list.
 */
export function protocReads(messages, type, main, files = {}) {
  const list = `syntax = "proto2"; import "${main}"; message ListForTest { repeated .${type} item = 1; }`;
  const cwd = folderWith({ ...files, 'list.proto': list });
  const run = (mode, input) =>
    execFileSync(PROTOC, ['-I.', `-I${PROTOS}`, `--${mode}=ListForTest`, 'list.proto'], {
      cwd,
      input,
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    });
  const ours = Buffer.concat(messages.flatMap((bytes) => [Buffer.of(0x0a, ...varint(bytes.length)), bytes]));
  const text = String(run('decode', ours));
  const lines = text
    .split(/^item \{\n/m)
    .slice(1)
    .map((item) =>
      item
        .replace(/\}\n$/, '')
        .replace(/\s*\n\s*/g, ' ')
        .trim(),
    );
  return { lines, ours, rewritten: run('encode', text) };
}
