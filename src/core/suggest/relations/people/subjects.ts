import { docOf } from '../../../annotations/dialects/janus.ts';
import { PERSON_PARTS, PLACE_PARTS } from '../../../annotations/people/parts.ts';
import { singular } from '../../../base/text/names.ts';
import { hasHouseNumber } from '../../fields/tables/places.ts';
import { boundsOf } from '../../limits.ts';
import { type Member, parentOf, type Scope } from '../member.ts';
import { without, wordsPattern } from '../patterns.ts';
import { recordKeyOf } from '../row.ts';
import {
  EXCHANGE_RATE,
  FILLER,
  FULL_NAME,
  NOT_A_PART,
  NOT_A_PLACE,
  ORGANISATIONS,
  OWN,
  PART_WORDS,
  PEOPLE,
  PERSONAL,
  RECORD_FILLER,
} from './words.ts';

// Sorts the fields of a record by the person or the place that they tell of.

export interface Mention {
  readonly member: Member;
  readonly annotation: 'person' | 'place';
  readonly part: string;
  readonly needsCompany?: boolean;
}

/** The fields of one record that tell of one person or place. */
export interface Subject {
  readonly scope: Scope;
  /** The words before the parts. None for the record's own person. */
  readonly whose: string;
  mentions: Mention[];
  /** What `of` calls them on each field. */
  of?: string;
  /** The subject of another record that is the same person. */
  sameAs?: Subject;
}

export const COUNTRY_PARTS = ['country', 'countryCode', 'countryCode3'];
/** Text with no more room than this holds a code, and not a name. */
const CODE_LENGTH = 12;

export function has({ mentions }: Subject, ...parts: string[]): boolean {
  return mentions.some(({ part }) => parts.includes(part));
}

export function subjectsIn(scope: Scope): Subject[] {
  const byWhose = new Map<string, Subject>([['', { scope, whose: '', mentions: [] }]]);
  const isPerson = isPersonRecord(scope);
  for (const { whose, ...mention } of scope.members.flatMap((member) => mentionOf(member, isPerson) ?? [])) {
    const subject = byWhose.get(whose) ?? { scope, whose, mentions: [], of: whose };
    byWhose.set(whose, subject);
    subject.mentions.push(mention);
  }
  const [own, ...others] = byWhose.values();
  const isOnlyOne = others.length === 1 && own.mentions.every(({ needsCompany }) => needsCompany);
  const apart = others.filter((other) => {
    const isOwn = isOnlyOne || OWN.test(other.whose) || wordsPattern(other.whose).test(recordKeyOf(scope));
    if (!isOwn || clash(own, other)) return true;
    own.mentions.push(...other.mentions);
    return false;
  });
  const subjects = [own, ...apart].filter(isBelievable);
  for (const subject of subjects)
    subject.mentions = subject.mentions.flatMap((mention) => refined(mention, subject) ?? []);
  return withLeftovers(scope, subjects);
}

/** Other fields may be a part by their own names, as a middle name or a fax is. They must not repeat one that is there. */
function withLeftovers(scope: Scope, subjects: Subject[]): Subject[] {
  const taken = new Set(subjects.flatMap(({ mentions }) => mentions.map(({ member }) => member)));
  for (const member of scope.members.filter((other) => !taken.has(other) && other.slot.limits)) {
    const { person, place } = member.annotations;
    if (!person && !place) continue;
    if (member.key === 'name' && namesOf(scope).some((name) => ORGANISATIONS.test(name))) {
      member.set({ kind: 'company.name' });
      continue;
    }
    const mention: Mention = { member, annotation: person ? 'person' : 'place', part: String(person ?? place) };
    const own = subjects.find(({ whose }) => whose === '');
    if (!own) subjects.push({ scope, whose: '', mentions: [mention] });
    else if (mention.part === 'email' || !has(own, mention.part)) own.mentions.push(mention);
    else subjects.push({ scope, whose: member.key, of: member.key, mentions: [mention] });
  }
  return subjects;
}

function mentionOf(member: Member, isInPerson: boolean): (Mention & { whose: string }) | undefined {
  const { key } = member;
  const found = PART_WORDS.find(({ words }) => words.test(key));
  // Beside a `user_surname`, a `user_name` is no login.
  const surname = key.replace(/name$/, 'surname');
  if (found && !(found.part === 'username' && member.scope.members.some((other) => other.key === surname))) {
    const { annotation, part, words, needsCompany } = found;
    const whose = without(key, words, FILLER);
    const fits = (annotation === 'person' ? PERSON_PARTS : PLACE_PARTS)[part].fits(member.type);
    const isListed = ['region', 'currency'].includes(part) && member.slot.proposal.isStated;
    const isExchanged = part === 'currency' && member.scope.members.some((other) => EXCHANGE_RATE.test(other.key));
    const isElse =
      isListed ||
      isExchanged ||
      NOT_A_PART.test(whose) ||
      (['address', 'region'].includes(part) && NOT_A_PLACE.test(whose));
    return (fits || (part === 'birthDate' && member.timeScale)) && !isElse
      ? { member, annotation, part, needsCompany, whose }
      : undefined;
  }
  if (
    key === 'title' &&
    member.values?.some((value) => /^mrs?\.?$/i.test(String(value))) &&
    PERSON_PARTS.title.fits(member.type)
  )
    return { member, annotation: 'person', part: 'title', needsCompany: true, whose: '' };
  if (!member.isText) return undefined;
  // A `contact` or an `owner` is known by whatever its doc says.
  const told = PEOPLE.test(key) && /\b(email|phone)\b/.exec(docOf(member.slot.field.json)?.toLowerCase() ?? '')?.[1];
  if (told) return { member, annotation: 'person', part: told, whose: key };
  if (!FULL_NAME.test(key)) return undefined;
  const whose = without(key, FULL_NAME);
  const isPerson =
    whose === ''
      ? isInPerson || key.startsWith('full')
      : PEOPLE.test(whose) || (member.annotations.person === 'fullName' && !ORGANISATIONS.test(whose));
  return isPerson ? { member, annotation: 'person', part: 'fullName', whose } : undefined;
}

function namesOf(scope: Scope): string[] {
  return [recordKeyOf(scope), parentOf(scope)?.key ?? ''].map((key) => singular(without(key, RECORD_FILLER)));
}

/** By its name, or that of the field that holds it, or by its other fields. */
function isPersonRecord(scope: Scope): boolean {
  const names = namesOf(scope);
  if (names.some((name) => PEOPLE.test(name))) return true;
  return !names.some((name) => ORGANISATIONS.test(name)) && scope.members.some(({ key }) => PERSONAL.test(key));
}

/** One person has one name and one home, but may have two emails. */
function clash(own: Subject, other: Subject): boolean {
  const isHoused = has(own, 'city', 'address') && has(other, 'city', 'address');
  return isHoused || other.mentions.some(({ part }) => part !== 'email' && has(own, part));
}

function isBelievable(subject: Subject): boolean {
  const { mentions, scope, whose } = subject;
  const holdsPlace = (): boolean =>
    scope.members.some(({ inner }) => inner?.members.some(({ key }) => /city$/.test(key)));
  return (
    mentions.some(({ needsCompany }) => !needsCompany) ||
    (has(subject, 'latitude') && has(subject, 'longitude')) ||
    (has(subject, ...COUNTRY_PARTS) && mentions.length > 1) ||
    (whose === '' && has(subject, 'currency') && holdsPlace())
  );
}

/** What a part is depends on the others, and on the room that its field has. */
function refined(mention: Mention, subject: Subject): Mention | undefined {
  const { member, part, needsCompany, annotation } = mention;
  const { min, max = Number.POSITIVE_INFINITY } = boundsOf(member.slot.limits?.length);
  const company =
    annotation === 'person'
      ? ['firstName', 'lastName', 'fullName', 'email', 'birthDate']
      : [
          'city',
          'postcode',
          'street',
          'address',
          ...COUNTRY_PARTS,
          ...(part === 'region' ? [] : ['latitude', 'currency']),
        ];
  if (needsCompany && !has(subject, ...company)) return undefined;
  // Beside a `surname` alone, a `name` is the first.
  if (part === 'fullName' && !/full|display/.test(member.key) && has(subject, 'lastName') && !has(subject, 'firstName'))
    return { ...mention, part: 'firstName' };
  const alike = subject.mentions.filter((other) => other.part === part);
  // A second phone is another number, and a region beside a state is a sales region.
  if (part === 'phone' && alike[0] !== mention) return undefined;
  if (part === 'region' && alike.length > 1 && member.key.endsWith('region')) return undefined;
  // A place's street has a number of its own.
  if (part === 'street' && member.slot.limits && hasHouseNumber(member.scope.record)) return undefined;
  if (part === 'address' && has(subject, 'city', 'postcode')) return { ...mention, part: 'street' };
  if (part === 'region' && max <= CODE_LENGTH) return { ...mention, part: 'regionCode' };
  const { place } = member.annotations;
  if (part === 'country' && COUNTRY_PARTS.includes(String(place))) return { ...mention, part: String(place) };
  if (part === 'country' && member.isText && member.values?.includes('US')) return { ...mention, part: 'countryCode' };
  if (COUNTRY_PARTS.includes(part) && max <= CODE_LENGTH)
    return { ...mention, part: min === 3 || part === 'countryCode3' ? 'countryCode3' : 'countryCode' };
  return mention;
}
