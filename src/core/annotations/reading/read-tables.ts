import { branchesOf, type Field, isCollection, type RecordType } from '../../avro/schema/types.ts';
import { failureAt } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { ceiling, multiply, Ratio } from '../../base/numbers/arithmetic.ts';
import { attempt, Rejection, reject } from '../../base/text/diagnostics.ts';
import type { JsonString } from '../../base/text/json.ts';
import type { Span } from '../../base/text/source.ts';
import { didYouMean, quote, withCommas } from '../../base/text/wording.ts';
import { ChildRows } from '../../values/child-rows.ts';
import { keyOf } from '../../values/random/hash.ts';
import { checkPoolJoins } from '../identity/pool-joins.ts';
import type { Environment } from '../machinery/annotation.ts';
import type { TypeOutline } from '../machinery/outline.ts';
import type { Rule } from '../machinery/rule.ts';
import type { NamedPool } from '../machinery/schema-node.ts';
import {
  type Database,
  nameAmong,
  RecentRows,
  type Reference,
  type RowReader,
  type Table,
  type TableRead,
} from '../machinery/tables.ts';
import { checkTableCycles, readInRow } from '../tables/cycles.ts';
import { findReference } from '../tables/find-reference.ts';
import { type FieldReference, parentsFirst } from '../tables/order.ts';
import { annotationWithin, references } from '../tables/references.ts';
import { type RowCount, rows } from '../tables/rows.ts';
import { bindTimes } from './bind-times.ts';
import { AnnotationFinder } from './find-annotations.ts';
import { readRules } from './read-rules.ts';

/** A table with all its annotations read. */
export interface ReadTable {
  readonly table: Table;
  readonly rule: Rule;
  readonly outline?: TypeOutline;
  readonly seed: string;
  readonly references: readonly FieldReference[];
}

export interface TableSettings {
  /** The run's count. */
  readonly count: number;
  /** Whether like fields of two tables get unlike values. A schema with no `rows` or `references` keeps one seed. */
  readonly hasOwnSeeds: boolean;
  openRows(table: () => ReadTable, path: readonly string[], at: Span, isValidOnly: boolean): RowReader;
}

/** Parents come before their children, as far as circles of references allow. */
export function readTables(
  types: readonly RecordType[],
  environment: Environment,
  settings: TableSettings,
): ReadTable[] {
  for (const type of types) bindTimes(type, environment);
  const catalog = new Catalog(types, environment, settings);
  const read = catalog.tables.map((table) => catalog.read(table));
  checkPoolJoins(catalog.namedPools, environment.problems);
  if (!environment.problems.hasErrors) checkTableCycles(catalog.reads, environment.problems);
  return parentsFirst(read);
}

class Catalog implements Database {
  readonly tables: Table[];
  readonly namedPools: NamedPool[] = [];
  readonly reads: TableRead[] = [];
  private readonly byPlace = new Map<string, Reference>();
  private readonly finished = new Map<Table, ReadTable | undefined>();
  private readonly counted = new Map<Table, boolean>();

  constructor(
    types: readonly RecordType[],
    private readonly environment: Environment,
    private readonly settings: TableSettings,
  ) {
    this.tables = types.map((type) => {
      const table: Table = {
        name: nameAmong(types, type),
        type,
        rowCount: settings.count,
        open: (path, at, isValidOnly = false) => settings.openRows(() => this.read(table, at), path, at, isValidOnly),
      };
      return table;
    });
    for (const table of this.tables) this.count(table);
  }

  referenceAt(written: JsonString): Reference {
    const place = `${written.file.name}:${written.start}:${written.value}`;
    const reference = this.byPlace.get(place) ?? findReference(written, this.tables);
    this.byPlace.set(place, reference);
    return reference;
  }

  /** `at` is what asks for it. A pool is filled while its table is read, and may want the rows of another by then. */
  read(table: Table, at: Span = table.type.json): ReadTable {
    const known = this.finished.get(table);
    if (known) return known;
    if (this.finished.has(table))
      throw failureAt(at, 'cycle', `A pool cannot be filled from ${quote(table.name)}, which needs it.`);
    this.finished.set(table, undefined);
    const { environment, settings } = this;
    const seed = settings.hasOwnSeeds ? JSON.stringify([environment.seed, table.type.name]) : environment.seed;
    const { rule, outline, namedPools, dependencies } = readRules(table.type, {
      ...environment,
      seed,
      database: this,
      table,
    });
    this.namedPools.push(...namedPools);
    for (const dependency of dependencies) this.reads.push(readInRow(table, dependency));
    const references = table.type.fields.flatMap((field) => {
      const found = this.referenceOf(field);
      if (!found) return [];
      return { field, parent: found.table, path: found.path, trackRows: () => (found.recent ??= new RecentRows()) };
    });
    const read = { table, rule, outline, seed, references };
    this.finished.set(table, read);
    return read;
  }

  /** Its faults are reported when its rule is read. */
  private referenceOf(field: Field): Reference | undefined {
    const written = annotationWithin(field, references.name);
    const found = written?.kind === 'string' ? attempt(() => this.referenceAt(written)) : undefined;
    return found instanceof Rejection ? undefined : found;
  }

  private count(table: Table): void {
    if (this.counted.has(table)) return;
    this.counted.set(table, false);
    const { environment } = this;
    const { type } = table;
    const use = new AnnotationFinder(environment).on(type.json, type).find(({ annotation }) => annotation === rows);
    const result =
      use &&
      attempt(() => {
        const { member } = use;
        const counts = this.countsOf(
          table,
          rows.check(member.value, { type, environment, member, isInclusive: false }),
        );
        if (counts.rowCount > LIMITS.records)
          reject(member.value, `This is past the limit of ${withCommas(LIMITS.records)} rows.`);
        Object.assign(table, counts);
      });
    if (result instanceof Rejection) environment.problems.rejected('invalid-annotation', result);
    this.counted.set(table, true);
  }

  private countsOf({ name, type }: Table, written: RowCount): { rowCount: number; per?: Table['per'] } {
    if (written.kind === 'fixed') return { rowCount: written.count };
    if (written.kind === 'times') {
      const wanted = Number(ceiling(multiply(written.factor, new Ratio(this.settings.count))));
      return { rowCount: Math.min(Math.max(wanted, written.counts.least), written.counts.most) };
    }
    const at = written.field;
    const field = type.fields.find((other) => other.name === at.value);
    if (!field) {
      const { hint, fixes } = didYouMean(
        at,
        type.fields.map((other) => other.name),
      );
      reject(at, `${quote(name)} has no field ${quote(at.value)}.${hint}`, fixes);
    }
    const isOneKey = !branchesOf(field.type).some(isCollection);
    const parent =
      (isOneKey && this.referenceOf(field)?.table) ||
      reject(at, `"per" needs a field with one key that "references" its parent, and ${quote(at.value)} is none.`);
    this.count(parent);
    if (!this.counted.get(parent))
      reject(
        at,
        `The number of rows of ${quote(name)} would depend on itself. Give one table in the circle other "rows".`,
      );
    const children = new ChildRows(
      parent.rowCount,
      written.counts,
      keyOf(JSON.stringify(['per', this.environment.seed, type.name])),
    );
    return { rowCount: children.total, per: { field, parent, rows: children } };
  }
}
