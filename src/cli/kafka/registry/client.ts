import { setTimeout as sleep } from 'node:timers/promises';
import { ArgError } from '../../../core/base/errors.ts';
import { quote } from '../../../core/base/text/wording.ts';
import type { RegistrySettings } from '../settings/registry-settings.ts';
import { askRegistry, type Reply } from './http.ts';

const LONGEST_REASON = 1500;
const MOST_TRIES = 4;
const PAUSE_MS = 100;

/** Not on any disk, so no local file is taken for one that a stored schema imports. */
export const STORED_FOLDER = '<registry>';

export interface StoredSchema {
  readonly id: number;
  /** What diagnostics call it. */
  readonly name: string;
  readonly text: string;
  /** `AVRO`, `PROTOBUF` or `JSON`. */
  readonly language: string;
  /** By name, the schemas that it refers to, and those that they do. */
  readonly references: Readonly<Record<string, string>>;
}

export interface Reference {
  /** What the schema calls it. */
  readonly name: string;
  readonly subject: string;
  /** −1 is the latest. */
  readonly version: number;
}

export interface Version {
  readonly id: number;
  readonly version: number;
}

/** What goes with a schema that is not in Avro. */
interface Details {
  readonly schemaType: string;
  readonly references: readonly Reference[];
}

type Body = NonNullable<Reply['body']>;

const pathOf = (subject: string): string => `/subjects/${encodeURIComponent(subject)}`;

/** The calls of Confluent's API that a producer needs. Those that find nothing give undefined. */
export class RegistryClient {
  private readonly fetched = new Map<number, StoredSchema>();

  constructor(readonly settings: RegistrySettings) {}

  async register(subject: string, schema: string, details?: Details): Promise<number> {
    const action = `register the schema under ${quote(subject)}`;
    return this.idIn((await this.call(action, `${pathOf(subject)}/versions`, { schema, ...details })) ?? {});
  }

  async find(subject: string, schema: string, details?: Details): Promise<Version | undefined> {
    const body = await this.call(`look the schema up under ${quote(subject)}`, pathOf(subject), { schema, ...details });
    return body && { id: this.idIn(body), version: Number(body.version ?? -1) };
  }

  async latest(subject: string): Promise<StoredSchema | undefined> {
    const body = await this.version(subject, 'latest');
    return body && this.withReferences(body, this.idIn(body), `<${subject} version ${body.version}>`);
  }

  async byId(id: number): Promise<StoredSchema | undefined> {
    if (this.fetched.has(id)) return this.fetched.get(id);
    const body = await this.call(`give the schema with ID ${id}`, `/schemas/ids/${id}`);
    return body && this.withReferences(body, id, `<schema ${id}>`);
  }

  private version(subject: string, version: string): Promise<Body | undefined> {
    return this.call(
      `give the subject ${quote(subject)}`,
      `${pathOf(subject)}/versions/${encodeURIComponent(version)}`,
    );
  }

  private async withReferences(top: Body, id: number, name: string): Promise<StoredSchema> {
    const references: Record<string, string> = {};
    const language = String(top.schemaType ?? 'AVRO');
    const waiting = [top];
    for (const { references: listed } of waiting) {
      for (const { name: path, subject, version } of Array.isArray(listed) ? listed : []) {
        const referred = `<${subject} version ${version}>`;
        // Avro finds a type in any file. The others name the file.
        const key = language === 'AVRO' ? referred : `${STORED_FOLDER}/${path}`;
        if (key in references) continue;
        const body = await this.version(subject, version === -1 ? 'latest' : version);
        if (!body) throw new ArgError(`${name} refers to ${referred}, which the registry does not have.`);
        references[key] = this.schemaIn(body);
        waiting.push(body);
      }
    }
    const stored = { id, name, text: this.schemaIn(top), language, references };
    this.fetched.set(id, stored);
    return stored;
  }

  private async call(action: string, path: string, request?: object): Promise<Body | undefined> {
    const { status, body } = await this.askPatiently(path, request);
    if (status === 401 || status === 403) {
      const advice = this.settings.headers.authorization
        ? 'Check its credentials, and what they allow'
        : 'Give its credentials as basic.auth.user.info in --config';
      throw new ArgError(`The registry would not ${action} (HTTP ${status}). ${advice}.`);
    }
    if (!body && status < 500) return this.refuseReply(`HTTP ${status}`);
    if (status < 300) return body;
    // A subject, a version or a schema that is not there has a code such as 40401. A wrong path has none.
    if (status === 404) return Number(body?.error_code) > 40_400 ? undefined : this.refuseReply('HTTP 404');
    const what = status === 409 ? 'it is incompatible with an earlier version' : `HTTP ${status}`;
    throw new ArgError(`The registry would not ${action} (${what}): ${this.reasonIn(body ?? {})}`);
  }

  /** Shards that start together register together, and a registry may then fail all but one of them. */
  private async askPatiently(path: string, request?: object): Promise<Reply> {
    for (let tries = 1; ; tries++) {
      const reply = await askRegistry(this.settings, path, request);
      const isBusy = reply.status >= 500 || reply.status === 429 || /already exists/.test(String(reply.body?.message));
      if (!isBusy || tries === MOST_TRIES) return reply;
      await sleep(tries * PAUSE_MS * (1 + Math.random()));
    }
  }

  private reasonIn({ message = 'It gave no reason.' }: Body): string {
    const hidden = this.settings.secrets.reduce((text, secret) => text.replaceAll(secret, '***'), String(message));
    const line = hidden.replace(/\s+/g, ' ');
    return line.length > LONGEST_REASON ? `${line.slice(0, LONGEST_REASON)}…` : line;
  }

  private idIn({ id }: Body): number {
    return typeof id === 'number' && (id | 0) === id && id >= 0 ? id : this.refuseReply('no schema ID');
  }

  private schemaIn({ schema }: Body): string {
    return typeof schema === 'string' ? schema : this.refuseReply('no schema');
  }

  private refuseReply(fault: string): never {
    throw new ArgError(
      `${this.settings.urls[0]} does not answer as a Schema Registry does (${fault}). Check the address; Apicurio's ends in /apis/ccompat/v7, or v6.`,
    );
  }
}
