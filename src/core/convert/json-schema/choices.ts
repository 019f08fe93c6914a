import { get, getString, itemsOf, type Json, type JsonString } from '../../base/text/json.ts';
import { jsonAt } from '../importer.ts';
import type { Documents } from './documents.ts';
import { dependenciesOf, type Kind, membersOf, stringsOf } from './keywords.ts';
import { waysToFail } from './negation.ts';
import type { Schemas } from './shape.ts';

/** A keyword that can be met in several ways. Each way is schemas that then hold too. */
export interface Choice {
  readonly at: Json;
  /** `each` way that works is a branch of a union. Otherwise the first is enough. */
  readonly takes: 'each' | 'first';
  /** It asks that a schema does not hold, for which we know only some of the ways. */
  readonly isNegative?: boolean;
  ways(held: Schemas): Schemas[];
}

export function choicesIn(schema: Json, kind: Kind, documents: Documents): Choice[] {
  const not = (inner: Json): Json => jsonAt(inner, { not: inner });
  const [anyOf, oneOf, test, negated] = ['anyOf', 'oneOf', 'if', 'not'].map((key) => get(schema, key));
  const outcomes = ['then', 'else'].map((key) => [get(schema, key) ?? []].flat());
  const branches = (list: Json, isExclusive: boolean): Schemas[] => {
    const all = itemsOf(list);
    return all.map((branch) => [
      branch,
      ...(kind === 'object' ? discriminatorOf(schema, branch) : []),
      ...(isExclusive ? all.filter((other) => other !== branch).map(not) : []),
    ]);
  };
  const choices: Choice[] = [];
  if (anyOf) choices.push({ at: anyOf, takes: 'each', ways: () => branches(anyOf, false) });
  if (oneOf) choices.push({ at: oneOf, takes: 'each', ways: () => branches(oneOf, true) });
  if (test && outcomes.flat().length > 0)
    choices.push({
      at: test,
      takes: 'each',
      ways: () => [
        [test, ...outcomes[0]],
        [not(test), ...outcomes[1]],
      ],
    });
  if (negated)
    choices.push({
      at: negated,
      takes: 'first',
      isNegative: true,
      ways: (held) => waysToFail(negated, kind, held, documents),
    });
  for (const { key, value } of kind === 'object' ? dependenciesOf(schema) : [])
    choices.push({ at: value, takes: 'first', ways: (held) => waysToDepend(key, value, held) });
  return choices;
}

/** What a key brings with it is always there, unless the key never is. */
function waysToDepend(key: JsonString, dependency: Json, held: Schemas): Schemas[] {
  const met = [dependency.kind === 'array' ? jsonAt(dependency, { required: dependency }) : dependency];
  const absent = [jsonAt(key, { properties: Object.fromEntries([[key.value, false]]) })];
  const isNamed = held.some((schema) => get(get(schema, 'properties'), key.value));
  return isNamed ? [met, absent] : [absent, met];
}

/** In OpenAPI, one property names the branch: as the mapping has it, or else as the branch itself is called. */
function discriminatorOf(schema: Json, branch: Json): Schemas {
  const discriminator = get(schema, 'discriminator');
  const [key] = stringsOf(get(discriminator, 'propertyName'));
  const target = getString(branch, '$ref');
  if (!key || target === undefined) return [];
  const name = target.replace(/.*\//, '');
  const mapped = membersOf(get(discriminator, 'mapping')).filter(({ value }) =>
    stringsOf(value).some((text) => [target, name].includes(text.value)),
  );
  const names = mapped.length > 0 ? mapped.map((member) => member.key) : [name];
  return [jsonAt(key, { required: [key], properties: Object.fromEntries([[key.value, { [PREFERRED]: names }]]) })];
}

/** A keyword of our own: the values to take, if they are valid. */
export const PREFERRED = '\0preferred';
