import { namespaceOf, shortName } from '../../../avro/schema/names.ts';
import {
  type AvroType,
  type Field,
  isCollection,
  isNamed,
  type NamedType,
  type PrimitiveType,
} from '../../../avro/schema/types.ts';
import { typeUses } from '../../../avro/schema/uses.ts';
import { get, getString, printJson } from '../../../base/text/json.ts';
import type { ExportContext } from '../../export-target.ts';
import { joinedName } from '../types/identities.ts';
import { Identifiers } from './identifiers.ts';
import { logicalKeys, warnOfLostAttributes } from './losses.ts';
import { comment } from './source-text.ts';
import { type Leaf, typeText, valueType } from './type-text.ts';

/** These are read back as themselves. Any other gets an alias, whose `@avro` tag says what it is. */
const SAID_BY_TYPESCRIPT = ['null', 'boolean', 'double', 'string', 'bytes'];

/** The types of the library's records. The default export is that of the type to generate. */
export function writeTypes({ type: root, tables, problems }: ExportContext): string {
  const uses = typeUses({ kind: 'union', json: root.json, branches: [root, ...tables] });
  const named = uses.flatMap(({ type, isRepeat }) => (isNamed(type) && !isRepeat ? type : []));
  const identifiers = new Identifiers(named);
  const aliases = new Map<string, { name: string; source: string }>();

  function aliasFor(type: PrimitiveType): string {
    const attributes = { type: type.kind, ...logicalAttributes(type) };
    const key = JSON.stringify(attributes);
    const name = aliases.get(key)?.name ?? identifiers.claim(aliasName(type));
    aliases.set(key, {
      name,
      source: `${comment('', undefined, attributes)}export type ${name} = ${valueType(type)};\n`,
    });
    return name;
  }

  function leafText(leaf: Leaf, isLateNull: boolean): string {
    if (isNamed(leaf)) return identifiers.of(leaf);
    const isSaid = SAID_BY_TYPESCRIPT.includes(leaf.kind) && !isLateNull && !get(leaf.json, 'logicalType');
    return isSaid ? valueType(leaf) : aliasFor(leaf);
  }

  function declaration(type: NamedType): string {
    const identifier = identifiers.of(type);
    const head = comment('', getString(type.json, 'doc'), {
      ...(type.kind === 'fixed' && { type: type.kind, size: type.size, ...logicalAttributes(type) }),
      ...(getString(type.json, 'type') === 'error' && { type: 'error' }),
      name: identifier === shortName(type.name) ? undefined : shortName(type.name),
      namespace: namespaceOf(type.name) || undefined,
    });
    if (type.kind !== 'record') return `${head}export type ${identifier} = ${valueType(type)};\n`;
    const members = type.fields.map(
      (field) => `${comment('  ', getString(field.json, 'doc'))}  ${field.name}: ${typeText(field.type, leafText)};\n`,
    );
    return `${head}export interface ${identifier} {${members.length > 0 ? '\n' : ''}${members.join('')}}\n`;
  }

  warnOfLostAttributes(uses, keptAttributes, "TypeScript's types", problems);
  const top = isNamed(root) ? identifiers.of(root) : identifiers.claim('Root');
  const parts = [
    ...(isNamed(root) ? [] : [`export type ${top} = ${typeText(root, leafText)};\n`]),
    ...named.map(declaration),
    ...[...aliases.values()].map(({ source }) => source),
    `export type { ${top} as default };\n`,
  ];
  return parts.join('\n');
}

/** `Int`, `TimestampMillis` or `Decimal10_2`. */
function aliasName(type: PrimitiveType): string {
  const { logicalType, precision, scale = 0 } = logicalAttributes(type);
  const word = typeof logicalType === 'string' && /^[a-z][\w-]*$/i.test(logicalType) ? logicalType : type.kind;
  return joinedName('', word) + (precision === undefined ? '' : `${precision}_${scale}`.replace(/\W/g, ''));
}

function logicalAttributes(type: AvroType): Record<string, unknown> {
  const values = logicalKeys(type).map((key) => [key, get(type.json, key)] as const);
  return Object.fromEntries(values.flatMap(([key, value]) => (value ? [[key, JSON.parse(printJson(value))]] : [])));
}

function keptAttributes(owner: AvroType | Field): string[] {
  if (!('kind' in owner) || owner.kind === 'record' || owner.kind === 'enum') return ['doc'];
  return isCollection(owner) ? [] : [...logicalKeys(owner), ...(owner.kind === 'fixed' ? ['doc'] : [])];
}
