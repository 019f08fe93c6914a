// Pinned data, not Intl: what Intl knows differs between engines and their versions.
import timeZones from '@vvo/tzdb/time-zones-names.json';
import allCurrencies from 'currency-codes/data.js';
import { iso31661 } from 'iso-3166/1.js';

/** ISO 4217 also lists metals, funds and test codes, which no one pays in. The last three are too old or new for all validators. */
const NOT_MONEY = /^(X(?!AF|CD|OF|PF)..|BOV|CHE|CHW|CLF|COU|MXV|USN|UYI|UYW|CUC|VED|ZWG)$/;
const currencies = allCurrencies.filter(({ code }) => !NOT_MONEY.test(code));

export const ALL_CURRENCIES = allCurrencies;
export const COUNTRIES = iso31661;

export const CODE_LISTS = {
  'country-code-alpha-2': iso31661.map(({ alpha2 }) => alpha2),
  'country-code-alpha-3': iso31661.map(({ alpha3 }) => alpha3),
  'country-code-numeric': iso31661.map(({ numeric }) => numeric),
  'currency-code-alpha': currencies.map(({ code }) => code),
  'currency-code-numeric': currencies.map(({ number }) => number),
  'time-zone': timeZones,
};
