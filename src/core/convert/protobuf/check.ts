// The faults of a file that parses, and that would make its messages unreadable.

import type { Problems } from '../../base/text/diagnostics.ts';
import type { Span } from '../../base/text/source.ts';
import { quote } from '../../base/text/wording.ts';
import { FIELD_NUMBER_RULE, isFieldNumber } from '../../formats/protobuf/attributes.ts';
import { isKeyType } from '../../formats/protobuf/layout.ts';
import {
  type Declaration,
  type EnumDeclaration,
  fieldsOf,
  type MessageDeclaration,
  type Numbered,
  type ProtoFile,
  type Reserved,
  type Word,
} from './syntax.ts';

type Report = (at: Span, message: string) => void;

export function checkDeclaration(declared: Declaration, { syntax }: ProtoFile, problems: Problems): void {
  const error: Report = (at, message) => problems.error('import', at, message);
  if (declared.kind === 'enum') checkEnum(declared, syntax, error);
  else checkMessage(declared, syntax, error);
}

function checkMessage(message: MessageDeclaration, syntax: string, error: Report): void {
  const fields = fieldsOf(message);
  const oneofs = message.members.filter((member) => member.kind === 'oneof');
  const inOneof = new Set(oneofs.flatMap((oneof) => oneof.fields));
  for (const { name, fields } of oneofs) if (fields.length === 0) error(name, 'A oneof needs at least one field.');
  checkNames([...fields, ...oneofs], error);
  checkNumbers(fields, message.reserved, error, '');
  for (const field of fields) {
    const { label, keyType, number, numberAt } = field;
    if (!isFieldNumber(number)) error(numberAt, FIELD_NUMBER_RULE);
    if (keyType && !isKeyType(keyType.text))
      error(keyType, `The keys of a map are whole numbers, "bool" or "string", not ${quote(keyType.text)}.`);
    if (keyType && inOneof.has(field)) error(field.name, 'A oneof cannot hold a map. Put it in a message.');
    if (label && (keyType || inOneof.has(field)))
      error(label, `A ${keyType ? 'map' : 'field of a oneof'} cannot be ${quote(label.text)}.`);
    else if (label?.text === 'required' && syntax !== 'proto2' && syntax !== '')
      error(label, 'Only proto2 has "required".');
    else if (!label && !keyType && !inOneof.has(field) && syntax === 'proto2')
      error(field.type, 'In proto2, a field starts with "optional", "required" or "repeated".');
  }
}

function checkEnum({ name, values, options, reserved }: EnumDeclaration, syntax: string, error: Report): void {
  if (values.length === 0) error(name, 'An enum needs at least one value.');
  else if (syntax === 'proto3' && values[0].number !== 0)
    error(values[0].numberAt, 'In proto3, the first value of an enum must be 0.');
  for (const { number, numberAt } of values)
    if ((number | 0) !== number) error(numberAt, "An enum's number must fit 32 bits.");
  checkNames(values, error);
  const allowsAliases = options.get('allow_alias')?.text === 'true';
  checkNumbers(
    values,
    reserved,
    error,
    allowsAliases ? undefined : ' If that is meant, add "option allow_alias = true;".',
  );
}

function checkNames(named: readonly { name: Word }[], error: Report): void {
  const seen = new Set<string>();
  for (const { name } of named) {
    if (seen.has(name.text)) error(name, `${quote(name.text)} is declared twice.`);
    seen.add(name.text);
  }
}

/** With no `adviceOnRepeats`, a number may come twice. */
function checkNumbers(all: readonly Numbered[], reserved: Reserved, error: Report, adviceOnRepeats?: string): void {
  const owners = new Map<number, string>();
  for (const { name, number, numberAt } of all) {
    const owner = owners.get(number);
    if (owner === undefined) owners.set(number, name.text);
    else if (adviceOnRepeats !== undefined)
      error(numberAt, `${number} is already the number of ${quote(owner)}.${adviceOnRepeats}`);
    if (reserved.ranges.some(([first, last]) => number >= first && number <= last))
      error(numberAt, `The number ${number} is reserved.`);
    if (reserved.names.has(name.text)) error(name, `The name ${quote(name.text)} is reserved.`);
  }
}
