import {
  type CountryCode,
  getCountries,
  getCountryCallingCode,
  Metadata,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/max';
import { once } from '../../base/lazy.ts';
import { nearest } from '../../base/text/wording.ts';
import { parsePattern } from '../patterns/pattern.ts';
import { patternSource } from '../patterns/source.ts';
import { asString, filteredText } from '../text.ts';
import { evenly, type ValueSource } from '../value-source.ts';
import { COUNTRIES } from './code-lists.ts';

/** The parts of the library's numbering plan that its published types leave out. */
interface Plan {
  type(name: string): { pattern(): string; possibleLengths(): number[] } | undefined;
  nationalPrefixForParsing(): string | undefined;
}

export const REGIONS: readonly string[] = getCountries();

function numbersOf(region: CountryCode): ValueSource {
  const metadata = new Metadata();
  metadata.selectNumberingPlan(region);
  const plan = metadata.numberingPlan as unknown as Plan;
  const prefix = `+${getCountryCallingCode(region)}`;
  const isCodeShared = getCountries().some(
    (other) => other !== region && `+${getCountryCallingCode(other)}` === prefix,
  );
  const trunkPrefix = plan.nationalPrefixForParsing()
    ? new RegExp(`^(?:${plan.nationalPrefixForParsing()})`)
    : undefined;

  // Some small regions have only their neighbour's mobile numbers, and Western Sahara's fixed lines parse as Morocco's too.
  for (const [kind, mustParseAsOwn] of [
    ['MOBILE', true],
    ['FIXED_LINE', true],
    ['FIXED_LINE', false],
  ] as const) {
    const type = plan.type(kind);
    if (!type?.pattern()) continue;
    const lengths = type.possibleLengths();
    // Evenly over all numbers. Evenly over the pattern's alternatives, half of them could come from one tiny block.
    const matches = patternSource(parsePattern(type.pattern()));
    const all = matches.count?.();
    const drawSized = asString((all ? evenly(all) : matches).write);
    const isValid = (number: string): boolean => {
      const national = number.slice(prefix.length);
      if (!lengths.includes(national.length)) return false;
      // Parsing is slow. It is needed only where the number could be a neighbour's, or lose its first digits.
      if (!isCodeShared && !trunkPrefix?.test(national)) return true;
      const parsed = parsePhoneNumberFromString(number);
      return parsed?.number === number && parsed.isValid() && (parsed.country === region || !mustParseAsOwn);
    };
    const source = filteredText((random) => prefix + drawSized(random).slice(1), isValid);
    if (source) return source;
  }
  throw new Error(`The phone metadata has no numbers for ${region}`);
}

const sources = new Map(getCountries().map((region) => [region as string, once(() => numbersOf(region))]));

/** Undefined for an unknown region. */
export function phoneNumbersOf(region: string): ValueSource | undefined {
  return sources.get(region)?.();
}

export function anyPhoneNumbers(): ValueSource {
  const all = [...sources.values()];
  return { write: (out, random) => random.pick(all)().write(out, random) };
}

export function isValidNumber(number: string): boolean {
  const parsed = parsePhoneNumberFromString(number);
  return parsed?.number === number && parsed.isValid();
}

export function countryName(region: string): string | undefined {
  return COUNTRIES.find(({ alpha2 }) => alpha2 === region)?.name;
}

/** What may have been meant by a country's name, its three-letter code, or a slip. */
export function regionsNear(text: string): string[] {
  const code = text.trim().toUpperCase();
  const name = nearest(
    text,
    COUNTRIES.map((country) => country.name),
  );
  const country = COUNTRIES.find((other) => [other.alpha2, other.alpha3].includes(code) || other.name === name);
  const meant = code === 'UK' ? 'GB' : country?.alpha2;
  if (meant && sources.has(meant)) return [meant];
  const alike = REGIONS.filter((region) => region[0] === code[0]);
  return (alike.length > 0 ? alike : REGIONS.filter((region) => region[1] === code[1])).slice(0, 12);
}
