import type { Sink } from '../../avro/binary/sink.ts';
import type { PhonePlan } from '../places/country.ts';
import { DRAWS, type Person } from './person.ts';
import { writeWord } from './words.ts';

/** In E.164 form. */
export function writePhone(out: Sink, person: Person): void {
  const { phones } = person.country;
  const { subscriber } = phones;
  const serial = person.serials.phone;
  writeWord(out, phones.callingCode);
  if (serial < 0 || serial < localCount(phones)) {
    person.city.phonePrefixes.draw(out, person.bits(DRAWS.phonePrefix));
    if (serial < 0) subscriber.draw(out, person.bits(DRAWS.subscriber));
    else subscriber.write(out, person.shuffle(serial, subscriber.size));
    return;
  }
  const local = localCount(phones);
  const prefixes = phones.prefixes();
  const rank = person.shuffle(serial - local, uniquePhoneCount(phones) - local);
  out.raw(prefixes[rank % prefixes.length]);
  subscriber.write(out, person.shuffle(local + Math.floor(rank / prefixes.length), subscriber.size));
}

/**
 * How many unique numbers have the area code of their city. Those differ in their last digits alone, and take up to half
 * of them. Later numbers pair the rest with every area code, as if those people had moved.
 */
function localCount({ hasAreaCodes, subscriber }: PhonePlan): number {
  return hasAreaCodes ? Math.min(3_000_000, subscriber.size / 2) : 0;
}

export function uniquePhoneCount(phones: PhonePlan): number {
  const local = localCount(phones);
  return local + (phones.subscriber.size - local) * phones.prefixes().length;
}
