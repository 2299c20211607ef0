import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANY } from '../../model/values.js';
import { rowFits, tableFits } from './table-match.js';

const byBruteForce = ([first, ...rest], shown) =>
  !first || shown.some((row, index) => rowFits(row, first) && byBruteForce(rest, shown.toSpliced(index, 1)));

test('rows with ${any} are paired whenever some pairing exists', () => {
  const rowsOf = (...cells) =>
    fc.array(fc.array(fc.constantFrom(...cells), { minLength: 2, maxLength: 2 }), { maxLength: 6 });
  fc.assert(
    fc.property(rowsOf('a', 'b', ANY), rowsOf('a', 'b'), (expected, shown) => {
      expect(tableFits(expected, shown, 'subset')).toBe(byBruteForce(expected, shown));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
