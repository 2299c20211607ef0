import { expect, test } from 'vitest';
import { expectOneError, found, scenario } from './fixture.js';

const START = ['I open the "Cart" page', 'I remember the value of "total" as "sum"'];
const inFeature = (...steps) => ({ 'features/f.feature': scenario(...START, ...steps) });

test('sums, formats and made-up values are understood', async () => {
  const files = inFeature(
    'I remember the number of items in "lines" as "n"',
    '"total" should be the amount "${(sum + 19.90) * n as 0.00}"',
    '"lines" should have "${n + 1}" items',
    '"total" should be less than "${today+3d as DD.MM.YYYY}" as "day-month-year dates"',
    'I should not see "Sold out"',
    '"total" should contain "${fake.name}" for 2 seconds',
  );
  expect(await found(files)).toEqual([]);
});

test.for([
  ['"total" should be the amount "${summ + 1}"', 'Did you mean ${sum}?'],
  ['"total" should be the amount "${(sum + 1}"', 'a bracket is not closed'],
  ['"total" should be "${today as dd.mm.yyyy}"', 'is no format'],
  ['"total" should be "${today + 3}"', 'Write a shift like'],
  ['"total" should be "${fake.mail}"', '"fake.email"'],
  ['"total" should be more than "cheap"', 'neither an amount nor a date'],
  ['"total" should be more than "1" as "numbers"', 'cannot be read as "numbers"'],
  ['"lines" should have "many" items', 'not a whole number'],
  ['"total" should have at least 3 items', 'needs a collection'],
  ['"total" should not match "("', 'not a regular expression'],
  ['I press "Tabb" 3 times', 'Tab'],
  ['I should not see "total"', '"total" should be hidden'],
  ['I should not see "search" in "header"', '"search" in "header" should be hidden'],
  ['the time is "17.05.2031"', 'is no time'],
  ['I click "total" for 2 seconds', 'Only a step with "should"'],
])('%s', ([step, words]) => expectOneError(inFeature(step), words));
