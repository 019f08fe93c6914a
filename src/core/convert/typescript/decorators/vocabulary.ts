import { PRIMITIVES } from '../../../avro/schema/types.ts';

// What the avro-decorators package calls things. Options are listed under the Avro attribute that each gives.

export const PACKAGE = 'avro-decorators';

export function decoratorOf(kind: string): string {
  return `Avro${kind[0].toUpperCase()}${kind.slice(1)}`;
}

export const PRIMITIVE_DECORATORS = new Map<string, string>(PRIMITIVES.map((kind) => [decoratorOf(kind), kind]));

export const DECORATORS = [
  'Record',
  ...[...PRIMITIVES, 'enum', 'fixed', 'array', 'map', 'record', 'union', 'referenceByName'].map(decoratorOf),
];

export const FIELD_OPTIONS = { doc: 'fieldDoc', default: 'fieldDefault', order: 'order', aliases: 'fieldAliases' };

export const TYPE_OPTIONS = {
  Record: { namespace: 'namespace', doc: 'typeDoc', aliases: 'aliases' },
  enum: { namespace: 'namespace', doc: 'typeDoc', aliases: 'typeAliases', default: 'typeDefault' },
  AvroFixed: { namespace: 'namespace', aliases: 'fixedAliases' },
  /** Inside another type. */
  fixed: { namespace: 'namespace', aliases: 'aliases' },
};
