import { expose } from 'comlink';
import { compileProject, datasetOf } from '../core/compile.ts';
import { Job } from '../core/formats/job.ts';
import type { OutputOptions } from '../core/formats/options.ts';
import type { Project } from '../core/project.ts';

async function exportFile(project: Project, options: OutputOptions, count: number): Promise<Blob> {
  const job = await Job.open(datasetOf(await compileProject(project)), options, { start: 0, count });
  return new Blob([...job.parts()] as BlobPart[]);
}

expose(exportFile);

export type ExportFile = typeof exportFile;
