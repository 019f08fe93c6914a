import { wordsOf } from '../../base/text/names.ts';
import { match } from '../fields/match.ts';
import type { Values } from '../fields/proposal.ts';
import { spellingOf, unitsNamed } from '../fields/tables/units.ts';
import { between, spread } from '../fields/values/numbers.ts';
import { wordsIn } from '../fields/words.ts';
import { type Annotations, boundsOf } from '../limits.ts';
import { literalFor, outcomeAmong, outcomeWith, setCases } from './cases.ts';
import { expressionOf } from './condition.ts';
import type { Member } from './member.ts';
import { quantityOf, setNumber } from './numbers.ts';
import { endingPattern, wholePattern, without, wordsPattern } from './patterns.ts';
import type { Row } from './row.ts';

// One record for any measurement: its `type` says what is measured, and its `value` and `unit` suit that.

const SUBJECT =
  '((sensor|measurement|reading|metric|vital|vital_sign|observation|parameter|signal|device|meter|kpi)_)?';
const TYPE = wholePattern(
  `${SUBJECT}(type|kind|name) sensor measurement metric parameter pollutant (alert|alarm)_type rule(_triggered)?`,
);
const VALUE = wholePattern(`(${SUBJECT}|measured_|observed_|numeric_|current_|actual_)(value|reading) measurement`);
const LIMIT = endingPattern('threshold(_value)?');
const UNIT = wholePattern(`${SUBJECT}units?(_of_measure(ment)?)? uom`);

const OWN_UNIT = /(?<=\w)_(units?|uom)$/;
const ALERT = wordsPattern('alert alarm anomaly breach violation');
const HIGH = wordsPattern('high above over max');
const LOW = wordsPattern('low below under min');

export function relateMeasurement(row: Row): void {
  const { members } = row;
  for (const unit of members.filter(({ key }) => OWN_UNIT.test(key))) relateOwnUnit(unit, members);
  const value = members.find(({ key, inner }) => VALUE.test(key) && !inner);
  const unit = members.find((member) => UNIT.test(member.key) && (member.isOpen ? member.isText : member.values));
  if (!value) return;
  const type = typeOf(value, members);
  if (type) followType(type, value, unit);
  else if (unit) setCases(value, unit, (name) => outcomeWith(inUnit(name), value));
  const limit = members.find(({ key, isNumber }) => isNumber && LIMIT.test(key));
  if (limit && value.isNumber) setLimit(limit, value, type, ALERT.test(row.key));
}

/** The field that says what is measured: the one with the most values that name a measurement. */
function typeOf(value: Member, members: readonly Member[]): Member | undefined {
  const counted = members
    .filter(({ key }) => TYPE.test(key))
    .map((lead) => ({ lead, count: lead.values?.filter((name) => unitOfType(name, value, lead)).length ?? 0 }));
  return counted.sort((a, b) => b.count - a.count).find(({ count }) => count > 0)?.lead;
}

/** `weight_unit` beside `weight`. */
function relateOwnUnit(unit: Member, members: readonly Member[]): void {
  const topic = without(unit.key, OWN_UNIT);
  const number = members.find(({ key, isNumber }) => isNumber && [topic, `${topic}_value`].includes(key));
  const written = number && unit.isOpen && writtenUnit(number.slot.proposal.unit, unit);
  if (written) unit.set(outcomeAmong([written]));
  else if (number && !unit.isOpen) setCases(number, unit, (name) => outcomeWith(measuredAs(topic, name), number));
}

/** A threshold is near the value. In an alert the value has passed it: downwards, if the type says "low". */
function setLimit(limit: Member, value: Member, type: Member | undefined, isPassed: boolean): void {
  const measured = quantityOf(value, limit);
  const lows = type?.values?.filter((name) => LOW.test(wordsOf(String(name)))) ?? [];
  const isLow = type && lows.length > 0 && expressionOf({ member: type, test: { in: lows } }, limit);
  const factor = isPassed ? (isLow ? `(${isLow} ? 1.05 : 0.95)` : '0.9') : 'between(0.9, 1.6)';
  if (measured)
    setNumber(limit, {
      text: `${measured.text} * ${factor}`,
      most: measured.most * 2,
      places: measured.places,
      isFraction: true,
    });
}

function followType(type: Member, value: Member, unit: Member | undefined): void {
  const units = new Map(type.values?.map((name) => [name, unit && writtenUnit(unitOfType(name, value, type), unit)]));
  setCases(value, type, (name) => atItsEnd(name, outcomeWith(measuredAs(name, units.get(name)), value)));
  const outcomeOf = (name: unknown): Annotations | undefined =>
    units.get(name) === undefined ? undefined : outcomeAmong([units.get(name)]);
  if (unit) setCases(unit, type, outcomeOf, unit.isText ? outcomeAmong(['count']) : undefined);
}

/** A `HIGH_HEART_RATE` is in the top quarter of the usual range. */
function atItsEnd(type: unknown, choice: Annotations | undefined): Annotations | undefined {
  const [isLow, isHigh] = [LOW, HIGH].map((words) => words.test(wordsOf(String(type))));
  const { min, max } = boundsOf(choice?.range);
  if (!choice || isLow === isHigh || min === undefined || max === undefined) return choice;
  const { distribution: _, ...rest } = choice;
  const cut = Math.round(min + (max - min) * (isLow ? 0.25 : 0.75));
  return min < cut && cut < max ? { ...rest, range: isLow ? { min, max: cut } : { min: cut, max } } : choice;
}

/** The values that a field would have if it were named for what is measured. */
function measuredAs(type: unknown, unit?: unknown): Values {
  return (clues) => {
    const words = wordsIn(String(type)).filter((word) => word !== 'sensor');
    const proposal = match({ ...clues, words, mayBeDigits: true, unit: nameOfUnit(unit), stated: undefined }, words);
    return proposal?.isGuess || !(proposal?.choices[0].range ?? proposal?.choices[0].expr) ? undefined : proposal;
  };
}

function inUnit(unit: unknown): Values {
  const [known] = unitsNamed(nameOfUnit(unit));
  const usual = known && spread({ ...known.usual, isSkewed: true });
  return (clues) => (usual ?? between(0, 100))({ ...clues, unit: undefined });
}

/** A value that is annotated already takes no proposal, so then the field of the type is asked. */
function unitOfType(name: unknown, value: Member, type: Member): string | undefined {
  return (value.slot.context ? value : type).proposalWith(measuredAs(name))?.unit;
}

function nameOfUnit(written: unknown): string | undefined {
  const spellings = [String(written).toLowerCase(), wordsIn(String(written)).join(' ')];
  return spellings.find((spelling) => unitsNamed(spelling).length > 0);
}

/** The schema's spelling of that unit, or of another that measures the same, or else our own. */
function writtenUnit(name: string | undefined, field: Member): unknown {
  const [wanted] = unitsNamed(name);
  if (!wanted) return undefined;
  const unitsOf = (written: unknown): ReturnType<typeof unitsNamed> => unitsNamed(nameOfUnit(written));
  const listed = field.isOpen ? [] : (field.values ?? []);
  return (
    listed.find((written) => unitsOf(written).includes(wanted)) ??
    listed.find((written) => unitsOf(written).some(({ measures }) => measures === wanted.measures)) ??
    (field.isFree ? literalFor(spellingOf(wanted), field) : undefined)
  );
}
