import { textOfScalar } from '../../annotations/related/field-path.ts';
import type { Reader } from '../../avro/binary/reader.ts';
import { encoded } from '../../avro/binary/sink.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { toLatin1 } from '../../base/bytes.ts';
import { compare, fromExact } from '../../base/numbers/arithmetic.ts';
import { parseExact } from '../../base/numbers/exact.ts';
import { canonicalCopier } from '../canonical.ts';

/** Another program's arithmetic may differ from ours in the last digits. */
const TOLERANCE = { float: 2 ** -22, double: 1e-13 };

/** For two values whose bytes differ: whether they are one number, one time or one list all the same. */
export function sameValueTest(type: AvroType): (a: Reader, b: Reader) => boolean {
  const { kind, logical } = type;
  if (type.kind === 'union') {
    const branches = type.branches.map(sameValueTest);
    return (a, b) => {
      const tag = a.index(branches.length);
      return tag === b.index(branches.length) && branches[tag](a, b);
    };
  }
  if (kind === 'float' || kind === 'double')
    return (a, b) => {
      const [x, y] = [a[kind](), b[kind]()];
      return Math.abs(x - y) <= TOLERANCE[kind] * Math.min(Math.abs(x), Math.abs(y));
    };
  const scale = logical?.scale;
  const text = scale?.withPlaces && textOfScalar(type);
  if (text)
    return (a, b) => {
      const [x, y] = [parseExact(text(a)), parseExact(text(b))];
      return x !== undefined && y !== undefined && compare(fromExact(x), fromExact(y)) === 0;
    };
  if (scale) return (a, b) => (scale.read(a) ?? Number.NaN) === scale.read(b);
  const copy = canonicalCopier(type);
  if (!copy) return () => false;
  const textOf = (value: Reader): string => toLatin1(encoded((out) => copy(value, out)));
  return (a, b) => textOf(a) === textOf(b);
}
