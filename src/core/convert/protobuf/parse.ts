import { LIMITS } from '../../base/limits.ts';
import { reject } from '../../base/text/diagnostics.ts';
import { unfenced } from '../../base/text/paste-errors.ts';
import { type SourceFile, type Span, textOf } from '../../base/text/source.ts';
import { quote } from '../../base/text/wording.ts';
import { type Grammar, type Lexeme, Scanner } from '../scanner.ts';
import { commentsOf } from './comments.ts';
import type {
  Commented,
  Declaration,
  EnumDeclaration,
  FieldDeclaration,
  MessageDeclaration,
  OneofDeclaration,
  Options,
  ProtoFile,
  Reserved,
  Word,
} from './syntax.ts';

const GRAMMAR: Grammar = {
  patterns: {
    // The last is the end-of-file mark of old systems, and all that follows it.
    comment: /\/\/[^\r\n]*|\/\*[\s\S]*?\*\/|\cZ[\s\S]*/y,
    string: /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'/y,
    number: /\.?\d[\w.]*(?:(?<=[eE])[+-]\d+)?/y,
    word: /[A-Za-z_]\w*/y,
  },
};

const LABELS = ['optional', 'required', 'repeated'];

/** proto2, proto3 or an edition. It rejects at the first fault of syntax. */
export function parseProto(source: SourceFile): ProtoFile {
  return new ProtoParser({ ...source, text: unfenced(source.text) }).parse();
}

class ProtoParser {
  private readonly input: Scanner;
  private readonly file: ProtoFile;
  private depth = 0;

  constructor(source: SourceFile) {
    this.input = new Scanner(source, GRAMMAR);
    this.file = { source, syntax: '', package: '', imports: [], options: new Map(), types: [], extended: [] };
  }

  parse(): ProtoFile {
    const { input, file } = this;
    while (!input.atEnd()) {
      if (input.accept(';') || this.option(file.options) || this.declaration(file.types)) continue;
      if (input.isAt('syntax', 'edition')) this.syntax();
      else if (input.isAt('package')) this.package();
      else if (input.accept('import')) this.import();
      else if (input.accept('service')) this.service();
      else input.unexpected('"message", "enum", "service", "import", "package" or "option"');
    }
    return file;
  }

  private syntax(): void {
    const keyword = this.input.next();
    this.input.expect('=');
    const value = this.string();
    const isEdition = keyword.text === 'edition';
    if (!(isEdition ? /^202[34]$/ : /^proto[23]$/).test(value.text)) {
      const known = isEdition ? '"2023" or "2024"' : '"proto2" or "proto3"';
      reject(value, `Unknown ${keyword.text} ${quote(value.text)}. Use ${known}.`);
    }
    if (this.file.syntax) reject(keyword, 'The file has already said which syntax it has.');
    this.file.syntax = value.text;
    this.input.expect(';');
  }

  private package(): void {
    const keyword = this.input.next();
    if (this.file.package) reject(keyword, 'A file has only one package.');
    this.file.package = this.path("the package's name").text.replace(/^\./, '');
    this.input.expect(';');
  }

  private import(): void {
    const { input } = this;
    const isForOptions = input.isAt('option');
    if (input.isAt('public', 'weak', 'option')) input.next();
    const path = this.string();
    if (!isForOptions) this.file.imports.push(path);
    input.expect(';');
  }

  /** It has no data of its own. */
  private service(): void {
    this.word("the service's name");
    this.skipBraces();
  }

  /** Whether a message, an enum or an extension came next. */
  private declaration(types: Declaration[]): boolean {
    const { input } = this;
    const first = input.current;
    if (['export', 'local'].some((visibility) => this.isAhead(visibility, /^(message|enum)$/, /^\w/))) input.next();
    if (input.accept('message')) types.push(this.message(first, this.word("the message's name")));
    else if (input.accept('enum')) types.push(this.enumeration(first));
    else if (input.accept('extend')) {
      this.file.extended.push(this.path("a message's name"));
      this.skipBraces();
    } else return false;
    return true;
  }

  private message(first: Lexeme, name: Word): MessageDeclaration {
    const { input } = this;
    if (++this.depth > LIMITS.nesting) reject(name, `This is nested past the limit of ${LIMITS.nesting} levels.`);
    const message: MessageDeclaration = {
      kind: 'message',
      name,
      ...this.comments(first, '{'),
      members: [],
      types: [],
      reserved: { names: new Set(), ranges: [] },
    };
    this.block(name, new Map(), () => {
      if (this.declaration(message.types)) return;
      if (input.accept('reserved')) this.reserved(message.reserved);
      else if (input.accept('extensions')) this.reserved({ names: new Set(), ranges: [] });
      else message.members.push(input.isAt('oneof') ? this.oneof(message) : this.field(message));
    });
    this.depth--;
    return message;
  }

  private oneof(owner: MessageDeclaration): OneofDeclaration {
    const first = this.input.next();
    const name = this.word("the oneof's name");
    const oneof: OneofDeclaration = { kind: 'oneof', name, ...this.comments(first, '{'), fields: [] };
    this.block(name, new Map(), () => oneof.fields.push(this.field(owner)));
    return oneof;
  }

  private field(owner: MessageDeclaration): FieldDeclaration {
    const { input } = this;
    const first = input.current;
    const label = input.isAt(...LABELS) ? input.next() : undefined;
    const isGroup = this.isAhead('group', /^[A-Z]/) && input.accept('group');
    let keyType: Word | undefined;
    if (input.accept('map <')) {
      keyType = this.path("the type of the map's keys");
      input.expect(',');
    }
    const type = this.path("a field's type");
    if (keyType) input.expect('>');
    const name = isGroup ? { ...type, text: type.text.toLowerCase() } : this.word("the field's name");
    input.expect('=');
    const field = { kind: 'field', label, type, keyType, name, isGroup, ...this.integer() } as const;
    const options = this.bracketedOptions();
    if (!isGroup) return { ...field, options, ...this.comments(first, ';') };
    const group = this.message(first, type);
    owner.types.push(group);
    return { ...field, options, doc: group.doc };
  }

  private enumeration(first: Lexeme): EnumDeclaration {
    const { input } = this;
    const name = this.word("the enum's name");
    const declared: EnumDeclaration = {
      kind: 'enum',
      name,
      ...this.comments(first, '{'),
      values: [],
      options: new Map(),
      reserved: { names: new Set(), ranges: [] },
    };
    this.block(name, declared.options, () => {
      if (input.accept('reserved')) return this.reserved(declared.reserved);
      const symbol = this.word('a value of the enum');
      input.expect('=');
      declared.values.push({ name: symbol, ...this.integer() });
      this.bracketedOptions();
      input.expect(';');
    });
    return declared;
  }

  /** Up to and including the `}`. */
  private block(name: Word, options: Options, readStatement: () => void): void {
    const { input } = this;
    while (!input.accept('}')) {
      if (input.atEnd()) reject(name, `The "{" of ${quote(name.text)} is never closed.`);
      if (!input.accept(';') && !this.option(options)) readStatement();
    }
  }

  private reserved({ names, ranges }: Reserved): void {
    const { input } = this;
    do {
      if (input.current.kind === 'string') names.add(this.string().text);
      else if (input.current.kind === 'word') names.add(input.next().text);
      else {
        const first = this.integer().number;
        if (input.accept('to max')) ranges.push([first, Number.POSITIVE_INFINITY]);
        else ranges.push([first, input.accept('to') ? this.integer().number : first]);
      }
    } while (input.accept(','));
    this.bracketedOptions();
    input.expect(';');
  }

  private option(options: Options): boolean {
    if (!this.input.accept('option')) return false;
    options.set(...this.assignment());
    this.input.expect(';');
    return true;
  }

  private bracketedOptions(): Options {
    return new Map(this.input.accept('[') ? this.input.list(']', () => this.assignment()) : []);
  }

  private assignment(): [name: string, value: Word] {
    const { input } = this;
    const parts: string[] = [];
    do {
      const isCustom = input.accept('(');
      parts.push(isCustom ? `(${this.path("an option's name").text})` : this.word("an option's name").text);
      if (isCustom) input.expect(')');
    } while (input.accept('.'));
    input.expect('=');
    const { file, start } = input.current;
    const span = { file, start, end: this.constant().end };
    return [parts.join('.'), { ...span, text: textOf(span) }];
  }

  /** Returns its last part. */
  private constant(): Span {
    const { input } = this;
    if (input.isAt('{')) return this.skipBraces();
    if (input.current.kind === 'string') return this.string();
    if (input.isAt('-', '+')) input.next();
    return input.current.kind === 'number' ? input.next() : this.path("an option's value");
  }

  /** Returns the closing brace. */
  private skipBraces(): Span {
    const { input } = this;
    const opening = input.current;
    input.expect('{');
    for (let depth = 1; !input.atEnd(); input.next()) {
      if (input.isAt('{')) depth++;
      else if (input.isAt('}') && --depth === 0) return input.next();
    }
    return reject(opening, 'This "{" is never closed.');
  }

  private comments(first: Lexeme, mark: ';' | '{'): Commented {
    const { end } = this.input.current;
    this.input.expect(mark);
    return commentsOf(first, end, this.input.current);
  }

  private integer(): { number: number; numberAt: Span } {
    const { input } = this;
    const sign = input.accept('-') ? -1 : 1;
    const { text } = input.current;
    if (!/^(0[0-7]*|[1-9]\d*|0x[\da-f]+)$/i.test(text)) input.unexpected('a whole number');
    return { number: sign * (/^0\d/.test(text) ? Number.parseInt(text, 8) : Number(text)) + 0, numberAt: input.next() };
  }

  /** Strings that follow each other are one. Only names and paths are read, so escapes are left as they are. */
  private string(): Word {
    const { input } = this;
    if (input.current.kind !== 'string') input.unexpected('text in quotes');
    const { file, start } = input.current;
    let [text, end] = ['', start];
    while (input.current.kind === 'string') {
      text += input.current.text.slice(1, -1);
      end = input.next().end;
    }
    return { file, start, end, text };
  }

  private word(what: string): Word {
    return this.input.current.kind === 'word' ? this.input.next() : this.input.unexpected(what);
  }

  /** Words with dots between them, and perhaps one before. */
  private path(what: string): Word {
    const { input } = this;
    const { file, start } = input.current;
    const parts = input.accept('.') ? [''] : [];
    for (;;) {
      const { text, end } = this.word(what);
      parts.push(text);
      if (!input.accept('.')) return { file, start, end, text: parts.join('.') };
    }
  }

  /** For the words that are keywords only before certain others. */
  private isAhead(word: string, ...following: RegExp[]): boolean {
    const { input } = this;
    const before = input.current;
    const isMatch = input.accept(word) && following.every((pattern) => pattern.test(input.next().text));
    input.current = before;
    return isMatch;
  }
}
