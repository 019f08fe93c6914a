// One broker and one registry serve all the cases. Some stop the broker, so they run in turn, from this one file.
import { afterAll, beforeAll, describe } from 'vitest';
import { findKafka, findRegistry } from '../../../scripts/test-tools.mjs';
import { startBroker } from '../../support/kafka/broker.mjs';
import { startClient } from '../../support/kafka/client.mjs';
import { startRegistry } from '../../support/kafka/registry.mjs';
import { docsCases } from './docs.cases.ts';
import { failureCases } from './failures.cases.ts';
import { messageCases } from './messages.cases.ts';
import { originalCases } from './originals.cases.ts';
import { registryCases } from './registry.cases.ts';
import { securityCases } from './security.cases.ts';
import { tableCases } from './tables.cases.ts';

const isInstalled = Boolean(findKafka() && findRegistry());

describe.skipIf(!isInstalled && !process.env.REQUIRE_KAFKA)('with Apache Kafka', () => {
  const kafka = {};

  beforeAll(async () => {
    if (!isInstalled)
      throw new Error('Kafka is required. With a JDK, Maven and OpenSSL, scripts/test-tools.mjs fetches it.');
    await Promise.all([
      startRegistry().then((registry) => Object.assign(kafka, { registry })),
      startBroker().then((broker) => Object.assign(kafka, { broker, java: startClient(broker.addresses.plain) })),
    ]);
    /** The flags for a new topic. */
    kafka.topic = async (...topic) => [
      '--brokers',
      kafka.broker.addresses.plain,
      '--topic',
      await kafka.java.createTopic(...topic),
    ];
  }, 180_000);

  afterAll(() => Promise.all([kafka.java, kafka.broker, kafka.registry].map((server) => server?.stop())));

  describe('messages', () => messageCases(kafka));
  describe('the registry', () => registryCases(kafka));
  describe('Protobuf and JSON Schema', () => originalCases(kafka));
  describe('TLS and SASL', () => securityCases(kafka));
  describe('tables', () => tableCases(kafka));
  describe('the docs', () => docsCases(kafka));
  describe('failures', () => failureCases(kafka));
});
