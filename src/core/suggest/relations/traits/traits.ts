import { nameInExpression } from '../../../annotations/expressions/names.ts';
import { singular } from '../../../base/text/names.ts';
import type { Values } from '../../fields/proposal.ts';
import { keyAmong, rareKey } from '../../fields/values/keys.ts';
import { outcomeWith } from '../cases.ts';
import { literalOf } from '../condition.ts';
import { type Member, parentOf, type Scope } from '../member.ts';
import { endingPattern, wholePattern, without, wordsPattern } from '../patterns.ts';
import { recordKeyOf } from '../row.ts';
import { type Example, Examples } from './examples.ts';

// A key brings its own traits: the same `product_id` has the same name and price in every record. Where they cannot
// be listed, as a person's cannot, the key is one that hardly comes again.

const KEY = endingPattern('id key code number reference');
const NAME = wholePattern('(display_|full_|short_)?name title label');
const TRAIT = wholePattern(`
  (sub_?)?(type|kind|category|class|group)(_name|_code)? brand make manufacturer model description sku code tier segment
  mcc os platform (unit_|list_)?price`);
const CODE = wholePattern('code sku');
const PERSONAL = wholePattern('age gender sex');
/** A bare `first_name` beside the key of one of these is theirs. */
const RECORDS_PERSON = wholePattern('customer client user member patient person buyer subscriber guest');

const GOODS = wordsPattern('product item article');
/** These tell of the goods in a record, though they do not say so. */
const OF_GOODS = wholePattern('name title category sub_?category brand sku description (unit_)?price');
/** A record that holds one of these only mentions it. Any other that it holds, such as a line, is its own. */
const SHARED = endingPattern(`
  product item article category brand store shop merchant restaurant vendor supplier department warehouse carrier plan
  company organization team hotel hospital station route`);

/** So many things with names are listed. */
const NAMED_COUNT = 12;
const MOST_LISTED = 24;

export function relateTraits(scope: Scope): void {
  const keys = scope.members.filter(({ slot }) => slot.proposal.isRepeatedKey);
  // A code is a trait of the id beside it, and a key only where there is none.
  for (const key of keys.sort((a, b) => Number(isCode(a)) - Number(isCode(b)))) {
    if (!key.isFree) continue;
    const subject = without(key.key, KEY);
    const names = [recordKeyOf(scope), parentOf(scope)?.key ?? ''].map(singular);
    const isOfRecord = subject === '' || names.some((name) => endingPattern(subject).test(name));
    const traits = traitsOf(key, subject, isOfRecord);
    const isMention =
      (subject ? [subject] : names).some((name) => SHARED.test(name)) || (isCode(key) && scope.uses.length > 0);
    if (tellsOfSomeone(key, subject, traits) || (isOfRecord && !isMention && traits.size > 0)) setKey(key, rareKey);
    else listTraits(key, traits);
  }
}

function isCode({ key }: Member): boolean {
  return key.endsWith('code');
}

/** The other fields that tell of the key's subject, each with what is left of its name. */
function traitsOf(key: Member, subject: string, isOfRecord: boolean): Map<Member, string> {
  const isGoods = subject !== '' && without(subject, GOODS) === '';
  const owner = isGoods ? GOODS : new RegExp(`^${subject}(?=_|$)`);
  const traits = new Map<Member, string>();
  for (const member of key.scope.members.filter((other) => other !== key)) {
    if (subject && owner.test(member.key)) traits.set(member, without(member.key, owner) || 'name');
    else if (isOfRecord || (isGoods && OF_GOODS.test(member.key) && !isSomeones(member)))
      traits.set(member, member.key);
  }
  return traits;
}

function isSomeones({ annotations, inner }: Member): boolean {
  return Boolean(annotations.person) || (inner?.members.some((member) => member.annotations.person) ?? false);
}

function tellsOfSomeone({ scope }: Member, subject: string, traits: ReadonlyMap<Member, string>): boolean {
  const isOwnPerson = ({ annotations: { person, of } }: Member): boolean => Boolean(person) && of === undefined;
  return (
    [...traits].some(([member, rest]) => isSomeones(member) || member.annotations.place || PERSONAL.test(rest)) ||
    (RECORDS_PERSON.test(subject) && scope.members.some(isOwnPerson))
  );
}

function setKey(key: Member, values: Values): void {
  const choice = outcomeWith(values, key);
  if (choice) key.prefer(choice);
}

function listTraits(key: Member, traits: ReadonlyMap<Member, string>): void {
  const among = (words: RegExp): Member[] =>
    [...traits].filter(([member, rest]) => words.test(rest) && !member.inner).map(([member]) => member);
  const [names, others] = [among(NAME).filter(({ isText }) => isText), among(TRAIT)];
  const named = names.length > 0 ? namedExamples([names[0], ...among(CODE)], [...names, ...others]) : [];
  const examples = named.length > 1 ? named : kindsOf(others);
  const number = numberOf(key);
  if (!number || examples.length < 2) return;
  if (examples === named) setKey(key, keyAmong(named.length));
  key.keepPresent();
  for (const member of examples[0].keys()) {
    // The first key is 1, so the first thing comes second.
    const values = [...examples.slice(-1), ...examples.slice(0, -1)].map((example) => example.get(member));
    if (values.includes(undefined) || new Set(values).size < 2) continue;
    member.prefer(member.spelling({ expr: `[${values.map(literalOf).join(', ')}][${number} % ${values.length}]` }));
  }
}

/** No two have the same name or code. */
function namedExamples([name, ...codes]: readonly Member[], members: readonly Member[]): Example[] {
  const source = new Examples();
  const found: Example[] = [];
  for (let tries = 0; tries < NAMED_COUNT * 4 && found.length < NAMED_COUNT; tries++) {
    const example = source.next(members);
    const isTaken = (member: Member): boolean =>
      example.has(member) && found.some((other) => other.get(member) === example.get(member));
    if (example.has(name) && ![name, ...codes].some(isTaken)) found.push(example);
  }
  return found;
}

/** Things with no name may be many, and only their kinds are listed. A kind that follows another field is left to it. */
function kindsOf(members: readonly Member[]): Example[] {
  const listed = members.filter(
    ({ values, isNumber, annotations }) => values && values.length <= MOST_LISTED && !isNumber && !annotations.rules,
  );
  const source = new Examples();
  const length = Math.max(0, ...listed.map(({ values = [] }) => values.length));
  return Array.from({ length }, () => source.next(listed));
}

/** An expression for the number in a key, or for its last two digits. */
function numberOf({ name, type, isText, slot }: Member): string | undefined {
  const key = nameInExpression(name);
  if (isText) return slot.limits?.length === undefined ? `floor(number(substring(${key}, -2)))` : undefined;
  return type.kind === 'int' || type.kind === 'long' ? key : `floor(${key})`;
}
