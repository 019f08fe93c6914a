import { isValidName } from '../../../avro/schema/names.ts';
import type { Problems } from '../../../base/text/diagnostics.ts';
import { getString, type Json, printJson, scalarText } from '../../../base/text/json.ts';
import { type Span, textOf } from '../../../base/text/source.ts';
import { quote } from '../../../base/text/wording.ts';
import { jsonAt, mendedName, UniqueNames } from '../../importer.ts';
import { type Budget, checkLimit } from '../limits.ts';
import { joinedName } from '../types/identities.ts';
import {
  alternativesOf,
  isNullish,
  type ListShape,
  type Literal,
  type MapShape,
  type ObjectShape,
  type Property,
  type Scalar,
  type Shape,
} from '../types/shapes.ts';
import { aliasesIn, docOfAlias, groupedByKind, isImpossible, tagOf } from './alternatives.ts';
import { annotated, isEnum, keyAnnotations, listAnnotations, scalarType, symbolsOf } from './branches.ts';
import type { Definition, Definitions } from './definitions.ts';

/** Where a type is used. */
interface Use {
  /** For a type that needs a name and has none. */
  readonly name: string;
  /** Is given the named types that are met. */
  readonly uses: Set<Definition>;
  /** The arrays and maps around it, since the last record. */
  readonly around: readonly Shape[];
}

/** Turns shapes into Avro JSON. Each record's fields wait for `finish`, so that a long chain of them needs no stack. */
export class Converter {
  private readonly records = new Map<ObjectShape, Definition>();
  private readonly others = new Map<Shape | string, Definition>();
  /** For each record, those that it cannot be without. */
  private readonly needs = new Map<ObjectShape, Set<ObjectShape>>();

  constructor(
    private readonly definitions: Definitions,
    private readonly budget: Budget,
    private readonly problems: Problems,
  ) {}

  convert(shape: Shape, name: string, uses: Set<Definition>): Json {
    return this.type(shape, { name, uses, around: [] });
  }

  finish(): void {
    for (const [shape, record] of this.records) {
      if (record.attributes.fields) continue;
      const { properties, index, losses } = shape.members();
      for (const { at, message } of losses) this.warn(at, message);
      if (index) this.warn(index.at, 'A record has only the fields that it names, so these further keys are left out.');
      const names = new UniqueNames([...properties.keys()].filter(isValidName));
      record.attributes.fields = [...properties].flatMap(
        ([key, property]) => this.field(key, property, shape, names) ?? [],
      );
    }
  }

  private field(key: string, property: Property, owner: ObjectShape, names: UniqueNames): Json | undefined {
    const { at } = property;
    const record = this.records.get(owner) as Definition;
    const shape = property.type();
    const all = alternativesOf(shape);
    if (all.every(({ kind }) => kind === 'undefined' || kind === 'function')) {
      if (all.some(({ kind }) => kind === 'function')) this.warn(at, `${quote(key)} is a function, so it is left out.`);
      return undefined;
    }
    const isOptional = property.isOptional || all.some(({ kind }) => kind === 'undefined');
    const isEndless = !isOptional && all.length === 1 && all[0].kind === 'object' && this.closesLoop(owner, all[0]);
    if (isEndless)
      this.warn(at, `Each ${quote(record.name)} would have to hold another without end, so ${quote(key)} may be null.`);
    const members: Shape[] = isOptional || isEndless ? [{ kind: 'null', at }, shape] : [shape];
    const type = this.convert({ kind: 'union', at, members }, joinedName(record.name, key), record.uses);
    const name = mendedName(key, at, names, this.problems);
    const { type: _, ...given } = property.avro ?? {};
    return jsonAt(at, {
      name,
      type,
      doc: property.doc ?? docOfAlias(shape),
      default: type.kind === 'array' && type.items[0] && scalarText(type.items[0]) === 'null' ? null : undefined,
      'json.name': name === key ? undefined : key,
      'json.absent': (isOptional && !all.some(({ kind }) => kind === 'null')) || undefined,
      ...given,
    });
  }

  /** Notes that `owner` needs `needed`, unless that needs `owner`. */
  private closesLoop(owner: ObjectShape, needed: ObjectShape): boolean {
    const reached = new Set([needed]);
    for (const each of reached) for (const next of this.needs.get(each) ?? []) reached.add(next);
    if (reached.has(owner)) return true;
    this.needs.set(owner, (this.needs.get(owner) ?? new Set<ObjectShape>()).add(needed));
    return false;
  }

  /** Null comes first, as is usual in Avro. */
  private type(shape: Shape, use: Use): Json {
    const all = alternativesOf(shape, isEnum).filter((each) => !isImpossible(each));
    this.budget.spend(all.length, shape.at);
    const groups = groupedByKind(all.filter((each) => !isNullish(each)));
    const branches = new Map<string, Json>();
    if (all.some(isNullish)) branches.set('null', jsonAt(shape.at, 'null'));
    const aliases = aliasesIn(shape);
    const hasSeveralObjects = all.filter(({ kind }) => kind === 'object').length > 1;
    for (const group of groups) {
      const [first] = group;
      const alias = first.naming ? undefined : aliases.get(first);
      const name = alias?.naming?.name ?? use.name;
      const own = first.kind === 'object' && hasSeveralObjects ? joinedName(name, tagOf(first)) : name;
      const branch = this.budget.nested(first.at, () => this.branch(group, alias, { ...use, name: own }));
      if (!branch) continue;
      const label = getString(branch, 'type') ?? scalarText(branch) ?? '';
      const earlier = branches.get(label);
      if (!earlier) branches.set(label, branch);
      else if (printJson(earlier) !== printJson(branch) && first.kind !== 'unknown')
        this.warn(first.at, `An Avro union can hold only one ${label}, so ${quote(textOf(first.at))} is left out.`);
    }
    const [only = jsonAt(shape.at, 'null'), second] = branches.values();
    return second ? jsonAt(shape.at, [...branches.values()]) : only;
  }

  private branch(group: readonly Shape[], alias: Shape | undefined, use: Use): Json | undefined {
    const [shape] = group;
    const { at } = shape;
    switch (shape.kind) {
      case 'literal':
      case 'scalar': {
        const symbols = group.length > 1 ? symbolsOf(group) : undefined;
        if (!symbols) return scalarType(group as (Scalar | Literal)[]);
        const naming = alias?.naming ?? { name: use.name, isDerived: true };
        // A field that is inherited has the same enum in each heir.
        const key = JSON.stringify([alias?.naming?.name ?? [at.file.name, at.start], symbols]);
        return this.named(key, use, () => this.definitions.add(at, naming, { type: 'enum', symbols }));
      }
      case 'union': {
        const { naming = { name: use.name } } = shape;
        const symbols = symbolsOf(alternativesOf(shape));
        return this.named(shape, use, () => this.definitions.add(at, naming, { type: 'enum', symbols }));
      }
      case 'avro': {
        const { attributes, naming } = shape;
        if (naming && scalarText(attributes.type) === 'fixed')
          return this.named(shape, use, () => this.definitions.add(at, naming, { type: 'fixed' }));
        return Object.keys(attributes).length === 1 ? attributes.type : jsonAt(at, attributes);
      }
      case 'object':
        return this.object(shape, use);
      case 'list':
      case 'map':
        return this.collection(shape, use);
      case 'unknown':
        this.warn(at, `${shape.why}, so a string stands in for it.`);
        return jsonAt(at, 'string');
      default:
        this.warn(at, 'A function is not data, so it is left out.');
        return undefined;
    }
  }

  private object(shape: ObjectShape, use: Use): Json | undefined {
    const { properties, index } = shape.members();
    if (index && properties.size === 0) return this.collection(index, use);
    const type = shape.naming?.avro?.type;
    const isError = type && scalarText(type) === 'error';
    const record =
      this.records.get(shape) ??
      this.definitions.add(shape.at, shape.naming ?? { name: use.name, isDerived: true }, {
        type: isError ? 'error' : 'record',
      });
    this.records.set(shape, record);
    checkLimit('records', this.records.size, shape.at);
    use.uses.add(record);
    return record.reference;
  }

  private collection(shape: ListShape | MapShape, use: Use): Json | undefined {
    const { at } = shape;
    // `type Json = string | Json[] | {[key: string]: Json}` gets one level of each.
    if (use.around.some((outer) => sameContent(outer, shape)))
      return this.warn(at, 'In Avro only a record can hold itself, so this is not nested in itself.');
    const inside = {
      ...use,
      name: shape.naming ? joinedName(shape.naming.name, 'item') : use.name,
      around: [...use.around, shape],
    };
    if (shape.kind === 'map') {
      const values = this.type(shape.values(), inside);
      const isEmpty = shape.values().kind === 'never';
      return annotated(
        at,
        { type: 'map', values },
        { keys: keyAnnotations(shape.keys), length: isEmpty ? 0 : undefined },
      );
    }
    const items = this.type(shape.items(), inside);
    const positions = shape.tuple?.positions() ?? [];
    if (new Set(positions.map((position) => printJson(this.type(position, inside)))).size > 1)
      this.warn(at, 'Avro has no tuple, so this is an array in which any position may have any of these types.');
    return annotated(
      at,
      { type: 'array', items },
      shape.items().kind === 'never' ? { length: 0 } : listAnnotations(shape),
    );
  }

  private named(key: Shape | string, { uses }: Use, define: () => Definition): Json {
    const definition = this.others.get(key) ?? define();
    this.others.set(key, definition);
    uses.add(definition);
    return definition.reference;
  }

  private warn(at: Span, message: string): undefined {
    this.problems.warn('import', at, message);
  }
}

function sameContent(a: Shape, b: Shape): boolean {
  if (a.kind === 'list' && b.kind === 'list') return a.items === b.items;
  return a.kind === 'map' && b.kind === 'map' && a.values === b.values;
}
