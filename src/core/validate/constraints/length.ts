import type { SchemaNode } from '../../annotations/machinery/schema-node.ts';
import { keys } from '../../annotations/structure/collections.ts';
import { type Length, length } from '../../annotations/text/length.ts';
import { regex } from '../../annotations/text/regex.ts';
import type { Reader } from '../../avro/binary/reader.ts';
import { valueSkipper } from '../../avro/decode.ts';
import { type AvroType, isCollection, itemTypeOf } from '../../avro/schema/types.ts';
import { get, itemsOf, printJson } from '../../base/text/json.ts';
import { plural, withCommas } from '../../base/text/wording.ts';
import { nextLengthOf } from '../../values/patterns/source.ts';
import { type Constraint, checkedValue, type Subject } from './constraint.ts';

const UNITS: Partial<Record<AvroType['kind'], string>> = {
  string: 'character',
  bytes: 'byte',
  array: 'item',
  map: 'key',
};

export function lengthConstraint(subject: Subject): Constraint {
  const { type } = subject.node;
  const { least, most } = allowedLengths(checkedValue(length, subject), subject.node);
  const measure = measurerOf(type);
  const wanted =
    least === most
      ? withCommas(least)
      : Number.isFinite(most)
        ? `${withCommas(least)} to ${withCommas(most)}`
        : `${withCommas(least)} or more`;
  return {
    test(value) {
      const size = measure(value);
      return size >= least && size <= most ? undefined : `has ${plural(size, UNITS[type.kind] ?? '')}, not ${wanted}`;
    },
  };
}

/** A length that the pattern or the keys do not allow gives way, as it does when values are made. */
export function allowedLengths({ least, most, form }: Length, node: SchemaNode): { least: number; most: number } {
  const pattern = form === 'exact' ? node.peek(regex) : undefined;
  if (pattern) return { least, most: nextLengthOf(pattern, least) };
  const keyCount = new Set(itemsOf(get(node.peek(keys), 'options')).map(printJson)).size;
  return { least: Math.min(least, keyCount || least), most: form === 'open' ? Number.POSITIVE_INFINITY : most };
}

function measurerOf(type: AvroType): (value: Reader) => number {
  if (!isCollection(type)) return type.kind === 'string' ? countCharacters : (value) => value.size();
  const skip = valueSkipper(itemTypeOf(type));
  return (value) => {
    let count = 0;
    for (let left = value.blockCount(); left > 0; left = left - 1 || value.blockCount()) {
      if (type.kind === 'map') value.skip(value.size());
      skip(value);
      count++;
    }
    return count;
  };
}

function countCharacters(value: Reader): number {
  const { bytes } = value;
  let count = 0;
  for (let at = value.skip(value.size()); at < value.position; at++) if ((bytes[at] & 0xc0) !== 0x80) count++;
  return count;
}
