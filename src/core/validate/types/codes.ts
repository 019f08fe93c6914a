import { type AvroType, childrenOf, recordsIn } from '../../avro/schema/types.ts';
import { Lazy } from '../../base/lazy.ts';

// The logical types whose values are in a list, which is large and so loaded only when a schema has one.

const codes = new Lazy(async () => (await import('./code-sets.ts')).CODE_SETS);
const phones = new Lazy(async () => (await import('../../values/logical/phones.ts')).isValidNumber);

export async function loadListsFor(roots: readonly AvroType[]): Promise<void> {
  const within = (type: AvroType): AvroType[] =>
    type.kind === 'record' ? [] : [type, ...childrenOf(type).flatMap(within)];
  const names = [...roots, ...roots.flatMap(recordsIn).flatMap(childrenOf)]
    .flatMap(within)
    .map(({ logical }) => logical?.name ?? '');
  if (names.some((name) => /^(country-code|currency-code|time-zone)/.test(name))) await codes.load();
  if (names.includes('phone-number')) await phones.load();
}

export function isCode(list: keyof NonNullable<typeof codes.value>, text: string): boolean {
  return codes.value?.[list].has(text) ?? false;
}

export function isPhoneNumber(text: string): boolean {
  return /^\+[1-9]\d{3,14}$/.test(text) && (phones.value?.(text) ?? false);
}
