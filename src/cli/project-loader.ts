import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isContainer } from '../core/avro/container/layout.ts';
import type { AvroType } from '../core/avro/schema/types.ts';
import { LIMITS } from '../core/base/limits.ts';
import { decodeText } from '../core/base/text/decode.ts';
import { type Diagnostic, Problems } from '../core/base/text/diagnostics.ts';
import { baseName } from '../core/base/text/source.ts';
import { type Compilation, compileProject } from '../core/compile.ts';
import { declaresJsonSchema } from '../core/convert/json-schema/declared.ts';
import type { WithSuggestions } from '../core/convert/with-suggestions.ts';
import { loadSchema } from '../core/project/load-schema.ts';
import type { Project } from '../core/project/settings.ts';
import type { Converter } from './converter.ts';
import { isFile, namesSeveral, readInput, withCause } from './files.ts';
import type { Arguments } from './flags.ts';
import { type SchemaInput, settingsOf } from './project.ts';
import { Report } from './report.ts';

const POOL_KEY = /"pool"\s*:/;
const TABLE_KEY = /"(rows|references)"\s*:/;
const MAY_JOIN = /"(pool|rows|references|expr)"\s*:/;
const ANY_RECORD = /"fields"\s*:/;

export interface Compiled extends Pick<Compilation, 'diagnostics' | 'dataset' | 'tables'> {
  /** With every file and variable that it used, so that it needs nothing more from this machine. */
  readonly project: Project;
}

/**
 * Compiles a command's schemas with its flags, the disk and the environment in reach, and prints their problems.
 * Each is first tried as it is. So a valid schema is never taken for anything else, and never waits for `converter.ts`.
 */
export class ProjectLoader {
  /** What has been read, by the name that diagnostics use. */
  readonly contents = new Map<string, string | Uint8Array>();
  readonly report = new Report((name) => {
    const content = this.contents.get(name) ?? '';
    return typeof content === 'string' || !isContainer(content) ? decodeText(content) : undefined;
  });
  private readonly settings: Omit<Project, 'schema'>;
  /** The folders and lists of files after --include. Nothing in them is read until it is needed. */
  private readonly searched: string[];
  private readonly dataFiles = new Set<string>();
  private loadedConverter?: Converter;
  private suggested?: WithSuggestions & { readonly written: Project };

  /** `peers` are the other schemas of the command, whose types each may use. */
  constructor(
    private readonly args: Arguments,
    private readonly peers: readonly string[] = [],
  ) {
    const settings = settingsOf(args);
    const lists = args.lists('include');
    const isOneFile = ([path, more]: string[]): boolean => more === undefined && !namesSeveral(path);
    const paths = [...lists.filter(isOneFile).flat(), ...(settings.extensions ?? [])];
    this.settings = {
      ...settings,
      files: Object.fromEntries(paths.map((path) => [path, readInput(path, LIMITS.dataBytes)])),
    };
    this.searched = lists.filter((list) => !isOneFile(list)).flat();
    for (const path of this.searched) if (!namesSeveral(path)) withCause(`read "${path}"`, () => statSync(path));
  }

  projectOf(input: SchemaInput): Project {
    return { ...this.settings, ...input };
  }

  hasUsedAsData(path: string): boolean {
    return this.dataFiles.has(resolve(path));
  }

  /** `folders` are where else to look for data files, after the working folder and the schema's. */
  async compile(written: Project, folders = written.extensions?.map(dirname) ?? []): Promise<Compiled> {
    // A data file may be among these, or the other side of a pool.
    const mayJoin = this.peers.length > 0 && MAY_JOIN.test(written.schema);
    if (this.searched.length + this.args.doubtfulOperands.length > 0 || mayJoin) await this.converter();
    if (this.args.has('suggest')) return this.compileSuggested(this.withOtherTables(written), folders);
    const { result, diagnostics } = await this.attempt(this.withOtherTables(written), (project) =>
      this.compileAsItIs(project, folders),
    );
    return {
      project: result?.project ?? written,
      diagnostics,
      ...(!hasError(diagnostics) && { dataset: result?.dataset, tables: result?.tables }),
    };
  }

  /** The schema's type, with no regard to annotations. Undefined after an error. */
  async parse(written: Project): Promise<AvroType | undefined> {
    const { result, diagnostics } = await this.attempt(written, async (project) => {
      const problems = new Problems();
      return { type: loadSchema(project, problems).type, diagnostics: problems.list() };
    });
    return hasError(diagnostics) ? undefined : result?.type;
  }

  async converter(): Promise<Converter> {
    const { args, searched, peers, contents, report } = this;
    this.loadedConverter ??= new (await import('./converter.ts')).Converter(
      args,
      { searched, peers, contents },
      report,
    );
    return this.loadedConverter;
  }

  /** A table in an included folder is part of the database, though no type may name it. */
  private withOtherTables(project: Project): Project {
    const others = this.loadedConverter?.files.containing(
      project.asTables ? ANY_RECORD : TABLE_KEY,
      project.schemaName ?? '',
    );
    return { ...project, files: { ...project.files, ...others } };
  }

  /** Makes a project's files known to the report, which quotes from them. */
  remember({ schema, schemaName = '', files = {} }: Project): void {
    for (const [name, content] of Object.entries(files)) this.contents.set(name, content);
    this.contents.set(schemaName, schema);
  }

  private async compileSuggested(written: Project, folders: readonly string[]): Promise<Compiled> {
    this.remember(written);
    const converter = await this.converter();
    // A data set compiles one schema for each of its files, with another seed and other variables.
    if (this.suggested?.written.schemaName !== written.schemaName)
      this.suggested = { written, ...(await converter.suggest(written)) };
    const { project, kind, diagnostics: ofImport = [] } = this.suggested ?? {};
    const { seed, variables } = written;
    const compiled = project && (await this.compileAsItIs({ ...project, seed, variables }, folders));
    const found = [...ofImport];
    const addNew = (more: readonly Diagnostic[] = []): void => {
      const said = new Set(found.map(({ message }) => message));
      found.push(...more.filter(({ message }) => !said.has(message)));
    };
    if (compiled?.diagnostics.length) {
      // Suggestions bring no problem, so these are best shown in the text that the user has.
      const original = await converter.asWritten(written, kind);
      const left = new Set(compiled.diagnostics.map(({ message }) => message));
      const before = original && (await this.compileAsItIs(original, folders));
      addNew(before?.diagnostics.filter(({ message }) => left.has(message)));
      addNew(compiled.diagnostics);
    }
    this.report.diagnostics(found);
    converter.printHints();
    return { project: written, ...compiled, diagnostics: found };
  }

  private async attempt<Result extends { diagnostics: Diagnostic[] }>(
    written: Project,
    run: (project: Project) => Promise<Result>,
  ): Promise<{ result?: Result; diagnostics: Diagnostic[] }> {
    this.remember(written);
    const isForeign = this.args.has('from') || declaresJsonSchema(written.schema);
    let result = isForeign ? undefined : await run(written);
    const problems = new Problems();
    if (!result || hasError(result.diagnostics)) {
      const project = await (await this.converter()).complete(written, problems);
      if (project !== written || !result) result = project && (await run(project));
    }
    for (const found of result?.diagnostics ?? []) problems.add(found);
    const diagnostics = problems.list();
    this.report.diagnostics(diagnostics);
    this.loadedConverter?.printHints();
    return { result, diagnostics };
  }

  private async compileAsItIs(project: Project, folders: readonly string[]): Promise<Compiled> {
    const fromDisk = new Map<string, Uint8Array>();
    const variables = { ...project.variables };
    const { diagnostics, dataset, tables } = await compileProject(project, {
      readFile: (path) => {
        const found = this.findDataFile(path, project, folders);
        if (!found) return undefined;
        if (!fromDisk.has(path)) fromDisk.set(path, readInput(found, LIMITS.dataBytes));
        this.dataFiles.add(resolve(found));
        return fromDisk.get(path);
      },
      schemasWithPools: () => this.loadedConverter?.files.containing(POOL_KEY, project.schemaName ?? '') ?? {},
      readVariable(name) {
        const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
        if (value !== undefined) variables[name] = value;
        return value;
      },
    });
    const complete = { ...project, files: { ...project.files, ...Object.fromEntries(fromDisk) }, variables };
    this.remember(complete);
    return { diagnostics, dataset, tables, project: complete };
  }

  /** Undefined too if it is among the project's own files, where the core finds it. */
  private findDataFile(
    path: string,
    { schemaName = '', files = {} }: Project,
    folders: readonly string[],
  ): string | undefined {
    const near = ['.', dirname(schemaName), ...folders].map((folder) => resolve(folder, path)).find(isFile);
    if (near || Object.keys(files).some((name) => baseName(name) === baseName(path))) return near;
    return this.loadedConverter?.files.findIncluded(path);
  }
}

function hasError(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
