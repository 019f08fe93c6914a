import type { SourceFile } from '../../base/text/source.ts';
import type { DeclaredTypes, ImportContext } from '../importer.ts';
import { readDecoratedClasses } from './decorators/read-classes.ts';
import { Budget } from './limits.ts';
import { readModels } from './read-models.ts';
import { Constants } from './source/constants.ts';
import { Modules } from './source/modules.ts';
import type { Declaration, Scope } from './source/scopes.ts';
import { spanOf } from './source/syntax.ts';
import type { Place } from './types/place.ts';
import { readType } from './types/read-type.ts';
import { References } from './types/references.ts';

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
  return types.length > 0 ? { types } : readModels(declarations, place, references, problems);
}

/** The file's own types, or for an index file, those that it passes on. */
function offeredBy(scope: Scope, modules: Modules): Declaration[] {
  const own = scope.types();
  return own.length > 0 ? own : modules.passedOnBy(scope);
}
