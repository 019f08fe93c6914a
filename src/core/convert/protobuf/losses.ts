// What a `.proto` file has no way to say. Each kind is told once, at its first place.

import { ANNOTATIONS_KEY } from '../../annotations/machinery/annotation.ts';
import type { Problems } from '../../base/text/diagnostics.ts';
import { get, getString, type Json, printJson } from '../../base/text/json.ts';
import { quote } from '../../base/text/wording.ts';
import { ATTRIBUTES } from '../../formats/protobuf/attributes.ts';
import type { Slot } from '../../formats/protobuf/layout.ts';
import { isPlainScalar } from '../../formats/protobuf/scalars.ts';
import { type FilePlan, slotsOf } from './plan.ts';

const ZERO = /^(null|false|0(\.0*)?|""|\[\]|\{\})$/;

export function warnOfLosses({ blocks }: FilePlan, problems: Problems): void {
  const told = new Set<string>();
  const tell = (at: Json | undefined, message: string): void => {
    if (!at || told.has(message)) return;
    told.add(message);
    problems.warn('export', at, message);
  };
  const tellOfAttributes = (json: Json | undefined): void => {
    // Those on an imported scalar only say what its Protobuf type says.
    const isImplied = get(json, ATTRIBUTES.type) ?? get(json, ATTRIBUTES.keyType);
    if (!isImplied)
      tell(get(json, ANNOTATIONS_KEY), 'Protobuf has no annotations, so this and any others are left out.');
    tell(get(json, 'aliases'), 'Protobuf has no aliases, so these and any others are left out.');
  };

  for (const { value } of blocks.values()) {
    tellOfAttributes(value?.type.json);
    if (value?.kind !== 'message') continue;
    for (const { field, type } of value.members) for (const json of [field?.json, type.json]) tellOfAttributes(json);
    for (const slot of slotsOf(value)) {
      tellOfAttributes(slot.value.type.json);
      tell(
        lostDefault(slot),
        'A field that is not set reads as zero in Protobuf, so this default and any others are left out.',
      );
      if (slot.value.kind !== 'scalar') continue;
      const { name, type } = slot.value;
      const logical = getString(type.json, 'logicalType');
      if (!isPlainScalar(name) || get(type.json, ATTRIBUTES.type)) continue;
      if (logical || type.kind === 'fixed')
        tell(
          type.json,
          `Protobuf has no ${quote(logical ?? 'fixed')}, so each is a plain ${name}, with a comment that says what it holds.`,
        );
    }
  }
}

function lostDefault({ field, value }: Slot): Json | undefined {
  const json = get(field?.json, ATTRIBUTES.default) ?? get(field?.json, 'default');
  const isFirstSymbol = value.kind === 'enum' && json?.kind === 'string' && json.value === value.type.symbols[0];
  return json && !isFirstSymbol && !ZERO.test(printJson(json)) ? json : undefined;
}
