import { beside, type Table } from '../proposal.ts';
import { around, counts, digits, ifNumber, numbers, skewed, whole } from '../values/numbers.ts';
import { email, fullName, hex, kind, mostly, oneOf, pattern, person, username } from '../values/text.ts';

const phone = person('phone', pattern('\\+1[2-9][0-9]{2}55501[0-9]{2}', '[2-9][0-9]{2}55501[0-9]{2}'));
const phoneDigits = digits(2_025_550_100, 2_025_550_199);

export const PEOPLE: Table = {
  'first|given name, name first|given, =first|given': person(
    'firstName',
    oneOf('Ada Ben Chloe Dev Elena Farid Grace Hugo'),
  ),
  'last|family|maiden name, name last|family, surname, =last': person(
    'lastName',
    oneOf('Adams Baker Chen Diaz Evans Fischer Gupta Haddad'),
  ),
  // These suit anyone, whose first name and sex are drawn apart from them.
  'middle|nick name, nickname': oneOf('Alex Casey Jamie Jordan Lee Morgan Robin Sam Taylor'),
  '=full|display|legal|real name, contact|person|user|member|profile|people name, cardholder, holder': fullName,
  'customer|user|employee|patient|member|contact|driver|owner full|display|legal name': fullName,
  'customer, client, employee, patient, guest, passenger, student, teacher, instructor, driver, rider, subscriber, candidate':
    fullName,
  '=actor': beside('action event audit resource', username),
  'author, writer, director, actor, actress, cast, composer, movie|film producer, screenwriter, cinematographer, editor, narrator':
    fullName,
  'reports to, owner, manager, supervisor, assistant, assignee, reporter, reviewer, approver, requester, clerk, cashier, technician':
    fullName,
  'doctor, physician, nurse, practitioner, guardian, spouse, applicant, attendee, participant, organizer, coach, representative':
    fullName,
  'father, mother, recruiter, interviewer, inspector, operator name, parent name, signed by, buyer, payer, payee, beneficiary, recipient, receiver, sender, consignee, donor, person, contact, friend, agent name':
    fullName,
  '=name': beside('email phone birth age gender surname salary', fullName),
  'username, =user name, =login name, user, login, handle, alias, creator, by, principal, member, follower, mention': [
    username,
    ifNumber(whole(1, 1000)),
  ],
  'from|to|reply|sender|recipient address, =from|to|sender|recipient': beside('email subject', email),
  '=cc': beside('subject to bcc', email),
  'email, email address|id, bcc, reply to': email,
  'phone, mobile, fax, cellphone, phone|mobile|cell|fax|contact number, phone id, caller, whatsapp': [
    phone,
    phoneDigits,
  ],
  'phone extension, =extension': beside('phone', whole(100, 999)),
  'gender, sex, gender code': [person('sex', oneOf('female male')), ifNumber(numbers(1, 2))],
  'salutation, honorific, name prefix, courtesy title, =prefix': person('title', oneOf('Mr Ms Mrs Dr')),
  'name suffix, =suffix': oneOf('Jr. Sr. II III'),
  'initial, middle initial': pattern('[A-HJ-PR-T]'),
  initials: pattern('[A-HJ-PR-T]{2}'),
  // No one's age is counted in days.
  age: (clues) =>
    (clues.unit && clues.unit !== 'years' ? skewed(300, 1, 3000, 'days') : around(42, 18, 85, 'years'))(clues),
  'age group|range|band|bracket|segment': oneOf('18-24 25-34 35-44 45-54 55-64 65+'),
  'birth year': whole(1950, 2005),
  'marital status': mostly('married single divorced widowed'),
  'race, ethnicity': oneOf('Asian, Black, Hispanic, White, Mixed, Other'),
  'relationship, relation': oneOf('spouse parent child sibling friend'),
  'education, education level, degree': oneOf('High school, Associate, Bachelor, Master, Doctorate'),
  // No Social Security number starts with 9.
  'ssn, social security number, national id|number, tax id|number, taxpayer id, tin': [
    pattern('9[0-9]{2}-[0-9]{2}-[0-9]{4}', '9[0-9]{8}'),
    whole(900_000_000, 999_999_999),
  ],
  'cpf, fnr, fodselsnummer, personal number': pattern('[0-9]{11}'),
  'passport, passport|license|document number, driver license': pattern('[A-Z][0-9]{8}'),
  'password, password hash, secret, salt': hex(32),
  'interest, hobby, preference': kind('text.interest'),
  'bio, biography, about, about me, user|profile description': oneOf(
    'Coffee first., Runner and weekend cook., Here for the books., Engineer by day and gardener by night.',
  ),
  'household size, children, dependents, kids': counts(1.5, 0, 6),
  'followers, following, friends, fans, subscribers, follower|following|friend|subscriber count': counts(
    250,
    0,
    20_000,
  ),
  'user|member|account role, =role': beside('user username login permissions', mostly('user editor viewer admin')),
  'user|customer|account|member|client status|state': oneOf('active pending inactive suspended'),
  'user|customer|client|member type|segment|category, segment': mostly('consumer business enterprise government'),
  'tier, loyalty|membership|customer|member|user level|tier, loyalty|club status, membership': [
    mostly('bronze silver gold platinum'),
    counts(1, 1, 4),
  ],
  'contact|communication method|preference|channel, notification channel|type': mostly('email sms push phone'),
  'party, party affiliation': oneOf('Independent Green Liberal Conservative'),
  'user screen name': username,
  'identity|identification|id card number, identity|identification number': pattern('[1-9][0-9]{10}'),
  'analyst, debtor, creditor, borrower, lead name, rep, sales rep|person, salesperson, dispatcher, pilot, captain, inspector name':
    fullName,
  religion: oneOf('Christian Muslim Hindu Buddhist Jewish None'),
  'income bracket|range|band|level': oneOf('0-25k 25-50k 50-100k 100k+'),
  'visitor type': oneOf('new returning'),
  'user type': mostly('registered guest premium'),
  'nps, nps score': ifNumber(around(8, 0, 10)),
  'education field, study field, field study': oneOf(
    'Business, Computer Science, Engineering, Life Sciences, Marketing',
  ),
  'graduation year': whole(1990, 2024),
  'linkedin, linkedin url|profile': pattern('https://www\\.example\\.com/in/member-[1-9][0-9]{4}'),
  'visa, visa status|type, work authorization': mostly('citizen permanent_resident work_visa'),
  '=screen name': beside('followers friends tweet retweet profile', username),
};
