import { LIMITS } from '../../core/base/limits.ts';
import { decodeText } from '../../core/base/text/decode.ts';
import { shellQuote } from '../../core/base/text/shell.ts';
import { TEXT_KINDS } from '../../core/convert/languages.ts';
import { recognise } from '../../core/convert/recognise.ts';
import type { Project } from '../../core/project/settings.ts';
import { readInput } from '../files.ts';
import type { Arguments } from '../flags.ts';
import { Delivery } from '../kafka/delivery.ts';
import { withNamedFields } from '../kafka/named-fields.ts';
import { messageOptionsOf, TABLE_MARK } from '../kafka/options.ts';
import { kindOfStored, originalOf } from '../kafka/originals/find.ts';
import type { Original } from '../kafka/originals/original.ts';
import { RegistryClient, STORED_FOLDER, type StoredSchema } from '../kafka/registry/client.ts';
import { fetchSchema } from '../kafka/registry/fetch-schema.ts';
import { type ClientSettings, readClientSettings } from '../kafka/settings/client-settings.ts';
import { Properties } from '../kafka/settings/properties.ts';
import { resumed, runCountOf, singleStream, tableStreams } from '../kafka/streams.ts';
import { ProjectLoader } from '../project-loader.ts';
import { printNote } from '../report.ts';
import { rateOf, schemaOf } from '../run-flags.ts';

export async function run(args: Arguments): Promise<number> {
  const { broker, registry: registrySettings } = clientSettingsOf(args);
  const registry = registrySettings && new RegistryClient(registrySettings);
  const given = messageOptionsOf(args, registry !== undefined);
  const rate = rateOf(args);
  const resumedAt = args.count('resume') ?? 0;
  if (resumedAt > 0 && !args.has('seed'))
    printNote('warning', 'With no --seed, --resume goes on with a different run.');

  const loader = new ProjectLoader(args);
  const stored = registry && given.fetchesSchema ? await fetchSchema(registry, given) : undefined;
  if (stored) printNote('hint', `Took the schema ${stored.name} from the registry.`);
  if (stored && stored.language !== 'AVRO') args.set('from', kindOfStored(stored));
  const options = { ...given, schemaId: stored?.id ?? given.schemaId };
  const written = stored ? projectFrom(stored, loader) : loader.projectOf(await schemaOf(args));
  const asTables = options.topic.includes(TABLE_MARK);
  const { dataset, tables, project } = await loader.compile({ ...written, count: runCountOf(args), asTables });
  if (!dataset && !tables) return 1;
  if (options.format === 'json' && !args.has('format'))
    printNote('hint', 'With no --registry or --schema-id, the messages are plain JSON.');

  let status = 0;
  const failed = await loader.report.locating(async () => {
    const whole =
      dataset && !asTables
        ? [singleStream(args, options.topic, dataset)]
        : tableStreams(args, options.topic, tables ?? []);
    const streams = withNamedFields(args, resumed(whole, resumedAt));
    const seedFlags = `--seed ${shellQuote(written.seed)} --now ${shellQuote(written.now)}`;
    const original = options.format === 'confluent' ? await originalIn(written, project, args, loader) : undefined;
    status = await new Delivery({ streams, options, broker, registry, original, rate, resumedAt, seedFlags }).run();
  });
  return failed || status;
}

function clientSettingsOf(args: Arguments): ClientSettings {
  const readFile = (path: string): Uint8Array => readInput(path, LIMITS.textBytes);
  const path = args.text('config');
  const properties = path === undefined ? new Properties() : new Properties(path, decodeText(readFile(path)));
  const settings = readClientSettings(args, properties, readFile);
  for (const warning of settings.warnings) printNote('warning', warning);
  return settings;
}

async function originalIn(
  written: Project,
  compiled: Project,
  args: Arguments,
  loader: ProjectLoader,
): Promise<Original | undefined> {
  const file = { name: written.schemaName ?? '', text: written.schema };
  const kind = args.oneOf('from', TEXT_KINDS) ?? recognise(file.text, file.name);
  const { readFile } = (await loader.converter()).files.around(written);
  return originalOf(kind, { file, readFile }, compiled);
}

function projectFrom({ name, text, language, references }: StoredSchema, loader: ProjectLoader): Project {
  const project = loader.projectOf({
    schema: text,
    schemaName: language === 'AVRO' ? name : `${STORED_FOLDER}/${name}`,
  });
  return { ...project, files: { ...references, ...project.files } };
}
