import type { Faker, FakerOptions } from '@faker-js/faker';
import { Lazy } from '../lazy.ts';
import { Random } from '../random/random.ts';

/** Gives a faker that draws from `random`. */
export type FakerWith = (random: Random) => Faker;

function locale(load: () => Promise<{ faker: Faker }>): Lazy<FakerWith> {
  return new Lazy(async () => {
    const { faker: shared } = await load();
    let current = new Random();
    // Through the shared instance: importing the class by name would bring in every locale.
    const OwnFaker = shared.constructor as new (options: FakerOptions) => Faker;
    // Faker draws from our source. Seeding its own for each value would be several times slower.
    const faker = new OwnFaker({
      locale: shared.rawDefinitions,
      randomizer: { next: () => current.fraction(), seed() {} },
    });
    return (random) => {
      current = random;
      return faker;
    };
  });
}

/** Each is a download of its own, fetched when a schema names it. */
export const LOCALES = {
  en: locale(() => import('@faker-js/faker/locale/en')),
};
