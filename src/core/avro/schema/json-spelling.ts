import { get, getString } from '../../base/text/json.ts';
import type { AvroType, Field } from './types.ts';

// Attributes that say how plain JSON spells what Avro has no way to: those of a schema from JSON Schema or TypeScript.

export const JSON_NAME = 'json.name';
export const JSON_ABSENT = 'json.absent';
export const JSON_AS = 'json.as';

/** A field's key, which need not be an Avro name. */
export function jsonNameOf({ name, json }: Field): string {
  return getString(json, JSON_NAME) ?? name;
}

/** The position of the null branch of a field that is left out when it is null, or else −1. */
export function absentTagOf({ type, json }: Field): number {
  const flag = get(json, JSON_ABSENT);
  const isSet = flag?.kind === 'boolean' && flag.value;
  return isSet && type.kind === 'union' ? type.branches.findIndex(({ kind }) => kind === 'null') : -1;
}

/** A record may stand for an array of its fields, as a tuple does, or for its one field alone. */
export function jsonFormOf(type: AvroType): 'array' | 'value' | undefined {
  if (type.kind !== 'record') return undefined;
  const form = getString(type.json, JSON_AS);
  return form === 'array' || (form === 'value' && type.fields.length === 1) ? form : undefined;
}
