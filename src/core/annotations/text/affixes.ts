import { affixed } from '../../values/affix.ts';
import { annotated, kinds } from '../machinery/annotation.ts';
import { readString } from '../machinery/checks.ts';
import { rewritten } from '../machinery/rewrite.ts';
import type { Rule } from '../machinery/rule.ts';
import type { Wrapper } from '../machinery/rule-makers.ts';
import type { SchemaNode } from '../machinery/schema-node.ts';

function affix(name: 'prefix' | 'suffix', where: string, sample: string): Wrapper<string> {
  return {
    name,
    tools: ['confluent', 'telefonica'],
    on: 'strings',
    fits: kinds('string'),
    doc: `Text put ${where} the string, whatever made it.`,
    constraint: `The text has it ${where} the rest, which the other constraints are about.`,
    example: annotated('string', { iteration: { start: 1 }, [name]: sample }),
    snippets: () => [`"\${1:${sample}}"`],
    check: (value) => readString(value, name),
    layer: 'text',
    wrap: withAffixes,
  };
}

export const prefix = affix('prefix', 'before', 'user-');
export const suffix = affix('suffix', 'after', '@example.com');

/** Both at once, so that a string is moved only once. */
function withAffixes(rule: Rule, node: SchemaNode): Rule {
  const [before = '', after = ''] = [node.take(prefix), node.take(suffix)];
  return before || after
    ? rewritten(rule, (write) => affixed(before, after, write), before.length + after.length)
    : rule;
}
