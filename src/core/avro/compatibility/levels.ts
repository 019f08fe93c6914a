import { ArgError } from '../../base/errors.ts';
import { quote, quoteAll } from '../../base/text/wording.ts';

/** Backward: the new schema reads old data. Forward: an old schema reads new data. */
export type Direction = 'backward' | 'forward';

/** Schema Registry's levels. */
export const LEVELS = [
  'backward',
  'forward',
  'full',
  'backward-transitive',
  'forward-transitive',
  'full-transitive',
  'none',
] as const;
export type Level = (typeof LEVELS)[number];

/** Takes Schema Registry's own spelling too: `BACKWARD_TRANSITIVE`. */
export function levelNamed(name = 'backward'): Level {
  const level = LEVELS.find((known) => known === name.toLowerCase().replace('_', '-'));
  if (level) return level;
  throw new ArgError(`The level must be ${quoteAll(LEVELS, 'or')}, not ${quote(name)}.`);
}

export function directionsOf(level: Level): Direction[] {
  return (['backward', 'forward'] as const).filter((way) => level.startsWith(way) || level.startsWith('full'));
}

/** Of the earlier versions, oldest first, those that a new one is held to. */
export function versionsAt<Version>(level: Level, earlier: readonly Version[]): readonly Version[] {
  return level.endsWith('transitive') ? earlier : earlier.slice(-1);
}
