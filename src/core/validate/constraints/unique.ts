import { unique } from '../../annotations/identity/unique.ts';
import { keyCopier, type ListedFields, pathsOf } from '../../annotations/identity/unique-fields.ts';
import { valueSkipper } from '../../avro/decode.ts';
import { isAbsence } from '../../avro/schema/not-informed.ts';
import {
  type ArrayType,
  type AvroType,
  isCollection,
  itemTypeOf,
  labelOf,
  type MapType,
} from '../../avro/schema/types.ts';
import { quoteAll, withCommas } from '../../base/text/wording.ts';
import { type Holder, ValueSet } from '../value-set.ts';
import { branchAt, type Constraint, checkedValue, type Subject, type Test } from './constraint.ts';

export function uniqueConstraint(subject: Subject): Constraint | undefined {
  const written = checkedValue(unique, subject);
  if (!written) return undefined;
  const listed = written === true ? undefined : written;
  const { type } = subject.node;
  return { isDeep: !listed, test: isCollection(type) ? withinOne(type, listed) : inAllRecords(subject, listed) };
}

function setOf(type: AvroType, listed: ListedFields | undefined): ValueSet {
  return new ValueSet(listed ? keyCopier(type, listed) : type);
}

function inAllRecords({ node: { type }, use, seen, walk }: Subject, listed: ListedFields | undefined): Test {
  // Every use of a named type shares what its own annotation has met.
  const byBranch = seen.get(use) ?? new Map<string, ValueSet>();
  const set = byBranch.get(labelOf(type)) ?? setOf(type, listed);
  seen.set(use, byBranch.set(labelOf(type), set));
  const isOtherReading = ({ record, stamp }: Holder): boolean => record === walk.record && stamp !== walk.stamp;
  const repeats = listed ? `has the ${quoteAll(pathsOf(listed))} of` : 'is also in';
  return (value, end) => {
    if (isAbsence(branchAt(type, value))) return undefined;
    const earlier = set.add(value, end, walk, isOtherReading);
    return (
      earlier && `${repeats} ${earlier.record === walk.record ? 'this record' : `record ${withCommas(earlier.record)}`}`
    );
  };
}

function withinOne(type: ArrayType | MapType, listed: ListedFields | undefined): Test {
  const set = setOf(itemTypeOf(type), listed);
  const skip = valueSkipper(itemTypeOf(type));
  const what = listed ? quoteAll(pathsOf(listed)) : 'value';
  return (value) => {
    set.clear();
    for (let left = value.blockCount(), i = 0; left > 0; left = left - 1 || value.blockCount(), i++) {
      if (type.kind === 'map') value.skip(value.size());
      const start = value.position;
      skip(value);
      const end = value.position;
      value.position = start;
      const earlier = set.add(value, end, { record: i, stamp: 1 });
      if (earlier) return `has the same ${what} at positions ${withCommas(earlier.record)} and ${withCommas(i)}`;
      value.position = end;
    }
    return undefined;
  };
}
