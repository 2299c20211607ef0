// Compares the rows that a collection shows with those that a tester expects.
import { collapse } from '../../model/text.js';
import { ANY, type Cell } from '../../model/values.js';
import { RowMatching } from '../../values/matching.js';

export type Order = 'same' | 'any' | 'subset';
/** `language` is the page's. */
export type CellFit = (shown: string, expected: Cell, column: number, language?: string) => boolean;

type Expected = readonly Cell[];
type Shown = readonly string[];

/** For each expected row, the shown row that it is paired with, or -1. No shown row serves twice. */
export function pairRows(
  expected: readonly Expected[],
  shown: readonly Shown[],
  fits: CellFit = fitsExactly,
): number[] {
  const matching = new RowMatching({ expected: expected.length, actual: shown.length }, (row, index) =>
    rowFits(shown[index]!, expected[row]!, fits),
  );
  if (fits === fitsExactly) pairLiteralRows(expected, shown, matching);
  expected.forEach((cells, row) => (fits !== fitsExactly || cells.includes(ANY)) && matching.match(row));
  return matching.partners;
}

/** By their text, which is far quicker for a long table. */
function pairLiteralRows(expected: readonly Expected[], shown: readonly Shown[], matching: RowMatching): void {
  const places = new Map<string, number[]>();
  for (let index = shown.length - 1; index >= 0; index--) {
    const text = shown[index]!.map(collapse).join('\n');
    places
      .set(text, places.get(text) ?? [])
      .get(text)!
      .push(index);
  }
  expected.forEach((cells, row) => {
    const index = cells.includes(ANY)
      ? undefined
      : places.get(cells.map((cell) => collapse((cell as string | null) ?? '')).join('\n'))?.pop();
    if (index !== undefined) matching.pair(row, index);
  });
}

export function fitsExactly(shown: string, expected: Cell): boolean {
  return expected === ANY || shown === expected || collapse(shown) === collapse(expected ?? '');
}

export function rowFits(shown: Shown, expected: Expected, fits: CellFit = fitsExactly): boolean {
  return expected.every((cell, column) => fits(shown[column]!, cell, column));
}

export function tableFits(
  expected: readonly Expected[],
  shown: readonly Shown[],
  order: Order,
  fits?: CellFit,
): boolean {
  if (order === 'subset' ? shown.length < expected.length : shown.length !== expected.length) return false;
  if (order === 'same') return expected.every((cells, row) => rowFits(shown[row]!, cells, fits));
  return !pairRows(expected, shown, fits).includes(-1);
}
