import { type ConnectName, connectParameter } from '../../avro/logical/connect.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { DAY } from '../../base/numbers/time.ts';
import { oneOfStrings } from '../choices.ts';
import type { Random } from '../random/random.ts';
import type { Write } from '../value-source.ts';
import { decimalValues } from './decimals.ts';
import type { LogicalGenerator, LogicalValues } from './logical-generator.ts';
import { TEXT_TIMES } from './text-times.ts';
import { TIMES } from './times.ts';
import { randomUuids } from './uuid.ts';

const WORDS = ['amber', 'basic', 'north', 'retail', 'spring', 'express', 'studio', 'garden'];
/** A bit string of no stated length claims 2^31 − 1 bits. */
const MOST_BITS = 1024;

function text(drawText: (random: Random) => string): () => LogicalValues {
  return () => ({ source: () => ({ write: (out, random) => out.string(drawText(random)) }) });
}

function upTo(min: bigint, max: bigint): () => LogicalValues {
  return () => ({ usual: { min, max } });
}

/** Debezium joins them with commas, and escapes a comma inside one. */
export function allowedIn({ json }: AvroType): string[] | undefined {
  return connectParameter(json, 'allowed')
    ?.split(/(?<!\\),/)
    .map((symbol) => symbol.replaceAll('\\,', ','));
}

function symbols(type: AvroType): LogicalValues {
  const allowed = allowedIn(type);
  return allowed ? { source: () => oneOfStrings(allowed) } : {};
}

function symbolSets(type: AvroType): LogicalValues {
  const allowed = allowedIn(type);
  return allowed ? text((random) => allowed.filter(() => random.below(2) === 0).join(','))() : {};
}

/** The lowest byte first, with no bit set past the length. */
function bits({ json }: AvroType): LogicalValues {
  const stated = Number(connectParameter(json, 'length'));
  const count = stated >= 1 && stated <= MOST_BITS ? stated : 8;
  const write: Write = (out, random) => {
    out.int(Math.ceil(count / 8));
    for (let left = count; left > 0; left -= 8) out.byte(random.below(2 ** Math.min(left, 8)));
  };
  return { source: () => ({ write }) };
}

const onScale = (): LogicalValues => ({});

export const CONNECT_VALUES: Record<ConnectName, LogicalGenerator['valuesOf']> = {
  int8: onScale,
  int16: onScale,
  'org.apache.kafka.connect.data.Date': onScale,
  'org.apache.kafka.connect.data.Time': TIMES['time-millis'].valuesOf,
  'org.apache.kafka.connect.data.Timestamp': onScale,
  'org.apache.kafka.connect.data.Decimal': (type) => (type.logical?.scale ? decimalValues.valuesOf(type) : {}),
  'io.debezium.time.Date': onScale,
  'io.debezium.time.Time': TIMES['time-millis'].valuesOf,
  'io.debezium.time.MicroTime': TIMES['time-micros'].valuesOf,
  'io.debezium.time.NanoTime': TIMES['time-micros'].valuesOf,
  'io.debezium.time.Timestamp': onScale,
  'io.debezium.time.MicroTimestamp': onScale,
  'io.debezium.time.NanoTimestamp': onScale,
  'io.debezium.time.ZonedTimestamp': TEXT_TIMES.datetime.valuesOf,
  'io.debezium.time.IsoTimestamp': TEXT_TIMES.datetime.valuesOf,
  'io.debezium.time.ZonedTime': TEXT_TIMES.time.valuesOf,
  'io.debezium.time.IsoTime': TEXT_TIMES.time.valuesOf,
  'io.debezium.time.IsoDate': TEXT_TIMES['iso-date'].valuesOf,
  'io.debezium.time.Year': upTo(1970n, 2026n),
  'io.debezium.time.MicroDuration': upTo(0n, DAY / 1000n),
  'io.debezium.time.NanoDuration': upTo(0n, DAY),
  'io.debezium.time.Interval': text(
    (random) =>
      `P0Y${random.below(12)}M${random.below(30)}DT${random.below(24)}H${random.below(60)}M${random.below(60)}S`,
  ),
  'io.debezium.data.Uuid': randomUuids.valuesOf,
  'io.debezium.data.Enum': symbols,
  'io.debezium.data.EnumSet': symbolSets,
  'io.debezium.data.Json': text((random) => JSON.stringify({ id: random.below(1_000_000), tag: random.pick(WORDS) })),
  'io.debezium.data.Xml': text((random) => `<item id="${random.below(1_000_000)}">${random.pick(WORDS)}</item>`),
  'io.debezium.data.Ltree': text((random) => `top.${random.pick(WORDS)}.${random.pick(WORDS)}`),
  'io.debezium.data.Bits': bits,
};
