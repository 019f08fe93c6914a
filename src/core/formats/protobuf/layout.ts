// An Avro type as Protobuf's messages and numbers. The format and `--to protobuf` both follow this, so they agree.

import {
  type AvroType,
  branchesOf,
  describeType,
  type EnumType,
  type Field,
  isCollection,
  itemTypeOf,
  type RecordType,
} from '../../avro/schema/types.ts';
import { failureAt } from '../../base/errors.ts';
import { get, getString, type Json } from '../../base/text/json.ts';
import type { Span } from '../../base/text/source.ts';
import { plural, quote, shown, withArticle } from '../../base/text/wording.ts';
import { ATTRIBUTES, FIELD_NUMBER_RULE, isFieldNumber } from './attributes.ts';
import { INTEGERS, SCALARS, usualScalarOf } from './scalars.ts';

export interface Message {
  readonly kind: 'message';
  /** A record; or else a type that Protobuf has no place for, such as an array in an array, which this wraps. */
  readonly type: AvroType;
  readonly members: Member[];
}

/** What one field of a record comes to. */
export interface Member {
  /** Left out in a wrapper. */
  readonly field?: Field;
  readonly type: AvroType;
  readonly isOneof: boolean;
  /** One for each branch of the type. Null in a union has none: nothing is written. */
  readonly slots: readonly (Slot | undefined)[];
}

/** A field of a message. */
export interface Slot {
  readonly number: number;
  /** The Avro field that has its name. A branch of a plain union has none. */
  readonly field?: Field;
  /** An `implicit` field is left out when it is zero. */
  readonly label: 'implicit' | 'optional' | 'required' | 'repeated' | 'map';
  readonly value: Value;
  readonly keyType: string;
  readonly isPacked: boolean;
  readonly isGroup: boolean;
}

export type Value =
  | Message
  | { readonly kind: 'enum'; readonly type: EnumType; readonly numbers: readonly number[] }
  | { readonly kind: 'scalar'; readonly type: AvroType; readonly name: string };

export function isImportedMessage(type: AvroType): boolean {
  return get(type.json, ATTRIBUTES.syntax) !== undefined;
}

export function isKeyType(name: string): boolean {
  return INTEGERS.has(name) || name === 'bool' || name === 'string';
}

export class Layout {
  private readonly records = new Map<string, Message>();

  messageOf(type: AvroType): Message {
    if (type.kind !== 'record') {
      const numbers = new Numbering([]);
      return { kind: 'message', type, members: [this.member(type, undefined, () => numbers.next())] };
    }
    const known = this.records.get(type.name);
    if (known) return known;
    const message: Message = { kind: 'message', type, members: [] };
    this.records.set(type.name, message);
    const numbers = new Numbering(type.fields.flatMap((field) => oneofFields(field) ?? field));
    for (const field of type.fields)
      message.members.push(
        oneofFields(field) ? this.oneof(field, numbers) : this.member(field.type, field, numbers.for(field)),
      );
    return message;
  }

  /** A record of one field has the same bytes as that field, so the records around the members need no reading. */
  private oneof(field: Field, numbers: Numbering): Member {
    const slots = branchesOf(field.type).map((branch) => {
      if (branch.kind !== 'record') return undefined;
      const [inner] = branch.fields;
      return this.slot(inner.type, inner, numbers.for(inner)(), 'optional');
    });
    return { field, type: field.type, isOneof: true, slots };
  }

  private member(type: AvroType, field: Field | undefined, nextNumber: () => number): Member {
    if (type.kind !== 'union') {
      const label = flagOf(field, 'required') ? 'required' : 'implicit';
      return {
        field,
        type,
        isOneof: false,
        slots: [this.slot(type, field, nextNumber(), collectionLabel(type) ?? label)],
      };
    }
    const isOneof = valuedBranches(type).length > 1;
    // An array that was made optional after the import is still the repeated field of the original.
    const staysRepeated = !isOneof && get(field?.json, ATTRIBUTES.number) && !flagOf(field, 'wrapped');
    const slots = type.branches.map((branch) => {
      if (!valuedBranches(type).includes(branch)) return undefined;
      const label = (staysRepeated && collectionLabel(branch)) || 'optional';
      return this.slot(branch, isOneof ? undefined : field, nextNumber(), label);
    });
    return { field, type, isOneof, slots };
  }

  private slot(type: AvroType, field: Field | undefined, number: number, label: Slot['label']): Slot {
    const holdsItems = isCollection(type) && (label === 'repeated' || label === 'map');
    const value = this.valueOf(holdsItems ? itemTypeOf(type) : type);
    const keyType = get(type.json, ATTRIBUTES.keyType);
    if (keyType && !(keyType.kind === 'string' && isKeyType(keyType.value)))
      refuse(keyType, `The keys of a map are whole numbers, "bool" or "string", not ${shown(keyType)}.`);
    return {
      number,
      field,
      label,
      value,
      keyType: keyType?.value ?? 'string',
      isPacked: flagOf(field, 'packed') ?? true,
      isGroup: value.kind === 'message' && label !== 'map' && flagOf(field, 'group') === true,
    };
  }

  private valueOf(type: AvroType): Value {
    if (type.kind === 'record' || type.kind === 'union' || isCollection(type)) return this.messageOf(type);
    if (type.kind === 'enum') return { kind: 'enum', type, numbers: enumNumbers(type) };
    const name = getString(type.json, ATTRIBUTES.type) ?? usualScalarOf(type);
    if (SCALARS.get(name)?.writerFor(type)) return { kind: 'scalar', type, name };
    const at = get(type.json, ATTRIBUTES.type) ?? type.json;
    return refuse(at, `${quote(name)} is not a Protobuf type that can hold ${withArticle(describeType(type))}.`);
  }
}

/** Gives each field the numbers that it states. The others count on from the highest of those. */
class Numbering {
  private last = 0;

  constructor(fields: readonly Field[]) {
    const owners = new Map<number, string>();
    for (const field of fields) {
      for (const json of statedNumbers(field) ?? []) {
        const number = json.kind === 'number' ? Number(json.text) : Number.NaN;
        if (!isFieldNumber(number)) refuse(json, FIELD_NUMBER_RULE);
        if (owners.has(number)) refuse(json, `${number} is already the number of ${quote(owners.get(number) ?? '')}.`);
        owners.set(number, field.name);
        this.last = Math.max(this.last, number);
      }
    }
  }

  next(): number {
    do this.last++;
    while (this.last < 2 ** 16 && !isFieldNumber(this.last));
    return this.last;
  }

  /** Gives the numbers of a field's branches in turn. */
  for(field: Field): () => number {
    const stated = statedNumbers(field);
    const needed = valuedBranches(field.type).length;
    if (stated && stated.length !== needed) {
      const counts = `${plural(stated.length, 'Protobuf number')}, and ${plural(needed, 'type')} other than null`;
      refuse(field.nameJson, `${quote(field.name)} has ${counts}. Give ${quote(ATTRIBUTES.number)} one for each.`);
    }
    const left = stated?.map((json) => Number(shown(json)));
    return () => {
      const number = left?.shift() ?? this.next();
      return isFieldNumber(number) ? number : refuse(field.nameJson, `No number is left for ${quote(field.name)}.`);
    };
  }
}

function statedNumbers({ json }: Field): Json[] | undefined {
  const stated = get(json, ATTRIBUTES.number);
  return stated && (stated.kind === 'array' ? stated.items : [stated]);
}

/** Those that have a field of their own. A type that is only null has one too. */
function valuedBranches(type: AvroType): readonly AvroType[] {
  const others = branchesOf(type).filter(({ kind }) => kind !== 'null');
  return others.length > 0 ? others : branchesOf(type);
}

function collectionLabel({ kind }: AvroType): Slot['label'] | undefined {
  if (kind === 'map') return 'map';
  return kind === 'array' ? 'repeated' : undefined;
}

function flagOf(field: Field | undefined, name: keyof typeof ATTRIBUTES): boolean | undefined {
  const json = get(field?.json, ATTRIBUTES[name]);
  if (json && json.kind !== 'boolean') refuse(json, `${quote(ATTRIBUTES[name])} must be true or false.`);
  return json?.value;
}

/** The members of an imported `oneof`. */
function oneofFields(field: Field): Field[] | undefined {
  if (!flagOf(field, 'oneof')) return undefined;
  const holders = branchesOf(field.type).filter(({ kind }) => kind !== 'null');
  const isHolder = (type: AvroType): type is RecordType => type.kind === 'record' && type.fields.length === 1;
  if (holders.length > 0 && holders.every(isHolder)) return holders.map(({ fields }) => fields[0]);
  return refuse(field.nameJson, `${quote(field.name)} is a oneof, so each of its types must be a record of one field.`);
}

function enumNumbers({ json, symbols }: EnumType): number[] {
  const stated = get(json, ATTRIBUTES.numbers);
  return symbols.map((symbol, i) => {
    if (!stated) return i;
    const written = get(stated, symbol);
    const number = written?.kind === 'number' ? Number(written.text) : Number.NaN;
    if ((number | 0) === number) return number;
    return refuse(written ?? stated, `${quote(ATTRIBUTES.numbers)} needs a 32-bit whole number for ${quote(symbol)}.`);
  });
}

function refuse(at: Span, message: string): never {
  throw failureAt(at, 'protobuf', message);
}
