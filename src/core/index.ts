import { printAnnotatedSchema } from './annotations/reading/references.ts';
import { Reader } from './avro/binary/reader.ts';
import { Sink } from './avro/binary/sink.ts';
import { type Value, valueDecoder } from './avro/decode.ts';
import type { Diagnostic } from './base/text/diagnostics.ts';
import { compileProject, type Generated } from './compile.ts';
import { checkRange, Job } from './formats/export/job.ts';
import type { OutputOptions } from './formats/options.ts';
import type { Compatibility, CompatibilityOptions } from './library/compatibility.ts';
import type { Container, ContainerOptions } from './library/container.ts';
import type { ImportOptions } from './library/import.ts';
import { type SchemaSource, schemaText } from './library/schema-source.ts';
import type { ValidateOptions, Verdict } from './library/validate.ts';
import { randomSeed, type Settings } from './project/settings.ts';

export { ArgError } from './base/errors.ts';
export type { Diagnostic, OutputOptions, Settings, Value };

interface Range {
  /** Default: 0. */
  readonly start?: number;
  readonly count: number;
}

/** One run of records. Record i is the same whichever method gives it, and whatever was asked for before. */
export interface Generator {
  /** The settings that were left to chance, so that the run can be repeated. */
  readonly seed: string;
  readonly now: string;
  /** The schema of the records, as JSON text that needs no other file. */
  readonly schema: string;
  /** Set in a schema with tables: how many records there are. */
  readonly rowCount?: number;
  record(index: number): Value;
  records(range: Range): Iterable<Value>;
  /** The bytes of a file, a piece at a time. */
  stream(options: Range & OutputOptions): AsyncIterable<Uint8Array>;
}

/**
 * Checks a schema, given as JSON text or as an object. There is a generator unless a diagnostic is an error.
 * It is asynchronous because large data, such as names and phone numbers, loads only when a schema needs it.
 */
export async function compile(
  schema: string | object,
  settings: Settings & { /** Annotate the schema first, as `--suggest` does. */ readonly suggest?: boolean } = {},
): Promise<{
  readonly diagnostics: readonly Diagnostic[];
  /** Remarks that call for no change, such as how a CSV file was read. Left out if there are none. */
  readonly hints?: readonly Diagnostic[];
  readonly generator?: Generator;
}> {
  const seed = String(settings.seed ?? randomSeed());
  const now = settings.now ?? new Date().toISOString();
  const written = { ...settings, schema: schemaText(schema), seed, now };
  const suggesting = settings.suggest ? await import('./convert/with-suggestions.ts') : undefined;
  const suggested = await suggesting?.withSuggestions(written, { from: 'schema', readFile: () => undefined });
  const { diagnostics, dataset } = await compileProject(suggested?.project ?? written);
  const hints = diagnostics.filter(({ isHint }) => isHint);
  return {
    diagnostics: diagnostics.filter(({ isHint }) => !isHint),
    ...(hints.length > 0 && { hints }),
    generator: dataset && generatorOf(dataset, now),
  };
}

/** Makes a schema that needs no other file, as `arg import` does. There is one unless a diagnostic is an error. */
export async function importSchema(
  source: SchemaSource,
  options: ImportOptions = {},
): Promise<{ readonly schema?: string; readonly diagnostics: readonly Diagnostic[] }> {
  return (await import('./library/import.ts')).importSource(source, options);
}

/** Opens a container file, as `arg read` does. A Blob is read one block at a time. */
export async function readContainer(file: Uint8Array | Blob, options: ContainerOptions = {}): Promise<Container> {
  return (await import('./library/container.ts')).readContainer(file, options);
}

/** Holds the last of the versions of a schema to those before it, as `arg compat` does. */
export async function checkCompatibility(
  versions: readonly SchemaSource[],
  options: CompatibilityOptions = {},
): Promise<Compatibility> {
  return (await import('./library/compatibility.ts')).checkCompatibility(versions, options);
}

/** Holds a container file, JSON or CSV to a schema's types and constraints, as `arg validate` does. */
export async function validate(data: string | Uint8Array, options: ValidateOptions = {}): Promise<Verdict> {
  return (await import('./library/validate.ts')).validate(data, options);
}

function generatorOf(dataset: Generated, now: string): Generator {
  const decode = valueDecoder(dataset.type);
  const scratch = new Sink();
  const reader = new Reader();

  function valueAt(index: number): Value {
    scratch.length = 0;
    dataset.records.write(scratch, index);
    return decode(reader.moveTo(scratch.bytes, 0));
  }

  return {
    seed: dataset.seed,
    now,
    rowCount: dataset.rowCount,
    schema: printAnnotatedSchema(dataset.type),
    record(index) {
      checkRange({ start: index, count: 1 });
      return valueAt(index);
    },
    *records({ start = 0, count }) {
      checkRange({ start, count });
      dataset.records.requireEnough(start + count);
      for (let i = 0; i < count; i++) yield valueAt(start + i);
    },
    async *stream({ start = 0, count, ...options }) {
      checkRange({ start, count });
      dataset.records.requireEnough(start + count);
      const job = await Job.open(dataset, options, { start, count });
      for (const part of job.parts()) if (part.length > 0) yield part;
    },
  };
}
