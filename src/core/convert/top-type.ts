import { findDefinitions, fullNameOf, meaningsOf, namespaceOf } from '../avro/schema/names.ts';
import { SchemaParser } from '../avro/schema/parse.ts';
import { type AvroType, childrenOf, isNamed, type NamedType } from '../avro/schema/types.ts';
import { LIMITS } from '../base/limits.ts';
import { Problems } from '../base/text/diagnostics.ts';
import { get, getString, itemsOf, type Json, type JsonObject, stringAt, withMembers } from '../base/text/json.ts';
import type { Converted } from '../project/settings.ts';
import { type DeclaredTypes, jsonAt, withNamespace } from './importer.ts';

// Which of a file's declared types is the one to generate.

/** The file's main type, or else a union of those that could be: the `candidates`. */
export function chooseTop({ types, helpers = [], main }: DeclaredTypes): {
  converted: Converted;
  candidates: string[];
} {
  const others = [...types, ...helpers];
  if (main) return { converted: { main, others }, candidates: [] };
  const list = jsonAt(types[0], others);
  const definitions = findDefinitions(list);
  // Faults are reported when the schema is loaded.
  const parser = new SchemaParser(new Problems(), { findElsewhere: (name) => definitions.get(name) });
  const all = [...new Set(types.map((json) => parser.parse(json)))]
    .filter(isNamed)
    .filter(({ name }) => definitions.has(name));
  // An error is what a protocol's message throws, and seldom the data that is wanted.
  const isData = ({ json }: NamedType): boolean => getString(json, 'type') !== 'error';
  const tops =
    [topTypes(all).filter(isData), topTypes(all.filter(isData)), topTypes(all)].find(({ length }) => length > 0) ?? [];
  const names = tops.map(({ name, json }) => stringAt(json, name));
  return {
    converted: { main: names.length === 1 ? names[0] : jsonAt(list, names), others },
    candidates: names.length > 1 ? tops.map(({ name }) => name) : [],
  };
}

/** As few of the types as hold all the others: those that no other uses, and one from each closed loop. */
function topTypes(types: readonly NamedType[]): NamedType[] {
  const usedBy = (top: AvroType): Set<string> => {
    const reached = new Set(childrenOf(top));
    for (const type of reached) for (const child of childrenOf(type)) reached.add(child);
    return new Set([...reached].flatMap((type) => (isNamed(type) ? type.name : [])));
  };
  const uses = types.map(usedBy);
  return types.filter(
    ({ name }, i) => !types.some((other, j) => uses[j].has(name) && (j < i || (j > i && !uses[i].has(other.name)))),
  );
}

/** With each type defined where it is first used, as in the imported schema: an extension file follows that shape. */
export function withTypesInPlace({ main, others }: Converted): Converted {
  const waiting = new Map(
    others.flatMap((json) => (json.kind === 'object' ? [[fullNameOf({ json, enclosing: '' }), json] as const] : [])),
  );
  const declared = new Set(waiting.keys());
  const placed = new Set<Json>();

  function claim(name: string, namespace: string): JsonObject | undefined {
    const fullName = [...meaningsOf(name, namespace)].find((meaning) => declared.has(meaning));
    const definition = waiting.get(fullName);
    waiting.delete(fullName);
    return definition;
  }

  function place(json: Json, namespace: string, depth: number): Json {
    if (depth > LIMITS.nesting) return json;
    if (json.kind === 'array') return { ...json, items: json.items.map((item) => place(item, namespace, depth + 1)) };
    if (json.kind === 'string') {
      const definition = claim(json.value, namespace);
      if (!definition) return json;
      placed.add(definition);
      return place(withNamespace(definition, stringAt(definition, '')), '', depth);
    }
    if (json.kind !== 'object') return json;
    // A reference with attributes has no room for the definition, which then stays apart.
    claim(getString(json, 'type') ?? '', namespace);
    const inner = get(json, 'fields') ? namespaceOf(fullNameOf({ json, enclosing: namespace }) ?? '') : namespace;
    const inside = (type: Json): Json => place(type, inner, depth + 1);
    const inFields = (list: Json): Json =>
      jsonAt(
        list,
        itemsOf(list).map((field) => changed(field, 'type', inside)),
      );
    return changed(changed(changed(json, 'fields', inFields), 'items', inside), 'values', inside);
  }

  return { main: place(main, '', 0), others: others.filter((json) => !placed.has(json)) };
}

function changed(json: Json, key: string, change: (value: Json) => Json): Json {
  const value = get(json, key);
  return value ? withMembers(json, { [key]: change(value) }) : json;
}
