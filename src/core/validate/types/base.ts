import type { AvroType } from '../../avro/schema/types.ts';
import { asUtf8 } from '../../base/text/encodings.ts';
import type { Test } from '../constraints/constraint.ts';

/** What the binary encoding lets through, though the type does not. */
export function baseTest({ kind }: AvroType): Test | undefined {
  return kind === 'int' ? fitsInt : kind === 'string' ? isUtf8 : undefined;
}

const fitsInt: Test = (value) => {
  const number = value.long();
  return number >= -(2 ** 31) && number < 2 ** 31 ? undefined : 'is too large for an int';
};

const isUtf8: Test = (value, end) => {
  const { bytes } = value;
  const start = value.skip(value.size());
  let all = 0;
  for (let at = start; at < end; at++) all |= bytes[at];
  return all < 0x80 || asUtf8(bytes.subarray(start, end)) !== undefined ? undefined : 'is not valid UTF-8';
};
