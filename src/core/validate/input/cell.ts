import { jsonFormOf } from '../../avro/schema/json-spelling.ts';
import { type AvroType, branchesOf } from '../../avro/schema/types.ts';
import { numberWritten, parseValue } from './json-value.ts';

export const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** The text of a CSV cell. What it is in JSON depends on the type that it is for. */
export class CellText {
  constructor(
    readonly text: string,
    /** It is how null is written, and so is empty text only where it cannot be null. */
    readonly isBare = false,
  ) {}

  /** Text that is no such value stays text, for the type to refuse. */
  valueFor(type: AvroType): unknown {
    const { text } = this;
    switch (type.kind) {
      case 'null':
        return text === '' ? null : text;
      case 'boolean':
        return /^(true|false)$/i.test(text.trim()) ? /t/i.test(text) : text;
      case 'int':
      case 'long':
      case 'float':
      case 'double':
        return NUMBER.test(text.trim()) ? numberWritten(text.trim()) : text;
      case 'record':
        return jsonFormOf(type) === 'value' && !/^\s*[[{]/.test(text)
          ? this.valueFor(branchesOf(type.fields[0].type)[0])
          : asJson(text);
      case 'array':
      case 'map':
        return asJson(text);
      default:
        return type.logical?.show ? text.trim() : text;
    }
  }

  toJSON(): string {
    return this.text;
  }
}

/** A record that was put together from columns, and so has keys whatever form it has in JSON. */
export class SpreadRecord {
  [key: string]: unknown;
}
// A field may be called __proto__.
Object.setPrototypeOf(SpreadRecord.prototype, null);

function asJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? parseValue(text) : text;
  } catch {
    return text;
  }
}
