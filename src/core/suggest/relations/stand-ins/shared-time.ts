import { Member } from '../member.ts';
import { stageIn } from '../stages.ts';

// Where `departure` and `arrival` are of one type, each is joined by a time that stands for the one inside it.

export class SharedTime extends Member {
  static for(holder: Member): SharedTime | undefined {
    const { inner, slot, key } = holder;
    const times = inner && inner.uses.length > 1 ? inner.members.filter(({ timeScale }) => timeScale) : [];
    const isStaged = times.length === 1 && times[0].isFree && slot.limits && stageIn(key, 'words');
    return isStaged ? new SharedTime(holder, times[0]) : undefined;
  }

  private constructor(
    private readonly holder: Member,
    private readonly inside: Member,
  ) {
    super({ ...inside.slot, field: holder.slot.field, isOptional: false }, holder.scope);
    holder.keepPresent();
    inside.keepPresent();
  }

  override pathFrom(reader: Member): Member[] | undefined {
    const path = this.holder.pathFrom(reader instanceof SharedTime ? reader.holder : reader);
    return path && [...path, this.inside];
  }

  override handOver(): void {
    const [choice] = this.plan.choices;
    if (choice) this.holder.setInside(this.inside, choice);
  }
}
