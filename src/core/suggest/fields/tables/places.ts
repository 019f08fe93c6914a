import type { RecordType } from '../../../avro/schema/types.ts';
import { beside, type Table, type Values } from '../proposal.ts';
import { counts, ifNumber, numbers, skewed, spread, whole } from '../values/numbers.ts';
import { kind, mostly, oneOf, pattern, place } from '../values/text.ts';

const ADDRESS_WORDS = 'city street zip postcode postal address state';
const STREET_NAME = '(Oak|Maple|Cedar|Park|Lake|Hill|Church|Mill) (Street|Avenue|Road)';
const street: Values = (clues) =>
  hasHouseNumber(clues.record)
    ? pattern(STREET_NAME)(clues)
    : place('street', pattern(`[1-9][0-9]{1,2} ${STREET_NAME}`))(clues);
const region = place('region', oneOf('California Texas Florida Ohio Georgia Oregon'));
const regionCode = place('regionCode', oneOf('CA TX FL NY OH GA OR'));
const countryCodes = mostly('US GB DE FR IN BR ES JP CA AU');
const countryCodes3 = mostly('USA GBR DEU FRA IND BRA ESP JPN CAN AUS');

/** Then its street has none. */
export function hasHouseNumber({ fields }: RecordType): boolean {
  return fields.some(({ name }) => /(house|building|street|door|address)_?(number|num|nbr|no|nr)$/i.test(name));
}

/** A name in a column of two or three characters is a code. */
function ifLength(most: number, values: Values): Values {
  return (clues) => {
    const { length } = clues.limits;
    return (typeof length === 'number' ? length : (length?.max ?? 0) - 1) === most ? values(clues) : undefined;
  };
}

export const PLACES: Table = {
  'street, street address, address line, address line 1, address|line 1, road': street,
  address: [
    beside('city zip postcode postal', street),
    place('address', pattern('[1-9][0-9]{1,2} (Oak|Maple|Park) Street, (Salem|Madison|Dayton)')),
  ],
  'address|street|line 2|3, address line 2|3, apartment, suite, apt, address unit':
    pattern('(Apt|Suite|Unit) [1-9][0-9]?'),
  'house|building|street|door number, address number': whole(1, 250),
  'city, town, municipality, locality, hometown, birth place, location, place': place(
    'city',
    oneOf('Austin Boston Chicago Denver Portland Seattle'),
  ),
  'state, region': [ifLength(2, regionCode), beside('city zip postcode postal county street', region)],
  '=state': beside('age gender birth salary', region),
  'state name, province, prefecture, state province': [ifLength(2, regionCode), region],
  'state|province|region code|abbreviation': regionCode,
  'subdivision code': oneOf('US-CA US-NY US-TX DE-BY ES-MD GB-ENG'),
  'region, territory, area, market': oneOf('North South East West Central'),
  'district, neighborhood, suburb, borough, area|location|region|territory description': kind('travel.district'),
  county: kind('travel.district', ' County'),
  'zip, postcode, zip|post|postal|pin code, postal': [
    place('postcode', pattern('[1-9][0-9]{4}')),
    whole(10_001, 99_950),
  ],
  'country, nation, nationality, citizenship': [
    ifLength(2, countryCodes),
    ifLength(3, countryCodes3),
    beside(ADDRESS_WORDS, place('country', kind('travel.country'))),
    kind('travel.country'),
  ],
  'country code|iso, country code|iso 2, iso|alpha 2, iso code, iso country': [
    ifLength(3, countryCodes3),
    beside(ADDRESS_WORDS, place('countryCode', countryCodes)),
    countryCodes,
    numbers(840, 826, 276, 250, 356, 76),
  ],
  'country code|iso 3, iso|alpha 3, iso code 3': [
    beside(ADDRESS_WORDS, place('countryCode3', countryCodes3)),
    countryCodes3,
  ],
  'calling|dial|dialing|phone code, phone prefix': [oneOf('+1 +44 +49 +33 +34 +91'), numbers(1, 44, 49, 33, 34, 91)],
  continent: oneOf('Africa, Asia, Europe, North America, Oceania, South America'),
  latitude: (clues) => degrees('latitude', 25, 49)(clues),
  longitude: (clues) => degrees('longitude', -124, -70)(clues),
  '=long': beside('latitude', (clues) => degrees('longitude', -124, -70)(clues)),
  'coordinates, geolocation, geo, gps, latitude longitude, geo location|point': [
    pattern('[34][0-9]\\.[0-9]{4},-[789][0-9]\\.[0-9]{4}'),
    spread({ min: -80, max: 80, places: 5 }),
  ],
  'area code': [pattern('[2-9][0-8][0-9]'), whole(201, 989)],
  'geohash, geo hash': pattern('[9du][b-hj-np-z0-9]{6}'),
  'wkt, geometry, geom': pattern('POINT \\(-[789][0-9]\\.[0-9]{4} [34][0-9]\\.[0-9]{4}\\)'),
  'altitude, elevation': skewed(150, 0, 3000, 'm'),
  'timezone, time zone, timezone id, time zone id': [
    beside(ADDRESS_WORDS, place('timeZone', oneOf('America/New_York America/Chicago'))),
    oneOf('America/New_York America/Los_Angeles Europe/London Europe/Berlin Asia/Tokyo UTC'),
    ifNumber(whole(-8, 9)),
  ],
  'language name': oneOf('English Spanish German French Portuguese Japanese'),
  'language, language code': mostly('en es de fr pt ja'),
  'locale, culture, accept language': mostly('en-US en-GB es-ES de-DE fr-FR ja-JP'),
  'address|phone|email|contact type': mostly('home work other'),
  'property|home|listing|dwelling type': mostly('apartment house townhouse studio'),
  landmark: oneOf('Near the station, Opposite the park, Behind the library, Next to the market'),
  'location|place|site|building type': oneOf('office store warehouse residential'),
  population: counts(200_000, 500, 9_000_000),
  'floor, storey': whole(1, 12),
  'room, room number': whole(101, 450),
  'bedrooms, bathrooms, rooms, beds': counts(1.5, 1, 6),
  'area, surface': skewed(90, 10, 800, 'm2'),
  'zone, sector': pattern('Zone [A-F]', '[A-F][1-9]'),
  'additional|extra address, additional address info, address addition|supplement':
    pattern('(Apt|Suite|Unit) [1-9][0-9]?'),
  pin: beside('city place street', whole(110_001, 799_999)),
  'city|town pop': counts(200_000, 500, 9_000_000),
  '=location|place': beside('city', kind('travel.district')),
  'street and number': street,
};

/** Only an integer holds degrees in millionths. */
function degrees(part: string, min: number, max: number): Values {
  return (clues) => {
    const bare = { ...clues, unit: undefined, stated: undefined };
    return (clues.shape === 'integer' ? whole(min * 1e6, max * 1e6) : place(part, spread({ min, max, places: 4 })))(
      bare,
    );
  };
}
