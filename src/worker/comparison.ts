import {
  compareVersions,
  countFindings,
  type Finding,
  type FindingWithExample,
} from '../core/avro/compatibility/check.ts';
import type { Level } from '../core/avro/compatibility/levels.ts';
import { isContainer } from '../core/avro/container/layout.ts';
import { ArgError } from '../core/base/errors.ts';
import { LIMITS } from '../core/base/limits.ts';
import { isText } from '../core/base/text/decode.ts';
import type { Diagnostic } from '../core/base/text/diagnostics.ts';
import { layOutJson } from '../core/base/text/layout.ts';
import { textOfFile } from '../core/convert/file-text.ts';
import { importSchema } from '../core/convert/import.ts';
import { readType } from '../core/convert/read-type.ts';
import { readerAmong } from '../core/convert/reader-among.ts';
import { containerOf } from '../core/formats/small-container.ts';
import type { Project } from '../core/project/settings.ts';

export type Side = 'old' | 'new';
export type CompareRequest = Readonly<Record<Side, Project>> & { readonly level: Level };

export interface Compared {
  /** The errors of either schema. If there are any, nothing was compared. */
  readonly faults: readonly (Diagnostic & { readonly side: Side })[];
  /** The first of them, breaks before warnings. */
  readonly findings: readonly (Finding & { readonly example?: string })[];
  readonly unlisted: number;
  readonly counts: string;
}

const MOST_LISTED = 200;

async function findAll(request: CompareRequest): Promise<Pick<Compared, 'faults'> & { found: FindingWithExample[] }> {
  const [old, latest] = await Promise.all(
    (['old', 'new'] as const).map(async (side) => {
      // That setting adds a branch for the sake of test data, and is no change to the schema.
      const { type, diagnostics } = await readType({ ...request[side], notInformed: false });
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      return { version: type && { name: side, type }, faults: errors.map((error) => ({ ...error, side })) };
    }),
  );
  const found = old.version && latest.version ? compareVersions([old.version], latest.version, request.level) : [];
  return {
    faults: [...old.faults, ...latest.faults].slice(0, MOST_LISTED),
    found: found.sort((a, b) => a.finding.severity.localeCompare(b.finding.severity)),
  };
}

export async function compare(request: CompareRequest): Promise<Compared> {
  const { faults, found } = await findAll(request);
  const findings = found
    .slice(0, MOST_LISTED)
    .map(({ finding, example }) => ({ ...finding, example: example()?.excerpt }));
  const counts = countFindings(found.map(({ finding }) => finding));
  return { faults, findings, unlisted: found.length - findings.length, counts };
}

/** A container file with the example of the finding at `index`. */
export async function exampleFile(request: CompareRequest, index: number): Promise<Blob | undefined> {
  const example = (await findAll(request)).found[index]?.example();
  return example && new Blob([await containerOf(example.type, [example.bytes])]);
}

/** A file or pasted text as Avro's JSON in lines, so that it lines up with the editor's. With an error, it stays as it is. */
export async function versionText(file: File, project: Project): Promise<{ text: string } | { fault: string }> {
  try {
    const bytes = new Uint8Array(await file.slice(0, LIMITS.textBytes + 1).arrayBuffer());
    const text = await textOfFile(file.name, bytes);
    if (!isContainer(bytes) && !isText(bytes)) return { fault: `"${file.name}" is neither text nor a container file.` };
    const { seed, now, files = {} } = project;
    const { kind, schema } = await importSchema(
      { name: file.name, text },
      { seed, now, files, readFile: readerAmong(files) },
    );
    const json = kind === 'schema' ? text : (schema ?? text);
    // The editor has only this kind of line end, and places are counted in its text.
    return { text: json.trim().includes('\n') ? json.replace(/\r\n?/g, '\n') : (layOutJson(json) ?? json) };
  } catch (error) {
    if (error instanceof ArgError) return { fault: error.message };
    throw error;
  }
}
