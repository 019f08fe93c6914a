// Works out what the user means by the files that they have opened or dropped.

import { ArgError } from '../core/base/errors.ts';
import { inMiB, LIMITS } from '../core/base/limits.ts';
import { decodeText, isText, withPlainNewlines } from '../core/base/text/decode.ts';
import type { Diagnostic } from '../core/base/text/diagnostics.ts';
import { withEncodingDetector } from '../core/base/text/encodings.ts';
import { folderOf, freeName } from '../core/base/text/paths.ts';
import { baseName } from '../core/base/text/source.ts';
import { languageOf, TEXT_KINDS } from '../core/convert/languages.ts';
import type { Project } from '../core/project/settings.ts';
import { type Conversion, convertText } from './conversion.ts';
import { chooseMain, type Examined, examine, type FoundFile, findUses, referencesIn } from './examine.ts';
import { selectFiles } from './folder-files.ts';
import { convertLarge, learnFromRecords } from './learning.ts';
import { compileWithTabs } from './tab-types.ts';

export interface Tab {
  readonly name: string;
  readonly content: string | Uint8Array;
  readonly isExtension?: boolean;
}

type Main = Conversion & { readonly container?: File };

export interface Opened {
  /** Beside `main`, or if there is none, beside the schema that is open. */
  readonly tabs: readonly Tab[];
  readonly main?: Main;
  /** How many of the files were of use. */
  readonly takenCount: number;
  /** On a file that has become a tab, where the user may have hoped for a schema. */
  readonly note?: string;
  /** On the first file whose encoding had to be guessed. */
  readonly encodingDoubt?: Diagnostic;
  /** The one file is data for the open schema, and so is to be checked. */
  readonly isForSchema?: boolean;
}

/** What the open schema names and does not have. */
export interface Wants {
  readonly files: readonly string[];
  readonly types: readonly string[];
  /** Data that has its fields is welcome too, to be checked. */
  readonly data?: boolean;
}

const IMPORTING_KINDS: readonly Examined['kind'][] = TEXT_KINDS.filter((kind) => languageOf(kind).hasImports);
const IMPORTED_KINDS: readonly Examined['kind'][] = [...IMPORTING_KINDS, 'protocol', 'schema'];
const DATA_KINDS: readonly Examined['kind'][] = ['container', 'samples', 'csv'];

export async function openFiles(files: readonly File[], wants: Wants, project: Project): Promise<Opened> {
  const paths: string[] = [];
  for (const { name } of files) paths.push(freeName(name, paths));
  const encoding = project.csv?.options?.encoding;
  const all = await Promise.all(files.map((file, i) => examine({ path: paths[i], file }, encoding)));
  const supplies = await supplierTest(wants, project);
  const isWanted = (entry: Examined): boolean =>
    supplies(entry) || Object.keys(project.files ?? {}).some((name) => baseName(name) === entry.path);
  const main = chooseMain(all, (entry) => !isWanted(entry));
  if (wants.data && main && all.length === 1 && (await isDataFor(main, project)))
    return { tabs: [], takenCount: 1, isForSchema: true };
  // What a file imports becomes part of its schema.
  const uses = findUses(all);
  const imported = new Set(main && IMPORTING_KINDS.includes(main.kind) ? [main] : []);
  for (const entry of imported) for (const used of uses.get(entry) ?? []) imported.add(used);
  const others = all.filter((entry) => entry !== main && !(imported.has(entry) && IMPORTED_KINDS.includes(entry.kind)));
  const tabs = await Promise.all(others.map((entry) => tabOf(entry, entry.kind === 'extension', encoding)));
  const encodingDoubt = all.find((entry) => entry.encodingDoubt)?.encodingDoubt;
  if (main) return { tabs, takenCount: all.length, encodingDoubt, main: await openMain(main, all, project) };
  const stray = all.find((entry) => entry.unread && !isWanted(entry));
  const note =
    stray &&
    `${stray.path} is ${stray.unread}, and no schema is made from that. It has been added as a file that the schema can name, for options or a foreign key.`;
  return { tabs, takenCount: all.length, encodingDoubt, note };
}

async function isDataFor({ kind, file }: Examined, project: Project): Promise<boolean> {
  if (!DATA_KINDS.includes(kind)) return false;
  const { sourceFor } = await import('./checking/checked-store.ts');
  return (await sourceFor(file, await compileWithTabs(project))) !== undefined;
}

/** Tells whether a file is one that the open schema names and does not have, or has such a type. */
async function supplierTest(wants: Wants, project: Project): Promise<(entry: Examined) => boolean> {
  const types = [...wants.types, ...(await referencesIn(project.schema))];
  return ({ file, typeNames }) =>
    wants.files.some((name) => baseName(name) === file.name) || typeNames.some((name) => types.includes(name));
}

/** The folder's files join the open schema if they have what it lacks, and are else opened in its place. */
export async function openFolder(found: readonly FoundFile[], wants: Wants, project: Project): Promise<Opened> {
  const all = await selectFiles(found, wants.files);
  const joins = all.some(await supplierTest(wants, project));
  const main = joins ? undefined : (chooseMain(all, () => true) ?? all.at(0));
  const isOpenAlready = ({ file, text }: Examined): boolean =>
    file.name === project.schemaName && text === project.schema;
  const others = all.filter((entry) => entry !== main && !(joins && isOpenAlready(entry)));
  // Of several extensions, nothing says which is for this schema. They go last, so that their types are not used.
  const extensions = others.filter(({ kind }) => kind === 'extension');
  const beside = extensions.filter(({ path }) => main && folderOf(path) === folderOf(main.path));
  const ordered = [...others.filter((entry) => !extensions.includes(entry)), ...extensions];
  const tabs = await Promise.all(ordered.map((entry) => tabOf(entry, beside.length === 1 && entry === beside[0])));
  if (!main) return { tabs, takenCount: all.length };
  const opened = await openMain(main, all, project);
  // One file that cannot be converted must not keep the rest from opening.
  const shown = opened.schema === undefined && all.length > 1 ? asItIs(main, opened.remarks) : opened;
  return { tabs, takenCount: all.length, main: shown };
}

async function openMain(main: Examined, all: readonly Examined[], project: Project): Promise<Main> {
  // A schema opens as it is, faults and all: the editor is the place to mend them.
  if (main.kind === 'schema') return asItIs(main);
  if (main.kind === 'container')
    return { ...asItIs(main), container: main.file, ...(await learnFromRecords(main.path, main.file, project)) };
  if (main.large) return convertLarge(main.large, { ...project, target: undefined });
  const source = { name: main.path, text: main.text };
  const supplied = Object.fromEntries(all.flatMap((entry) => (entry === main ? [] : [[entry.path, entry.text]])));
  return convertText(source, { ...project, files: supplied, target: undefined });
}

function asItIs({ path, text }: Examined, remarks: Main['remarks'] = []): Main {
  return { sourceName: path, schema: text, remarks };
}

async function tabOf({ path, file }: Examined, isExtension: boolean, encoding?: string): Promise<Tab> {
  return { ...(await readTab(file, encoding)), name: path, ...(isExtension && { isExtension }) };
}

export async function readTab(file: File, encoding?: string): Promise<Tab> {
  if (file.size > LIMITS.dataBytes)
    throw new ArgError(`${file.name} is larger than the limit of ${inMiB(LIMITS.dataBytes)}.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!isText(bytes)) return { name: file.name, content: bytes };
  return { name: file.name, content: withPlainNewlines(await withEncodingDetector(() => decodeText(bytes, encoding))) };
}
