// Reads our output with avsc, a library that shares no code with ours.
import { Readable } from 'node:stream';
import avsc from 'avsc';

const exactLong = avsc.types.LongType.__with({
  fromBuffer: (buffer) => buffer.readBigInt64LE(),
  toBuffer(value) {
    const buffer = Buffer.alloc(8);
    buffer.writeBigInt64LE(value);
    return buffer;
  },
  fromJSON: BigInt,
  toJSON: Number,
  isValid: (value) => typeof value === 'bigint',
  compare: (a, b) => Number(a > b) - Number(a < b),
});

/** Longs are bigints, and unions are wrapped as in Avro JSON. */
export function avscType(schema) {
  // avsc is stricter than the specification about which branch a default may have.
  const json = JSON.parse(typeof schema === 'string' ? schema : JSON.stringify(schema), (key, value) =>
    key === 'default' ? undefined : value,
  );
  const typeHook = (node) => (node === 'long' || node?.type === 'long' ? exactLong : undefined);
  return avsc.Type.forSchema(json, { wrapUnions: true, typeHook });
}

export async function readContainer(bytes) {
  const decoder = new avsc.streams.BlockDecoder({ parseHook: (schema) => avscType(JSON.stringify(schema)) });
  let header = { meta: {} };
  decoder.on('metadata', (_type, _codec, found) => {
    header = found;
  });
  const records = [];
  // A stream cannot carry a null record, so avsc is asked for none at the top.
  for await (const record of Readable.from([Buffer.from(bytes)]).pipe(decoder)) records.push(record);
  return { records, meta: Object.fromEntries(Object.entries(header.meta).map(([key, value]) => [key, String(value)])) };
}

export function readRaw(schema, bytes, count) {
  const type = avscType(schema);
  const buffer = Buffer.from(bytes);
  let position = 0;
  const records = Array.from({ length: count }, () => {
    const { value, offset } = type.decode(buffer, position);
    if (offset < 0) throw new Error('The data ends too soon');
    position = offset;
    return value;
  });
  if (position !== buffer.length) throw new Error('Bytes are left over');
  return records;
}
