import { Reader } from '../../binary/reader.ts';
import { ValueList } from '../../binary/value-list.ts';
import { isAbsence, isNotInformed } from '../../schema/not-informed.ts';
import type { UnionType } from '../../schema/types.ts';
import { options } from '../entries/options.ts';
import { distribution, position, sharesOf } from '../entries/unions.ts';
import type { Given } from '../given.ts';
import type { Rule } from '../rule.ts';
import { type Place, type Reading, Site } from '../site.ts';
import { checkTarget } from '../target.ts';
import { type Listed, weightsFor } from './listed.ts';

/** A field's annotations go to the union itself or, all the others, to each branch that they fit. */
export function unionRule(type: UnionType, place: Place, reading: Reading, inherited: readonly Given[]): Rule {
  const own = ownGivens(type, reading, inherited);
  const site = new Site(type, place, reading, own);
  const passedOn = inherited.filter((given) => !own.includes(given));
  const lists = listsByBranch(site, type);
  const weights = branchWeights(site, type, lists);
  site.finish();
  checkTarget(site);

  const branches = type.branches.map((branch, tag) => ({
    tag,
    weight: weights[tag],
    rule: isAbsence(branch) ? reading.rule(branch, place) : reading.rule(branch, place, passedOn, lists?.[tag]),
  }));
  return {
    kind: 'choice',
    branches: branches.filter(({ weight }) => weight > 0),
    isRecursive: reading.leadsBack(type, place),
  };
}

function ownGivens({ asWritten, branches }: UnionType, reading: Reading, inherited: readonly Given[]): Given[] {
  // A type that is a union only because not-informed is on keeps its options, and their weights, to itself.
  const wasPlain = asWritten !== undefined && asWritten.kind !== 'union';
  const hasOptions = [...inherited, ...(wasPlain ? reading.givens.on(asWritten.json, asWritten) : [])].some(
    ({ annotation }) => annotation === options,
  );
  return inherited.filter(({ annotation, accepts }) => {
    if (annotation === options)
      return !wasPlain && branches.every((branch) => isAbsence(branch) || (accepts?.(branch) ?? true));
    return annotation === position || (annotation === distribution && !(wasPlain && hasOptions));
  });
}

/** Options on a union, shared out to the branches that they belong to. */
function listsByBranch(site: Site, { branches }: UnionType): (Listed | undefined)[] | undefined {
  const values = site.take(options);
  if (!values || values.size === 0) return undefined;
  const weights = weightsFor(site, values.size);
  const lists = branches.map(() => ({ values: new ValueList(), weights: weights && ([] as number[]) }));
  const reader = new Reader();
  [...values].forEach((value, index) => {
    const list = lists[reader.moveTo(value, 0).index(branches.length)];
    if (weights?.[index] === 0) return;
    list.values.add((out) => out.copy(value, reader.position, value.length));
    list.weights?.push(weights?.[index] ?? 1);
  });
  return lists.map((list) => (list.values.size > 0 ? list : undefined));
}

function branchWeights(site: Site, { branches }: UnionType, lists: (Listed | undefined)[] | undefined): number[] {
  const only = site.take(position);
  if (only !== undefined) return branches.map((_, tag) => Number(tag === only));

  const last = branches.length - 1;
  const endsNotInformed = last > 0 && isNotInformed(branches[last]);
  const given = lists ? undefined : site.take(distribution);
  const shares = given && site.reporting(() => sharesOf(given, branches.length, 'a branch', endsNotInformed));
  if (shares?.length === branches.length) return shares;

  const weights =
    shares ??
    lists?.map((list) => (list?.weights ? sum(list.weights) : (list?.values.size ?? 0))) ??
    branches.map(() => 1);
  return endsNotInformed ? withShare(weights, last, site.environment.notInformedRate) : weights;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}

/** Gives one branch a share of the whole, and scales the others to make room. */
function withShare(weights: readonly number[], index: number, share: number): number[] {
  const rest = sum(weights.filter((_, other) => other !== index));
  const scaled = weights.map((weight) => (rest > 0 ? (weight / rest) * (1 - share) : 0));
  scaled[index] = rest > 0 ? share : 1;
  return scaled;
}
