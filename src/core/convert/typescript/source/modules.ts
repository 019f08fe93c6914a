import type { SourceFile } from '../../../base/text/source.ts';
import type { ImportContext } from '../../importer.ts';
import { checkLimit } from '../limits.ts';
import { type Declaration, hasMeaning, type Link, type Meaning, Scope } from './scopes.ts';
import { parseStatements } from './syntax.ts';

/** What a name leads to. */
export interface Found {
  /** Empty if it leads nowhere. */
  readonly parts: readonly Declaration[];
  /** What is left of the path: the member of an enum or a constant, or all that was not found. */
  readonly rest: readonly string[];
  /** The module that it is imported from, if that was not supplied. */
  readonly missingModule?: string;
}

/** Follows names through namespaces, imports and exports. A file is read only once a name leads into it. */
export class Modules {
  private readonly byName = new Map<string, Scope>();
  private readonly byImport = new Map<string, Scope | undefined>();

  constructor(private readonly readFile: ImportContext['readFile']) {}

  open(file: SourceFile): Scope {
    const scope = this.byName.get(file.name) ?? new Scope(file).add(parseStatements(file));
    this.byName.set(file.name, scope);
    checkLimit('files', this.byName.size, { file, start: 0, end: 1 });
    return scope;
  }

  find(path: readonly string[], meaning: Meaning, scope: Scope, followed = new Set<Link | Scope>()): Found {
    for (let around: Scope | undefined = scope; around; around = around.outer) {
      const link = around.imports.get(path[0]);
      const found =
        this.declared(path, meaning, around, followed) ??
        (link && this.follow(link, path.slice(1), meaning, around, followed));
      if (found) return found;
    }
    return { parts: [], rest: path };
  }

  follow(
    link: Link,
    rest: readonly string[],
    meaning: Meaning,
    scope: Scope,
    followed = new Set<Link | Scope>(),
  ): Found {
    const path = [...link.path, ...rest];
    const nothing = { parts: [], rest: path };
    if (followed.has(link)) return nothing;
    followed.add(link);
    if (link.from === undefined) return this.find(path, meaning, scope, followed);
    const module = this.imported(link.from, scope.file);
    if (!module) return { ...nothing, missingModule: link.from };
    return this.exported(path, meaning, module, followed) ?? nothing;
  }

  /** The types that a file exports from others. */
  passedOnBy(index: Scope): Declaration[] {
    const modules = new Set([index]);
    const types = new Set<Declaration>();
    for (const module of modules) {
      for (const link of module.exports.values())
        for (const part of this.follow(link, [], 'type', module).parts.slice(0, 1)) types.add(part);
      for (const from of module.exportedModules) modules.add(this.imported(from, module.file) ?? index);
    }
    return [...types];
  }

  private declared(
    [name, ...rest]: readonly string[],
    meaning: Meaning,
    scope: Scope,
    followed: Set<Link | Scope>,
  ): Found | undefined {
    const all = scope.declarations.get(name) ?? [];
    const inner = rest.length > 0 ? all.find((part) => part.inner)?.inner : undefined;
    const inside = inner && this.exported(rest, meaning, inner, followed);
    const parts = all.filter((part) => hasMeaning(part, meaning));
    return inside ?? (parts.length > 0 ? { parts, rest } : undefined);
  }

  private exported(
    path: readonly string[],
    meaning: Meaning,
    module: Scope,
    followed: Set<Link | Scope>,
  ): Found | undefined {
    const link = module.exports.get(path[0]);
    if (link) return this.follow(link, path.slice(1), meaning, module, followed);
    // A declaration file exports all that it has.
    const own = this.declared(path, meaning, module, followed);
    if (own || followed.has(module)) return own;
    followed.add(module);
    let missing: Found | undefined;
    for (const from of module.exportedModules) {
      const other = this.imported(from, module.file);
      const found = other && this.exported(path, meaning, other, followed);
      if (found?.parts.length) return found;
      if (!other) missing ??= { parts: [], rest: path, missingModule: from };
    }
    return missing;
  }

  private imported(specifier: string, from: SourceFile): Scope | undefined {
    const key = `${from.name}\0${specifier}`;
    if (this.byImport.has(key)) return this.byImport.get(key);
    let file: SourceFile | undefined;
    for (const path of pathsFor(specifier)) file ??= this.readFile(path, from.name);
    const scope = file && this.open(file);
    this.byImport.set(key, scope);
    return scope;
  }
}

/** Whether an import names one of the project's own files, and not a package. */
export function isOwnModule(specifier: string): boolean {
  return /^(\.\.?(\/|$)|([@~#]|src|app)\/)/.test(specifier);
}

function pathsFor(specifier: string): string[] {
  if (!isOwnModule(specifier) || specifier.includes('\0')) return [];
  const path = specifier.replace(/^[@~#]\//, '');
  if (/\.[cm]?tsx?$/.test(path)) return [path];
  if (/\.[cm]js$/.test(path)) return [path.replace(/js$/, 'ts')];
  const stem = path.replace(/\.jsx?$|\/$/, '');
  const files = /(^|\/)\.\.?$/.test(stem) ? [] : ['.ts', '.tsx', '.d.ts'];
  return [...files, '/index.ts', '/index.d.ts'].map((ending) => stem + ending);
}
