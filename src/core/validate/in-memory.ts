import type { InputFile } from '../base/input-file.ts';
import { utf8 } from '../base/text/decode.ts';
import { compileProject, datasetOf } from '../compile.ts';
import type { Project, Settings } from '../project/settings.ts';
import type { Fault } from './fault.ts';
import type { DataFormat } from './input/formats.ts';
import { withOwnSchemas } from './own-schemas.ts';
import { type DataSource, Validation } from './validation.ts';

export interface ValidateOptions
  extends Pick<Settings, 'now' | 'files' | 'type' | 'extensions' | 'variables' | 'notInformed'> {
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

export async function validateInMemory(
  data: string | Uint8Array,
  schema: string | undefined,
  options: ValidateOptions,
): Promise<Verdict> {
  const { format, mostFaults = 1000, now, ...others } = options;
  const bytes = utf8(data);
  const input: InputFile = { name: 'The data', read: (offset, length) => bytes.subarray(offset, offset + length) };
  const notes: string[] = [];
  const onNote = (text: string): void => void notes.push(text);
  const settings = { ...others, seed: '', now: now ?? new Date().toISOString() };
  const sources =
    schema === undefined
      ? await withOwnSchemas([input], { settings, onNote })
      : [await sourceOf(input, { ...settings, schema })];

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

async function sourceOf(input: InputFile, project: Project): Promise<DataSource> {
  const compilation = await compileProject({ ...project, keepsOutline: true });
  return { input, schema: datasetOf(compilation), tables: compilation.tables };
}
