import { get, itemsOf } from '../../base/text/json.ts';
import { namespaceOf } from '../schema/names.ts';
import { canonicalForm } from '../schema/print.ts';
import {
  type AvroType,
  branchesOf,
  type EnumType,
  type Field,
  isCollection,
  isNamed,
  itemTypeOf,
  type NamedType,
  type RecordType,
} from '../schema/types.ts';
import {
  ambiguousField,
  changedName,
  changedSize,
  changedType,
  missingBranch,
  missingField,
  missingSymbols,
} from './breaks.ts';
import type { Direction } from './levels.ts';
import { branchFor, defaultOf, defaultSymbolOf, hasAliasFor, isPromotable, namesMatch, sourcesOf } from './matching.ts';
import { fieldPath, isBackward, type Pair, type Remark, type Use } from './pair.ts';
import { changedBranch, renamedFields } from './renames.ts';
import { changedNamespace, changedValues, defaultedField, defaultedSymbols } from './warnings.ts';

export interface Difference extends Remark {
  readonly isBreak: boolean;
  readonly path: string;
}

/** Walks a writer's schema and a reader's together. Breadth first, so each difference is found by its shortest route. */
export class Comparison {
  readonly differences: Difference[] = [];
  private readonly waiting: Pair[];
  private readonly comparedNames = new Set<string>();
  private readonly movedNamespaces = new Set<string>();
  /** Then there is nothing to resolve, and aliases play no part. */
  private readonly hasSameLayout: boolean;

  constructor(writer: AvroType, reader: AvroType, direction: Direction) {
    this.hasSameLayout = canonicalForm(writer) === canonicalForm(reader);
    const use = (type: AvroType): Use => ({ type, json: type.json });
    this.waiting = [{ direction, writer: use(writer), reader: use(reader), path: '' }];
    for (const pair of this.waiting) this.compare(pair);
  }

  private breaks(pair: Pair, remark: Remark): void {
    this.differences.push({ path: pair.path, route: pair.route, ...remark, isBreak: true });
  }

  private warns(pair: Pair, remark: Remark | undefined): void {
    if (remark) this.differences.push({ path: pair.path, ...remark, isBreak: false });
  }

  private compare(pair: Pair): void {
    const [writer, reader] = [pair.writer.type, pair.reader.type];
    if (writer.kind === 'union' || reader.kind === 'union') this.branches(pair);
    else if (writer.kind !== reader.kind && !isPromotable(writer, reader)) this.breaks(pair, changedType(pair));
    else if (isPairOf(pair, isNamed)) this.named(pair);
    else if (isPairOf(pair, isCollection)) {
      const [written, read] = [pair.writer.type, pair.reader.type].map((type) => ({
        type: itemTypeOf(type),
        json: get(type.json, type.kind === 'array' ? 'items' : 'values') ?? type.json,
      }));
      const path = pair.path + (writer.kind === 'array' ? '[]' : '{}');
      const route = { type: writer, position: 0, before: pair.route };
      this.waiting.push({ ...pair, writer: written, reader: read, path, route });
    } else this.warns(pair, changedValues(pair));
  }

  private branches(pair: Pair): void {
    const [writer, reader] = [pair.writer.type, pair.reader.type];
    const readable = branchUses(pair.reader);
    const pairs = branchUses(pair.writer).map((branch, position) => {
      const taker = branchFor(branch.type, branchesOf(reader));
      const read: Use | undefined = readable[taker >= 0 ? taker : changedBranch(branch.type, writer, reader)];
      const route = writer.kind === 'union' ? { type: writer, position, before: pair.route } : pair.route;
      return { ...pair, writer: branch, reader: read ?? pair.reader, route, isTaken: read !== undefined };
    });
    for (const { isTaken, ...inner } of pairs) {
      if (isTaken) this.waiting.push(inner);
      else this.breaks(inner, writer.kind === 'union' ? missingBranch(inner) : changedType(inner));
    }
  }

  private named(pair: Pair<NamedType>): void {
    const [writer, reader] = [pair.writer.type, pair.reader.type];
    if (!isNew(this.comparedNames, writer.name, reader.name)) return;
    if (!namesMatch(writer, reader)) this.breaks(pair, changedName(pair));
    else if (writer.name !== reader.name && !hasAliasFor(writer, reader)) {
      // The types inside have usually moved with it.
      if (isNew(this.movedNamespaces, namespaceOf(writer.name), namespaceOf(reader.name)))
        this.warns(pair, changedNamespace(pair));
    }
    if (isPairOf(pair, (type) => type.kind === 'record')) this.fields(pair);
    else if (isPairOf(pair, (type) => type.kind === 'enum')) this.symbols(pair);
    else if (isPairOf(pair, (type) => type.kind === 'fixed')) {
      if (pair.writer.type.size === pair.reader.type.size) this.warns(pair, changedValues(pair));
      else this.breaks(pair, changedSize(pair));
    }
  }

  private fields(pair: Pair<RecordType>): void {
    const [writer, reader] = [pair.writer.type, pair.reader.type];
    const sources = this.hasSameLayout ? writer.fields.map((field) => [field]) : sourcesOf(writer, reader);
    const renames = renamedFields(writer, reader, sources);
    const use = ({ type, json }: Field): Use => ({ type, json: get(json, 'type') ?? json });
    for (const [position, field] of reader.fields.entries()) {
      const [source, rival] = sources[position];
      const renamed = renames.get(field);
      if (rival) this.breaks(pair, ambiguousField(pair, field, sources[position]));
      else if (source) {
        const path = fieldPath(pair, (isBackward(pair) ? field : source).name);
        const route = { type: writer, position: writer.fields.indexOf(source), before: pair.route };
        this.waiting.push({ ...pair, writer: use(source), reader: use(field), path, route });
      } else if (!defaultOf(field)) this.breaks(pair, missingField(pair, field, renamed));
      else if (renamed) this.warns(pair, defaultedField(pair, field, renamed));
    }
  }

  private symbols(pair: Pair<EnumType>): void {
    const known = new Set(pair.reader.type.symbols);
    const missing = pair.writer.type.symbols.filter((symbol) => !known.has(symbol));
    if (missing.length === 0) return;
    const fallback = defaultSymbolOf(pair.reader.type);
    if (fallback === undefined) this.breaks(pair, missingSymbols(pair, missing));
    else this.warns(pair, defaultedSymbols(pair, missing, fallback));
  }
}

function isPairOf<Type extends AvroType>(pair: Pair, is: (type: AvroType) => type is Type): pair is Pair<Type> {
  return is(pair.writer.type) && is(pair.reader.type);
}

function isNew(seen: Set<string>, ...names: string[]): boolean {
  return seen.size < seen.add(names.join(' ')).size;
}

function branchUses(use: Use): Use[] {
  if (use.type.kind !== 'union') return [use];
  const written = itemsOf(use.type.json);
  return use.type.branches.map((type, position) => ({ type, json: written[position] ?? type.json }));
}
