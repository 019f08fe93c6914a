import { isContainer } from '../avro/container/layout.ts';
import { findRival } from '../avro/schema/compare.ts';
import { type Definition, findDefinitions, shortName } from '../avro/schema/names.ts';
import { ArgError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { decodeText } from '../base/text/decode.ts';
import { Problems } from '../base/text/diagnostics.ts';
import { loadSchema, type MissingType } from '../project/load-schema.ts';
import type { Project } from '../project/settings.ts';
import { declaredIn } from './declared-types.ts';
import { textOfFile } from './file-text.ts';
import type { ImportContext, Need } from './importer.ts';
import { languageOf } from './languages.ts';
import { identify } from './recognise.ts';

// Looks for the types that a schema names and does not define, in files of any language.

/** A file that may define a missing type. It is read only once one is missing, and then once only. */
export interface OfferedFile {
  readonly name: string;
  /** Undefined if it is not worth reading after all. */
  read(): string | Uint8Array | undefined;
  /** The user named this very file, and so wants to hear if it cannot be read. */
  readonly isNamed?: boolean;
}

/** Files of equal standing: if several define a name, they must agree. */
export interface SearchPlace {
  readonly files: readonly OfferedFile[];
  /** Nobody asked for these files, so the user is told of each that is taken. */
  readonly isUnasked?: boolean;
}

export interface FileAccess extends Pick<ImportContext, 'readFile'> {
  /** Where to look, in order, after the project's own files, for a type that the file `from` names. */
  placesFor?(from: string): Iterable<SearchPlace>;
}

export interface SearchResult {
  readonly foundTypes: Map<string, Definition>;
  /** By file, the types that were taken from it unasked. */
  readonly taken: Map<string, string[]>;
}

interface Contents {
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly faults: Problems;
  readonly needs: readonly Need[];
}

const texts = new WeakMap<OfferedFile, string | ArgError>();
const contents = new WeakMap<OfferedFile, Contents>();

export class TypeSearch {
  private readonly result: SearchResult = { foundTypes: new Map(), taken: new Map() };
  private readonly needs: Need[] = [];
  private readonly ownFiles: SearchPlace;

  constructor(
    private readonly project: Project,
    private readonly access: FileAccess,
    private readonly problems: Problems,
  ) {
    const { files = {}, extensions = [] } = project;
    const names = Object.keys(files).filter((name) => !extensions.includes(name));
    this.ownFiles = { files: names.map((name) => ({ name, read: () => files[name], isNamed: true })) };
  }

  /** Goes on until nothing new is missing, since a type that is found may name more. */
  async run(needs: readonly Need[] = []): Promise<SearchResult> {
    this.needs.push(...needs);
    const { foundTypes } = this.result;
    const asked = new Set<string>();
    for (let before = -1; before < foundTypes.size; ) {
      before = foundTypes.size;
      for (const missing of loadSchema({ ...this.project, foundTypes }, new Problems()).missing) {
        if (asked.has(missing.names[0])) continue;
        asked.add(missing.names[0]);
        await this.find(missing);
      }
    }
    return this.result;
  }

  private async find({ names, at, isShortName }: MissingType): Promise<void> {
    const faulty: Problems[] = [];
    for (const wanted of names) {
      for (const place of this.placesFor(at.file.name)) {
        const read = await Promise.all(place.files.map((file) => this.contentsMentioning(shortName(wanted), file)));
        const files = read.filter((file) => file !== undefined);
        const defined = new Set(files.flatMap(({ definitions }) => [...definitions.keys()]));
        const matches = [...defined].filter((name) => name === wanted || (isShortName && shortName(name) === wanted));
        for (const name of matches) this.take(name, files, place);
        if (matches.length > 0) return;
        faulty.push(...files.map(({ faults }) => faults).filter(({ hasErrors }) => hasErrors));
      }
    }
    for (const faults of faulty) this.report(faults);
    for (const need of this.needs)
      if (names.includes(need.typeName)) this.problems.error('import', need.at, need.message);
  }

  private *placesFor(from: string): Iterable<SearchPlace> {
    yield this.ownFiles;
    yield* this.access.placesFor?.(from) ?? [];
  }

  private take(name: string, files: readonly Contents[], { isUnasked }: SearchPlace): void {
    const offers = files.flatMap((file) => {
      const definition = file.definitions.get(name);
      return definition ? { file, definition, isOwnFile: file.definitions.keys().next().value === name } : [];
    });
    // A type's own file comes before one that holds a copy.
    const [{ file, definition }, ...others] = offers.sort((a, b) => Number(b.isOwnFile) - Number(a.isOwnFile));
    const rival = findRival(
      definition,
      others.map((other) => other.definition),
    );
    if (rival)
      this.problems.error(
        'duplicate-type',
        rival.at,
        `${rival.message} Make them agree, or include only the file that you mean.`,
      );
    this.report(file.faults);
    this.needs.push(...file.needs);
    const { foundTypes, taken } = this.result;
    const source = definition.json.file.name;
    if (isUnasked && !rival && !foundTypes.has(name)) taken.set(source, [...(taken.get(source) ?? []), name]);
    foundTypes.set(name, definition);
  }

  private report(faults: Problems): void {
    for (const fault of faults.list()) this.problems.add(fault);
  }

  /** A file that cannot hold the name is never parsed, so neither its size nor its faults matter. */
  private async contentsMentioning(word: string, file: OfferedFile): Promise<Contents | undefined> {
    const text = texts.get(file) ?? (await readText(file));
    texts.set(file, text);
    if (typeof text === 'string' && !text.includes(word) && !/\bimport\s+(idl|protocol|schema)\b/.test(text))
      return undefined;
    const read = contents.get(file) ?? (await this.parse(file, text));
    contents.set(file, read);
    return read;
  }

  private async parse({ name, isNamed }: OfferedFile, text: string | ArgError): Promise<Contents> {
    const faults = new Problems();
    const nothing = { definitions: new Map(), faults, needs: [] };
    if (typeof text !== 'string') {
      if (isNamed) faults.error('import', { file: { name, text: '' }, start: 0, end: 0 }, text.message);
      return nothing;
    }
    const { kind, unread } = identify(text);
    if (kind ? languageOf(kind).isData : !(unread && isNamed)) return nothing;
    const declared = await declaredIn({ name, text }, kind, {
      problems: faults,
      describes: false,
      readFile: this.access.readFile,
    });
    if (!declared) return nothing;
    const definitions = new Map<string, Definition>();
    for (const json of [declared.main, ...declared.types, ...(declared.helpers ?? [])])
      findDefinitions(json, definitions);
    return { definitions, faults, needs: declared.needs ?? [] };
  }
}

async function readText({ name, read }: OfferedFile): Promise<string | ArgError> {
  try {
    const content = read() ?? '';
    // No schema is this large, so it is data, which may be.
    if (content.length > LIMITS.textBytes && !(typeof content !== 'string' && isContainer(content))) return '';
    return typeof content === 'string' ? decodeText(content) : await textOfFile(name, content);
  } catch (error) {
    if (error instanceof ArgError) return error;
    throw error;
  }
}
