import { fstatSync } from 'node:fs';
import type { Generated } from '../core/compile.ts';
import { Job } from '../core/formats/export/job.ts';
import { runPipeline, WORTH_THREADS_MS } from '../core/formats/export/pipeline.ts';
import { describeProgress } from '../core/formats/export/progress.ts';
import type { ExportRequest } from '../core/open-export.ts';
import { tuneEngineFor } from './engine.ts';
import { type WriteBytes, writeOutput } from './output.ts';
import { ThreadPool, usualThreadCount } from './threads.ts';

export interface Pace {
  /** Left out, threads are started only if the job is long enough to gain from them. */
  readonly threads?: number;
  /** Records a second. */
  readonly rate?: number;
}

const PROGRESS_EVERY_MS = 500;

export async function exportTo(
  path: string,
  dataset: Generated,
  request: ExportRequest,
  { threads, rate }: Pace,
): Promise<void> {
  const job = await Job.open(dataset, request.options, request.range);
  tuneEngineFor(job.chunkCount * job.chunkWeight);
  const progress = progressLine(path, request.range.count);
  const pool = new ThreadPool(request);
  try {
    await writeOutput(path, (write) => {
      if (rate !== undefined) return writeAtRate(job, rate, write, progress.show);
      return runPipeline(job, {
        write,
        breathe: () => new Promise(setImmediate),
        onProgress: progress.show,
        startHelpers(remainingMs) {
          if (dataset.records.isSequential) return [];
          const count = threads ?? (remainingMs > WORTH_THREADS_MS ? usualThreadCount() : 1);
          return Array.from({ length: Math.min(count, job.chunkCount) - 1 }, () => pool.start());
        },
      });
    });
  } finally {
    pool.stop();
    progress.clear();
  }
}

/** Record k is due k / rate seconds after the start, so lateness does not add up. */
async function writeAtRate(
  job: Job,
  rate: number,
  write: WriteBytes,
  onProgress: (records: number) => void,
): Promise<void> {
  await write(job.head);
  const began = performance.now();
  for (let done = 0; done < job.range.count; ) {
    const elapsedMs = performance.now() - began;
    const due = Math.min(Math.floor((elapsedMs * rate) / 1000) + 1, job.range.count, done + job.recordsPerChunk);
    if (due > done) await write(job.encode(done, due - done));
    done = due;
    onProgress(done);
    const waitMs = done < job.range.count ? (done * 1000) / rate - elapsedMs : 0;
    await new Promise((resolve) => setTimeout(resolve, Math.min(waitMs, 60_000)));
  }
  await write(job.tail);
}

/** On a terminal that the data is not going to, a long run shows how far it is. */
function progressLine(path: string, total: number): { show(records: number): void; clear(): void } {
  const began = performance.now();
  let shownAt = began;
  let isShown = false;
  return {
    show(records) {
      const now = performance.now();
      if (now - shownAt < PROGRESS_EVERY_MS) return;
      shownAt = now;
      isShown = Boolean(process.stderr.isTTY) && !(path === '-' && fstatSync(1).rdev === fstatSync(2).rdev);
      if (isShown) process.stderr.write(`\r${describeProgress(records, total, now - began)}\x1b[K`);
    },
    clear: () => isShown && process.stderr.write('\r\x1b[K'),
  };
}
