import { LONG_LIMITS } from '../../../avro/logical/scale.ts';
import { STRICT_NAME } from '../../../avro/schema/names.ts';
import { exactUnits, parseExact } from '../../../base/numbers/exact.ts';
import { type Json, printJson } from '../../../base/text/json.ts';
import { jsonAt } from '../../importer.ts';
import { escaped, membersOf, stringsOf } from '../keywords.ts';
import type { Plan, Shape } from '../shape.ts';
import { alikePlan } from './alike.ts';

/**
 * The values that some of the shapes list, as Avro can hold them. Only symbols for an enum are still `listed`: other
 * values become options, but for arrays or objects that are not alike, each of which is a type of its own.
 */
export function listedPlans(shapes: readonly Shape[]): Shape[] {
  const listing = shapes.filter(({ plan }) => plan.form === 'listed');
  if (listing.length === 0) return [];
  const all = listing.flatMap(({ plan }) => (plan.form === 'listed' ? plan.values : []));
  const values = [...new Map(all.map((value) => [printJson(value), value])).values()];
  const ofKind = (kind: Json['kind']): Json[] => values.filter((value) => value.kind === kind);
  const [strings, numbers, booleans] = [ofKind('string'), ofKind('number'), ofKind('boolean')];
  const areSymbols =
    strings.length > 1 && strings.every((value) => value.kind === 'string' && STRICT_NAME.test(value.value));
  const wholes = numbers.map(asLong);
  const plans: Plan[] = [
    ...(areSymbols ? [{ form: 'listed' as const, values: strings }] : textPlans(strings)),
    ...(wholes.every((whole) => whole !== undefined) ? options('long', wholes) : options('double', numbers)),
    ...(booleans.length === 2 ? [{ form: 'scalar' as const, type: 'boolean' }] : options('boolean', booleans)),
    ...ofKind('null').map((): Plan => ({ form: 'scalar', type: 'null' })),
    ...[ofKind('array'), ofKind('object')].flatMap(
      (list) => alikePlan(list, listing[0].schemas) ?? list.flatMap(constantPlan),
    ),
  ];
  return plans.map((plan) => ({ schemas: listing[0].schemas, plan, remarks: [] }));
}

function options(type: string, list: readonly Json[]): Plan[] {
  return list.length > 0 ? [{ form: 'scalar', type, annotations: { options: list } }] : [];
}

/** In options, a dollar sign before a name in braces would be taken for a variable. A pattern can escape it. */
function textPlans(strings: readonly Json[]): Plan[] {
  const texts = strings.flatMap(stringsOf).map(({ value }) => value);
  if (!texts.some((text) => text.includes('${'))) return options('string', strings);
  return [{ form: 'scalar', type: 'string', annotations: { regex: texts.map(escaped).join('|') } }];
}

function asLong(number: Json): Json | undefined {
  const exact = parseExact(printJson(number));
  const whole = exact && exactUnits(exact, 0);
  return whole !== undefined && whole >= LONG_LIMITS.min && whole < LONG_LIMITS.max ? jsonAt(number, whole) : undefined;
}

function constantPlan(value: Json): Plan[] {
  const only = (inner: Json): Json[] => [jsonAt(inner, { const: inner })];
  if (value.kind === 'array') return [{ form: 'tuple', items: value.items.map(only) }];
  if (value.kind !== 'object') return [];
  return [
    {
      form: 'record',
      properties: membersOf(value).map(({ key, value: inner }) => ({ key, schemas: only(inner), isRequired: true })),
    },
  ];
}
