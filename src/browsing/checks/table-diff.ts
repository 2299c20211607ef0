import { plural, quote, shorten } from '../../common/wording.js';
import { ANY, type Cell } from '../../model/values.js';
import { type CellFit, fitsExactly, type Order, pairRows, rowFits } from './table-match.js';

const MOST_LINES = 20;
const WIDEST_CELL = 60;

export interface Comparison {
  heading: readonly string[];
  expected: readonly (readonly Cell[])[];
  shown: readonly (readonly string[])[];
  order: Order;
  fits?: CellFit;
}

/** Says cell by cell where the two differ, and then shows what is there. */
export function describeTableDifference(comparison: Comparison): string {
  const { heading, expected, shown, order, fits = fitsExactly } = comparison;
  const partners = pairRows(expected, shown, fits);
  const spare = new Set(shown.keys());
  for (const index of partners) spare.delete(index);
  const lacking = partners.flatMap((index, row) => (index < 0 ? [row] : []));
  const marked = new Set<number>();
  const lines = lacking.slice(0, MOST_LINES).flatMap((row) => {
    const index = nearestRow(comparison, row, spare);
    if (index === undefined) return [`Missing: ${rowText(expected[row]!)}`];
    spare.delete(index);
    marked.add(index);
    return heading.flatMap((name, column) => {
      const cell = shown[index]![column]!;
      const wanted = expected[row]![column] as Cell;
      return fits(cell, wanted, column)
        ? []
        : [`Item ${index + 1}, ${quote(name)}: expected ${quote(cellText(wanted))}, but it is ${quote(cell)}.`];
    });
  });
  if (lacking.length > MOST_LINES) lines.push(`${plural(lacking.length - MOST_LINES, 'more row')} cannot be found.`);
  if (order !== 'subset' && lacking.length <= MOST_LINES) {
    for (const index of [...spare].slice(0, MOST_LINES)) {
      marked.add(index);
      lines.push(`Not expected: item ${index + 1}, ${rowText(shown[index]!)}`);
    }
  }
  if (lines.length === 0) {
    const row = expected.findIndex((cells, index) => !rowFits(shown[index]!, cells, fits));
    marked.add(row);
    lines.push(`The rows are right, but their order is not: item ${row + 1} should be ${rowText(expected[row]!)}`);
  }
  return [...lines, ...describeRows(heading, shown, marked)].join('\n');
}

/** The spare row that is most likely the expected one gone wrong. */
function nearestRow(
  { expected, shown, order, fits = fitsExactly }: Comparison,
  row: number,
  spare: Set<number>,
): number | undefined {
  const cells = expected[row]!;
  let best: { index: number; score: number } | undefined;
  for (const index of spare) {
    const agreeing = cells.filter((cell, column) => cell !== ANY && fits(shown[index]![column]!, cell, column)).length;
    const firstAgrees = cells[0] !== ANY && fits(shown[index]![0]!, cells[0]!, 0);
    const inPlace = order === 'same' && index === row && expected.length === shown.length;
    const score = agreeing + (firstAgrees ? 0.5 : 0) + (inPlace ? 0.25 : 0);
    if (score > (best?.score ?? 0)) best = { index, score };
  }
  return best?.index;
}

export function describeRows(
  heading: readonly string[],
  rows: readonly (readonly string[])[],
  marked = new Set<number>(),
): string[] {
  if (rows.length === 0) return ['It has no items.'];
  const from = Math.max(
    0,
    Math.min(Math.min(...marked, rows.length) - 3, rows.length - MOST_LINES, marked.size ? Infinity : 0),
  );
  const table = [heading, ...rows.slice(from, from + MOST_LINES)].map((cells) =>
    cells.map((cell) => shorten(cell, WIDEST_CELL)),
  );
  const widths = heading.map((_, column) => Math.max(...table.map((cells) => cells[column]!.length)));
  const lines = table.map((cells, line) => {
    const mark = line > 0 && marked.has(from + line - 1) ? '>' : ' ';
    return `${mark} | ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`;
  });
  const part = rows.length > MOST_LINES ? ` (items ${from + 1} to ${from + MOST_LINES} of ${rows.length})` : '';
  return [`It shows${part}:`, ...lines];
}

function cellText(cell: Cell): string {
  return cell === ANY ? '${any}' : (cell ?? '');
}

export function rowText(cells: readonly Cell[]): string {
  return `| ${cells.map((cell) => shorten(cellText(cell), WIDEST_CELL)).join(' | ')} |`;
}
