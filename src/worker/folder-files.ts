// Which of a folder's files are worth opening.

import { ArgError } from '../core/base/errors.ts';
import { inMiB, LIMITS, MiB } from '../core/base/limits.ts';
import { decodeText } from '../core/base/text/decode.ts';
import { baseName } from '../core/base/text/source.ts';
import { withCommas } from '../core/base/text/wording.ts';
import { type Examined, examine, type FoundFile } from './examine.ts';

/** Every file goes to the worker at each edit. */
const MOST_FILES = 2000;
const MOST_SCHEMA_BYTES = 32 * MiB;
const MOST_TRIED = 20;
const PEEK_BYTES = 65_536;

/** Here the ending counts too, since source code and READMEs hold text that looks like a schema. */
const SCHEMA_ENDING = /\.(avsc|avdl|avpr)(\.txt)?$/i;
const MAYBE_SCHEMA_ENDING = /(\.(json5?|jsonc|avro|schema)|^[^.]+)$/i;
const SCHEMA_KINDS: readonly Examined['kind'][] = ['schema', 'registry', 'connector', 'protocol', 'extension'];
/** In a folder with no Avro schema, all the files of the first of these that it has are opened together. */
const OTHER_LANGUAGES = [
  ['protobuf', /\.proto$/i],
  ['json-schema', /\.(json|ya?ml)$/i],
] as const;
/** Failing those, the first file of the first of these is opened. */
const FALLBACKS = [
  ['container', /\.avro$/i],
  ['sql', /\.(sql|ddl)$/i],
  ['samples', /\.(jsonl|ndjson)$/i],
  ['csv', /\.[ct]sv$/i],
  // Not to be opened, but so that the error says what the folder has.
  [undefined, /\.(thrift|xsd|graphql|parquet|orc|json)$/i],
] as const;

/** The schemas, and the files that they name. Throws an ArgError past the limits. */
export async function selectFiles(found: readonly FoundFile[], wantedFiles: readonly string[]): Promise<Examined[]> {
  const schemas: Examined[] = [];
  let size = 0;
  for (const each of found) {
    const schema = await asSchema(each);
    if (!schema) continue;
    size += each.file.size;
    if (schemas.push(schema) > MOST_FILES || size > MOST_SCHEMA_BYTES)
      throw new ArgError(
        `This folder is past the limit of ${withCommas(MOST_FILES)} schemas, or ${inMiB(MOST_SCHEMA_BYTES)} of them. Open one of its subfolders.`,
      );
  }
  const named = new Set([...wantedFiles, ...schemas.flatMap(({ text }) => filesNamedIn(text))].map(baseName));
  const taken = new Set(schemas.map(({ file }) => file));
  const data = found
    .filter(({ file }) => !taken.has(file) && named.has(file.name) && file.size <= LIMITS.dataBytes)
    .map((each): Examined => ({ ...each, kind: 'data', text: '', typeNames: [], mentions: new Set() }));
  return schemas.length + data.length > 0 ? [...schemas, ...data] : firstImportable(found);
}

async function asSchema(found: FoundFile): Promise<Examined | undefined> {
  const { file } = found;
  if (file.size > LIMITS.textBytes) return undefined;
  const isNamedSo = SCHEMA_ENDING.test(file.name);
  if (!isNamedSo && !(MAYBE_SCHEMA_ENDING.test(file.name) && (await startsLikeSchema(file)))) return undefined;
  const entry = await examine(found).catch(() => undefined);
  if (!entry || SCHEMA_KINDS.includes(entry.kind)) return entry;
  if (!isNamedSo || entry.kind === 'container') return undefined;
  // One that is too broken to be recognised is still the user's schema, to be mended in the editor.
  return entry.kind === 'idl' ? entry : { ...entry, kind: 'data' };
}

/** Spares reading the whole of each large file of data. */
async function startsLikeSchema(file: File): Promise<boolean> {
  const start = decodeText(new Uint8Array(await file.slice(0, PEEK_BYTES).arrayBuffer()), 'utf-8');
  return /^\s*[{[/]/.test(start) && /"(fields|symbols|fixed|protocol|arg\.properties)\\?"/.test(start);
}

/** Options and foreign-key files. */
function filesNamedIn(text: string): string[] {
  return [...text.matchAll(/"file\\?"\s*:\s*\\?"([^"\n]*[^"\n\\])\\?"/g)].map(([, path]) => path);
}

async function firstImportable(found: readonly FoundFile[]): Promise<Examined[]> {
  for (const [kind, ending] of OTHER_LANGUAGES) {
    const named = found.filter(({ path, file }) => ending.test(path) && file.size <= MiB).slice(0, MOST_FILES);
    const entries = await Promise.all(named.map((each) => examine(each).catch(() => undefined)));
    const ofKind = entries.flatMap((entry) => (entry?.kind === kind ? entry : []));
    if (ofKind.length > 0) return ofKind;
  }
  for (const [kind, ending] of FALLBACKS) {
    for (const each of found.filter(({ path }) => ending.test(path)).slice(0, MOST_TRIED)) {
      const entry = await examine(each).catch(() => undefined);
      if (!entry || entry.kind !== kind) continue;
      if (kind === 'sql' ? /\btable\b/i.test(entry.text) : kind || entry.unread) return [entry];
    }
  }
  return [];
}
