// Avro knows a rename only by an alias. These guess at the others, for the sake of better advice.

import { getString } from '../../base/text/json.ts';
import { nearest } from '../../base/text/wording.ts';
import { shortName } from '../schema/names.ts';
import { type AvroType, branchesOf, type Field, isNamed, type RecordType } from '../schema/types.ts';
import { aliasesOf, isPromotable, matches } from './matching.ts';

/** Past this many pairs of a lost field and a new one, it is another record. */
const MOST_PAIRS = 100_000;

/** For the reader's fields that get nothing, the writer's field that each probably is. */
export function renamedFields(writer: RecordType, reader: RecordType, sources: readonly Field[][]): Map<Field, Field> {
  const taken = new Set(sources.flat());
  const dropped = new Set(writer.fields.filter((field) => !taken.has(field)));
  const added = reader.fields.filter((_, position) => sources[position].length === 0);
  const hasSameNeighbour = (written: Field, read: Field, side: number): boolean => {
    const beside = sources[reader.fields.indexOf(read) + side];
    const neighbour: Field | undefined = writer.fields[writer.fields.indexOf(written) + side];
    return beside ? beside.includes(neighbour) : neighbour === undefined;
  };
  const clues: ((written: Field, read: Field) => boolean)[] = [
    (written, read) => aliasesOf(written).includes(read.name),
    (written, read) => wordsOf(written).join('') === wordsOf(read).join(''),
    (written, read) => nearest(written.name, [read.name]) !== undefined,
    (written, read) => hasWordsOf(written, read) || hasWordsOf(read, written),
    (written, read) => Boolean(docOf(written)) && docOf(written) === docOf(read),
    (written, read) => [-1, 1].every((side) => hasSameNeighbour(written, read, side)),
  ];
  const renamed = new Map<Field, Field>();
  if (added.length * dropped.size > MOST_PAIRS) return renamed;
  for (const isClue of clues) {
    for (const read of added) {
      if (renamed.has(read)) continue;
      const written = [...dropped].find((field) => couldHold(field.type, read.type) && isClue(field, read));
      if (written && dropped.delete(written)) renamed.set(read, written);
    }
  }
  return renamed;
}

function docOf({ json }: Field): string | undefined {
  return getString(json, 'doc');
}

function wordsOf({ name }: Field): string[] {
  return name.split(/_+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
}

/** As `email_address` has those of `email`. */
function hasWordsOf(longer: Field, shorter: Field): boolean {
  const words = wordsOf(longer);
  return wordsOf(shorter).every((word) => words.includes(word));
}

function couldHold(writer: AvroType, reader: AvroType): boolean {
  return branchesOf(writer).every(
    (written) =>
      written.kind === 'null' ||
      branchesOf(reader).some((read) => read.kind === written.kind || isPromotable(written, read)),
  );
}

/** The position of the reader's branch that is probably `branch` under another name or size, or -1. */
export function changedBranch(branch: AvroType, writer: AvroType, reader: AvroType): number {
  if (!isNamed(branch)) return -1;
  const members = new Set(membersOf(branch));
  return branchesOf(reader).findIndex((other) => {
    if (other.kind !== branch.kind || branchesOf(writer).some((written) => matches(written, other))) return false;
    const shared = membersOf(other).filter((member) => members.has(member));
    return shortName(other.name) === shortName(branch.name) || shared.length > members.size / 2;
  });
}

function membersOf(type: AvroType): readonly (string | number)[] {
  if (type.kind === 'record') return type.fields.map(({ name }) => name);
  return type.kind === 'enum' ? type.symbols : type.kind === 'fixed' ? [type.size] : [];
}
