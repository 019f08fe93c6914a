// Seeded schemas, changes to them such as people make, and data for them.
import { Problems } from '../../src/core/base/text/diagnostics.ts';
import { loadSchema } from '../../src/core/project/load-schema.ts';
import { keyOf } from '../../src/core/values/random/hash.ts';
import { Random } from '../../src/core/values/random/random.ts';

const PRIMITIVES = ['null', 'boolean', 'int', 'long', 'float', 'double', 'bytes', 'string'];
const DEFAULTS = { null: null, boolean: true, int: 7, long: 8, float: 1.5, double: 2.5, bytes: 'b', string: 's' };

/** Undefined if the schema is not valid. */
export function parsed(schema, schemaName = 'schema') {
  const problems = new Problems();
  const text = typeof schema === 'string' && /^\s*[{["]/.test(schema) ? schema : JSON.stringify(schema);
  const { type } = loadSchema({ schema: text, schemaName }, problems);
  return problems.hasErrors || problems.list().some(({ code }) => code === 'forward-reference') ? undefined : type;
}

export class SchemaChanges {
  names = 0;

  constructor(seed) {
    this.random = Random.at(keyOf(String(seed)));
  }

  below = (count) => this.random.below(count);
  pick = (list) => list[this.below(list.length)];
  name = (letter) => `${letter}${this.names++}`;
  some = (most, make) => Array.from({ length: 1 + this.below(most) }, make);

  /** A valid schema, and a valid one that is up to three changes from it. */
  pair() {
    for (;;) {
      const before = { ...this.record(3, []), namespace: 'a' };
      const after = structuredClone(before);
      this.some(3, () => this.change(after));
      const versions = [before, after].map(withValidDefaults);
      if (versions.every((schema) => parsed(schema))) return versions;
    }
  }

  /** `open` has the records that this is inside. */
  type(depth, open = [], isBranch = false) {
    const inner = () => this.type(depth - 1, open);
    const kinds = [
      ...Array(3).fill(() => this.pick(PRIMITIVES)),
      () => ({
        type: 'enum',
        name: this.name('E'),
        symbols: ['A', 'B', 'C'],
        ...(this.below(3) ? {} : { default: 'A' }),
      }),
      () => ({ type: 'fixed', name: this.name('F'), size: 1 + this.below(2) }),
    ];
    if (depth > 0)
      kinds.push(
        () => this.record(depth - 1, open),
        () => ({ type: 'array', items: open.length > 0 && !this.below(4) ? this.pick(open) : inner() }),
        () => ({ type: 'map', values: inner() }),
      );
    if (depth > 0 && !isBranch)
      kinds.push(
        () => this.some(3, () => this.type(depth - 1, open, true)),
        () => ['null', open.length > 0 && !this.below(3) ? this.pick(open) : this.type(depth - 1, open, true)],
      );
    return this.pick(kinds)();
  }

  record(depth, open) {
    const name = this.name('R');
    return { type: 'record', name, fields: this.some(4, () => this.field(depth, [...open, name])) };
  }

  field(depth, open) {
    return { name: this.name('f'), type: this.type(depth, open), ...(this.below(2) && { default: true }) };
  }

  change(root) {
    const places = placesIn(root);
    const [owner, key] = this.pick(places);
    const type = owner[key];
    const replace = (other) => (owner[key] = other);
    const remove = (list) => list.length > 1 && list.splice(this.below(list.length), 1);
    const insert = (list, item) => list.splice(this.below(list.length + 1), 0, item);
    const rename = (named, name) => {
      if (this.below(2)) named.aliases = [named.name];
      named.name = name;
    };
    const changes = [
      () => replace(this.type(1)),
      () =>
        replace(
          this.pick([
            ['null', type],
            [type, this.pick(PRIMITIVES)],
          ]),
        ),
    ];
    if (typeof type === 'string') changes.push(...Array(3).fill(() => replace(this.pick(PRIMITIVES.slice(2)))));
    if (Array.isArray(type))
      changes.push(
        () => remove(type),
        () => insert(type, this.type(1, [], true)),
        () => type.reverse(),
        () => replace(this.pick(type)),
      );
    if (type.name)
      changes.push(
        () => {
          for (const [other, at] of places) if (other[at] === type.name) other[at] = `${type.name}x`;
          rename(type, `${type.name}x`);
        },
        () => Object.assign(type, { namespace: 'b' }, this.below(2) && { aliases: [`a.${type.name}`] }),
      );
    if (type.size) changes.push(() => type.size++);
    if (type.symbols)
      changes.push(
        () => remove(type.symbols),
        () => insert(type.symbols, this.name('S')),
        () => type.symbols.reverse(),
        () => (type.default = type.default ? undefined : type.symbols[0]),
      );
    if (type.fields)
      changes.push(
        () => remove(type.fields),
        () => insert(type.fields, this.field(1, [])),
        () => type.fields.reverse(),
        () => rename(this.pick(type.fields), this.name('f')),
        () => Object.assign(this.pick(type.fields), { aliases: [this.pick(type.fields).name] }),
        () => {
          const [first] = type.fields;
          insert(type.fields, {
            name: this.name('f'),
            type: typeof first.type === 'string' ? first.type : 'int',
            aliases: [first.name],
          });
        },
      );
    this.pick(changes)();
  }

  /** Some lists come in two blocks, and some blocks with their size. */
  writeValue(out, type, depth = 0) {
    const inner = (part) => this.writeValue(out, part, depth + 1);
    if (type.kind === 'record') for (const field of type.fields) inner(field.type);
    else if (type.kind === 'union') {
      const nullAt = type.branches.findIndex(({ kind }) => kind === 'null');
      const position = depth > 6 && nullAt >= 0 ? nullAt : this.below(type.branches.length);
      out.int(position);
      inner(type.branches[position]);
    } else if (type.kind === 'array' || type.kind === 'map') {
      for (let blocks = depth > 6 ? 0 : this.below(3); blocks > 0; blocks--) {
        const hasSize = this.below(2);
        out.int(hasSize ? -1 : 1);
        const mark = hasSize && out.openSized();
        if (type.kind === 'map') out.string(this.name('k'));
        inner(type.items ?? type.values);
        if (hasSize) out.closeSized(mark);
      }
      out.byte(0);
    } else if (type.kind === 'enum') out.int(this.below(type.symbols.length));
    else if (type.kind === 'fixed') out.raw(new Uint8Array(type.size).fill(this.below(256)));
    else if (type.kind === 'boolean') out.byte(this.below(2));
    else if (type.kind === 'int') out.int(this.pick([0, -70, 2 ** 24 + 1, -(2 ** 31)]));
    // The last two are rounded wrongly by way of a double.
    else if (type.kind === 'long')
      out.long(this.pick([5, -(2 ** 40), 2n ** 60n + 2n ** 36n + 1n, -(2n ** 60n + 2n ** 36n + 1n)]));
    else if (type.kind === 'float' || type.kind === 'double') out[type.kind](this.below(100) / 7);
    else if (type.kind !== 'null') out.string(this.pick(['', 'a', 'née']));
  }
}

/** Each place that holds a type, as an owner and a key. Of the root, only what is inside can be changed. */
function placesIn(root) {
  const places = [[[root], 0]];
  for (const [owner, key] of places) {
    const type = owner[key];
    if (Array.isArray(type)) places.push(...type.map((_, i) => [type, i]));
    places.push(...(type.fields ?? []).map((field) => [field, 'type']));
    if (type.type === 'array' || type.type === 'map') places.push([type, type.type === 'map' ? 'values' : 'items']);
  }
  return places;
}

/** Gives each field that is to have a default one that fits its type, or else none. */
function withValidDefaults(root) {
  for (const [owner, key] of placesIn(root)) {
    const type = owner[key];
    if (type.symbols && !type.symbols.includes(type.default)) type.default = undefined;
    if (key === 'type' && 'default' in owner) owner.default = defaultFor(type);
  }
  return JSON.parse(JSON.stringify(root));
}

function defaultFor(type) {
  if (typeof type === 'string') return DEFAULTS[type];
  if (Array.isArray(type)) return defaultFor(type[0]);
  if (!type.fields) return type.symbols?.at(-1) ?? { array: [], map: {}, fixed: 'x'.repeat(type.size) }[type.type];
  const entries = type.fields.map((field) => [field.name, defaultFor(field.type)]);
  return entries.every(([, value]) => value !== undefined) ? Object.fromEntries(entries) : undefined;
}
