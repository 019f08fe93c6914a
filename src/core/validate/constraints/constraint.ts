import type { Annotation } from '../../annotations/machinery/annotation.ts';
import type { AnnotationUse } from '../../annotations/machinery/annotation-use.ts';
import type { FieldRead } from '../../annotations/machinery/rule.ts';
import type { SchemaNode } from '../../annotations/machinery/schema-node.ts';
import type { Reader } from '../../avro/binary/reader.ts';
import { encoded } from '../../avro/binary/sink.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { once } from '../../base/lazy.ts';
import { quote } from '../../base/text/wording.ts';
import { jsonTranscoder } from '../../formats/text/json-transcoder.ts';
import type { ParentKeys } from '../parent-keys.ts';
import type { ValueSet } from '../value-set.ts';
import type { Walk } from '../walk.ts';

/** Is given a reader at a value, and where that ends. Says what is wrong with it, as the rest of a sentence. */
export type Test = (value: Reader, end: number) => string | undefined;

export interface Constraint {
  readonly test: Test;
  /** It is about all that is inside the value too, so it has nothing to add to a fault in there. */
  readonly isDeep?: boolean;
  /** The other fields that it goes by. */
  readonly reads?: readonly FieldRead[];
}

/** A constraint that is not checked, or only in part. */
export interface LeftOut {
  readonly field: string;
  readonly why: string;
  /** It would be checked if the time when the data was made were known. */
  readonly needsNow: boolean;
}

/** What all the constraints of one check of some data share. */
export interface Surroundings {
  readonly walk: Walk;
  readonly parentKeys: Pick<ParentKeys, 'of'>;
  /** The values that each `unique` has met, by the branch of a union. */
  readonly seen: Map<AnnotationUse, Map<string, ValueSet>>;
  /** The user has said what time it was when the data was made. */
  readonly isNowKnown: boolean;
  readonly leftOut: LeftOut[];
}

/** One annotation on one type. */
export interface Subject extends Surroundings {
  readonly node: SchemaNode;
  readonly use: AnnotationUse;
}

/** Undefined where it asks nothing of the data. */
export type MakeConstraint = (subject: Subject) => Constraint | undefined;

/** The annotation's checked value. A schema with errors never gets this far. */
export function checkedValue<T>(annotation: Annotation<T>, { node, use }: Pick<Subject, 'node' | 'use'>): T {
  return node.check(annotation, use) as T;
}

/** `why` ends a sentence that starts with the annotation's key. */
export function leaveOut({ node, use, leftOut }: Subject, why: string, needsNow = false): undefined {
  const { table } = node.environment;
  const field = [table?.name, node.context.path].filter(Boolean).join('.') || 'The schema';
  const cause = needsNow ? ' counts from "now", and the time when the data was made is not known' : '';
  leftOut.push({ field, why: `${quote(use.member.key.value)} ${why}${cause}.`, needsNow });
}

const decoder = new TextDecoder();

/** Reads a value as plain JSON. */
export function jsonReader(type: AvroType): (value: Reader) => string {
  const transcode = once(() => jsonTranscoder(type, { isAvro: false, isPretty: false }));
  return (value) => decoder.decode(encoded((out) => transcode()(value, out)));
}

/** The branch that a value is of, or the type itself if that is no union. It leaves the reader where it is. */
export function branchAt(type: AvroType, value: Reader): AvroType {
  if (type.kind !== 'union') return type;
  const { position } = value;
  const branch = type.branches[value.index(type.branches.length)];
  value.position = position;
  return branch;
}
