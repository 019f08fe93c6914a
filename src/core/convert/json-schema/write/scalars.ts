import { unified } from '../../../annotations/logical/unified.ts';
import type { TypeOutline } from '../../../annotations/machinery/outline.ts';
import { isSupplier } from '../../../annotations/machinery/rule-makers.ts';
import { prefix, suffix } from '../../../annotations/text/affixes.ts';
import { INT_LIMITS } from '../../../avro/logical/scale.ts';
import type { AvroType } from '../../../avro/schema/types.ts';
import type { Keywords } from './constraints.ts';

const CLOCK = '\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?';

/** How plain JSON writes each logical type that it shows as text. The first that matches its name counts. */
const SHOWN: readonly (readonly [RegExp, Keywords])[] = [
  [/^timestamp/, { format: 'date-time' }],
  [/^local-timestamp/, { pattern: `^\\d{4}-\\d\\d-\\d\\dT${CLOCK}$` }],
  [/^time-/, { pattern: `^${CLOCK}$` }],
  [/^date$/, { format: 'date' }],
  [/^uuid$/, { format: 'uuid' }],
];

/** For those that are strings already. */
const FORMATS: Readonly<Record<string, string>> = {
  uuid: 'uuid',
  ipv4: 'ipv4',
  ipv6: 'ipv6',
  'iso-date': 'date',
  datetime: 'date-time',
  'iso-timestamp': 'date-time',
  'iso8601-timestamp': 'date-time',
};

export function scalarKeywords({ type, nodes: [node, withRules] }: TypeOutline): Keywords {
  const { kind, logical } = type;
  if (logical?.show)
    return { type: 'string', ...(SHOWN.find(([name]) => name.test(logical.name))?.[1] ?? decimalKeywords(type)) };
  if (kind === 'int') return { type: 'integer', minimum: INT_LIMITS.min, maximum: INT_LIMITS.max - 1n };
  if (kind === 'long') return { type: 'integer' };
  if (kind === 'float' || kind === 'double') return { type: 'number', format: kind === 'float' ? kind : undefined };
  if (kind === 'bytes' || kind === 'fixed') return { type: 'string', contentEncoding: 'base64' };
  // Text from a list or a pattern, or with an affix, is whatever that makes it.
  const isRespelt =
    withRules ||
    node?.context.suppliedBy ||
    node
      ?.all()
      .some(
        ({ annotation }) =>
          (isSupplier(annotation) && annotation.name !== 'iteration') ||
          [prefix, suffix, unified].some((other) => other === annotation),
      );
  return { type: kind, format: logical && !isRespelt ? FORMATS[logical.name] : undefined };
}

function decimalKeywords({ logical }: AvroType): Keywords {
  if (!logical?.scale) return {};
  const { places, limits, withPlaces } = logical.scale;
  if (withPlaces) return { pattern: '^-?\\d+(\\.\\d+)?$' };
  const wholeDigits = Math.max(1, String(limits.max).length - 1 - places);
  return { pattern: `^-?\\d{1,${wholeDigits}}${places > 0 ? `\\.\\d{${places}}` : ''}$` };
}
