// How a value or a key goes into a message: as Avro with what its format puts first, or as JSON or Protobuf.

import type { Reader } from '../../../core/avro/binary/reader.ts';
import type { Sink } from '../../../core/avro/binary/sink.ts';
import type { AvroType } from '../../../core/avro/schema/types.ts';
import { messagePrefix } from '../../../core/formats/messages.ts';
import { oneMessageTranscoder } from '../../../core/formats/protobuf/encoder.ts';
import { jsonTranscoder, type Transcode } from '../../../core/formats/text/json-transcoder.ts';
import type { MessageFormat } from '../flags.ts';
import { append } from './append.ts';

/** Writes the Avro value that lies from where `reader` stands up to `end`. */
export type Frame = (reader: Reader, end: number, out: Sink) => void;

export function framing(type: AvroType, format: MessageFormat, schemaId?: number): Frame {
  if (format === 'json' || format === 'jsonl' || format === 'avro-json') {
    const transcode = jsonTranscoder(type, { isAvro: format === 'avro-json', isPretty: false });
    return (reader, _, out) => transcode(reader, out);
  }
  if (format === 'protobuf') return prefixed(new Uint8Array(0), oneMessageTranscoder(type));
  const prefix = messagePrefix(type, { format, schemaId });
  // Confluent's serializer writes a top-level `bytes` without its length.
  const isBare = format === 'confluent' && type.kind === 'bytes';
  return (reader, end, out) => {
    if (isBare) reader.size();
    out.copy(prefix, 0, prefix.length);
    append(out, reader, reader.position, end);
  };
}

export function prefixed(prefix: Uint8Array, transcode: Transcode): Frame {
  return (reader, _, out) => {
    out.copy(prefix, 0, prefix.length);
    transcode(reader, out);
  };
}

/** For a union whose branches have a schema each. */
export function framingByBranch(frames: readonly Frame[]): Frame {
  return (reader, end, out) => frames[reader.index(frames.length)](reader, end, out);
}
