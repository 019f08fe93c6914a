import type { Scope } from '../member.ts';
import { NumberInText } from './number-in-text.ts';
import { SharedAmount } from './shared-money.ts';
import { SharedTime } from './shared-time.ts';

/** Runs `relate` with a number or a time standing in for each field that holds one in some other way. */
export function withStandIns(scopes: readonly Scope[], relate: () => void): void {
  const originals = scopes.map(({ members }) => [...members]);
  for (const { members } of scopes)
    for (const [index, member] of members.entries()) members[index] = NumberInText.for(member) ?? member;
  for (const { members } of scopes)
    members.push(...members.flatMap((member) => SharedAmount.for(member) ?? SharedTime.for(member) ?? []));
  relate();
  for (const [index, { members }] of scopes.entries()) {
    for (const member of members) member.handOver();
    members.splice(0, members.length, ...originals[index]);
  }
}
