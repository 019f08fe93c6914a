import {
  compareVersions,
  countFindings,
  type FindingWithExample,
  isBreak,
  type Version,
} from '../../core/avro/compatibility/check.ts';
import { printValue } from '../../core/avro/compatibility/examples.ts';
import { type Level, levelNamed, versionsAt } from '../../core/avro/compatibility/levels.ts';
import { ArgError } from '../../core/base/errors.ts';
import { plural } from '../../core/base/text/wording.ts';
import { containerOf } from '../../core/formats/small-container.ts';
import { nameOfInput } from '../files.ts';
import type { Arguments } from '../flags.ts';
import { writeOutput, writeText } from '../output.ts';
import { readSchema } from '../project.ts';
import { ProjectLoader } from '../project-loader.ts';
import { excerpt, printable, printNote } from '../report.ts';

export async function run(args: Arguments): Promise<number> {
  const level = levelNamed(args.text('level'));
  const examplePath = args.text('example');
  if (examplePath === '-') throw new ArgError('--example needs a file, since the report goes to standard output.');
  const { paths, included } = operandsOf(args);
  const compared = [...versionsAt(level, paths.slice(0, -1)), ...paths.slice(-1)];
  hintAtOrder(paths, compared, level);

  const loader = new ProjectLoader(args, included);
  const versions: Version[] = [];
  for (const path of compared) {
    const type = await loader.parse(loader.projectOf(await readSchema(path, args)));
    if (type) versions.push({ name: nameOfInput(path), type });
  }
  if (versions.length < compared.length) throw new ArgError('Nothing was compared, since a schema has an error.');

  const [earlier, latest] = [versions.slice(0, -1), versions[versions.length - 1]];
  const found = compareVersions(earlier, latest, level);
  const breaks = found.filter(({ finding }) => isBreak(finding));
  if (examplePath !== undefined) await writeExamples(examplePath, breaks);
  const lines = args.has('json')
    ? [asJson(found, level)]
    : [...found.flatMap((each) => linesOf(each, earlier, loader)), verdictOf(found, earlier, latest, level)];
  await writeText('-', `${lines.map(printable).join('\n')}\n`);
  return (args.has('strict') ? found : breaks).length > 0 ? 1 : 0;
}

/** In `compat old new --include lib/*`, the files after the flag are no versions. */
function operandsOf({ operands, doubtfulOperands }: Arguments): { paths: string[]; included: string[] } {
  const certain = operands.filter((path) => !doubtfulOperands.includes(path));
  const [paths, included] = certain.length >= 2 ? [certain, doubtfulOperands] : [operands, []];
  if (paths.indexOf('-') !== paths.lastIndexOf('-'))
    throw new ArgError('Only one of the schemas can come from standard input.');
  return { paths, included };
}

function hintAtOrder(paths: readonly string[], compared: readonly string[], level: Level): void {
  const [last] = paths.slice(-1);
  const [highest] = paths.toSorted(new Intl.Collator('en', { numeric: true }).compare).slice(-1);
  if (highest !== last && paths.join() === paths.toSorted().join())
    printNote('hint', `${last} is taken for the new version, as it comes last. A shell puts it after ${highest}.`);
  if (compared.length < paths.length && level !== 'none')
    printNote('hint', `Only the last two are compared. For all ${paths.length}, use --level ${level}-transitive.`);
}

function linesOf(found: FindingWithExample, earlier: readonly Version[], loader: ProjectLoader): string[] {
  const { finding, writer } = found;
  const { file, line, column, message, fixes, versions } = finding;
  const example = found.example();
  return [
    `${file}:${line}:${column}: ${isBreak(finding) ? 'break' : 'warning'}: ${message}`,
    ...excerpt(finding, loader.report.textOf(file) ?? ''),
    ...(earlier.length > 1 ? [`  Against: ${versions.toReversed().join(', ')}`] : []),
    ...(example ? [`  Example, as ${writer.name} writes it: ${example.excerpt}`] : []),
    ...fixes.map(({ title }, i) => `  ${i === 0 ? 'Fix' : 'Or'}: ${title}`),
    '',
  ];
}

function verdictOf(
  found: readonly FindingWithExample[],
  earlier: readonly Version[],
  latest: Version,
  level: Level,
): string {
  if (level === 'none') return `${latest.name} is valid. The level "none" asks no more.`;
  const findings = found.map(({ finding }) => finding);
  const broken = new Set(findings.filter(isBreak).flatMap(({ versions }) => versions));
  const names = earlier.map(({ name }) => name).filter((name) => broken.size === 0 || broken.has(name));
  const way = level.replace('-transitive', '').replace('full', 'fully');
  const counts = findings.length > 0 ? `: ${countFindings(findings)}` : '';
  return `${latest.name} is ${broken.size > 0 ? 'not ' : ''}${way} compatible with ${names.join(', ')}${counts}.`;
}

function asJson(found: readonly FindingWithExample[], level: Level): string {
  const findings = found.map(({ finding, example }) => {
    const value = example()?.value;
    return { ...finding, example: value === undefined ? undefined : JSON.parse(printValue(value)) };
  });
  return JSON.stringify({ isCompatible: !findings.some(isBreak), level, findings });
}

/** A file has one schema, so it gets the examples of the first break's writer. */
async function writeExamples(path: string, breaks: readonly FindingWithExample[]): Promise<void> {
  const shown = breaks.flatMap(({ writer, example }) => {
    const bytes = example()?.bytes;
    return bytes ? { writer, bytes } : [];
  });
  if (shown.length === 0) return printNote('hint', `There is no example, so "${path}" was not written.`);
  const { writer } = shown[0];
  const own = shown.filter((other) => other.writer === writer);
  const file = await containerOf(
    writer.type,
    own.map(({ bytes }) => bytes),
  );
  await writeOutput(path, (write) => write(file));
  const others = shown.length - own.length;
  const rest = others > 0 ? ` It lacks ${plural(others, 'example')} that another version writes.` : '';
  printNote('hint', `"${path}" has ${plural(own.length, 'example')}, written with ${writer.name}.${rest}`);
}
