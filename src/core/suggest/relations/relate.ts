import type { AvroType } from '../../avro/schema/types.ts';
import type { Slot } from '../slots.ts';
import { relateBounds } from './bounds.ts';
import { relateCatalogs } from './catalogs/catalogs.ts';
import { relateChangeEvent } from './change-events.ts';
import { relateCounts } from './counts.ts';
import { keepToFormulasInDocs } from './formulas/documented.ts';
import { relateFormulas } from './formulas/formulas.ts';
import { relateKeys } from './keys.ts';
import { relateLevels } from './levels.ts';
import { relateMeasurement } from './measurements.ts';
import { type Member, scopesOf } from './member.ts';
import { relateAmounts } from './money/amounts.ts';
import { relateBalances } from './money/balances.ts';
import { relateDollars } from './money/dollars.ts';
import { relateOpposites } from './opposites.ts';
import { relatePeople } from './people/people.ts';
import { type Row, rowsOf } from './row.ts';
import { relateShares } from './shares.ts';
import { withStandIns } from './stand-ins/stand-ins.ts';
import { relateDelays } from './status/delays.ts';
import { relateDetails } from './status/details.ts';
import { relateRelevance } from './status/relevance.ts';
import { relateStatus } from './status/status.ts';
import { relateSums } from './sums.ts';
import { followParents, totalChildren } from './tables.ts';
import { relateTimes } from './times/times.ts';
import { relateTraits } from './traits/traits.ts';
import { relateCompounds, relateTwins } from './twins.ts';

/** Each plans some fields of a row, and leaves those that an earlier one has taken. */
const RELATIONS: readonly ((row: Row) => void)[] = [
  relateKeys,
  relateTwins,
  relateCounts,
  relateOpposites,
  relateCatalogs,
  relateCompounds,
  relateMeasurement,
  relateLevels,
  relateDelays,
  relateRelevance,
  relateProgress,
  relateDollars,
  relateAmounts,
  relateBalances,
  relateFormulas,
  relateBounds,
  relateShares,
  relateSums,
  keepToFormulasInDocs,
];

/** The members of the fields' slots, each with its plan. */
export function relate(root: AvroType, slots: readonly Slot[]): Map<Slot, Member> {
  const scopes = scopesOf(root, slots);
  relatePeople(scopes);
  const tables = scopes.filter(({ uses }) => uses.length === 0);
  followParents(tables);
  withStandIns(scopes, () => {
    for (const row of rowsOf(scopes)) for (const relation of RELATIONS) relation(row);
  });
  totalChildren(tables);
  for (const scope of scopes) relateTraits(scope);
  for (const scope of scopes) relateChangeEvent(scope);
  return new Map(scopes.flatMap(({ members }) => members.map((member) => [member.slot, member] as const)));
}

function relateProgress(row: Row): void {
  const progress = relateStatus(row);
  relateTimes(row, progress);
  relateDetails(row, progress);
}
