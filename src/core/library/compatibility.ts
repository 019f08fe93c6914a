import { compareVersions, type Finding, isBreak, type Version } from '../avro/compatibility/check.ts';
import { type Level, levelNamed, versionsAt } from '../avro/compatibility/levels.ts';
import type { Value } from '../avro/decode.ts';
import { ArgError } from '../base/errors.ts';
import type { Diagnostic } from '../base/text/diagnostics.ts';
import { readType } from '../convert/read-type.ts';
import type { Settings } from '../project/settings.ts';
import type { SchemaSource } from './schema-source.ts';
import { projectOf } from './source-project.ts';

type RegistryLevel = `${'BACKWARD' | 'FORWARD' | 'FULL'}${'' | '_TRANSITIVE'}` | 'NONE';

/** `files` and `type` are for every version. */
export interface CompatibilityOptions extends Pick<Settings, 'files' | 'type'> {
  /** Default: `backward`. */
  readonly level?: Level | RegistryLevel;
  /** What findings and diagnostics call the versions. Default: `version 1` and so on. */
  readonly names?: readonly string[];
}

export interface Compatibility {
  /** Left out if a diagnostic is an error, as nothing was then compared. */
  readonly isCompatible?: boolean;
  /** A break has an `example`: a record that the writer can write, and the reader cannot read. */
  readonly findings: readonly (Finding & { readonly example?: Value })[];
  /** The faults of the schemas themselves. */
  readonly diagnostics: readonly Diagnostic[];
}

export async function checkCompatibility(
  sources: readonly SchemaSource[],
  { level: levelName, names = [], ...settings }: CompatibilityOptions,
): Promise<Compatibility> {
  const level = levelNamed(levelName);
  if (!Array.isArray(sources) || sources.length < 2)
    throw new ArgError('A list of two or more versions is needed, with the new one last.');
  const all = sources.map((source, i) => ({ source, name: names[i] ?? `version ${i + 1}` }));
  const compared = [...versionsAt(level, all.slice(0, -1)), ...all.slice(-1)];
  const versions: Version[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const { source, name } of compared) {
    const read = await readType(await projectOf(source, { ...settings, schemaName: name }));
    diagnostics.push(...read.diagnostics);
    if (read.type) versions.push({ name, type: read.type });
  }
  if (versions.length < compared.length) return { findings: [], diagnostics };
  const findings = compareVersions(versions.slice(0, -1), versions[versions.length - 1], level).map((found) => {
    const example = found.example();
    return { ...found.finding, ...(example && { example: example.value }) };
  });
  return { isCompatible: !findings.some(isBreak), findings, diagnostics };
}
