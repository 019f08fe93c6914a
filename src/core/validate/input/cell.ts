import type { AvroType } from '../../avro/schema/types.ts';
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

function asJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? parseValue(text) : text;
  } catch {
    return text;
  }
}
