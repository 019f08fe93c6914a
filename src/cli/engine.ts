import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** About 100 MiB of Avro binary. Below this, the longer compiling costs more than it saves. */
const LONG_JOB_CHUNKS = 400;

/** Two to five times what V8 allows by itself. */
const INLINING_FLAGS = [
  '--max-inlined-bytecode-size=1500',
  '--max-inlined-bytecode-size-cumulative=4500',
  '--max-inlined-bytecode-size-absolute=9000',
];

/** A record is many small calls, and much of its time goes on making them. This holds for every thread. */
export function tuneEngineFor(chunkCount: number): void {
  if (chunkCount < LONG_JOB_CHUNKS) return;
  const { setFlagsFromString } = require('node:v8') as typeof import('node:v8');
  for (const flag of INLINING_FLAGS) setFlagsFromString(flag);
}
