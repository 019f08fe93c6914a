import { mendName } from '../../avro/schema/names.ts';
import { getString } from '../../base/text/json.ts';
import { UniqueNames } from '../importer.ts';
import type { Documents } from './documents.ts';
import type { Schemas } from './shape.ts';

const LONGEST_TITLE = 40;

/** Names for records and enums, each given once. */
export class TypeNames {
  private readonly taken = new UniqueNames();

  constructor(private readonly documents: Documents) {}

  /** By the definition that the schemas are or refer to, or by their title, or else by what holds them. */
  claim(schemas: Schemas, holder: string): string {
    // What a branch adds to the schema around it is more telling than that.
    const branchesFirst = schemas.toSorted((a, b) => Number(hasBranches(a)) - Number(hasBranches(b)));
    const names = branchesFirst.map((schema) => {
      const title = getString(schema, 'title');
      const key = this.documents.isDefinition(schema) ? this.documents.keyOf(schema) : undefined;
      return key ?? (title && title.length <= LONGEST_TITLE ? title : this.documents.keyOf(schema));
    });
    return this.taken.claim(capitalised(names.find(Boolean) ?? holder));
  }
}

function hasBranches(schema: Schemas[number]): boolean {
  return schema.kind === 'object' && (schema.members.has('oneOf') || schema.members.has('anyOf'));
}

/** A capital also keeps it from being the name of one of Avro's own types. */
function capitalised(text: string): string {
  const words = mendName(text).match(/[A-Za-z\d]+/g) ?? ['Value'];
  const joined = /^[A-Z]\w*$/.test(text) ? text : words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
  return joined.replace(/^(?=\d)/, 'Type');
}
