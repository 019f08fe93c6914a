// How a stream's records become messages. This is where schemas are registered.

import { type AvroType, isNamed } from '../../core/avro/schema/types.ts';
import { type Frame, framing, framingByBranch } from './messages/framing.ts';
import { avroKey, textKey, type WriteKey } from './messages/keys.ts';
import type { MessageLayout } from './messages/message-maker.ts';
import type { StreamWithFields } from './named-fields.ts';
import type { MessageOptions } from './options.ts';
import { hasSameMessages, storedOriginal } from './originals/find.ts';
import type { Original } from './originals/original.ts';
import type { RegistryClient } from './registry/client.ts';
import { documentIdUnder } from './registry/documents.ts';
import { idUnder, requireSameLayout, schemaById } from './registry/schema-ids.ts';
import { type MessagePart, subjectOf } from './registry/subjects.ts';

export async function layoutOf(
  stream: StreamWithFields,
  options: MessageOptions,
  { registry, original }: { readonly registry?: RegistryClient; readonly original?: Original },
): Promise<MessageLayout> {
  const { topic, dataset, key, timestamp, clock } = stream;
  const { format, subject, schemaId, keySchemaId } = options;

  async function withId(part: MessagePart, type: AvroType, givenId?: number): Promise<Frame> {
    const own = part === 'value' ? original : undefined;
    if (!registry) return own?.framing(type)(givenId) ?? framing(type, 'confluent', givenId);
    if (givenId !== undefined) {
      const stored = await schemaById(registry, givenId);
      const inOtherLanguage = await storedOriginal(stored, type, own);
      if (inOtherLanguage) return inOtherLanguage.framing(type)(givenId);
      requireSameLayout(stored, type);
      return framing(type, 'confluent', givenId);
    }
    const under = (part === 'value' && subject) || subjectOf(registry.settings.strategies[part], topic, part, type);
    if (!own) return framing(type, 'confluent', await idUnder(registry, under, type));
    const frameWith = own.framing(type);
    // With no right to register, the same messages in another spelling will do.
    const latest = registry.settings.registers ? undefined : await registry.latest(under);
    if (latest && (await hasSameMessages(latest, type))) return withId(part, type, latest.id);
    return frameWith(await documentIdUnder(registry, under, own.schemaType, await own.documentFor(type)));
  }

  async function values(type: AvroType): Promise<Frame> {
    if (format !== 'confluent') return framing(type, format);
    // The strategies that go by a record's name are for topics with several kinds of record, each with its own ID.
    const goesByRecord = registry?.settings.strategies.value !== 'topic' && !subject && schemaId === undefined;
    if (!goesByRecord || type.kind !== 'union' || !type.branches.every(isNamed)) return withId('value', type, schemaId);
    return framingByBranch(await inTurn(type.branches, (branch) => withId('value', branch)));
  }

  async function keys(): Promise<WriteKey | undefined> {
    if (!key || !options.hasAvroKeys) return key && textKey(key);
    const hasId = keySchemaId !== undefined || (registry && format !== 'raw' && format !== 'single-object');
    const frameOf = async (type: AvroType): Promise<Frame> =>
      hasId ? withId('key', type, keySchemaId) : framing(type, format === 'single-object' ? format : 'raw');
    return avroKey(key, await inTurn(key.types, frameOf));
  }

  return { value: await values(dataset.type), key: await keys(), timestamp, clock, tombstones: options.tombstones };
}

/** So that versions are registered in the schema's order, and none after a failure. */
async function inTurn(types: readonly AvroType[], frameOf: (type: AvroType) => Promise<Frame>): Promise<Frame[]> {
  const frames: Frame[] = [];
  for (const type of types) frames.push(await frameOf(type));
  return frames;
}
