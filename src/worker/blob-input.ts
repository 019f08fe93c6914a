import type { InputFile } from '../core/base/input-file.ts';

/** Only a worker has it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

export function inputOf(name: string, blob: Blob): InputFile {
  return {
    name,
    read: (offset, length) =>
      new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob.slice(offset, offset + length))),
  };
}
