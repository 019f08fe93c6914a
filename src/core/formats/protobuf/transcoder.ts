import { forEachItem } from '../../avro/decode.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { failureAt } from '../../base/errors.ts';
import type { Span } from '../../base/text/source.ts';
import { quote } from '../../base/text/wording.ts';
import type { Transcode } from '../text/json-transcoder.ts';
import { Layout, type Member, type Message, type Slot, type Value } from './layout.ts';
import { INTEGERS, SCALARS, type Scalar, sized, unlessZero } from './scalars.ts';
import { tagOf, WIRE, writeVarint } from './wire.ts';

/** Writes a value with no tag before it. */
interface Writer extends Pick<Scalar, 'wireType' | 'isMessage'> {
  readonly write: Transcode;
}

/** Reads one Avro value and writes it as a Protobuf message, with no length before it. */
export function protobufTranscoder(root: AvroType): Transcode {
  const built = new Map<Message, Transcode>();

  function message(layout: Message): Transcode {
    const known = built.get(layout);
    if (known) return known;
    const write: Transcode = (reader, out) => {
      reader.enter();
      for (let i = 0; i < members.length; i++) members[i](reader, out);
      reader.leave();
    };
    built.set(layout, write);
    const members = layout.members.map(member);
    return write;
  }

  function member({ type, slots }: Member): Transcode {
    const branches = slots.map((slot) => slot && field(slot, slot.field?.nameJson ?? type.json));
    if (type.kind !== 'union') return branches[0] as Transcode;
    return (reader, out) => branches[reader.index(branches.length)]?.(reader, out);
  }

  function field({ number, label, value, keyType, isPacked, isGroup }: Slot, at: Span): Transcode {
    const writer = isGroup && value.kind === 'message' ? group(number, message(value)) : writerOf(value);
    if (label === 'map') {
      const [key, item] = [tagged(1, keyWriter(keyType, at)), tagged(2, writer)];
      const entry = sized((reader, out) => {
        key(reader, out);
        item(reader, out);
      });
      return repeated(tagged(number, { wireType: WIRE.sized, write: entry }));
    }
    if (label === 'repeated') {
      const canPack = writer.wireType !== WIRE.sized && !writer.isMessage;
      if (canPack && isPacked) return unlessZero(tagOf(number, WIRE.sized), sized(repeated(writer.write)));
      return repeated(tagged(number, writer));
    }
    if (label === 'implicit' && !writer.isMessage) return unlessZero(tagOf(number, writer.wireType), writer.write);
    return tagged(number, writer);
  }

  function writerOf(value: Value): Writer {
    if (value.kind === 'message') return { wireType: WIRE.sized, isMessage: true, write: sized(message(value)) };
    if (value.kind === 'enum') {
      const { numbers } = value;
      return { wireType: WIRE.varint, write: (reader, out) => writeVarint(out, numbers[reader.index(numbers.length)]) };
    }
    const scalar = SCALARS.get(value.name) as Scalar;
    return { ...scalar, write: scalar.writerFor(value.type) as Transcode };
  }

  return message(new Layout().messageOf(root));
}

function tagged(number: number, { wireType, write }: Writer): Transcode {
  const tag = tagOf(number, wireType);
  return (reader, out) => {
    writeVarint(out, tag);
    write(reader, out);
  };
}

function repeated(item: Transcode): Transcode {
  return (reader, out) => forEachItem(reader, () => item(reader, out));
}

function group(number: number, body: Transcode): Writer {
  const end = tagOf(number, WIRE.groupEnd);
  return {
    wireType: WIRE.groupStart,
    isMessage: true,
    write(reader, out) {
      body(reader, out);
      writeVarint(out, end);
    },
  };
}

/** In Avro, every key is a string. */
function keyWriter(keyType: string, at: Span): Writer {
  const refuse = (key: string): never => {
    throw failureAt(at, 'protobuf', `The key ${quote(key)} is no ${keyType}. Give this map "keys" that are.`);
  };
  const integer = INTEGERS.get(keyType);
  if (integer) {
    const { limits, wireType } = integer;
    const write: Transcode = (reader, out) => {
      const key = reader.string();
      const value = /^-?\d{1,20}$/.test(key) ? BigInt(key) : refuse(key);
      integer.write(out, value >= limits.min && value < limits.max ? value : refuse(key));
    };
    return { wireType, write };
  }
  if (keyType === 'string') return { wireType: WIRE.sized, write: sized((reader, out) => out.raw(reader.sized())) };
  const write: Transcode = (reader, out) => {
    const key = reader.string();
    out.byte(key === 'true' || key === 'false' ? Number(key === 'true') : refuse(key));
  };
  return { wireType: WIRE.varint, write };
}
