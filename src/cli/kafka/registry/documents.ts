import { ArgError } from '../../../core/base/errors.ts';
import { quote } from '../../../core/base/text/wording.ts';
import type { Original, SchemaDocument } from '../originals/original.ts';
import type { Reference, RegistryClient, Version } from './client.ts';

/**
 * The ID of a Protobuf or JSON schema, which is registered if the subject lacks it. As in Confluent's serializers, each
 * file that it refers to has the subject of its own path.
 */
export async function documentIdUnder(
  registry: RegistryClient,
  topSubject: string,
  schemaType: Original['schemaType'],
  top: SchemaDocument,
): Promise<number> {
  const versions = new Map<string, number>();

  async function versionUnder(subject: string, { text, references: files }: SchemaDocument): Promise<Version> {
    const references: Reference[] = [];
    for (const [name, file] of files) {
      // Files in two folders may be called alike by their neighbours.
      const key = JSON.stringify([name, file.text]);
      const version = versions.get(key) ?? (await versionUnder(name, file)).version;
      versions.set(key, version);
      references.push({ name, subject: name, version });
    }
    const details = { schemaType, references };
    const found = await registry.find(subject, text, details);
    if (found) return found;
    if (!registry.settings.registers)
      throw new ArgError(`No version of ${quote(subject)} is this schema, and registering is turned off.`);
    const id = await registry.register(subject, text, details);
    // Only a look-up tells the version, which a reference needs.
    return (subject !== topSubject && (await registry.find(subject, text, details))) || { id, version: -1 };
  }

  return (await versionUnder(topSubject, top)).id;
}
