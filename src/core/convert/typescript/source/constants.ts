import type { Node, ObjectExpression } from '@babel/types';
import { reject } from '../../../base/text/diagnostics.ts';
import { get, itemsOf, type Json, objectAt, scalarText } from '../../../base/text/json.ts';
import { type Span, textOf } from '../../../base/text/source.ts';
import { quote } from '../../../base/text/wording.ts';
import { jsonAt } from '../../importer.ts';
import { type Budget, checkLimit } from '../limits.ts';
import type { Found, Modules } from './modules.ts';
import type { Declaration, Scope } from './scopes.ts';
import { keyOf, pathOf, spanOf } from './syntax.ts';

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
};

interface Place {
  readonly scope: Scope;
  /** Inside an enum: its members so far. */
  readonly members?: ReadonlyMap<string, Json>;
}

/** Reads values that are plain to see in the source, as JSON. It runs nothing, and rejects what would have to be run. */
export class Constants {
  private readonly known = new Map<Declaration, Json>();
  private readonly classes = new Map<Json, Found>();

  constructor(
    private readonly modules: Modules,
    private readonly budget: Budget,
  ) {}

  /** What a value leads to that was written `() => Name`. */
  classOf(json: Json): Found | undefined {
    return this.classes.get(json);
  }

  /** Undefined for `undefined`. */
  optional(node: Node, place: Place): Json | undefined {
    return node.type === 'Identifier' && node.name === 'undefined' ? undefined : this.read(node, place);
  }

  read(node: Node, place: Place): Json {
    const at = spanOf(node, place.scope.file);
    return this.budget.nested(at, () => this.plain(node, place, at) ?? notConstant(at));
  }

  /** The value of a constant, or an enum's members as an object. */
  declared(parts: readonly Declaration[]): Json {
    const [{ node, scope }] = parts;
    const at = spanOf(('id' in node && node.id) || node, scope.file);
    let value = this.known.get(parts[0]);
    if (node.type === 'TSEnumDeclaration') value ??= objectAt(at, Object.fromEntries(this.enumMembers(parts)));
    else value ??= node.type === 'VariableDeclarator' && node.init ? this.read(node.init, { scope }) : notConstant(at);
    this.known.set(parts[0], value);
    return value;
  }

  private enumMembers(parts: readonly Declaration[]): Map<string, Json> {
    const members = new Map<string, Json>();
    for (const { node, scope } of parts) {
      let next = 0;
      for (const { id, initializer } of node.type === 'TSEnumDeclaration' ? node.members : []) {
        const at = spanOf(id, scope.file);
        const value = initializer ? this.read(initializer, { scope, members }) : numberAt(at, next);
        members.set(keyOf(id) ?? '', value ?? reject(at, 'This member of the enum needs a value.'));
        next = value?.kind === 'number' ? Number(value.text) + 1 : Number.NaN;
      }
    }
    return members;
  }

  private plain(node: Node, place: Place, at: Span): Json | undefined {
    const read = (inner: Node): Json => this.read(inner, place);
    switch (node.type) {
      case 'StringLiteral':
      case 'BooleanLiteral':
        return jsonAt(at, node.value);
      case 'NumericLiteral':
        return numberAt(at, node.value);
      case 'BigIntLiteral':
        return jsonAt(at, BigInt(node.value));
      case 'NullLiteral':
        return jsonAt(at, null);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion':
      case 'TSNonNullExpression':
        return read(node.expression);
      case 'TemplateLiteral': {
        const values = node.expressions.map((inner) => scalarText(read(inner)) ?? notConstant(at));
        return joined(
          at,
          node.quasis.flatMap(({ value }, i) => [value.cooked ?? '', values[i] ?? '']),
        );
      }
      case 'UnaryExpression': {
        const value = read(node.argument);
        if (value.kind !== 'number') return undefined;
        if (node.operator === '-') return { ...value, ...at, text: `-${value.text}`.replace('--', '') };
        return node.operator === '~' ? numberAt(at, ~Number(value.text)) : undefined;
      }
      case 'BinaryExpression': {
        const [a, b] = [read(node.left), read(node.right)];
        if (a.kind === 'number' && b.kind === 'number')
          return numberAt(at, OPERATORS[node.operator]?.(Number(a.text), Number(b.text)));
        return node.operator === '+'
          ? joined(
              at,
              [a, b].map((part) => scalarText(part) ?? notConstant(at)),
            )
          : undefined;
      }
      case 'ArrayExpression': {
        const items = node.elements.flatMap((item) => {
          const value = item ? read(item.type === 'SpreadElement' ? item.argument : item) : notConstant(at);
          return item?.type === 'SpreadElement' ? itemsOf(value) : [value];
        });
        checkLimit('members of a union or a list', items.length, at);
        return jsonAt(at, items);
      }
      case 'ObjectExpression':
        return objectAt(at, Object.fromEntries(this.entries(node, place)));
      case 'ArrowFunctionExpression': {
        const path = pathOf(node.body);
        if (path.length === 0) return undefined;
        const standIn = jsonAt(spanOf(node.body, at.file), null);
        this.classes.set(standIn, this.modules.find(path, 'value', place.scope));
        return standIn;
      }
      case 'CallExpression':
        return node.arguments.length === 1
          ? calledOnObject(pathOf(node.callee).join('.'), () => read(node.arguments[0]), at)
          : undefined;
      default:
        return this.named(pathOf(node), place);
    }
  }

  private entries({ properties }: ObjectExpression, place: Place): [string, Json | undefined][] {
    return properties.flatMap((property): [string, Json | undefined][] => {
      const at = spanOf(property, place.scope.file);
      if (property.type === 'ObjectMethod') return notConstant(at);
      if (property.type === 'SpreadElement') {
        const spread = this.read(property.argument, place);
        return spread.kind === 'object' ? [...spread.members].map(([key, { value }]) => [key, value]) : [];
      }
      const key = keyOf(property.key, property.computed) ?? scalarText(this.read(property.key, place));
      return [[key ?? notConstant(at), this.optional(property.value, place)]];
    });
  }

  private named(path: readonly string[], { scope, members }: Place): Json | undefined {
    if (path.length === 0) return undefined;
    const member = path.length <= 2 ? members?.get(path[path.length - 1]) : undefined;
    const { parts, rest } = this.modules.find(path, 'value', scope);
    // In an enum, `Name.Member` may be one of its own.
    if (member && (path.length === 1 || parts.some((part) => isAround(part, member)))) return member;
    const value = parts.length > 0 ? rest.reduce<Json | undefined>(get, this.declared(parts)) : undefined;
    if (value) this.count(value);
    return value;
  }

  /** A constant costs its size at each use, since a few that repeat each other can be vast. */
  private count(value: Json): void {
    const inside = value.kind === 'object' ? [...value.members.values()].map((member) => member.value) : itemsOf(value);
    this.budget.nested(value, () => {
      for (const inner of inside) this.count(inner);
    });
  }
}

function isAround({ node, scope }: Declaration, inner: Span): boolean {
  const { file, start, end } = spanOf(node, scope.file);
  return file === inner.file && start <= inner.start && inner.end <= end;
}

function calledOnObject(callee: string, argument: () => Json, at: Span): Json | undefined {
  if (callee === 'Object.freeze') return argument();
  const object = callee === 'Object.keys' || callee === 'Object.values' ? argument() : undefined;
  if (object?.kind !== 'object') return undefined;
  return jsonAt(
    at,
    [...object.members.values()].map(({ key, value }) => (callee === 'Object.keys' ? key : value)),
  );
}

function numberAt(at: Span, value: number | undefined): Json | undefined {
  return Number.isFinite(value) ? jsonAt(at, value) : undefined;
}

function joined(at: Span, parts: readonly string[]): Json {
  checkLimit(
    'characters of a text',
    parts.reduce((sum, { length }) => sum + length, 0),
    at,
  );
  return jsonAt(at, parts.join(''));
}

function notConstant(at: Span): never {
  return reject(
    at,
    `The value of ${quote(textOf(at))} is not written out in the supplied files, and nothing is run to find it.`,
  );
}
