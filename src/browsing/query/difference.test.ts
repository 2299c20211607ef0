import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differenceOf } from './difference.js';

test('one item that jumps is the only one that has moved', () => {
  expect(differenceOf([...'abcde'], [...'bcdax'])).toEqual({ added: ['x'], removed: ['e'], moved: ['a'] });
});

test('twins are counted', () => {
  expect(differenceOf([...'aab'], [...'abb'])).toEqual({ added: ['b'], removed: ['a'], moved: [] });
});

test('what is neither added, removed nor moved has kept its order', () => {
  const items = fc.shuffledSubarray([...'abcdefgh']);
  fc.assert(
    fc.property(items, items, (before, after) => {
      const changed = Object.values(differenceOf(before, after)).flat();
      const rest = (list) => list.filter((item) => !changed.includes(item));
      expect(rest(before)).toEqual(rest(after));
    }),
    { seed: 1 },
  );
});
