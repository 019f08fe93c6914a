import type { AvroType } from '../../../avro/schema/types.ts';
import { proposeFor } from '../../fields/propose.ts';
import { type Annotations, boundsOf } from '../../limits.ts';
import type { Slot } from '../../slots.ts';
import { Member } from '../member.ts';

// Many schemas hold money in a string. Relations see such a field as a double, and what they plan is then spelt as text.

export class NumberInText extends Member {
  static for(text: Member): NumberInText | undefined {
    const { context, limits, proposal } = text.slot;
    if (!proposal.speltNumber || !context || !text.isFree || limits?.length !== undefined) return undefined;
    const type: AvroType = { kind: proposal.speltNumber, json: text.type.json };
    const asNumber = { ...context, type };
    const slot = { ...text.slot, type, context: asNumber, proposal: proposeFor(asNumber) };
    return new NumberInText(slot, text);
  }

  private constructor(
    slot: Slot,
    private readonly text: Member,
  ) {
    super(slot, text.scope);
  }

  override valueAt(path: string): string {
    return `number(${path})`;
  }

  override handOver(): void {
    const { choices, otherwise } = this.plan;
    Object.assign(this.text.plan, this.plan, {
      choices: choices.map((choice) => this.asText(choice)),
      otherwise: otherwise === 0 ? '0' : otherwise,
    });
  }

  asText({ expr, range, options, rules, decimals, time }: Annotations): Annotations {
    // A part of a time, such as its year, is spelt alike in a number and in text.
    if (time) return { time, expr };
    const places = this.type.kind === 'long' ? 0 : (decimals ?? 2);
    const { min, max } = boundsOf(range);
    const number = expr ?? (places === 0 ? `between(${min}, ${max})` : `between(${min?.toFixed(2)}, ${max})`);
    const cases = (rules as { when: object; then: Annotations | number }[] | undefined)?.map(
      ({ when, then: outcome }) => ({
        when,
        then: typeof outcome === 'object' ? this.asText(outcome) : String(outcome),
      }),
    );
    return {
      ...(Array.isArray(options) ? { options: options.map(String) } : { expr: `string(round(${number}, ${places}))` }),
      ...(cases && { rules: cases }),
    };
  }
}
