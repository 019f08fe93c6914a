import { jsonFormOf, jsonNameOf } from '../../avro/schema/json-spelling.ts';
import { type AvroType, labelOf, type RecordType } from '../../avro/schema/types.ts';
import { get } from '../../base/text/json.ts';
import { CellText, SpreadRecord } from './cell.ts';
import { isObject, numberText } from './json-value.ts';

// Plain JSON and CSV do not say which branch of a union a value is.

/** The positions of the branches that a value could be, the likeliest first. It looks no further than the value's top. */
export function branchFinder(branches: readonly AvroType[]): (value: unknown) => number[] {
  const misfitsOf = branches.map(misfitCounter);
  const nullTag = branches.findIndex((branch) => labelOf(branch) === 'null');
  return (value) => {
    const isCell = value instanceof CellText;
    if (nullTag >= 0 && (value === null || (isCell && value.isBare))) return [nullTag];
    const misfits = branches.map((branch, tag) => misfitsOf[tag](isCell ? value.valueFor(branch) : value));
    const tags = [...branches.keys()].filter((tag) => Number.isFinite(misfits[tag]));
    return tags.length > 1 ? tags.sort((a, b) => misfits[a] - misfits[b]) : tags;
  };
}

const NEVER = Number.POSITIVE_INFINITY;

/** Less is likelier. A symbol that is spelt out comes before text, which could be anything. */
function misfitCounter(type: AvroType): (value: unknown) => number {
  const isShown = type.logical?.show !== undefined;
  const isNumber = (value: unknown): boolean => numberText(value) !== undefined;
  switch (type.kind) {
    case 'null':
      return (value) => (value === null ? 1 : NEVER);
    case 'boolean':
      return (value) => (typeof value === 'boolean' ? 0 : NEVER);
    case 'int':
    case 'long':
      return (value) => (isNumber(value) ? 0 : isShown && typeof value === 'string' ? 1 : NEVER);
    case 'float':
    case 'double':
      return (value) =>
        isNumber(value)
          ? type.kind === 'float'
            ? 2
            : 1
          : /^(NaN|-?Infinity)$/.test(typeof value === 'string' ? value : '')
            ? 1
            : NEVER;
    case 'enum':
      return (value) => (typeof value !== 'string' ? NEVER : type.symbols.includes(value) ? -1 : 2);
    case 'string':
      return (value) => (typeof value === 'string' ? 0.5 : NEVER);
    case 'array':
      return (value) => (Array.isArray(value) ? 0 : NEVER);
    case 'map':
      return (value) => (isObject(value) ? 0.5 : NEVER);
    case 'record':
      return fieldMisfitCounter(type);
    default:
      return (value) => (typeof value === 'string' || (isShown && isNumber(value)) ? 1 : NEVER);
  }
}

function fieldMisfitCounter(type: RecordType): (value: unknown) => number {
  const { fields } = type;
  const form = jsonFormOf(type);
  const keys = new Set(fields.map(jsonNameOf));
  return (value) => {
    if (form === 'value' && !(value instanceof SpreadRecord)) return value === null ? NEVER : 1.5;
    if (form === 'array' && Array.isArray(value)) return Math.abs(value.length - fields.length);
    if (!isObject(value)) return NEVER;
    const missing = fields.filter((field) => !Object.hasOwn(value, jsonNameOf(field)));
    const unknown = Object.keys(value).filter((key) => !keys.has(key));
    return unknown.length + missing.reduce((sum, { json }) => sum + (get(json, 'default') ? 0.01 : 1), 0);
  };
}
