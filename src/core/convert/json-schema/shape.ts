import type { Json, JsonString } from '../../base/text/json.ts';
import type { Span } from '../../base/text/source.ts';
import type { Plain } from '../importer.ts';
import type { Documents } from './documents.ts';
import type { Counts } from './keywords.ts';

/** Something that the Avro schema does not say as the original does. */
export interface Remark {
  readonly at: Span;
  readonly message: string;
  /** What is generated is still valid, and only less varied than it could be. */
  readonly isHarmless?: boolean;
}

/** All of these hold for one value. */
export type Schemas = readonly Json[];

export interface Property {
  readonly key: JsonString;
  readonly schemas: Schemas;
  readonly isRequired: boolean;
}

export type Annotations = Readonly<Record<string, Plain>>;

/** How values of one kind are to be made, so that they meet some schemas. */
export type Plan = { readonly remarks?: readonly Remark[]; readonly annotations?: Annotations } & (
  | {
      readonly form: 'scalar';
      readonly type: string;
      readonly logicalType?: string;
    }
  | { readonly form: 'listed'; readonly values: readonly Json[] }
  | { readonly form: 'array'; readonly items: Schemas; readonly counts: Counts; readonly isUnique: boolean }
  | { readonly form: 'tuple'; readonly items: readonly Schemas[] }
  | { readonly form: 'map'; readonly values: Schemas; readonly counts: Counts; readonly keys?: Annotations }
  | { readonly form: 'record'; readonly properties: readonly Property[] }
);

/** One way to be valid: a kind of value, and one branch of each `anyOf`, `oneOf` and `if`. */
export interface Shape {
  /** Those that came to hold on the way, references followed. Only their own keywords count. */
  readonly schemas: Schemas;
  readonly plan: Plan;
  readonly remarks: readonly Remark[];
}

/** What a plan may ask about the values inside its own. */
export interface Search {
  readonly documents: Documents;
  /** None if no value is valid. */
  shapesOf(schemas: Schemas): readonly Shape[];
  isPossible(schemas: Schemas): boolean;
  /** Counts one step of work, and rejects at the limit. */
  spend(at: Span): void;
}

/** Undefined if no value of its kind meets them all. */
export type Planner = (schemas: Schemas, search: Search) => Plan | undefined;

/** A `length` for these counts. An upper bound past `largest` is left out, since data that reached it would be absurd. */
export function lengthFor({ least, most }: Counts, largest: number): Plain {
  if (least === most) return least;
  if (most - least > largest) return least > 0 ? { min: least } : undefined;
  return { min: least, max: most + 1 };
}
