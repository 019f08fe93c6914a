import type { AvroType } from '../../avro/schema/types.ts';
import type { RecordRule } from './rule.ts';
import type { SchemaNode } from './schema-node.ts';

/** One use of a type, with the annotations that reached it. Rules forget those, and a check of real data needs them. */
export interface TypeOutline {
  readonly type: AvroType;
  /** The type's own, and then one for its `rules`, if it has any. */
  readonly nodes: SchemaNode[];
  /** In the order of reading: branches, or items and then keys; after those, each `then` that has annotations. */
  readonly inner: TypeOutline[];
  record?: RecordOutline;
}

/** Uses of a record share one wherever they share a rule. */
export interface RecordOutline {
  readonly rule: RecordRule;
  readonly fields: TypeOutline[];
}

/** Follows the reading of a schema's rules. */
export class Outliner {
  private readonly roots: TypeOutline[] = [];
  private readonly records = new Map<RecordRule, RecordOutline>();
  private siblings = this.roots;
  private current?: TypeOutline;

  get root(): TypeOutline {
    return this.roots[0];
  }

  withinType<T>(type: AvroType, read: () => T): T {
    const { current, siblings } = this;
    this.current = { type, nodes: [], inner: [] };
    siblings.push(this.current);
    this.siblings = this.current.inner;
    const result = read();
    [this.current, this.siblings] = [current, siblings];
    return result;
  }

  addNode(node: SchemaNode): void {
    this.current?.nodes.push(node);
  }

  /** The type being read is this record. If it is new, the types that are read next are its fields. */
  enterRecord(rule: RecordRule): void {
    const known = this.records.get(rule);
    const record = known ?? { rule, fields: [] };
    this.records.set(rule, record);
    if (this.current) this.current.record = record;
    if (!known) this.siblings = record.fields;
  }

  leaveRecord(): void {
    this.siblings = this.current?.inner ?? this.roots;
  }
}
