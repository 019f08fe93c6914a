import { definesTypes } from '../../avro/schema/text.ts';
import { hasAny, type Json } from '../../base/text/json.ts';

/** A JSON Schema of a string, or of an array of them, is a valid Avro schema too. Only its `$schema` tells them apart. */
export function declaresJsonSchema(text: string): boolean {
  return (
    /"\$schema"\s*:\s*"[^"]*json-schema\.org/.test(text) && !definesTypes(text) && !text.includes('arg.properties')
  );
}

export function isOpenApi(json: Json): boolean {
  return hasAny(json, 'openapi', 'swagger') && hasAny(json, 'info', 'paths', 'components');
}
