// A file with all that it imports, and the types that they declare.

import { namespaceOf, shortName } from '../../avro/schema/names.ts';
import { reject } from '../../base/text/diagnostics.ts';
import { pathParts } from '../../base/text/paths.ts';
import type { SourceFile } from '../../base/text/source.ts';
import { nearest, quote, quoteAll, withCommas } from '../../base/text/wording.ts';
import type { ImportContext } from '../importer.ts';
import { parseProto } from './parse.ts';
import type { Declaration, ProtoFile, Word } from './syntax.ts';
import { builtInText } from './well-known.ts';

const MOST_FILES = 1000;
/** How many folders above a file the root of its imports is looked for. */
const HIGHEST_ROOT = 10;

export interface Definition {
  readonly fullName: string;
  readonly declared: Declaration;
  readonly file: ProtoFile;
  /** Its position in its file, and then in each message around it. */
  readonly indexes: readonly number[];
}

export class ProtoFiles {
  readonly main: ProtoFile;
  readonly definitions = new Map<string, Definition>();
  /** The file that each import leads to. One that is not found is left out. */
  readonly imported = new Map<Word, ProtoFile>();
  readonly missing: Word[] = [];
  private readonly packages = new Set<string>();

  constructor(
    source: SourceFile,
    private readonly readFile: ImportContext['readFile'],
  ) {
    this.main = parseProto(source);
    const byName = new Map([[source.name, this.main]]);
    for (const file of byName.values()) {
      for (let name = file.package; name !== ''; name = namespaceOf(name)) this.packages.add(name);
      this.define(file, file.types, file.package, []);
      for (const path of file.imports) {
        const found = this.find(path.text, file.source);
        if (found && !byName.has(found.name)) byName.set(found.name, parseProto(found));
        if (found) this.imported.set(path, byName.get(found.name) as ProtoFile);
        else this.missing.push(path);
        if (byName.size > MOST_FILES) reject(path, `This is past the limit of ${withCommas(MOST_FILES)} files.`);
      }
    }
  }

  /** As protoc does: the first part of the name is looked for from the innermost scope outwards. */
  resolve(name: string, scope: string): Definition | undefined {
    if (name.startsWith('.')) return this.definitions.get(name.slice(1));
    const [first] = name.split('.');
    for (let outer = scope; outer !== ''; outer = namespaceOf(outer)) {
      const start = `${outer}.${first}`;
      if (this.definitions.has(start) || (first !== name && this.packages.has(start)))
        return this.definitions.get(`${outer}.${name}`);
    }
    return this.definitions.get(name);
  }

  /** What to say of a name in `file` that does not resolve. */
  explainUnknown(name: string, file: ProtoFile): string {
    const unknown = `Unknown type ${quote(name)}.`;
    const names = [...this.definitions.keys()];
    const namesake = names.find((other) => shortName(other) === shortName(name));
    const lacking = this.missing.filter((path) => path.file === file.source).map(({ text }) => text);
    const folder = namespaceOf(name).replace(/^\./, '').replaceAll('.', '/');
    const likely = lacking.filter((path) => path.includes(folder));
    if (lacking.length > 0) {
      const where = quoteAll(likely.length > 0 ? likely : lacking, 'or');
      return `${unknown} It may be in ${where}, which is imported and not among the files. Supply it with this one.`;
    }
    if (name.startsWith('google.') && !namesake) return `${unknown} Import the file that declares it.`;
    const meant = namesake ?? nearest(name, [...SCALAR_NAMES, ...names.slice(0, 500).map(shortName)]);
    return meant ? `${unknown} Did you mean ${quote(meant === name ? `.${meant}` : meant)}?` : unknown;
  }

  private define(file: ProtoFile, types: readonly Declaration[], scope: string, outer: readonly number[]): void {
    let position = 0;
    for (const declared of types) {
      const fullName = scope ? `${scope}.${declared.name.text}` : declared.name.text;
      const rival = this.definitions.get(fullName)?.file;
      // A supplied copy of a well-known file may come in by one path, and our own by another.
      if (rival && rival !== file && isBuiltIn(file)) continue;
      if (rival) reject(declared.name, `${quote(fullName)} is already declared in ${rival.source.name}.`);
      const indexes = [...outer, declared.kind === 'message' ? position++ : -1];
      this.definitions.set(fullName, { fullName, declared, file, indexes });
      if (declared.kind === 'message') this.define(file, declared.types, fullName, indexes);
    }
  }

  /** A path starts from a root that the file does not name. Failing a file at that path, one of that base name will do. */
  private find(path: string, from: SourceFile): SourceFile | undefined {
    const text = builtInText(path);
    if (text) return { name: `<${path}>`, text };
    const ending = `/${pathParts(path).join('/')}`;
    let namesake: SourceFile | undefined;
    for (let up = 0; up <= HIGHEST_ROOT; up++) {
      const found = this.readFile('../'.repeat(up) + path, from.name);
      if (!found || found.name === from.name) continue;
      if (`/${pathParts(found.name).join('/')}`.endsWith(ending)) return found;
      namesake ??= found;
    }
    return namesake;
  }
}

const SCALAR_NAMES = ['string', 'bytes', 'bool', 'double', 'float', 'int32', 'int64', 'uint32', 'uint64'];

export function isBuiltIn({ source }: ProtoFile): boolean {
  return source.name.startsWith('<google/');
}
