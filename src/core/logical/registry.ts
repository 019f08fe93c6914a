import { bigDecimal, decimal } from './decimals.ts';
import type { LogicalType } from './logical-type.ts';
import { TIMES } from './times.ts';
import { uuid } from './uuid.ts';

export const LOGICAL_TYPES: readonly LogicalType[] = [decimal, bigDecimal, uuid, ...TIMES];

export function findLogicalType(name: string): LogicalType | undefined {
  return LOGICAL_TYPES.find((entry) => entry.name === name || entry.otherNames?.includes(name));
}

/** A whole schema that shows the entry. */
export function exampleOf({ name, on, example }: LogicalType): Record<string, unknown> {
  return { type: on[0], logicalType: name, ...example };
}
