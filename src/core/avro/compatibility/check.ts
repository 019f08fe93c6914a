import { ArgError } from '../../base/errors.ts';
import { type Diagnostic, diagnostic } from '../../base/text/diagnostics.ts';
import { plural } from '../../base/text/wording.ts';
import type { AvroType } from '../schema/types.ts';
import { Comparison, type Difference } from './comparison.ts';
import { type Example, Examples } from './examples.ts';
import { type Direction, directionsOf, type Level } from './levels.ts';

export interface Version {
  readonly name: string;
  readonly type: AvroType;
}

/** A break is an error. A warning is of a change that resolves, and may still alter values. */
export interface Finding extends Diagnostic {
  readonly direction: Direction;
  /** The field, such as `lines[].price`. Empty for the top of the schema. */
  readonly path: string;
  /** The names of the earlier versions that it holds for, the latest first. */
  readonly versions: readonly string[];
}

export interface FindingWithExample {
  readonly finding: Finding;
  /** The version that writes the example. */
  readonly writer: Version;
  /** Undefined for a warning. */
  example(): Example | undefined;
}

/** Holds the new version to each of `earlier`, which has the oldest first. The findings are in the new one's order. */
export function compareVersions(earlier: readonly Version[], latest: Version, level: Level): FindingWithExample[] {
  const found = new Map<string, FindingWithExample>();
  for (const old of earlier.toReversed()) {
    for (const direction of directionsOf(level)) {
      const [writer, reader] = direction === 'backward' ? [old, latest] : [latest, old];
      const differences = differencesOf(writer, reader, direction);
      let examples: Examples | undefined;
      for (const { isBreak, code, at, message, fixes, path, route } of differences) {
        const placed = diagnostic(isBreak ? 'error' : 'warning', code, at, message, fixes);
        const example = (): Example | undefined => {
          examples ??= new Examples(writer.type);
          return isBreak ? examples.along(route) : undefined;
        };
        const key = `${placed.file}:${placed.start}:${message}`;
        const first = found.get(key) ?? { finding: { ...placed, direction, path, versions: [] }, writer, example };
        const versions = [...new Set([...first.finding.versions, old.name])];
        found.set(key, { ...first, finding: { ...first.finding, versions } });
      }
    }
  }
  const all = [...found.values()];
  const files = [...new Set(all.map(({ finding }) => finding.file))];
  return all.sort(
    ({ finding: a }, { finding: b }) => files.indexOf(a.file) - files.indexOf(b.file) || a.start - b.start,
  );
}

/** The limit on nesting is on a schema's text, so types that name each other can still run deeper than the stack. */
function differencesOf(writer: Version, reader: Version, direction: Direction): Difference[] {
  try {
    return new Comparison(writer.type, reader.type, direction).differences;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new ArgError(`The types in ${writer.name} or ${reader.name} hold each other too deeply to be compared.`);
  }
}

export function isBreak({ severity }: Finding): boolean {
  return severity === 'error';
}

/** Such as "2 breaks, 1 warning". Empty if there are none. */
export function countFindings(findings: readonly Finding[]): string {
  const breaks = findings.filter(isBreak).length;
  const counts = { break: breaks, warning: findings.length - breaks };
  return Object.entries(counts)
    .flatMap(([noun, count]) => (count > 0 ? plural(count, noun) : []))
    .join(', ');
}
