// JSON as the engine parses it, which is many times faster than JSON with places, but with no digit lost.

const DIGITS_KEY = '\0';
const MAY_LOSE_DIGITS = /[\d.]{16}/;
const STRING_OR_LONG_NUMBER =
  /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\w.+-])(?=-?[\d.]{16})-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/g;

/** Throws a SyntaxError if it is not JSON. */
export function parseValue(text: string): unknown {
  if (!MAY_LOSE_DIGITS.test(text)) return JSON.parse(text);
  return JSON.parse(
    text.replace(STRING_OR_LONG_NUMBER, (token) => (token[0] === '"' ? token : `{"\\u0000":"${token}"}`)),
  );
}

/** A number that is kept as it was written. */
export function numberWritten(text: string): unknown {
  return { [DIGITS_KEY]: text };
}

/** Undefined for all but a number. */
export function numberText(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return typeof value === 'number' ? String(value) : undefined;
  const digits = (value as Record<string, unknown>)[DIGITS_KEY];
  return typeof digits === 'string' ? digits : undefined;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && numberText(value) === undefined;
}

export function printValue(value: unknown): string {
  try {
    return JSON.stringify(value).replace(
      /\{"\\u0000":"(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)"\}|\{"\\u0000":("[^"\\]*")\}/g,
      '$1$2',
    );
  } catch {
    // It is nested too deeply for the engine to print.
    return '"…"';
  }
}
