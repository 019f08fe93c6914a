import { Problems } from '../core/base/text/diagnostics.ts';
import { withEncodingDetector } from '../core/base/text/encodings.ts';
import { positionOf } from '../core/base/text/source.ts';
import { plural, quoteAll } from '../core/base/text/wording.ts';
import { completeProject } from '../core/convert/complete-project.ts';
import type { Imported } from '../core/convert/import.ts';
import { declaresJsonSchema } from '../core/convert/json-schema/declared.ts';
import { languageOf, TEXT_KINDS, type TextKind } from '../core/convert/languages.ts';
import { identify } from '../core/convert/recognise.ts';
import type { WithSuggestions } from '../core/convert/with-suggestions.ts';
import { loadSchema } from '../core/project/load-schema.ts';
import type { Project } from '../core/project/settings.ts';
import type { Arguments } from './flags.ts';
import { type GivenPaths, NearbyFiles } from './nearby-files.ts';
import type { Report } from './report.ts';

const NAMED_GUESSES = 5;

function guessed(count: number): string {
  return `Guessed at ${plural(count, 'field')} whose name says too little`;
}

/** All that a command does for a schema that is in another language, or lacks a type. Loaded only for those. */
export class Converter {
  readonly files: NearbyFiles;
  private readonly from?: TextKind;
  private readonly hints: string[] = [];

  constructor(
    args: Arguments,
    paths: GivenPaths,
    private readonly report: Report,
  ) {
    this.from = args.oneOf('from', TEXT_KINDS);
    this.files = new NearbyFiles(paths);
  }

  /** The same project if there is nothing to convert or to look for. Undefined if its text cannot be read. */
  async complete(written: Project, problems: Problems): Promise<Project | undefined> {
    const kind = this.from ?? this.kindOf(written);
    if (kind === 'schema' && loadSchema(written, new Problems()).missing.length === 0) return written;
    const { completion, found } = await withEncodingDetector(async () => {
      const context = this.plainContext(written);
      return { completion: await completeProject(written, kind, context), found: context.problems.list() };
    });
    for (const each of found) problems.add(each);
    this.keepHints(completion, written);
    return completion.project;
  }

  async import(written: Project, suggests: boolean): Promise<string | undefined> {
    const { importSchema } = await import('../core/convert/import.ts');
    const file = { name: written.schemaName ?? '', text: written.schema };
    const imported = await withEncodingDetector(() =>
      importSchema(file, { ...written, ...this.files.around(written), from: this.from, suggests }),
    );
    this.report.diagnostics(imported.diagnostics);
    this.keepHints(imported, written);
    const { schema: text = '', guesses = [] } = imported;
    const output = { name: '', text };
    const placed = guesses.map(({ path, start }) => `${path} (line ${positionOf(output, start).line})`);
    if (placed.length > 0) this.hints.push(`${guessed(placed.length)}: ${placed.join(', ')}.`);
    this.printHints();
    return imported.schema;
  }

  /** The project with suggestions, for a command that goes on to compile it. */
  async suggest(written: Project): Promise<WithSuggestions> {
    const { withSuggestions } = await import('../core/convert/with-suggestions.ts');
    const from = this.from ?? this.kindOf(written, true);
    const suggested = await withEncodingDetector(() =>
      withSuggestions(written, { ...this.files.around(written), from }),
    );
    this.keepHints(suggested, written);
    const paths = suggested.guesses?.map(({ path }) => path) ?? [];
    const named = paths.length > NAMED_GUESSES ? [...paths.slice(0, NAMED_GUESSES), '…'] : paths;
    if (paths.length > 0)
      this.hints.push(
        `${guessed(paths.length)}: ${named.join(', ')}. "arg import --suggest" prints the schema to edit.`,
      );
    return suggested;
  }

  /** The project without suggestions, with its places in the user's own files. Data has no annotations to place. */
  async asWritten(written: Project, kind: TextKind | undefined): Promise<Project | undefined> {
    if (!kind || languageOf(kind).isData) return undefined;
    return (await completeProject(written, kind, this.plainContext(written))).project;
  }

  /** They come after the diagnostics that they may explain. */
  printHints(): void {
    for (const hint of this.hints.splice(0)) this.report.note('hint', hint);
  }

  private plainContext(written: Project): Parameters<typeof completeProject>[2] {
    return { problems: new Problems(), describes: false, ...this.files.around(written) };
  }

  /** Text that could be a schema is taken for one, so that a slip in it is an error and not the start of other data. */
  private kindOf({ schema, schemaName, seed, now, files }: Project, suggests = false): TextKind | undefined {
    const problems = new Problems();
    loadSchema({ schema, schemaName, seed, now, files }, problems);
    if (!problems.hasErrors && !declaresJsonSchema(schema)) return 'schema';
    const { kind, unread, doubt } = identify(schema, schemaName);
    if (unread) return undefined;
    if (!kind || doubt === 'likely a schema') return 'schema';
    const { title, isData } = languageOf(kind);
    if (doubt) this.hints.push(`If ${schemaName} is ${title} and not a schema, say --from ${kind}.`);
    else if (isData && !suggests)
      this.hints.push(
        `${schemaName} is taken for ${title}, and a schema inferred. With --suggest, it gives values like these.`,
      );
    return doubt ? 'schema' : kind;
  }

  private keepHints({ taken, candidates }: Pick<Imported, 'taken' | 'candidates'>, { asTables }: Project): void {
    for (const [file, names] of taken ?? []) this.hints.push(`Took ${quoteAll(names)} from ${file}.`);
    if (candidates.length > 0 && !asTables)
      this.hints.push(`The schema is a union of ${quoteAll(candidates)}. Pick one with --type.`);
  }
}
