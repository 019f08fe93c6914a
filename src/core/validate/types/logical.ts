import { BadData, Reader } from '../../avro/binary/reader.ts';
import type { ConnectName } from '../../avro/logical/connect.ts';
import type { LogicalName } from '../../avro/logical/registry.ts';
import { LONG_LIMITS, type Scale } from '../../avro/logical/scale.ts';
import { UUID_TEXT } from '../../avro/logical/uuid.ts';
import type { AvroType } from '../../avro/schema/types.ts';
import { narrow } from '../../base/numbers/exact.ts';
import { withArticle } from '../../base/text/wording.ts';
import { allowedIn } from '../../values/logical/connect.ts';
import type { Test } from '../constraints/constraint.ts';
import { isCode, isPhoneNumber } from './codes.ts';
import { isGeoJson } from './geojson.ts';
import { isImei, isIpv4, isIpv6, isJson } from './text-forms.ts';

type MakeTest = (type: AvroType) => Test | undefined;

function text(what: string, isValid: RegExp | ((text: string, type: AvroType) => boolean)): MakeTest {
  const holds = isValid instanceof RegExp ? (value: string) => isValid.test(value) : isValid;
  return (type) => (value) => (holds(value.string(), type) ? undefined : `is not ${what}`);
}

/** Bounds in a schema may be spelt more loosely than values may. */
function timeText(what: string, form: RegExp): MakeTest {
  return (type) => {
    const hasForm = text(what, form)(type) as Test;
    const isOnScale = scaleTest(type);
    return (value, end) => {
      const { position } = value;
      return hasForm(value, end) ?? (isOnScale?.(value.moveTo(value.bytes, position), end) && `is not ${what}`);
    };
  };
}

function degrees(limit: number): MakeTest {
  return () => (value) => (Math.abs(value.double()) <= limit ? undefined : `is not from -${limit} to ${limit} degrees`);
}

const uuidText = text('a UUID', UUID_TEXT);
const instant = timeText('a date and time such as 2024-05-17T09:30:00Z', /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d\S*$/i);
const span = text('an ISO 8601 duration such as PT2H30M', /^[-+]?P(?=.)(-?[\d.,]+[YMWD])*(T(-?[\d.,]+[HMS])+)?$/);
const code = (name: Parameters<typeof isCode>[0], what: string): MakeTest => text(what, (value) => isCode(name, value));
const geoJson = (kind: Parameters<typeof isGeoJson>[0]): MakeTest =>
  text(`a GeoJSON ${kind}`, (value) => isGeoJson(kind, value));

/** Any other logical type is valid if it is within the limits of its scale, or has none. */
const TESTS: Partial<Record<LogicalName | ConnectName, MakeTest>> = {
  uuid: (type) => (type.kind === 'string' ? uuidText(type) : isUuid),
  'big-decimal': () => isBigDecimal,
  'decimal-string': text('a decimal number', /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d{1,3})?$/i),
  duration: (type) => (type.kind === 'string' ? span(type) : undefined),
  'iso-date': timeText('a date such as 2024-05-17', /^\d{4}-\d\d-\d\d$/),
  datetime: instant,
  'iso8601-timestamp': instant,
  'iso-timestamp': instant,
  time: timeText('a time of day such as 09:30:00', /^\d\d:\S+$/),
  'country-code-alpha-2': code('country-code-alpha-2', 'an ISO 3166 country code of two letters'),
  'country-code-alpha-3': code('country-code-alpha-3', 'an ISO 3166 country code of three letters'),
  'country-code-numeric': code('country-code-numeric', 'an ISO 3166 country code of three digits'),
  'currency-code-alpha': code('currency-code-alpha', 'an ISO 4217 currency code of three letters'),
  'currency-code-numeric': code('currency-code-numeric', 'an ISO 4217 currency code of three digits'),
  'time-zone': code('time-zone', 'an IANA time zone'),
  'phone-number': text('a valid phone number in E.164 form', isPhoneNumber),
  imei: text('an IMEI: 15 digits, the last of them a Luhn check', isImei),
  imsi: text('an IMSI of 14 or 15 digits', /^\d{14,15}$/),
  ipv4: text('an IPv4 address', isIpv4),
  ipv6: text('an IPv6 address', isIpv6),
  latitude: degrees(90),
  longitude: degrees(180),
  geometry: geoJson('geometry'),
  feature: geoJson('feature'),
  'feature-collection': geoJson('feature collection'),
  'io.debezium.data.Uuid': uuidText,
  'io.debezium.data.Json': text('JSON', isJson),
  'io.debezium.time.Interval': span,
  'io.debezium.data.Enum': (type) => {
    const allowed = allowedIn(type);
    return allowed && text('one of the allowed values', (value) => allowed.includes(value))(type);
  },
};

/** Undefined where every value of the base type is valid. */
export function logicalTest(type: AvroType): Test | undefined {
  return type.logical && (TESTS[type.logical.name as LogicalName] ?? scaleTest)(type);
}

function scaleTest({ kind, logical }: AvroType): Test | undefined {
  const scale = logical?.scale;
  if (!scale || scale.limits === LONG_LIMITS) return undefined;
  const [min, max] = [scale.limits.min, scale.limits.max].map(narrow);
  const unreadable = `is not a valid ${logical.isPlainTime ? 'time in that spelling' : logical.name}`;
  const outside = beyondLimits(scale, kind, logical.name);
  return (value, end) => {
    const steps = kind === 'bytes' && end - value.position === 1 ? undefined : scale.read(value);
    return steps === undefined ? unreadable : steps >= min && steps < max ? undefined : outside;
  };
}

function beyondLimits({ limits, show }: Scale, kind: AvroType['kind'], name: string): string {
  return kind === 'bytes' || kind === 'fixed'
    ? `has more than ${String(limits.max).length - 1} digits`
    : `is outside what ${withArticle(name)} holds: ${show(limits.min)} to ${show(limits.max - 1n)}`;
}

/** Some programs order the bytes in their own way, so only one with neither a version nor the variant is refused. */
const isUuid: Test = (value) => {
  const id = value.raw(16);
  return id[6] >> 4 <= 8 || id[8] >= 0x80 ? undefined : 'is not a UUID: it has no known version or variant';
};

const isBigDecimal: Test = (value) => {
  const inner = new Reader(value.sized());
  try {
    const hasDigits = inner.sized().length > 0;
    inner.long();
    if (hasDigits && inner.atEnd()) return undefined;
  } catch (error) {
    if (!(error instanceof BadData)) throw error;
  }
  return 'is not a big-decimal: its digits, then its scale';
};
