// The changes that make a reader fail, in words.

import { get, itemsOf, scalarText } from '../../base/text/json.ts';
import { plural, quote, quoteAll } from '../../base/text/wording.ts';
import { shortName } from '../schema/names.ts';
import {
  type EnumType,
  type Field,
  type FixedType,
  isPrimitive,
  type NamedType,
  type RecordType,
} from '../schema/types.ts';
import { addAlias, addBranch, addDefault, addDefaultSymbol, aliasFor, changeBack, restoreSymbols } from './fixes.ts';
import { aliasesOf, titleOf } from './matching.ts';
import {
  cannotRead,
  fieldPath,
  isBackward,
  newer,
  older,
  type Pair,
  placeOf,
  type Remark,
  renaming,
  subjectOf,
} from './pair.ts';

const ALIASES_ARE_ONE_WAY = 'An alias helps only the schema that has it.';

export function changedType(pair: Pair): Remark {
  const [was, now] = [older(pair).type, newer(pair)];
  const arePlain = [was, now.type].every(({ kind, logical }) => isPrimitive(kind) && !logical);
  return {
    code: 'type-changed',
    at: placeOf(now.json),
    message: `${subjectOf(pair)} was ${titleOf(was)} and is now ${titleOf(now.type)}, so ${cannotRead(pair)}.`,
    fixes: [
      ...(arePlain ? changeBack(get(now.json, 'type') ?? now.json, was.kind) : []),
      ...(isBackward(pair) ? addBranch(now, was) : []),
    ],
  };
}

/** The pair's writer is one branch of a union, whose others may well be read. */
export function missingBranch(pair: Pair): Remark {
  const { writer, reader } = pair;
  const change = isBackward(pair) ? 'can no longer be' : 'can now be';
  return {
    code: 'missing-branch',
    at: placeOf(newer(pair).json),
    message: `${subjectOf(pair)} ${change} ${titleOf(writer.type)}, so ${cannotRead(pair)} in which it is.`,
    fixes: isBackward(pair) ? addBranch(reader, writer.type) : [],
  };
}

export function changedName(pair: Pair<NamedType>): Remark {
  const [was, now] = [older(pair).type, newer(pair).type];
  const advice = isBackward(pair) ? 'Give it the old name as an alias.' : ALIASES_ARE_ONE_WAY;
  return {
    code: 'name-changed',
    at: placeOf(now.json),
    message: `The ${now.kind} ${renaming(shortName(was.name), shortName(now.name))}, so ${cannotRead(pair)}. ${advice}`,
    fixes: isBackward(pair) ? addAlias(now, aliasFor(was, now)) : [],
  };
}

export function changedSize(pair: Pair<FixedType>): Remark {
  const [was, now] = [older(pair).type, newer(pair).type];
  const size = get(now.json, 'size');
  return {
    code: 'size-changed',
    at: size ?? now.json,
    message: `The fixed ${shortName(now.name)} had ${plural(was.size, 'byte')} and now has ${now.size}, so ${cannotRead(pair)}.`,
    fixes: now.logical ? [] : changeBack(size, was.size),
  };
}

/** What a break and a warning about symbols have in common. */
export function symbolChange(pair: Pair<EnumType>, missing: readonly string[]): Omit<Remark, 'code'> {
  const { writer, route } = pair;
  const { name, json } = newer(pair).type;
  const added = itemsOf(get(json, 'symbols')).find((symbol) => scalarText(symbol) === missing[0]);
  return {
    at: added ?? placeOf(json),
    message: `The enum ${shortName(name)} ${isBackward(pair) ? 'no longer has' : 'now has'} ${quoteAll(missing)}`,
    fixes: isBackward(pair) ? restoreSymbols(pair.reader.type, missing) : [],
    route: { type: writer.type, position: writer.type.symbols.indexOf(missing[0]), before: route },
  };
}

export function missingSymbols(pair: Pair<EnumType>, missing: readonly string[]): Remark {
  const { message, fixes = [], ...place } = symbolChange(pair, missing);
  const them = missing.length > 1 ? 'them' : 'it';
  const advice = isBackward(pair)
    ? `Put ${them} back, or give the enum a "default".`
    : 'First release a version in which the enum has a "default".';
  return {
    ...place,
    code: 'missing-symbol',
    message: `${message}, so ${cannotRead(pair)} that hold ${them}. ${advice}`,
    fixes: [...fixes, ...(isBackward(pair) ? addDefaultSymbol(pair.reader.type) : [])],
  };
}

/** `field` is the reader's, and `renamed` the writer's field that it seems to be. */
export function missingField(pair: Pair<RecordType>, field: Field, renamed?: Field): Remark {
  const path = fieldPath(pair, field.name);
  const subject = JSON.stringify(path);
  const lack = get(field.json, 'default') ? 'no valid default' : 'no default';
  const taker = pair.reader.type.fields.find((other) => aliasesOf(other).includes(field.name) && other !== field);
  const remark = { code: 'missing-default', path };
  const at = isBackward(pair) ? field.nameJson : (renamed?.nameJson ?? placeOf(pair.writer.type.json));
  const fixes = isBackward(pair) ? [...(renamed ? addAlias(field, renamed.name) : []), ...addDefault(field)] : [];

  if (taker && pair.writer.type.fields.some(({ name }) => name === field.name)) {
    const message = `${subject} has ${lack}, and an alias gives its values to ${quote(taker.name)}, so ${cannotRead(pair)}.`;
    return { ...remark, at, fixes, message };
  }
  if (isBackward(pair)) {
    const advice = renamed
      ? `If it was ${quote(renamed.name)}, give it that alias; if not, a default.`
      : 'Give it a default.';
    return { ...remark, at, fixes, message: `${subject} is new and has ${lack}, so ${cannotRead(pair)}. ${advice}` };
  }
  const advice =
    renamed && aliasesOf(renamed).includes(field.name)
      ? `${ALIASES_ARE_ONE_WAY} Keep the old name.`
      : 'Keep it, or first release a version in which it has a default.';
  return {
    ...remark,
    at,
    message: `${subject} is gone and had ${lack}, so ${cannotRead(pair)}. ${advice}`,
    fixes: renamed ? changeBack(renamed.nameJson, field.name) : [],
  };
}

export function ambiguousField(pair: Pair<RecordType>, field: Field, sources: readonly Field[]): Remark {
  const path = fieldPath(pair, field.name);
  const names = quoteAll(sources.map(({ name }) => name));
  const advice = isBackward(pair) ? 'Remove an alias.' : 'Use another name.';
  return {
    code: 'ambiguous-alias',
    path,
    at: isBackward(pair) ? (get(field.json, 'aliases') ?? field.nameJson) : sources[1].nameJson,
    message: `By its aliases, ${JSON.stringify(path)} stands for both ${names}, so ${cannotRead(pair)}. ${advice}`,
  };
}
