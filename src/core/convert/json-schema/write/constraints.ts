import { options } from '../../../annotations/choices/options.ts';
import { unique } from '../../../annotations/identity/unique.ts';
import type { Annotation } from '../../../annotations/machinery/annotation.ts';
import type { AnnotationUse } from '../../../annotations/machinery/annotation-use.ts';
import type { TypeOutline } from '../../../annotations/machinery/outline.ts';
import type { SchemaNode } from '../../../annotations/machinery/schema-node.ts';
import { range } from '../../../annotations/numbers/range.ts';
import { rules } from '../../../annotations/related/rules.ts';
import { prefix, suffix } from '../../../annotations/text/affixes.ts';
import { length } from '../../../annotations/text/length.ts';
import { regex } from '../../../annotations/text/regex.ts';
import { Reader } from '../../../avro/binary/reader.ts';
import { isTime } from '../../../avro/logical/scale.ts';
import { isAbsence } from '../../../avro/schema/not-informed.ts';
import { branchesOf } from '../../../avro/schema/types.ts';
import { codePointCount } from '../../../base/text/decode.ts';
import { Problems } from '../../../base/text/diagnostics.ts';
import { get, type Json, scalarText } from '../../../base/text/json.ts';
import { parseJson } from '../../../base/text/parse-json.ts';
import { quote } from '../../../base/text/wording.ts';
import { checkedValue, jsonReader } from '../../../validate/constraints/constraint.ts';
import { allowedLengths } from '../../../validate/constraints/length.ts';
import { constrainingUses } from '../../../validate/constraints/registry.ts';
import { translate } from '../../../values/patterns/dialect.ts';
import type { Plain } from '../../importer.ts';
import { escaped } from '../keywords.ts';

export type Keywords = Readonly<Record<string, Plain>>;

interface Subject {
  readonly node: SchemaNode;
  readonly use: AnnotationUse;
  /** The prefix and the suffix. */
  readonly affixes: readonly [string, string];
}

/** Undefined where JSON Schema has no way to say it. */
type Translate = (subject: Subject) => Keywords | undefined;

const MOST_LISTED = 1000;

const TRANSLATIONS = new Map<Annotation, Translate>([
  [prefix, asPattern],
  [suffix, asPattern],
  [regex, asPattern],
  [options, asEnum],
  [range, asBounds],
  [length, asCounts],
  [unique, asUniqueItems],
]);

/** The constraints on one use of a type. Each that cannot be said gets a warning. */
export function keywordsFor({ type, inner, nodes: [node, withRules] }: TypeOutline, problems: Problems): Keywords {
  const lose = ({ member: { key } }: AnnotationUse): Keywords => {
    problems.warn('export', key, `JSON Schema has no way to say this ${quote(key.value)}, so it is left out.`);
    return {};
  };
  const cases = withRules?.find(rules);
  if (cases) return lose(cases);
  const uses = node ? constrainingUses(node) : [];
  // Those of a union are on its branch for text.
  const text = type.kind === 'union' ? inner.find((branch) => branch.type.kind === 'string')?.nodes[0] : node;
  const affixOf = (affix: typeof prefix): string =>
    (text && constrainingUses(text).some(({ annotation }) => annotation === affix) && text.peek(affix)) || '';
  const affixes = [affixOf(prefix), affixOf(suffix)] as const;
  return Object.assign(
    {},
    ...uses.map((use) => TRANSLATIONS.get(use.annotation)?.({ node, use, affixes }) ?? lose(use)),
  );
}

function asPattern({ node, affixes: [before, after] }: Subject): Keywords | undefined {
  const use = constrainingUses(node).find(({ annotation }) => annotation === regex);
  const written = use && (scalarText(use.member.value) ?? '');
  if (written === undefined)
    return { pattern: after ? `${before && `^${escaped(before)}[\\s\\S]*`}${escaped(after)}$` : `^${escaped(before)}` };
  const { source, ignoresCase } = translate(written);
  if (ignoresCase || /\\p\{/i.test(written)) return undefined;
  const body = source.replace(/^\^/, '').replace(/(?<!\\)\$$/, '');
  return { pattern: `^${escaped(before)}${body.includes('|') ? `(?:${body})` : body}${escaped(after)}$` };
}

function asEnum(subject: Subject): Keywords | undefined {
  const { node, affixes } = subject;
  const list = [...checkedValue(options, subject)];
  const read = jsonReader(node.type);
  const texts = new Set(list.map((value) => read(new Reader(value))));
  if (texts.size > MOST_LISTED) return undefined;
  for (const branch of branchesOf(node.type).filter(isAbsence))
    texts.add(branch.kind === 'enum' ? JSON.stringify(branch.symbols[0]) : 'null');
  const values = [...texts].map((text) => parseJson({ name: '', text }, new Problems()) as Json);
  return { enum: values.map((value) => (value.kind === 'string' ? affixes.join(value.value) : value)) };
}

function asBounds(subject: Subject): Keywords | undefined {
  const { node, use } = subject;
  const within = checkedValue(range, subject);
  if (
    node.type.logical?.show ||
    node.type.kind === 'string' ||
    node.type.kind === 'bytes' ||
    (within.kind === 'steps' && isTime(within.scale))
  )
    return undefined;
  const [min, max] = ['min', 'max'].map((key) => get(use.member.value, key));
  if (within.kind === 'steps')
    return { ...(min && { minimum: within.interval.min }), ...(max && { maximum: within.interval.max - 1n }) };
  // A float just below its bound is written as the bound itself.
  const key = use.isInclusive || within.kind === 'float' ? 'maximum' : 'exclusiveMaximum';
  return {
    ...(min && { minimum: within.min }),
    ...(max && { [key]: use.isInclusive ? Number(scalarText(max)) : within.max }),
  };
}

function asCounts(subject: Subject): Keywords | undefined {
  const { node, affixes } = subject;
  const of = ({ string: 'Length', array: 'Items', map: 'Properties' } as Record<string, string>)[node.type.kind];
  if (!of) return undefined;
  const { least, most } = allowedLengths(checkedValue(length, subject), node);
  const added = codePointCount(affixes.join(''));
  return { [`min${of}`]: least + added || undefined, [`max${of}`]: Number.isFinite(most) ? most + added : undefined };
}

function asUniqueItems(subject: Subject): Keywords | undefined {
  const written = checkedValue(unique, subject);
  return written === false
    ? {}
    : written === true && subject.node.type.kind === 'array'
      ? { uniqueItems: true }
      : undefined;
}
