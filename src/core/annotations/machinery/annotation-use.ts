import type { AvroType } from '../../avro/schema/types.ts';
import type { JsonObject, Member } from '../../base/text/json.ts';
import type { Annotation } from './annotation.ts';

/** One annotation as the schema gives it, and what became of it. */
export interface AnnotationUse {
  readonly annotation: Annotation;
  readonly member: Member;
  /** The object that it is a key of. */
  readonly holder: JsonObject;
  /** The type or field whose "arg.properties" that is, if it is one. */
  readonly owner?: JsonObject;
  readonly isOnField?: boolean;
  /** The type, or the field's type, that it is written on. */
  readonly on: AvroType;
  readonly isInclusive?: boolean;
  /** Its own key says whether real data is held to it, whatever the annotation that it stands for, or another beside it. */
  readonly isConstraint?: boolean;
  /** Narrows the types that it fits. An array or map that it does not accept passes it on to its items. */
  readonly accepts?: (type: AvroType) => boolean;
  hasFitted?: boolean;
  isUsed?: boolean;
  /** Why it was not used where it fitted: the end of a sentence. */
  idleBecause?: string;
}
