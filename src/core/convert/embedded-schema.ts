import { isPrimitive } from '../avro/schema/types.ts';
import { diagnostic, Problems } from '../base/text/diagnostics.ts';
import type { Json, Member } from '../base/text/json.ts';
import { parseJson } from '../base/text/parse-json.ts';
import { type Span, textOf } from '../base/text/source.ts';

// A schema that is written inside a string of another file, with its places moved to where the user can see them.

const ESCAPE = /\\(?:u([\da-fA-F]{4})|(\r\n?|\n)[ \t]*|([\s\S]))/g;
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** The schema in a JSON string. Any other value is the schema itself. */
export function embeddedSchema(json: Json, problems: Problems): Json | undefined {
  if (json.kind !== 'string' || isPrimitive(json.value)) return json;
  return parseEscaped({ file: json.file, start: json.start + 1, end: json.end - 1 }, problems);
}

/** Parses JSON that is written with backslash escapes, as in a JSON string or a properties file. */
export function parseEscaped(span: Span, problems: Problems): Json | undefined {
  const { text, offsets } = unescaped(span);
  const place = ({ start, end }: Pick<Span, 'start' | 'end'>): Span => ({
    file: span.file,
    start: offsets[start],
    end: offsets[end],
  });

  const faults = new Problems();
  const json = parseJson({ name: span.file.name, text }, faults);
  for (const fault of faults.list()) problems.add(diagnostic(fault.severity, fault.code, place(fault), fault.message));
  return json && movedJson(json, place);
}

export function movedJson(json: Json, place: (span: Span) => Span): Json {
  if (json.kind === 'array')
    return { ...json, ...place(json), items: json.items.map((item) => movedJson(item, place)) };
  if (json.kind !== 'object') return { ...json, ...place(json) };
  const members = new Map<string, Member>();
  for (const [name, { key, value }] of json.members)
    members.set(name, { key: { ...key, ...place(key) }, value: movedJson(value, place) });
  return { ...json, ...place(json), members };
}

/** `offsets` has the place in the file of each character of `text`, and of its end. */
function unescaped(span: Span): { text: string; offsets: Uint32Array } {
  const written = textOf(span);
  const offsets = new Uint32Array(written.length + 1);
  let [count, read] = [0, 0];
  const copyUpTo = (end: number): void => {
    while (read < end) offsets[count++] = span.start + read++;
  };
  const text = written.replace(ESCAPE, (all: string, hex?: string, lineBreak?: string, letter = '', at = 0) => {
    copyUpTo(lineBreak ? at : at + 1);
    read = at + all.length;
    if (lineBreak) return '';
    return hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (CONTROLS[letter] ?? letter);
  });
  copyUpTo(written.length + 1);
  return { text, offsets };
}
