import { encoded } from '../../avro/binary/sink.ts';
import { once } from '../../base/lazy.ts';
import {
  type EncodedWord,
  encodeWord,
  encodeWords,
  type Layout,
  layoutOf,
  type Name,
  namesOf,
} from '../people/words.ts';
import { weightedChoiceByBits } from '../random/weights.ts';
import type { CountryData, LanguageData } from './country-data.ts';
import { Mask, MaskList } from './mask.ts';

// A country's data, encoded once and ready to draw from.

export interface NamesForSex {
  readonly titles: readonly EncodedWord[];
  readonly first: readonly Name[];
  readonly last: readonly Name[];
}

export interface Language {
  readonly female: NamesForSex;
  readonly male: NamesForSex;
  readonly fullName: Layout<'first' | 'last'>;
  readonly street: Layout<'name' | 'number'>;
  readonly streetNames: readonly EncodedWord[];
}

export interface City {
  readonly name: EncodedWord;
  readonly region: EncodedWord;
  readonly regionCode: EncodedWord;
  readonly latitude: number;
  readonly longitude: number;
  readonly timeZone: EncodedWord;
  readonly postcodes: MaskList;
  readonly phonePrefixes: MaskList;
  readonly language: Language;
}

export interface Country {
  readonly name: EncodedWord;
  readonly alpha2: EncodedWord;
  readonly alpha3: EncodedWord;
  readonly numeric: EncodedWord;
  readonly currency: EncodedWord;
  readonly currencyNumeric: EncodedWord;
  readonly phones: PhonePlan;
  readonly postcodeEnding: Mask;
  readonly houseNumbers: MaskList;
  readonly address: Layout<'street' | 'city' | 'region' | 'regionCode' | 'postcode'>;
  /** Each is as likely as its population. */
  cityAt(bits: number): City;
}

export interface PhonePlan {
  /** With its plus sign. */
  readonly callingCode: EncodedWord;
  readonly hasAreaCodes: boolean;
  readonly subscriber: Mask;
  /** Every prefix or area code, once each. */
  prefixes(): readonly Uint8Array[];
}

export function prepareCountry(code: string, name: string, data: CountryData): Country {
  const rows = data.cities
    .trim()
    .split('\n')
    .map((line) => line.split('|'));
  const choose = weightedChoiceByBits(rows.map((row) => Number(row[3])));
  const usual = prepareLanguage(data);
  const others = new Map(
    data.otherLanguages?.flatMap((other) => {
      const language = prepareLanguage(other);
      return other.regions.split(' ').map((region) => [region, language]);
    }),
  );
  const phonePrefixes = data.phone.prefixes === undefined ? undefined : new MaskList(data.phone.prefixes);
  const cities = rows.map(
    ([city, regionCode, region, , latitude, longitude, timeZone, postcodes, areaCodes]): City => ({
      name: encodeWord(city),
      region: encodeWord(region),
      regionCode: encodeWord(regionCode),
      latitude: Number(latitude),
      longitude: Number(longitude),
      timeZone: encodeWord(timeZone),
      postcodes: new MaskList(postcodes),
      phonePrefixes: phonePrefixes ?? new MaskList(areaCodes),
      language: others.get(regionCode) ?? usual,
    }),
  );
  return {
    name: encodeWord(name),
    alpha2: encodeWord(code),
    alpha3: encodeWord(data.codes.alpha3),
    numeric: encodeWord(data.codes.numeric),
    currency: encodeWord(data.currency.alpha),
    currencyNumeric: encodeWord(data.currency.numeric),
    phones: {
      callingCode: encodeWord(`+${data.phone.callingCode}`),
      hasAreaCodes: data.phone.prefixes === undefined,
      subscriber: new Mask(data.phone.subscriber),
      prefixes: once(() => everyMatchOf(data.phone.prefixes ?? rows.map((row) => row[8]).join(' '))),
    },
    postcodeEnding: new Mask(data.postcodeEnding ?? ''),
    houseNumbers: new MaskList(data.houseNumbers),
    address: layoutOf(data.address, ['street', 'city', 'region', 'regionCode', 'postcode']),
    cityAt: (bits) => cities[choose(bits)],
  };
}

function prepareLanguage({ names, street, streetNames }: LanguageData): Language {
  const namesFor = (sex: 'female' | 'male'): NamesForSex => ({
    titles: encodeWords(names.titles[sex]),
    first: namesOf(names[sex], sex === 'female'),
    last: namesOf(names.last, sex === 'female'),
  });
  return {
    female: namesFor('female'),
    male: namesFor('male'),
    fullName: layoutOf(names.fullName ?? '{first} {last}', ['first', 'last']),
    street: layoutOf(street, ['name', 'number']),
    streetNames: encodeWords(streetNames),
  };
}

/** For masks that are the same or else have no match in common. */
function everyMatchOf(masks: string): Uint8Array[] {
  return [...new Set(masks.split(' '))].flatMap((text) => {
    const mask = new Mask(text);
    return Array.from({ length: mask.size }, (_, rank) => encoded((out) => mask.write(out, rank)));
  });
}
