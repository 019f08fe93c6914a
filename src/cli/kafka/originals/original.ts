// A registry has two languages besides Avro. A schema that came from one is registered, and its messages written, in it.

import type { AvroType } from '../../../core/avro/schema/types.ts';
import { ArgError } from '../../../core/base/errors.ts';
import type { SourceFile } from '../../../core/base/text/source.ts';
import { quote } from '../../../core/base/text/wording.ts';
import type { ImportContext } from '../../../core/convert/importer.ts';
import type { Frame } from '../messages/framing.ts';

export interface SourceText {
  readonly file: SourceFile;
  readonly readFile: ImportContext['readFile'];
}

/** A file to register, after those that it refers to. */
export interface SchemaDocument {
  readonly text: string;
  /** By what the file calls each. */
  readonly references: ReadonlyMap<string, SchemaDocument>;
}

export interface Original {
  readonly schemaType: 'PROTOBUF' | 'JSON';
  documentFor(type: AvroType): Promise<SchemaDocument>;
  /** Rejects a type that this schema cannot describe, before anything is registered. */
  framing(type: AvroType): (schemaId: number | undefined) => Frame;
}

/** A document for `top`, and one for each file that it leads to, however often that is named. */
export function documentOf<File>(
  top: File,
  sourceOf: (file: File) => SourceFile,
  referencesOf: (file: File) => Iterable<readonly [name: string, File]>,
): SchemaDocument {
  const made = new Map<string, SchemaDocument | undefined>();
  function visit(file: File): SchemaDocument {
    const { name, text } = sourceOf(file);
    const known = made.get(name);
    if (known) return known;
    if (made.has(name))
      throw new ArgError(`${quote(name)} refers to itself by way of other files, which a registry cannot hold.`);
    made.set(name, undefined);
    const references = new Map(Array.from(referencesOf(file), ([path, other]) => [path, visit(other)]));
    const document = { text, references };
    made.set(name, document);
    return document;
  }
  return visit(top);
}
