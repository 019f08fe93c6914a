import type { Node } from '@babel/types';
import { Problems, reject } from '../../../base/text/diagnostics.ts';
import { type Json, objectAt } from '../../../base/text/json.ts';
import { parseJson } from '../../../base/text/parse-json.ts';
import type { SourceFile, Span } from '../../../base/text/source.ts';
import { jsonAt } from '../../importer.ts';

/** What the JSDoc above a declaration or a member says. */
export interface Notes {
  readonly doc?: string;
  /** The attributes that an `@avro` tag gives. */
  readonly avro?: Readonly<Record<string, Json>>;
}

const AVRO_TAG = /(?<=^|\s)@avro[ \t]+(?=["{])(.*)/m;

/** Of the last JSDoc before any of the nodes: it may stand before `export`, or after the decorators. */
export function notesOf(file: SourceFile, ...nodes: (Node | null | undefined)[]): Notes {
  const comment = nodes
    .flatMap((node) => node?.leadingComments ?? [])
    .findLast(({ type, value }) => type === 'CommentBlock' && value.startsWith('*'));
  if (!comment) return {};
  const text = comment.value.slice(1);
  const tag = AVRO_TAG.exec(text);
  const doc = text
    .replace(AVRO_TAG, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\n[ \t]*\*? ?/g, '\n')
    .replace(/\*\\\//g, '*/')
    .replace(/\\@(?=avro|ts-)/g, '@')
    .trim();
  if (!tag) return { doc: doc || undefined };
  const start = (comment.start ?? 0) + '/**'.length + tag.index;
  return { doc: doc || undefined, avro: attributesIn(tag[1], { file, start, end: start + tag[0].length }) };
}

/** A string is short for `{"type": …}`. */
function attributesIn(text: string, at: Span): Record<string, Json> {
  const faults = new Problems();
  const json = parseJson({ name: '', text }, faults);
  if (!json || faults.hasErrors) reject(at, `"@avro" takes JSON on one line. ${faults.list()[0]?.message ?? ''}`);
  const placed = (value: Json): Json => {
    if (value.kind === 'array') return jsonAt(at, value.items.map(placed));
    return value.kind === 'object' ? objectAt(at, membersOf(value)) : { ...value, ...at };
  };
  const membersOf = (value: Json): Record<string, Json> =>
    value.kind === 'object'
      ? Object.fromEntries([...value.members].map(([key, member]) => [key, placed(member.value)]))
      : { type: placed(value) };
  return membersOf(json);
}
