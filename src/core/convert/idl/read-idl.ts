import { ANNOTATIONS_KEY } from '../../annotations/machinery/annotation.ts';
import { namespaceOf } from '../../avro/schema/names.ts';
import { parseSchemaText } from '../../avro/schema/text.ts';
import { isPrimitive } from '../../avro/schema/types.ts';
import { LIMITS } from '../../base/limits.ts';
import { reject } from '../../base/text/diagnostics.ts';
import { type Json, type JsonString, objectAt, stringAt } from '../../base/text/json.ts';
import { unfenced } from '../../base/text/paste-errors.ts';
import type { SourceFile } from '../../base/text/source.ts';
import { quote } from '../../base/text/wording.ts';
import { type DeclaredTypes, type ImportContext, jsonAt, type Plain } from '../importer.ts';
import { type Grammar, Scanner } from '../scanner.ts';
import { LOGICAL_KEYWORDS } from './keywords.ts';
import { NUMBER, numberOf, stringOf } from './literals.ts';
import { readProtocol } from './read-protocol.ts';

const GRAMMAR: Grammar = {
  patterns: {
    // The last is the end-of-file mark of old systems, and all that follows it.
    comment: /\/\/.*|\/\*[\s\S]*?\*\/|\cZ[\s\S]*/y,
    string: /"(?:[^"\\\r\n]|\\.)*"/y,
    number: NUMBER,
    // Backticks let a keyword be a name, or part of one.
    word: /(?:`[^`\n]+`|[\p{L}_][\p{L}\p{M}\p{Nd}_]*)(?:[.-](?:`[^`\n]+`|[\p{L}\p{M}\p{Nd}_]+))*/uy,
  },
};

type Attributes = Record<string, Json>;

/** Avro IDL, in the protocol syntax or the schema syntax. */
export function readIdl(file: SourceFile, context: ImportContext, imported = new Set([file.name])): DeclaredTypes {
  return new IdlParser({ ...file, text: unfenced(file.text) }, context, imported).parse();
}

class IdlParser {
  private readonly input: Scanner;
  private readonly types: Json[] = [];
  private namespace = '';
  private depth = 0;

  constructor(
    file: SourceFile,
    private readonly context: ImportContext,
    private readonly imported: Set<string>,
  ) {
    this.input = new Scanner(file, GRAMMAR);
  }

  parse(): DeclaredTypes {
    const { input, types } = this;
    const top = input.current;
    const { namespace } = this.annotations();
    if (input.accept('protocol')) {
      const name = this.name();
      this.namespace = namespaceOf(name.value) || (namespace?.kind === 'string' ? namespace.value : '');
      input.expect('{');
      while (!input.accept('}')) this.declaration(true);
      if (!input.atEnd()) input.unexpected('the end of the file');
      return { types };
    }
    input.current = top;
    if (input.accept('namespace')) this.namespace = this.ended(this.name()).value;
    const main = input.accept('schema') ? this.ended(this.type()) : undefined;
    while (!input.atEnd()) this.declaration(false);
    return { types, main };
  }

  private declaration(allowsMessages: boolean): void {
    const { input } = this;
    if (input.accept('import')) {
      this.importFile();
      return;
    }
    const doc = this.doc();
    const annotations = this.annotations();
    if (input.isAt('record', 'error', 'enum', 'fixed'))
      this.types.push(this.namedType({ doc: doc ?? this.doc(), ...annotations }));
    else if (allowsMessages && !input.atEnd()) this.skipMessage();
    else input.unexpected(allowsMessages ? '"}"' : '"record", "enum", "fixed", "error" or "import"');
  }

  private namedType(attributes: Record<string, Plain>): Json {
    const { input } = this;
    const type = input.next().text;
    const name = this.name();
    const head = { type, name, namespace: this.namespace, ...attributes };
    if (type === 'fixed') {
      input.expect('(');
      const size = this.value();
      input.expect(')');
      return this.ended(jsonAt(name, { ...head, size }));
    }
    input.expect('{');
    if (type === 'enum') {
      const symbols = input.list('}', () => this.annotations() && this.name());
      return jsonAt(name, { ...head, symbols, default: input.accept('=') ? this.ended(this.name()) : undefined });
    }
    const fields: Json[] = [];
    const outer = this.namespace;
    // Inside a record, the schema's own rules find a name's namespace.
    this.namespace = '';
    while (!input.accept('}')) fields.push(...this.fields());
    this.namespace = outer;
    return jsonAt(name, { ...head, fields });
  }

  /** One declaration may name several fields of one type. */
  private fields(): Json[] {
    const { input } = this;
    const sharedDoc = this.doc();
    const start = input.current;
    const { [ANNOTATIONS_KEY]: shaping, ...onType } = this.annotations();
    // A union has nowhere to keep annotations, and on the field they reach it just the same.
    const isUnion = input.isAt('union');
    const plain = this.plainType(isUnion || !shaping ? onType : { ...onType, [ANNOTATIONS_KEY]: shaping });
    const isOptional = input.accept('?');
    const fields: Json[] = [];
    do {
      const doc = this.doc() ?? sharedDoc;
      const own = this.annotations();
      const name = this.name();
      const fallback = input.accept('=') ? this.value() : undefined;
      // Null comes first unless the default is something else.
      const type = !isOptional
        ? plain
        : jsonAt(start, fallback && fallback.kind !== 'null' ? [plain, 'null'] : ['null', plain]);
      fields.push(
        jsonAt(name, { name, type, doc, default: fallback, [ANNOTATIONS_KEY]: isUnion ? shaping : undefined, ...own }),
      );
    } while (input.accept(','));
    return this.ended(fields);
  }

  private type(): Json {
    const plain = this.plainType(this.annotations());
    return this.input.accept('?') ? jsonAt(plain, ['null', plain]) : plain;
  }

  private plainType(attributes: Attributes): Json {
    return this.nested(() => {
      const { input } = this;
      const at = input.current;
      if (input.accept('union')) {
        input.expect('{');
        if (Object.keys(attributes).length > 0)
          this.context.problems.warn('import', at, 'A union cannot have annotations, so these are left out.');
        return jsonAt(
          at,
          input.list('}', () => this.type()),
        );
      }
      if (input.accept('array <') || input.accept('map <')) {
        const inner = this.type();
        input.expect('>');
        return jsonAt(at, { type: at.text, [at.text === 'map' ? 'values' : 'items']: inner, ...attributes });
      }
      if (input.accept('decimal (')) {
        const [precision, scale = 0] = input.list(')', () => this.value());
        return jsonAt(at, { type: 'bytes', logicalType: 'decimal', precision, scale, ...attributes });
      }
      const logical = LOGICAL_KEYWORDS.get(at.text);
      const name = this.name('a type');
      if (logical) return jsonAt(at, { ...logical, ...attributes });
      const isQualified = !this.namespace || isPrimitive(name.value) || name.value.includes('.');
      const type = isQualified ? name : stringAt(name, `${this.namespace}.${name.value}`);
      return Object.keys(attributes).length > 0 ? jsonAt(at, { type, ...attributes }) : type;
    });
  }

  private skipMessage(): void {
    const { input } = this;
    this.type();
    this.name("a message's name");
    input.expect('(');
    while (!input.accept(';')) if (input.next().kind === 'end') input.unexpected('";"');
  }

  private importFile(): void {
    const { input, context, imported, types } = this;
    const kind = input.isAt('idl', 'protocol', 'schema')
      ? input.next().text
      : input.unexpected('"idl", "protocol" or "schema"');
    const path =
      input.current.kind === 'string'
        ? (this.ended(this.value()) as JsonString)
        : input.unexpected("a file's name in quotes");
    const file =
      context.readFile(path.value, input.file.name) ??
      reject(path, `The imported file ${quote(path.value)} was not found. Supply it together with this one.`);
    if (imported.has(file.name)) return;
    imported.add(file.name);
    if (kind === 'idl') types.push(...readIdl(file, context, imported).types);
    else if (kind === 'protocol') types.push(...readProtocol(file, context).types);
    else {
      const json = parseSchemaText(file.name, file.text, context.problems);
      if (json) types.push(...(json.kind === 'array' ? json.items : [json]));
    }
  }

  private annotations(): Attributes {
    const entries: [string, Json][] = [];
    while (this.input.accept('@')) {
      const name = this.name("an annotation's name");
      this.input.expect('(');
      entries.push([name.value, this.value()]);
      this.input.expect(')');
    }
    return Object.fromEntries(entries);
  }

  /** JSON, with Java's ways of writing a number. */
  private value(): Json {
    return this.nested(() => {
      const { input } = this;
      const at = input.current;
      if (input.accept('['))
        return jsonAt(
          at,
          input.list(']', () => this.value()),
        );
      if (input.accept('{')) {
        const entries = input.list('}', () => {
          const key =
            input.current.kind === 'string' ? (this.value() as JsonString) : input.unexpected('a key in double quotes');
          input.expect(':');
          return [key.value, this.value()] as const;
        });
        return objectAt(at, Object.fromEntries(entries));
      }
      if (at.kind === 'number') return jsonAt(input.next(), numberOf(at));
      if (at.kind !== 'string' && !input.isAt('true', 'false', 'null')) {
        // An enum's default may be its bare symbol.
        return this.name('a value');
      }
      return jsonAt(input.next(), at.kind === 'string' ? stringOf(at) : JSON.parse(at.text));
    });
  }

  private name(what = 'a name'): JsonString {
    const { current } = this.input;
    // "nan" and "infinity" are fine as names.
    if (current.kind !== 'word' && !/^[a-z]+$/i.test(current.text)) this.input.unexpected(what);
    return stringAt(this.input.next(), current.text.replaceAll('`', ''));
  }

  private doc(): string | undefined {
    const comment = this.input.current.comments.findLast((text) => text.startsWith('/**') && text !== '/**/');
    return comment
      ?.slice(3, -2)
      .replace(/^[ \t]*\*? ?/gm, '')
      .replace(/\r/g, '')
      .trim();
  }

  private ended<T>(value: T): T {
    this.input.expect(';');
    return value;
  }

  private nested(read: () => Json): Json {
    if (++this.depth > LIMITS.nesting)
      reject(this.input.current, `This is nested past the limit of ${LIMITS.nesting} levels.`);
    const json = read();
    this.depth--;
    return json;
  }
}
