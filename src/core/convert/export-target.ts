import type { AvroType } from '../avro/schema/types.ts';
import type { Problems } from '../base/text/diagnostics.ts';
import type { Project } from '../project/settings.ts';

export interface ExportOptions {
  /** For SQL: leave a table that exists as it is. */
  readonly ifNotExists?: boolean;
  /** For Redshift, in order: `column` for each table that has it, or `table.column`. */
  readonly sortKeys?: readonly string[];
}

export interface ExportContext {
  /** The type to generate. */
  readonly type: AvroType;
  /** That type alone, where the schema has no tables. */
  readonly tables: readonly AvroType[];
  readonly project: Project;
  /** Is warned of whatever the language has no way to say, at its place in the schema. */
  readonly problems: Problems;
}

/** A way to write a schema in another language. */
export interface ExportTarget {
  readonly title: string;
  readonly ending: string;
  readonly options?: readonly (keyof ExportOptions)[];
  load(): Promise<(context: ExportContext, options: ExportOptions) => string | Promise<string>>;
}
