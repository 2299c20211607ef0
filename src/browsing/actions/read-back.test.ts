import { expect, test } from 'vitest';
import { drawsCode, holdsTyped, wordsPassedOn } from './read-back.js';

test.each([
  ['5551234567', '(555) 123-4567'],
  ['555-123-4567', '(555) 123-4567'],
  ['555 123 4567', '+1 (555) 123-4567'],
  ['4242424242424242', '4242 4242 4242 4242'],
  ['1234.50', '$1,234.50'],
  ['17/05/2031', '17.05.2031'],
  ['sw1a1aa', 'SW1A 1AA'],
  ['12', '12/__/____'],
  ['1990', '19.90'],
  ['', '(___) ___-____'],
  ['', '+1 (___) ___-____'],
  ['1234', '$1,234.00'],
  ['12,5', '12,50 €'],
])('%j may show as %j', (typed, shown) => expect(holdsTyped(shown, typed)).toBe(true));

test.each([
  ['abc', 'ab'],
  ['abc', 'acb'],
  ['abc', 'oldabc'],
  ['19.90', '1990'],
  ['19.90', '1,990'],
  ['-5', '5'],
  ['5', '-5'],
  ['a b', 'ab'],
  ['a@b.c', 'ab.c'],
  ["O'Neil", 'ONeil'],
  ['<b>', 'b'],
  ['!!', '!'],
  ['', 'old'],
  ['', '+1 (5__) ___-____'],
  ['12', '12,000'],
  ['12', '120'],
  ['12.5', '12.05'],
  ['125', '12.50'],
])('%j may not show as %j', (typed, shown) => expect(holdsTyped(shown, typed)).toBe(false));

test.each([
  ['blue', 'red,blue', ['red']],
  ['', 'New York, Oslo,', ['New York', 'Oslo']],
  ['elm', 'ash elm', ['ash']],
  ['ue', 'red,blue', []],
  ['', 'red', []],
  ['red', 'red,blue', []],
])('a field that holds %j of %j has passed on %j', (shown, typed, words) => {
  expect(wordsPassedOn(shown, typed)).toEqual(words);
});

test.each([
  ['1\nif (a) {\n2\n}', 'if (a) {\n}', true],
  ['1\nif (a) {\n2\n}}', 'if (a) {\n}', false],
  ['olda+b', 'a+b', false],
  ['1\n42', '42', true],
  ['b', 'a\nb', false],
])('an editor that draws %j shows %j: %j', (drawn, typed, shows) => {
  expect(drawsCode(drawn, typed)).toBe(shows);
});
