// A schema's way out to another language and back in.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { printAnnotatedSchema } from '../../src/core/annotations/reading/references.ts';
import { canonicalForm } from '../../src/core/avro/schema/print.ts';
import { exportSchema } from '../../src/core/convert/export.ts';
import { importSchema } from '../../src/core/convert/import.ts';
import { readType } from '../../src/core/convert/read-type.ts';
import { readerAmong } from '../../src/core/convert/reader-among.ts';
import { NOW } from './generate.ts';
import { corpusFiles } from './machine.ts';

const textOf = (schema) => (typeof schema === 'string' ? schema : JSON.stringify(schema));
const projectOf = (schema) => ({ schema: textOf(schema), seed: 'test', now: NOW });

/** Each warning has the text that it points at as `at`. */
export async function exported(schema, to) {
  const { text, warnings } = await exportSchema(projectOf(schema), to);
  return { text, warnings: warnings.map((each) => ({ ...each, at: textOf(schema).slice(each.start, each.end) })) };
}

/** `files` are those that it may import. Each diagnostic has the text that it points at as `at`. */
export async function imported(name, text, { files = {}, ...options } = {}) {
  const result = await importSchema(
    { name, text },
    { seed: 'test', now: NOW, readFile: readerAmong(files), ...options },
  );
  const diagnostics = result.diagnostics.map((each) => ({
    ...each,
    at: (files[each.file] ?? text).slice(each.start, each.end),
  }));
  return { ...result, diagnostics };
}

/** The Parsing Canonical Form. */
export async function shapeOf(schema) {
  const { type, diagnostics } = await readType(projectOf(schema));
  if (!type) throw new Error(diagnostics[0].message);
  return canonicalForm(type);
}

/** As a file's header has it: plain JSON, with each type defined at its first use. */
export async function printed(schema) {
  return JSON.parse(printAnnotatedSchema((await readType(projectOf(schema))).type));
}

/** The corpus's schemas as `[name, text]`, each with the types of other files written in. */
export async function corpusSchemas() {
  const read = (paths) => paths.map((path) => [basename(path), readFileSync(path, 'utf8')]);
  const radar = read(corpusFiles('radar', /\.avsc$/));
  const files = radar.map(([name, text]) => ({ name, read: () => text }));
  const all = [...read([...corpusFiles('datagen'), ...corpusFiles('apache/schemas')]), ...radar];
  const schemas = [];
  for (const [name, text] of all)
    schemas.push([name, (await imported(name, text, { placesFor: () => [{ files }] })).schema]);
  return schemas;
}

const field = (name, type, more) => ({ name, type, ...more });
const record = (name, fields, more) => ({ type: 'record', name, fields, ...more });
const DOC = 'Ends */ here; /* "quoted" \\ `x`\n  * a star\n\n@avro "int"\n@ts-expect-error é 😀';

/** Every kind of type, under names and docs that would be syntax in one language or another. */
export const AWKWARD = record(
  'class',
  [
    ...['null', 'boolean', 'int', 'long', 'float', 'double', 'bytes', 'string'].map((type) => field(type, type)),
    ...['constructor', '__proto__', 'record', 'new', 'NaN', 'date', '_x', 'readonly'].map((name) => field(name, 'int')),
    field('noted', ['null', 'string'], { doc: DOC, default: null, aliases: ['old'], order: 'descending' }),
    field('late', ['long', 'double', 'null'], { default: 5 }),
    field('day', { type: 'int', logicalType: 'date' }),
    field('at', ['null', { type: 'long', logicalType: 'timestamp-micros' }]),
    field('price', { type: 'bytes', logicalType: 'decimal', precision: 9, scale: 2 }),
    field('id', { type: 'fixed', name: 'Uint8Array', size: 16, logicalType: 'uuid' }),
    field('hash', { type: 'fixed', name: 'Hash', size: 4, aliases: ['Digest'] }),
    field(
      'suit',
      { type: 'enum', name: 'Record', symbols: ['enum', 'null', 'B'], default: 'null', doc: '* starred' },
      { default: 'B' },
    ),
    field('one', { type: 'enum', name: 'Int', symbols: ['ONLY'] }),
    field('mine', record('shop.Item', [field('back', ['null', 'a.class']), field('suit', 'a.Record')])),
    field('theirs', record('stock.Item', [field('empty', record('Object', []))])),
    field('lists', { type: 'array', items: { type: 'array', items: ['null', 'long', 'shop.Item'] } }, { default: [] }),
    field(
      'maps',
      { type: 'map', values: { type: 'array', items: record('union', [field('n', 'float')]) } },
      { default: {} },
    ),
    field('either', ['string', 'Hash', 'union', { type: 'map', values: 'int' }]),
  ],
  { namespace: 'a', doc: DOC },
);
