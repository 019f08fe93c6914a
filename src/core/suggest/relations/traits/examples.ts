import { isPhraseKind } from '../../../values/kinds/phrases/catalog.ts';
import { phraseSource } from '../../../values/kinds/phrases/source.ts';
import { parsePattern } from '../../../values/patterns/pattern.ts';
import { patternSource } from '../../../values/patterns/source.ts';
import { Random } from '../../../values/random/random.ts';
import { drawerOf } from '../../fields/values/text.ts';
import { type Annotations, boundsOf } from '../../limits.ts';
import { type Literal, literalFor } from '../cases.ts';
import type { Member } from '../member.ts';
import { placesIn } from '../numbers.ts';

// A few things, each with the values that some fields could have together by what is planned for them.

export type Example = ReadonlyMap<Member, Literal>;

interface Rule {
  readonly when: { readonly field: string; readonly equals?: unknown; readonly in?: readonly unknown[] };
  readonly then: Annotations | Literal;
}

/** Steps of this share of a range never land near each other. */
const GOLDEN_STEP = 0.618;

export class Examples {
  private readonly random = new Random();
  private readonly drawers = new Map<Annotations, (() => unknown) | undefined>();

  /** The next thing. It has those of `members` that can be listed, and the fields that they follow. */
  next(members: readonly Member[]): Example {
    const example = new Map<Member, Literal>();
    for (const member of members) this.valueOf(member, example);
    return example;
  }

  private valueOf(member: Member, example: Map<Member, Literal>): Literal | undefined {
    if (example.has(member) || !member.slot.limits) return example.get(member);
    const value = this.outcomeOf(member.annotations, member, example);
    const literal = member.type.kind === 'enum' ? (value as string) : literalFor(value as Literal, member);
    if (value !== undefined && literal !== undefined) example.set(member, literal);
    return example.get(member);
  }

  private outcomeOf(choice: Annotations, member: Member, example: Map<Member, Literal>): unknown {
    for (const { when, then: outcome } of (choice.rules ?? []) as Rule[]) {
      const lead = member.scope.members.find(({ name }) => name === when.field);
      const value = lead && (when.in ?? when.equals) !== undefined ? this.valueOf(lead, example) : undefined;
      if (value === undefined) return undefined;
      if ((when.in ?? [when.equals]).includes(value))
        return typeof outcome === 'object' && outcome ? this.outcomeOf(outcome, member, example) : outcome;
    }
    if (!this.drawers.has(choice)) this.drawers.set(choice, drawerFor(choice, member, this.random));
    return this.drawers.get(choice)?.();
  }
}

/** Undefined for values that cannot be known ahead of a run, such as a person's or computed ones. */
function drawerFor(choice: Annotations, member: Member, random: Random): (() => unknown) | undefined {
  const { regex, kind, suffix = '', range, time, person, place, expr, ref } = choice;
  const options = choice.options ?? (member.type.kind === 'enum' ? member.type.symbols : undefined);
  let count = 0;
  if (time || person || place || expr || ref) return undefined;
  if (Array.isArray(options)) return () => options[count++ % options.length];
  if (range && member.isNumber) return () => numberIn(choice, (++count * GOLDEN_STEP) % 1, placesIn(member));
  const source =
    typeof regex === 'string'
      ? patternSource(parsePattern(regex))
      : typeof kind === 'string' && isPhraseKind(kind) && phraseSource(kind);
  const draw = source && drawerOf(source, random);
  return draw ? () => `${draw()}${suffix}` : undefined;
}

/** A number at this share of the way through those that are usual. */
function numberIn({ range, distribution }: Annotations, share: number, places: number): number {
  const { min = 0, max = min + 100 } = boundsOf(range);
  const { median } = (distribution ?? {}) as { median?: number };
  const [low, high] = median ? [Math.max(min, median / 3), Math.min(max, median * 2.5)] : [min, max];
  const scale = 10 ** Math.min(places, 2);
  return Math.floor((low + (high - low) * share) * scale) / scale;
}
