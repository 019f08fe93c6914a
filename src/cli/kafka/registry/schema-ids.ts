import { canonicalForm } from '../../../core/avro/schema/print.ts';
import type { AvroType } from '../../../core/avro/schema/types.ts';
import { ArgError } from '../../../core/base/errors.ts';
import { Problems } from '../../../core/base/text/diagnostics.ts';
import { quote } from '../../../core/base/text/wording.ts';
import { loadSchema } from '../../../core/project/load-schema.ts';
import type { RegistryClient, StoredSchema } from './client.ts';
import { isSameSchema, printPlainSchema } from './plain-schema.ts';

/** Registers the schema only if the subject lacks it, so that the right to read is often enough. */
export async function idUnder(registry: RegistryClient, subject: string, type: AvroType): Promise<number> {
  const schema = printPlainSchema(type);
  const found = await registry.find(subject, schema);
  if (found) return found.id;
  // It may be there in another spelling: with references, with annotations, or only laid out otherwise.
  const latest = await registry.latest(subject);
  const latestType = latest && typeOf(latest);
  if (latestType && isSameSchema(latestType, type)) return latest.id;
  if (registry.settings.registers) return registry.register(subject, schema);
  const lack = latest
    ? `No version of ${quote(subject)} is this schema`
    : `The registry has no subject ${quote(subject)}`;
  throw new ArgError(`${lack}, and registering is turned off.`);
}

export async function schemaById(registry: RegistryClient, id: number): Promise<StoredSchema> {
  const stored = await registry.byId(id);
  if (stored) return stored;
  throw new ArgError(`The registry has no schema with ID ${id}.`);
}

/** A consumer reads a message by the schema that its ID names. With any other layout it would read nonsense. */
export function requireSameLayout(stored: StoredSchema, type: AvroType): void {
  const storedType = typeOf(stored);
  if (storedType && canonicalForm(storedType) === canonicalForm(type)) return;
  throw unreadableBy(stored);
}

export function unreadableBy(stored: StoredSchema): ArgError {
  return new ArgError(
    `The records do not have the fields and types of the registry's schema with ID ${stored.id}, so consumers could not read them by it.`,
  );
}

function typeOf({ name, text, language, references }: StoredSchema): AvroType | undefined {
  if (language !== 'AVRO') return undefined;
  const problems = new Problems();
  const { type } = loadSchema({ schema: text, schemaName: name, files: references, seed: '', now: '' }, problems);
  return problems.hasErrors ? undefined : type;
}
