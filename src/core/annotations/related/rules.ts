import { encoded } from '../../avro/binary/sink.ts';
import { encodeJson } from '../../avro/json/encode.ts';
import { checkEach, reject } from '../../base/text/diagnostics.ts';
import { type Json, type JsonString, type Member, stringAt } from '../../base/text/json.ts';
import { quote, quoteAll, shown } from '../../base/text/wording.ts';
import { constant } from '../../values/value-source.ts';
import { type Annotation, recordOf } from '../machinery/annotation.ts';
import { readKeys, readString } from '../machinery/checks.ts';
import { type Case, draw, type FieldRead, type Rule } from '../machinery/rule.ts';
import type { SchemaNode } from '../machinery/schema-node.ts';
import { allOf, condition, OPERATORS } from './condition.ts';
import { findField } from './field-path.ts';

export interface WrittenCase {
  readonly field: JsonString;
  /** All must hold. Each key is an operator. */
  readonly tests: readonly Member[];
  readonly outcome: Json;
}

export const rules: Annotation<WrittenCase[]> = {
  name: 'rules',
  tools: ['python'],
  on: 'any type',
  fits: (type) => type.kind !== 'null',
  doc: `A list of \`{"when": {"field", operator: value}, "then"}\` on other fields. The first that holds gives the value: its \`then\` is an object of annotations, a literal or null. If none holds, the field's other annotations apply. The operators are ${OPERATORS.map((name) => `\`${name}\``).join(', ')}; the pattern of the last must match from the start of the value.`,
  constraint: 'The value is the literal of the first rule that holds, or keeps to its constraints.',
  example: recordOf(
    ['country', 'string', { options: ['GB', 'FR'] }],

    ['currency', 'string', { rules: [{ when: { field: 'country', equals: 'GB' }, then: 'GBP' }], options: ['EUR'] }],
  ),
  snippets: () => [
    '[{ "when": { "field": "$1", "equals": $2 }, "then": $3 }]',
    ...OPERATORS.slice(1).map((name) => `[{ "when": { "field": "$1", "${name}": $2 }, "then": $3 }]`),
  ],
  check(value, { environment: { problems } }) {
    if (value.kind !== 'array' || value.items.length === 0)
      reject(value, `"rules" must be a list of {"when", "then"}, not ${shown(value)}.`);
    return checkEach(value.items, (item) => {
      const { when, then: outcome } = readKeys(item, 'rules', ['when', 'then'], problems);
      if (!when || !outcome) reject(item, `This rule needs ${quote(when ? 'then' : 'when')}.`);
      const { field } = readKeys(when, 'when', ['field', ...OPERATORS], problems);
      if (!field) reject(when, '"when" needs the "field" to look at.');
      const tests = when.kind === 'object' ? OPERATORS.flatMap((name) => when.members.get(name) ?? []) : [];
      if (tests.length === 0) reject(when, `"when" needs an operator: ${quoteAll(OPERATORS, 'or')}.`);
      return { field: stringAt(field, readString(field, 'field')), tests, outcome };
    });
  },
};

/** `otherwise` is the rule of the field's other annotations. */
export function casesRule(node: SchemaNode, otherwise: Rule): Rule {
  const { type, context, builder, environment } = node;
  const reads: FieldRead[] = [];
  const cases = (node.take(rules) ?? []).flatMap((written) => {
    const { outcome } = written;
    const build = (): Case => {
      const { field, compile } = conditionOf(written, node);
      reads.push(field);
      return {
        rule:
          outcome.kind === 'object'
            ? builder.rule(type, { ...context, isOutcome: true }, builder.annotationsIn(outcome, type))
            : draw(constant(encoded((out) => encodeJson(out, type, outcome, 'plain', environment.problems)))),
        compile,
      };
    };
    return node.reporting(build) ?? [];
  });
  return { kind: 'cases', cases, otherwise, reads };
}

export function conditionOf(
  { field: name, tests }: WrittenCase,
  node: SchemaNode,
): { field: FieldRead; compile: Case['compile'] } {
  const field = findField(name, node);
  const holds = allOf(checkEach(tests, (test) => condition(field, test)));
  return {
    field,
    compile(run) {
      const open = run.open(field);
      return () => {
        const reader = open();
        return holds(reader, field.locate(reader));
      };
    },
  };
}
