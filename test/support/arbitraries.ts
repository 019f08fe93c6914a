// Random schemas with random annotations. Many are wrong on purpose.
import fc from 'fast-check';
import { decimal, logical } from './generate.ts';

const small = fc.integer({ min: -20, max: 20 });
const some = (parts) => fc.record(parts, { requiredKeys: [] });
const rarely = (arbitrary) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, arbitrary);
const lengths = fc.oneof(fc.nat(6), some({ min: fc.nat(4), max: fc.integer({ min: 2, max: 9 }) }));

export const patterns = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', '[a-c]', '\\d', '[^a]', '.', 'é', '\\.', '[😀-😂]'),
    fc.tuple(tie('any'), tie('any')).map(([a, b]) => a + b),
    fc.tuple(tie('any'), tie('any')).map(([a, b]) => `(${a}|${b})`),
    fc
      .tuple(tie('any'), fc.constantFrom('?', '*', '+', '{2}', '{0,3}', '{2,}'))
      .map(([a, repeat]) => `(?:${a})${repeat}`),
  ),
})).any;

const ranges = fc.record({ range: some({ min: small, max: small }) });
const counters = fc.record({ iteration: fc.record({ start: small, restart: rarely(small), step: rarely(small) }) });
const listOf = (value) => fc.record({ options: fc.array(value, { maxLength: 4 }) });
const annotated = (type, ...choices) =>
  fc.tuple(fc.oneof(fc.constant({}), ...choices), rarely(fc.constant({ unique: true }))).map(([own, unique]) => ({
    ...(typeof type === 'string' ? { type } : type),
    'arg.properties': { ...own, ...unique },
  }));

const leaves = fc.oneof(
  ...['int', 'long', 'double', decimal(12, 1)].map((type) =>
    annotated(type, ranges, counters, listOf(small), fc.record({ pool: fc.nat(4) })),
  ),
  annotated('boolean', fc.record({ odds: fc.constantFrom(0, 0.5, 1, 2) })),
  annotated('bytes', fc.record({ length: lengths })),
  annotated('string', counters, listOf(fc.string()), fc.record({ length: lengths, prefix: rarely(fc.string()) })),
  annotated('string', fc.record({ regex: patterns, length: rarely(lengths), suffix: rarely(fc.constant('é')) })),
  fc.constantFrom('uuid', 'ipv4', 'iso-date', 'imei').chain((name) => annotated(logical('string', name))),
);

const { type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    leaves,
    fc
      .tuple(tie('type'), lengths, rarely(fc.constant(true)))
      .map(([items, length, unique]) => ({ type: 'array', items, 'arg.properties': { length, unique } })),
    fc.tuple(tie('type'), lengths).map(([values, length]) => ({ type: 'map', values, 'arg.properties': { length } })),
    tie('record'),
  ),
  field: fc.oneof(
    fc.record({ type: tie('type') }),
    fc.record({
      type: tie('type').map((inner) => ['null', inner]),
      'arg.properties': some({ position: rarely(fc.nat(2)), null_probability: fc.constant(0.3) }),
    }),
    { weight: 1, arbitrary: fc.constant({ type: ['null', 'R0'] }) },
  ),
  record: fc
    .array(tie('field'), { minLength: 1, maxLength: 3 })
    .map((fields) => ({ type: 'record', fields: fields.map((field, i) => ({ name: `f${i}`, ...field })) })),
}));

/** As text, with each record named by its place. */
export const schemas = type.map((inner) => {
  let count = 0;
  const root = { type: 'record', fields: [{ name: 'top', type: inner }] };
  return JSON.stringify(root, (_, node) => (node?.type === 'record' ? { name: `R${count++}`, ...node } : node));
});

/** A few characters or bytes put in, changed or taken out. */
export function mutated(original, piece) {
  return fc
    .array(fc.tuple(fc.nat(original.length), fc.nat(3), fc.array(piece, { maxLength: 2 })), {
      minLength: 1,
      maxLength: 3,
    })
    .map((changes) =>
      changes.reduce((parts, [at, removed, added]) => parts.toSpliced(at, removed, ...added), [...original]),
    );
}
