import { shorten } from '../base/text/wording.ts';

/** One way in which data breaks its schema. */
export interface Fault {
  readonly file: string;
  /** Counted from 0. Left out for a fault of the whole file, such as a missing column. */
  readonly record?: number;
  /** Where the record starts in a file of text, counted from 1. */
  readonly line?: number;
  /** Such as `lines[2].sku`. Empty for the record itself. */
  readonly path: string;
  /** The path without its indexes and keys: `lines.sku`. */
  readonly field: string;
  /** As plain JSON, or if that is long, its start as a JSON string. Left out if there is no value. */
  readonly value?: string;
  /** `type`, `syntax`, a logical type, or the key of an annotation. */
  readonly rule: string;
  readonly message: string;
}

/** A field's name, an item's index, or a map's key. */
export type Step = string | number | { readonly key: string };
export type Path = readonly Step[];

/** A fault within one record. */
export interface Finding extends Pick<Fault, 'value' | 'rule' | 'message'> {
  readonly path: Path;
  /** The record's bytes do not have this value, but only filler. */
  readonly isUnread?: boolean;
  /** The values that it was judged by. If one of those has a fault of its own, this one only follows from that. */
  inputs?: readonly Path[];
}

const LONGEST_VALUE = 1000;

/** `predicate` ends a sentence that starts with the value. */
export function findingAt(path: Path, json: string, rule: string, predicate: string): Finding {
  return { path, value: valueText(json), rule, message: `${shorten(json)} ${predicate}.` };
}

export function valueText(json: string): string {
  return json.length > LONGEST_VALUE ? JSON.stringify(`${json.slice(0, LONGEST_VALUE)}…`) : json;
}

export function pathText(path: Path): string {
  const stepText = (step: Step): string =>
    typeof step === 'string' ? `.${step}` : `[${typeof step === 'number' ? step : JSON.stringify(step.key)}]`;
  return path.map(stepText).join('').replace(/^\./, '');
}

export function fieldNamesIn(path: Path): string[] {
  return path.filter((step) => typeof step === 'string');
}

/** Whether one leads into the other. Where `pattern` names a field of an array's items, it means that of any item. */
export function overlaps(path: Path, pattern: Path): boolean {
  let matched = 0;
  for (const step of path) {
    const wanted = pattern[matched];
    if (wanted === undefined) return true;
    if (typeof step !== 'string' && typeof wanted === 'string') continue;
    if (typeof step === 'object' && typeof wanted === 'object' ? step.key !== wanted.key : step !== wanted)
      return false;
    matched++;
  }
  return true;
}

/** The way from the top of a record to the value in hand. */
export class Trail {
  /** Those from `depth` on are left over from earlier values. */
  readonly steps: Step[] = [];
  depth = 0;

  path(depth = this.depth): Step[] {
    return this.steps.slice(0, depth);
  }
}
