import { Lazy } from '../../base/lazy.ts';
import { parsePattern } from '../patterns/pattern.ts';
import { patternSource } from '../patterns/source.ts';
import { evenly, type ValueSource } from '../value-source.ts';
import { type LogicalGenerator, type LogicalValues, malformText } from './logical-generator.ts';

export const phones = new Lazy(() => import('./phones.ts'));

/** Mobile country codes of ITU-T E.212, from every continent. */
const MOBILE_COUNTRY_CODES =
  `202 204 206 208 214 216 219 222 226 228 230 232 234 238 240 242 244 250 255 260 262 268 272 286
  302 310 334 338 370 404 410 420 424 425 440 450 452 454 460 470 502 505 510 515 520 525 530 602 603 604 620 621 639 655
  704 706 710 712 714 716 722 724 730 732 734 736 740 744 748`.split(/\s+/);

/** The bodies that give out most IMEIs. */
const IMEI_ISSUERS = ['01', '35', '86'];

export function luhnDigit(digits: string): number {
  let sum = 0;
  for (let i = 0; i < digits.length; i++) {
    const value = (Number(digits[digits.length - 1 - i]) || 0) * (i % 2 === 0 ? 2 : 1);
    sum += value > 9 ? value - 9 : value;
  }
  return (10 - (sum % 10)) % 10;
}

const imeis = evenly({
  size: BigInt(IMEI_ISSUERS.length * 1e12),
  write(out, rank) {
    const body = IMEI_ISSUERS[Math.floor(Number(rank) / 1e12)] + String(Number(rank) % 1e12).padStart(12, '0');
    out.string(body + luhnDigit(body));
  },
});

/** From 1.0.0.0 to 223.255.255.255, less the loopback block: the addresses that a host can have. */
const ipv4Addresses = evenly({
  size: 222n << 24n,
  write(out, rank) {
    const address = Number(rank);
    const first = (address >>> 24) + 1;
    out.string(
      `${first < 127 ? first : first + 1}.${(address >>> 16) & 255}.${(address >>> 8) & 255}.${address & 255}`,
    );
  },
});

function matching(pattern: string): () => ValueSource {
  return () => patternSource(parsePattern(pattern));
}

function onString(doc: string, values: LogicalValues): LogicalGenerator {
  return { tools: ['telefonica'], doc, valuesOf: () => values };
}

export const TELECOM = {
  'phone-number': onString(
    'A number in E.164 form that is valid for its region: any region, or that of `region-code`.',
    {
      source: (loader) => loader.get(phones)?.anyPhoneNumbers(),
      // No country's code starts with a zero.
      malform: malformText((number) => `+0${number.replace(/^\+/, '')}`),
    },
  ),
  imei: onString("A phone's identity: 15 digits, the last of them a Luhn check.", {
    source: () => imeis,
    malform: malformText(
      (imei, random) => imei.slice(0, -1) + ((luhnDigit(imei.slice(0, -1)) + random.between(1, 9)) % 10),
    ),
  }),
  imsi: onString("A subscriber's identity: 15 digits that start with a real mobile country code.", {
    source: matching(`(${MOBILE_COUNTRY_CODES.join('|')})0[1-9]\\d{10}`),
    malform: malformText((imsi, random) => imsi.padEnd(15, '0') + random.below(10)),
  }),
  ipv4: onString('An IPv4 address that a host could have.', {
    source: () => ipv4Addresses,
    malform: malformText((address) => address.replace(/\d*$/, (last) => String(Number(last) + 256))),
  }),
  ipv6: onString('A global IPv6 address.', {
    source: matching('2[0-9a-c][0-9a-f]{2}(:[1-9a-f][0-9a-f]{1,3}){7}'),
    malform: malformText((address) => `${address}g`),
  }),
};
