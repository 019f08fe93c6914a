import type { Definition } from '../avro/schema/names.ts';
import type { Target } from '../base/dialects.ts';
import type { CsvSettings } from '../base/table/options.ts';
import type { Json } from '../base/text/json.ts';

/** All that decides the records, beside the schema's text. */
export interface Settings {
  /** The same seed gives the same records. Random if left out. */
  readonly seed?: string;
  /** What `now` means in the schema, as ISO 8601. The clock if left out. */
  readonly now?: string;
  /** What diagnostics call the schema. Default: `schema.avsc`. */
  readonly schemaName?: string;
  /** By name: options and foreign-key files, extension files, and schemas with more named types. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The named type to generate, in place of the schema's own top. */
  readonly type?: string;
  /** In a schema with tables: the run's count, from which each table's number of rows follows. Default: 1,000. */
  readonly count?: number;
  /** Names among `files` to lay over the schema, in order. */
  readonly extensions?: readonly string[];
  /** For `${NAME}` in annotations. */
  readonly variables?: Readonly<Record<string, string>>;
  /** The share of malformed values in each logical type that has no rate of its own. */
  readonly malformedRate?: number;
  /** Adds a NOT_INFORMED branch to every field. On by default if `notInformedRate` is given. */
  readonly notInformed?: boolean;
  /** Default: 0.1. */
  readonly notInformedRate?: number;
  /** Warns of whatever this tool would ignore or refuse. */
  readonly target?: Target;
}

/** Plain data, so that it can be sent to a thread and compiled again there to the same records. */
export interface Project extends Settings {
  readonly schema: string;
  readonly seed: string;
  readonly now: string;
  /** Its records are wanted as tables, even if it has no `rows` or `references`. */
  readonly asTables?: boolean;
  /** Real data is to be checked against it. */
  readonly keepsOutline?: boolean;
  /** How to read `schema` if it is CSV. */
  readonly csv?: CsvSettings;
  /** What `schema` has been read as, whatever its language. It stands in for the text. */
  readonly converted?: Converted;
  /** By full name, the definitions that a search has found for types that were missing. */
  readonly foundTypes?: ReadonlyMap<string, Definition>;
}

/** Avro JSON whose places are in the file that it was made from. */
export interface Converted {
  readonly main: Json;
  /** More named types, which `main` may use. */
  readonly others: readonly Json[];
}

export const DEFAULT_COUNT = 1000;
export const DEFAULT_SCHEMA_NAME = 'schema.avsc';

/** Short enough to read out. */
export function randomSeed(): string {
  return String(Math.floor(Math.random() * 1e9));
}
