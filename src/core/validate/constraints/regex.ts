import { regex } from '../../annotations/text/regex.ts';
import { scalarText } from '../../base/text/json.ts';
import { shorten, withCommas } from '../../base/text/wording.ts';
import { Budget, matches, OutOfBudget } from '../../values/patterns/matcher.ts';
import type { Pattern } from '../../values/patterns/pattern.ts';
import { recogniserOf } from '../../values/patterns/recogniser.ts';
import { type Constraint, checkedValue, type Subject, type Test } from './constraint.ts';

const STEPS_FOR_ONE = 1_000_000;
/** What each value adds to the steps that a pattern may spend, so that a file of hard values takes no longer than this. */
const STEPS_EARNED = 2000;

export function regexConstraint(subject: Subject): Constraint {
  const pattern = checkedValue(regex, subject);
  const mismatch = `does not match ${shorten(scalarText(subject.use.member.value) ?? '')}`;
  const recognise = recogniserOf(pattern);
  if (!recognise) return { test: backtracking(pattern, mismatch) };
  return { test: (value, end) => (recognise(value.bytes, value.skip(value.size()), end) ? undefined : mismatch) };
}

function backtracking({ root }: Pattern, mismatch: string): Test {
  const budget = new Budget(STEPS_FOR_ONE);
  return (value) => {
    const allowed = Math.min(STEPS_FOR_ONE, Math.max(0, budget.steps) + STEPS_EARNED);
    budget.steps = allowed;
    try {
      return matches(root, value.string(), budget) ? undefined : mismatch;
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error;
      return `could not be matched within the limit of ${withCommas(allowed)} steps. Simplify the pattern`;
    }
  };
}
