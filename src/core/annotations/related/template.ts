import { checkEach, reject } from '../../base/text/diagnostics.ts';
import { type JsonString, stringAt } from '../../base/text/json.ts';
import { quote, withArticle } from '../../base/text/wording.ts';
import { NOTHING } from '../../values/value-source.ts';
import { kinds, recordOf } from '../machinery/annotation.ts';
import { readString } from '../machinery/checks.ts';
import { draw, type FieldRead, type Rule, type RunContext } from '../machinery/rule.ts';
import type { Supplier } from '../machinery/rule-makers.ts';
import type { SchemaNode } from '../machinery/schema-node.ts';
import { findField, textOfScalar } from './field-path.ts';

/** Text as it stands, and the names of fields. */
export type TemplatePart = string | JsonString;

export const template: Supplier<TemplatePart[]> = {
  name: 'template',
  tools: ['python'],
  on: 'strings',
  fits: kinds('string'),
  doc: 'Text with other fields filled in by `{name}`. `{{` and `}}` are braces, and a null gives no text.',
  constraint: 'The text is the filled-in one.',
  example: recordOf(
    ['first', 'string', { kind: 'person.firstName' }],
    ['greeting', 'string', { template: 'Dear {first},' }],
  ),
  snippets: () => ['"{$1}"'],
  check(value) {
    return [...readString(value, 'template').matchAll(/\{\{|\}\}|\{([^{}]+)\}|[^{}]+|./g)].map(([text, name]) => {
      if (name !== undefined) return stringAt(value, name.trim());
      if (text === '{' || text === '}')
        reject(
          value,
          `This template has a lone "${text}". Name a field as {name}, and write a brace as ${text}${text}.`,
        );
      return text === '{{' || text === '}}' ? text[0] : text;
    });
  },
  precedence: 'derived',
  rule: templateRule,
};

function templateRule(parts: TemplatePart[], node: SchemaNode): Rule {
  const reads: FieldRead[] = [];

  function piece(part: TemplatePart): (run: RunContext) => () => string {
    if (typeof part === 'string') return () => () => part;
    const field = findField(part, node);
    const texts = field.types.map(
      (type) =>
        textOfScalar(type) ??
        reject(part, `${quote(part.value)} is ${withArticle(type.kind)}, which has no text for a template.`),
    );
    reads.push(field);
    return (run) => {
      const open = run.open(field);
      return () => {
        const reader = open();
        return texts[field.locate(reader)](reader);
      };
    };
  }

  const pieces = node.reporting(() => checkEach(parts, piece));
  if (!pieces) return draw(NOTHING);
  return {
    kind: 'derived',
    reads,
    inputs: new Set(),
    compile(run) {
      const texts = pieces.map((open) => open(run));
      return (out) => out.string(texts.map((text) => text()).join(''));
    },
  };
}
