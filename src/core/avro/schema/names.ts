import type { Problems } from '../../base/text/diagnostics.ts';
import { replaceWith } from '../../base/text/edits.ts';
import { get, getString, itemsOf, type Json, type JsonObject, type JsonString } from '../../base/text/json.ts';
import { quote } from '../../base/text/wording.ts';

const NAME = /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u;
/** All that the specification allows. */
export const STRICT_NAME = /^[A-Za-z_]\w*$/;
/** Java looks at one UTF-16 unit at a time, and takes no combining mark. */
const NOT_IN_JAVA = /[\p{M}\u{10000}-\u{10ffff}]/u;
/** Java long checked no namespace, so those in use have hyphens, the "$" of an outer class, or Spark's leading dot. */
const NAMESPACE = /^\.?[^\s\p{C}.]+(\.[^\s\p{C}.]+)*$/u;

/** Who refuses a letter outside ASCII, by where it stands. */
const ASCII_ONLY = {
  'type name': "Python's avro, Avro C and avsc",
  'field name': 'Avro C and avsc',
  symbol: "Python's avro and avsc",
  namespace: "Python's avro and avsc",
};

export function shortName(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf('.') + 1);
}

export function namespaceOf(fullName: string): string {
  return fullName.slice(0, Math.max(0, fullName.lastIndexOf('.')));
}

export function qualify(name: string, namespace: string): string {
  if (name.includes('.')) return name.replace(/^\.(?=[^.]*$)/, '');
  return namespace ? `${namespace}.${name}` : name;
}

/** The full names that a reference may stand for, the likeliest first. */
export function meaningsOf(reference: string, namespace: string): Set<string> {
  return new Set([qualify(reference, namespace), reference.replace(/^\./, '')]);
}

/** Whether a type has no namespace, and inside `enclosing` its name means another of `names`. */
export function isHidden(fullName: string, enclosing: string, names: ReadonlySet<string>): boolean {
  const meant = qualify(fullName, enclosing);
  return meant !== fullName && names.has(meant);
}

export function isValidName(name: string): boolean {
  return NAME.test(name);
}

/** The nearest valid name. */
export function mendName(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '');
  return plain.replace(/[^\p{L}\p{Nd}_]+/gu, '_').replace(/^(?=\p{Nd}|$)/u, '_');
}

export function checkName(name: JsonString, what: keyof typeof ASCII_ONLY, problems: Problems): void {
  if (isValidName(name.value)) {
    warnUnlessStrict(name, name.value, what, problems);
    return;
  }
  const message = `${quote(name.value)} is not a valid ${what}: use letters, digits and "_", and start with no digit.`;
  problems.error('invalid-name', name, message, [replaceWith(name, JSON.stringify(mendName(name.value)))]);
}

export function checkNamespace(at: JsonString, namespace: string, problems: Problems): void {
  if (namespace === '') return;
  if (NAMESPACE.test(namespace)) warnUnlessStrict(at, namespace, 'namespace', problems);
  else problems.error('invalid-name', at, `${quote(namespace)} is not a valid namespace: use names joined by dots.`);
}

function warnUnlessStrict(at: JsonString, text: string, what: keyof typeof ASCII_ONLY, problems: Problems): void {
  const parts = text.split('.');
  if (parts.every((part) => STRICT_NAME.test(part))) return;
  const isFitForJava = parts.every(isValidName) && !NOT_IN_JAVA.test(text);
  const readers = `${ASCII_ONLY[what]} cannot open a file with the ${what} ${quote(text)}`;
  const java = isFitForJava ? '' : ", and the newest Java's schema parser refuses it";
  const rule = `A to Z, a to z, digits and "_", and start ${what === 'namespace' ? 'each part ' : ''}with a letter or "_"`;
  problems.warn('portability', at, `${readers}${java}. For them, use only ${rule}.`);
}

export interface Definition {
  readonly json: JsonObject;
  /** The namespace around the definition. */
  readonly enclosing: string;
}

export function fullNameOf({ json, enclosing }: Definition): string | undefined {
  const name = getString(json, 'name');
  return name === undefined ? undefined : qualify(name, getString(json, 'namespace') ?? enclosing);
}

/** Finds the named types in a schema's JSON before it is parsed, so that they can be used in any order. */
export function findDefinitions(
  json: Json | undefined,
  found = new Map<string, Definition>(),
  enclosing = '',
): Map<string, Definition> {
  for (const branch of itemsOf(json)) findDefinitions(branch, found, enclosing);
  if (json?.kind !== 'object') return found;
  const kind = getString(json, 'type') ?? '';
  const name = ['record', 'error', 'enum', 'fixed'].includes(kind) ? fullNameOf({ json, enclosing }) : undefined;
  if (name !== undefined && !found.has(name)) found.set(name, { json, enclosing });
  const namespace = name === undefined ? enclosing : namespaceOf(name);
  for (const field of itemsOf(get(json, 'fields'))) findDefinitions(get(field, 'type'), found, namespace);
  return findDefinitions(get(json, 'items') ?? get(json, 'values'), found, namespace);
}
