import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAmount, readPrintedNumber } from './amounts.js';
import { canonicalJson } from './json.js';
import { canonicalNumber, compareNumbers } from './numbers.js';
import { dateOnPage, sortableDate } from './printed-dates.js';

const SEEDED = { seed: 1, numRuns: 300 };

test('a sum of money is read back from the way that each country prints it', () => {
  const formats = [
    ['en-US', '.'],
    ['en-IN', '.'],
    ['de-CH', '.'],
    ['de-DE', ','],
    ['fr-FR', ','],
  ];
  const options = fc.record({
    currency: fc.constantFrom('EUR', 'USD', 'GBP'),
    currencyDisplay: fc.constantFrom('narrowSymbol', 'code'),
    currencySign: fc.constantFrom('standard', 'accounting'),
  });
  fc.assert(
    fc.property(fc.integer(), fc.constantFrom(...formats), options, (cents, [locale, mark], more) => {
      const printed = new Intl.NumberFormat(locale, { style: 'currency', ...more }).format(cents / 100);
      expect(readPrintedNumber(printed, mark), printed).toBe((cents / 100).toFixed(2));
    }),
    SEEDED,
  );
});

test.each(['15%', '12 kg', '3 MIO'])('%s can be sorted, but is no number for a column', (text) => {
  expect(readAmount(text, '.')).toBeDefined();
  expect(readPrintedNumber(text, '.')).toBeUndefined();
});

test('numbers compare as their values do', () => {
  const number = fc.integer().map((whole) => whole / 1000);
  fc.assert(
    fc.property(number, number, (a, b) => {
      expect(compareNumbers(canonicalNumber(String(a)), canonicalNumber(String(b)))).toBe(Math.sign(a - b));
    }),
    SEEDED,
  );
});

test('a date in words is the same day to sorting and to a comparison with a result', () => {
  const day = fc.date({ min: new Date('1950-01-01'), max: new Date('2099-12-31'), noInvalidDate: true });
  const language = fc.constantFrom('en-US', 'en-GB', 'de', 'fr', 'es', 'it', 'nl', 'pl', 'sv');
  fc.assert(
    fc.property(day, language, (date, locale) => {
      const printed = date.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
      const iso = date.toISOString().slice(0, 10);
      expect(dateOnPage(printed, locale), printed).toBe(iso);
      expect(sortableDate(printed, 'day-month-year', locale)).toBe(`${iso} 00:00:00`);
    }),
    SEEDED,
  );
});

test('on a page, dots put the day first, and slashes may leave it open', () => {
  expect(['03.10.2031', '03/10/2031', '13/10/2031'].map((text) => dateOnPage(text))).toEqual([
    '2031-10-03',
    undefined,
    '2031-10-13',
  ]);
});

test('JSON keeps every digit and every key', () => {
  const same = (a, b) => canonicalJson(a) === canonicalJson(b);
  expect(same('{"a": 19.90, "b": [1e2]}', '{"b":[100],"a":1.99e1}')).toBe(true);
  expect(same('9007199254740993', '9007199254740992')).toBe(false);
  expect(same('{"__proto__": {"a": 1}}', '{}')).toBe(false);
  expect(same('{"a": 1, "a": 2}', '{"a": 2}')).toBe(true);
  expect(same('"1e0"', '1')).toBe(false);
});
