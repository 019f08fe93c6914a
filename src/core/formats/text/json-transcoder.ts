import { writeInteger } from '../../avro/binary/digits.ts';
import type { Reader } from '../../avro/binary/reader.ts';
import type { Sink } from '../../avro/binary/sink.ts';
import { ValueList } from '../../avro/binary/value-list.ts';
import { showLogical } from '../../avro/decode.ts';
import { absentTagOf, jsonFormOf, jsonNameOf } from '../../avro/schema/json-spelling.ts';
import { type AvroType, compileTypes, labelOf, type RecordType } from '../../avro/schema/types.ts';
import { writeBase64 } from './base64.ts';
import { QUOTE, writeJsonBytes, writeJsonString } from './json-string.ts';
import { writeReal } from './number-text.ts';

/** Reads one Avro value and writes it as text. */
export type Transcode = (reader: Reader, out: Sink) => void;

export interface JsonStyle {
  /** Avro's own JSON encoding: unions are labelled and logical types stay raw. Otherwise plain JSON. */
  readonly isAvro: boolean;
  readonly isPretty: boolean;
  /** How deep the value starts, for indentation. */
  readonly level?: number;
}

const [COMMA, OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = Array.from(',{}[]', (c) => c.charCodeAt(0));

function literals(texts: readonly string[]): ValueList {
  return ValueList.of(texts, (out, text) => out.text(text));
}

const WORDS = literals(['false', 'true', 'null']);

/** Goes from bytes to text directly: building objects to stringify them would take several times as long. */
export function jsonTranscoder(root: AvroType, { isAvro, isPretty, level: firstLevel = 0 }: JsonStyle): Transcode {
  const colon = isPretty ? ': ' : ':';
  let level = firstLevel;

  /** Starts a line `change` levels further in. */
  function newLine(out: Sink, change = 0): void {
    level += change;
    out.reserve(2 * level + 1);
    out.bytes[out.length++] = 0x0a;
    for (let i = 2 * level; i > 0; i--) out.bytes[out.length++] = 0x20;
  }

  function object(names: readonly string[], values: readonly Transcode[]): Transcode {
    if (names.length === 0) return (_, out) => out.text('{}');
    const opening = (i: number): string => (isPretty ? '' : i === 0 ? '{' : ',');
    const keys = literals(names.map((name, i) => opening(i) + JSON.stringify(name) + colon));
    return (reader, out) => {
      reader.enter();
      for (let i = 0; i < values.length; i++) {
        if (isPretty) {
          out.byte(i === 0 ? OPEN_BRACE : COMMA);
          newLine(out, i === 0 ? 1 : 0);
        }
        keys.write(out, i);
        values[i](reader, out);
      }
      if (isPretty) newLine(out, -1);
      out.byte(CLOSE_BRACE);
      reader.leave();
    };
  }

  function record(type: RecordType, values: readonly Transcode[]): Transcode {
    const names = type.fields.map((field) => (isAvro ? field.name : jsonNameOf(field)));
    const form = isAvro ? undefined : jsonFormOf(type);
    const absentTags = type.fields.map((field) => (isAvro || form ? -1 : absentTagOf(field)));
    if (form === 'value') return nested(values[0]);
    if (form === 'array')
      return sparse(
        OPEN_BRACKET,
        CLOSE_BRACKET,
        names.map(() => ''),
        values,
        absentTags,
      );
    if (absentTags.every((tag) => tag < 0)) return object(names, values);
    return sparse(
      OPEN_BRACE,
      CLOSE_BRACE,
      names.map((name) => JSON.stringify(name) + colon),
      values,
      absentTags,
    );
  }

  /** Some of its entries may be left out, so it is not known beforehand which is the first. */
  function sparse(
    open: number,
    close: number,
    labels: readonly string[],
    values: readonly Transcode[],
    absentTags: readonly number[],
  ): Transcode {
    const keys = literals(labels);
    return nested((reader, out) => {
      out.byte(open);
      let isEmpty = true;
      for (let i = 0; i < values.length; i++) {
        const { position } = reader;
        if (absentTags[i] >= 0 && reader.long() === absentTags[i]) continue;
        reader.position = position;
        if (!isEmpty) out.byte(COMMA);
        if (isPretty) newLine(out, isEmpty ? 1 : 0);
        isEmpty = false;
        keys.write(out, i);
        values[i](reader, out);
      }
      if (isPretty && !isEmpty) newLine(out, -1);
      out.byte(close);
    });
  }

  function collection(open: number, close: number, entry: Transcode): Transcode {
    return (reader, out) => {
      reader.enter();
      out.byte(open);
      let isEmpty = true;
      for (let count = reader.blockCount(); count > 0; count = reader.blockCount()) {
        for (let i = 0; i < count; i++) {
          if (!isEmpty) out.byte(COMMA);
          if (isPretty) newLine(out, isEmpty ? 1 : 0);
          isEmpty = false;
          entry(reader, out);
        }
      }
      if (isPretty && !isEmpty) newLine(out, -1);
      out.byte(close);
      reader.leave();
    };
  }

  function binary(reader: Reader, out: Sink, size: number): void {
    if (isAvro) {
      writeJsonBytes(out, reader, size);
      return;
    }
    const start = reader.skip(size);
    out.byte(QUOTE);
    writeBase64(out, reader.bytes, start, start + size);
    out.byte(QUOTE);
  }

  const transcode = compileTypes<Parameters<Transcode>, void>(root, (type, child) => {
    const show = isAvro ? undefined : showLogical(type);
    if (show) return (reader, out) => quoted(out, show(reader));
    switch (type.kind) {
      case 'null':
        return (_, out) => WORDS.write(out, 2);
      case 'boolean':
        return (reader, out) => WORDS.write(out, Number(reader.boolean()));
      case 'int':
      case 'long':
        return integer;
      case 'float':
        return (reader, out) => real(out, reader.float(), 'float');
      case 'double':
        return (reader, out) => real(out, reader.double(), 'double');
      case 'string':
        return string;
      case 'bytes':
        return (reader, out) => binary(reader, out, reader.size());
      case 'fixed':
        return (reader, out) => binary(reader, out, type.size);
      case 'enum': {
        const symbols = literals(type.symbols.map((symbol) => JSON.stringify(symbol)));
        return (reader, out) => symbols.write(out, reader.index(symbols.size));
      }
      case 'union': {
        const branches = type.branches.map((branch) =>
          isAvro && branch.kind !== 'null' ? object([labelOf(branch)], [child(branch)]) : child(branch),
        );
        return (reader, out) => branches[reader.index(branches.length)](reader, out);
      }
      case 'array':
        return collection(OPEN_BRACKET, CLOSE_BRACKET, child(type.items));
      case 'map': {
        const value = child(type.values);
        return collection(OPEN_BRACE, CLOSE_BRACE, (reader, out) => {
          string(reader, out);
          out.text(colon);
          value(reader, out);
        });
      }
      case 'record':
        return record(
          type,
          type.fields.map((field) => child(field.type)),
        );
    }
  });
  return (reader, out) => {
    level = firstLevel;
    transcode(reader, out);
  };
}

function nested(inside: Transcode): Transcode {
  return (reader, out) => {
    reader.enter();
    inside(reader, out);
    reader.leave();
  };
}

function integer(reader: Reader, out: Sink): void {
  writeInteger(out, reader.long());
}

function string(reader: Reader, out: Sink): void {
  writeJsonString(out, reader, reader.size());
}

/** JSON has no NaN or Infinity, so like Java we write those as strings. */
function real(out: Sink, value: number, kind: 'float' | 'double'): void {
  if (Number.isFinite(value)) writeReal(out, value, kind);
  else quoted(out, String(value));
}

/** For text that has nothing to escape. */
function quoted(out: Sink, text: string): void {
  out.byte(QUOTE);
  out.text(text);
  out.byte(QUOTE);
}
