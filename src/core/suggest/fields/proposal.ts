import type { AvroType, Field, RecordType } from '../../avro/schema/types.ts';

/** From `min` up to, but never, `max`. */
interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

export interface FieldContext {
  readonly field: Field;
  readonly record: RecordType;
  /** The fields that lead to the record, the outermost first. */
  readonly parents: readonly Field[];
  /** The field's own type, or that of its items. */
  readonly type: AvroType;
  readonly isItem: boolean;
  readonly isTopLevel: boolean;
  readonly now: bigint;
  /** The words of all the names in the schema, which tell what it is about. */
  readonly topics?: ReadonlySet<string>;
  /** What is written on it already. A choice can be used beside these, and does not repeat them. */
  readonly limits: { readonly length?: number | Bounds; readonly range?: Bounds; readonly unique?: boolean };
}

export type Choice = Record<string, unknown>;

export interface Proposal {
  /** Annotations to try, the best first. Later ones are for targets that lack what the earlier ones use. */
  readonly choices: readonly Choice[];
  /** Nothing says what the field holds, so its values only suit its type. */
  readonly isGuess: boolean;
  /** How often it is null if it is optional, where its name tells. */
  readonly nullShare?: number;
  /** The schema itself tells these values, in a doc or a default. */
  readonly isStated?: boolean;
  /** What its numbers are in: a name from the table of units. */
  readonly unit?: string;
  /** It is text that spells a number of this type. */
  readonly speltNumber?: 'long' | 'double';
  /** It is the key of something else, and comes again in other records. */
  readonly isRepeatedKey?: boolean;
  /** It is a time within these days. */
  readonly days?: DaySpan;
  /** Its values are what a visitor does on a site, and no states of a thing. */
  readonly isVisitorsAction?: boolean;
}

/** A first and a last day, counted from today. */
export type DaySpan = readonly [number, number];

/** The types that suggestions tell apart. A decimal with no places is an `integer`, and `text` has no logical type. */
export type Shape = 'text' | 'integer' | 'real' | 'time' | 'boolean' | 'enum' | 'bytes' | 'collection';

/** What is known of a field before any table is asked. */
export interface Clues extends FieldContext {
  readonly shape: Shape;
  /** Those of its name, with the head noun last: `dateOfBirth` has `birth` and `date`. */
  readonly words: readonly string[];
  /** What it belongs to, the nearest first: the words of its record's name and of the field that holds that. */
  readonly owners: readonly string[];
  /** The words of the other fields of its record. */
  readonly neighbours: ReadonlySet<string>;
  /** Its doc, or else the comment beside it. */
  readonly doc: string;
  /** The unit that its name or doc gives, as it is written there. */
  readonly unit?: string;
  /** It is text for which no table has words, so it may hold a number. */
  readonly mayBeDigits?: boolean;
  /** The least and the greatest value, as its doc gives them. */
  readonly stated?: readonly [number, number];
}

/** What a table says of a name. Undefined for a field that it does not suit, such as one of another type. */
export type Values = (clues: Clues) => Proposal | undefined;

/**
 * Names, and their values for each type that they may have. A key is a list of names, parted by commas, in the words
 * that `wordsIn` gives. `order|cart total` is two names. A name matches the end of a field's name, or its record's name
 * and its own together, and one that starts with `=` takes no other word before it.
 */
export type Table = Readonly<Record<string, Values | readonly Values[]>>;

export function sure(...choices: Choice[]): Proposal {
  return { choices, isGuess: false };
}

export function guessed(...choices: Choice[]): Proposal {
  return { choices, isGuess: true };
}

/** For a name that is too vague to be sure of. */
export function perhaps(values: Values): Values {
  return noting({ isGuess: true }, values);
}

/** The same values, of which more is known. */
export function noting(facts: Partial<Proposal>, values: Values): Values {
  return (clues) => {
    const proposal = values(clues);
    return proposal && { ...proposal, ...facts };
  };
}

/** For a name that has this meaning only in a record that has one of these words, in its name or its fields. */
export function beside(words: string, values: Values): Values {
  return inContext(words, values, (clues, word) => clues.neighbours.has(word) || clues.owners.includes(word));
}

/** For a name that has this meaning only in a schema that has one of these words anywhere. */
export function amid(words: string, values: Values): Values {
  return inContext(words, values, (clues, word) => (clues.topics ?? clues.neighbours).has(word));
}

function inContext(words: string, values: Values, isThere: (clues: Clues, word: string) => boolean): Values {
  const wanted = listOf(words);
  const narrowed: Values = (clues) => (wanted.some((word) => isThere(clues, word)) ? values(clues) : undefined);
  return Object.assign(narrowed, { needsContext: true });
}

/** Parted by commas if it has any, else by spaces. */
export function listOf(text: string): string[] {
  return text.trim().split(text.includes(',') ? /\s*,\s*/ : /\s+/);
}

export function setOf(text: string): ReadonlySet<string> {
  return new Set(listOf(text));
}
