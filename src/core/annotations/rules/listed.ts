import type { ValueList } from '../../binary/value-list.ts';
import { weightedChoice } from '../../random/weights.ts';
import { oneOf } from '../../sources/choices.ts';
import { distribution, sharesOf } from '../entries/unions.ts';
import { draw, type Rule } from '../rule.ts';
import type { Site } from '../site.ts';
import { isUniqueInRun } from './wrappers.ts';

/** Options or symbols. With no weights they are equally likely. */
export interface Listed {
  readonly values: ValueList;
  readonly weights?: readonly number[];
}

export function weightsFor(site: Site, count: number): readonly number[] | undefined {
  const shares = site.take(distribution);
  return shares && site.reporting(() => sharesOf(shares, count, 'an option'));
}

export function listedRule(site: Site, { values, weights: given }: Listed): Rule {
  // When each value comes once, none can be likelier.
  const weights = isUniqueInRun(site) ? undefined : (given ?? weightsFor(site, values.size));
  const choose = weights && weightedChoice(weights);
  return draw(oneOf(values, choose && ((random) => choose(random.fraction()))));
}
