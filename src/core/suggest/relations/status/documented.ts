import { docOf } from '../../../annotations/dialects/janus.ts';
import { wordsOf } from '../../../base/text/names.ts';
import type { Member } from '../member.ts';
import { endingPattern, wordsPattern } from '../patterns.ts';
import type { Row } from '../row.ts';

// Docs that say when a field is there: "Set for purchase events", "null unless the status is FAILED".

const LEAD = endingPattern('type status state kind method action event result outcome channel mode');
const PRESENT =
  /\b(?:(?:only|set|present|populated|required|applicable|provided)(?: only)? (?:for|when|if|on)|null (?:unless|except)|^if)\b([^.;()]+)/i;
const ABSENT = /\b(?:null|absent|empty) (?:for|when|if|on|while)\b([^.;()]+)/i;
const NEGATION = /\b(not|non|other|except)\b|!=/i;

export function keepToDocs({ members }: Row): void {
  const leads = members.filter((member) => LEAD.test(member.key) && member.values);
  for (const member of leads.length > 0 ? members.filter(({ slot }) => slot.isOptional) : []) {
    const doc = docOf(member.slot.field.json) ?? '';
    const present = PRESENT.exec(doc)?.[1];
    const clause = present ?? ABSENT.exec(doc)?.[1];
    const lead = clause && leads.find((other) => other !== member && valuesIn(clause, other).length > 0);
    if (!lead) continue;
    const named = valuesIn(clause, lead);
    const wanted = lead.values?.filter(
      (value) => named.includes(value) === (Boolean(present) !== NEGATION.test(clause)),
    );
    if (wanted?.length && member.keepTo({ member: lead, test: { in: wanted } })) lead.keepPresent();
  }
}

/** "Cart events" names both `add_to_cart` and `remove_from_cart`. */
function valuesIn(clause: string, { values = [] }: Member): unknown[] {
  const said = wordsOf(clause);
  const isSaid = (words: string): boolean => words !== '' && wordsPattern(`${words}s?`).test(said);
  const named = values.filter((value) => {
    const words = wordsOf(String(value));
    return isSaid(words) || (/events?$/.test(said) && words.split('_').some((word) => word.length > 3 && isSaid(word)));
  });
  return named.length < values.length ? named : [];
}
