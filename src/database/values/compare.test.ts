import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalNumber } from '../../values/numbers.js';
import { matcherFor, pageShows } from './compare.js';
import { convert } from './convert.js';

const column = (kind, more = {}) => ({ name: 'c', kind, ...more });

test('two spellings of a number are the same exactly when the numbers are', () => {
  const number = fc.tuple(fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n }), fc.nat(5));
  const property = fc.property(number, fc.bigInt({ min: -1n, max: 1n }), ([digits, places], slip) => {
    const padded = `${digits + slip}000e-${places + 3}`;
    expect(canonicalNumber(`${digits}e-${places}`) === canonicalNumber(padded)).toBe(slip === 0n);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['$19.90', '19.9', 'decimal', true],
  ['1.234,50 €', '1234.50', 'decimal', true],
  ['-$5.00', '-5', 'decimal', true],
  ['1,234', '1234', 'integer', true],
  ['9 March 2031', '2031-03-09', 'date', true],
  ['', null, 'decimal', true],
  ['a b', 'a\n b', 'text', true],
  ['$19.91', '19.9', 'decimal', false],
  ['$20', '19.9', 'decimal', false],
  ['$5.00', '-5', 'decimal', false],
  ['1,234', '1234', 'decimal', false],
  ['1,234', '1.234', 'decimal', false],
  ['19.9%', '19.9', 'decimal', false],
  ['3/9/2031', '2031-03-09', 'date', false],
  ['19.9', '19.90', 'text', false],
  ['0', null, 'integer', false],
])('a page that shows %j, for %j in a %s column: %s', (shown, actual, kind, fits) => {
  expect(pageShows(shown, actual, column(kind))).toBe(fits);
});

test('a moment with a zone is an instant; one without is the clock time that the server shows', () => {
  const stored = '2031-03-09 08:00:00.5+05:30';
  const fits = (expected) => matcherFor(expected, column('instant'))(stored);
  expect(['2031-03-09T02:30:00.500Z', '2031-03-09 08:00:00.5', '2031-03-08 23:30:00.5-03'].map(fits)).toEqual([
    true,
    true,
    true,
  ]);
  expect(['2031-03-09 02:30:00.5', '2031-03-09T08:00:00.5Z'].map(fits)).toEqual([false, false]);
  expect(() => convert('2031-03-09T02:30Z', column('datetime', { serverZoned: true }))).toThrow('Leave the zone out');
});

test('an empty cell is empty text in a text column, and NULL in any other', () => {
  expect(['text', 'integer', 'date', 'json', 'boolean'].map((kind) => convert('', column(kind)))).toEqual([
    '',
    null,
    null,
    null,
    null,
  ]);
});

test.each([
  ['1.5', 'integer'],
  ['0x10', 'integer'],
  ['1,5', 'decimal'],
  ['maybe', 'boolean'],
  ['2031-02-29', 'date'],
  ['01/02/2031', 'date'],
  ['2031-01-02 10:00', 'date'],
  ['2031-01-02 24:00:00', 'datetime'],
  ['{a: 1}', 'json'],
])('%j is refused in a %s column', (text, kind) => {
  expect(() => convert(text, column(kind))).toThrow(`"${text}" is not`);
});

test.each([
  ['19.90 EUR', '19.9', 'decimal', true],
  ['19.90 %', '19.9', 'decimal', false],
  ['3. Oktober 2031', '2031-10-03', 'date', true],
  ['3. Oktober 2031', '2031-03-10', 'date', false],
])('what sorting reads as %s is compared with %s', (shown, actual, kind, fits) => {
  expect(pageShows(shown, actual, { name: 'a', kind })).toBe(fits);
});
