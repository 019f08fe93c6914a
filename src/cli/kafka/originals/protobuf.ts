import { encoded } from '../../../core/avro/binary/sink.ts';
import { type AvroType, labelOf } from '../../../core/avro/schema/types.ts';
import { ArgError } from '../../../core/base/errors.ts';
import { quote } from '../../../core/base/text/wording.ts';
import { ProtoFiles } from '../../../core/convert/protobuf/files.ts';
import type { ProtoFile } from '../../../core/convert/protobuf/syntax.ts';
import { messagePrefix } from '../../../core/formats/messages.ts';
import { protobufTranscoder } from '../../../core/formats/protobuf/transcoder.ts';
import { type Frame, framingByBranch, prefixed } from '../messages/framing.ts';
import { documentOf, type Original, type SourceText } from './original.ts';

/** Registries and Confluent's clients have these built in. */
const KNOWN_FILES = /^(google\/(protobuf|type)|confluent)\//;

export function protobufOriginal({ file, readFile }: SourceText): Original {
  const files = new ProtoFiles(file, readFile);

  function* importsOf({ imports }: ProtoFile): Iterable<[string, ProtoFile]> {
    for (const path of imports) {
      const imported = files.imported.get(path);
      if (imported && !KNOWN_FILES.test(path.text)) yield [path.text, imported];
    }
  }

  /** Which message of the file it is: a count, then a position at each level. The first message is a lone 0. */
  function indexesOf(type: AvroType): Uint8Array {
    const { declared, file: home, indexes = [] } = files.definitions.get(labelOf(type)) ?? {};
    if (declared?.kind !== 'message' || home !== files.main)
      throw new ArgError(
        `${quote(labelOf(type))} is not a message of ${file.name} itself, so it cannot be sent under that schema.`,
      );
    return encoded((out) => {
      for (const number of indexes.join() === '0' ? [0] : [indexes.length, ...indexes]) out.int(number);
    });
  }

  function framing(type: AvroType): (schemaId: number | undefined) => Frame {
    if (type.kind === 'union') {
      const branches = type.branches.map(framing);
      return (schemaId) => framingByBranch(branches.map((withId) => withId(schemaId)));
    }
    const [indexes, transcode] = [indexesOf(type), protobufTranscoder(type)];
    return (schemaId) =>
      prefixed(Uint8Array.of(...messagePrefix(type, { format: 'confluent', schemaId }), ...indexes), transcode);
  }

  return {
    schemaType: 'PROTOBUF',
    documentFor: async () => documentOf(files.main, ({ source }) => source, importsOf),
    framing,
  };
}
