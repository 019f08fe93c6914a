import { type Annotations, boundsOf } from '../../limits.ts';
import { type Member, type Scope, scopesAround } from '../member.ts';
import { without } from '../patterns.ts';
import { recordKeyOf } from '../row.ts';
import { countryAnnotations } from './countries.ts';
import { relateNearby } from './nearby.ts';
import { COUNTRY_PARTS, has, type Mention, type Subject, subjectsIn } from './subjects.ts';
import { AIRPORT, ASPECT, CURRENCY, FILLER, OWN } from './words.ts';

// One person and one place for each set of fields that tell of the same one.

/** An optional field for any other part is always filled in, so that no address is left in half. */
const MAY_BE_UNKNOWN = ['email', 'phone', 'username', 'title', 'birthDate'];
const AIRPORT_PARTS = ['city', 'country', 'countryCode', 'latitude', 'longitude', 'timeZone'];

export function relatePeople(scopes: readonly Scope[]): void {
  const byScope = new Map(scopes.map((scope) => [scope, subjectsIn(scope).filter((subject) => !isAirport(subject))]));
  const ownIn = (scope: Scope | undefined): Subject | undefined =>
    scope && byScope.get(scope)?.find(({ whose }) => whose === '');
  for (const scope of scopes) linkInside(scope, ownIn);

  const subjects = [...byScope.values()].flat();
  const currencies = scopes.flatMap(({ members }) => members.filter(({ key }) => CURRENCY.test(key)));
  const isAbroad = mayLiveAbroad(subjects, currencies);
  for (const subject of subjects) annotate(subject, isAbroad);
  for (const scope of scopes) relateNearby(scope, (inner) => byScope.get(inner) ?? []);
  const isPlaced = subjects.some((subject) => has(subject, 'city', ...COUNTRY_PARTS));
  if (isPlaced || currencies.length > 1 || currencies[0]?.scope.uses.length)
    for (const member of currencies) keepOneCurrency(member, currencies);
}

/** In an order, the customer lives at its first address, whose currency it is in. */
function linkInside(scope: Scope, ownIn: (scope: Scope | undefined) => Subject | undefined): void {
  const isSomeone = (subject: Subject): boolean => subject.mentions.some(({ annotation }) => annotation === 'person');
  const held = scope.members.flatMap((member) => {
    const [subject, whose] = [ownIn(member.inner), without(member.key, FILLER)];
    const isAspect = ASPECT.test(whose);
    return subject && (whose === '' || OWN.test(whose) || isAspect) ? { member, subject, isAspect } : [];
  });
  const own = ownIn(scope);
  const someone =
    own && isSomeone(own)
      ? undefined
      : held.find(({ subject }) => isSomeone(subject) && !(own && has(own, 'city') && has(subject, 'city')));
  const aspects = held.filter((one) => one !== someone && one.isAspect && isSomeone(one.subject));
  const known = [own, someone?.subject, ...aspects.map(({ subject }) => subject)].flatMap((subject) => subject ?? []);
  const home = known.some((subject) => has(subject, 'city'))
    ? undefined
    : held.find(({ subject }) => !known.includes(subject) && has(subject, 'city', 'postcode', ...COUNTRY_PARTS));
  const parts = [someone, ...aspects, home].flatMap((part) => part ?? []);
  const first = own ?? someone?.subject;
  if (!first || parts.some(({ member }) => !member.isFree) || parts.length + Number(own !== undefined) < 2) return;

  for (const { subject } of parts) if (subject !== first) subject.sameAs = first;
  // A record with only a place is where the person around it lives, with no word needed.
  if (parts.every(({ subject }) => !isSomeone(subject))) return;
  const of = scope.uses[0]?.plan.choices[0]?.of ?? parts[0].member.name;
  for (const { member } of parts) member.plan.choices = [{ of }];
  if (own) own.of = String(of);
}

/** Several people of unrelated countries in one record would look like a slip, so those all stay in the US. */
function mayLiveAbroad(subjects: readonly Subject[], currencies: readonly Member[]): boolean {
  const mentions = subjects.flatMap((subject) => subject.mentions);
  const hasRoom = ({ member: { type, slot }, part }: Mention): boolean =>
    !['postcode', 'region', 'regionCode', 'currency'].includes(part) ||
    (type.kind === 'string' && (part === 'currency' || (boundsOf(slot.limits?.length).max ?? 99) > 10));
  return (
    subjects.filter(({ sameAs }) => !sameAs).length === 1 &&
    subjects.every(({ scope }) => scopesAround(scope).every(({ uses }) => uses.length <= 1)) &&
    mentions.every((mention) => hasRoom(mention) && mention.member.slot.limits) &&
    mentions.filter(({ part }) => part === 'country' || part === 'countryCode').length > 0 &&
    currencies.every((currency) => mentions.some(({ member }) => member === currency))
  );
}

/** The city of an airport is the one that the catalog of airports gives it. */
function isAirport({ scope, whose, mentions }: Subject): boolean {
  const isNamed = whose === '' && recordKeyOf(scope).startsWith('airport');
  const roles = scope.members.filter(({ key }) => AIRPORT.test(key)).map(({ key }) => without(key, AIRPORT));
  const hasCode = roles.some((role) => (role ? mentions.every(({ member }) => member.key.startsWith(role)) : !whose));
  return (isNamed || hasCode) && mentions.every(({ part }) => AIRPORT_PARTS.includes(part));
}

function annotate(subject: Subject, isAbroad: boolean): void {
  const given = subject.mentions.filter(({ member }) => !member.slot.limits);
  const like = given.map(({ member }) => member.slot.written).find((written) => written.person ?? written.place);
  const of = like ? like.of : subject.of;
  for (const mention of subject.mentions) {
    const { member, annotation, part } = mention;
    const { limits } = member.slot;
    if (!limits || (limits.unique && !['email', 'username', 'phone'].includes(part))) continue;
    const time = part === 'birthDate' && !member.type.logical ? member.annotations.time : undefined;
    const choice = { ...(time !== undefined && { time }), [annotation]: part, ...(of !== undefined && { of }) };
    if (part === 'sex') Object.assign(choice, sexAsStated(member));
    const inCountry = like ? {} : countryAnnotations(mention, subject, isAbroad);
    member.plan.choices = [...fromGiven(mention, given), ...(inCountry ? [{ ...choice, ...inCountry }, choice] : [])];
    if (!MAY_BE_UNKNOWN.includes(part)) member.keepPresent();
  }
}

/** In the spelling that the field's doc gives. */
function sexAsStated({ values = [], isText, slot }: Member): Annotations {
  const spellings = { M: { length: 1 }, MALE: { person: 'sexInCapitals' }, Male: { person: 'sexCapitalised' } };
  const found = Object.entries(spellings).find(([male]) => values.includes(male));
  return (isText && slot.proposal.isStated && slot.limits?.length === undefined && found?.[1]) || {};
}

/** Where the names or the birth date come from elsewhere, what follows from them is computed. */
function fromGiven({ member, part }: Mention, given: readonly Mention[]): Annotations[] {
  const nameOf = (wanted: string): string | undefined => {
    const found = given.find((other) => other.part === wanted && !other.member.slot.written.person)?.member;
    return found && (wanted === 'birthDate' ? found.timeScale : found.isText) ? found.nameFrom(member) : undefined;
  };
  const [first, last, full, birth] = ['firstName', 'lastName', 'fullName', 'birthDate'].map(nameOf);
  const { length, unique } = member.slot.limits ?? {};
  if (part === 'age' && birth) return [{ expr: `years(${birth}, now())` }];
  if (length !== undefined && (boundsOf(length).max ?? 0) < 60) return [];
  if (part === 'fullName' && first && last) return [{ template: `{${first}} {${last}}` }];
  const name = first && last ? `slug(${first}) + '.' + slug(${last})` : full && `slug(${full})`;
  return part === 'email' && name ? [{ expr: `${name}${unique ? ' + string(row())' : ''} + '@example.com'` }] : [];
}

/** The lines of an order are in its currency, and with no country to say otherwise, that is the dollar. */
function keepOneCurrency(member: Member, currencies: readonly Member[]): void {
  const outer = currencies.find((other) => other !== member && scopesAround(member.scope).includes(other.scope));
  const name = outer?.nameFrom(member);
  const dollar = member.type.logical?.name === 'currency-code-numeric' ? '840' : 'USD';
  const listed = member.isOpen ? [] : (member.values ?? []);
  if (outer) outer.keepPresent();
  member.set(...(name ? [{ ref: name }] : []), { options: [listed.includes(dollar) ? dollar : (listed[0] ?? dollar)] });
}
