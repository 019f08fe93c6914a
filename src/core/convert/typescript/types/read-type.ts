import type { Node, TSConditionalType, TSMappedType, TSTupleType } from '@babel/types';
import { attempt, Rejection } from '../../../base/text/diagnostics.ts';
import { type Span, textOf } from '../../../base/text/source.ts';
import { quote } from '../../../base/text/wording.ts';
import { checkLimit } from '../limits.ts';
import { pathOf, spanOf } from '../source/syntax.ts';
import { anyObject, anything, keyedBy, required } from './built-ins.ts';
import { readMembers } from './members.ts';
import { indexed, intersect, isAssignable, keysOf, membersOf, template } from './operators.ts';
import { type Place, withParameter } from './place.ts';
import type { References } from './references.ts';
import {
  alternativesOf,
  lazyShape,
  literal,
  objectShape,
  type Property,
  type Shape,
  scalar,
  shapeOfConstant,
  tupleOf,
  union,
  unknown,
} from './shapes.ts';

const KEYWORDS: Partial<Record<Node['type'], (at: Span) => Shape>> = {
  TSStringKeyword: (at) => scalar(at, 'string'),
  TSNumberKeyword: (at) => scalar(at, 'number'),
  TSBigIntKeyword: (at) => scalar(at, 'bigint'),
  TSBooleanKeyword: (at) => scalar(at, 'boolean'),
  TSNullKeyword: (at) => ({ kind: 'null', at }),
  TSUndefinedKeyword: (at) => ({ kind: 'undefined', at }),
  TSVoidKeyword: (at) => ({ kind: 'undefined', at }),
  TSNeverKeyword: (at) => ({ kind: 'never', at }),
  TSFunctionType: (at) => ({ kind: 'function', at }),
  TSConstructorType: (at) => ({ kind: 'function', at }),
  TSAnyKeyword: anything,
  TSUnknownKeyword: anything,
  TSObjectKeyword: anyObject,
};

/** Works out the type that a node of the syntax stands for. */
export function readType(node: Node, place: Place, references: References): Shape {
  const { budget } = place;
  const at = spanOf(node, place.scope.file);
  const read = (inner: Node): Shape => place.read(inner, place);
  switch (node.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
    case 'TSOptionalType':
      return read(node.typeAnnotation);
    case 'TSNamedTupleMember':
      return read(node.elementType);
    case 'TSLiteralType':
      return readLiteral(node.literal, at, place);
    case 'TSArrayType':
      return { kind: 'list', at, items: lazyShape(at, () => read(node.elementType)) };
    case 'TSTupleType':
      return readTuple(node, at, place);
    case 'TSTypeLiteral':
      return objectShape(at, () => readMembers(node.members, place));
    case 'TSUnionType':
      checkLimit('members of a union or a list', node.types.length, at);
      return union(at, node.types.map(read));
    case 'TSIntersectionType':
      for (const part of node.types) references.noteBase(part, place);
      return node.types.map(read).reduce((a, b) => intersect(a, b, at, budget));
    case 'TSTypeOperator':
      if (node.operator === 'keyof') return keysOf(read(node.typeAnnotation), at);
      return node.operator === 'readonly' ? read(node.typeAnnotation) : unread(at);
    case 'TSIndexedAccessType':
      return indexed(read(node.objectType), read(node.indexType), at, budget);
    case 'TSMappedType':
      return readMapped(node, at, place);
    case 'TSConditionalType':
      return readConditional(node, at, place);
    case 'TSTypeQuery':
      return typeOfValue(node.exprName, at, place);
    case 'TSThisType':
      return place.parameters.get('this')?.() ?? unread(at);
    case 'TSTypeReference':
      return references.read({ path: pathOf(node.typeName) }, node.typeParameters, at, place);
    case 'TSExpressionWithTypeArguments':
      return references.read({ path: pathOf(node.expression) }, node.typeParameters, at, place);
    case 'NewExpression':
      return references.read({ path: pathOf(node.callee) }, node.typeParameters, at, place);
    case 'Identifier':
    case 'MemberExpression':
      return references.read({ path: pathOf(node) }, undefined, at, place);
    case 'TSImportType': {
      const path = node.qualifier ? pathOf(node.qualifier) : ['default'];
      return references.read({ from: node.argument.value, path }, node.typeParameters, at, place);
    }
    default:
      return (KEYWORDS[node.type] ?? unread)(at);
  }
}

function unread(at: Span): Shape {
  return unknown(at, `The type ${quote(textOf(at))} is not worked out here`);
}

function readLiteral(node: Node, at: Span, place: Place): Shape {
  if (node.type === 'TemplateLiteral') {
    const parts = node.quasis.flatMap(({ value }, i) => [
      literal(at, value.cooked ?? ''),
      ...node.expressions.slice(i, i + 1).map((inner) => place.read(inner, place)),
    ]);
    return template(parts, at);
  }
  const value = place.constants.read(node, place);
  return value.kind === 'number' && textOf(at).endsWith('n') ? literal(at, BigInt(value.text)) : shapeOfConstant(value);
}

function typeOfValue(name: Node, at: Span, place: Place): Shape {
  const { parts, rest } = place.modules.find(pathOf(name), 'value', place.scope);
  const [{ node, scope } = { node: name, scope: place.scope }] = parts;
  const annotation = node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.id.typeAnnotation;
  if (annotation) {
    const whole = place.read(annotation, { ...place, scope });
    return rest.reduce((owner, key) => indexed(owner, literal(at, key), at, place.budget), whole);
  }
  const value = attempt(() => place.constants.read(name, place));
  return value instanceof Rejection ? unknown(at, value.message.replace(/\.$/, '')) : shapeOfConstant(value);
}

function readTuple({ elementTypes }: TSTupleType, at: Span, place: Place): Shape {
  const isOptional = (node: Node): boolean =>
    node.type === 'TSOptionalType' || (node.type === 'TSNamedTupleMember' && node.optional);
  const fixed = elementTypes.filter((node) => node.type !== 'TSRestType');
  const position = (node: Node): Shape =>
    node.type === 'TSRestType'
      ? indexed(place.read(node.typeAnnotation, place), scalar(at, 'number'), at, place.budget)
      : place.read(node, place);
  const most = fixed.length === elementTypes.length ? fixed.length : undefined;
  return tupleOf(at, () => elementTypes.map(position), fixed.filter((node) => !isOptional(node)).length, most);
}

/** `{[K in Keys]: Value}`. Over `keyof T` it keeps what T says of each property, and leaves T alone if that is no object. */
function readMapped(node: TSMappedType, at: Span, place: Place): Shape {
  const { typeParameter, typeAnnotation, optional, nameType } = node;
  const { constraint, name } = typeParameter;
  if (!constraint || !typeAnnotation) return unread(at);

  const over = (inner: Place, source?: Shape): Shape => {
    const withKey = (key: Shape): Place => withParameter(inner, name, () => key);
    const typeAt = (key: Shape): (() => Shape) => lazyShape(at, () => inner.read(typeAnnotation, withKey(key)));
    if (source?.kind === 'list') return { ...source, tuple: undefined, items: typeAt(scalar(at, 'number')) };
    if (source && source.kind !== 'object' && source.kind !== 'map') return source;
    const keys = inner.read(constraint, inner);
    if (keys.kind === 'unknown') return keys;
    const originals = new Map<Shape, Shape>();
    for (const key of nameType ? alternativesOf(keys) : [])
      for (const renamed of alternativesOf(inner.read(nameType as Node, withKey(key)))) originals.set(renamed, key);
    return keyedBy(nameType ? union(at, [...originals.keys()]) : keys, at, (renamed) => {
      const key = originals.get(renamed) ?? renamed;
      const own = source && key.kind === 'literal' ? membersOf(source).properties.get(String(key.value)) : undefined;
      const property: Property = { at: key.at, isOptional: false, ...own, type: typeAt(key) };
      if (optional === '-') return required(property);
      return optional ? { ...property, isOptional: true } : property;
    });
  };
  if (constraint.type !== 'TSTypeOperator' || constraint.operator !== 'keyof') return over(place);
  return distributed(constraint.typeAnnotation, at, place, over);
}

function readConditional(node: TSConditionalType, at: Span, place: Place): Shape {
  return distributed(node.checkType, at, place, (inner, checked) => {
    const inferred = inferredIn(node.extendsType);
    if (inferred !== undefined) {
      if (checked.kind !== 'list') return inner.read(node.falseType, inner);
      return inner.read(node.trueType, withParameter(inner, inferred, checked.items));
    }
    const wanted = inner.read(node.extendsType, inner);
    const isUnread = (shape: Shape): boolean => shape.kind === 'unknown' && !shape.isAnything;
    if (isUnread(checked)) return checked;
    if (isUnread(wanted) || /\binfer\s/.test(textOf(spanOf(node.extendsType, at.file)))) return unread(at);
    return inner.read(isAssignable(checked, wanted, place.budget) ? node.trueType : node.falseType, inner);
  });
}

/** The `U` of `(infer U)[]` or `Array<infer U>`, the one use of `infer` that is read. */
function inferredIn(node: Node): string | undefined {
  if (node.type === 'TSTypeOperator') return inferredIn(node.typeAnnotation);
  const isArray = node.type === 'TSTypeReference' && /^(Readonly)?Array$/.test(pathOf(node.typeName).join('.'));
  let item = node.type === 'TSArrayType' ? node.elementType : isArray ? node.typeParameters?.params[0] : undefined;
  if (item?.type === 'TSParenthesizedType') item = item.typeAnnotation;
  return item?.type === 'TSInferType' ? item.typeParameter.name : undefined;
}

/** Where `subject` is a bare type parameter, TypeScript takes each of its alternatives in turn. */
function distributed(subject: Node, at: Span, place: Place, one: (place: Place, subject: Shape) => Shape): Shape {
  const whole = place.read(subject, place);
  const name = subject.type === 'TSTypeReference' ? pathOf(subject.typeName).join('.') : '';
  if (!place.parameters.has(name)) return one(place, whole);
  const alternatives = alternativesOf(whole);
  const results = alternatives.map((each) =>
    one(
      withParameter(place, name, () => each),
      each,
    ),
  );
  return results.every((result, i) => result === alternatives[i]) ? whole : union(at, results);
}
