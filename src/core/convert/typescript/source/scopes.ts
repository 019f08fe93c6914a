import type { Node, Statement } from '@babel/types';
import type { SourceFile } from '../../../base/text/source.ts';
import { keyOf, pathOf } from './syntax.ts';

/** One name may stand for a type, for a value and for a namespace. */
export type Meaning = 'type' | 'value' | 'namespace';

export interface Declaration {
  readonly name: string;
  readonly node: Node;
  /** With its `export`, before which its comment stands. */
  readonly statement: Node;
  readonly scope: Scope;
  /** Of a namespace: what is inside it. */
  readonly inner?: Scope;
}

/** A name that stands for another: one in the module `from`, or else in the same scope. An empty path is the module. */
export interface Link {
  readonly from?: string;
  readonly path: readonly string[];
}

const MEANINGS: Partial<Record<Node['type'], readonly Meaning[]>> = {
  TSInterfaceDeclaration: ['type'],
  TSTypeAliasDeclaration: ['type'],
  TSEnumDeclaration: ['type', 'value'],
  ClassDeclaration: ['type', 'value'],
  VariableDeclarator: ['value'],
  TSModuleDeclaration: ['namespace'],
};

export function hasMeaning({ node }: Declaration, meaning: Meaning): boolean {
  return MEANINGS[node.type]?.includes(meaning) ?? false;
}

/** The names of a file, or of a namespace in it. */
export class Scope {
  /** An interface, an enum or a namespace may be declared in several parts. */
  readonly declarations = new Map<string, Declaration[]>();
  readonly imports = new Map<string, Link>();
  readonly exports = new Map<string, Link>();
  /** The modules of `export * from`. */
  readonly exportedModules: string[] = [];

  constructor(
    readonly file: SourceFile,
    readonly outer?: Scope,
  ) {}

  /** The first part of each type that is declared here or in a namespace inside. */
  types(): Declaration[] {
    return [...this.declarations.values()].flatMap((parts) => [
      ...parts.filter((part) => hasMeaning(part, 'type')).slice(0, 1),
      ...(parts.find(({ inner }) => inner)?.inner?.types() ?? []),
    ]);
  }

  add(statements: readonly Statement[]): this {
    for (const statement of statements) this.addStatement(statement);
    return this;
  }

  private addStatement(statement: Statement): void {
    switch (statement.type) {
      case 'ImportDeclaration':
        for (const each of statement.specifiers) {
          const path = each.type === 'ImportSpecifier' ? [keyOf(each.imported) ?? ''] : ['default'];
          const isWhole = each.type === 'ImportNamespaceSpecifier';
          this.imports.set(each.local.name, { from: statement.source.value, path: isWhole ? [] : path });
        }
        break;
      case 'TSImportEqualsDeclaration': {
        const target = statement.moduleReference;
        const from = target.type === 'TSExternalModuleReference' ? target.expression.value : undefined;
        this.imports.set(statement.id.name, { from, path: pathOf(target) });
        break;
      }
      case 'ExportAllDeclaration':
        this.exportedModules.push(statement.source.value);
        break;
      case 'ExportNamedDeclaration':
        for (const name of statement.declaration ? this.declare(statement.declaration, statement) : [])
          this.exports.set(name, { path: [name] });
        for (const each of statement.specifiers) {
          const path = each.type === 'ExportSpecifier' ? [each.local.name] : [];
          this.exports.set(keyOf(each.exported) ?? '', { from: statement.source?.value, path });
        }
        break;
      case 'ExportDefaultDeclaration': {
        const path = [...pathOf(statement.declaration), ...this.declare(statement.declaration, statement)];
        if (path.length > 0) this.exports.set('default', { path });
        break;
      }
      default:
        this.declare(statement, statement);
    }
  }

  /** Returns the names. */
  private declare(node: Node, statement: Node): string[] {
    if (node.type === 'VariableDeclaration') return node.declarations.flatMap((each) => this.declare(each, statement));
    if (!MEANINGS[node.type] || !('id' in node)) return [];
    // What `declare global` and `declare module 'name'` hold counts as the file's own.
    if (node.type === 'TSModuleDeclaration' && (node.kind === 'global' || node.id.type === 'StringLiteral')) {
      if (node.body?.type === 'TSModuleBlock') this.add(node.body.body);
      return [];
    }
    const name = node.id ? keyOf(node.id) : 'Default';
    if (name === undefined) return [];
    const parts = this.declarations.get(name) ?? [];
    this.declarations.set(name, parts);
    let inner: Scope | undefined;
    if (node.type === 'TSModuleDeclaration') {
      inner = parts.find((part) => part.inner)?.inner ?? new Scope(this.file, this);
      if (node.body) inner.add(node.body.type === 'TSModuleBlock' ? node.body.body : [node.body]);
    }
    parts.push({ name, node, statement, scope: this, inner });
    return [name];
  }
}
