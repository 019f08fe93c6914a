import { isValidName, mendName } from '../avro/schema/names.ts';
import type { Target } from '../base/dialects.ts';
import type { CsvSettings } from '../base/table/options.ts';
import type { Chunks } from '../base/text/decode.ts';
import type { Problems } from '../base/text/diagnostics.ts';
import { type Json, objectAt, stringAt, withMembers } from '../base/text/json.ts';
import type { SourceFile, Span } from '../base/text/source.ts';
import { quote } from '../base/text/wording.ts';

/** What an importer finds: schema JSON whose places are in the imported file, so that faults are shown there. */
export interface DeclaredTypes {
  /** Each with its namespace. */
  readonly types: readonly Json[];
  /** More of them, which are generated only as part of another or when picked. */
  readonly helpers?: readonly Json[];
  /** The one to generate, if the file says. */
  readonly main?: Json;
  readonly needs?: readonly Need[];
}

/** A type that the file expects from elsewhere, and what to say if it is not found. */
export interface Need {
  readonly typeName: string;
  readonly at: Span;
  readonly message: string;
}

export interface WholeFile {
  /** JSON may come from a pipe, and so can be gone through only once. */
  readonly chunks: Chunks;
  /** After the last chunk: whether that was only the last that is to be read. */
  isPart(): boolean;
  readonly encoding: string;
}

export interface ImportContext {
  readonly problems: Problems;
  /** Add annotations for what was seen in the data. */
  readonly describes: boolean;
  /** The tool that those annotations must keep to. */
  readonly target?: Target;
  /** For data that is too large to hold. The file that is handed over is then only its first lines. */
  readonly whole?: WholeFile;
  readonly csv?: CsvSettings;
  /** Finds a file that `from` imports. */
  readFile(path: string, from: string): SourceFile | undefined;
}

export type Plain =
  Json | string | number | bigint | boolean | null | undefined | readonly Plain[] | { readonly [key: string]: Plain };

/** JSON from plain values, placed at `at`. Nodes that are JSON already keep their own place. */
export function jsonAt({ file, start, end }: Span, value: Plain): Json {
  const at = { file, start, end };
  if (value === null || value === undefined) return { ...at, kind: 'null' };
  if (typeof value === 'string') return stringAt(at, value);
  if (typeof value === 'boolean') return { ...at, kind: 'boolean', value };
  if (typeof value !== 'object') return { ...at, kind: 'number', text: String(value) };
  if (Array.isArray(value)) return { ...at, kind: 'array', items: value.map((item) => jsonAt(at, item)) };
  if ('kind' in value && 'file' in value && 'start' in value && typeof value.start === 'number') return value as Json;
  return objectAt(
    at,
    Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, inner === undefined ? undefined : jsonAt(at, inner as Plain)]),
    ),
  );
}

/** A definition with this namespace, unless it has its own. */
export function withNamespace(type: Json, namespace: Json | undefined): Json {
  return type.kind === 'object' && !type.members.has('namespace') ? withMembers(type, { namespace }) : type;
}

/** Gives out each name once, with a number where it is taken. */
export class UniqueNames {
  private readonly taken: Set<string>;

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  claim(wanted: string): string {
    let name = wanted;
    for (let n = 2; this.taken.has(name); n++) name = `${wanted}_${n}`;
    this.taken.add(name);
    return name;
  }
}

/** A field's name as Avro allows it, with a notice if that is not as it was written. `names` has the valid ones. */
export function mendedName(written: string, at: Span, names: UniqueNames, problems: Problems): string {
  if (isValidName(written)) return written;
  const name = names.claim(mendName(written));
  problems.warn('import', at, `${quote(written)} is not an Avro name, so the field is called ${quote(name)}.`);
  return name;
}
