import { setNumber } from '../numbers.ts';
import { wholePattern } from '../patterns.ts';
import type { Row } from '../row.ts';
import { isOf, type Moment } from './moments.ts';

const TENURE = wholePattern('tenure(_years)? years_(of_service|employed|(at|with|in)_company) service_years');
const LONGEST_CAREER = 80;

/** Years of service count from the day of hiring, to that of leaving or to now. */
export function relateTenure({ members }: Row, moments: readonly Moment[]): void {
  const tenure = members.find(({ key, isNumber }) => isNumber && TENURE.test(key));
  const [hired, left] = ['hired', 'terminated'].map((stage) => moments.find((moment) => isOf(moment, [stage]))?.member);
  if (!tenure || !hired || hired.mayBeNullFor(tenure) || (tenure.slot.proposal.unit ?? 'years') !== 'years') return;
  const [from, to] = [hired.nameFrom(tenure), left?.nameFrom(tenure)];
  const text = `years(${from}, ${to ? `coalesce(${to}, now())` : 'now()'})`;
  if (from) setNumber(tenure, { text, most: LONGEST_CAREER, places: 0 });
}
