import { encoded, type Sink } from '../avro/binary/sink.ts';
import type { AvroType } from '../avro/schema/types.ts';
import { containerEncoder } from './container.ts';

/** A whole container file, for a few records that are at hand. */
export async function containerOf(type: AvroType, items: readonly Uint8Array[]): Promise<Uint8Array<ArrayBuffer>> {
  const records = { write: (out: Sink, index: number) => out.raw(items[index]) };
  const encoder = await containerEncoder({ type, records, seed: '' }, { format: 'avro' });
  return encoded((out) => {
    if (encoder.head) out.raw(encoder.head);
    encoder.chunk(out, { start: 0, count: items.length }, true);
  });
}
