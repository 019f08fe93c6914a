import { LIMITS } from '../../base/limits.ts';
import { reject } from '../../base/text/diagnostics.ts';
import { get, itemsOf, type Json } from '../../base/text/json.ts';
import type { Span } from '../../base/text/source.ts';
import { quote, withCommas } from '../../base/text/wording.ts';
import { jsonAt } from '../importer.ts';
import { accepts } from './accepts.ts';
import { type Choice, choicesIn, PREFERRED } from './choices.ts';
import { type Documents, REFERENCE_KEYWORDS } from './documents.ts';
import { allowsKind, areEqual, KEYWORDS_OF, KINDS, type Kind, listedValuesOf, stringsOf, typesOf } from './keywords.ts';
import { EXCLUDED } from './negation.ts';
import { planArray } from './plans/arrays.ts';
import { planNumber } from './plans/numbers.ts';
import { planObject } from './plans/objects.ts';
import { planString } from './plans/strings.ts';
import { isWritten, SchemaKeys } from './schema-keys.ts';
import type { Plan, Planner, Remark, Schemas, Search, Shape } from './shape.ts';

/** Besides one for each character of the files. */
const MOST_STEPS = 200_000;
/** For one value. Conditions multiply, and past these the rest are passed over. */
const MOST_SHAPES = 64;
const MOST_DEAD_ENDS = 300;

const PLANNERS: Readonly<Record<Kind, Planner>> = {
  string: (schemas) => planString(schemas),
  number: planNumber,
  boolean: () => ({ form: 'scalar', type: 'boolean' }),
  null: () => ({ form: 'scalar', type: 'null' }),
  array: planArray,
  object: planObject,
};

/** How far one way through the choices has come. */
interface Way {
  readonly held: Schemas;
  readonly open: readonly Choice[];
  readonly remarks: readonly Remark[];
}

/** One search through the choices, for one kind of value. */
interface Descent {
  readonly kind: Kind;
  readonly roots: Schemas;
  /** A `not` that cannot be met is passed over, with a warning. */
  readonly isLenient: boolean;
  readonly found: Shape[];
  deadEnds: number;
  /** The first schema that we found no way to fail, and each branch that was given up for such a reason. */
  unmet?: Json;
  readonly givenUp: Set<Json>;
}

/** Finds the ways in which a value can be valid. Any that it gives is sure to be, unless it has a remark that says why not. */
export class ShapeSearch implements Search {
  readonly keys = new SchemaKeys();
  /** Undefined while it is being worked out. */
  private readonly known = new Map<string, readonly Shape[] | undefined>();
  private steps = 0;
  private depth = 0;

  constructor(readonly documents: Documents) {}

  spend(at: Span): void {
    const most = MOST_STEPS + this.documents.textLength;
    if (++this.steps > most)
      reject(
        at,
        `The choices here combine past the limit of ${withCommas(most)} steps. Simplify its "oneOf", "not" and "if".`,
      );
  }

  /** A value that is needed inside itself is taken to be possible: the generator says so if it could never end. */
  isPossible(schemas: Schemas): boolean {
    const key = this.keys.of(schemas);
    return (this.known.has(key) && !this.known.get(key)) || this.shapesOf(schemas).length > 0;
  }

  shapesOf(schemas: Schemas): readonly Shape[] {
    const key = this.keys.of(schemas);
    if (this.known.has(key)) return this.known.get(key) ?? [];
    if (this.depth > LIMITS.nesting) reject(schemas[0], `This is nested past the limit of ${LIMITS.nesting} levels.`);
    this.known.set(key, undefined);
    this.depth++;
    const shapes = this.search(schemas);
    this.depth--;
    this.known.set(key, shapes);
    return shapes;
  }

  private search(roots: Schemas): Shape[] {
    const strict = KINDS.map((kind) => this.descend(kind, roots, false));
    // Among a schema's own choices, a `not` that we made up is better given up than broken.
    const isUnmet =
      strict.every(({ found }) => found.length === 0) && roots.every((root) => isWritten(root) || !get(root, 'not'));
    const descents = isUnmet
      ? strict.map(({ kind, unmet }, i) => (unmet ? this.descend(kind, roots, true) : strict[i]))
      : strict;
    const all = descents.flatMap(({ kind, found }) => found.map((shape) => ({ kind, shape })));
    // Where no type is named, any will do, and those that the keywords speak of are meant.
    const meant = all.filter(({ kind, shape }) => isMeant(kind, shape));
    const shapes = (meant.length > 0 ? meant : all.slice(0, 1)).map(({ shape }) => shape);
    const givenUp = [...new Set(descents.flatMap((descent) => [...descent.givenUp]))].filter(
      (branch) => !all.some(({ shape }) => shape.schemas.includes(branch)),
    );
    const remarks = givenUp.map(
      (at): Remark => ({
        at,
        message: 'No value is made for this branch, since none could be kept from matching another.',
        isHarmless: true,
      }),
    );
    return shapes.map((shape, i) => (i === 0 ? { ...shape, remarks: [...shape.remarks, ...remarks] } : shape));
  }

  private descend(kind: Kind, roots: Schemas, isLenient: boolean): Descent {
    const descent: Descent = { kind, roots, isLenient, found: [], deadEnds: 0, givenUp: new Set() };
    this.follow({ held: [], open: [], remarks: [] }, roots, descent, 0);
    return descent;
  }

  /** Adds schemas to a way, and goes on through its open choices. Returns whether that led to any shape. */
  private follow(before: Way, added: Schemas, descent: Descent, depth: number): boolean {
    if (descent.deadEnds > MOST_DEAD_ENDS || descent.found.length >= MOST_SHAPES || depth > 4 * LIMITS.nesting)
      return false;
    const way = this.extended(before, added, descent.kind);
    const plan = way && this.planOf(way, descent);
    if (!way || !plan) {
      if (way) descent.deadEnds++;
      return false;
    }
    // Listed values have been tried against everything.
    if (plan.form === 'listed' || way.open.length === 0) {
      descent.found.push({ schemas: way.held, plan, remarks: [...way.remarks, ...(plan.remarks ?? [])] });
      return true;
    }
    // What must not hold is best settled once all that must is known.
    const choice = way.open.find(({ takes }) => takes === 'each') ?? way.open[0];
    const rest = { ...way, open: way.open.filter((other) => other !== choice) };
    const ways = choice.ways(way.held);
    const take = (schemas: Schemas): boolean => this.follow(rest, schemas, descent, depth + 1);
    if (choice.takes === 'each') return ways.filter((schemas) => this.takeBranch(schemas, take, descent)).length > 0;
    if (ways.some(take)) return true;
    if (!choice.isNegative) return false;
    descent.unmet = choice.at;
    const remark = {
      at: choice.at,
      message: 'Values must not match this, as "not" or "oneOf" asks, but nothing keeps them from it.',
    };
    return descent.isLenient && this.follow({ ...rest, remarks: [...rest.remarks, remark] }, [], descent, depth + 1);
  }

  private takeBranch(schemas: Schemas, take: (schemas: Schemas) => boolean, descent: Descent): boolean {
    const before = descent.unmet;
    descent.unmet = undefined;
    const isTaken = take(schemas);
    if (!isTaken && descent.unmet && !get(schemas[0], 'not')) descent.givenUp.add(schemas[0]);
    descent.unmet ??= before;
    return isTaken;
  }

  /** Undefined if one of the schemas rules the kind out. */
  private extended(way: Way, added: Schemas, kind: Kind): Way | undefined {
    const [held, open, remarks] = [[...way.held], [...way.open], [...way.remarks]];
    const add = (schema: Json, depth: number): boolean => {
      this.spend(schema);
      if (depth > LIMITS.nesting) reject(schema, `This is nested past the limit of ${LIMITS.nesting} levels.`);
      if (!allowsKind(schema, kind)) return false;
      if (schema.kind !== 'object' || held.includes(schema)) return true;
      const references = REFERENCE_KEYWORDS.flatMap((key) => stringsOf(get(schema, key)));
      const targets = references.flatMap((reference) => {
        const target = this.documents.resolve(reference);
        if (!target)
          remarks.push({
            at: reference,
            message: `${quote(reference.value)} is in none of the files, and nothing is fetched. Any text is made for it.`,
          });
        else if (reference !== get(schema, '$ref'))
          remarks.push({ at: reference, message: 'This is read as a plain "$ref", whatever schema extends it.' });
        return target ?? [];
      });
      held.push(schema);
      open.push(...choicesIn(schema, kind, this.documents));
      return [...targets, ...itemsOf(get(schema, 'allOf'))].every((inner) => add(inner, depth + 1));
    };
    return added.every((schema) => add(schema, 0)) ? { held, open, remarks } : undefined;
  }

  private planOf({ held }: Way, { kind, roots }: Descent): Plan | undefined {
    const excluded = held.flatMap((schema) => itemsOf(get(schema, EXCLUDED))).filter((value) => value.kind === kind);
    const isValid = (value: Json): boolean =>
      value.kind === kind &&
      !excluded.some((other) => areEqual(other, value)) &&
      [...roots, ...held].every((schema) => accepts(schema, value, this));
    const listed =
      held.map(listedValuesOf).find(Boolean) ??
      (kind === 'boolean' && excluded.length > 0 ? [false, true].map((value) => jsonAt(held[0], value)) : undefined);
    const preferred = held.flatMap((schema) => itemsOf(get(schema, PREFERRED))).filter(isValid);
    if (listed || preferred.length > 0) {
      const values = preferred.length > 0 ? preferred : (listed ?? []).filter(isValid);
      return values.length > 0 ? { form: 'listed', values } : undefined;
    }
    const plan = PLANNERS[kind](held, this);
    return plan &&
      excluded.some((value) => mayGive(plan, value) && held.every((schema) => accepts(schema, value, this)))
      ? undefined
      : plan;
  }
}

/** Plain text of the usual length is one of more than 10^14, and a number with no range one of more than 10^9. */
function mayGive(plan: Plan, value: Json): boolean {
  if (plan.form !== 'scalar' || value.kind === 'null') return true;
  return Object.values(plan.annotations ?? {}).some((annotation) => annotation !== undefined);
}

function isMeant(kind: Kind, { schemas, plan }: Shape): boolean {
  return (
    plan.form === 'listed' ||
    schemas.some(
      (schema) =>
        typesOf(schema) !== undefined || (isWritten(schema) && KEYWORDS_OF[kind].some((key) => get(schema, key))),
    )
  );
}
