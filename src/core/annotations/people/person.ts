import { reject } from '../../base/text/diagnostics.ts';
import { replaceWith } from '../../base/text/edits.ts';
import type { Json } from '../../base/text/json.ts';
import { nearest, quote, quoteAll, suggest } from '../../base/text/wording.ts';
import { plainLetters } from '../../values/people/words.ts';
import { NOTHING } from '../../values/value-source.ts';
import { pool } from '../identity/pool.ts';
import { isUniqueInRun, unique } from '../identity/unique.ts';
import { recordOf } from '../machinery/annotation.ts';
import { readString } from '../machinery/checks.ts';
import { draw, type RecordRule, type Rule } from '../machinery/rule.ts';
import type { Supplier } from '../machinery/rule-makers.ts';
import type { SchemaNode } from '../machinery/schema-node.ts';
import type { Mention } from './mention.ts';
import type { Part } from './part-types.ts';
import { fitsSomePart, PERSON_PARTS, PLACE_PARTS } from './parts.ts';
import { surroundingsOf } from './surroundings.ts';
import { peopleOf } from './whose.ts';

function partsEntry(
  name: string,
  parts: Readonly<Record<string, Part>>,
  doc: string,
  example: object,
): Supplier<string> {
  const names = Object.keys(parts);
  const partIn = (value?: Json): Part | undefined =>
    value?.kind === 'string' && names.includes(value.value) ? parts[value.value] : undefined;
  return {
    name,
    tools: [],
    on: 'strings, and the numbers, times and enums that suit the part',
    onFor: (value) => partIn(value)?.on,
    fits: (type, value) =>
      partIn(value)?.fits(type) ?? (value ? fitsSomePart(type) : names.some((part) => parts[part].fits(type))),
    doc: `${doc} The parts are ${names.map((part) => `\`${part}\``).join(', ')}.`,
    example,
    snippets: () => ['"$1"'],
    words: async (type) => names.filter((part) => parts[part].fits(type)).map((word) => ({ word })),
    check(value, { member }) {
      const part = readString(value, name);
      if (names.includes(part)) return part;
      const [other, otherParts] = name === 'person' ? ['place', PLACE_PARTS] : ['person', PERSON_PARTS];
      if (Object.hasOwn(otherParts, part))
        reject(value, `${quote(part)} is a part of a ${other}, not of a ${name}.`, [
          replaceWith(member.key, `"${other}"`),
        ]);
      const { hint, fixes } = suggest(
        value,
        nearest(part, names) ?? names.find((known) => known === SYNONYMS.get(plainLetters(part))),
      );
      return reject(value, `A ${name} has no part ${quote(part)}.${hint} The parts are ${quoteAll(names)}.`, fixes);
    },
    precedence: 'realistic',
    rule: (part, node) => partRule(part, parts[part], name === 'place', node),
  };
}

const SYNONYMS = new Map(
  Object.entries({
    name: 'fullName',
    surname: 'lastName',
    gender: 'sex',
    phonenumber: 'phone',
    dob: 'birthDate',
    dateofbirth: 'birthDate',
    state: 'region',
    province: 'region',
    zip: 'postcode',
    zipcode: 'postcode',
    lat: 'latitude',
    lon: 'longitude',
    lng: 'longitude',
  }),
);

export const person = partsEntry(
  'person',
  PERSON_PARTS,
  'A part of one adult: all such fields of a record agree with each other, and with its `place`. Emails are at the reserved example domains, phones are in E.164 form, and the age is that at `now`.',
  recordOf(
    ['name', 'string', { person: 'fullName' }],
    ['email', 'string', { person: 'email' }],
    ['age', 'int', { person: 'age' }],
  ),
);

export const place = partsEntry(
  'place',
  PLACE_PARTS,
  "A part of where the record's `person` lives: a real city, as likely as its population. Cities are from GeoNames (CC BY 4.0).",
  recordOf(
    ['city', 'string', { place: 'city' }],
    ['state', 'string', { place: 'regionCode' }],
    ['zip', 'string', { place: 'postcode' }],
  ),
);

function partRule(name: string, part: Part, isPlace: boolean, node: SchemaNode): Rule {
  const { context, type } = node;
  const writer = part.writer(node);
  const surroundings = surroundingsOf(node);
  if (context.suppliedBy) return draw(NOTHING);
  const record = surroundings.isItem ? undefined : context.scope?.rule;
  if (record && node.find(pool)) {
    const message = 'One part of a person cannot be pooled, since it follows from the rest. Put "pool" on the record.';
    node.environment.problems.error('invalid-annotation', node.jsonOf(pool), message);
  }
  const use = !node.find(pool) && isUniqueInRun(node) ? node.find(unique) : undefined;
  const mention: Mention = {
    ...writer,
    part: name,
    isPlace,
    context,
    countries: surroundings.countries,
    unique: use && { use, counter: node.counter(unique) },
  };
  const rule: Rule = {
    kind: 'derived',
    reads: [],
    neverRepeats: use !== undefined,
    inputs: new Set(),
    compile: (run) => (mention.open ? writer.writerFor(mention.open(run)) : NOTHING.write),
  };
  const people = peopleOf(node.builder);
  if (record) {
    people.mention(record, mention, surroundings.name);
    return rule;
  }
  // An item, or the whole schema, has a person of its own. A record of one field has the same bytes as that field.
  const wrapper: RecordRule = {
    kind: 'record',
    name,
    at: type.json,
    fields: [{ name, type, rule }],
    hidden: [],
    isComplete: true,
    neverRepeats: rule.neverRepeats,
  };
  people.mention(wrapper, mention, surroundings.name);
  people.complete(wrapper, { ...context, people: { ...surroundings, name: undefined } }, () => false);
  return wrapper;
}
