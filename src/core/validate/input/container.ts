import { Reader } from '../../avro/binary/reader.ts';
import { Sink } from '../../avro/binary/sink.ts';
import { resolver, Unresolvable } from '../../avro/compatibility/resolver.ts';
import { type Batch, batchesOf } from '../../avro/container/batches.ts';
import { ContainerFile } from '../../avro/container/file.ts';
import { decompressorOf } from '../../avro/container/layout.ts';
import { canonicalForm } from '../../avro/schema/print.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import type { InputFile } from '../../base/input-file.ts';
import { type DataFile, type DataRecord, unreadRecord } from './data-record.ts';

/** A file that was written with another schema is read through `type`, as any Avro reader would. */
export async function openContainer(input: InputFile, type: AvroType, note: (text: string) => void): Promise<DataFile> {
  const file = await ContainerFile.open(async (offset, length) => input.read(offset, length));
  decompressorOf(file.header);
  const isOwn = canonicalForm(file.header.type) === canonicalForm(type);
  if (!isOwn) note(`${input.name} was written with another schema, and is read through this one by Avro's rules.`);
  const recordsOf = isOwn ? asTheyAre : resolving(file, type);
  async function* batches(): AsyncIterable<Iterable<DataRecord>> {
    for await (const batch of batchesOf(file)) yield recordsOf(batch);
  }
  return { findings: [], batches: batches() };
}

function* asTheyAre({ bytes, count }: Batch): Iterable<DataRecord> {
  const record = { value: new Reader(bytes), findings: [], fillers: [] };
  for (let i = 0; i < count; i++) yield record;
}

function resolving(file: ContainerFile, type: AvroType): (batch: Batch) => Iterable<DataRecord> {
  const resolve = resolver(file.header.type, type);
  const out = new Sink();
  const record = { value: new Reader(), findings: [], fillers: [] };
  function next(data: Reader): DataRecord {
    const start = data.position;
    out.length = out.recordStart = 0;
    try {
      resolve(data, out);
    } catch (error) {
      if (!(error instanceof Unresolvable)) throw error;
      file.skipRecord(data.moveTo(data.bytes, start));
      return unreadRecord(type, { rule: 'type', message: `It cannot be read with this schema: ${error.message}.` });
    }
    record.value.moveTo(out.bytes, 0);
    return record;
  }
  return function* ({ bytes, count }) {
    const data = new Reader(bytes);
    for (let i = 0; i < count; i++) yield next(data);
  };
}
