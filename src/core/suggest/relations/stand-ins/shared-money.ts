import { within } from '../../limits.ts';
import { type Condition, Member, type Scope } from '../member.ts';
import { wholePattern } from '../patterns.ts';
import { NumberInText } from './number-in-text.ts';

// A type such as `Money` has one set of annotations for all its uses. So that sums can hold among them, each field of
// that type is joined by a number that stands for the amount inside it.

const AMOUNT = wholePattern('(amount|value|units)(_in)?(_(cents|minor|minor_units|micros))? cents minor_units');

export class SharedAmount extends Member {
  static for(holder: Member): SharedAmount | undefined {
    const inside = holder.isFree && holder.inner && holder.inner.uses.length > 1 && amountIn(holder.inner);
    return inside ? new SharedAmount(holder, inside) : undefined;
  }

  private constructor(
    private readonly holder: Member,
    private readonly inside: Member,
  ) {
    super({ ...inside.slot, field: holder.slot.field, isOptional: holder.slot.isOptional }, holder.scope);
  }

  override keepPresent(): void {
    super.keepPresent();
    this.holder.keepPresent();
    this.inside.keepPresent();
  }

  /** It is the whole record that is null, so one that cannot be is left as it is. */
  override keepTo(condition: Condition): boolean {
    return this.holder.keepTo(condition);
  }

  override pathFrom(reader: Member): Member[] | undefined {
    const path = this.holder.pathFrom(reader instanceof SharedAmount ? reader.holder : reader);
    return path && [...path, this.inside];
  }

  override handOver(): void {
    const { holder, inside, plan, type } = this;
    const choices = plan.choices.flatMap(
      (choice) =>
        (inside instanceof NumberInText ? inside.asText(choice) : within(inside.slot.limits ?? {}, choice, type)) ?? [],
    );
    holder.plan.choices = choices.map((choice) => ({ fields: { [inside.name]: choice } }));
  }
}

function amountIn({ members }: Scope): Member | undefined {
  const amount = members.find(({ key, isNumber, isFree }) => isNumber && isFree && AMOUNT.test(key));
  return members.length <= 3 && members.some(({ key }) => key.startsWith('currency')) ? amount : undefined;
}
