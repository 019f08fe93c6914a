import { docOf } from '../../../annotations/dialects/janus.ts';
import { wordsOf } from '../../../base/text/names.ts';
import type { Member } from '../member.ts';
import { placesIn, type Quantity, quantityOf, setNumber } from '../numbers.ts';
import type { Row } from '../row.ts';

// A formula that a doc gives: "amount minus fee", "(quantity * price)", "The sum of fare, tip and tolls".

const LONGEST_DOC = 300;
const HAS_SIGN = /[-+*/×÷]| (minus|less|plus|times|x|by) |(sum|difference|product|ratio) (of|between)/i;

/** In a formula, `$0` is the first of the fields that the doc mentions. */
const FIELD = String.raw`\$\d+`;

const WORDINGS: readonly (readonly [RegExp, (found: string, ...parts: string[]) => string])[] = [
  [/ (?:minus|less) (?:the )?/gi, () => ' - '],
  [/ plus (?:the )?/gi, () => ' + '],
  [/ (?:times|multiplied by|[x×]) (?:the )?/gi, () => ' * '],
  [/ (?:divided by|÷) (?:the )?/gi, () => ' / '],
  [new RegExp(`sum of ((?:${FIELD}, )*${FIELD},? and ${FIELD})`, 'i'), (_, list) => list.replace(/,? and |, /g, ' + ')],
  [new RegExp(`difference (?:between|of) (${FIELD}) and (${FIELD})`, 'i'), (_, a, b) => `${a} - ${b}`],
  [new RegExp(`product of (${FIELD}) and (${FIELD})`, 'i'), (_, a, b) => `${a} * ${b}`],
  [new RegExp(`ratio of (${FIELD}) to (${FIELD})`, 'i'), (_, a, b) => `${a} / ${b}`],
];

const OPERAND = String.raw`(?:${FIELD}|\d+(?:\.\d+)?)`;
/** A hyphen joins words, and a slash parts them, unless it has spaces around it. */
const SIGN = '(?: ?[+*] ?| [-/] )';
const TERM = String.raw`(?:${OPERAND}|\(${OPERAND}(?:${SIGN}${OPERAND})+\))`;
/** With a sign before or after it, it is only a piece of a formula whose other fields are not here. */
const FORMULA = new RegExp(String.raw`(?<![\w$.]|[-+*/] ?\(?)${TERM}(?:${SIGN}${TERM})+(?![\w$]|\.\d|\)?${SIGN})`);

/** Last of all, since the doc knows better than the names do. The inputs keep the relations that they have. */
export function keepToFormulasInDocs({ members }: Row): void {
  for (const member of members.filter(({ isNumber, slot }) => isNumber && slot.limits && !slot.limits.unique)) {
    const doc = docOf(member.slot.field.json)?.slice(0, LONGEST_DOC) ?? '';
    const inputs = HAS_SIGN.test(doc) ? mentionedIn(doc, member) : [];
    const formula = FORMULA.exec(inSymbols(doc, inputs))?.[0];
    if (formula?.includes('$') && !/\/ (\(|0(?!\.))/.test(formula)) apply(formula, member, inputs);
  }
}

/** The numbers beside `member` whose names may be in its doc. */
function mentionedIn(doc: string, member: Member): Member[] {
  const letters = (text: string): string => text.toLowerCase().replace(/[\W_]/g, '');
  const said = letters(doc);
  return member.scope.members.filter(
    (other) => other !== member && said.includes(letters(other.name)) && other.isNumber,
  );
}

function inSymbols(doc: string, inputs: readonly Member[]): string {
  const named = inputs
    .map(({ name }, index) => ({ words: wordsOf(name).replaceAll('_', '[ _]?'), index }))
    .filter(({ words }) => words !== '')
    .sort((a, b) => b.words.length - a.words.length)
    .reduce(
      (text, { words, index }) =>
        text.replace(new RegExp(String.raw`(?:\bthe )?\b${words}\b`, 'gi'), () => `$${index}`),
      doc.replace(/[$`]/g, ''),
    );
  return WORDINGS.reduce((text, [wording, symbols]) => text.replace(wording, symbols), named);
}

function apply(formula: string, member: Member, inputs: readonly Member[]): void {
  const { choices } = member.plan;
  member.plan.choices = [];
  const terms = new Map(
    formula.match(/\$\d+/g)?.map((sign) => [sign, quantityOf(inputs[Number(sign.slice(1))], member)]),
  );
  if (![...terms.values()].includes(undefined))
    setNumber(member, resultOf(formula, terms as Map<string, Quantity>, member));
  member.plan.choices = [...member.plan.choices, ...choices];
}

function resultOf(formula: string, terms: ReadonlyMap<string, Quantity>, member: Member): Quantity {
  const spelt = (text: string): string => text.replace(/\$\d+/g, (sign) => terms.get(sign)?.text ?? sign);
  const tests = formula.match(/(?<=\/ )\$\d+/g)?.map((divisor) => `${divisor} == 0`);
  const sizes = formula.match(new RegExp(OPERAND, 'g'))?.map((operand) => terms.get(operand)?.most ?? Number(operand));
  const isProduct = /[*/]/.test(formula);
  return {
    text: spelt(tests ? `${tests.join(' || ')} ? 0 : ${formula}` : formula),
    most: sizes?.reduce((a, b) => (isProduct ? (a + 1) * (b + 1) : a + b)) ?? 0,
    places: Math.min(4, Math.max(placesIn(member), ...[...terms.values()].map(({ places }) => places))),
    isFraction: true,
  };
}
