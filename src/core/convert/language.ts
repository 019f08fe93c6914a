import type { SourceFile } from '../base/text/source.ts';
import type { Clues } from './clues.ts';
import type { ExportTarget } from './export-target.ts';
import type { DeclaredTypes, ImportContext } from './importer.ts';

/** A kind of text that a schema can be made from. Its recogniser is small; its reader is loaded when it is first used. */
export interface Language<Name extends string = string> {
  /** What `--from` calls it. */
  readonly name: Name;
  /** Completes "This is …". */
  readonly title: string;
  /** The text cannot be anything else. */
  matches?(clues: Clues): boolean;
  /** Asked only of text that nothing matches, and that is of no kind in `unread-kinds.ts`. */
  resembles?(clues: Clues): boolean;
  /** The ending of its files. Asked only of text that nothing matches. */
  readonly ending?: RegExp;
  load(): Promise<SchemaReader>;
  /** It holds data, so a schema is made from it only on request: it never supplies a missing type. */
  readonly isData?: boolean;
  /** It names other files, whose types become part of its own schema. */
  readonly hasImports?: boolean;
  /** Its ways out, by what `--to` calls each. */
  readonly exports?: Readonly<Record<string, ExportTarget>>;
}

/** It reports a fault to `context.problems`, or rejects if it cannot go on. */
export type SchemaReader = (file: SourceFile, context: ImportContext) => DeclaredTypes | Promise<DeclaredTypes>;
