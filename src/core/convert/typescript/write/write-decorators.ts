import { namespaceOf, shortName } from '../../../avro/schema/names.ts';
import {
  type AvroType,
  branchesOf,
  childrenOf,
  type Field,
  isNamed,
  isPrimitive,
  type NamedType,
  type RecordType,
} from '../../../avro/schema/types.ts';
import { namesIn, typeUses } from '../../../avro/schema/uses.ts';
import type { Problems } from '../../../base/text/diagnostics.ts';
import { get, itemsOf, type Json, objectAt, stringAt } from '../../../base/text/json.ts';
import type { ExportContext } from '../../export-target.ts';
import { UniqueNames } from '../../importer.ts';
import { DECORATORS, decoratorOf, FIELD_OPTIONS, PACKAGE, TYPE_OPTIONS } from '../decorators/vocabulary.ts';
import {
  DefinedTypes,
  decoratorText,
  definitionOptions,
  keptAttributes,
  options,
  schemaText,
} from './decorator-options.ts';
import { Identifiers } from './identifiers.ts';
import { warnOfLostAttributes } from './losses.ts';
import { type Entries, listText, literalText, objectText } from './source-text.ts';
import { typeText, valueType } from './type-text.ts';

/** The defaults that the package's own types take. Any other needs a cast. */
const DEFAULT_KINDS: Record<string, Json['kind'] | undefined> = {
  AvroBoolean: 'boolean',
  AvroInt: 'number',
  AvroLong: 'number',
  AvroFloat: 'number',
  AvroDouble: 'number',
  AvroString: 'string',
  AvroBytes: 'string',
  AvroNull: 'null',
};

/** Classes from which avro-decorators makes the schema again: one schema for each table. */
export function writeDecorators({ type, tables, problems }: ExportContext): string {
  const wanted = [...new Set([...branchesOf(type), ...tables])];
  const tops = wanted.every((each) => each.kind === 'record') && wanted.length > 0 ? wanted : [wrapped(type, problems)];
  const uses = typeUses({ kind: 'union', json: type.json, branches: tops });
  warnOfLostAttributes(uses, keptAttributes, 'The decorators', problems);
  const named = uses.flatMap((use) => (isNamed(use.type) && !use.isRepeat ? use.type : []));
  for (const written of named.map(({ json }) => get(json, 'type')))
    if (written?.kind === 'string' && written.value === 'error')
      problems.warn('export', written, 'The decorators have no "error", so this is a record.');
  for (const { json } of named.flatMap((each) => (each.kind === 'record' ? each.fields : [])))
    warnOfRounding(get(json, 'default'), problems);
  const writer = new ClassWriter(new Identifiers(named, DECORATORS), new DefinedTypes(uses));
  for (const top of tops) writer.addClass(top);
  return writer.source(named);
}

function wrapped(type: AvroType, problems: Problems): RecordType {
  const at = { ...type.json, end: type.json.start + 1 };
  const name = new UniqueNames(namesIn(typeUses(type))).claim('Root');
  problems.warn('export', at, `Only a record can be a class, so this is the field "value" of a record "${name}".`);
  const json = objectAt(at, {});
  return { kind: 'record', name, json, fields: [{ name: 'value', nameJson: stringAt(at, 'value'), json, type }] };
}

function warnOfRounding(json: Json | undefined, problems: Problems): void {
  if (json?.kind === 'number' && /^-?\d+$/.test(json.text) && !Number.isSafeInteger(Number(json.text)))
    problems.warn('export', json, 'JavaScript rounds a number this large, so the package may give another default.');
  for (const inner of json?.kind === 'object' ? [...json.members.values()].map(({ value }) => value) : itemsOf(json))
    warnOfRounding(inner, problems);
}

class ClassWriter {
  /** Each after those that it names with `ofType`, which the package calls at once. */
  private readonly classes = new Map<string, string>();
  private readonly imported = new Set(['Record']);

  constructor(
    private readonly identifiers: Identifiers,
    private readonly defined: DefinedTypes,
  ) {}

  source(named: readonly NamedType[]): string {
    const others = named.flatMap((type) => {
      if (this.classes.has(type.name)) return [];
      const name = this.identifiers.of(type);
      if (type.kind !== 'record') return `export type ${name} = ${valueType(type)};\n`;
      const members = type.fields.map((field) => `  ${field.name}: ${this.propertyType(field)};\n`);
      return `export interface ${name} {\n${members.join('')}}\n`;
    });
    const heading = `import { ${[...this.imported].sort().join(', ')} } from "${PACKAGE}";\n`;
    return [heading, ...others, ...this.classes.values()].join('\n');
  }

  addClass(record: RecordType): string {
    const identifier = this.identifiers.of(record);
    if (this.defined.has(record.name)) return identifier;
    this.defined.add(record.name);
    // A class cannot have these two as properties.
    const properties = new UniqueNames(['constructor', '__proto__']);
    const members = record.fields.map((field) =>
      this.member(field, properties.claim(field.name), namespaceOf(record.name)),
    );
    const name = identifier === shortName(record.name) ? undefined : literalText(shortName(record.name));
    const head = decoratorText('', 'Record', [['name', name], ...options(record, TYPE_OPTIONS.Record)]);
    this.classes.set(record.name, `${head}export class ${identifier} {\n${members.join('\n')}}\n`);
    return identifier;
  }

  private member(field: Field, property: string, namespace: string): string {
    const branches = branchesOf(field.type);
    const isNullable = branches.length === 2 && branches[0].kind === 'null';
    const [decorator, own, second] = this.decorator(isNullable ? branches[1] : field.type, namespace);
    const needsCast = get(field.json, 'default')?.kind !== DEFAULT_KINDS[decorator];
    const entries: Entries = [
      ...own,
      ['nullable', isNullable ? 'true' : undefined],
      ['fieldName', property === field.name ? undefined : literalText(field.name)],
      ...options(field, FIELD_OPTIONS).map(([option, text]): Entries[number] =>
        option === FIELD_OPTIONS.default && text && needsCast ? [option, `${text} as never`] : [option, text],
      ),
    ];
    this.imported.add(decorator);
    return `${decoratorText('  ', decorator, entries, second)}  ${property}!: ${this.propertyType(field)};\n`;
  }

  private propertyType({ type }: Field): string {
    return typeText(type, (leaf) => (isNamed(leaf) ? this.identifiers.of(leaf) : valueType(leaf)));
  }

  private decorator(type: AvroType, namespace: string): [name: string, options: Entries, second?: string] {
    const fitsMap = (values: AvroType): boolean =>
      isPrimitive(values.kind) || values.kind === 'record' || this.isDefined(values);
    // The package puts a `reference` in the schema as it is, so one can hold all that no decorator can say.
    if (!this.canSay(type, namespace) || (type.kind === 'map' && !fitsMap(type.values)))
      return ['AvroReferenceByName', [['reference', `${schemaText(type, namespace, this.defined)} as never`]]];
    if (this.isDefined(type)) return ['AvroReferenceByName', [['reference', this.inline(type)]]];
    const name = decoratorOf(type.kind);
    switch (type.kind) {
      case 'record':
        return [name, [['ofType', this.inline(type)]]];
      case 'array':
      case 'map':
        return [
          name,
          [['ofType', this.inline(childrenOf(type)[0])], ...options(type, { default: `${type.kind}Default` })],
        ];
      case 'union':
        return [name, [], listText(type.branches.map((branch) => this.inline(branch)))];
      case 'enum':
      case 'fixed':
        this.defined.add(type.name);
        return [name, definitionOptions(type, TYPE_OPTIONS[type.kind === 'enum' ? 'enum' : 'AvroFixed'])];
      default:
        return [name, []];
    }
  }

  private inline(type: AvroType): string {
    if (isNamed(type) && this.isDefined(type)) return this.defined.reference(type);
    const inside = (text: string): string => objectText([[type.kind, text]]);
    switch (type.kind) {
      case 'record':
        return `() => ${this.addClass(type)}`;
      case 'array':
      case 'map': {
        const key = type.kind === 'array' ? 'items' : 'values';
        return inside(objectText([[key, this.inline(childrenOf(type)[0])], ...options(type, { default: 'default' })]));
      }
      case 'union':
        return inside(listText(type.branches.map((branch) => this.inline(branch))));
      case 'enum':
      case 'fixed':
        this.defined.add(type.name);
        return inside(objectText(definitionOptions(type, TYPE_OPTIONS[type.kind])));
      default:
        return literalText(type.kind);
    }
  }

  private isDefined(type: AvroType): boolean {
    return isNamed(type) && this.defined.has(type.name);
  }

  /** The decorators know no logical type, and no way out of a namespace. */
  private canSay(type: AvroType, namespace: string): boolean {
    if (this.isDefined(type)) return true;
    if (get(type.json, 'logicalType') || (isNamed(type) && namespace && !namespaceOf(type.name))) return false;
    return type.kind === 'record' || childrenOf(type).every((child) => this.canSay(child, namespace));
  }
}
