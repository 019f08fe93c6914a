import { isAbsence } from '../../avro/schema/not-informed.ts';
import { branchesOf } from '../../avro/schema/types.ts';
import { failureAt } from '../../base/errors.ts';
import { fromExact } from '../../base/numbers/arithmetic.ts';
import type { Exact } from '../../base/numbers/exact.ts';
import { checkEach, Rejection, reject } from '../../base/text/diagnostics.ts';
import { replaceWith } from '../../base/text/edits.ts';
import type { JsonString } from '../../base/text/json.ts';
import type { Span } from '../../base/text/source.ts';
import { nearest, plural, quote, suggest, withCommas } from '../../base/text/wording.ts';
import type { FieldRead, OutsideInput, Rule } from '../machinery/rule.ts';
import { labelOfPath, type SchemaNode } from '../machinery/schema-node.ts';
import { fieldTerm } from './fields.ts';
import { type ExpressionFunction, signatureOf } from './functions/function.ts';
import { FUNCTIONS } from './functions/registry.ts';
import { conditionalTerm, infixTerm, prefixTerm } from './operators.ts';
import { resultScale, resultWriter } from './result.ts';
import { parseExpression, type Syntax } from './syntax.ts';
import { BOOLEAN, type Evaluation, type Operand, TEXT, type Term, type TermType } from './term.ts';
import { commonTypeOf, requireSymbol } from './type-checks.ts';

/** Checks an expression's types, and compiles it to closures. Its text is never run as code. */
export function expressionRule(source: JsonString, node: SchemaNode, decimals: number | undefined): Rule {
  const reads: FieldRead[] = [];
  const inputs = new Set<OutsideInput>();
  const target = branchesOf(node.type).find((branch) => !isAbsence(branch)) ?? node.type;
  const result = { type: target, scale: resultScale(target, decimals) };

  /** With `isResult`, its value goes into the field as it is. */
  function termOf(syntax: Syntax, isResult = false): Term {
    const { at } = syntax;
    const termsOf = (parts: readonly Syntax[]): Term[] => checkEach(parts, (part) => termOf(part));
    switch (syntax.kind) {
      case 'literal':
        if (isResult && target.kind === 'enum' && typeof syntax.value === 'string')
          requireSymbol(syntax.value, target.symbols, at);
        return literalTerm(syntax.value, at);
      case 'field':
        return fieldTerm(syntax.names, { at, node, inputs }, reads);
      case 'list':
        return listTerm(termsOf(syntax.items), at);
      case 'prefix':
        return prefixTerm(syntax.operator, termOf(syntax.operand), at);
      case 'infix': {
        const [left, right] = termsOf([syntax.left, syntax.right]);
        return infixTerm(syntax.operator, left, right, at);
      }
      case 'conditional': {
        const [test, yes, no] = checkEach([syntax.test, syntax.yes, syntax.no], (part, i) =>
          termOf(part, isResult && i > 0),
        );
        return conditionalTerm(test, yes, no, at);
      }
      case 'call':
        return findFunction(syntax).term(termsOf(syntax.operands), {
          at,
          node,
          inputs,
          result: isResult ? result : undefined,
        });
    }
  }

  const term = termOf(parseExpression(source), true);
  if (term.type.kind === 'null' && !branchesOf(node.type).some(isAbsence) && reads.length === 0)
    reject(term.at, 'This is always null, which the field cannot hold. Add "null" to its type.');
  const write = resultWriter(node.type, term, decimals);
  const label = labelOfPath(node.context);
  return {
    kind: 'derived',
    reads,
    inputs,
    compile(run) {
      const fields = reads.map((read) => run.openValid(read));
      let evaluation: Evaluation | undefined;
      return (out, random) => {
        if (evaluation?.random !== random) evaluation = { random, fields, run };
        try {
          write(out, term.evaluate(evaluation));
        } catch (error) {
          if (!(error instanceof Rejection)) throw error;
          throw failureAt(
            error.at,
            'expression',
            `${label} in record ${withCommas(run.row())}: the expression ${error.message}.`,
          );
        }
      };
    },
  };
}

function literalTerm(written: string | boolean | null | Exact, at: Span): Term {
  const constant = (type: TermType, literal: Operand): Term => ({ type, at, literal, evaluate: () => literal });
  if (written === null) return constant({ kind: 'null' }, null);
  if (typeof written !== 'object') return constant(typeof written === 'string' ? TEXT : BOOLEAN, written);
  // 100 has −2 places, so that a price in cents is known to be whole.
  const zeros = written.places === 0 ? (/[1-9](0*)$/.exec(String(written.units))?.[1].length ?? 0) : 0;
  return constant({ kind: 'number', places: written.places - zeros }, fromExact(written));
}

function listTerm(items: readonly Term[], at: Span): Term {
  const literals = items.map(({ literal }) => literal);
  return {
    type: { kind: 'list', items: commonTypeOf(items) },
    at,
    literal: literals.includes(undefined) ? undefined : (literals as Operand[]),
    evaluate: (evaluation) => items.map((item) => item.evaluate(evaluation)),
  };
}

function findFunction({ name, operands, at }: Syntax & { kind: 'call' }): ExpressionFunction {
  const found = FUNCTIONS.find((entry) => entry.name === name.value);
  if (!found) {
    const names = FUNCTIONS.map((entry) => entry.name);
    const meant = nearest(name.value, names);
    const advice = meant ? suggest(name, meant).hint : ` The functions are ${names.join(', ')}.`;
    reject(name, `There is no function ${quote(name.value)}.${advice}`, meant ? [replaceWith(name, meant)] : []);
  }
  const { parameters } = found;
  const fewest = parameters.filter((parameter) => !/[?…]$/.test(parameter)).length;
  const most = parameters.at(-1) === '…' ? Number.POSITIVE_INFINITY : parameters.length;
  if (operands.length < fewest || operands.length > most)
    reject(at, `This has ${plural(operands.length, 'argument')}, but the function is ${signatureOf(found)}.`);
  return found;
}
