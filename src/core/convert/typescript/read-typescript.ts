import { type Problems, reject } from '../../base/text/diagnostics.ts';
import type { Json } from '../../base/text/json.ts';
import type { SourceFile } from '../../base/text/source.ts';
import type { DeclaredTypes, ImportContext } from '../importer.ts';
import { Converter } from './avro/converter.ts';
import { type Definition, Definitions, jsonOf, withUsed } from './avro/definitions.ts';
import { readDecoratedClasses } from './decorators/read-classes.ts';
import { Budget } from './limits.ts';
import { Constants } from './source/constants.ts';
import { Modules } from './source/modules.ts';
import type { Declaration, Scope } from './source/scopes.ts';
import { spanOf, typeParametersOf } from './source/syntax.ts';
import type { Place } from './types/place.ts';
import { readType } from './types/read-type.ts';
import { References } from './types/references.ts';
import { alternativesOf, type Shape } from './types/shapes.ts';

/** A type that the file declares, as Avro. */
interface Root {
  readonly declaration: Declaration;
  readonly json: Json;
  /** The named types that it is, or is a union or a list of. */
  readonly uses: Set<Definition>;
}

/** A file's classes that have avro-decorators' `@Record`, or with none of those, its types. */
export function readTypeScript(file: SourceFile, { readFile, problems }: ImportContext): DeclaredTypes {
  const [modules, budget, references] = [new Modules(readFile), new Budget(), new References()];
  const place: Place = {
    scope: modules.open(file),
    parameters: new Map(),
    modules,
    constants: new Constants(modules, budget),
    budget,
    read: (node, inner) => budget.nested(spanOf(node, inner.scope.file), () => readType(node, inner, references)),
  };
  const declarations = offeredBy(place.scope, modules);
  const types = readDecoratedClasses(declarations, place, problems);
  return types.length > 0 ? { types } : readTypes(declarations, place, references, problems);
}

/** The file's own types, or for an index file, those that it passes on. */
function offeredBy(scope: Scope, modules: Modules): Declaration[] {
  const own = scope.types();
  return own.length > 0 ? own : modules.passedOnBy(scope);
}

function readTypes(
  declarations: readonly Declaration[],
  place: Place,
  references: References,
  problems: Problems,
): DeclaredTypes {
  const definitions = new Definitions(new Set(declarations.map(({ name }) => name)), problems);
  const converter = new Converter(definitions, place.budget, problems);
  const shapeOf = ({ name, scope }: Declaration): Shape =>
    references.declared(place.modules.find([name], 'type', scope).parts, [], place);
  const convert = (declaration: Declaration): Root => {
    const uses = new Set<Definition>();
    return { declaration, uses, json: converter.convert(shapeOf(declaration), declaration.name, uses) };
  };

  const concrete = declarations.filter((declaration) => !isGeneric(declaration));
  const models = concrete.filter((declaration) => holdsRecords(shapeOf(declaration)));
  const [byDefault] = place.modules.follow(
    { path: [], ...place.scope.exports.get('default') },
    [],
    'type',
    place.scope,
  ).parts;
  const isUnread = (declaration: Declaration): boolean => shapeOf(declaration).kind === 'unknown';
  const isService = (each: Declaration): boolean => each.node.type === 'ClassDeclaration' && !models.includes(each);
  const lone =
    models.length > 0 ? undefined : (concrete.findLast((each) => !isUnread(each)) ?? declarations.findLast(isGeneric));
  const chosen = byDefault && !isGeneric(byDefault) && !isService(byDefault) ? byDefault : lone;
  for (const shape of concrete.map(shapeOf)) {
    if (shape.kind !== 'unknown' || shape.isAnything) continue;
    if (models.length === 0 && !chosen) reject(shape.at, `${shape.why}, and the file has no other type.`);
    problems.warn('import', shape.at, `${shape.why}, so a string stands in for it.`);
  }

  const roots = models.map(convert);
  const main = chosen && convert(chosen).json;
  converter.finish();
  const types = definitions.all.map(jsonOf);
  if (main) return { types, main };

  const tops = topsAmong(roots, references.bases);
  if (tops.length === 1) return { types, main: tops[0].reference };
  // Every type that no other uses is offered as the top one, so a base that is of no use alone is not listed.
  const listed = withUsed([
    ...tops,
    ...roots.filter(({ declaration }) => isOfUseAlone(declaration)).flatMap(({ uses }) => [...uses]),
  ]);
  return { types: tops.length > 0 ? definitions.all.filter((each) => listed.has(each)).map(jsonOf) : types };
}

/** The records that no other type holds or extends. */
function topsAmong(roots: readonly Root[], bases: ReadonlySet<Declaration>): Definition[] {
  const records = roots
    .filter(({ declaration }) => !bases.has(declaration))
    .flatMap(({ uses }) => [...uses].filter(({ attributes }) => attributes.fields));
  const tops = new Set<Definition>();
  const held = new Set<Definition>();
  for (const record of records) {
    if (held.has(record)) continue;
    for (const used of withUsed([record])) {
      tops.delete(used);
      held.add(used);
    }
    tops.add(record);
  }
  return [...tops];
}

function isOfUseAlone({ node, name, scope }: Declaration): boolean {
  return scope.exports.has(name) && !(node.type === 'ClassDeclaration' && node.abstract);
}

function isGeneric({ node }: Declaration): boolean {
  return typeParametersOf(node).some((parameter) => !parameter.default);
}

/** A service, which has only functions, is no record. */
function holdsRecords(shape: Shape): boolean {
  const hasData = (each: Shape): boolean =>
    each.kind === 'object' && [...each.members().properties.values()].some(({ type }) => type().kind !== 'function');
  return alternativesOf(shape.kind === 'list' ? shape.items() : shape).some(hasData);
}
