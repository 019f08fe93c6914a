// Where each type of a schema goes in one `.proto` file, and what it is called there.

import { namespaceOf, shortName } from '../../avro/schema/names.ts';
import { type AvroType, isNamed, labelOf, type NamedType } from '../../avro/schema/types.ts';
import type { Problems } from '../../base/text/diagnostics.ts';
import { get } from '../../base/text/json.ts';
import { pascalCase, wordsOf } from '../../base/text/names.ts';
import type { Span } from '../../base/text/source.ts';
import { quote } from '../../base/text/wording.ts';
import { isImportedMessage, type Member, type Message, type Slot, type Value } from '../../formats/protobuf/layout.ts';
import { entryName, protoName, Scope } from './proto-names.ts';
import { fileDeclaring } from './well-known.ts';

type Declarable = Exclude<Value, { kind: 'scalar' }>;

/** The package, a message or an enum. */
export interface Block {
  name: string;
  parent?: Block;
  readonly scope: Scope;
  readonly inner: Block[];
  /** Left out of the package, and of a message that only keeps an enum's values apart from another's. */
  readonly value?: Declarable;
  symbols?: readonly string[];
}

export class FilePlan {
  readonly package: Block;
  readonly blocks = new Map<Message | string, Block>();
  /** Of fields, and of oneofs. */
  readonly names = new Map<Slot | Member, string>();
  private readonly records = new Map<string, Block>();
  private readonly namespace: string;

  constructor(
    roots: readonly Message[],
    private readonly problems: Problems,
  ) {
    const wrapperOwners = this.collect(roots);
    const named = [...this.blocks.values()].flatMap(({ value }) => (value && isNamed(value.type) ? value.type : []));
    this.namespace = namespaceOf(named.find(({ name }) => !this.holderOf(name))?.name ?? '');
    const name = this.namespace.split('.').filter(Boolean).map(protoName).join('.');
    if (name !== this.namespace) this.renamed(named[0].json, this.namespace, name);
    this.package = newBlock(name);

    const blocks = [...this.blocks.values()];
    for (const { value, scope } of blocks) if (value?.kind === 'message') this.nameFields(value, scope);
    for (const block of blocks) {
      const { type } = block.value as Declarable;
      if (isNamed(type) && (block.value?.kind === 'enum' || type.kind === 'record')) this.placeNamed(block, type);
    }
    for (const [wrapper, owner] of wrapperOwners) {
      const stem = owner ? pascalCase(this.names.get(owner.slot) as string).replace(/^Value$/, 'Inner') : '';
      const ending = wrapper.type.kind === 'array' ? 'List' : wrapper.type.kind === 'map' ? 'Map' : 'Value';
      place(
        this.blockOf(wrapper) as Block,
        owner ? (this.blockOf(owner.message) as Block) : this.package,
        stem + ending,
      );
    }
    for (const block of blocks) if (block.value?.kind === 'enum') this.nameSymbols(block, block.value.type);
  }

  /** Undefined for a well-known type, which is imported. */
  blockOf(value: Declarable): Block | undefined {
    return this.blocks.get(value.kind === 'enum' ? value.type.name : value);
  }

  /** Makes a block for all that the roots reach. Returns the wrappers, each with the field that it is for. */
  private collect(roots: readonly Message[]): Map<Message, { message: Message; slot: Slot } | undefined> {
    const owners = new Map<Message, { message: Message; slot: Slot } | undefined>();
    const reached = new Set<Declarable>(roots);
    for (const root of roots) if (root.type.kind !== 'record') owners.set(root, undefined);
    for (const value of reached) {
      if (this.blockOf(value) || wellKnownFileOf(value.type)) continue;
      const block = newBlock('', value);
      this.blocks.set(value.kind === 'enum' ? value.type.name : value, block);
      if (value.type.kind === 'record') this.records.set(value.type.name, block);
      if (value.kind === 'enum') continue;
      for (const slot of slotsOf(value)) {
        if (slot.value.kind === 'scalar') continue;
        reached.add(slot.value);
        if (slot.value.kind === 'message' && slot.value.type.kind !== 'record')
          owners.set(slot.value, { message: value, slot });
      }
    }
    return owners;
  }

  /** The record that a type is nested in: the one whose full name is its namespace. */
  private holderOf(fullName: string): Block | undefined {
    return this.records.get(namespaceOf(fullName));
  }

  private placeNamed(block: Block, { name, json }: NamedType): void {
    const holder = this.holderOf(name);
    place(block, holder ?? this.package, shortName(name));
    if (block.name !== shortName(name)) this.renamed(get(json, 'name') ?? json, name, block.name);
    else if (!holder && namespaceOf(name) !== this.namespace)
      this.problems.warn(
        'export',
        get(json, 'name') ?? json,
        `A file has one package, so ${quote(name)} loses its namespace.`,
      );
  }

  private nameFields({ members }: Message, scope: Scope): void {
    const claim = (owner: Slot | Member, wanted: string): void => {
      const isMap = 'label' in owner && owner.label === 'map';
      const name = scope.claim(wanted, (each) => (isMap ? [entryName(each)] : []));
      if (owner.field && name !== wanted) this.renamed(owner.field.nameJson, wanted, name);
      this.names.set(owner, name);
    };
    const unnamed: [Slot, string][] = [];
    for (const member of members) {
      const name = member.field?.name ?? 'value';
      if (member.isOneof) claim(member, name);
      for (const [i, slot] of member.slots.entries()) {
        if (!slot) continue;
        if (slot.field || !member.isOneof) claim(slot, slot.field?.name ?? name);
        else unnamed.push([slot, `${name}_${branchWord(member.type, i)}`]);
      }
    }
    // They come last, so as to take no name that the schema has.
    for (const [slot, name] of unnamed) claim(slot, name);
  }

  /** The values of an enum are named in the scope around it, so two enums with a symbol in common cannot be neighbours. */
  private nameSymbols(block: Block, { symbols, json }: NamedType & { symbols: readonly string[] }): void {
    const own = new Scope(['option', 'reserved', block.name]);
    block.symbols = (symbols.length > 0 ? symbols : ['UNSPECIFIED']).map((symbol) => {
      const name = own.claim(symbol);
      if (name !== symbol) this.renamed(get(json, 'symbols') ?? json, symbol, name);
      return name;
    });
    const parent = block.parent as Block;
    if (!block.symbols.some((symbol) => parent.scope.has(symbol))) {
      for (const symbol of block.symbols) parent.scope.claim(symbol);
      return;
    }
    const holder = { ...newBlock(parent.scope.claim(`${block.name}Enum`)), parent, inner: [block] };
    parent.inner[parent.inner.indexOf(block)] = holder;
    block.parent = holder;
  }

  private renamed(at: Span, from: string, to: string): void {
    this.problems.warn('export', at, `Protobuf does not allow the name ${quote(from)} here, so it is ${quote(to)}.`);
  }
}

function newBlock(name: string, value?: Declarable): Block {
  return { name, scope: new Scope(), inner: [], value };
}

function place(block: Block, parent: Block, wanted: string): void {
  block.name = parent.scope.claim(wanted);
  block.parent = parent;
  parent.inner.push(block);
}

function branchWord(union: AvroType, index: number): string {
  return (union.kind === 'union' && wordsOf(shortName(labelOf(union.branches[index])))) || String(index);
}

export function slotsOf({ members }: Message): Slot[] {
  return members.flatMap(({ slots }) => slots.filter((slot) => slot !== undefined));
}

export function wellKnownFileOf(type: AvroType): string | undefined {
  return type.kind === 'record' && isImportedMessage(type) ? fileDeclaring(type.name) : undefined;
}
