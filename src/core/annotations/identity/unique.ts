import { encoded } from '../../avro/binary/sink.ts';
import { isAbsence } from '../../avro/schema/not-informed.ts';
import { type AvroType, isCollection } from '../../avro/schema/types.ts';
import { reject } from '../../base/text/diagnostics.ts';
import { replaceWith } from '../../base/text/edits.ts';
import { textOf } from '../../base/text/source.ts';
import { quote, quoteAll, shown } from '../../base/text/wording.ts';
import { keyOf } from '../../values/random/hash.ts';
import { shuffled } from '../../values/shuffle.ts';
import { annotated } from '../machinery/annotation.ts';
import { readBoolean } from '../machinery/checks.ts';
import { countableOf } from '../machinery/countable.ts';
import type { Rule } from '../machinery/rule.ts';
import type { Wrapper } from '../machinery/rule-makers.ts';
import type { SchemaNode } from '../machinery/schema-node.ts';
import { keyedRecordsOf, keyOfFields, type ListedFields, pathsOf, readListedFields } from './unique-fields.ts';
import { withUniqueFields } from './unique-records.ts';

export const unique: Wrapper<boolean | ListedFields> = {
  name: 'unique',
  tools: ['telefonica'],
  on: 'any type',
  fits: (type) => type.kind !== 'null',
  doc: 'No value twice in the run; in a union, for each branch, null aside. On an array or map, no item or value twice within one. With a list of fields, only their combination must differ: on a record in the whole run, and on an array or map of records within one. A run that asks for more values than there are is refused.',
  constraint: 'No value, item or combination comes twice.',
  example: annotated('string', { regex: '[A-Z]{2}[0-9]{3}', unique: true }),
  snippets: (type) => (keyedRecordsOf(type).length > 0 ? ['true', '["$1"]'] : ['true']),
  check(value, { type }) {
    if (value.kind === 'array') return readListedFields(value, type);
    if (value.kind === 'string' && !/^(true|false)$/i.test(value.value) && keyedRecordsOf(type).length > 0) {
      const fix = replaceWith(value, `[${textOf(value)}]`, 'Make it a list');
      reject(value, `"unique" must be true, false or a list of fields, not ${shown(value)}.`, [fix]);
    }
    return readBoolean(value, 'unique');
  },
  layer: 'unique',
  wrap: withUnique,
};

/** Whether no value may come twice in the run. On a collection, `unique` is about its items instead. */
export function isUniqueInRun(node: SchemaNode): boolean {
  return !isCollection(node.type) && node.take(unique) === true;
}

function withUnique(rule: Rule, node: SchemaNode): Rule {
  const listed = isCollection(node.type) ? undefined : node.take(unique);
  if (!listed) return rule;
  if (listed !== true) return withUniqueList(rule, node, listed);
  if ('neverRepeats' in rule && rule.neverRepeats) return rule;
  if (rule.kind === 'count') return { ...rule, isUnique: true };
  const counter = node.counter(unique);
  const countable = countableOf(rule);
  if (!countable) return { kind: 'unseen', counter, inner: rule, repeatable: absencesOf(node.type) };
  const series = shuffled(countable, keyOf(JSON.stringify(['unique', node.environment.seed, counter.label])));
  return { kind: 'count', counter, series, isUnique: true };
}

function withUniqueList(rule: Rule, node: SchemaNode, listed: ListedFields): Rule {
  const { type, context } = node;
  const paths = pathsOf(listed).map((path) => (context.path ? `${context.path}.${path}` : path));
  const counter = node.counter(unique, paths.length > 1 ? `The combination of ${quoteAll(paths)}` : quote(paths[0]));
  return (
    withUniqueFields(rule, node, listed, counter) ?? {
      kind: 'unseen',
      counter,
      inner: rule,
      repeatable: absencesOf(type),
      key: keyOfFields(rule, type, listed),
    }
  );
}

/** Null and NOT_INFORMED, as a union writes them. */
function absencesOf(type: AvroType): Uint8Array[] {
  if (type.kind !== 'union') return [];
  return type.branches.flatMap((branch, tag) =>
    isAbsence(branch)
      ? [
          encoded((out) => {
            out.int(tag);
            if (branch.kind === 'enum') out.int(0);
          }),
        ]
      : [],
  );
}
