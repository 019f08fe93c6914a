import { Sink } from '../../avro/binary/sink.ts';
import { type AvroType, branchesOf, labelOf } from '../../avro/schema/types.ts';
import { ArgError } from '../../base/errors.ts';
import { quoteAll } from '../../base/text/wording.ts';
import { type Dataset, type Encoder, eachRecord } from '../encoder.ts';
import type { OutputOptions } from '../options.ts';
import { writeBase64 } from '../text/base64.ts';
import type { Transcode } from '../text/json-transcoder.ts';
import { isImportedMessage } from './layout.ts';
import { sized } from './scalars.ts';
import { protobufTranscoder } from './transcoder.ts';

/** Messages back to back, each after its length; or with `base64`, one to a line. */
export function protobufEncoder({ type, records }: Dataset, { base64 }: OutputOptions): Encoder {
  const transcode = oneMessageTranscoder(type);
  if (!base64) return { chunk: eachRecord(records, sized(transcode)) };
  const line = new Sink();
  return {
    chunk: eachRecord(records, (reader, out) => {
      line.length = 0;
      transcode(reader, line);
      writeBase64(out, line.bytes, 0, line.length);
      out.byte(0x0a);
    }),
  };
}

/** A bare message does not say what it is, and the original file has no message around its several. */
export function oneMessageTranscoder(type: AvroType): Transcode {
  const branches = branchesOf(type);
  if (type.kind !== 'union' || !branches.some(isImportedMessage)) return protobufTranscoder(type);
  throw new ArgError(
    `A reader of Protobuf must know which message it has, and the schema is a union of ${quoteAll(branches.map(labelOf))}. Pick one as the type to generate (--type).`,
  );
}
