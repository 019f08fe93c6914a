import { ArgError } from '../../base/errors.ts';
import type { Whole } from '../../base/numbers/exact.ts';
import { quote, quoteAll } from '../../base/text/wording.ts';
import type { Reader } from '../binary/reader.ts';
import type { Sink } from '../binary/sink.ts';
import { valueSkipper } from '../decode.ts';
import { shortName } from '../schema/names.ts';
import { canonicalForm } from '../schema/print.ts';
import {
  type AvroType,
  type EnumType,
  type Field,
  isCollection,
  itemTypeOf,
  type RecordType,
} from '../schema/types.ts';
import { branchFor, defaultOf, defaultSymbolOf, matches, sourcesOf, titleOf } from './matching.ts';

/** Takes one value in the writer's encoding from `data`, and appends it to `out` in the reader's. */
export type Resolve = (data: Reader, out: Sink) => void;

/** A sound value that the reader's schema has no place for. The message is a clause, with no full stop. */
export class Unresolvable extends ArgError {}

/**
 * As the specification has it, only a value that does not resolve is an error: a reader may lack a symbol that the data
 * never uses. After an `Unresolvable`, `data` and `out` stand in the middle of the value.
 */
export function resolver(writer: AvroType, reader: AvroType): Resolve {
  if (canonicalForm(writer) === canonicalForm(reader)) return copier(writer);
  return new Resolvers().of(writer, reader, 'the value');
}

class Resolvers {
  private readonly records = new Map<string, Resolve>();

  /** `subject` is what a message calls the value. */
  of(writer: AvroType, reader: AvroType, subject: string): Resolve {
    if (writer.kind === 'union') {
      const branches = writer.branches.map((branch) => this.of(branch, reader, subject));
      return (data, out) => branches[data.index(branches.length)](data, out);
    }
    const position = reader.kind === 'union' ? branchFor(writer, reader.branches) : -1;
    if (reader.kind === 'union' && position >= 0) {
      const branch = this.of(writer, reader.branches[position], subject);
      return (data, out) => {
        out.int(position);
        branch(data, out);
      };
    }
    if (!matches(writer, reader))
      return failing(`${subject} is written as ${titleOf(writer)}, and cannot be read as ${titleOf(reader)}`);
    if (writer.kind === 'record' && reader.kind === 'record') return this.record(writer, reader);
    if (writer.kind === 'enum' && reader.kind === 'enum') return symbols(writer, reader, subject);
    if (isCollection(writer) && isCollection(reader))
      return items(this.of(itemTypeOf(writer), itemTypeOf(reader), `an item of ${subject}`), writer.kind === 'map');
    return scalar(writer, reader);
  }

  private record(writer: RecordType, reader: RecordType): Resolve {
    const key = `${writer.name} ${reader.name}`;
    const known = this.records.get(key);
    if (known) return known;
    let fields: Resolve;
    const resolve: Resolve = (data, out) => {
      data.enter();
      fields(data, out);
      data.leave();
    };
    this.records.set(key, resolve);
    const sources = sourcesOf(writer, reader);
    const positions = new Map(writer.fields.map((field, position) => [field, position]));
    const parts = reader.fields.map((field, i) => ({
      from: positions.get(sources[i][0]) ?? -1,
      resolve: this.field(sources[i], field, `${shortName(reader.name)}.${field.name}`),
    }));
    fields = inOrder(writer.fields, parts) ?? reordered(writer.fields, parts);
    return resolve;
  }

  private field(sources: readonly Field[], field: Field, subject: string): Resolve {
    if (sources.length === 1) return this.of(sources[0].type, field.type, subject);
    if (sources.length > 1)
      return failing(`by its aliases, ${subject} is both ${quoteAll(sources.map(({ name }) => name))}`);
    const bytes = defaultOf(field);
    return bytes ? (_, out) => out.raw(bytes) : failing(`${subject} is not in the data, and has no valid default`);
  }
}

/** One of the reader's fields. `from` is the position of the writer's, or -1 where it takes nothing from the data. */
interface Part {
  readonly from: number;
  readonly resolve: Resolve;
}

/** One pass, if the fields that both have are in the same order. */
function inOrder(written: readonly Field[], parts: readonly Part[]): Resolve | undefined {
  const steps: Resolve[] = [];
  let next = 0;
  const skipTo = (end: number): void => {
    for (; next < end; next++) steps.push(valueSkipper(written[next].type));
  };
  for (const { from, resolve } of parts) {
    if (from >= 0 && from < next) return undefined;
    skipTo(from);
    if (from >= 0) next++;
    steps.push(resolve);
  }
  skipTo(written.length);
  return (data, out) => {
    for (const step of steps) step(data, out);
  };
}

/** One pass finds where each field starts, and a second reads them. */
function reordered(written: readonly Field[], parts: readonly Part[]): Resolve {
  const skippers = written.map(({ type }) => valueSkipper(type));
  return (data, out) => {
    const starts: number[] = [];
    for (const skip of skippers) {
      starts.push(data.position);
      skip(data);
    }
    const end = data.position;
    for (const { from, resolve } of parts) {
      if (from >= 0) data.position = starts[from];
      resolve(data, out);
    }
    data.position = end;
  };
}

function symbols(writer: EnumType, reader: EnumType, subject: string): Resolve {
  const known = new Map<string | undefined, number>(reader.symbols.map((symbol, position) => [symbol, position]));
  const fallback = known.get(defaultSymbolOf(reader)) ?? -1;
  const positions = writer.symbols.map((symbol) => known.get(symbol) ?? fallback);
  return (data, out) => {
    const written = data.index(positions.length);
    if (positions[written] < 0)
      throw new Unresolvable(`${subject} is ${quote(writer.symbols[written])}, which the ${titleOf(reader)} lacks`);
    out.int(positions[written]);
  };
}

function items(item: Resolve, hasKeys: boolean): Resolve {
  return (data, out) => {
    data.enter();
    for (let count = data.blockCount(); count > 0; count = data.blockCount()) {
      out.long(count);
      for (let i = 0; i < count; i++) {
        if (hasKeys) out.sized(data.sized());
        item(data, out);
      }
    }
    out.byte(0);
    data.leave();
  };
}

function scalar(writer: AvroType, reader: AvroType): Resolve {
  if (writer.kind === reader.kind) return copier(writer);
  if (writer.kind === 'float') return (data, out) => out.double(data.float());
  if (reader.kind === 'double') return (data, out) => out.double(Number(data.long()));
  if (reader.kind === 'float') return (data, out) => out.float(forFloat(data.long()));
  // A string must be UTF-8, so other bytes become U+FFFD.
  return reader.kind === 'string' ? (data, out) => out.string(data.string()) : copier(writer);
}

/** Rounding to a double and then to a float can miss the nearest float. So the bits that a double drops leave a trace. */
function forFloat(value: Whole): number {
  return typeof value === 'number' || value % 2048n === 0n ? Number(value) : Number(((value >> 11n) | 1n) << 11n);
}

function copier(type: AvroType): Resolve {
  const skip = valueSkipper(type);
  return (data, out) => {
    const start = data.position;
    skip(data);
    out.copy(data.bytes, start, data.position);
  };
}

function failing(cause: string): Resolve {
  return () => {
    throw new Unresolvable(cause);
  };
}
