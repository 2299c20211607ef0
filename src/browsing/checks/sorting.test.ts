import { expect, test } from 'vitest';
import { faultInOrder } from './sorting.js';

const rising = [
  ['plain numbers', ['-3', '2', '10', '100']],
  ['decimals', ['0.5', '1.25', '1.5']],
  ['dollars', ['($4.00)', '-$1.50', '$9.99', '$1,200', '$1,200.50']],
  ['euros', ['3,- €', '9,99 €', '1.200,00 €', '1 300,00 €']],
  ['lakhs', ['₹99,000.00', '₹1,00,000.00']],
  ['francs', ['CHF 999.00', "CHF 1'000.00"]],
  ['percentages', ['5%', '12%']],
  ['counts', ['1 day', '2 days', '10 days']],
  ['numbers past 2^53', ['9007199254740992', '9007199254740993']],
  ['ISO dates', ['2030-12-31', '2031-01-02 08:00', '2031-01-02T09:00:00Z']],
  ['time zones', ['2031-01-02T09:00:00+02:00', '2031-01-02T08:00:00Z']],
  ['dates that can only be day first', ['31/01/2031', '01/02/2031']],
  ['dates that can only be month first', ['12/31/2030', '01/02/2031']],
  ['dates with dots', ['02.01.2031', '01.02.2031']],
  ['named months', ['Sat, 1st March 2031', 'Apr 2, 2031', '1 Dec 2031']],
  ['German months', ['3. März 2031', '1. Mai 2031', '2. Dez. 2031']],
  ['a time before its date', ['23:59, 9 May 2031', '00:01, 10 May 2031']],
  ['the twelve-hour clock', ['12:15 AM', '9:00 AM', '12:00 PM', '1:30 pm']],
  ['dates after a word', ['Sent 2031/03/01 at 9:00 am', 'Sent 2031/03/01 at 1:00 pm']],
  ['dates between words', ['Due on 30 April 2031 for Bea', 'Due on 1 May 2031 for Ada']],
  ['prices after a word', ['From $900.00', 'From $1,200.00']],
  ['text in any case', ['apple', 'Banana', 'éclair', 'Fig']],
  ['text with numbers', ['Item 2', 'Item 3', 'Item 10']],
  ['versions', ['1.2.8', '1.2.9', '1.2.10']],
  ['blanks at the end', ['1', '2', '', '—']],
];

test.each(rising)('%s', (_, values) => {
  expect(faultInOrder(values, 'ascending', 'en')).toBeUndefined();
  expect(faultInOrder(values.toReversed(), 'descending', 'en')).toBeUndefined();
  expect(faultInOrder(values, 'descending', 'en')).toBeDefined();
});

test.each([
  [['10', '9'], '"10" (item 1) stands before "9" (item 2)'],
  [['$100.00', '$20.00'], 'stands before'],
  [['1 April 2031', '1 January 2031'], 'stands before'],
  [['1,200', '5'], 'ambiguous'],
  [['01/02/2031', '02/01/2031'], 'ambiguous'],
  [['13/01/2031', '01/14/2031'], 'ambiguous'],
  [['$10', '$9', 'Free'], '"Free" cannot be read as numbers'],
  [['$1', '€2'], 'different units'],
  [['900 KB', '1 MB'], 'different units'],
  [['Sent 2031/03/01 at 1:00 pm', 'Sent 2031/03/01 at 9:00 am'], 'stands before'],
  [['Edited 2031-05-02', 'Published 2031-05-01'], 'in order as text, but not as day-month-year dates'],
  [['a', '', 'b'], 'Item 2 is empty'],
  [['', ''], 'Every value is empty'],
])('%j is not called ascending', (values, words) => {
  expect(faultInOrder(values, 'ascending', 'en')).toContain(words);
});

test("the page's language decides the alphabet", () => {
  expect(faultInOrder(['Zorn', 'Åberg'], 'ascending', 'sv-SE')).toBeUndefined();
  expect(faultInOrder(['Zorn', 'Åberg'], 'ascending', 'en')).toContain('stands before');
});
