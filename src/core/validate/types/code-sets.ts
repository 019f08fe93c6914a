import { ALL_CURRENCIES, CODE_LISTS } from '../../values/logical/code-lists.ts';

// More is valid than is ever generated: gold is a currency, and Asia/Calcutta an old name of a zone.

const MOST_REMEMBERED = 10_000;
const zones = new Map(CODE_LISTS['time-zone'].map((zone) => [zone, true]));

function isTimeZone(timeZone: string): boolean {
  const isKnown = zones.get(timeZone) ?? (/^[A-Z]/.test(timeZone) && isKnownToEngine(timeZone));
  if (zones.size < MOST_REMEMBERED) zones.set(timeZone, isKnown);
  return isKnown;
}

function isKnownToEngine(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

/** Kosovo has no code in ISO 3166, and these are in general use. */
export const CODE_SETS = {
  'country-code-alpha-2': new Set([...CODE_LISTS['country-code-alpha-2'], 'XK']),
  'country-code-alpha-3': new Set([...CODE_LISTS['country-code-alpha-3'], 'XKX']),
  'country-code-numeric': new Set(CODE_LISTS['country-code-numeric']),
  'currency-code-alpha': new Set(ALL_CURRENCIES.map(({ code }) => code)),
  'currency-code-numeric': new Set(ALL_CURRENCIES.map(({ number }) => number)),
  'time-zone': { has: isTimeZone },
};
