import { printAnnotatedSchema, withAnnotationsMoved } from '../../annotations/reading/references.ts';
import { isHidden, namespaceOf, shortName } from '../../avro/schema/names.ts';
import type { AttributesOf } from '../../avro/schema/print.ts';
import {
  type AvroType,
  type Field,
  isCollection,
  isNamed,
  itemTypeOf,
  type NamedType,
} from '../../avro/schema/types.ts';
import { typeUses } from '../../avro/schema/uses.ts';
import type { Problems } from '../../base/text/diagnostics.ts';
import { get, getString, type Json, type Member } from '../../base/text/json.ts';
import { quote } from '../../base/text/wording.ts';
import type { ExportContext } from '../export-target.ts';
import { LOGICAL_KEYWORDS } from './keywords.ts';
import { defaultText, docComment, isAnnotationName, isRefusedTypeName, nameText, valueText } from './source-text.ts';

/** What the syntax itself says of each kind. */
const SAID: Partial<Record<AvroType['kind'] | 'field', readonly string[]>> = {
  record: ['name', 'namespace', 'doc', 'fields'],
  enum: ['name', 'namespace', 'doc', 'symbols', 'default'],
  fixed: ['name', 'namespace', 'doc', 'size'],
  array: ['items'],
  map: ['values'],
  field: ['name', 'doc', 'default'],
};
/** Java refuses these as annotations of a type. */
const RESERVED = ['doc', 'fields', 'items', 'name', 'namespace', 'size', 'symbols', 'values'];

/** Avro IDL in the schema syntax, which came with Avro 1.12. */
export function writeIdl({ type, tables, problems }: ExportContext): string {
  const all: AvroType = {
    kind: 'union',
    json: type.json,
    branches: [type, ...tables.filter((table) => table !== type)],
  };
  const named = typeUses(all).flatMap((use) => (isNamed(use.type) && !use.isRepeat ? use.type : []));
  // Only for its warnings of what a type's name cannot take along.
  printAnnotatedSchema(all, problems);
  const [shared = '', other] = new Set(named.map(({ name }) => namespaceOf(name)));
  const namespace = other === undefined && isAnnotationName(shared) ? shared : '';
  const writer = new IdlWriter(namespace, new Set(named.map(({ name }) => name)), withAnnotationsMoved(all), problems);
  const heading = `${namespace && `namespace ${nameText(namespace)};\n`}schema ${writer.type(type, namespace)};\n`;
  return [heading, ...named.map((each) => writer.declaration(each))].join('\n');
}

class IdlWriter {
  constructor(
    /** Of the whole file. */
    private readonly namespace: string,
    private readonly names: ReadonlySet<string>,
    private readonly attributesOf: AttributesOf,
    private readonly problems: Problems,
  ) {}

  declaration(type: NamedType): string {
    const [name, namespace] = [shortName(type.name), namespaceOf(type.name)];
    const json = this.attributesOf(type);
    if (isRefusedTypeName(name))
      this.warn(get(json, 'name') ?? json, `Java's IDL reader refuses a type called ${quote(name)}.`);
    const annotations = [
      ...(namespace === this.namespace ? [] : [`@namespace(${JSON.stringify(namespace)})`]),
      ...this.annotations(type),
    ];
    const head = `${this.doc(json, '')}${annotations.map((line) => `${line}\n`).join('')}${getString(json, 'type')} ${nameText(name)}`;
    if (type.kind === 'fixed') return `${head}(${type.size});\n`;
    if (type.kind === 'record')
      return `${head} {\n${type.fields.map((field) => this.field(field, namespace)).join('')}}\n`;
    const fallback = get(json, 'default');
    const isSymbol = fallback?.kind === 'string' && type.symbols.includes(fallback.value);
    if (fallback && !isSymbol) this.warn(fallback, 'This default is not one of the symbols, so it is left out.');
    const symbols = type.symbols.map((symbol) => `  ${nameText(symbol)}`).join(',\n');
    return `${head} {\n${symbols}\n}${isSymbol ? ` = ${nameText(fallback.value)};` : ''}\n`;
  }

  type(type: AvroType, enclosing: string): string {
    if (type.kind === 'union')
      return `union { ${type.branches.map((branch) => this.type(branch, enclosing)).join(', ')} }`;
    if (isNamed(type)) return this.reference(type, enclosing);
    if (isCollection(type))
      return [...this.annotations(type), `${type.kind}<${this.type(itemTypeOf(type), enclosing)}>`].join(' ');
    const { json, kind, logical } = type;
    const logicalType = getString(json, 'logicalType');
    const [keyword] =
      [...LOGICAL_KEYWORDS].find(([, each]) => each.type === kind && each.logicalType === logicalType) ?? [];
    if (keyword) return [...this.annotations(type, ['logicalType']), keyword].join(' ');
    const digits = [get(json, 'precision'), get(json, 'scale')].map((value) => (value ? valueText(value) : ''));
    if (kind === 'bytes' && logical?.name === 'decimal' && digits.every((text) => /^\d+$/.test(text)))
      return [...this.annotations(type, ['logicalType', 'precision', 'scale']), `decimal(${digits.join(', ')})`].join(
        ' ',
      );
    return [...this.annotations(type), kind].join(' ');
  }

  private reference({ name, json }: NamedType, enclosing: string): string {
    if (namespaceOf(name) === enclosing) return nameText(shortName(name));
    if (namespaceOf(name) && !isAnnotationName(name))
      this.warn(
        get(json, 'name') ?? json,
        `Java's IDL reader cannot name a type in ${quote(namespaceOf(name))} from outside it.`,
      );
    if (!namespaceOf(name))
      this.warn(
        get(json, 'name') ?? json,
        `Java's IDL reader cannot find a type that has no namespace from inside one. Give ${quote(name)} a namespace.`,
      );
    return nameText(isHidden(name, enclosing, this.names) ? `.${name}` : name);
  }

  private field(field: Field, namespace: string): string {
    const json = this.attributesOf(field);
    const fallback = get(json, 'default');
    const [first, second, third] = field.type.kind === 'union' ? field.type.branches : [];
    // "?" puts null first only where the default allows it, and no array or map takes it.
    const isOptional =
      first?.json.kind === 'string' &&
      first.kind === 'null' &&
      second &&
      !third &&
      !isCollection(second) &&
      (fallback?.kind ?? 'null') === 'null';
    const type = isOptional ? `${this.type(second, namespace)}?` : this.type(field.type, namespace);
    const words = [
      type,
      ...this.annotations(field),
      nameText(field.name),
      ...(fallback ? ['=', defaultText(fallback, field.type)] : []),
    ];
    return `${this.doc(json, '  ')}  ${words.join(' ')};\n`;
  }

  private annotations(owner: AvroType | Field, alsoSaid: readonly string[] = []): string[] {
    const json = this.attributesOf(owner);
    const isType = 'kind' in owner;
    const said = ['type', ...(SAID[isType ? owner.kind : 'field'] ?? []), ...alsoSaid];
    const isRefused = (key: string): boolean =>
      isType && (RESERVED.includes(key) || (key === 'aliases' && !isNamed(owner)));
    const members: Member[] = json.kind === 'object' ? [...json.members.values()] : [];
    return members.flatMap(({ key, value }) => {
      if (said.includes(key.value)) return [];
      if (isAnnotationName(key.value) && !isRefused(key.value)) return `@${key.value}(${valueText(value)})`;
      this.warn(key, `IDL cannot have an annotation called ${quote(key.value)} here, so it is left out.`);
      return [];
    });
  }

  private doc(json: Json, indent: string): string {
    const doc = get(json, 'doc');
    if (!doc || doc.kind === 'null') return '';
    if (doc.kind !== 'string') this.warn(doc, 'This doc is not text, so it is left out.');
    else if (doc.value.includes('*/'))
      this.warn(doc, 'A comment cannot hold "*/", so this doc has "* /" in its place.');
    return doc.kind === 'string' ? docComment(doc.value, indent) : '';
  }

  private warn(at: Json, message: string): void {
    this.problems.warn('export', at, message);
  }
}
