import { ANNOTATIONS_KEY } from '../../annotations/machinery/annotation.ts';
import { JSON_ABSENT, JSON_AS, JSON_NAME } from '../../avro/schema/json-spelling.ts';
import { mendName, STRICT_NAME } from '../../avro/schema/names.ts';
import { LIMITS } from '../../base/limits.ts';
import { type Diagnostic, diagnostic, type Problems, reject } from '../../base/text/diagnostics.ts';
import { get, getString, type Json, printJson } from '../../base/text/json.ts';
import { singular } from '../../base/text/names.ts';
import type { Span } from '../../base/text/source.ts';
import { withCommas } from '../../base/text/wording.ts';
import { jsonAt, type Plain, UniqueNames } from '../importer.ts';
import { listedPlans } from './plans/listed.ts';
import { isWritten } from './schema-keys.ts';
import type { ShapeSearch } from './search.ts';
import {
  type Annotations,
  lengthFor,
  type Plan,
  type Property,
  type Remark,
  type Schemas,
  type Shape,
} from './shape.ts';
import { TypeNames } from './type-names.ts';

const MOST_ITEMS_KEPT = 100;
const MOST_TYPES = 20_000;

/** A branch of a union, which may have only one with each `label`. */
interface Branch {
  readonly label: string;
  readonly type: Json;
}

/** Where a value is: for its place in the source, and the names of its types. */
interface Holder {
  readonly at: Span;
  readonly name: string;
}

/** Turns shapes into Avro types. Every named type is in `definitions`, and elsewhere only its name. */
export class AvroTypes {
  readonly definitions: Json[] = [];
  private readonly names: TypeNames;
  /** By the key of a shape's own schemas. Undefined while an array or a map is being made. */
  private readonly made = new Map<string, Branch | undefined>();
  /** The names of the arrays and maps that turned out to hold themselves. */
  private readonly loops = new Map<string, string>();
  private depth = 0;

  constructor(
    private readonly search: ShapeSearch,
    private readonly problems: Problems,
  ) {
    this.names = new TypeNames(search.documents);
  }

  /** Undefined if no value is valid. */
  typeOf(schemas: Schemas, holder: Holder): Json | undefined {
    const branches = this.branchesOf(schemas, holder);
    return branches.length > 0 ? unionOf(branches, holder.at) : undefined;
  }

  private branchesOf(schemas: Schemas, holder: Holder): Branch[] {
    if (this.depth > LIMITS.nesting * 4 || this.definitions.length > MOST_TYPES)
      reject(
        holder.at,
        `This is past the limit of ${this.definitions.length > MOST_TYPES ? `${withCommas(MOST_TYPES)} types` : `${LIMITS.nesting} levels`}.`,
      );
    const shapes = this.search.shapesOf(schemas);
    for (const remark of shapes.flatMap(({ remarks }) => remarks)) this.problems.add(diagnosticOf(remark));
    this.depth++;
    const all = [...shapes.filter(({ plan }) => plan.form !== 'listed'), ...listedPlans(shapes)].map((shape) =>
      this.branchOf(shape, holder),
    );
    this.depth--;
    const byLabel = new Map<string, Branch>();
    for (const branch of all) {
      const rival = byLabel.get(branch.label);
      if (rival && printJson(rival.type) === printJson(branch.type)) continue;
      const fitted = rival ? this.wrapped(branch.type, this.names.claim([], holder.name)) : branch;
      byLabel.set(fitted.label, fitted);
    }
    return [...byLabel.values()].sort((a, b) => Number(b.label === 'null') - Number(a.label === 'null'));
  }

  private branchOf(shape: Shape, holder: Holder): Branch {
    const { plan, schemas } = shape;
    const at = schemas[0] ?? holder.at;
    if (plan.form === 'scalar')
      return {
        label: plan.type,
        type: annotated(at, { type: plan.type, logicalType: plan.logicalType }, plan.annotations),
      };
    const key = this.keyOf(shape);
    const known = this.made.get(key);
    if (known) return known;
    if (plan.form === 'array' || plan.form === 'map') return this.collection(plan, shape, holder, key);

    const name = this.names.claim(schemas, holder.name);
    const branch = { label: name, type: jsonAt(at, name) };
    this.made.set(key, branch);
    const own = schemas.filter((schema) => !get(schema, '$ref'));
    const head = {
      name,
      doc: docOf(plan.form === 'listed' ? own.filter((schema) => this.search.documents.isDefinition(schema)) : own),
    };
    if (plan.form === 'listed') this.define(at, { type: 'enum', ...head, symbols: plan.values });
    else if (plan.form === 'record')
      this.define(at, {
        type: 'record',
        ...head,
        fields: this.fieldsOf(plan.properties),
        [ANNOTATIONS_KEY]: plan.annotations,
      });
    else {
      const fields = plan.items.map((item, i) => ({
        name: `item${i + 1}`,
        type: this.typeOf(item, { at, name: `${name} item` }),
      }));
      this.define(at, { type: 'record', ...head, [JSON_AS]: 'array', fields });
    }
    return branch;
  }

  /** A schema that only refers to another, or only describes it, makes no other type of it. */
  private keyOf({ schemas, plan }: Shape): string {
    const { keys } = this.search;
    if (plan.form === 'listed')
      return `enum ${keys.of(schemas.filter((schema) => get(schema, 'enum')))} ${keys.of(plan.values)}`;
    if (plan.form === 'array' || plan.form === 'map' || plan.annotations) return `${plan.form} ${keys.of(schemas)}`;
    const telling = schemas.filter((schema) => get(schema, 'properties') ?? get(schema, 'prefixItems'));
    const parts = [
      ...(plan.form === 'tuple' ? plan.items : []).map((item) => keys.of(item)),
      ...(plan.form === 'record' ? plan.properties : []).map(
        ({ key, schemas: own, isRequired }) => `${JSON.stringify(key.value)}${isRequired ? ':' : '?'}${keys.of(own)}`,
      ),
    ];
    return `${plan.form} ${keys.of(telling.filter(isWritten))} ${parts.join(' ')}`;
  }

  /** Only a record can hold itself, so an array or a map that does is put in one. */
  private collection(plan: Plan & { form: 'array' | 'map' }, { schemas }: Shape, holder: Holder, key: string): Branch {
    const at = schemas[0] ?? holder.at;
    if (this.made.has(key)) {
      const name = this.loops.get(key) ?? this.names.claim(schemas, holder.name);
      this.loops.set(key, name);
      return { label: name, type: jsonAt(at, name) };
    }
    this.made.set(key, undefined);
    const inner =
      this.typeOf(plan.form === 'array' ? plan.items : plan.values, { at, name: singular(holder.name) }) ?? 'null';
    const length = lengthFor(plan.counts, MOST_ITEMS_KEPT);
    const type =
      plan.form === 'array'
        ? annotated(
            at,
            { type: 'array', items: inner },
            { length, unique: plan.isUnique || undefined, ...plan.annotations },
          )
        : annotated(at, { type: 'map', values: inner }, { length, keys: plan.keys, ...plan.annotations });
    const name = this.loops.get(key);
    const branch = name === undefined ? { label: plan.form, type } : this.wrapped(type, name);
    this.made.set(key, branch);
    return branch;
  }

  /** A record that plain JSON writes as its one field. */
  private wrapped(type: Json, name: string): Branch {
    this.define(type, { type: 'record', name, [JSON_AS]: 'value', fields: [{ name: 'value', type }] });
    return { label: name, type: jsonAt(type, name) };
  }

  private fieldsOf(properties: readonly Property[]): Json[] {
    const names = new UniqueNames(properties.map(({ key }) => key.value).filter((key) => STRICT_NAME.test(key)));
    return properties.flatMap(({ key, schemas, isRequired }) => {
      const branches = this.branchesOf(schemas, { at: key, name: key.value });
      if (branches.length === 0) return [];
      const name = STRICT_NAME.test(key.value)
        ? key.value
        : names.claim(mendName(key.value.replace(/^[@$]+(?=.)/, '')).replace(/\W+/g, '_'));
      const isAbsent = !isRequired && branches[0].label !== 'null';
      const type = unionOf(isAbsent ? [{ label: 'null', type: jsonAt(key, 'null') }, ...branches] : branches, key);
      return jsonAt(key, {
        name,
        doc: docOf(schemas),
        type,
        default: isRequired ? undefined : null,
        [JSON_NAME]: name === key.value ? undefined : key,
        [JSON_ABSENT]: isAbsent || undefined,
      });
    });
  }

  private define(at: Span, definition: Plain): void {
    this.definitions.push(jsonAt(at, definition));
  }
}

function unionOf(branches: readonly Branch[], at: Span): Json {
  return branches.length === 1
    ? branches[0].type
    : jsonAt(
        at,
        branches.map(({ type }) => type),
      );
}

function annotated(at: Span, type: { type: string } & Annotations, annotations: Annotations = {}): Json {
  const isAnnotated = Object.values(annotations).some((value) => value !== undefined);
  const isBare = !isAnnotated && Object.values(type).filter((value) => value !== undefined).length === 1;
  return jsonAt(at, isBare ? type.type : { ...type, [ANNOTATIONS_KEY]: isAnnotated ? annotations : undefined });
}

function docOf(schemas: Schemas): string | undefined {
  return schemas.map((schema) => getString(schema, 'description')?.trim()).find(Boolean);
}

function diagnosticOf({ at, message, isHarmless }: Remark): Diagnostic {
  return { ...diagnostic('warning', 'import', at, message), ...(isHarmless && { isHint: true }) };
}
