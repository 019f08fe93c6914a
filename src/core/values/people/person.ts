import type { Sink } from '../../avro/binary/sink.ts';
import type { City, Country, NamesForSex } from '../places/country.ts';
import { type Key, mix } from '../random/hash.ts';
import { permutation } from '../random/permutation.ts';
import { fractionOf, shareOf } from '../random/random.ts';
import { type Name, writeWord } from './words.ts';

/** What is drawn for a person. Each has 32 bits of its own, so no part depends on which others are asked for. */
export const DRAWS = {
  city: 1,
  sex: 2,
  firstName: 3,
  lastName: 4,
  title: 5,
  age: 6,
  birthday: 7,
  emailStyle: 8,
  emailNumber: 9,
  emailDomain: 10,
  usernameStyle: 11,
  usernameNumber: 12,
  phonePrefix: 13,
  subscriber: 14,
  streetName: 15,
  houseNumber: 16,
  postcode: 17,
  postcodeEnding: 18,
} as const;

/** The parts that can be made unique by a serial number, with no memory. */
export const NUMBERED_PARTS = ['email', 'username', 'phone'] as const;
export type NumberedPart = (typeof NUMBERED_PARTS)[number];

/** Appends something about a person. */
export type WritePart = (out: Sink, person: Person) => void;

/** Someone who lives somewhere. All about them follows from a country and 64 bits, and one object is reused. */
export class Person {
  country!: Country;
  city!: City;
  isFemale = false;
  names!: NamesForSex;
  firstName!: Name;
  lastName!: Name;
  /** From 0, or −1 where the part need not be unique. */
  readonly serials: Record<NumberedPart, number> = { email: -1, username: -1, phone: -1 };
  /** Whatever its user wants to know this person by. It is 0 again when the object becomes someone else. */
  mark = 0;
  /** The 64 bits, with the high half already mixed. */
  private readonly identity = new Int32Array(2);
  private readonly shuffles = new Map<number, (index: number) => number>();

  constructor(private readonly shuffleKey: Key) {}

  become(country: Country, high: number, low: number): this {
    const { identity } = this;
    const mixed = mix(high);
    if (mixed === identity[0] && low === identity[1] && country === this.country) return this;
    identity[0] = mixed;
    identity[1] = low;
    this.mark = 0;
    this.country = country;
    this.city = country.cityAt(this.bits(DRAWS.city));
    this.isFemale = this.bits(DRAWS.sex) >= 0;
    this.names = this.isFemale ? this.city.language.female : this.city.language.male;
    this.firstName = this.pickCommon(this.names.first, DRAWS.firstName);
    this.lastName = this.pickCommon(this.names.last, DRAWS.lastName);
    return this;
  }

  /** Parts pass these on as they are, since a fraction would be boxed for each call. */
  bits(draw: number): number {
    return mix((mix(this.identity[1] ^ draw) + this.identity[0]) | 0);
  }

  /** In [0, `count`). */
  below(count: number, draw: number): number {
    return shareOf(this.bits(draw), count);
  }

  pick<T>(list: readonly T[], draw: number): T {
    return list[this.below(list.length, draw)];
  }

  /** The first of the list is five times as likely as the last. */
  private pickCommon<T>(list: readonly T[], draw: number): T {
    const fraction = fractionOf(this.bits(draw));
    return list[(((fraction * (1 + 2 * fraction)) / 3) * list.length) | 0];
  }

  /** Where `index` lands in a shuffle of 0 to `size` − 1 that all the people of a run share. */
  shuffle(index: number, size: number): number {
    let shuffle = this.shuffles.get(size);
    if (!shuffle) {
      shuffle = permutation(size, this.shuffleKey);
      this.shuffles.set(size, shuffle);
    }
    return shuffle(index);
  }
}

export function writeFullName(out: Sink, { city, firstName, lastName }: Person): void {
  for (const piece of city.language.fullName)
    writeWord(out, typeof piece !== 'string' ? piece : piece === 'first' ? firstName.written : lastName.written);
}
