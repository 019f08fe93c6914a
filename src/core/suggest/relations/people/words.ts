import { endingPattern, wholePattern, wordsPattern } from '../patterns.ts';

// Which part of a person or a place a field's name means. The words before it say whose: `billing` in `billing_city`.

export interface PartWords {
  readonly annotation: 'person' | 'place';
  readonly part: string;
  readonly words: RegExp;
  /** The name means this only beside another part: a `state` may be a status, and a `title` a book's. */
  readonly needsCompany: boolean;
}

function parts(annotation: PartWords['annotation'], table: Record<string, string>): PartWords[] {
  return Object.entries(table).map(([part, words]) => ({
    annotation,
    part: part.replaceAll('?', ''),
    words: endingPattern(words),
    needsCompany: part.endsWith('?'),
  }));
}

/** The first that fits. A `?` marks a part that needs company. */
export const PART_WORDS: readonly PartWords[] = [
  ...parts('person', {
    firstName: 'first_?name given_name preferred_name forename f_?name',
    lastName: 'last_?name surname family_name l_?name',
    email: 'e?_?mail(_address|_id)?',
    'username?': 'user_?name login screen_name handle nickname',
    phone: '(phone|telephone|mobile|cell|tel)(_phone)?(_number|_no)? contact_number',
    birthDate: 'date_(of_)?birth birth_?date birth_?day dob born(_on)?',
    'age?': 'age age_years',
    'sex?': 'gender sex',
    'title?': 'salutation honorific name_prefix title_of_courtesy',
  }),
  ...parts('place', {
    city: '(city|town|locality|municipality)(_name)?',
    'regionCode?': '(state|province|region)_(code|abbreviation|abbr|iso)',
    'region?': '(state|province|region|state_province|state_or_province)(_name)?',
    postcode: 'zip(_?code)? post(al)?_?code postal',
    'countryCode3?': 'country_(code_3|iso_3|alpha_3)',
    'countryCode?': 'country_(code|iso|iso_code|code_2|iso_2|alpha_2)',
    'country?': 'country(_name)?',
    'latitude?': 'lat latitude',
    'longitude?': 'lon lng long longitude',
    'timeZone?': 'time_?zone tz',
    'currency?': 'currency(_code)? currency_iso_code',
    street: 'street(_name|_address|_line)?(_1)? (address|addr)(_line)?_1 address_line',
    'street??': 'line_1',
    address: '(full_|formatted_)?address',
  }),
];

export const CURRENCY = wholePattern('currency(_code)?');
export const EXCHANGE_RATE = wholePattern('(exchange|fx|conversion)_rate');
export const FULL_NAME = endingPattern('(full_?|display_|complete_|legal_)?name');

/** Words for a person, whose `name` is then a person's. */
export const PEOPLE = endingPattern(`
  person people customer client user member employee staff worker patient doctor physician nurse student teacher driver
  rider passenger guest contact lead buyer shopper author owner holder card_?holder sender recipient receiver payer payee
  beneficiary subscriber applicant candidate manager (?<!user_)agent assignee reporter reviewer player actor profile consignee
  (bill|ship)(ing|ping)?(_to|_address)?`);

/** A record with one of these fields is a person, unless its name is among the organisations. */
export const PERSONAL = wholePattern('e?_?mail(_address)? surname age gender sex date_of_birth birth_date dob');
export const ORGANISATIONS = endingPattern(`
  company organi[sz]ation store shop merchant vendor supplier hotel restaurant business school hospital account
  department team warehouse branch product item`);
export const RECORD_FILLER = endingPattern(
  '((info|details?|data|record|event|created|updated|registered|value|dto|v_?\\d+)_?)+',
);

/** Before a part, these make it something else: `has_email`, `min_age`, `last_login`. */
export const NOT_A_PART = wordsPattern(
  'is has can use min max minimum maximum average hashed masked encrypted last failed',
);

/** Whose these are is the record's own person, unless that would give them a part twice. */
export const OWN = wholePattern(`
  customer client user member employee patient person contact buyer owner holder card_?holder subscriber guest lead profile
  home primary personal mailing residence residential current address location geo position gps
  billing bill bill_to shipping ship ship_to delivery work business office`);

/** Words that name no one, in `shipping_address_city`. */
export const FILLER = wordsPattern('address addr location geo info information details');

/** An `address` or a `region` of one of these is no place. */
export const NOT_A_PLACE = wordsPattern(`
  ip ipv_?[46] mac remote local host server wallet contract memory web network bluetooth hardware source destination src
  dst from to upstream ggsn sgsn pgw sgw gateway client peer proxy bind token aws cloud order payment job`);

export const AIRPORT = endingPattern('airport(_code|_iata|_name)? iata(_code)?');

/** Fields that hold only some parts of the person around them. */
export const ASPECT = wholePattern('((full|personal|contact|basic)_)?(name|personal|contact|identity|demographics?)');

/** Where people live when the schema has a field for the country. */
export const SEVERAL_COUNTRIES = ['US', 'CA', 'GB', 'DE', 'FR', 'AU'];
