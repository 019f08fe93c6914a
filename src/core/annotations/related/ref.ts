import { isTime } from '../../avro/logical/scale.ts';
import { isAbsence } from '../../avro/schema/not-informed.ts';
import { scaleOf } from '../../avro/schema/scales.ts';
import { type AvroType, branchesOf, describeType } from '../../avro/schema/types.ts';
import { failureAt } from '../../base/errors.ts';
import { reject } from '../../base/text/diagnostics.ts';
import { type JsonString, printJson, stringAt } from '../../base/text/json.ts';
import { textOf } from '../../base/text/source.ts';
import { quote, withArticle } from '../../base/text/wording.ts';
import { NOTHING, type Write } from '../../values/value-source.ts';
import { type Annotation, recordOf } from '../machinery/annotation.ts';
import { readKeys, readString } from '../machinery/checks.ts';
import { draw, type Rule, type RunContext } from '../machinery/rule.ts';
import type { Supplier } from '../machinery/rule-makers.ts';
import type { SchemaNode } from '../machinery/schema-node.ts';
import { decimals } from '../numbers/decimals.ts';
import { canBeTime } from '../times/time-format.ts';
import { type Convert, conversion, copying, type Offset } from './conversion.ts';
import { type FieldPath, findField } from './field-path.ts';

const INSTANT = { type: 'long', logicalType: 'timestamp-millis' };

export const offset: Annotation<Offset> = {
  name: 'offset',
  tools: [],
  on: 'numbers, dates and times',
  needs: ['ref'],
  fits: (type) => branchesOf(type).some((branch) => scaleOf(branch)),
  doc: 'With `ref`: adds an amount from `min` up to, but never, `max`; or exactly `min`, if they are equal. On a time they are spans, such as `"1d"`.',
  example: recordOf(['ordered', INSTANT], ['shipped', INSTANT, { ref: 'ordered', offset: { min: '1d', max: '3d' } }]),
  snippets: (type) => [
    scaleOf(type)?.measures === 'number'
      ? '{ "min": ${1:0}, "max": ${2:10} }'
      : '{ "min": "${1:1d}", "max": "${2:3d}" }',
  ],
  check(value, { environment }) {
    const { min, max } = readKeys(value, 'offset', ['min', 'max'], environment.problems);
    return min && max ? { min, max } : reject(value, '"offset" needs "min" and "max".');
  },
};

export const ref: Supplier<JsonString> = {
  name: 'ref',
  tools: ['python'],
  on: 'any type',
  fits: (type) => type.kind !== 'null',
  doc: 'Copies another field of this record or of an enclosing one; dots reach into records. It converts where nothing is lost, such as a timestamp to ISO text; a malformed value that cannot be converted gives the valid one that it replaced. An optional field copies nulls too, and is otherwise null only by its `null_probability`.',
  constraint: 'The value is the copy, unless an `offset` is drawn.',
  example: recordOf(['created', INSTANT], ['created_text', 'string', { ref: 'created' }]),
  snippets: () => ['"$1"'],
  check: (value) => stringAt(value, readString(value, 'ref')),
  precedence: 'derived',
  picksBranchWith: [offset],
  rule: refRule,
};

/** On a union, the copy goes to the branch that suits it. */
function refRule(name: JsonString, node: SchemaNode): Rule {
  const written = node.take(offset);
  const shift = written && { ...written, decimals: node.take(decimals) };
  if (node.context.suppliedBy) return draw(NOTHING);

  const build = (): Rule => {
    const field = findField(name, node);
    const targets = [...branchesOf(node.type).entries()];
    const converts = field.types.map((from): Convert => {
      const identicalFirst = targets.toSorted(([, a], [, b]) => Number(!copying(from, a)) - Number(!copying(from, b)));
      for (const [tag, to] of identicalFirst) {
        const convert = conversion(from, to, shift);
        if (!convert) continue;
        if (node.type.kind !== 'union') return convert;
        return (reader, out, random) => {
          out.int(tag);
          return convert(reader, out, random);
        };
      }
      const refuse = (): never => reject(name, cannotCopy(name.value, from, node.type));
      if (field.index < field.record.fields.length) refuse();
      // A later field has no rule yet, and it may turn out never to take this branch.
      node.builder.lastChecks.push(() => node.reporting(() => findField(name, node).types.includes(from) && refuse()));
      return () => 'does not fit this field';
    });
    const inputs = new Set(shift && printJson(shift.min) !== printJson(shift.max) ? ['chance' as const] : []);
    return { kind: 'derived', reads: [field], inputs, compile: (run) => copier(field, converts, run) };
  };
  return node.reporting(build) ?? draw(NOTHING);
}

/** What is malformed on purpose is copied as it is where it can be. Otherwise the copy has the value that it was. */
function copier(field: FieldPath, converts: readonly Convert[], run: RunContext): Write {
  const [open, openValid] = [run.open(field), run.openValid(field)];
  const copy: Convert = (reader, out, random) => converts[field.locate(reader)](reader, out, random);
  return (out, random) => {
    const start = out.length;
    if (!copy(open(), out, random)) return;
    out.length = start;
    const fault = copy(openValid(), out, random);
    if (fault) throw failureAt(field.at, 'reference', `The value copied from ${textOf(field.at)} ${fault}.`);
  };
}

function cannotCopy(name: string, from: AvroType, to: AvroType): string {
  if (isAbsence(from))
    return `${quote(name)} can be ${from.kind === 'null' ? 'null' : 'NOT_INFORMED'}, and this field cannot. Add that branch to its type.`;
  const target = branchesOf(to).find((branch) => !isAbsence(branch)) ?? to;
  const advice =
    !from.logical && canBeTime(from) && isTime(scaleOf(target)) ? ` If it is a time, give it a "time" too.` : '';
  return `${quote(name)} is ${withArticle(describeType(from))}, which cannot become this ${describeType(target)} with nothing lost.${advice}`;
}
