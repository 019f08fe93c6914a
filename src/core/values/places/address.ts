import type { Sink } from '../../avro/binary/sink.ts';
import { DRAWS, type Person } from '../people/person.ts';
import { writeWord } from '../people/words.ts';

export function writeStreet(out: Sink, person: Person): void {
  const { street, streetNames } = person.city.language;
  for (let i = 0; i < street.length; i++) {
    const piece = street[i];
    if (typeof piece !== 'string') writeWord(out, piece);
    else if (piece === 'name') writeWord(out, person.pick(streetNames, DRAWS.streetName));
    else person.country.houseNumbers.draw(out, person.bits(DRAWS.houseNumber));
  }
}

export function writePostcode(out: Sink, person: Person): void {
  person.city.postcodes.draw(out, person.bits(DRAWS.postcode));
  person.country.postcodeEnding.draw(out, person.bits(DRAWS.postcodeEnding));
}

export function writeAddress(out: Sink, person: Person): void {
  const { city } = person;
  for (const piece of person.country.address) {
    if (typeof piece !== 'string') writeWord(out, piece);
    else if (piece === 'street') writeStreet(out, person);
    else if (piece === 'postcode') writePostcode(out, person);
    else writeWord(out, piece === 'city' ? city.name : city[piece]);
  }
}
