import type { Scale } from '../../../avro/logical/scale.ts';
import type { AvroType } from '../../../avro/schema/types.ts';
import type { Span } from '../../../base/text/source.ts';
import { recordOf } from '../../machinery/annotation.ts';
import type { OutsideInput } from '../../machinery/rule.ts';
import type { SchemaNode } from '../../machinery/schema-node.ts';
import type { Term } from '../term.ts';

/** Where a function is called. */
export interface Call {
  readonly at: Span;
  readonly node: SchemaNode;
  /** A function adds to these whatever it reads that is not an operand. */
  readonly inputs: Set<OutsideInput>;
  /** Set if the call's value goes straight into the field: its type, and the scale that it is rounded to. */
  readonly result?: { readonly type: AvroType; readonly scale?: Scale };
}

/** An entry of the registry: all that is known of one function of `expr`. */
export interface ExpressionFunction {
  readonly name: string;
  /** One that may be left out ends in `?`, and a last `…` stands for any number more. */
  readonly parameters: readonly string[];
  readonly doc: string;
  /** A whole schema that shows it. */
  readonly example: unknown;
  /** Checks the types of the operands, whose number has been checked. */
  term(operands: readonly Term[], call: Call): Term;
}

export function signatureOf({ name, parameters }: ExpressionFunction): string {
  return `${name}(${parameters.join(', ')})`;
}

/** Fields for examples to look at. */
const SAMPLE_FIELDS: Parameters<typeof recordOf> = [
  ['price', 'double', { range: { min: 1, max: 50 }, decimals: 2 }],
  ['scores', { type: 'array', items: 'int' }, { length: 3, items: { range: { min: 1, max: 10 } } }],
  ['title', 'string', { options: ['Crème Brûlée', 'Fish & Chips', 'Pad Thai'] }],
  ['note', ['null', 'string'], { options: [null, 'gift'] }],
  ['created', { type: 'long', logicalType: 'timestamp-millis' }],
];

/** For an entry's example: a field of `type` with this expression, after the sample fields that it names. */
export function computing(type: unknown, expression: string): object {
  return recordOf(...SAMPLE_FIELDS.filter(([name]) => expression.includes(name)), [
    'result',
    type,
    { expr: expression },
  ]);
}

export const TIMESTAMP_TYPE = { type: 'long', logicalType: 'timestamp-millis' };
