// For each logical type, a judge that shares nothing with its generator. Values are as avsc reads them.

import { readFileSync } from 'node:fs';
import { isIPv4, isIPv6 } from 'node:net';
import { check } from '@placemarkio/check-geojson';
import { parsePhoneNumberFromString } from 'libphonenumber-js/max';
import networks from 'mcc-mnc-list';
import validator from 'validator';
import { avscType } from './avsc.ts';
import { unscaled } from './oracle.ts';

const succeeds = (judge) => (value) => {
  try {
    return judge(value) !== false;
  } catch {
    return false;
  }
};
const isDay = (text) => validator.isISO8601(text, { strict: true });
const isInstant = (text) => /^[\d-]{10}T[\d:]{8}(\.\d{3})?Z$/.test(text) && isDay(text);
const isGeoJson = (...types) => succeeds((text) => types.includes(check(text).type));
const countryCodes = new Set(networks.all().map(({ mcc }) => mcc));
// The list as ISO publishes it.
const currencyList = readFileSync('node_modules/currency-codes/iso-4217-list-one.xml', 'utf8');
const bigDecimal = avscType({
  type: 'record',
  name: 'B',
  fields: [
    { name: 'units', type: 'bytes' },
    { name: 'scale', type: 'int' },
  ],
});

const VALIDATORS = {
  decimal: (bytes, { precision }) => String(unscaled(bytes)).replace('-', '').length <= precision,
  'big-decimal': succeeds((bytes) => bigDecimal.fromBuffer(bytes)),
  uuid: (id) =>
    validator.isUUID(
      typeof id === 'string' ? id : id.toString('hex').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
      4,
    ),
  'time-millis': (millis) => millis >= 0 && millis < 86_400_000,
  'time-micros': (micros) => micros >= 0 && micros < 86_400_000_000,
  duration: (value) => typeof value !== 'string' || /^PT(?=.)((1?\d|2[0-3])H)?([1-5]?\dM)?([1-5]?\dS)?$/.test(value),
  'iso-date': (text) => text.length === 10 && isDay(text),
  datetime: isInstant,
  'iso8601-timestamp': isInstant,
  'iso-timestamp': isInstant,
  time: (text) => /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}$/.test(text),
  'time-zone': succeeds((timeZone) => new Intl.DateTimeFormat('en', { timeZone })),
  'decimal-string': (text) => validator.isDecimal(text),
  'country-code-alpha-2': validator.isISO31661Alpha2,
  'country-code-alpha-3': validator.isISO31661Alpha3,
  'country-code-numeric': validator.isISO31661Numeric,
  'currency-code-alpha': validator.isISO4217,
  'currency-code-numeric': (code) => currencyList.includes(`<CcyNbr>${code}</CcyNbr>`),
  'phone-number': (text) => /^\+\d+$/.test(text) && (parsePhoneNumberFromString(text)?.isValid() ?? false),
  imei: (text) => validator.isIMEI(text),
  imsi: (text) => /^\d{15}$/.test(text) && countryCodes.has(text.slice(0, 3)),
  ipv4: isIPv4,
  ipv6: isIPv6,
  latitude: (degrees) => Math.abs(degrees) <= 90,
  longitude: (degrees) => Math.abs(degrees) <= 180,
  geometry: isGeoJson('Point', 'LineString', 'Polygon'),
  feature: isGeoJson('Feature'),
  'feature-collection': isGeoJson('FeatureCollection'),
};

export function isValid(type, value) {
  // Every number is some day or instant.
  if (/^(date|(local-)?timestamp-\w+)$/.test(type.logicalType)) return true;
  const judge = VALIDATORS[type.logicalType];
  return type.logicalType === 'decimal' ? judge(value, type) : judge(value);
}
