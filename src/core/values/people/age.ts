import { weightedChoiceByBits } from '../random/weights.ts';
import { DRAWS, type Person } from './person.ts';

const YOUNGEST = 18;
export const OLDEST = 90;

/** Level up to 60, then ever fewer: roughly the adults of a rich country. */
const chooseAge = weightedChoiceByBits(
  Array.from({ length: OLDEST - YOUNGEST + 1 }, (_, i) => Math.min(33, OLDEST + 3 - YOUNGEST - i)),
);

export function ageOf(person: Person): number {
  return YOUNGEST + chooseAge(person.bits(DRAWS.age));
}

/** Returns a function that gives a day of birth, counted from 1970, for the age that a person has `today`. */
export function birthDaysAt(today: number): (person: Person) => number {
  const latest = Array.from({ length: OLDEST + 2 }, (_, age) => yearsBefore(today, age));
  return (person) => {
    const age = ageOf(person);
    return latest[age] - person.below(latest[age] - latest[age + 1], DRAWS.birthday);
  };
}

const MILLIS_PER_DAY = 86_400_000;

export function yearsBefore(day: number, years: number): number {
  const date = new Date(day * MILLIS_PER_DAY);
  const month = date.getUTCMonth();
  date.setUTCFullYear(date.getUTCFullYear() - years);
  // A 29 February that the year lacks has rolled over into March.
  return date.getTime() / MILLIS_PER_DAY - (date.getUTCMonth() === month ? 0 : 1);
}
