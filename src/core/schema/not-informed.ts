import { type AvroType, isNamed } from './types.ts';

export const NOT_INFORMED = 'com.telefonica.NOT_INFORMED';

export function isNotInformed(type: AvroType | undefined): boolean {
  return type !== undefined && isNamed(type) && type.name === NOT_INFORMED;
}

/** A branch that stands for the lack of a value. */
export function isAbsence(type: AvroType): boolean {
  return type.kind === 'null' || isNotInformed(type);
}
