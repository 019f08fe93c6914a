import type { TypeOutline } from '../annotations/machinery/outline.ts';
import { type AvroType, branchesOf, labelOf } from '../avro/schema/types.ts';

/** What a compiled schema has for one type. */
export interface Outlined {
  readonly type: AvroType;
  readonly outline?: TypeOutline;
}

/** For a type that no annotation has reached. */
export function bareOutline(type: AvroType): TypeOutline {
  return { type, nodes: [], inner: [] };
}

/** A union of tables has no outline of its own, since each table is read apart. */
export function outlineOf({ type, outline }: Outlined, tables: readonly Outlined[] = []): TypeOutline {
  const ofTable = (branch: AvroType): TypeOutline =>
    tables.find((table) => labelOf(table.type) === labelOf(branch))?.outline ?? bareOutline(branch);
  return outline ?? { type, nodes: [], inner: branchesOf(type).map(ofTable) };
}
