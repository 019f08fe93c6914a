import { isContainer } from '../core/avro/container/layout.ts';
import { findDefinitions, shortName } from '../core/avro/schema/names.ts';
import { ArgError, messageOf } from '../core/base/errors.ts';
import { LIMITS } from '../core/base/limits.ts';
import { withPlainNewlines } from '../core/base/text/decode.ts';
import { type Diagnostic, Problems } from '../core/base/text/diagnostics.ts';
import { get, itemsOf } from '../core/base/text/json.ts';
import { layOutJson } from '../core/base/text/layout.ts';
import { parseJson } from '../core/base/text/parse-json.ts';
import { readWithDetector } from '../core/base/text/read-text.ts';
import { baseName } from '../core/base/text/source.ts';
import { cluesOf } from '../core/convert/clues.ts';
import type { LargeText } from '../core/convert/data-file.ts';
import { declaredIn } from '../core/convert/declared-types.ts';
import type { DeclaredTypes } from '../core/convert/importer.ts';
import { languageOf, TEXT_KINDS, type TextKind } from '../core/convert/languages.ts';
import { type Identity, identify } from '../core/convert/recognise.ts';
import { openContainer } from './file-store.ts';
import { openLargeFile } from './learning.ts';

// What an opened file is, and how it stands to those opened with it.

export interface FoundFile {
  /** Its name, with the folders between it and the one that was opened. */
  readonly path: string;
  readonly file: File;
}

export interface Examined extends FoundFile {
  readonly kind?: TextKind | 'container' | 'extension' | 'data';
  /** What it is, if that is a kind of file that is not read. */
  readonly unread?: string;
  readonly encodingDoubt?: Diagnostic;
  /** Of a container file, its schema. */
  readonly text: string;
  /** For data that is too large to hold. `text` is then only its first lines. */
  readonly large?: LargeText;
  /** The short names of the types that it defines. */
  readonly typeNames: readonly string[];
  /** What may be the names of other files, and the short names of their types. */
  readonly mentions: ReadonlySet<string>;
}

/** The likeliest to be the main file first. */
const MAIN_KINDS: readonly Examined['kind'][] = [
  ...TEXT_KINDS.filter((kind) => !languageOf(kind).isData),
  'container',
  'samples',
  'csv',
  undefined,
];

export async function examine({ path, file }: FoundFile, encoding?: string): Promise<Examined> {
  const bytes = new Uint8Array(await file.slice(0, LIMITS.textBytes + 1).arrayBuffer());
  if (isContainer(bytes)) {
    const { header } = await openContainer(file).catch((error: unknown) =>
      Promise.reject(new ArgError(`${path}: ${messageOf(error)}`)),
    );
    const text = layOutJson(header.schema) ?? header.schema;
    return { path, file, kind: 'container', text, typeNames: await typeNamesIn(text, 'schema'), mentions: new Set() };
  }
  const large = bytes.length > LIMITS.textBytes ? openLargeFile({ path, file }) : undefined;
  if (large) return { path, file, kind: large.kind, large, text: large.head.text, typeNames: [], mentions: new Set() };
  const decoded = await readWithDetector(path, bytes, 'choose another', encoding);
  const text = withPlainNewlines(decoded.text);
  const { kind, unread }: Identity = bytes.length > LIMITS.textBytes ? {} : identify(text);
  const json = kind === 'schema' ? parseJson({ name: path, text }, new Problems()) : undefined;
  const fields = itemsOf(get(json, 'fields'));
  const isExtension =
    fields.length > 0 &&
    (!get(json, 'type') ||
      /^extensions?\b/i.test(file.name) ||
      fields.some((field) => !get(field, 'type') && get(field, 'arg.properties')));
  // A list of plain values has no schema worth inferring, and is most likely options.
  const isData = (kind === 'samples' && !text.includes('{')) || (kind === undefined && /\.[ct]sv$/i.test(path));
  const hasTypes = kind !== undefined && !languageOf(kind).isData;
  return {
    path,
    file,
    kind: isExtension ? 'extension' : isData ? 'data' : kind,
    unread,
    encodingDoubt: decoded.doubts.at(0),
    text,
    typeNames: hasTypes ? await typeNamesIn(text, kind) : [],
    mentions: new Set(
      hasTypes ? [...quotedIn(text), ...filesImportedIn(text), ...(kind === 'idl' ? wordsOfIdl(text) : [])] : [],
    ),
  };
}

/** Faults are left for whoever opens or uses the file. */
function declaredQuietly(text: string, kind: TextKind): Promise<DeclaredTypes | undefined> {
  return declaredIn({ name: '', text }, kind, {
    problems: new Problems(),
    describes: false,
    readFile: () => undefined,
  });
}

async function typeNamesIn(text: string, kind: TextKind): Promise<string[]> {
  // Its reader would stop at the first import.
  if (kind === 'idl') return wordsOfIdl(text).filter((_, i, words) => /^(record|error|enum|fixed)$/.test(words[i - 1]));
  const { main, types = [] } = (await declaredQuietly(text, kind)) ?? {};
  return [main, ...types].flatMap((json) => [...findDefinitions(json).keys()]).map(shortName);
}

/** If the text is a registry reply, the short names of the types that it has from other subjects. */
export async function referencesIn(text: string): Promise<string[]> {
  const declared = identify(text).kind === 'registry' ? await declaredQuietly(text, 'registry') : undefined;
  return (declared?.needs ?? []).map(({ typeName }) => shortName(typeName));
}

function wordsOfIdl(text: string): string[] {
  return (cluesOf(text).code.match(/[\p{L}_][\p{L}\p{N}_.]*/gu) ?? []).map(shortName);
}

/** The end of each quoted string: after its last slash, and after its last dot. */
function quotedIn(text: string): string[] {
  const ends = text.match(/(?<=["/\\])[^"/\\\n]{1,255}(?=\\?")/g) ?? [];
  return [...ends, ...ends.map(shortName)];
}

/** What `quotedIn` misses: the file of a `$ref`, which may be unquoted or have a pointer, and a module with no ending. */
function filesImportedIn(text: string): string[] {
  const referred = [...text.matchAll(/\$ref["']?\s*:\s*["']?([^"'#\s]+)/g)].map(([, path]) => baseName(path));
  const modules = [...text.matchAll(/\bfrom\s*["'](\.[^"'\n]+?)(\.[jt]s)?["']/g)].map(([, path]) => baseName(path));
  return [...referred, ...modules.flatMap((name) => [`${name}.ts`, `${name}.d.ts`])];
}

/** For each file, the others that it names, or names a type of. */
export function findUses(all: readonly Examined[]): Map<Examined, Set<Examined>> {
  const owners = new Map<string, Examined[]>();
  for (const entry of all)
    for (const name of [entry.file.name, ...entry.typeNames])
      if (!owners.get(name)?.push(entry)) owners.set(name, [entry]);
  const usedBy = (user: Examined): Examined[] =>
    [...user.mentions].flatMap((name) => (user.typeNames.includes(name) ? [] : (owners.get(name) ?? [])));
  return new Map(all.map((user) => [user, new Set(usedBy(user).filter((used) => used !== user))]));
}

/** The one to show and generate from: one that no other uses, and of those the one that uses most. */
export function chooseMain(all: readonly Examined[], isCandidate: (entry: Examined) => boolean): Examined | undefined {
  const uses = findUses(all);
  const used = new Set([...uses.values()].flatMap((each) => [...each]));
  const ranks = (entry: Examined): number[] => [
    Number(used.has(entry)),
    MAIN_KINDS.indexOf(entry.kind),
    -(uses.get(entry)?.size ?? 0),
    Number(!entry.mentions.has('fields')),
  ];
  const ranked = all
    .filter((entry) => MAIN_KINDS.includes(entry.kind) && isCandidate(entry))
    .map((entry) => ({ entry, ranks: ranks(entry) }));
  ranked.sort((a, b) => a.ranks.map((rank, i) => rank - b.ranks[i]).find(Boolean) ?? 0);
  return ranked.at(0)?.entry;
}
