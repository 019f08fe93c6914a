import type { Reader } from '../avro/binary/reader.ts';
import { encoded, type Sink } from '../avro/binary/sink.ts';
import { forEachItem, valueSkipper } from '../avro/decode.ts';
import { type AvroType, childrenOf, compileTypes } from '../avro/schema/types.ts';
import { toLatin1 } from '../base/bytes.ts';

type Copy = (value: Reader, out: Sink) => void;

/**
 * Writers differ in how they cut an array into blocks, order a map and pad a decimal. This copies a value so that equal
 * ones have equal bytes. Undefined for a type whose values have those already.
 */
export function canonicalCopier(root: AvroType): Copy | undefined {
  return childrenOf(root).length === 0 && !isPadded(root) ? undefined : compileTypes(root, copierOf);
}

function isPadded({ kind, logical }: AvroType): boolean {
  return kind === 'bytes' && logical?.scale !== undefined && !logical.scale.withPlaces;
}

function copierOf(type: AvroType, child: (type: AvroType) => Copy): Copy {
  const scale = type.logical?.scale;
  if (scale && isPadded(type)) return (value, out) => scale.write(out, scale.read(value) ?? 0);
  const parts = childrenOf(type).map(child);
  switch (type.kind) {
    case 'record':
      return (value, out) => {
        for (const copy of parts) copy(value, out);
      };
    case 'union':
      return (value, out) => {
        const tag = value.index(parts.length);
        out.int(tag);
        parts[tag](value, out);
      };
    case 'array':
      return (value, out) => {
        forEachItem(value, () => {
          out.byte(1);
          parts[0](value, out);
        });
        out.byte(0);
      };
    case 'map':
      return (value, out) => {
        const entries: string[] = [];
        const copyEntry = (entry: Sink): void => {
          entry.sized(value.sized());
          parts[0](value, entry);
        };
        forEachItem(value, () => entries.push(toLatin1(encoded(copyEntry))));
        out.string(entries.sort().join(''));
      };
    default: {
      const skip = valueSkipper(type);
      return (value, out) => {
        const start = value.position;
        skip(value);
        out.copy(value.bytes, start, value.position);
      };
    }
  }
}
