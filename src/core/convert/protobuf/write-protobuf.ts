import { namespaceOf, shortName } from '../../avro/schema/names.ts';
import { type AvroType, branchesOf, labelOf } from '../../avro/schema/types.ts';
import { get, getString, type Json, scalarText } from '../../base/text/json.ts';
import { ATTRIBUTES } from '../../formats/protobuf/attributes.ts';
import { isImportedMessage, Layout, type Member, type Slot, type Value } from '../../formats/protobuf/layout.ts';
import { isPlainScalar, SCALARS } from '../../formats/protobuf/scalars.ts';
import type { ExportContext } from '../export-target.ts';
import { type Syntax, syntaxFor } from './choose-syntax.ts';
import { printHint } from './hints.ts';
import { warnOfLosses } from './losses.ts';
import { type Block, FilePlan, slotsOf, wellKnownFileOf } from './plan.ts';
import { hasRepeat } from './proto-names.ts';

/** At the start of a field, these are not taken for the name of a type. */
const KEYWORDS =
  /^(message|enum|oneof|map|group|option|optional|required|repeated|reserved|extend|extensions|export|local)$/;

/** One file, with the messages and numbers that `--format protobuf` writes. */
export function writeProtobuf({ type, tables, problems }: ExportContext): string {
  const layout = new Layout();
  const tops = branchesOf(type).some(isImportedMessage) ? branchesOf(type) : [type];
  const others = tables.filter(({ kind }) => kind === 'record');
  const plan = new FilePlan([...new Set([...tops, ...others].map((root) => layout.messageOf(root)))], problems);
  warnOfLosses(plan, problems);
  return new FilePrinter(plan, new Set(tops.flatMap((top) => wellKnownFileOf(top) ?? []))).print();
}

class FilePrinter {
  private readonly syntax: Syntax;

  constructor(
    private readonly plan: FilePlan,
    private readonly imports: Set<string>,
  ) {
    this.syntax = syntaxFor(plan);
  }

  print(): string {
    const { name, inner } = this.plan.package;
    const types = inner.map((block) => this.block(block).join('\n'));
    const parts = [
      this.syntax === '2023'
        ? 'edition = "2023";\n\noption features.enum_type = CLOSED;'
        : `syntax = "${this.syntax}";`,
      name && `package ${name};`,
      [...this.imports]
        .sort()
        .map((path) => `import "${path}";`)
        .join('\n'),
      ...types,
    ];
    return `${parts.filter(Boolean).join('\n\n')}\n`;
  }

  private block(block: Block): string[] {
    const { name, value, symbols = [] } = block;
    const doc = comment(value?.kind === 'enum' || value?.type.kind === 'record' ? value.type.json : undefined);
    if (value?.kind !== 'enum') {
      const hint = printHint({ wrapper: value !== undefined && value.type.kind !== 'record' });
      return [...doc, ...braced(`message ${name}`, hint, this.body(block))];
    }
    const lines = symbols.map((symbol, i) => `${symbol} = ${value.numbers[i] ?? 0};`);
    return [
      ...doc,
      ...braced(`enum ${name}`, '', [...(hasRepeat(value.numbers) ? ['option allow_alias = true;'] : []), ...lines]),
    ];
  }

  private body(block: Block): string[] {
    const message = block.value?.kind === 'message' ? block.value : undefined;
    const groups = this.syntax === 'proto2' && message ? slotsOf(message).filter(({ isGroup }) => isGroup) : [];
    const nested = block.inner.filter((inner) => !groups.some(({ value }) => value === inner.value));
    const fields = message?.members.flatMap((member) => this.member(member, block)) ?? [];
    return [fields, ...nested.map((inner) => this.block(inner))]
      .filter(({ length }) => length > 0)
      .flatMap((lines, i) => (i > 0 ? ['', ...lines] : lines));
  }

  private member(member: Member, owner: Block): string[] {
    const { field, isOneof } = member;
    const slots = member.slots.filter((slot) => slot !== undefined);
    const required = slots.length === member.slots.length;
    if (!isOneof) return slots.flatMap((slot) => this.field(slot, owner, required ? 'always' : 'optional'));
    const hint = printHint({ required, union: !slots[0].field });
    const lines = slots.flatMap((slot) => this.field(slot, owner, 'in a oneof'));
    return [...comment(field?.json), ...braced(`oneof ${this.plan.names.get(member)}`, hint, lines)];
  }

  private field(slot: Slot, owner: Block, presence: 'always' | 'optional' | 'in a oneof'): string[] {
    const { number, label, value, keyType, field, isGroup } = slot;
    const word = presence === 'in a oneof' ? '' : this.labelOf(slot);
    const isMessage = value.kind === 'message' || (value.kind === 'scalar' && SCALARS.get(value.name)?.isMessage);
    const seemsOptional = label === 'optional' || (label === 'implicit' && (isMessage || this.syntax !== 'proto3'));
    const hint = printHint({
      required: presence === 'always' && seemsOptional,
      type: hintedType(value, this.plan.package),
    });
    if (isGroup && this.syntax === 'proto2' && value.kind === 'message') {
      const group = this.plan.blockOf(value) as Block;
      return [...comment(field?.json), ...braced(`${word}group ${group.name} = ${number}`, '', this.body(group))];
    }
    const item = this.reference(value, owner);
    const type = label === 'map' ? `map<${keyType}, ${item}>` : item;
    const canPack = !isMessage && !(value.kind === 'scalar' && /^(string|bytes)$/.test(value.name));
    const options = this.options(slot, canPack);
    const bracketed = options.length > 0 ? ` [${options.join(', ')}]` : '';
    return [...comment(field?.json), `${word}${type} ${this.plan.names.get(slot)} = ${number}${bracketed};${hint}`];
  }

  private labelOf({ label }: Slot): string {
    if (label === 'repeated') return 'repeated ';
    if (label === 'map' || this.syntax === '2023') return '';
    if (label === 'implicit') return this.syntax === 'proto3' ? '' : 'optional ';
    return `${label} `;
  }

  private options({ label, isPacked, isGroup }: Slot, canPack: boolean): string[] {
    const statesPacking = label === 'repeated' && canPack && isPacked === (this.syntax === 'proto2');
    if (this.syntax !== '2023') return statesPacking ? [`packed = ${isPacked}`] : [];
    return [
      ...(statesPacking ? ['features.repeated_field_encoding = EXPANDED'] : []),
      ...(label === 'required' ? ['features.field_presence = LEGACY_REQUIRED'] : []),
      ...(isGroup ? ['features.message_encoding = DELIMITED'] : []),
    ];
  }

  /** As short as is sure to mean that type inside `from`. */
  private reference(value: Value, from: Block): string {
    if (value.kind === 'scalar' && isPlainScalar(value.name)) return value.name;
    const around = blocksAround(from);
    const block = value.kind === 'scalar' ? undefined : this.plan.blockOf(value);
    if (!block) {
      const name = value.kind === 'scalar' ? value.name : labelOf(value.type);
      this.imports.add((SCALARS.get(name)?.file ?? wellKnownFileOf(value.type)) as string);
      const isHidden = around.some(({ scope }) => scope.has('google')) || /\.google\b/.test(this.plan.package.name);
      return isHidden ? `.${name}` : name;
    }
    const path = blocksAround(block).reverse();
    const start = path.findLastIndex((outer) => outer !== block && around.includes(outer));
    const names = path.slice(start + 1).map(({ name }) => name);
    const isHidden = around.slice(0, around.indexOf(path[start])).some(({ scope }) => scope.has(names[0]));
    if (!isHidden && !KEYWORDS.test(names[0]) && !isPlainScalar(names[0])) return names.join('.');
    return `.${path.flatMap(({ name }) => name || []).join('.')}`;
  }
}

/** From the block itself out to the package. */
function blocksAround(block: Block): Block[] {
  return block.parent ? [block, ...blocksAround(block.parent)] : [block];
}

function braced(head: string, hint: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [`${head} {}`];
  return [`${head} {${hint}`, ...lines.map((line) => line && `  ${line}`), '}'];
}

/** Every line of a doc is a comment of its own, so none of it can be read as a declaration. */
function comment(json: Json | undefined): string[] {
  const lines =
    getString(json, 'doc')
      ?.trim()
      .split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/) ?? [];
  return lines.map((line) => `// ${line.replace(/\p{Cc}/gu, ' ')}`.trimEnd());
}

/** For a scalar that would come back as another Avro type. */
function hintedType({ kind, type }: Value, { name, scope }: Block): string | undefined {
  const logicalType = type.logical && getString(type.json, 'logicalType');
  const comesBack = get(type.json, ATTRIBUTES.type) || logicalType === 'timestamp-micros';
  if (kind !== 'scalar' || comesBack || (!logicalType && type.kind !== 'fixed')) return undefined;
  const [precision, scale] = ['precision', 'scale'].map((key) => numberIn(type, key));
  // A record from another namespace may have come to have its name.
  const isTaken = namespaceOf(labelOf(type)) === name && scope.has(shortName(labelOf(type)));
  const fixed = type.kind === 'fixed' && {
    name: isTaken ? `${type.name}_fixed` : type.name,
    namespace: type.name.includes('.') ? undefined : '',
    size: type.size,
  };
  return JSON.stringify({ type: type.kind, ...fixed, logicalType, precision, scale });
}

function numberIn({ json }: AvroType, key: string): number | undefined {
  const value = get(json, key);
  return value && Number(scalarText(value));
}
