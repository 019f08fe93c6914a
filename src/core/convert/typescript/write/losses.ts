import { type AvroType, type Field, isNamed } from '../../../avro/schema/types.ts';
import type { TypeUse } from '../../../avro/schema/uses.ts';
import type { Problems } from '../../../base/text/diagnostics.ts';
import { get, type Json, type JsonString } from '../../../base/text/json.ts';
import { plural, quote } from '../../../base/text/wording.ts';

const STRUCTURE = ['type', 'name', 'namespace', 'fields', 'symbols', 'size', 'items', 'values'];

/** The attributes that make up a type's logical type, if it has one. */
export function logicalKeys({ json }: AvroType): string[] {
  return get(json, 'logicalType') ? ['logicalType', 'precision', 'scale'] : [];
}

/** One warning for each attribute that is neither structure nor `kept`, at the first place that has it. */
export function warnOfLostAttributes(
  uses: readonly TypeUse[],
  kept: (owner: AvroType | Field) => readonly string[],
  language: string,
  problems: Problems,
): void {
  const lost = new Map<string, Set<JsonString>>();
  const check = (json: Json | undefined, keys: readonly string[]): void => {
    for (const { key } of json?.kind === 'object' ? json.members.values() : [])
      if (!STRUCTURE.includes(key.value) && !keys.includes(key.value))
        lost.set(key.value, (lost.get(key.value) ?? new Set<JsonString>()).add(key));
  };
  for (const { type, isRepeat } of uses) {
    if (isNamed(type)) check(type.reference, []);
    if (isRepeat || type.kind === 'union') continue;
    for (const owner of [type, ...(type.kind === 'record' ? type.fields : [])]) check(owner.json, kept(owner));
  }
  for (const [key, [first, ...more]] of lost) {
    const elsewhere = more.length > 0 ? ` here and in ${plural(more.length, 'other place')}` : '';
    problems.warn('export', first, `${language} have no place for ${quote(key)}, so it is left out${elsewhere}.`);
  }
}
