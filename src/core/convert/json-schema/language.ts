import { get, getString, hasAny, itemsOf, type Json } from '../../base/text/json.ts';
import type { Language } from '../language.ts';
import { declaresJsonSchema, isOpenApi } from './declared.ts';

const IN_YAML = /^["']?((openapi|swagger)["']?:\s*["']?\d|\$schema["']?:\s*["']?https?:\/\/json-schema\.org)/m;

export const jsonSchema: Language<'json-schema'> = {
  name: 'json-schema',
  hasImports: true,
  title: 'a JSON Schema or OpenAPI document',
  matches({ text, json, isJson, isSequence }) {
    if (!isJson) return IN_YAML.test(text) || (/^type:\s*object\s*$/m.test(text) && /^properties:/m.test(text));
    return json ? !isSequence && (isOpenApi(json) || isJsonSchema(json)) : declaresJsonSchema(text);
  },
  load: async () => (await import('./read-json-schema.ts')).readJsonSchema,
  exports: {
    'json-schema': {
      title: 'JSON Schema',
      ending: '.schema.json',
      load: async () => (await import('./write/write-json-schema.ts')).writeJsonSchema,
    },
  },
};

function isJsonSchema(json: Json): boolean {
  if (/json-schema\.org/.test(getString(json, '$schema') ?? '')) return true;
  const isSubschema = (inner: Json): boolean =>
    inner.kind === 'object' && hasAny(inner, 'type', '$ref', 'enum', 'const', 'properties', 'allOf', 'anyOf', 'oneOf');
  const holdsSubschemas = (key: string): boolean => {
    const holder = get(json, key);
    return (holder?.kind === 'object' ? [...holder.members.values()].map(({ value }) => value) : itemsOf(holder)).some(
      isSubschema,
    );
  };
  const items = get(json, 'items');
  switch (getString(json, 'type')) {
    case 'object':
      return hasAny(
        json,
        'properties',
        'additionalProperties',
        'patternProperties',
        'required',
        'allOf',
        'anyOf',
        'oneOf',
      );
    case 'array':
      return hasAny(json, 'prefixItems') || (items !== undefined && (hasAny(items, '$ref') || isJsonSchema(items)));
    case 'integer':
    case 'number':
      return hasAny(json, 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf');
    case undefined:
      return ['properties', 'definitions', '$defs', 'allOf', 'anyOf', 'oneOf'].some(holdsSubschemas);
    default:
      return false;
  }
}
