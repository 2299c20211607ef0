// The rows of tables that have no model.
import { closest, is, isElement, parentOf, queryAll, type Root } from '../dom/tree.js';
import { cellsOf, headingRows, isHeadingRow, ROW, TABLE } from './columns.js';
import { withFrames } from './frames.js';
import { isVirtual } from './undrawn-rows.js';

/** A blank row that is higher than this many others keeps room for rows that are not drawn. */
const LEAST_SPACER = 4;

/** A table's own rows, or those of all the tables in `root`. A table that only lays out a page gives way to those in it. */
export function dataRows(root: Root): Element[] {
  const isTable = isElement(root) && root.matches(TABLE);
  const rows = (isTable ? [root] : withFrames(root)).flatMap((each) => queryAll(each, ROW));
  const own = rows.filter((row) => (isTable ? tableOf(row) === root : !row.querySelector(ROW)));
  const heading = new Set(isTable && (own.some(isHeadingRow) || beginsInBold(own)) ? headingRows(own) : []);
  return own.filter(
    (row) => !heading.has(row) && !isHeadingRow(row) && !isBlank(row) && row.parentElement?.localName !== 'tfoot',
  );
}

function tableOf(row: Element): Element | undefined {
  return closest(parentOf(row) ?? row, (outer) => outer.matches(TABLE));
}

/** Older pages make their heading of plain cells. */
function beginsInBold([first, second]: Element[]): boolean {
  const isBold = (row: Element): boolean =>
    cellsOf(row).every(
      (cell) => (cell.querySelector('b, strong')?.textContent ?? '').trim() === cell.textContent.trim(),
    );
  return !!first && !!second && !isBlank(first) && isBold(first) && !isBold(second);
}

function isBlank(row: Element): boolean {
  return is(row, 'tr') && !row.querySelector(':scope > * > *') && row.textContent.trim() === '';
}

export function byTable(rows: Element[]): Element[][] {
  const tables = new Map<Element | undefined, Element[]>();
  for (const row of rows) {
    const table = tableOf(row);
    if (!tables.has(table)) tables.set(table, []);
    tables.get(table)!.push(row);
  }
  return [...tables.values()];
}

/** The rows are those of one table, which has more than it draws. */
export function hasUndrawnRows(rows: Element[]): boolean {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || tableOf(first) !== tableOf(last!)) return false;
  const heightOf = (row: Element): number => row.getBoundingClientRect().height;
  const isSpacer = (row: Element | null): boolean =>
    !!row && isBlank(row) && heightOf(row) > heightOf(first) * LEAST_SPACER;
  return isSpacer(first.previousElementSibling) || isSpacer(last!.nextElementSibling) || isVirtual(rows);
}
