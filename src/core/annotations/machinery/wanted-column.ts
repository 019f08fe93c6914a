import { scaleOf } from '../../avro/schema/scales.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import type { Wanted } from '../../base/table/reading.ts';

/** What a column of a CSV file must hold, to fill a type. */
export function wantedFor(type: AvroType): Wanted {
  if (type.kind === 'enum') return { kind: 'text', symbols: type.symbols };
  if (type.kind === 'boolean') return { kind: 'boolean' };
  if (type.kind === 'float' || type.kind === 'double') return { kind: 'real' };
  const scale = type.kind === 'string' ? undefined : scaleOf(type);
  if (!scale) return { kind: 'text' };
  if (scale.measures !== 'number') return { kind: scale.measures };
  return { kind: scale.places === 0 ? 'whole' : 'decimal' };
}
