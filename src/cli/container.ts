import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { ReadAt } from '../core/avro/container/file.ts';
import { concatBytes } from '../core/base/bytes.ts';
import type { InputFile } from '../core/base/input-file.ts';
import { nameOfInput, readWaiting, withCause } from './files.ts';

export interface Input extends InputFile {
  close(): void;
}

/** Reads parts of a file, or of standard input for `-`. */
export function openInput(path: string): Input {
  const name = nameOfInput(path);
  const action = `read "${name}"`;
  const descriptor = path === '-' ? 0 : withCause(action, () => openSync(path, 'r'));
  const stats = fstatSync(descriptor);
  const isPipe = !stats.isFile() || stats.size === 0;
  const read = isPipe ? fromPipe(descriptor) : fromFile(descriptor, stats.size);
  return {
    name,
    isPipe,
    read: (offset, length) => withCause(action, () => read(offset, length)),
    close: () => (path === '-' ? undefined : closeSync(descriptor)),
  };
}

export function openForReading(path: string): ReadAt {
  const { read } = openInput(path);
  return async (offset, length) => read(offset, length);
}

function fromFile(descriptor: number, size: number): (offset: number, length: number) => Uint8Array {
  return (offset, length) => {
    // No more than there is, whatever length the file claims.
    const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
    return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, offset));
  };
}

function fromPipe(descriptor: number): (offset: number, length: number) => Uint8Array {
  let held: Uint8Array = new Uint8Array(0);
  let heldFrom = 0;
  return (offset, length) => {
    const parts = [held.subarray(offset - heldFrom)];
    for (let size = parts[0].length, count = 1; size < length && count > 0; size += count) {
      const part = new Uint8Array(65_536);
      count = readWaiting(descriptor, part);
      parts.push(count < 4096 ? part.slice(0, count) : part.subarray(0, count));
    }
    [held, heldFrom] = [parts.length === 1 ? parts[0] : concatBytes(parts), offset];
    return held.subarray(0, length);
  };
}
