import { wordsPattern } from '../patterns.ts';
import { isAbout, type Row } from '../row.ts';

// A journey departs and then arrives. At one place it is the other way round: a bus at a stop, or a guest at a hotel.

const [ARRIVAL, DEPARTURE] = ['arrival arrived?', 'departure depart(ed)?'].map(wordsPattern);
const OTHER_PLACE = wordsPattern('origin destination');
const TWO_PLACES = wordsPattern('^(departure|arrival|from|to|start|end)_(stop|station|airport|port|city)');

/** The words of a record about one place, and what its arrival and its departure are. */
const STAYS = [
  { about: wordsPattern('hotel room guests? nights patient'), arrival: 'check_in', departure: 'check_out' },
  { about: wordsPattern('stop dwell platform'), arrival: 'dwell_entry', departure: 'dwell_exit' },
  { about: wordsPattern('berth dock visit'), arrival: 'visit_entry', departure: 'visit_exit' },
];

/** The words of a time, with those of a stay for those of a journey if the row is about one place. */
export function asStay(key: string, row: Row): string {
  if (!(ARRIVAL.test(key) || DEPARTURE.test(key)) || OTHER_PLACE.test(key) || isAbout(row, TWO_PLACES)) return key;
  const stay = STAYS.find(({ about }) => isAbout(row, about));
  return stay ? key.replace(ARRIVAL, stay.arrival).replace(DEPARTURE, stay.departure) : key;
}
