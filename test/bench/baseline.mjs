// What a Node user would write: objects from Math.random and randexp, encoded by avsc or JSON.stringify.
// It takes Arg's flags, and knows the annotations that the benchmark's schemas use.
import { once } from 'node:events';
import { createWriteStream, readFileSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import avsc from 'avsc';
import { parse } from 'jsonc-parser';
import RandExp from 'randexp';

const { values: flags } = parseArgs({
  options: Object.fromEntries(
    [...'fiobjc'].map((name) => [name, { type: 'fio'.includes(name) ? 'string' : 'boolean', short: name }]),
  ),
});
const schema = parse(readFileSync(flags.f, 'utf8'));
const between = (min, max) => min + Math.floor(Math.random() * (max - min));

function maker(type) {
  if (type === 'null') return () => null;
  if (Array.isArray(type)) {
    const branches = type.map(maker);
    return () => {
      const index = between(0, type.length);
      return type[index] === 'null' ? null : { [type[index].type]: branches[index]() };
    };
  }
  const { options, iteration, regex, range, length } = type['arg.properties'] ?? {};
  if (options) return () => options[between(0, options.length)];
  if (iteration) {
    let k = 0;
    const next = () => iteration.start + k++ * (iteration.step ?? 1);
    return type.type === 'string' ? () => String(next()) : next;
  }
  if (regex) {
    const pattern = new RandExp(regex);
    return () => pattern.gen();
  }
  if (range)
    return type.type === 'double'
      ? () => range.min + Math.random() * (range.max - range.min)
      : () => between(range.min, range.max);
  if (type.type === 'array') {
    const item = maker(type.items);
    return () => {
      const items = [];
      for (let left = between(length.min, length.max); left > 0; left--) items.push(item());
      return items;
    };
  }
  const fields = type.fields.map((field) => [field.name, maker(field.type)]);
  return () => {
    const record = {};
    for (const [name, make] of fields) record[name] = make();
    return record;
  };
}

const make = maker(schema);
const file = createWriteStream(flags.o);
if (flags.b) {
  const encoder = new avsc.streams.BlockEncoder(avsc.Type.forSchema(schema, { wrapUnions: true }));
  encoder.pipe(file);
  for (let i = 0; i < Number(flags.i); i++) if (!encoder.write(make())) await once(encoder, 'drain');
  encoder.end();
} else {
  let batch = '';
  for (let i = 0; i < Number(flags.i); i++) {
    batch += `${JSON.stringify(make())}\n`;
    if (batch.length < 65_536) continue;
    if (!file.write(batch)) await once(file, 'drain');
    batch = '';
  }
  file.end(batch);
}
await finished(file);
