import type { Slot } from '../../formats/protobuf/layout.ts';
import { type Block, type FilePlan, slotsOf } from './plan.ts';
import { areFieldsAlike, areSymbolsAlike } from './proto-names.ts';

export type Syntax = 'proto2' | 'proto3' | '2023';

/** proto3, unless it cannot say what the schema has. */
export function syntaxFor(plan: FilePlan): Syntax {
  const blocks = [...plan.blocks.values()];
  const slotsIn = ({ value }: Block): Slot[] => (value?.kind === 'message' ? slotsOf(value) : []);

  /** In proto2, a group declares its message where it stands, and is named for it. In an edition, any may be one. */
  const needsEdition = (owner: Block): boolean =>
    slotsIn(owner).some((slot) => {
      if (!slot.isGroup || slot.value.kind !== 'message') return false;
      const { name = '', parent } = plan.blockOf(slot.value) ?? {};
      return parent !== owner || !/^[A-Z]/.test(name) || name.toLowerCase() !== plan.names.get(slot);
    });

  const needsProto2 = (block: Block): boolean => {
    const { name, value, symbols = [] } = block;
    if (value?.kind === 'enum') return (value.numbers[0] ?? 0) !== 0 || areSymbolsAlike(symbols, name);
    const slots = slotsIn(block);
    return (
      slots.some(({ label, isGroup }) => label === 'required' || isGroup) ||
      areFieldsAlike(slots.map((slot) => plan.names.get(slot) as string))
    );
  };

  if (blocks.some(needsEdition)) return '2023';
  return blocks.some(needsProto2) ? 'proto2' : 'proto3';
}
