import { encoded, type Sink } from '../../avro/binary/sink.ts';
import { isAbsence } from '../../avro/schema/not-informed.ts';
import { type AvroType, branchesOf, childrenOf, type Field, isCollection } from '../../avro/schema/types.ts';
import { failureAt } from '../../base/errors.ts';
import { attempt, Rejection, reject } from '../../base/text/diagnostics.ts';
import { get, type Json, type JsonString, stringAt } from '../../base/text/json.ts';
import { quote, withCommas } from '../../base/text/wording.ts';
import { zipf } from '../../values/random/distributions.ts';
import type { Random } from '../../values/random/random.ts';
import { constant, NOTHING, type Write } from '../../values/value-source.ts';
import { isUniqueInRun } from '../identity/unique.ts';
import { ANNOTATIONS_KEY, annotated, recordOf } from '../machinery/annotation.ts';
import type { AnnotationUse } from '../machinery/annotation-use.ts';
import { readString } from '../machinery/checks.ts';
import { type ChoiceRule, type DerivedRule, draw, type Rule, type RunContext } from '../machinery/rule.ts';
import type { Supplier } from '../machinery/rule-makers.ts';
import { labelOfPath, type SchemaNode } from '../machinery/schema-node.ts';
import type { Table } from '../machinery/tables.ts';
import { distribution } from '../numbers/distribution.ts';
import { noteTableRead } from './cycles.ts';
import { differingRule, differsFrom } from './differs-from.ts';
import { keyWriter } from './key-writer.ts';

/** Draws of a parent whose key is null, before the run gives up. */
const MOST_TRIES = 200;

export const references: Supplier<JsonString> = {
  name: 'references',
  tools: [],
  on: 'any type',
  fits: (type) => type.kind !== 'null' && type.kind !== 'union' && !isCollection(type),
  doc: "A foreign key: `Table.field` from one of that table's rows. A `distribution` of the type zipf favours the first rows, and `unique` takes each at most once. In its own table it takes an earlier row, so the first has null, or else itself. In an `expr`, dots follow it: `customer_id.city`.",
  constraint: "The key is in that table's data.",
  example: [
    { ...annotated(recordOf(['id', 'int', { iteration: { start: 1 } }]), { rows: 1 }), name: 'Customer' },
    { ...recordOf(['customer_id', 'int', { references: 'Customer.id' }]), name: 'Order' },
  ],
  snippets: () => ['"$1"'],
  check: (value) => stringAt(value, readString(value, 'references')),
  precedence: 'looked-up',
  rule: (written, node) => node.reporting(() => referenceRule(written, node)) ?? draw(NOTHING),
};

function referenceRule(written: JsonString, node: SchemaNode): Rule {
  const { database, table: own } = node.environment;
  const reference = database?.referenceAt(written) ?? reject(written, '"references" can stand only in a table.');
  const { table: parent } = reference;
  const writeKey = keyWriter(reference, node.type);
  if (parent !== own) noteTableRead(node, reference, written);
  const fail = (why: string): never => {
    throw failureAt(written, 'reference', `${labelOfPath(node.context)} refers to ${quote(written.value)}, ${why}.`);
  };
  const writeRow = (out: Sink, row: number): void =>
    void (writeKey(out, row) || fail(`which is null in row ${withCommas(row)}`));
  const following = (rowOf: (row: number, random: Random) => number): DerivedRule => ({
    kind: 'derived',
    reads: [],
    compile: (run) => (out, random) => writeRow(out, rowOf(run.row(), random)),
  });

  const per = perOf(node);
  if (per) return following((row) => per.rows.parentOf(row));
  const isUnique = isUniqueInRun(node);
  const skew = isUnique ? undefined : node.takeIf(distribution, ({ kind }) => kind === 'zipf');
  const among = (count: number): ((random: Random) => number) =>
    skew?.kind === 'zipf' ? zipf(count, skew.exponent) : (random) => random.below(count);
  if (parent === own) {
    const earlier = following((row, random) => (row === 0 ? 0 : isUnique ? row - 1 : among(row)(random)));
    return isUnique && isOptional(node) ? { ...earlier, neverRepeats: true } : earlier;
  }

  const pick = among(parent.rowCount);
  const write: Write = (out, random) => {
    if (parent.rowCount === 0) fail('which has no rows');
    for (let tries = 1; !writeKey(out, pick(random)); tries++)
      if (tries === MOST_TRIES) fail('which is null in every row tried');
  };
  const other = node.take(differsFrom);
  if (other) return differingRule(other, node, write);
  return draw({
    write,
    count: () => ({ size: BigInt(parent.rowCount), write: (out, rank) => writeRow(out, Number(rank)) }),
  });
}

function isOptional({ context: { scope } }: SchemaNode): boolean {
  return (
    scope !== undefined && branchesOf(scope.type.fields[scope.fieldIndex].type).some(({ kind }) => kind === 'null')
  );
}

/**
 * Where an optional reference is not null by chance. The first row has no earlier one of its own table to refer to,
 * and a row that is there `per` parent always has that parent.
 */
export function withRequiredNulls(rule: ChoiceRule, node: SchemaNode, uses: readonly AnnotationUse[]): Rule {
  const { database, table } = node.environment;
  const types = branchesOf(node.type);
  if (perOf(node))
    return { ...rule, branches: rule.branches.filter(({ tag }) => tag === undefined || !isAbsence(types[tag])) };
  const nullTag = types.findIndex(({ kind }) => kind === 'null');
  const written = uses.find(({ annotation }) => annotation === references)?.member.value;
  const found = written?.kind === 'string' && nullTag >= 0 ? attempt(() => database?.referenceAt(written)) : undefined;
  if (!found || found instanceof Rejection || found.table !== table) return rule;
  const first = {
    rule: draw(constant(encoded((out) => out.int(nullTag)))),
    compile: (run: RunContext) => () => run.row() === 0,
  };
  return { kind: 'cases', cases: [first], otherwise: rule, reads: [] };
}

/** Set if this is the field that its table has its rows `per`. */
function perOf({ context: { scope }, environment: { table } }: SchemaNode): Table['per'] {
  return scope && !scope.outer && scope.type.fields[scope.fieldIndex] === table?.per?.field ? table.per : undefined;
}

/** The value of an annotation on a field, on a branch of its type, or on its items. */
export function annotationWithin({ json, type }: Field, name: string): Json | undefined {
  const leaves = (inner: AvroType): AvroType[] =>
    inner.kind === 'record' ? [inner] : [inner, ...childrenOf(inner).flatMap(leaves)];
  const holders = [...leaves(type).map((leaf) => leaf.json), json].map((owner) => get(owner, ANNOTATIONS_KEY));
  return holders.map((holder) => get(holder, name) ?? get(get(holder, 'items'), name)).find(Boolean);
}
