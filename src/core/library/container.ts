import { Reader } from '../avro/binary/reader.ts';
import { batchesOf } from '../avro/container/batches.ts';
import { ContainerFile, type ReadAt } from '../avro/container/file.ts';
import { decompressorOf } from '../avro/container/layout.ts';
import { type Value, valueDecoder } from '../avro/decode.ts';
import type { AvroType } from '../avro/schema/types.ts';
import { ArgError } from '../base/errors.ts';
import type { Settings } from '../project/settings.ts';
import type { SchemaSource } from './schema-source.ts';

/** `files` and `type` are for the reader's schema. */
export interface ContainerOptions extends Pick<Settings, 'files' | 'type'> {
  /** The schema to read the records through. Default: the file's own. */
  readonly reader?: SchemaSource;
}

export interface Container {
  /** The writer's schema, as the file has it. */
  readonly schema: string;
  /** All the good records come before a fault is thrown. */
  records(): AsyncIterable<Value>;
}

export async function readContainer(source: Uint8Array | Blob, options: ContainerOptions): Promise<Container> {
  const file = await ContainerFile.open(partsOf(source));
  decompressorOf(file.header);
  const reader = options.reader === undefined ? undefined : await readersType(options.reader, options);
  const decode = valueDecoder(reader ?? file.header.type);
  return {
    schema: file.header.schema,
    async *records() {
      for await (const { bytes, count } of batchesOf(file, reader)) {
        const data = new Reader(bytes);
        for (let i = 0; i < count; i++) yield decode(data);
      }
    },
  };
}

function partsOf(source: Uint8Array | Blob): ReadAt {
  if (source instanceof Blob)
    return async (offset, length) => new Uint8Array(await source.slice(offset, offset + length).arrayBuffer());
  if (!(source instanceof Uint8Array)) throw new ArgError('A container file is given as a Uint8Array or a Blob.');
  // A Buffer's `slice` would not copy, and a record's bytes would share the file's memory.
  const bytes = new Uint8Array(source.buffer, source.byteOffset, source.length);
  return async (offset, length) => bytes.subarray(offset, offset + length);
}

async function readersType(reader: SchemaSource, settings: Settings): Promise<AvroType> {
  const [{ readType }, { projectOf }] = await Promise.all([
    import('../convert/read-type.ts'),
    import('./source-project.ts'),
  ]);
  const { type, diagnostics } = await readType(await projectOf(reader, { ...settings, schemaName: 'reader' }));
  if (type) return type;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  throw new ArgError(`The reader's schema is not valid. ${errors[0].message}`, errors);
}
