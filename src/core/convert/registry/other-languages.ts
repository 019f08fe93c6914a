// A reply whose schema is Protobuf or a JSON Schema.

import { attempt, diagnostic, Problems, Rejection, reject } from '../../base/text/diagnostics.ts';
import { type Json, printJson, spansInside } from '../../base/text/json.ts';
import { findByPath } from '../../base/text/paths.ts';
import type { SourceFile, Span } from '../../base/text/source.ts';
import { movedJson } from '../embedded-schema.ts';
import type { DeclaredTypes, ImportContext } from '../importer.ts';
import { jsonSchema } from '../json-schema/language.ts';
import type { Language } from '../language.ts';
import { protobuf } from '../protobuf/language.ts';

/** By what Confluent, Glue and Pub/Sub call them. */
export const OTHER_LANGUAGES: ReadonlyMap<string, Language> = new Map<string, Language>([
  ['PROTOBUF', protobuf],
  ['PROTOCOL_BUFFER', protobuf],
  ['JSON', jsonSchema],
]);

/** A schema in a reply as a file of its own, which finds those that it refers to among the other replies. */
export class EmbeddedFiles {
  readonly file: SourceFile;
  private readonly places = new Map<string, (start: number, end: number) => Span>();
  private readonly referred = new Map<string, SourceFile>();

  constructor(
    readonly language: Language,
    schema: Json,
    references: ReadonlyMap<string, Json>,
    private readonly readElsewhere: ImportContext['readFile'],
  ) {
    this.file = this.open(schema.file.name, schema);
    for (const [name, json] of references) this.referred.set(name, this.open(`<reply>/${name}`, json));
  }

  readonly readFile: ImportContext['readFile'] = (path, from) =>
    this.referred.get(findByPath([...this.referred.keys()], path) ?? '') ??
    this.readElsewhere(path, this.places.has(from) ? this.file.name : from);

  /** With every place moved into the reply, where the user can see it. */
  async read(context: ImportContext): Promise<DeclaredTypes> {
    const read = await this.language.load();
    const faults = new Problems();
    const declared = await attempt(() => read(this.file, { ...context, problems: faults, readFile: this.readFile }));
    for (const fault of faults.list()) {
      const at = this.places.get(fault.file)?.(fault.start, fault.end);
      context.problems.add(at ? diagnostic(fault.severity, fault.code, at, fault.message) : fault);
    }
    const place = ({ file, start, end }: Span): Span =>
      this.places.get(file.name)?.(start, end) ?? { file, start, end };
    if (declared instanceof Rejection) reject(place(declared.at), declared.message);
    const moved = (json: Json): Json => movedJson(json, place);
    const { main, types, helpers } = declared;
    return { main: main && moved(main), types: types.map(moved), helpers: helpers?.map(moved) };
  }

  private open(name: string, json: Json): SourceFile {
    this.places.set(
      name,
      json.kind === 'string' ? spansInside(json) : () => ({ file: json.file, start: json.start, end: json.end }),
    );
    return { name, text: json.kind === 'string' ? json.value : printJson(json) };
  }
}
