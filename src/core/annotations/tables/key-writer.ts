import type { Reader } from '../../avro/binary/reader.ts';
import type { Sink } from '../../avro/binary/sink.ts';
import { isTime } from '../../avro/logical/scale.ts';
import { isAbsence } from '../../avro/schema/not-informed.ts';
import { scaleOf } from '../../avro/schema/scales.ts';
import { type AvroType, describeType } from '../../avro/schema/types.ts';
import { failureAt } from '../../base/errors.ts';
import { reject } from '../../base/text/diagnostics.ts';
import { quote, withArticle, withCommas } from '../../base/text/wording.ts';
import { digest } from '../../values/random/hash.ts';
import { Random } from '../../values/random/random.ts';
import type { Reference } from '../machinery/tables.ts';
import { type Convert, conversion } from '../related/conversion.ts';
import { pathInto } from '../related/field-path.ts';

/** Writes the key of a parent's row. Returns false, and writes nothing, if it has none. */
type WriteKey = (out: Sink, row: number) => boolean;

/** Returns a function that moves a reader from a parent's row to its key, and gives what makes that a `to`, if it has one. */
export function keyFinder({ table, path, at }: Reference, to: AvroType): (row: Reader) => Convert | undefined {
  const types: AvroType[] = [];
  const locate = pathInto(table.type, undefined, path, at, types);
  const converts = types.map((from) =>
    isAbsence(from)
      ? undefined
      : (conversion(from, to) ??
        narrowing(from, to) ??
        reject(
          at,
          `${quote(at.value)} is ${withArticle(describeType(from))}, which cannot become this ${describeType(to)}.`,
        )),
  );
  return (row) => converts[locate(row)];
}

export function keyWriter(reference: Reference, to: AvroType): WriteKey {
  const { table, path, at } = reference;
  const findKey = keyFinder(reference, to);
  const readRow = table.open(path, at);
  const noRandom = new Random();
  return (out, row) => {
    const reader = readRow(row);
    const convert = findKey(reader);
    if (!convert) return false;
    const start = out.length;
    const fault = convert(reader, out, noRandom);
    if (fault) throw failureAt(at, 'reference', `The value of ${quote(at.value)} in row ${withCommas(row)} ${fault}.`);
    reference.recent?.note(digest(out.bytes, start, out.length), row);
    return true;
  };
}

/** Databases let an `int` refer to a `long`, as long as the keys are small. */
function narrowing(from: AvroType, to: AvroType): Convert | undefined {
  const [source, target] = [scaleOf(from), scaleOf(to)];
  if (!source || !target || isTime(source) || isTime(target) || source.withPlaces || source.places !== target.places)
    return undefined;
  return (reader, out) => {
    const steps = source.read(reader) ?? 0;
    if (steps < target.limits.min || steps >= target.limits.max) return `is too large for this ${describeType(to)}`;
    return void target.write(out, steps);
  };
}
