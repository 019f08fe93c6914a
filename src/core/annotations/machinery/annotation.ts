import type { AvroType } from '../../avro/schema/types.ts';
import type { Target, Tool } from '../../base/dialects.ts';
import type { Loader } from '../../base/lazy.ts';
import type { Problems } from '../../base/text/diagnostics.ts';
import type { Json, Member } from '../../base/text/json.ts';
import type { Write } from '../../values/value-source.ts';
import type { Rule } from './rule.ts';
import type { Database, Table } from './tables.ts';

export const ANNOTATIONS_KEY = 'arg.properties';

/** What a run takes from outside its schema. */
export interface Environment {
  readonly problems: Problems;
  readonly loader: Loader;
  /** In a database, each table has one of its own. */
  readonly seed: string;
  /** The same for every table. */
  readonly runSeed: string;
  /** Set if the schema has tables: all of them, and the one that is being read. */
  readonly database?: Database;
  readonly table?: Table;
  /** In nanoseconds from 1970. */
  readonly now: bigint;
  readonly target?: Target;
  /** Real data is to be checked, so the annotations of each type are kept beside the rules. */
  readonly keepsOutline?: boolean;
  readonly malformedRate: number;
  readonly notInformedRate: number;
  readFile(path: string, from: string): { readonly name: string; readonly content: string | Uint8Array } | undefined;
  readVariable(name: string): string | undefined;
  /** A writer with counters of its own, for values that are made ahead of the run. */
  writerOf(rule: Rule): Write;
}

/** What an annotation's check is given, beside its value. */
export interface CheckContext {
  readonly type: AvroType;
  readonly environment: Environment;
  /** The key and value as written. */
  readonly member: Member;
  /** The upper bound is part of the range, as in the spellings of some other tools. */
  readonly isInclusive: boolean;
}

export interface Word {
  readonly word: string;
  readonly detail?: string;
}

/** An entry of the registry: all that is known of one key of `arg.properties`. */
export interface Annotation<Checked = unknown> {
  readonly name: string;
  /** The other tools that read it. */
  readonly tools: readonly Tool[];
  /** The types that it fits, in words. */
  readonly on: string;
  /** The same for one of its values, where those differ. */
  onFor?(value: Json): string | undefined;
  fits(type: AvroType, value?: Json): boolean;
  /** It works only together with one of these. */
  readonly needs?: readonly string[];
  readonly doc: string;
  /** Set if real data is held to it: what must be true. Any other only shapes the odds or the realism of what is made. */
  readonly constraint?: string;
  /** A whole schema that shows it. */
  readonly example: unknown;
  /** Values for the editor to offer, in snippet syntax. */
  snippets(type: AvroType): readonly string[];
  /** The strings that its value can be, where they are a fixed list. */
  words?(type: AvroType): Promise<readonly Word[]>;
  /** Returns the value in the form that rules use, or rejects it. */
  check(value: Json, checking: CheckContext): Checked;
}

export function kinds(...allowed: AvroType['kind'][]): (type: AvroType) => boolean {
  return (type) => allowed.includes(type.kind);
}

/** For an entry's example: `type` with these annotations. */
export function annotated(type: string | object, annotations: object): object {
  return { ...(typeof type === 'string' ? { type } : type), 'arg.properties': annotations };
}

/** For an entry's example: a record of these fields. */
export function recordOf(...fields: [name: string, type: unknown, annotations?: object][]): object {
  return {
    type: 'record',
    name: 'Example',
    fields: fields.map(([name, type, annotations]) => ({ name, type, 'arg.properties': annotations })),
  };
}
