import { ArgError } from '../../base/errors.ts';
import { inMiB, LIMITS, MiB } from '../../base/limits.ts';
import { plural, withCommas } from '../../base/text/wording.ts';
import { Reader } from '../binary/reader.ts';
import { RecordTooLarge, Sink } from '../binary/sink.ts';
import { type Resolve, resolver, Unresolvable } from '../compatibility/resolver.ts';
import type { AvroType } from '../schema/types.ts';
import type { ContainerFile, Contents } from './file.ts';

/** Whole records, one after another. The bytes are good until the next batch is asked for. */
export type Batch = Omit<Contents, 'fault'>;

/** A file's records, in the encoding of `reader` if there is one. All the good ones come before a fault is thrown. */
export async function* batchesOf(file: ContainerFile, reader?: AvroType): AsyncGenerator<Batch> {
  const resolve = reader && resolver(file.header.type, reader);
  let done = 0;
  try {
    for (let block = await file.blockAt(file.firstBlock); block; block = await file.blockAt(block.next)) {
      const contents = await file.contentsOf(block);
      for (const batch of resolve ? resolved(contents, resolve) : [contents]) {
        yield batch;
        done += batch.count;
      }
      if (contents.fault) throw contents.fault;
    }
  } catch (error) {
    if (!(error instanceof ArgError)) throw error;
    const cause =
      error instanceof Unresolvable
        ? `Record ${withCommas(done + 1)} does not fit the reader's schema: ${error.message}.`
        : error.message;
    throw new ArgError(`${cause} ${plural(done, 'record')} before that could be read.`);
  }
}

/** Defaults can make a block many times its size, so it is cut up. */
function* resolved({ bytes, count }: Batch, resolve: Resolve): Generator<Batch> {
  const data = new Reader(bytes);
  const out = new Sink(2 * Math.min(bytes.length, MiB));
  let held = 0;
  for (let i = 0; i < count; i++) {
    out.recordStart = out.length;
    try {
      resolve(data, out);
    } catch (error) {
      yield { bytes: out.bytes.subarray(0, out.recordStart), count: held };
      throw error instanceof RecordTooLarge
        ? new Unresolvable(`it grows past the limit of ${inMiB(LIMITS.recordBytes)}`)
        : error;
    }
    held++;
    if (out.length < MiB && i < count - 1) continue;
    yield { bytes: out.written(), count: held };
    out.length = held = 0;
  }
}
