// The files that large exports are built up in. Each is held by a lock while it is in use, by this tab or another.
import { spoolFolder } from '../../worker/spool.ts';

const SWEEP_EVERY_MS = 15_000;
let isSweepDue = false;

function sweepLater(): void {
  if (!isSweepDue) setTimeout(sweep, SWEEP_EVERY_MS);
  isSweepDue = true;
}

export async function canStream(): Promise<boolean> {
  return spoolFolder().then(
    () => navigator.locks !== undefined,
    () => false,
  );
}

/** A browser does not say when it has copied a download, so a finished file stays for as long as a slow disk needs. */
function graceMs(bytes: number): number {
  return 10_000 + bytes / 20_000;
}

/** Gives `work` a name for a temporary file, which is removed at once unless `work` returns true. */
export async function withTemporaryFile(work: (name: string) => Promise<boolean>): Promise<void> {
  const name = crypto.randomUUID();
  await navigator.locks.request(name, async () => {
    let isHandedOver = false;
    try {
      isHandedOver = await work(name);
    } finally {
      if (!isHandedOver) await remove(name);
      sweepLater();
    }
  });
}

/** A worker that has been stopped keeps its file open a moment longer. */
async function remove(name: string): Promise<void> {
  const folder = await spoolFolder();
  for (let tries = 0; tries < 50; tries++) {
    const failure = await folder.removeEntry(name).catch((error: DOMException) => error.name);
    if (failure === undefined || failure === 'NotFoundError') return;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

/** Removes the files that are no longer needed, those of closed tabs too, and comes back while any are left. */
export async function sweep(): Promise<void> {
  isSweepDue = false;
  if (!(await canStream())) return;
  const folder = await spoolFolder();
  for await (const [name, handle] of folder.entries()) {
    await navigator.locks.request(name, { ifAvailable: true }, async (lock) => {
      const file = lock && (await (handle as FileSystemFileHandle).getFile().catch(() => undefined));
      if (file && Date.now() - file.lastModified > graceMs(file.size)) await remove(name);
      else sweepLater();
    });
  }
}
