import { docOf } from '../core/annotations/dialects/janus.ts';
import { Reader } from '../core/avro/binary/reader.ts';
import { encoded } from '../core/avro/binary/sink.ts';
import { showLogical, valueSkipper } from '../core/avro/decode.ts';
import { shortName } from '../core/avro/schema/names.ts';
import { isAbsence, isNotInformed } from '../core/avro/schema/not-informed.ts';
import { scaleOf } from '../core/avro/schema/scales.ts';
import { type AvroType, branchesOf, isNamed } from '../core/avro/schema/types.ts';
import { toHex } from '../core/base/bytes.ts';
import { once } from '../core/base/lazy.ts';
import type { Span } from '../core/base/text/source.ts';
import { type Column, type Flattened, flatten } from '../core/formats/text/columns.ts';
import { jsonTranscoder } from '../core/formats/text/json-transcoder.ts';
import { formatReal } from '../core/formats/text/number-text.ts';
import type { Fetched } from './records.ts';

/** A stretch of one of the workspace's files. */
export interface Location {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface ColumnInfo {
  /** Field names from the top record down. */
  readonly path: readonly string[];
  readonly type: string;
  readonly doc?: string;
  readonly isNumeric: boolean;
  /** The table that its keys lead to. */
  readonly parent?: string;
  /** The text of each field on the path. */
  readonly extents: readonly Location[];
}

export interface Cell {
  readonly text: string;
  readonly mark?: 'null' | 'not-informed' | 'malformed' | 'fault';
  /** What is wrong with it. */
  readonly fault?: string;
}

export interface ColumnRange {
  readonly first: number;
  readonly end: number;
}

export function locationOf({ file, start, end }: Span): Location {
  return { file: file.name, start, end };
}

export function typeLabel(type: AvroType): string {
  if (type.logical?.isPlainTime) return type.kind;
  if (type.kind !== 'union')
    return shortName(type.logical?.name ?? (isNamed(type) && type.kind !== 'enum' ? type.name : type.kind));
  const present = type.branches.filter((branch) => !isAbsence(branch));
  return (
    (present.map(typeLabel).join(' | ') || 'null') +
    (present.length < type.branches.length && present.length > 0 ? '?' : '')
  );
}

const decoder = new TextDecoder();

/** Reads a value as the table shows it. */
export function textReader(type: AvroType): (reader: Reader) => string {
  const show = showLogical(type);
  if (show) return show;
  const { kind } = type;
  if (kind === 'string') return (reader) => reader.string();
  if (kind === 'int' || kind === 'long') return (reader) => String(reader.long());
  if (kind === 'float' || kind === 'double') return (reader) => formatReal(reader[kind](), kind);
  if (type.kind === 'enum') return (reader) => type.symbols[reader.index(type.symbols.length)];
  if (type.kind === 'bytes' || type.kind === 'fixed') {
    return (reader) => `0x${toHex(type.kind === 'fixed' ? reader.raw(type.size) : reader.sized())}`;
  }
  const transcode = once(() => jsonTranscoder(type, { isAvro: false, isPretty: false }));
  return (reader) => decoder.decode(encoded((out) => transcode()(reader, out)));
}

interface Row {
  readonly record: Fetched;
  readonly columns: ColumnRange;
  readonly longest: number;
  readonly cells: Cell[];
}

/** Turns records into rows of text. */
export class Table {
  readonly columns: readonly ColumnInfo[];
  /** Those of the columns, but empty for a schema that is no record. */
  readonly paths: readonly (readonly string[])[];
  private readonly readRow: Flattened<Row>['readRow'];

  constructor(root: AvroType) {
    const { columns, readRow } = flatten<Row>(root, (type, column) => {
      const read = textReader(type);
      const skip = once(() => valueSkipper(type));
      const absence = type.kind === 'null' ? 'null' : isNotInformed(type) ? 'not-informed' : undefined;
      return (reader, { record, columns, longest, cells }) => {
        if (column < columns.first || column >= columns.end) return skip()(reader);
        const start = reader.position;
        const text = read(reader);
        const isMalformed = record.malformed.some((at) => at >= start && at < reader.position);
        cells.push({
          text: text.length > longest ? `${text.slice(0, longest)}…` : text,
          mark: absence ?? (isMalformed ? 'malformed' : undefined),
        });
      };
    });
    this.columns = columns.map(describe);
    this.paths = columns.map(({ fields }) => fields.map(({ name }) => name));
    this.readRow = readRow;
  }

  cells(record: Fetched, columns: ColumnRange, longest: number): Cell[] {
    const cells: Cell[] = [];
    this.readRow(new Reader(record.bytes), { record, columns, longest, cells });
    return cells;
  }
}

function describe({ fields, type }: Column): ColumnInfo {
  const present = branchesOf(type).filter((branch) => !isAbsence(branch));
  return {
    path: fields.length > 0 ? fields.map(({ name }) => name) : ['value'],
    type: typeLabel(type),
    doc: docOf((fields.at(-1) ?? type).json),
    isNumeric: present.length > 0 && present.every((branch) => scaleOf(branch)?.measures === 'number'),
    extents: (fields.length > 0 ? fields : [type]).map(({ json }) => locationOf(json)),
  };
}
