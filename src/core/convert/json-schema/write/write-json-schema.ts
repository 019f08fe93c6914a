import { docOf } from '../../../annotations/dialects/janus.ts';
import type { RecordOutline, TypeOutline } from '../../../annotations/machinery/outline.ts';
import { absentTagOf, jsonFormOf, jsonNameOf } from '../../../avro/schema/json-spelling.ts';
import { shortName } from '../../../avro/schema/names.ts';
import {
  type AvroType,
  branchesOf,
  type Field,
  type NamedType,
  type RecordType,
  type UnionType,
} from '../../../avro/schema/types.ts';
import type { Problems } from '../../../base/text/diagnostics.ts';
import { get, printJson } from '../../../base/text/json.ts';
import { layOutJson } from '../../../base/text/layout.ts';
import { compileProject, datasetOf } from '../../../compile.ts';
import { bareOutline, outlineOf } from '../../../validate/outlines.ts';
import type { ExportContext } from '../../export-target.ts';
import { jsonAt, type Plain, UniqueNames } from '../../importer.ts';
import { type Keywords, keywordsFor } from './constraints.ts';
import { scalarKeywords } from './scalars.ts';

/** Draft 7, which every validator and Schema Registry read. It describes our plain JSON. */
export async function writeJsonSchema({ project, problems }: ExportContext): Promise<string> {
  const compilation = await compileProject({ ...project, asTables: false, keepsOutline: true });
  const dataset = datasetOf(compilation);
  const writer = new SchemaWriter(problems);
  const root = writer.rootOf(outlineOf(dataset, compilation.tables));
  const definitions = writer.definitions.size > 0 ? Object.fromEntries(writer.definitions) : undefined;
  const text = printJson(
    jsonAt(dataset.type.json, { $schema: 'http://json-schema.org/draft-07/schema#', ...root, definitions }),
  );
  return `${(layOutJson(text) ?? text).trimEnd()}\n`;
}

class SchemaWriter {
  readonly definitions = new Map<string, Plain>();
  private readonly references = new Map<RecordOutline | string, string>();
  private readonly names = new UniqueNames();

  constructor(private readonly problems: Problems) {}

  /** A record at the top stands there itself, as people expect. */
  rootOf(outline: TypeOutline): Keywords {
    const { type, record } = outline;
    if (type.kind !== 'record') return this.schemaOf(outline);
    this.references.set(record ?? type.name, '#');
    return {
      title: this.names.claim(shortName(type.name)),
      description: docOf(type.json),
      ...this.recordOf(type, record),
      ...keywordsFor(outline, this.problems),
    };
  }

  private schemaOf(outline: TypeOutline, withoutTag = -1): Keywords {
    const own = keywordsFor(outline, this.problems);
    // With `rules`, each case has constraints of its own.
    const { type, inner, record } = outline.nodes.length > 1 ? bareOutline(outline.type) : outline;
    const at = (index: number, child: AvroType): TypeOutline => inner[index] ?? bareOutline(child);
    switch (type.kind) {
      case 'union':
        return { ...this.unionOf(type, at, withoutTag), ...own };
      case 'array':
        return { type: 'array', items: this.schemaOf(at(0, type.items)), ...own };
      case 'map': {
        const { type: _, ...keys } = inner[1] ? this.schemaOf(inner[1]) : { type: '' };
        return {
          type: 'object',
          additionalProperties: this.schemaOf(at(0, type.values)),
          propertyNames: Object.keys(keys).length > 0 ? keys : undefined,
          ...own,
        };
      }
      case 'record':
        return this.named(type, record ?? type.name, () => this.recordOf(type, record), own);
      case 'enum':
        return this.named(type, type.name, () => ({ type: 'string', enum: type.symbols }), own);
      default:
        return { ...scalarKeywords(outline), ...own };
    }
  }

  /** In draft 7, nothing counts beside a `$ref`. */
  private named(type: NamedType, key: RecordOutline | string, define: () => Keywords, own: Keywords): Keywords {
    if (!this.references.has(key)) {
      const name = this.names.claim(shortName(type.name));
      this.references.set(key, `#/definitions/${encodeURIComponent(name)}`);
      this.definitions.set(name, {});
      this.definitions.set(name, { description: docOf(type.json), ...define() });
    }
    const reference = { $ref: this.references.get(key) };
    return Object.keys(own).length > 0 ? { allOf: [reference], ...own } : reference;
  }

  private recordOf(type: RecordType, outline: RecordOutline | undefined): Keywords {
    const form = jsonFormOf(type);
    const schemas = type.fields.map((field, i) =>
      this.fieldOf(field, outline?.fields[i], form ? -1 : absentTagOf(field)),
    );
    if (form === 'value') return { allOf: schemas };
    if (form === 'array')
      return {
        type: 'array',
        items: schemas.length > 0 ? schemas : undefined,
        minItems: schemas.length,
        maxItems: schemas.length,
      };
    return {
      type: 'object',
      properties: Object.fromEntries(
        type.fields.map((field, i) => [jsonNameOf(field), jsonAt(field.json, schemas[i])]),
      ),
      required: type.fields.filter(isRequired).map(jsonNameOf),
      additionalProperties: false,
    };
  }

  private fieldOf(field: Field, outline: TypeOutline | undefined, absentTag: number): Keywords {
    const schema = this.schemaOf(outline ?? bareOutline(field.type), absentTag);
    const description = docOf(field.json);
    return description === undefined ? schema : { description, ...(schema.$ref ? { allOf: [schema] } : schema) };
  }

  private unionOf(type: UnionType, at: (tag: number, branch: AvroType) => TypeOutline, withoutTag: number): Keywords {
    const schemas = branchesOf(type).flatMap((branch, tag): Keywords[] =>
      tag === withoutTag ? [] : [this.schemaOf(at(tag, branch))],
    );
    const [only, other] = schemas.filter((schema) => schema.type !== 'null');
    if (schemas.length === 1) return schemas[0];
    return !other && typeof only?.type === 'string' && !only.enum
      ? { ...only, type: [only.type, 'null'] }
      : { anyOf: schemas };
  }
}

/** A field whose default is null may be left out of a record that is written by hand. */
function isRequired(field: Field): boolean {
  return absentTagOf(field) < 0 && get(field.json, 'default')?.kind !== 'null';
}
