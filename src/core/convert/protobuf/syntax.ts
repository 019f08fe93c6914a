// What a `.proto` file declares, with the place of each part.

import type { SourceFile, Span } from '../../base/text/source.ts';

export interface Word extends Span {
  readonly text: string;
}

/** By name, such as `packed` or `(buf.validate.field).required`. A value is as it was written. */
export type Options = Map<string, Word>;

export interface ProtoFile {
  readonly source: SourceFile;
  /** `proto2`, `proto3`, or an edition such as `2023`. */
  syntax: string;
  package: string;
  /** Their paths, with no quotes. */
  readonly imports: Word[];
  readonly options: Options;
  readonly types: Declaration[];
  /** The messages that it extends, at any depth. */
  readonly extended: Word[];
}

export type Declaration = MessageDeclaration | EnumDeclaration;

export interface Commented {
  readonly doc?: string;
  /** What `--to protobuf` has said of it in a comment. */
  readonly hint?: string;
}

export interface MessageDeclaration extends Commented {
  readonly kind: 'message';
  readonly name: Word;
  readonly members: (FieldDeclaration | OneofDeclaration)[];
  readonly types: Declaration[];
  readonly reserved: Reserved;
}

export interface EnumDeclaration extends Commented {
  readonly kind: 'enum';
  readonly name: Word;
  readonly values: Numbered[];
  readonly options: Options;
  readonly reserved: Reserved;
}

export interface Numbered {
  readonly name: Word;
  readonly number: number;
  readonly numberAt: Span;
}

export interface FieldDeclaration extends Numbered, Commented {
  readonly kind: 'field';
  /** `optional`, `required` or `repeated`. */
  readonly label?: Word;
  readonly type: Word;
  /** Only a map has one. */
  readonly keyType?: Word;
  readonly isGroup: boolean;
  readonly options: Options;
}

export interface OneofDeclaration extends Commented {
  readonly kind: 'oneof';
  readonly name: Word;
  readonly fields: FieldDeclaration[];
}

export interface Reserved {
  readonly names: Set<string>;
  /** Both ends are inclusive. */
  readonly ranges: (readonly [first: number, last: number])[];
}

export function fieldsOf({ members }: MessageDeclaration): FieldDeclaration[] {
  return members.flatMap((member) => (member.kind === 'oneof' ? member.fields : member));
}
