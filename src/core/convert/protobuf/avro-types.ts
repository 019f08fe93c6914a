import { ANNOTATIONS_KEY } from '../../annotations/machinery/annotation.ts';
import { namespaceOf, shortName } from '../../avro/schema/names.ts';
import { isPrimitive } from '../../avro/schema/types.ts';
import { LIMITS } from '../../base/limits.ts';
import { type Problems, reject } from '../../base/text/diagnostics.ts';
import { type Json, printJson, scalarText } from '../../base/text/json.ts';
import { quote, withCommas } from '../../base/text/wording.ts';
import { ATTRIBUTES } from '../../formats/protobuf/attributes.ts';
import { isPlainScalar, SCALARS } from '../../formats/protobuf/scalars.ts';
import { jsonAt, type Plain, UniqueNames } from '../importer.ts';
import { checkDeclaration } from './check.ts';
import { encodingOf } from './features.ts';
import type { Definition, ProtoFiles } from './files.ts';
import { hintedType, parseHint } from './hints.ts';
import { keyAnnotations, type ScalarType, scalarType } from './scalar-types.ts';
import {
  type Declaration,
  type EnumDeclaration,
  type FieldDeclaration,
  fieldsOf,
  type MessageDeclaration,
  type OneofDeclaration,
} from './syntax.ts';
import { FIELD_ANNOTATIONS } from './well-known.ts';

/** A wrapper is written out at each use, so a few that hold each other twice over would never end. */
const MOST_UNWRAPPED = 10_000;

interface FieldType extends ScalarType {
  readonly type: Json;
  readonly isMessage?: boolean;
  readonly isWrapped?: boolean;
  readonly canPack?: boolean;
}

/** The parts of an Avro field, but for its name and doc. */
type FieldParts = { readonly type: Plain } & Record<string, Plain>;

/** Whether `--to protobuf` made this message, only to hold its one member. */
export function isWrapper(declared: Declaration): boolean {
  if (declared.kind !== 'message' || !parseHint(declared.hint).wrapper) return false;
  return declared.members.length === 1 && fieldsOf(declared).every(({ number }, i) => number === i + 1);
}

/** Turns messages and enums into Avro's JSON, placed in the `.proto`. */
export class AvroTypes {
  private readonly needed = new Set<Definition>();
  private readonly names: UniqueNames;
  private depth = 0;
  private unwrappedCount = 0;

  constructor(
    private readonly files: ProtoFiles,
    private readonly problems: Problems,
  ) {
    this.names = new UniqueNames(files.definitions.keys());
  }

  /** By their full names: these, and all that they use. */
  definitionsFrom(roots: readonly Definition[]): Map<string, Json> {
    for (const root of roots) this.needed.add(root);
    const made = new Map<string, Json>();
    for (const definition of this.needed) {
      const { declared, fullName, file } = definition;
      checkDeclaration(declared, file, this.problems);
      const parts = declared.kind === 'enum' ? this.enumeration(declared) : this.record(declared, definition);
      const { type, ...rest } = parts;
      made.set(fullName, jsonAt(declared.name, { type, ...namesOf(fullName), doc: declared.doc, ...rest }));
    }
    return made;
  }

  /** The type that a wrapper stands for. */
  unwrapped(wrapper: Definition): Json {
    const declared = wrapper.declared as MessageDeclaration;
    if (++this.depth > LIMITS.nesting)
      reject(declared.name, `This is nested past the limit of ${LIMITS.nesting} levels.`);
    if (++this.unwrappedCount > MOST_UNWRAPPED)
      reject(
        declared.name,
        `This is past the limit of ${withCommas(MOST_UNWRAPPED)} uses of messages that are marked as wrappers.`,
      );
    checkDeclaration(declared, wrapper.file, this.problems);
    const { type } = this.member(declared.members[0], wrapper);
    this.depth--;
    return jsonAt(declared.name, type);
  }

  private record({ members }: MessageDeclaration, owner: Definition): FieldParts {
    const fields = members.map((member) => avroField(member, this.member(member, owner)));
    return { type: 'record', [ATTRIBUTES.syntax]: owner.file.syntax || 'proto2', fields };
  }

  private enumeration({ values }: EnumDeclaration): FieldParts {
    const byNumber = new Map<number, string>();
    for (const { name, number } of values) {
      const first = byNumber.get(number);
      if (first === undefined) byNumber.set(number, name.text);
      else if (!this.problems.hasErrors)
        this.problems.warn('import', name, `${quote(name.text)} is another name for ${quote(first)}, and is left out.`);
    }
    const countsFromZero = [...byNumber.keys()].every((number, i) => number === i);
    const numbers = Object.fromEntries([...byNumber].map(([number, symbol]) => [symbol, number]));
    return {
      type: 'enum',
      symbols: [...byNumber.values()],
      [ATTRIBUTES.numbers]: countsFromZero ? undefined : numbers,
    };
  }

  private member(member: FieldDeclaration | OneofDeclaration, owner: Definition): FieldParts {
    return member.kind === 'oneof' ? this.oneof(member, owner) : this.field(member, owner);
  }

  /** Each member is in a record of its own, which keeps its name and lets two have one type. */
  private oneof({ fields, hint }: OneofDeclaration, owner: Definition): FieldParts {
    const { required, union } = parseHint(hint);
    const branches = fields.map((field) => {
      if (union) return this.typeOf(field, owner).type;
      const name = this.names.claim(`${owner.fullName}_${field.name.text}`);
      const fields = [avroField(field, this.field(field, owner, true))];
      return jsonAt(field.name, { type: 'record', ...namesOf(name), fields });
    });
    return {
      ...(required ? { type: branches } : nullable(branches)),
      ...(union ? { [ATTRIBUTES.number]: fields.map(({ number }) => number) } : { [ATTRIBUTES.oneof]: true }),
    };
  }

  private field(field: FieldDeclaration, owner: Definition, isInOneof = false): FieldParts {
    const { type, zero, isMessage, isWrapped, canPack } = this.typeOf(field, owner);
    const { presence, isPacked, isGroup } = encodingOf(field, owner.file);
    const isRepeated = field.label?.text === 'repeated';
    const isSingle = !isRepeated && !field.keyType && !isInOneof;
    const isOptional =
      isSingle && presence !== 'required' && (presence === 'explicit' || isMessage) && !parseHint(field.hint).required;
    this.warnOfRules(field);

    let parts: FieldParts = { type };
    if (field.keyType) parts = { type: mapOf(field.keyType.text, type), default: {} };
    else if (isRepeated) parts = { type: { type: 'array', items: type }, default: [] };
    else if (isOptional) parts = nullable([type]);
    else if (isSingle && presence === 'implicit' && !isMessage) parts = { type, default: zero };
    return {
      ...parts,
      [ATTRIBUTES.number]: field.number,
      [ATTRIBUTES.required]: (isSingle && presence === 'required') || undefined,
      [ATTRIBUTES.packed]: isRepeated && canPack && !isPacked ? false : undefined,
      [ATTRIBUTES.group]: (isGroup && isMessage && !field.keyType) || undefined,
      [ATTRIBUTES.wrapped]: (isOptional && isWrapped) || undefined,
      [ATTRIBUTES.default]: field.options.get('default')?.text,
      [ANNOTATIONS_KEY]: FIELD_ANNOTATIONS.get(`${owner.fullName}.${field.name.text}`),
    };
  }

  /** Of one value of the field, whatever its label. */
  private typeOf(field: FieldDeclaration, owner: Definition): FieldType {
    const { type: written, name } = field;
    const isScalar = isPlainScalar(written.text);
    const found = isScalar ? undefined : this.files.resolve(written.text, owner.fullName);
    if (!isScalar && !found) {
      this.problems.error('import', written, this.files.explainUnknown(written.text, owner.file));
      return { type: jsonAt(written, 'null') };
    }
    const fullName = found?.fullName ?? written.text;
    const scalar = found && isPlainScalar(fullName) ? undefined : scalarType(fullName, name.text);
    if (scalar) {
      const { type, zero } = this.hinted(field, fullName) ?? scalar;
      const { isMessage } = SCALARS.get(fullName) ?? {};
      return {
        type: jsonAt(written, type),
        zero,
        isMessage,
        canPack: !isMessage && !/^(string|bytes)$/.test(fullName),
      };
    }
    const definition = found as Definition;
    const { declared } = definition;
    if (isWrapper(declared)) return { type: this.unwrapped(definition), isMessage: true, isWrapped: true };
    this.needed.add(definition);
    // Without the dot, a name with no namespace could be taken for one in the namespace around it.
    const avroName = avroNameOf(fullName);
    const type = jsonAt(written, avroName.includes('.') ? avroName : `.${avroName}`);
    if (declared.kind === 'message') return { type, isMessage: true };
    return { type, zero: declared.values[0]?.name.text, canPack: true };
  }

  private hinted({ hint, type: at }: FieldDeclaration, scalar: string): ScalarType | undefined {
    const text = parseHint(hint).type;
    if (text === undefined) return undefined;
    const type = hintedType(text, scalar);
    if (type) return { type: JSON.parse(printJson(type.json)) };
    this.problems.warn('import', at, `The Avro type in this field's comment is ignored, as it is no ${scalar}.`);
    return undefined;
  }

  private warnOfRules({ options }: FieldDeclaration): void {
    const [, rule] = [...options].find(([name]) => /^\(\.?(buf\.)?validate\./.test(name)) ?? [];
    if (rule) this.problems.warn('import', rule, 'Validation rules are not read, so values may break this one.');
  }
}

function avroField({ name, doc }: FieldDeclaration | OneofDeclaration, parts: FieldParts): Json {
  const { type, ...rest } = parts;
  return jsonAt(name, { name: name.text, type, doc, ...rest });
}

function nullable(branches: readonly Json[]): FieldParts {
  return { type: ['null', ...branches.filter((branch) => scalarText(branch) !== 'null')], default: null };
}

function mapOf(keyType: string, values: Plain): Plain {
  return {
    type: 'map',
    values,
    [ATTRIBUTES.keyType]: keyType === 'string' ? undefined : keyType,
    [ANNOTATIONS_KEY]: keyAnnotations(keyType),
  };
}

/** A message with no package may be called `long`. */
function avroNameOf(fullName: string): string {
  return isPrimitive(fullName) ? `${fullName}_` : fullName;
}

function namesOf(fullName: string): { name: string; namespace: string } {
  return { name: shortName(avroNameOf(fullName)), namespace: namespaceOf(fullName) };
}
