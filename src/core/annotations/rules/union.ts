import { Reader } from '../../binary/reader.ts';
import { ValueList } from '../../binary/value-list.ts';
import type { UnionType } from '../../schema/types.ts';
import { options } from '../entries/options.ts';
import type { Given } from '../given.ts';
import type { Rule } from '../rule.ts';
import { type Place, type Reading, Site } from '../site.ts';

/** A field's annotations go to the union itself or, all the others, to each branch that they fit. */
export function unionRule(type: UnionType, place: Place, reading: Reading, inherited: readonly Given[]): Rule {
  const isOwn = (given: Given): boolean => given.annotation === options;
  const site = new Site(type, place, reading, inherited.filter(isOwn));
  const passedOn = inherited.filter((given) => !isOwn(given));
  const values = site.take(options);
  const lists = values && byBranch(values, type);
  site.finish();

  const branches = type.branches.map((branch, tag) => ({
    tag,
    weight: lists ? lists[tag].size : 1,
    rule: reading.rule(
      branch,
      place,
      branch.kind === 'null' ? [] : passedOn,
      lists?.[tag].size ? lists[tag] : undefined,
    ),
  }));
  return {
    kind: 'choice',
    branches: branches.filter(({ weight }) => weight > 0),
    isRecursive: reading.leadsBack(type, place),
  };
}

function byBranch(values: ValueList, { branches }: UnionType): ValueList[] {
  const lists = branches.map(() => new ValueList());
  const reader = new Reader();
  for (const value of values) {
    const tag = reader.moveTo(value, 0).index(branches.length);
    lists[tag].add((out) => out.copy(value, reader.position, value.length));
  }
  return lists;
}
