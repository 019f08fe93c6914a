/** What an imported schema keeps of its `.proto`, so that its records can be written as that file's messages. */
export const ATTRIBUTES = {
  /** On a record that was a message: `proto2`, `proto3` or an edition. */
  syntax: 'protobuf.syntax',
  /** On a field. A union of several types has a list, with one for each branch but null. */
  number: 'protobuf.number',
  /** On a field whose type is a union of records, each of which holds one member of the `oneof`. */
  oneof: 'protobuf.oneof',
  /** On a field that is written even when it is zero. */
  required: 'protobuf.required',
  /** On a field: false if its numbers have a tag each. */
  packed: 'protobuf.packed',
  /** On a field whose message lies between two tags, and has no length. */
  group: 'protobuf.group',
  /** On a field whose optional array or map is in a message of its own. */
  wrapped: 'protobuf.wrapped',
  /** On a field: its `[default = …]`, as it was written. */
  default: 'protobuf.default',
  /** On a type that is not the usual one for its Avro type: `sint32`, `google.protobuf.Timestamp`. */
  type: 'protobuf.type',
  /** On a map whose keys are not strings. */
  keyType: 'protobuf.keyType',
  /** On an enum: the number of each symbol, unless they count from 0. */
  numbers: 'protobuf.numbers',
} as const;

export const MOST_FIELD_NUMBER = 2 ** 29 - 1;
/** Protobuf keeps these for itself. Both ends are inclusive. */
export const KEPT_NUMBERS = { first: 19_000, last: 19_999 } as const;

export function isFieldNumber(number: number): boolean {
  const isKept = number >= KEPT_NUMBERS.first && number <= KEPT_NUMBERS.last;
  return Number.isInteger(number) && number >= 1 && number <= MOST_FIELD_NUMBER && !isKept;
}

export const FIELD_NUMBER_RULE = "A field's number is from 1 to 536,870,911, and not from 19,000 to 19,999.";
