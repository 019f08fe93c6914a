import { expect, test } from 'vitest';
import { wordsIn } from '../../../../src/core/suggest/fields/words.ts';

test.each([
  ['firstName', 'first name'],
  ['HTTPStatusCode', 'http status code'],
  ['recordIDs', 'record ids'],
  ['L_ORDERKEY', 'order key'],
  ['fld_ship_dt', 'ship date'],
  ['c_mktsegment', 'market segment'],
  ['shipdate', 'ship date'],
  ['CUSTACCTNBR', 'customer account number'],
  ['txid', 'tx id'],
  ['zorblaxid', 'zorblax id'],
  ['addr2', 'address 2'],
  ['invoice_no', 'invoice number'],
  ['no_of_items', 'number of items'],
  ['no_show', 'no show'],
  ['Level__c', 'level'],
  ['x_axis', 'x axis'],
  ['avgSpO2', 'average spo2'],
  ['fechaNacimiento', 'date birth'],
  ['dob', 'birth date'],
  ...[
    'correlation',
    'discharged',
    'requested',
    'dispatched',
    'export',
    'moderate',
    'paid',
    'valid',
    'candidate',
    'update',
    'discount',
    'android',
    'format',
    'constructor',
  ].map((word) => [word, word]),
])('%s is %s', (name, words) => {
  expect(wordsIn(name).join(' ')).toBe(words);
});
