import type { InputFile } from '../base/input-file.ts';
import { utf8 } from '../base/text/decode.ts';
import { compileProject, datasetOf } from '../compile.ts';
import type { Settings } from '../project/settings.ts';
import type { Fault } from '../validate/fault.ts';
import type { DataFormat } from '../validate/input/formats.ts';
import { withOwnSchemas } from '../validate/own-schemas.ts';
import { type DataSource, Validation } from '../validate/validation.ts';
import type { SchemaSource } from './schema-source.ts';
import { projectOf } from './source-project.ts';

export interface ValidateOptions
  extends Pick<Settings, 'now' | 'files' | 'type' | 'extensions' | 'variables' | 'notInformed'> {
  /** Default: a container file's own. */
  readonly schema?: SchemaSource;
  /** Left out, the content decides. */
  readonly format?: DataFormat;
  /** How many of the faults to keep. Default: 1,000. */
  readonly mostFaults?: number;
}

export interface Verdict {
  readonly recordCount: number;
  readonly faultCount: number;
  /** The first `mostFaults` of them. */
  readonly faults: readonly Omit<Fault, 'file'>[];
  /** What was not checked, and how the data was read wherever that was a guess. */
  readonly notes: readonly string[];
}

export async function validate(data: string | Uint8Array, options: ValidateOptions): Promise<Verdict> {
  const { schema, format, mostFaults = 1000, now, ...others } = options;
  const bytes = utf8(data);
  const input: InputFile = { name: 'The data', read: (offset, length) => bytes.subarray(offset, offset + length) };
  const notes: string[] = [];
  const onNote = (text: string): void => void notes.push(text);
  const settings = { ...others, seed: '', now: now ?? new Date().toISOString() };
  const sources =
    schema === undefined
      ? await withOwnSchemas([input], { settings, onNote })
      : [await sourceOf(input, schema, settings)];

  const validation = new Validation(sources, { format, isNowKnown: now !== undefined, onNote });
  const faults: Verdict['faults'][number][] = [];
  for await (const batch of validation.faults())
    for (const { file: _, ...fault } of batch.slice(0, mostFaults - faults.length)) faults.push(fault);
  const { recordCount, faultCount } = validation.summary;
  return {
    recordCount,
    faultCount,
    faults,
    notes: [...new Set(validation.leftOut.map(({ field, why }) => `${field}: ${why}`)), ...notes],
  };
}

async function sourceOf(input: InputFile, source: SchemaSource, settings: Settings): Promise<DataSource> {
  const written = { ...settings, ...(await projectOf(source, settings)), keepsOutline: true };
  let compilation = await compileProject(written);
  if (!compilation.dataset) {
    // It may be in another language.
    const { project, diagnostics } = await (await import('../convert/read-type.ts')).readType(written);
    compilation = project ? await compileProject(project) : { ...compilation, diagnostics: [...diagnostics] };
  }
  return { input, schema: datasetOf(compilation), tables: compilation.tables };
}
