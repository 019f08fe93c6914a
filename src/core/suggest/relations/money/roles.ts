import { docOf } from '../../../annotations/dialects/janus.ts';
import type { Member, Scope } from '../member.ts';
import { capacityOf, extentOf } from '../numbers.ts';
import { endingPattern, wholePattern, wordsPattern } from '../patterns.ts';

// What each number of a record is in its sums, by its name.

/** Words that say only that it is money, or in which unit. */
const MONEY_WORDS = /_(amount|value|sum)(?=_|$)|(?<=^)amount_|(_in)?_(cents|pence|minor|minor_units|usd|eur|gbp)$/g;
export const CENTS = wordsPattern('cents pence minor');
const RATE = '_(rate|percent|percentage|pct|ratio)';

/** The first role that fits a name, less its money words. A total may also be that of a line. */
const ROLES = {
  taxRate: endingPattern(`(tax|vat|gst)${RATE}`),
  discountRate: endingPattern(`discount${RATE}`),
  quantity: wholePattern(
    '((order|ordered|item|line|product|unit)_)?(quantity|qty)(_ordered|_sold|_on_hand|_in_stock)? units(_sold)? count shares nights hours_worked',
  ),
  price: wholePattern(
    '((unit|item|product|sale|selling)_)?price(_each|_per_[a-z]+)? unit(_cost)? (hourly|nightly|daily)_rate',
  ),
  net: wholePattern(
    '((line|total|order|invoice)_)?net(_total|_pay|_price|_salary|_settlement|_payout)? (total_)?(excl|excluding|before|without|ex)_(tax|vat) taxable',
  ),
  gross: wholePattern(
    '((line|total|order|invoice)_)?gross(_total|_pay|_price|_salary)? ((total|price)_)?(incl|including|after|with|inc)_(tax|taxes|vat)',
  ),
  subtotal: endingPattern(
    'sub_?total(_price)? (items?|lines|goods|merchandise)_total (?<!distance_|time_|total_)fare base_fare extended(_price)?',
  ),
  discount: endingPattern('discounts? discount_total coupon promo(tion)?_total'),
  tax: endingPattern('(?<!included_|pre_|before_|after_|with_|without_)(tax|taxes|tax_total|vat|[csi]?gst|cess)'),
  shipping: endingPattern('(shipping|delivery|freight|shipment|postage)(_costs?|_fees?|_charges?|_price|_total)?'),
  fee: endingPattern(
    '(distance|time)_fare fees? tip gratuity tolls? surcharge extra commission handling service_charge deductions?(_total)? social_security pension(_contribution)? health_insurance',
  ),
  paid: wholePattern('(total_)?paid payment(_total)?'),
  due: wholePattern('(balance_|total_)?(due|outstanding) (remaining|outstanding)_balance'),
  refund: wholePattern('(total_)?refund(ed)?'),
  total: wholePattern(`
    ((grand|order|line|line_item|item|invoice|cart|basket|bill|row|final|transaction)_)?total(_price|_cost|_charge|_order|_fare)?
    final(_price)? full_price line order invoice`),
  amount: wholePattern('amount cents minor(_units)? transaction'),
};

export type Role = keyof typeof ROLES;
export type Roles = Partial<Record<Role, Member[]>>;

function roleOf(key: string): Role | undefined {
  const words = key.replace(MONEY_WORDS, '');
  return (Object.keys(ROLES) as Role[]).find((name) => ROLES[name].test(words));
}

export function rolesIn(members: readonly Member[], keyOf: (member: Member) => string): Roles {
  const roles: Roles = {};
  for (const member of members.filter(({ isNumber }) => isNumber)) {
    const key = keyOf(member).replace(MONEY_WORDS, '');
    // `shipping.total` is the shipping, but `pricing.total` beside other amounts is the total.
    const isAmongOthers = (): boolean =>
      member.scope.members.some((other) => other !== member && other.isNumber && roleOf(other.key));
    let role = roleOf(key) ?? (roleOf(member.key) && isAmongOthers() ? roleOf(member.key) : undefined);
    const isRate =
      key === keyOf(member) &&
      (capacityOf(member) < 10 ||
        (!member.isFree && extentOf(member).most <= 1) ||
        /percent|%|fraction/i.test(docOf(member.slot.field.json) ?? ''));
    if (isRate && (role === 'tax' || role === 'discount')) role = `${role}Rate`;
    if (role) roles[role] = [...(roles[role] ?? []), member];
  }
  return roles;
}

export function quantityIn({ members }: Scope): Member | undefined {
  return rolesIn(members, ({ key }) => key).quantity?.[0];
}
