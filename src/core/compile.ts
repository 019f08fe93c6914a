import { checkPoolJoins } from './annotations/identity/pool-joins.ts';
import type { Environment } from './annotations/machinery/annotation.ts';
import type { TypeOutline } from './annotations/machinery/outline.ts';
import { namedPoolsOf, readRules } from './annotations/reading/read-rules.ts';
import { readTables } from './annotations/reading/read-tables.ts';
import { checkReferences } from './annotations/reading/references.ts';
import type { FieldReference } from './annotations/tables/order.ts';
import { checkDefaults } from './avro/json/defaults.ts';
import { checkPortability } from './avro/schema/portability.ts';
import { type AvroType, branchesOf, labelOf, type RecordType } from './avro/schema/types.ts';
import { ArgError } from './base/errors.ts';
import { Loader } from './base/lazy.ts';
import { parseInstant } from './base/numbers/time.ts';
import { type Diagnostic, Problems } from './base/text/diagnostics.ts';
import { withEncodingDetector } from './base/text/encodings.ts';
import { findByPath } from './base/text/paths.ts';
import { quote } from './base/text/wording.ts';
import type { Dataset } from './formats/encoder.ts';
import { AllTables } from './generate/all-tables.ts';
import { Generator } from './generate/generator.ts';
import type { RecordSource } from './generate/record-source.ts';
import { openRows } from './generate/row-reader.ts';
import { standaloneWriter } from './generate/writer.ts';
import { type LoadedSchema, loadSchema } from './project/load-schema.ts';
import { otherTopRecords } from './project/other-records.ts';
import { DEFAULT_COUNT, type Project } from './project/settings.ts';

/** Where the command line looks, before the project's own files and after its own variables. */
export interface Host {
  readFile?(path: string): Uint8Array | undefined;
  readVariable?(name: string): string | undefined;
  /** The command's other schemas that have a pool, by name. Asked for only if this one has a named pool. */
  schemasWithPools?(): Record<string, string | Uint8Array>;
}

export interface Generated extends Dataset {
  readonly records: RecordSource;
  /** Set in a schema with tables, where it follows from the run's count. */
  readonly rowCount?: number;
  /** Set if the project `keepsOutline`, unless this is all of several tables. */
  readonly outline?: TypeOutline;
}

export interface GeneratedTable extends Generated {
  /** Without its namespace, unless another table has the same name. */
  readonly name: string;
  readonly type: RecordType;
  readonly rowCount: number;
  readonly references: readonly FieldReference[];
}

export interface Compilation {
  readonly diagnostics: Diagnostic[];
  /** As much of the schema as could be parsed. */
  readonly type?: AvroType;
  /** The named types that could be generated in place of the top one. */
  readonly typeNames: readonly string[];
  /** Only if there is no error. */
  readonly dataset?: Generated;
  /** Likewise, and if the schema has `rows` or `references`, or the project is wanted `asTables`. Parents come first. */
  readonly tables?: readonly GeneratedTable[];
}

/** From text to a generator. Faults in the schema and its files come back as diagnostics; bad settings throw. */
export async function compileProject(project: Project, host: Host = {}): Promise<Compilation> {
  const loader = new Loader();
  let compilation: Compilation;
  const compile = (): Compilation => compileWithLoaded(project, host, environmentOf(project, host, loader));
  do compilation = await withEncodingDetector(compile);
  while (await loader.loadMissed());
  return compilation;
}

function compileWithLoaded(project: Project, host: Host, environment: Environment): Compilation {
  const { problems } = environment;
  const loaded = loadSchema(project, problems);
  const { type, typeNames, tables } = loaded;
  if (!type) return { diagnostics: problems.list(), typeNames };
  for (const root of new Set([type, ...(tables ?? [])])) {
    checkDefaults(root, problems);
    checkPortability(root, problems);
    checkReferences(root, problems);
  }
  const inTables = tables && compileTables(project, { ...loaded, type, tables }, environment);
  const dataset =
    inTables?.dataset ?? (inTables?.isOfTables ? undefined : compileAlone(project, type, host, environment));
  return {
    diagnostics: problems.list(),
    type,
    typeNames,
    ...(!problems.hasErrors && { dataset, tables: inTables?.tables }),
  };
}

function compileAlone(project: Project, type: AvroType, host: Host, environment: Environment): Generated | undefined {
  const { problems, seed } = environment;
  const { rule, outline, namedPools } = readRules(type, environment);
  if (namedPools.length > 0) {
    const others = otherTopRecords({ ...project, files: { ...host.schemasWithPools?.(), ...project.files } }, type);
    checkPoolJoins(
      [...others.flatMap((other) => namedPoolsOf(other, namedPools, environment)), ...namedPools],
      problems,
    );
  }
  return problems.hasErrors ? undefined : { type, seed, outline, records: new Generator(rule, seed) };
}

/** With `isOfTables`, the type to generate is a table or a union of them, and `dataset` has its rows. */
function compileTables(
  { seed, count = DEFAULT_COUNT }: Project,
  { type, tables: types, hasTableKeys = false }: LoadedSchema & { type: AvroType; tables: readonly RecordType[] },
  environment: Environment,
): { tables: GeneratedTable[]; isOfTables: boolean; dataset?: Generated } {
  if (!Number.isSafeInteger(count) || count < 0)
    throw new ArgError(`The count must be a whole number, 0 or more, not ${count}.`);
  const read = readTables(types, environment, { count, hasOwnSeeds: hasTableKeys, openRows });
  const wanted = branchesOf(type).map(labelOf);
  const isOfTables = types.some(({ name }) => wanted.includes(name));
  if (environment.problems.hasErrors) return { tables: [], isOfTables };
  const tables = read.map(({ table: { name, type, rowCount }, rule, outline, seed: ownSeed, references }) => {
    return { name, type, seed, rowCount, references, outline, records: new Generator(rule, ownSeed, { rowCount }) };
  });
  const parts = tables
    .map((table) => ({ ...table, tag: wanted.indexOf(table.type.name) }))
    .filter(({ tag }) => tag >= 0);
  if (type.kind !== 'union' || !isOfTables) return { tables, isOfTables, dataset: parts[0] };
  const records = new AllTables(parts);
  return { tables, isOfTables, dataset: { type, seed, records, rowCount: records.rowCount } };
}

function environmentOf(project: Project, host: Host, loader: Loader): Environment {
  const { seed, target, malformedRate = 0, notInformedRate = 0.1, variables = {} } = project;
  const now = parseInstant(project.now);
  if (now === undefined)
    throw new ArgError(`"now" must be an ISO time such as 2024-05-17T09:30:00Z, not ${quote(project.now)}.`);
  for (const [name, rate] of Object.entries({ malformed: malformedRate, 'not-informed': notInformedRate })) {
    if (!(rate >= 0 && rate <= 1)) throw new ArgError(`The ${name} rate must be from 0 to 1, not ${rate}.`);
  }
  const { files = {} } = project;
  return {
    problems: new Problems(),
    loader,
    seed,
    runSeed: seed,
    now,
    target,
    keepsOutline: project.keepsOutline,
    malformedRate,
    notInformedRate,
    readFile(path, from) {
      const fromHost = host.readFile?.(path);
      if (fromHost) return { name: path, content: fromHost };
      const name = Object.hasOwn(files, path) ? path : findByPath(Object.keys(files), path, from);
      return name === undefined ? undefined : { name, content: files[name] };
    },
    writerOf: standaloneWriter,
    readVariable: (name) => (Object.hasOwn(variables, name) ? variables[name] : host.readVariable?.(name)),
  };
}

/** For callers that have no use for a schema with errors. */
export function datasetOf({ dataset, diagnostics }: Compilation): Generated {
  if (dataset) return dataset;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  throw new ArgError(errors[0].message, errors);
}
