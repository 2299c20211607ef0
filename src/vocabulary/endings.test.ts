import { expect, it } from 'vitest';
import { BUILT_IN_STEPS } from '../workspace/load-code.js';
import { Vocabulary } from './vocabulary.js';

const source = { file: 'flows/f.yaml', line: 1, column: 1 };
const flow = (name, ...texts) => ({ name, parameters: [], steps: texts.map((text) => ({ text, source })), source });
const vocabulary = new Vocabulary(BUILT_IN_STEPS, [
  flow('it should be calm', '"a" is hidden', 'I should not see "b" for 1 second'),
  flow('it should be bought', 'I click on "a"', '"b" should be visible'),
  flow('"a" should be valid', '"a" is valid for 1 second'),
]);

it.each([
  ['"a" should be hidden for 2 seconds', '"a" should be hidden', undefined, 2000],
  ['"a" should be hidden within 1 minute, for 500 ms', '"a" should be hidden', 60_000, 500],
  ['"a" should be hidden for 2s within 3s.', '"a" should be hidden', 3000, 2000],
  ['"a" should be "b for 2 seconds"', '"a" should be "b for 2 seconds"', undefined, undefined],
  ['"a" is "b" for 2 seconds ignoring case', '"a" should be "b" ignoring case', undefined, 2000],
  ['I should see "a" within 5 seconds', 'the page should contain "a"', 5000, undefined],
  ['"a" shows within 5 seconds:', '"a" should show:', 5000, undefined],
  ['it should be calm for 1 second', 'it should be calm', undefined, 1000],
  ['it should be bought within 1 second', 'it should be bought', 1000, undefined],
])('reads %s', (written, ...expected) => {
  const { text, within, holdFor } = vocabulary.match(written);
  expect([text, within, holdFor]).toEqual(expected);
});

it.each([
  ['I click "a" for 2 seconds', 'can end in "for'],
  ['I click on "a" within 2 seconds', 'can end in "within'],
  ['it should be bought for 2 seconds', 'This flow acts'],
  ['"a" should be hidden for 2 seconds for 3 seconds', 'no step like'],
])('refuses %s', (text, message) => expect(() => vocabulary.match(text)).toThrow(message));

it('comes to an end where a flow holds itself', () =>
  expect(() => vocabulary.find('"a" is valid for 1 second')).not.toThrow());
