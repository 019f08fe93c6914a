import { boundsOf } from '../../limits.ts';
import { type Member, parentOf, type Scope } from '../member.ts';
import { capacityOf, extentOf, placesIn, quantityOf, roomForPlaces, setNumber } from '../numbers.ts';
import { isParty, type Row } from '../row.ts';
import { CENTS, type Role, type Roles, rolesIn } from './roles.ts';
import { type Line, product, RunningTotal } from './running-total.ts';

// Sums that add up: quantity × price, the lines' subtotal, less a discount, plus tax, shipping and fees.

const TAX_RATE = 0.08;
const FEE_RATE = 0.025;
/** Room for tax, shipping and fees on top of the goods. */
const MARKUP = 1.6;
const USUAL = { price: 200, quantity: 5, goods: 2000, charge: 15 };

const lines = new WeakMap<Scope, Line>();

export function relateAmounts(row: Row): void {
  if (!lines.has(row.scope))
    addUp(row.scope, rolesIn(row.members, row.keyOf), row.members, { room: Number.POSITIVE_INFINITY, places: 2 });
}

/** `room` and `places` are the most that the sums further out can take. */
function addUp(scope: Scope, roles: Roles, members: readonly Member[], outer: { room: number; places: number }): Line {
  const first = (role: Role): Member | undefined => roles[role]?.[0];
  const [quantity, price, net, gross] = (['quantity', 'price', 'net', 'gross'] as const).map(first);
  const list = members.find(({ items }) => items && items !== scope && !isParty(items) && hasMoney(items));
  const hasSource = list !== undefined || (quantity && price) !== undefined;
  // Gross is before the discount in a shop, and after the tax on an invoice.
  const isGrossFirst = gross && (first('total') || (net && (first('discount') || first('discountRate'))));
  const total =
    first('total') ??
    (isGrossFirst ? undefined : gross) ??
    (hasSource || net || first('subtotal') ? first('amount') : undefined);
  const goods =
    [first('subtotal'), isGrossFirst && gross, first('amount'), !quantity && !list && price].find(
      (member) => member && member !== total,
    ) || undefined;
  const results = [goods, net, total].flatMap((member) => member ?? []);
  const room = Math.min(outer.room, ...results.map(capacityOf)) / MARKUP;
  const places = Math.min(outer.places, ...results.map(roomForPlaces));
  const line = { roles, goods: net ?? goods, total };
  lines.set(scope, line);
  if (results.length === 0 && !Number.isFinite(outer.room)) return line;

  const sum = new RunningTotal(places);
  const inner = list?.items && addUpLines(list, list.items, { room, places });
  if (list && inner) sum.startWithLines(list, inner, roles);
  else if (quantity && price) {
    if (quantity.isFree && extentOf(quantity).most > 100) quantity.set({ range: { min: 1, max: USUAL.quantity + 1 } });
    keepBelow(price, room / extentOf(quantity).most, USUAL.price, places);
    sum.start((reader) => product(quantityOf(quantity, reader), quantityOf(price, reader)));
  } else if (results.length > 1 && !results.at(-1)?.isFree && results[0].isFree) {
    takeApart(results.at(-1) as Member, results[0], roles, places);
    return line;
  } else if (results.length > 1 || Number.isFinite(outer.room)) {
    if (results[0]) keepBelow(results[0], room, USUAL.goods, places);
  } else if (total && (roles.tax || roles.shipping)) {
    takeApart(total, undefined, roles, places);
  }

  if (goods) sum.keepIn(goods);
  sum.adjust('-', first('discount'), first('discountRate'), 'between(0, 4) * 0.05');
  // With no total to add them to, fees come out of the amount, and the net is what is left.
  for (const fee of net && goods && !total ? (roles.fee ?? []) : []) sum.adjust('-', fee, undefined, String(FEE_RATE));
  if (net) sum.keepIn(net);
  for (const [index, tax] of (roles.tax ?? []).entries())
    sum.adjust('+', tax, index === 0 ? first('taxRate') : undefined, String(index === 0 ? TAX_RATE : 0.02));
  if (!roles.tax) sum.adjust('+', undefined, first('taxRate'), '');
  for (const charge of [...(roles.shipping ?? []), ...(roles.fee ?? [])]) {
    if (sum.isStarted && total) keepBelow(charge, room / 10, USUAL.charge, places, true);
    sum.add(charge);
  }
  if (total) sum.keepIn(total);
  settle(total ?? net ?? goods, roles, places);
  return line;
}

function hasMoney({ members }: Scope): boolean {
  const roles = rolesIn(members, ({ key }) => key);
  return ['price', 'total', 'subtotal', 'net', 'amount'].some((role) => role in roles);
}

function addUpLines(list: Member, scope: Scope, { room, places }: { room: number; places: number }): Line {
  const count = boundsOf(list.annotations.length).max ?? 16;
  const members = scope.members.flatMap((member) => [
    member,
    ...(member.inner && parentOf(member.inner) ? member.inner.members : []),
  ]);
  list.keepPresent();
  return (
    lines.get(scope) ??
    addUp(
      scope,
      rolesIn(members, ({ key }) => key),
      members,
      { room: Math.min(room / count, Number.MAX_SAFE_INTEGER), places },
    )
  );
}

/** Leaves a price or a charge as its name suggests, unless that is too large or too fine for the sums. */
function keepBelow(member: Member, room: number, usual: number, places: number, isCharge = false): void {
  const { least, most } = extentOf(member);
  const unit = CENTS.test(member.key) ? 100 : 1;
  if (
    !member.isFree ||
    (least >= 0 && most <= (isCharge ? Math.min(room, usual * unit * 4) : room) && placesIn(member) <= places)
  )
    return;
  const max = Math.max(2, Math.floor(Math.min(room, usual * unit, capacityOf(member))));
  const min = isCharge ? 0 : Math.min(unit, max - 1);
  const isReal = member.type.kind === 'float' || member.type.kind === 'double';
  if (isReal || roomForPlaces(member) <= places)
    member.set({ range: { min, max }, ...(isReal && { decimals: places }) });
  else setNumber(member, { text: `between(${min}.0, ${max})`, most: max, places, isFraction: true });
}

/** Where the total is given, or there are no goods, the charges are shares of it, and the goods are what is left. */
function takeApart(total: Member, goods: Member | undefined, roles: Roles, places: number): void {
  const shares = [roles.tax, roles.shipping, roles.fee].flatMap((members) => members ?? []);
  for (const member of [...shares, ...(roles.discount ?? [])]) setShare(member, total, '0.05', places);
  const terms = goods && [total, ...shares, ...(roles.discount ?? [])].map((member) => quantityOf(member, goods));
  if (!goods || !terms?.every((term) => term !== undefined)) return;
  const text = terms
    .map((term, index) => (index === 0 ? '' : index <= shares.length ? ' - ' : ' + ') + term.text)
    .join('');
  setNumber(goods, { text, most: terms[0].most, places, isFraction: terms.some(({ isFraction }) => isFraction) });
}

function setShare(member: Member | undefined, whole: Member, share: string, places: number): void {
  const amount = member && quantityOf(whole, member);
  if (member && amount)
    setNumber(member, {
      text: `${amount.text}${share && ` * ${share}`}`,
      most: amount.most,
      places,
      isFraction: Boolean(share) || amount.isFraction,
    });
}

/** What is paid, still due or refunded is no more than the total. */
function settle(
  total: Member | undefined,
  { paid: [paid] = [], due: [due] = [], refund: [refund] = [] }: Roles,
  places: number,
): void {
  if (!total) return;
  // With nothing to say whether it is paid, some are paid in full, some in half and some not at all.
  setShare(paid, total, due && !paid?.plan.condition ? 'between(0, 3) / 2' : '', places);
  setShare(refund, total, '', places);
  const [whole, part] = [total, paid].map((member) => member && due && quantityOf(member, due));
  if (due && whole) setNumber(due, { ...whole, places, text: part ? `${whole.text} - ${part.text}` : whole.text });
}
