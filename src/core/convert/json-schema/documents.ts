import { type Problems, reject } from '../../base/text/diagnostics.ts';
import { get, getString, type Json, type JsonString } from '../../base/text/json.ts';
import { parseJson } from '../../base/text/parse-json.ts';
import { unfenced } from '../../base/text/paste-errors.ts';
import { baseName, type SourceFile } from '../../base/text/source.ts';
import type { ImportContext } from '../importer.ts';
import { parseYaml } from './yaml.ts';

/** Their values are data, in which `$id` is a key like any other. */
const DATA_KEYWORDS = ['const', 'enum', 'default', 'example', 'examples'];
/** Their keys are names, and no keywords. */
const NAMING_KEYWORDS = [
  'properties',
  'patternProperties',
  'definitions',
  '$defs',
  'dependencies',
  'dependentSchemas',
  'schemas',
];
const SCHEME = /^[a-z][\w+.-]+:/i;

export const REFERENCE_KEYWORDS = ['$ref', '$dynamicRef', '$recursiveRef'];

/** The files that a schema is in, and where each `$ref` leads. Nothing is ever fetched. */
export class Documents {
  textLength = 0;
  /** By address, with an anchor's name where it has one. */
  private readonly named = new Map<string, Json>();
  /** For each reference, the address that it counts from. */
  private readonly bases = new Map<Json, string>();
  private readonly byFile = new Map<string, Json>();
  private readonly targets = new Map<Json, Json | undefined>();
  /** What a file calls a schema: its key among definitions, or the file's own name. */
  private readonly keys = new Map<Json, string>();

  constructor(private readonly context: ImportContext) {}

  add(file: SourceFile): Json {
    const known = this.byFile.get(file.name);
    if (known) return known;
    const root = parse(file, this.context.problems);
    const address = `file:///${this.byFile.size}/a/b/c/d/e/f/${encodeURIComponent(baseName(file.name))}`;
    this.textLength += file.text.length;
    this.byFile.set(file.name, root);
    this.named.set(address, root);
    this.keys.set(
      root,
      baseName(file.name)
        .replace(/\..*/, '')
        .replace(/^<.*>$/, ''),
    );
    this.index(root, address, false);
    return root;
  }

  keyOf(schema: Json): string | undefined {
    return this.keys.get(schema) || undefined;
  }

  isDefinition(schema: Json): boolean {
    return this.keys.has(schema) && this.byFile.get(schema.file.name) !== schema;
  }

  /** Undefined if it leads nowhere among the files. */
  resolve(reference: JsonString): Json | undefined {
    if (!this.targets.has(reference)) this.targets.set(reference, this.find(reference));
    return this.targets.get(reference);
  }

  private index(json: Json, outer: string, holdsNames: boolean): void {
    if (json.kind === 'array') for (const item of json.items) this.index(item, outer, false);
    if (json.kind !== 'object') return;
    const id = holdsNames ? undefined : (getString(json, '$id') ?? getString(json, 'id'));
    const address = id === undefined ? undefined : resolved(id, outer);
    const base = address?.replace(/#.*/s, '') ?? outer;
    const anchors = holdsNames ? [] : ['$anchor', '$dynamicAnchor'].flatMap((key) => getString(json, key) ?? []);
    for (const name of [
      ...(address ? [address.replace(/#$/, '')] : []),
      ...anchors.map((anchor) => `${base}#${anchor}`),
    ])
      if (!this.named.has(name)) this.named.set(name, json);
    for (const [key, { value }] of json.members) {
      if (holdsNames) this.index(value, base, false);
      else if (REFERENCE_KEYWORDS.includes(key) && value.kind === 'string') this.bases.set(value, base);
      else if (!DATA_KEYWORDS.includes(key)) this.index(value, base, NAMING_KEYWORDS.includes(key));
      if (holdsNames || value.kind !== 'object' || !['definitions', '$defs', 'schemas'].includes(key)) continue;
      for (const [name, member] of value.members) this.keys.set(member.value, name);
    }
  }

  private find(reference: JsonString): Json | undefined {
    const [path, fragment = ''] = reference.value.split(/#(.*)/s);
    const base = this.bases.get(reference) ?? 'file:///';
    const address = path === '' ? base : resolved(path, base);
    if (address === undefined) return undefined;
    const root = this.named.get(address) ?? this.open(path, address, reference.file.name);
    if (!root) return undefined;
    const pointer = decoded(fragment);
    if (pointer === '' || pointer.startsWith('/')) return pointer.split('/').slice(1).reduce(step, root);
    const rootAddresses = [...this.named].flatMap(([name, json]) => (json === root ? name : []));
    return rootAddresses.map((name) => this.named.get(`${name}#${fragment}`)).find(Boolean);
  }

  /** A web address stands for the file of that name, if one is at hand. */
  private open(path: string, address: string, from: string): Json | undefined {
    const name = decoded(baseName(path));
    const wanted = [...(SCHEME.test(path) || path.startsWith('/') ? [] : [decoded(path)]), name, `${name}.json`];
    for (const each of wanted) {
      const file = name === '' ? undefined : this.context.readFile(each, from);
      // The address of a standard ends in "schema", as the names of many files do.
      if (!file || (file.name === from && SCHEME.test(path))) continue;
      const root = this.add(file);
      this.named.set(address, this.named.get(address) ?? root);
      return this.named.get(address);
    }
    return undefined;
  }
}

function parse(file: SourceFile, problems: Problems): Json {
  const text = unfenced(file.text);
  if (!/^\s*([{["]|\/[/*])/.test(text)) return parseYaml({ ...file, text });
  return parseJson(file, problems) ?? reject({ file, start: 0, end: 0 }, 'This file is not valid JSON.');
}

function resolved(reference: string, base: string): string | undefined {
  return URL.canParse(reference, base) ? new URL(reference, base).href : undefined;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** One step of a JSON Pointer. */
function step(json: Json | undefined, token: string): Json | undefined {
  return json?.kind === 'array'
    ? json.items[Number(token)]
    : get(json, token.replaceAll('~1', '/').replaceAll('~0', '~'));
}
