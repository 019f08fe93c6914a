import type { Node } from '@babel/types';
import { attempt, Rejection } from '../../../base/text/diagnostics.ts';
import { get, printJson } from '../../../base/text/json.ts';
import { type Span, textOf } from '../../../base/text/source.ts';
import { nearest, quote } from '../../../base/text/wording.ts';
import { notesOf } from '../source/comments.ts';
import { type Found, isOwnModule } from '../source/modules.ts';
import type { Declaration, Link } from '../source/scopes.ts';
import { pathOf, spanOf, typeParametersOf } from '../source/syntax.ts';
import { anything, BUILT_INS, MAKE_OBJECTS } from './built-ins.ts';
import { derivedName, Identities } from './identities.ts';
import { readMembers, unreadDecorators } from './members.ts';
import { membersOf, merged } from './operators.ts';
import { type Place, withParameter } from './place.ts';
import {
  lazyShape,
  type Members,
  type Naming,
  objectShape,
  type Shape,
  shapeOfConstant,
  union,
  unknown,
} from './shapes.ts';

/** Works out what a type's name stands for: once for each declaration and list of arguments. */
export class References {
  /** The declarations that others extend, or are an intersection with. */
  readonly bases = new Set<Declaration>();
  private readonly instances = new Map<string, () => Shape>();
  private readonly identities = new Identities();

  read(name: Link, typeArguments: Node | null | undefined, at: Span, place: Place): Shape {
    const parameter = name.from === undefined && name.path.length === 1 && place.parameters.get(name.path[0]);
    if (parameter) return parameter();
    const nodes = typeArguments?.type === 'TSTypeParameterInstantiation' ? typeArguments.params : [];
    const given = nodes.map((node) => lazyShape(at, () => place.read(node, place)));
    const found = place.modules.follow(name, [], 'type', place.scope);
    const { parts, rest } = found;
    if (parts.length === 0) return this.builtIn(name, found, given, at, place);
    if (rest.length === 0)
      return this.declared(
        parts,
        given.map((each) => each()),
        place,
      );
    const whole = place.modules.follow(name, [], 'value', place.scope).parts;
    const members = whole.length > 0 ? attempt(() => place.constants.declared(whole)) : undefined;
    const member = members instanceof Rejection ? undefined : get(members, rest.join('.'));
    return member ? shapeOfConstant(member) : unknown(at, `${quote(name.path.join('.'))} is not declared`);
  }

  declared(parts: readonly Declaration[], given: readonly Shape[], from: Place): Shape {
    const [{ node, scope, name, statement }] = parts;
    const at = spanOf(('id' in node && node.id) || node, scope.file);
    return this.instance(parts[0], given, at, () => {
      const notes = notesOf(scope.file, statement, node);
      const naming = { ...notes, name: derivedName(name, given), isDerived: given.length > 0 };
      const place = withArguments(node, given, { ...from, scope, parameters: new Map() });
      if (notes.avro?.type && node.type === 'TSTypeAliasDeclaration')
        return { kind: 'avro', at, naming, attributes: notes.avro };
      if (node.type === 'TSTypeAliasDeclaration') return aliased(place.read(node.typeAnnotation, place), naming, at);
      if (node.type === 'TSEnumDeclaration') return enumeration(parts, naming, at, place);
      const list = this.extendedList(node, place);
      if (list) return list;
      const shape: Shape = {
        ...objectShape(at, () =>
          place.budget.nested(at, () =>
            this.allMembers(
              parts,
              at,
              withParameter(place, 'this', () => shape),
            ),
          ),
        ),
        naming,
      };
      return shape;
    });
  }

  noteBase(node: Node, { modules, scope }: Place): void {
    const name =
      node.type === 'TSTypeReference'
        ? node.typeName
        : node.type === 'TSExpressionWithTypeArguments'
          ? node.expression
          : node;
    const [base] = modules.find(pathOf(name), 'type', scope).parts;
    if (base) this.bases.add(base);
  }

  /** `interface Users extends Array<User> {}` is that array. */
  private extendedList(node: Node, place: Place): Shape | undefined {
    const bases = node.type === 'TSInterfaceDeclaration' ? (node.extends ?? []) : [];
    const list = bases.find(({ expression }) => /^(Readonly)?Array$/.test(pathOf(expression).join('.')));
    return list && place.read(list, place);
  }

  private allMembers(parts: readonly Declaration[], at: Span, place: Place): Members {
    const inherited: Shape[] = [];
    const own: Members[] = [];
    for (const { node } of parts) {
      if (node.type === 'TSInterfaceDeclaration') {
        for (const base of node.extends ?? []) {
          this.noteBase(base, place);
          inherited.push(place.read(base, place));
        }
        own.push(readMembers(node.body.body, place));
      } else if (node.type === 'ClassDeclaration') {
        const { superClass, superTypeParameters } = node;
        if (superClass) {
          this.noteBase(superClass, place);
          inherited.push(
            this.read({ path: pathOf(superClass) }, superTypeParameters, spanOf(superClass, at.file), place),
          );
        }
        own.push(readMembers(node.body.body, place), { properties: new Map(), losses: unreadDecorators(node, place) });
      }
    }
    return merged([...inherited.map(membersOf), ...own], at, place.budget);
  }

  private builtIn({ path }: Link, found: Found, given: readonly (() => Shape)[], at: Span, place: Place): Shape {
    const name = path.at(-1) ?? '';
    // A missing file of the project may well have a `Map` or a `Set` of its own.
    const make = found.missingModule && isOwnModule(found.missingModule) ? undefined : BUILT_INS.get(name);
    if (!make) return unknown(at, whyNotFound(path.join('.') || textOf(at), found, place));
    const argument = (position: number): Shape => given[position]?.() ?? anything(at);
    const use = { at, argument, budget: place.budget };
    if (!MAKE_OBJECTS.has(name)) return make(use);
    const shapes = given.map((each) => each());
    return this.instance(make, shapes, at, () => {
      const shape = make(use);
      const isOfNamed = shape.kind === 'object' && shapes[0]?.naming;
      return isOfNamed ? { ...shape, naming: { name: derivedName(name, shapes.slice(0, 1)), isDerived: true } } : shape;
    });
  }

  private instance(maker: object, given: readonly Shape[], at: Span, make: () => Shape): Shape {
    const key = this.identities.ofInstance(maker, given);
    const instance = this.instances.get(key) ?? lazyShape(at, make);
    this.instances.set(key, instance);
    return instance();
  }
}

function withArguments(node: Node, given: readonly Shape[], outside: Place): Place {
  return typeParametersOf(node).reduce((place, parameter, i) => {
    const at = spanOf(parameter, place.scope.file);
    const fallback = parameter.default ?? parameter.constraint;
    const shape = (): Shape =>
      given[i] ??
      (fallback ? place.read(fallback, place) : unknown(at, `Nothing says what ${quote(parameter.name)} is`));
    return withParameter(place, parameter.name, lazyShape(at, shape));
  }, outside);
}

/** An alias names a type that has no name of its own. One that has stays the same type. */
function aliased(shape: Shape, naming: Naming, at: Span): Shape {
  if (shape.naming && (!shape.naming.isDerived || naming.isDerived)) return shape;
  const name = { ...naming, doc: naming.doc ?? shape.naming?.doc };
  // `type Kind = 'only'` is an enum, where the same literal alone is a constant.
  if (shape.kind === 'literal') return { kind: 'union', at, members: [shape], naming: name };
  return { ...shape, ...(shape.kind === 'object' && { at }), naming: name };
}

function enumeration(parts: readonly Declaration[], naming: Naming, at: Span, { constants }: Place): Shape {
  const object = attempt(() => constants.declared(parts));
  if (object instanceof Rejection) return unknown(object.at, object.message.replace(/\.$/, ''));
  const members = object.kind === 'object' ? [...object.members] : [];
  if (members.length === 0) return union(at, []);
  // Data holds the numbers, so their names are kept in the doc.
  const legend = members.flatMap(([name, { value }]) =>
    value.kind === 'number' ? `${printJson(value)}: ${name}` : [],
  );
  const doc = [naming.doc, legend.join(', ')].filter(Boolean).join('\n') || undefined;
  return {
    kind: 'union',
    at,
    members: members.map(([, { value }]) => shapeOfConstant(value)),
    naming: { ...naming, doc },
  };
}

const OF_FUNCTIONS = /^(ReturnType|Parameters|InstanceType|ConstructorParameters)$/;

function whyNotFound(name: string, { missingModule }: Found, { scope }: Place): string {
  if (missingModule === undefined) {
    if (OF_FUNCTIONS.test(name)) return `${quote(name)} is not worked out here`;
    const meant = nearest(name, [
      'string',
      'number',
      'boolean',
      'Date',
      ...[...scope.declarations.keys()].slice(0, 500),
    ]);
    return `${quote(name)} is not declared${meant && meant !== name ? ` (did you mean ${quote(meant)}?)` : ''}`;
  }
  return isOwnModule(missingModule)
    ? `${quote(name)} is in ${quote(missingModule)}, which was not supplied with this file`
    : `${quote(name)} is from the package ${quote(missingModule)}, which is not read`;
}
