import { Reader } from '../../core/avro/binary/reader.ts';
import { Sink } from '../../core/avro/binary/sink.ts';
import { type Batch, batchesOf } from '../../core/avro/container/batches.ts';
import { ContainerFile } from '../../core/avro/container/file.ts';
import { decompressorOf } from '../../core/avro/container/layout.ts';
import { valueSkipper } from '../../core/avro/decode.ts';
import type { AvroType } from '../../core/avro/schema/types.ts';
import { ArgError } from '../../core/base/errors.ts';
import { openEncoder } from '../../core/formats/encoders.ts';
import type { OutputOptions } from '../../core/formats/options.ts';
import { openForReading } from '../container.ts';
import type { Arguments } from '../flags.ts';
import { type WriteBytes, writeOutput } from '../output.ts';
import { outputOptionsOf } from '../output-flags.ts';
import { NAMED_TYPE_FLAGS, readSchema } from '../project.ts';
import { ProjectLoader } from '../project-loader.ts';

const RECORDS_AT_A_TIME = 2000;

export async function run(args: Arguments): Promise<number> {
  const options = outputOptionsOf(args, 'jsonl');
  const [path] = args.operands;
  const readerPath = args.text('reader');
  const idle = readerPath === undefined && NAMED_TYPE_FLAGS.find(({ name }) => args.has(name));
  if (idle) throw new ArgError(`--${idle.name} is for the schema of --reader, which is not given.`);
  if (path === '-' && readerPath === '-') throw new ArgError('Standard input cannot be both the file and --reader.');

  const file = await ContainerFile.open(openForReading(path));
  decompressorOf(file.header);
  const readerType = readerPath === undefined ? undefined : await readersSchema(readerPath, file.header.type, args);
  if (readerPath !== undefined && !readerType) return 1;
  await writeOutput(args.text('output') ?? '-', (write) => copyRecords(file, readerType, options, write));
  return 0;
}

/** Undefined after an error. It warns of values that will change; a break counts only if a record comes to it. */
async function readersSchema(path: string, writer: AvroType, args: Arguments): Promise<AvroType | undefined> {
  const loader = new ProjectLoader(args);
  const type = await loader.parse(loader.projectOf(await readSchema(path)));
  if (!type) return undefined;
  const { compareVersions, isBreak } = await import('../../core/avro/compatibility/check.ts');
  const found = compareVersions([{ name: '', type: writer }], { name: path, type }, 'backward');
  loader.report.diagnostics(found.map(({ finding }) => finding).filter((finding) => !isBreak(finding)));
  return type;
}

/** A damaged file's good records are written, and closed off properly, before its fault is thrown. */
async function copyRecords(
  file: ContainerFile,
  readerType: AvroType | undefined,
  options: OutputOptions,
  write: WriteBytes,
): Promise<void> {
  const type = readerType ?? file.header.type;
  const skipRecord = valueSkipper(type);
  const reader = new Reader();
  const records = {
    write(out: Sink): void {
      const start = reader.position;
      skipRecord(reader);
      out.copy(reader.bytes, start, reader.position);
    },
  };
  const encoder = await openEncoder({ type, records, seed: file.header.sync.join() }, options);
  const { chunkBytes = 0, mostRecordsPerChunk = Number.POSITIVE_INFINITY } = encoder;
  const out = new Sink();
  let done = 0;

  async function writeBatch(batch: Batch): Promise<void> {
    reader.moveTo(batch.bytes, 0);
    for (const end = done + batch.count; done < end; ) {
      // As if each took a byte at least: a block may claim any number of records that take none.
      const count = Math.min(chunkBytes || RECORDS_AT_A_TIME, end - done);
      out.length = 0;
      encoder.chunk(out, { start: done, count }, done === 0);
      await write(encoder.place?.(out.written()) ?? out.written());
      done += count;
    }
  }

  // A format that gains from large chunks gets the records of many blocks at once.
  const gathered = new Sink();
  let gatheredCount = 0;

  async function writeGathered(): Promise<void> {
    await writeBatch({ bytes: gathered.written(), count: gatheredCount });
    gathered.length = gatheredCount = 0;
  }

  async function gather({ bytes, count }: Batch): Promise<void> {
    gathered.raw(bytes);
    gatheredCount += count;
    if (gathered.length >= chunkBytes || gatheredCount >= mostRecordsPerChunk) await writeGathered();
  }

  let fault: unknown;
  if (encoder.head) await write(encoder.head);
  for (const batches = batchesOf(file, readerType); ; ) {
    const next = await batches.next().catch((error: unknown) => {
      fault = error;
    });
    if (!next || next.done) break;
    await (chunkBytes > 0 ? gather(next.value) : writeBatch(next.value));
    // Lets signals in.
    await new Promise(setImmediate);
  }
  await writeGathered();
  const tail = (fault ? encoder.tailAfterFailure : undefined) ?? encoder.tail?.(done === 0);
  if (tail) await write(tail);
  if (fault) throw fault;
}
