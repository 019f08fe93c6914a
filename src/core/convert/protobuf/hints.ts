// What Protobuf cannot say of an Avro schema goes in a comment at the end of the line, and is read again from there:
//   int32 born = 3; // avro: {"type":"int","logicalType":"date"}

import { SchemaParser } from '../../avro/schema/parse.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { Problems } from '../../base/text/diagnostics.ts';
import { parseJson } from '../../base/text/parse-json.ts';
import { usualScalarOf } from '../../formats/protobuf/scalars.ts';

export const HINT_MARK = 'avro: ';

export interface Hint {
  /** A message or a `oneof` that is never left out. */
  readonly required?: boolean;
  /** A message that stands for the type of its one member. */
  readonly wrapper?: boolean;
  /** A `oneof` whose members are the branches of a union, and have no names in Avro. */
  readonly union?: boolean;
  /** A logical type or a `fixed`, as JSON. */
  readonly type?: string;
}

const FLAGS = ['required', 'wrapper', 'union'] as const;

/** Empty, or a comment with a space before it. */
export function printHint(hint: Hint): string {
  const parts = [...FLAGS.filter((flag) => hint[flag]), ...(hint.type ? [hint.type] : [])];
  return parts.length > 0 ? ` // ${HINT_MARK}${parts.join(' ')}` : '';
}

export function parseHint(text = ''): Hint {
  const [words, type] = text.split(/(\{.*)/);
  return { ...Object.fromEntries(FLAGS.map((flag) => [flag, words.split(' ').includes(flag)])), type };
}

/** The hint's type, if it is one that is written as `scalar`. */
export function hintedType(text: string, scalar: string): AvroType | undefined {
  const problems = new Problems();
  const json = parseJson({ name: '', text }, problems);
  const type = json && new SchemaParser(problems).parse(json);
  return type && !problems.hasErrors && usualScalarOf(type) === scalar ? type : undefined;
}
