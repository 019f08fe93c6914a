import { setImmediate as breathe } from 'node:timers/promises';
import { ArgError, messageOf } from '../../core/base/errors.ts';
import { plural, quote } from '../../core/base/text/wording.ts';
import { printNote } from '../report.ts';
import { loadCompression } from './batches/compression.ts';
import { encodeHeaders } from './batches/record-batch.ts';
import { Cluster } from './broker/cluster.ts';
import { BrokerFailure } from './broker/failure.ts';
import { Producer } from './broker/producer.ts';
import { openTopic, type Topic } from './broker/topic.ts';
import { layoutOf } from './layout.ts';
import { type MessageLayout, MessageMaker } from './messages/message-maker.ts';
import { TOMBSTONE_REACH } from './messages/tombstones.ts';
import type { StreamWithFields } from './named-fields.ts';
import type { MessageOptions } from './options.ts';
import type { Original } from './originals/original.ts';
import { describeRate, describeResuming, showProgress } from './progress.ts';
import type { RegistryClient } from './registry/client.ts';
import { Sender } from './sender.ts';
import type { BrokerSettings } from './settings/client-settings.ts';
import { INTERRUPTED, listenForStop } from './signals.ts';
import { messageCountOf, type Stream } from './streams.ts';

const REPLAYED_AT_ONCE = 50_000;

export interface DeliveryPlan {
  readonly streams: readonly StreamWithFields[];
  readonly options: MessageOptions;
  readonly broker: BrokerSettings;
  readonly registry?: RegistryClient;
  /** Left out if the schema is to be sent as Avro. */
  readonly original?: Original;
  readonly rate?: number;
  /** How many messages an earlier run has sent. */
  readonly resumedAt: number;
  /** The flags that give the same records again. */
  readonly seedFlags: string;
}

interface OpenStream extends Omit<Stream, 'topic'> {
  readonly topic: Topic;
  readonly layout: MessageLayout;
}

/** One run, from its first connection to its last word. */
export class Delivery {
  private readonly cluster: Cluster;
  private readonly producer: Producer;
  private readonly total: number;

  constructor(private readonly plan: DeliveryPlan) {
    this.cluster = new Cluster(plan.broker);
    this.producer = new Producer(this.cluster);
    this.total = messageCountOf(plan.streams);
  }

  /** Returns the exit status. */
  async run(): Promise<number> {
    try {
      const streams = await this.open().catch((error) =>
        error instanceof BrokerFailure ? this.fail(error) : Promise.reject(error),
      );
      const began = performance.now();
      await this.send(streams).catch((error) => this.fail(error));
      return this.finish(performance.now() - began);
    } finally {
      this.cluster.close();
    }
  }

  private async open(): Promise<OpenStream[]> {
    const { streams, options } = this.plan;
    // Every topic first, so that a slip in a name leaves no subject behind.
    const topics: Topic[] = [];
    for (const { topic } of streams) topics.push(await openTopic(this.cluster, topic));
    await this.producer.open();
    const opened: OpenStream[] = [];
    for (const [i, stream] of streams.entries())
      opened.push({ ...stream, topic: topics[i], layout: await layoutOf(stream, options, this.plan) });
    return opened;
  }

  private async send(streams: readonly OpenStream[]): Promise<void> {
    const { options, broker, rate } = this.plan;
    const packing = { headers: encodeHeaders(options.headers), compression: await loadCompression(broker.compression) };
    const { stop, stopListening } = listenForStop(() =>
      printNote('error', `Stopped without waiting. ${this.resuming()}`),
    );
    const endProgress = showProgress(this.producer, this.total);
    try {
      const sender = new Sender(this.cluster, this.producer, { ...packing, rate, stop });
      for (const { topic, dataset, layout, range } of streams.filter((stream) => stream.range.count > 0)) {
        // Counters may have to be replayed up to a far start, and Ctrl+C must be heard meanwhile.
        const near = Math.max(0, range.start - TOMBSTONE_REACH);
        while (!stop.aborted && dataset.records.approach(near, REPLAYED_AT_ONCE) < near) await breathe();
        if (!stop.aborted) await sender.send(topic, new MessageMaker(dataset, layout, range.start), range.count);
      }
    } finally {
      endProgress();
      stopListening();
    }
  }

  private finish(elapsedMs: number): number {
    const { streams, seedFlags } = this.plan;
    const { acknowledged } = this.producer;
    const where = streams.length === 1 ? quote(streams[0].topic) : plural(streams.length, 'topic');
    const pace = `${(elapsedMs / 1000).toFixed(1)} s, ${describeRate(acknowledged, elapsedMs)}`;
    process.stderr.write(`Sent ${plural(acknowledged, 'message')} to ${where} in ${pace}, with ${seedFlags}\n`);
    if (acknowledged === this.total || !Number.isFinite(this.total)) return 0;
    printNote('warning', `Stopped before the end. ${this.resuming()}`);
    return INTERRUPTED;
  }

  private fail(error: unknown): never {
    const isInSchema = error instanceof ArgError && error.diagnostics.length > 0;
    if (!isInSchema) throw new ArgError(`${messageOf(error)} ${this.resuming()}`);
    // It is shown at its place, and resuming would only meet it again.
    printNote(
      'hint',
      `${plural(this.producer.acknowledged, 'message')} came before this, with ${this.plan.seedFlags}.`,
    );
    throw error;
  }

  private resuming(): string {
    return describeResuming(this.producer, this.plan.resumedAt, this.plan.seedFlags);
  }
}
