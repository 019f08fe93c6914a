// Apart from the rest of this folder, which is loaded only when `arg produce` runs.

import type { Flag } from '../flags.ts';

export const MESSAGE_FORMATS = ['confluent', 'json', 'avro-json', 'single-object', 'raw', 'protobuf'] as const;
/** A message has no line's end, so `jsonl` is the same as `json`. */
export type MessageFormat = (typeof MESSAGE_FORMATS)[number] | 'jsonl';

/** In the order of their numbers in Kafka's protocol. */
export const COMPRESSIONS = ['none', 'gzip', 'snappy', 'lz4', 'zstd'] as const;
export type CompressionName = (typeof COMPRESSIONS)[number];

export const SUBJECT_STRATEGIES = ['topic', 'record', 'topic-record'] as const;
export type SubjectStrategy = (typeof SUBJECT_STRATEGIES)[number];

export const BROKER_FLAGS: readonly Flag[] = [
  { name: 'brokers', value: 'host:port', help: 'The brokers to start from, with commas between. There is no default' },
  { name: 'topic', value: 'name', help: "With {table} in it, each table goes to a topic of its own: 'shop.{table}'" },
  { name: 'config', value: 'file', help: "A client.properties, Java's or librdkafka's: TLS, SASL and the registry" },
  { name: 'timeout', value: 'seconds', help: 'How long to keep trying a broker that is lost in mid-run (default: 30)' },
];

export const MESSAGE_FLAGS: readonly Flag[] = [
  {
    name: 'format',
    value: 'name',
    help: `${MESSAGE_FORMATS.join(', ')} (default: confluent with a registry or an ID, else json)`,
  },
  {
    name: 'key',
    value: 'field',
    help: 'The field to send as the key, such as customer.id. For one table: Table=field',
  },
  { name: 'key-format', value: 'name', help: 'text or avro (default: text)' },
  { name: 'header', value: 'name=value', help: 'A header for every message. Repeatable' },
  { name: 'timestamp', value: 'field', help: "The field that gives a message's timestamp (default: the clock)" },
  {
    name: 'clock',
    value: 'field',
    help: 'Set this time to the clock. Repeat it for times that keep their distance from it',
  },
  { name: 'tombstones', value: 'share', help: 'The share of messages that delete a recent key (default: 0)' },
  { name: 'compression', value: 'name', help: `${COMPRESSIONS.join(', ')} (default: none)` },
];

export const REGISTRY_FLAGS: readonly Flag[] = [
  { name: 'registry', value: 'url', help: "A Schema Registry with Confluent's API" },
  { name: 'subject-strategy', value: 'name', help: `${SUBJECT_STRATEGIES.join(', ')} (default: topic)` },
  { name: 'subject', value: 'name', help: "The values' subject, whatever the strategy" },
  { name: 'no-register', help: 'Look the schema up, and fail if the registry lacks it' },
  { name: 'schema-id', value: 'n', help: "The values' schema ID. With a schema of your own, it needs no registry" },
  { name: 'key-schema-id', value: 'n', help: 'The same for keys in Avro' },
];
