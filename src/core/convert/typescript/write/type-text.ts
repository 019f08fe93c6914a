import type { AvroType, EnumType, FixedType, PrimitiveKind, PrimitiveType } from '../../../avro/schema/types.ts';
import { literalText } from './source-text.ts';

const PLAIN: Record<PrimitiveKind | 'fixed', string> = {
  null: 'null',
  boolean: 'boolean',
  int: 'number',
  long: 'number | bigint',
  float: 'number',
  double: 'number',
  string: 'string',
  bytes: 'Uint8Array',
  fixed: 'Uint8Array',
};

/** What `valueDecoder` gives for a type that holds no other. */
export function valueType(type: PrimitiveType | FixedType | EnumType): string {
  if (type.kind === 'enum') return type.symbols.map(literalText).join(' | ') || 'never';
  return type.logical?.show ? 'string' : PLAIN[type.kind];
}

export type Leaf = Exclude<AvroType, { kind: 'array' | 'map' | 'union' }>;

/** `leafText` is told of a null that is not the first of its union. The first is written last, as is usual here. */
export function typeText(type: AvroType, leafText: (leaf: Leaf, isLateNull: boolean) => string): string {
  switch (type.kind) {
    case 'array': {
      const items = typeText(type.items, leafText);
      return items.includes(' | ') ? `(${items})[]` : `${items}[]`;
    }
    case 'map':
      return `{ [key: string]: ${typeText(type.values, leafText)} }`;
    case 'union': {
      const texts = type.branches.map((branch, i) =>
        branch.kind === 'null' ? leafText(branch, i > 0) : typeText(branch, leafText),
      );
      if (type.branches[0]?.kind === 'null') texts.push(...texts.splice(0, 1));
      const distinct = [...new Set(texts)].filter((text) => text !== PLAIN.double || !texts.includes(PLAIN.long));
      return distinct.join(' | ') || 'never';
    }
    default:
      return leafText(type, false);
  }
}
