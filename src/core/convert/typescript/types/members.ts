import type { ClassDeclaration, Node } from '@babel/types';
import { attempt, Rejection } from '../../../base/text/diagnostics.ts';
import { scalarText } from '../../../base/text/json.ts';
import { type Span, textOf } from '../../../base/text/source.ts';
import { quote } from '../../../base/text/wording.ts';
import { notesOf } from '../source/comments.ts';
import { keyOf, pathOf, spanOf } from '../source/syntax.ts';
import type { Place } from './place.ts';
import {
  alternativesOf,
  isNullish,
  lazyShape,
  type MapShape,
  type Members,
  type Property,
  type Shape,
  scalar,
  union,
  unknown,
} from './shapes.ts';

/** A member that holds data, however it is written. */
interface Written {
  readonly node: Node;
  readonly key: Node;
  readonly computed?: boolean | null;
  readonly optional?: boolean | null;
  readonly typeAnnotation?: Node | null;
  readonly value?: Node | null;
  readonly accessibility?: string | null;
}

/** The own members of an interface, an object type or a class. */
export function readMembers(nodes: readonly Node[], place: Place): Members {
  const { file } = place.scope;
  const properties = new Map<string, Property>();
  const losses: { at: Span; message: string }[] = [];
  let index: MapShape | undefined;
  place.budget.spend(nodes.length, spanOf(nodes[0] ?? { type: 'Noop' }, file));
  for (const node of nodes) {
    const at = spanOf('key' in node ? node.key : node, file);
    const written = dataIn(node);
    if (node.type === 'TSIndexSignature') {
      const typeOf = (annotation?: Node | null): Shape => (annotation ? place.read(annotation, place) : untyped(at));
      const values = lazyShape(at, () => typeOf(node.typeAnnotation));
      index = { kind: 'map', at, keys: typeOf(node.parameters[0]?.typeAnnotation), values };
    } else if (node.type === 'TSMethodSignature' && written.length === 0)
      losses.push({ at, message: `${quote(textOf(at))} is a method, so it is left out.` });

    for (const member of written) {
      const keyAt = spanOf(member.key, file);
      const key = keyOf(member.key, member.computed) ?? computedKey(member.key, place);
      const isHidden = member.accessibility === 'private' || member.accessibility === 'protected';
      if (isHidden)
        losses.push({ at: keyAt, message: `${quote(key ?? '')} is ${member.accessibility}, so it is left out.` });
      else if (key === undefined)
        losses.push({ at: keyAt, message: 'This key is not a known text, so the member is left out.' });
      else properties.set(key, propertyOf(member, keyAt, place));
    }
  }
  return { properties, index, losses };
}

function dataIn(node: Node): Written[] {
  switch (node.type) {
    case 'TSPropertySignature':
      return [{ ...node, node }];
    case 'TSMethodSignature':
      return node.kind === 'get' ? [{ ...node, node }] : [];
    case 'ClassProperty':
    case 'ClassAccessorProperty':
      return node.static ? [] : [{ ...node, node }];
    case 'ClassMethod':
      return node.params.flatMap((param) => {
        if (param.type !== 'TSParameterProperty') return [];
        const { parameter, accessibility } = param;
        const [key, value] = parameter.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter];
        if (key.type !== 'Identifier') return [];
        return { node: param, key, value, accessibility, optional: key.optional, typeAnnotation: key.typeAnnotation };
      });
    default:
      return [];
  }
}

function computedKey(key: Node, { constants, scope }: Place): string | undefined {
  const value = attempt(() => constants.read(key, { scope }));
  return value instanceof Rejection ? undefined : scalarText(value);
}

function propertyOf({ node, key, optional, typeAnnotation, value }: Written, at: Span, place: Place): Property {
  const notes = notesOf(at.file, node, key);
  const type = lazyShape(at, () => {
    const written = typeAnnotation ? place.read(typeAnnotation, place) : typeOfInitial(value, at, place);
    if (!notes.avro?.type) return written;
    const given: Shape = { kind: 'avro', at, attributes: { type: notes.avro.type } };
    return union(at, [...alternativesOf(written).filter(isNullish), given]);
  });
  return { ...notes, at, isOptional: Boolean(optional), type };
}

/** The type of a class's `count = 0` or `created = new Date()`. */
function typeOfInitial(value: Node | null | undefined, at: Span, place: Place): Shape {
  if (value?.type === 'ArrowFunctionExpression' || value?.type === 'FunctionExpression')
    return { kind: 'function', at };
  if (value?.type === 'TSAsExpression') return place.read(value.typeAnnotation, place);
  if (value?.type === 'NewExpression') return place.read(value, place);
  if (!value) return untyped(at);
  const { parts, rest } = place.modules.find(pathOf(value), 'type', place.scope);
  if (value.type === 'MemberExpression' && rest.length === 1 && parts[0]?.node.type === 'TSEnumDeclaration')
    return place.read(value.object, place);
  const constant = attempt(() => place.constants.read(value, place));
  const kind = constant instanceof Rejection ? undefined : constant.kind;
  if (kind !== 'string' && kind !== 'number' && kind !== 'boolean') return untyped(at);
  return scalar(at, value.type === 'BigIntLiteral' ? 'bigint' : kind);
}

function untyped(at: Span): Shape {
  return unknown(at, `${quote(textOf(at))} has no written type`);
}

/** One warning for a class whose decorators say more than its types do, as those of an ORM or a validator may. */
export function unreadDecorators(node: ClassDeclaration, { scope }: Place): Members['losses'] {
  const [first] = node.body.body.flatMap((member) => (member.type === 'ClassProperty' && member.decorators) || []);
  const message =
    'Only the types of this class are read. Decorators are read where a class has the "@Record" of avro-decorators.';
  return first ? [{ at: spanOf(first, scope.file), message }] : [];
}
