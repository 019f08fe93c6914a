// Judges records, as avsc reads them, against the schema's own JSON. It shares no code with the generator.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const PRIMITIVES = ['null', 'boolean', 'int', 'long', 'float', 'double', 'bytes', 'string'];

export function unscaled(bytes) {
  return BigInt.asIntN(bytes.length * 8, BigInt(`0x${bytes.toString('hex')}`));
}

/** Returns a function that throws if a record breaks an annotation. Records must be given in order. */
export function oracleFor(schema, { folder = '.', variables = {}, isValid = () => true } = {}) {
  const named = new Map();
  const states = new Map();
  const stateOf = (owner) => states.get(owner) ?? states.set(owner, { count: 0, seen: new Set() }).get(owner);
  const expand = (text) => String(text).replace(/\$\{(\w+)\}/g, (_, name) => variables[name]);
  const json = JSON.parse(schema, (_, node) => {
    if (['record', 'error', 'enum', 'fixed'].includes(node?.type) && node.name)
      named.set(node.name.split('.').pop(), node);
    return node;
  });
  const resolveType = (type) =>
    typeof type !== 'string' ? type : PRIMITIVES.includes(type) ? { type } : named.get(type.split('.').pop());

  /** The value as an option would be written. */
  function plain(type, value) {
    if (type.logicalType === 'decimal') return Number(unscaled(value)) / 10 ** (type.scale ?? 0);
    if (Buffer.isBuffer(value)) return value.toString();
    if (type.type === 'float') return Number(value.toPrecision(7));
    return typeof value === 'bigint' ? Number(value) : value;
  }

  function checkOptions(type, value, options) {
    const state = stateOf(options);
    const key = (option) =>
      JSON.stringify(option, (_, v) =>
        typeof v === 'bigint'
          ? Number(v)
          : v?.constructor !== Array && typeof v === 'object' && v
            ? Object.entries(v).sort()
            : v,
      );
    const listed = () =>
      options.file
        ? readFileSync(resolve(folder, options.file), 'utf8')
            .trim()
            .split('\n')
            .map((line) => JSON.parse(line))
        : options;
    state.keys ??= new Set(listed().map(key));
    assert(state.keys.has(key(plain(type, value))), `${key(value)} is not an option`);
  }

  function checkIteration(value, iteration) {
    const k = stateOf(iteration).count++;
    if (typeof value === 'boolean') return assert.equal(value, iteration.start !== (k % 2 === 1));
    const start = Number(expand(iteration.start));
    const { restart, initial = start, step = restart < start ? -1 : 1 } = iteration;
    const offset = initial - start + k * step;
    const span = restart - start;
    const expected =
      restart === undefined || k === 0 ? start + offset : start + offset - Math.floor(offset / span + 1e-9) * span;
    assert(
      Math.abs(Number(value) - expected) <= 1e-6 * Math.max(1, Math.abs(expected) / 10),
      `value ${k} is ${value}, not ${expected}`,
    );
  }

  function checkRange(value, { min, max, start = min, end = max }) {
    const number = (x) => (typeof x === 'string' ? Date.parse(expand(x)) : x);
    assert(
      number(value) >= (number(start) ?? -Infinity) && number(value) < (number(end) ?? Infinity),
      `${value} is out of range`,
    );
  }

  function checkLength(size, { length, regex, keys }) {
    const min = length.min ?? (typeof length === 'number' ? length : 0);
    const max =
      typeof length === 'number'
        ? regex
          ? Infinity
          : length + 1
        : (length.max ?? (regex ? Infinity : Math.max(16, min + 8)));
    assert(size >= Math.min(min, keys?.options?.length ?? min) && size < max, `length ${size}`);
  }

  function checkUnion(branches, value, own) {
    const [label, inner] = value === null ? ['null', null] : Object.entries(value)[0];
    const index = branches
      .map(resolveType)
      .findIndex((type) => (type.name ?? type.type).split('.').pop() === label.split('.').pop());
    assert.equal(index, own.position ?? index);
    assert.notEqual(own.distribution?.[index], 0);
    if (value !== null && !label.endsWith('NOT_INFORMED')) check(branches[index], inner, own);
  }

  function check(written, whole, inherited = {}) {
    if (Array.isArray(written)) return checkUnion(written, whole, inherited);
    const type = resolveType(written);
    const own = { ...inherited, ...type['arg.properties'] };
    const { prefix = '', suffix = '' } = own;
    const isCollection = type.type === 'array' || type.type === 'map';
    const identity = (value) => JSON.stringify(value, (_, v) => (typeof v === 'bigint' ? String(v) : v));
    if (own.unique && isCollection)
      assert.equal(new Set(Object.values(whole).map(identity)).size, Object.keys(whole).length);
    else if (own.unique) {
      const { seen } = stateOf(type['arg.properties'] ?? inherited);
      assert(!seen.has(identity(whole)), `${identity(whole)} came twice`);
      seen.add(identity(whole));
    }
    if (own['malformed-rate'] > 0) return;

    let value = whole;
    if (type.type === 'string') {
      assert(whole.startsWith(prefix) && whole.endsWith(suffix), `${whole} lacks its prefix or suffix`);
      value = whole.slice(prefix.length, whole.length - suffix.length);
    }
    if (own.options) return checkOptions(type, value, own.options);
    if (own.iteration) return checkIteration(plain(type, value), own.iteration);
    if (own.regex) assert.match(value, new RegExp(`^(?:${own.regex.replace(/^\+/, '\\+')})$`, 'u'));
    else if (type.logicalType) assert(isValid(type, value), `${value} is no ${type.logicalType}`);
    if (own.range) checkRange(type.type === 'float' ? value : plain(type, value), own.range);
    if (own.length !== undefined && !own.kind)
      checkLength(typeof value === 'string' ? [...value].length : Object.keys(value).length, own);
    if (own.odds === 0 || own.odds === 1) assert.equal(value, own.odds === 1);
    if (type.type === 'array') for (const item of value) check(type.items, item);
    for (const [key, item] of type.type === 'map' ? Object.entries(value) : []) {
      check('string', key, own.keys);
      check(type.values, item);
    }
    for (const field of type.fields ?? []) check(field.type, value[field.name], field['arg.properties']);
  }

  return (record) => check(json, record);
}
