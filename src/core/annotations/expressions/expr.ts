import { Lazy } from '../../base/lazy.ts';
import { type JsonString, stringAt } from '../../base/text/json.ts';
import { NOTHING } from '../../values/value-source.ts';
import { recordOf } from '../machinery/annotation.ts';
import { readString } from '../machinery/checks.ts';
import { draw } from '../machinery/rule.ts';
import type { Supplier } from '../machinery/rule-makers.ts';
import { decimals } from '../numbers/decimals.ts';

/** The parser is large, and most schemas have no expression. */
const compiler = new Lazy(() => import('./compile.ts'));

export const expr: Supplier<JsonString> = {
  name: 'expr',
  tools: [],
  on: 'numbers, times, text, enums, booleans and arrays of those',
  fits: (type) => !['null', 'record', 'map'].includes(type.kind),
  doc: "Computes the value from other fields, in CEL's syntax: `quantity * unitPrice`, `sum(lines.total)`, `paid ? createdAt + duration('2h') : null`. Arithmetic is exact, and the result is rounded to the field's scale or `decimals`. Null spreads. Press Ctrl+Space inside it for the fields and functions.",
  constraint: 'The value is the computed one, unless that is drawn by `between` or read from another table.',
  example: recordOf(
    ['quantity', 'int', { range: { min: 1, max: 5 } }],
    ['price', 'double', { range: { min: 1, max: 50 }, decimals: 2 }],
    ['total', 'double', { expr: 'quantity * price * 1.2', decimals: 2 }],
  ),
  snippets: () => ['"$1"'],
  check: (value) => stringAt(value, readString(value, 'expr')),
  precedence: 'derived',
  picksBranchWith: [decimals],
  rule(source, node) {
    const places = node.take(decimals);
    const loaded = node.context.suppliedBy ? undefined : node.environment.loader.get(compiler);
    return node.reporting(() => loaded?.expressionRule(source, node, places)) ?? draw(NOTHING);
  },
};
