import { foreignKey } from '../../annotations/choices/foreign-key.ts';
import { options } from '../../annotations/choices/options.ts';
import { Reader } from '../../avro/binary/reader.ts';
import type { AvroType, UnionType } from '../../avro/schema/types.ts';
import { getString } from '../../base/text/json.ts';
import { quote, shorten, withCommas } from '../../base/text/wording.ts';
import { ValueSet } from '../value-set.ts';
import { type Constraint, checkedValue, jsonReader, type Subject } from './constraint.ts';

const MOST_NAMED = 8;

function among(type: AvroType, values: readonly Uint8Array[], otherwise: string): Constraint {
  const set = new ValueSet(type);
  const reader = new Reader();
  for (const value of values) set.add(reader.moveTo(value, 0), value.length);
  return { isDeep: true, test: (value, end) => (set.has(value, end) ? undefined : otherwise) };
}

function notAnOption(type: AvroType, values: readonly Uint8Array[]): string {
  const read = jsonReader(type);
  const named = new Set(values.slice(0, 200).map((value) => shorten(read(new Reader(value)))));
  return named.size > MOST_NAMED || values.length > 200
    ? `is not one of the ${withCommas(values.length)} options`
    : `is not ${named.size > 1 ? 'one of ' : ''}${[...named].join(', ')}`;
}

export function optionsConstraint(subject: Subject): Constraint {
  const { type } = subject.node;
  const values = [...checkedValue(options, subject)];
  return among(type, values, notAnOption(type, values));
}

/** Options on a union: a constraint for each of its branches. */
export function branchOptions(subject: Subject, union: UnionType): Constraint[] {
  const values = [...checkedValue(options, subject)];
  const byTag = union.branches.map((): Uint8Array[] => []);
  const reader = new Reader();
  for (const value of values) byTag[reader.moveTo(value, 0).index(byTag.length)].push(value.subarray(reader.position));
  const otherwise = notAnOption(union, values);
  return union.branches.map((branch, tag) => among(branch, byTag[tag], otherwise));
}

export function foreignKeyConstraint(subject: Subject): Constraint {
  const [field = '', file = ''] = ['field', 'file'].map((key) => getString(subject.use.member.value, key));
  return among(subject.node.type, [...checkedValue(foreignKey, subject)], `is no ${quote(field)} of ${quote(file)}`);
}
