import { hasInvalidDefault } from '../../../avro/json/defaults.ts';
import { isHidden, namespaceOf, shortName } from '../../../avro/schema/names.ts';
import {
  type AvroType,
  type Field,
  isCollection,
  isNamed,
  labelOf,
  type NamedType,
} from '../../../avro/schema/types.ts';
import { namesIn, type TypeUse } from '../../../avro/schema/uses.ts';
import { get } from '../../../base/text/json.ts';
import { FIELD_OPTIONS, TYPE_OPTIONS } from '../decorators/vocabulary.ts';
import { logicalKeys } from './losses.ts';
import { type Entries, jsonText, listText, literalText, objectText } from './source-text.ts';

const WIDTH = 100;

/** The package defines a type anew wherever it is given, so after the first time it is only named. */
export class DefinedTypes extends Set<string> {
  private readonly hidden: ReadonlySet<string>;

  constructor(uses: readonly TypeUse[]) {
    super();
    const names = namesIn(uses);
    this.hidden = namesIn(uses.filter(({ type, enclosing }) => isHidden(labelOf(type), enclosing, names)));
  }

  reference({ name }: NamedType): string {
    return literalText(this.hidden.has(name) ? `.${name}` : name);
  }
}

/** `names` has the option for each attribute. */
export function options(owner: AvroType | Field, names: Readonly<Record<string, string>>): Entries {
  const namespace = 'kind' in owner && isNamed(owner) ? namespaceOf(owner.name) : '';
  return Object.entries(names).map(([attribute, option]) => {
    if (attribute === 'namespace') return [option, namespace ? literalText(namespace) : undefined];
    const value = get(owner.json, attribute);
    if (attribute === 'default' && value && 'kind' in owner && hasInvalidDefault(owner))
      return [option, `${jsonText(value)} as never`];
    if (attribute === 'order' && value?.kind === 'string') return [option, literalText(value.value.toLowerCase())];
    return [option, value && (attribute !== 'doc' || value.kind === 'string') ? jsonText(value) : undefined];
  });
}

export function definitionOptions(type: NamedType, names: Readonly<Record<string, string>>): Entries {
  return [
    ['name', literalText(shortName(type.name))],
    ...options(type, names),
    ['symbols', type.kind === 'enum' ? listText(type.symbols.map(literalText)) : undefined],
    ['size', type.kind === 'fixed' ? String(type.size) : undefined],
  ];
}

export function keptAttributes(owner: AvroType | Field): string[] {
  if (!('kind' in owner)) return Object.keys(FIELD_OPTIONS);
  const own = isNamed(owner) ? Object.keys(TYPE_OPTIONS[owner.kind === 'record' ? 'Record' : owner.kind]) : [];
  return [
    ...own.filter((key) => key !== 'namespace'),
    ...(isCollection(owner) ? ['default'] : []),
    ...logicalKeys(owner),
  ];
}

/** A type as Avro's own JSON. What it defines is added to `defined`. */
export function schemaText(type: AvroType, enclosing: string, defined: DefinedTypes): string {
  const namespace = isNamed(type) ? namespaceOf(type.name) : enclosing;
  const inner = (child: AvroType): string => schemaText(child, namespace, defined);
  if (type.kind === 'union') return listText(type.branches.map(inner));
  if (isNamed(type) && defined.has(type.name)) return defined.reference(type);
  if (isNamed(type)) defined.add(type.name);
  const kept = (owner: AvroType | Field): Entries =>
    options(owner, Object.fromEntries(keptAttributes(owner).map((key) => [key, key])));
  const fieldText = (field: Field): string =>
    objectText([['name', literalText(field.name)], ['type', inner(field.type)], ...kept(field)]);
  const entries: Entries = [
    ...(isNamed(type) ? definitionOptions(type, {}) : []),
    ['namespace', namespace === enclosing ? undefined : literalText(namespace)],
    ['items', type.kind === 'array' ? inner(type.items) : undefined],
    ['values', type.kind === 'map' ? inner(type.values) : undefined],
    ['fields', type.kind === 'record' ? listText(type.fields.map(fieldText)) : undefined],
    ...kept(type),
  ];
  const kind = literalText(type.kind);
  return entries.some(([, value]) => value) ? objectText([['type', kind], ...entries]) : kind;
}

/** A decorator, with an option on each line if it is long. */
export function decoratorText(indent: string, name: string, entries: Entries, second?: string): string {
  const given = entries.filter(([, value]) => value !== undefined);
  const write = (first: string): string => `${indent}@${name}(${[first, second].filter(Boolean).join(', ')})\n`;
  const line = write(given.length > 0 || second ? objectText(given) : '');
  if (line.length <= WIDTH || given.length === 0) return line;
  return write(`{\n${given.map(([key, value]) => `${indent}  ${key}: ${value},\n`).join('')}${indent}}`);
}
