import { ArgError } from '../../../core/base/errors.ts';
import { quote } from '../../../core/base/text/wording.ts';
import { type MessageOptions, TABLE_MARK } from '../options.ts';
import type { RegistryClient, StoredSchema } from './client.ts';
import { schemaById } from './schema-ids.ts';
import { topicSubject } from './subjects.ts';

/** For a command with no schema of its own: the one with its ID, or else the latest of its subject. */
export async function fetchSchema(registry: RegistryClient, options: MessageOptions): Promise<StoredSchema> {
  return options.schemaId === undefined ? latestFor(registry, options) : schemaById(registry, options.schemaId);
}

async function latestFor(registry: RegistryClient, { topic, subject: given }: MessageOptions): Promise<StoredSchema> {
  if (topic.includes(TABLE_MARK)) throw new ArgError('Tables need a schema that says how they join. Give it with -f.');
  if (!given && registry.settings.strategies.value !== 'topic')
    throw new ArgError(
      'With this strategy, a topic does not tell which schema to fetch. Give --subject, or a schema with -f.',
    );
  const subject = given ?? topicSubject(topic, 'value');
  const stored = await registry.latest(subject);
  if (stored) return stored;
  throw new ArgError(
    `The registry has no subject ${quote(subject)}. Give a schema with -f (-f - for a pipe), or another subject with --subject.`,
  );
}
