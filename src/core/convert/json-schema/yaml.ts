import { isAlias, isMap, isScalar, isSeq, type Node, parseDocument, visit } from 'yaml';
import { LIMITS } from '../../base/limits.ts';
import { reject } from '../../base/text/diagnostics.ts';
import { type Json, type Member, stringAt } from '../../base/text/json.ts';
import type { SourceFile, Span } from '../../base/text/source.ts';
import { withCommas } from '../../base/text/wording.ts';

/** A few lines of aliases can stand for more values than any memory holds. */
const MOST_ALIASED_VALUES = 100_000;
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;

/** The first document of a YAML file, as JSON with its places. */
export function parseYaml(file: SourceFile): Json {
  const document = parseDocument(file.text, { uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors.filter(({ code }) => code !== 'MULTIPLE_DOCS');
  if (error)
    reject(
      { file, start: error.pos[0], end: error.pos[1] },
      `This is not valid YAML. ${error.message.replace(/\.?$/, '.')}`,
    );
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node | undefined>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  const mostValues = file.text.length + MOST_ALIASED_VALUES;
  let count = 0;

  function jsonOf(node: unknown, around: Span, depth: number): Json {
    const [start, end] = (node as Node | null)?.range ?? [around.start, around.end];
    const at = { file, start, end };
    if (depth > LIMITS.nesting) reject(at, `This is nested past the limit of ${LIMITS.nesting} levels.`);
    if (++count > mostValues)
      reject(at, `With its aliases, this is past the limit of ${withCommas(mostValues)} values.`);
    if (isAlias(node))
      return jsonOf(targets.get(node) ?? reject(at, 'No anchor before this has its name.'), at, depth + 1);
    if (isSeq(node)) return { ...at, kind: 'array', items: node.items.map((item) => jsonOf(item, at, depth + 1)) };
    if (isMap(node)) {
      const members = new Map<string, Member>();
      for (const pair of node.items) {
        const name = isScalar(pair.key) ? (pair.key.source ?? String(pair.key.value)) : '';
        const key = stringAt(jsonOf(pair.key, at, depth + 1), name);
        const value = jsonOf(pair.value, key, depth + 1);
        if (name !== '<<') members.set(name, { key, value });
        else for (const merged of value.kind === 'array' ? value.items : [value]) addMissing(members, merged);
      }
      return { ...at, kind: 'object', members };
    }
    const { value = null, source = '' } = isScalar(node) ? node : {};
    if (value === null) return { ...at, kind: 'null' };
    if (typeof value === 'boolean') return { ...at, kind: 'boolean', value };
    if (typeof value !== 'number' || !Number.isFinite(value))
      return stringAt(at, typeof value === 'string' ? value : source);
    return { ...at, kind: 'number', text: JSON_NUMBER.test(source) ? source : String(value) };
  }
  return jsonOf(document.contents, { file, start: 0, end: 0 }, 0);
}

function addMissing(members: Map<string, Member>, merged: Json): void {
  if (merged.kind === 'object')
    for (const [name, member] of merged.members) if (!members.has(name)) members.set(name, member);
}
