import { expressionOf } from '../condition.ts';
import { quantityOf, setNumber } from '../numbers.ts';
import { endingPattern, without } from '../patterns.ts';
import { CURRENCY } from '../people/words.ts';
import type { Row } from '../row.ts';

const IN_DOLLARS = /^usd_|(_in)?_usd$/;
const MONEY = endingPattern('amount price total value');
const SOME_RATE = 1.1;

/** `amount_usd` beside `amount` is that amount, or if it is in another currency, what it comes to. */
export function relateDollars({ members }: Row): void {
  const numbers = members.filter(({ isNumber }) => isNumber);
  const currency = members.find(({ key, isText, values }) => CURRENCY.test(key) && (isText || values));
  for (const dollars of numbers.filter(({ key, isFree }) => isFree && IN_DOLLARS.test(key))) {
    const own = numbers.find(({ key }) => MONEY.test(key) && key === without(dollars.key, IN_DOLLARS));
    const amount = own && quantityOf(own, dollars);
    if (!amount) continue;
    const isSame = currency?.nameFrom(dollars) && expressionOf({ member: currency, test: { in: ['USD'] } }, dollars);
    const text = isSame ? `${amount.text} * (${isSame} ? 1 : ${SOME_RATE})` : amount.text;
    setNumber(dollars, { text, most: amount.most * SOME_RATE, places: 2, isFraction: true });
  }
}
