import type { Values } from '../../../fields/proposal.ts';
import { money } from '../../../fields/values/numbers.ts';
import { oneOf, pattern } from '../../../fields/values/text.ts';
import { catalog } from '../catalog.ts';

const goods = (names: string): Values => pattern(`(Classic|Everyday|Premium) (${names})`);
const store = (trades: string): Values =>
  pattern(`(Birch|Cedar|Maple|Stone|Willow)(brook|field|gate|wood) (${trades})`);

/** It suits a book as well as a kettle. */
const PRAISE = pattern(
  '(A customer favorite|New this season|Great value), (ready to ship|with free returns|ideal as a gift)\\.',
);

// Few prices make few rules.
const [CHEAP, MIDDLING, DEAR] = [money(12, 3, 40), money(45, 12, 250), money(90, 15, 600)];

const [ONLINE, IN_STORE, PURCHASE] = ['online|web|ecommerce|internet', 'pos|store|retail', 'purchase|payment|sale'];
const KEYED = 'online|ecommerce|manual';

export const COMMERCE = [
  catalog(
    'merchant mcc transaction',
    [
      '(merchant_|mcc_)?category(_name)? merchant_type',
      '(merchant_)?mcc(_code)? merchant_category_code',
      'merchant(_name)?',
      'transaction_(description|memo)',
    ],
    ['groceries|grocery', 5411, store('Market|Grocers'), 'Weekly groceries'],
    ['restaurants|dining|food', 5812, store('Bistro|Grill|Cafe'), 'Dinner'],
    ['fuel|gas', 5541, store('Fuel'), 'Fuel'],
    ['pharmacy|health|healthcare', 5912, store('Pharmacy'), 'Prescription'],
    ['electronics|retail|shopping', 5732, store('Electronics'), 'Online order'],
    ['travel|hotel', 7011, store('Hotel|Inn'), 'Hotel booking'],
  ),
  catalog(
    'product item sku article',
    [
      '((product|item|main)_)?(category|department)(_name)? (product|item)_(type|line|group)',
      '((product|item)_)?sub_?category',
      '(product|item|article)(_name|_title)? sku_name',
      '((product|item|unit)_)?price',
      '(product|item|article)_description',
    ],
    ['Electronics', 'Audio', goods('Headphones|Speaker|Earbuds'), DEAR, PRAISE],
    ['Clothing|apparel|fashion', 'Outerwear', goods('Hoodie|Rain Jacket|Parka'), MIDDLING, PRAISE],
    ['Home|kitchen', 'Appliances', goods('Kettle|Blender|Toaster'), MIDDLING, PRAISE],
    ['Sports|outdoors|fitness', 'Camping', goods('Tent|Backpack|Sleeping Bag'), DEAR, PRAISE],
    ['Beauty|health|cosmetics', 'Skin Care', goods('Face Cream|Cleanser|Serum'), CHEAP, PRAISE],
    ['Books', 'Reference', goods('Cookbook|Atlas|Field Guide'), CHEAP, PRAISE],
    ['Grocery|food|groceries', 'Pantry', goods('Coffee Blend|Granola|Green Tea'), CHEAP, PRAISE],
    ['Toys|games', 'Games', goods('Puzzle|Chess Set|Board Game'), CHEAP, PRAISE],
  ),
  catalog(
    'card',
    ['card_(type|brand|network|scheme|provider)', '((credit_)?card|cc)_number pan', '(card_)?(bin|iin)'],
    ['visa', oneOf('4111111111111111 4242424242424242'), 411111],
    ['mastercard|master_card', oneOf('5555555555554444 5105105105105100'), 555555],
    ['amex|american_express', oneOf('378282246310005 371449635398431'), 378282],
    ['discover', oneOf('6011111111111117 6011000990139424'), 601111],
  ),
  catalog(
    'transaction payment',
    [
      'transaction_type',
      '((transaction|payment)_)?channel',
      '(is_)?online',
      '(is_)?card_present',
      '(device|terminal)_type',
      '(position_)?entry_(mode|method)',
    ],
    [PURCHASE, ONLINE, true, false, 'desktop|web', KEYED],
    ['refund', ONLINE, true, false, 'desktop|web', KEYED],
    ['transfer', ONLINE, true, false, 'tablet', KEYED],
    [PURCHASE, IN_STORE, false, true, 'pos|terminal', 'contactless|tap|nfc'],
    [PURCHASE, IN_STORE, false, true, 'pos|terminal', 'swipe|magstripe'],
    [PURCHASE, 'mobile|app', true, false, 'mobile|phone', KEYED],
    ['transfer', 'mobile|app', true, false, 'mobile|phone', KEYED],
    ['withdrawal', 'atm', false, true, 'atm|pos', 'chip'],
    ['deposit', 'atm', false, true, 'atm|pos', 'chip'],
  ),
  catalog(
    'payment card merchant',
    ['(failure|decline|error)_code', '(failure|decline|error)_(message|reason|description)'],
    ['insufficient_funds', 'Insufficient funds'],
    ['expired_card', 'Card expired'],
    ['suspected_fraud', 'Suspected fraud'],
    ['limit_exceeded', 'Limit exceeded'],
  ),
  catalog(
    'symbol ticker',
    [
      '(stock_|ticker_)?(symbol|ticker)',
      '(company|stock|security|instrument|issuer)(_name)?',
      '(stock_)?exchange(_name)?',
      'sector industry',
    ],
    ['AAPL', 'Apple Inc.', 'NASDAQ', 'Technology'],
    ['MSFT', 'Microsoft Corp.', 'NASDAQ', 'Technology'],
    ['AMZN', 'Amazon.com Inc.', 'NASDAQ', 'Retail'],
    ['TSLA', 'Tesla Inc.', 'NASDAQ', 'Automotive'],
    ['JPM', 'JPMorgan Chase & Co.', 'NYSE', 'Banking'],
    ['XOM', 'Exxon Mobil Corp.', 'NYSE', 'Energy'],
    ['PFE', 'Pfizer Inc.', 'NYSE', 'Healthcare'],
  ),
];
