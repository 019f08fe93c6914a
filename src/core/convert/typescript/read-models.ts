import { type Problems, reject } from '../../base/text/diagnostics.ts';
import type { DeclaredTypes } from '../importer.ts';
import { isEnum } from './avro/branches.ts';
import { Converter } from './avro/converter.ts';
import { type Definition, Definitions, jsonOf, withUsed } from './avro/definitions.ts';
import type { Declaration } from './source/scopes.ts';
import { typeParametersOf } from './source/syntax.ts';
import type { Place } from './types/place.ts';
import type { References } from './types/references.ts';
import { alternativesOf, type Shape } from './types/shapes.ts';

/** The declarations that describe data, as Avro types, and which of them are to be generated. */
export function readModels(
  declarations: readonly Declaration[],
  place: Place,
  references: References,
  problems: Problems,
): DeclaredTypes {
  const { modules, scope, budget } = place;
  const definitions = new Definitions(new Set(declarations.map(({ name }) => name)), problems);
  const converter = new Converter(definitions, budget, problems);
  const shapeOf = (declaration: Declaration): Shape =>
    references.declared(modules.find([declaration.name], 'type', declaration.scope).parts, [], place);

  const concrete = declarations.filter((declaration) => !isGeneric(declaration));
  const models = new Set(concrete.filter((declaration) => holdsRecords(shapeOf(declaration))));
  const defaultExport = scope.exports.get('default');
  const byDefault = (defaultExport ? modules.follow(defaultExport, [], 'type', scope).parts : []).find(
    (each) => models.has(each) || (each.node.type !== 'ClassDeclaration' && !isGeneric(each)),
  );
  // A file with no record, such as one of enums, still has something to generate.
  const isData = (each: Declaration): boolean =>
    !['unknown', 'function'].includes(shapeOf(each).kind) && each.node.type !== 'ClassDeclaration';
  const lone =
    models.size > 0
      ? undefined
      : (concrete.findLast(isData) ?? declarations.findLast((each) => isGeneric(each) && holdsRecords(shapeOf(each))));
  const chosen = byDefault ?? lone;
  for (const shape of concrete.map(shapeOf)) {
    if (shape.kind !== 'unknown' || shape.isAnything) continue;
    if (models.size === 0 && !chosen) reject(shape.at, `${shape.why}, and the file has no other type.`);
    problems.warn('import', shape.at, `${shape.why}, so a string stands in for it.`);
  }
  if (models.size === 0 && !chosen && declarations.length > 0)
    reject(shapeOf(declarations[0]).at, 'No type in this file has a public property that holds data.');

  const usesOf = new Map<Declaration, Set<Definition>>();
  for (const declaration of concrete.filter((each) => models.has(each) || isEnum(shapeOf(each)))) {
    const uses = new Set<Definition>();
    converter.convert(shapeOf(declaration), declaration.name, uses);
    usesOf.set(declaration, uses);
  }
  const main = chosen && converter.convert(shapeOf(chosen), chosen.name, new Set());
  converter.finish();
  if (main) return { types: definitions.all.map(jsonOf), main };

  const topsAmong = (isOffered: (model: Declaration) => boolean): Set<Definition> =>
    outermost([...models].filter(isOffered).flatMap((model) => [...(usesOf.get(model) ?? [])]));
  const heirs = topsAmong((model) => !references.bases.has(model));
  // Where the user has to choose anyway, `User` belongs beside the `Admin` that extends it.
  const tops =
    heirs.size === 1
      ? heirs
      : topsAmong((model) => heirs.size === 0 || !references.bases.has(model) || isOfUseAlone(model));
  return { types: [...tops].map(jsonOf), helpers: definitions.all.filter((each) => !tops.has(each)).map(jsonOf) };
}

/** The records that none of the others holds, and the first of those that hold each other. */
function outermost(definitions: readonly Definition[]): Set<Definition> {
  const tops = new Set<Definition>();
  const held = new Set<Definition>();
  for (const record of definitions) {
    if (held.has(record) || !record.attributes.fields) continue;
    for (const used of withUsed([record])) {
      tops.delete(used);
      held.add(used);
    }
    tops.add(record);
  }
  return tops;
}

function isOfUseAlone({ node, name, scope }: Declaration): boolean {
  return scope.exports.has(name) && !/Base|Abstract/.test(name) && !(node.type === 'ClassDeclaration' && node.abstract);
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
