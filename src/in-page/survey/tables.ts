// Tables of data, as against tables that only lay a page out.
import type { Locator } from '../../model/locator.js';
import { collapse } from '../../model/text.js';
import { renderedText } from '../dom/text.js';
import { closest, is, parentOf, queryAll } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { cellsOf, headingRows, isHeadingRow, ROW, SORT_MARKS, TABLE, withHeading } from '../find/columns.js';
import { css } from './proposals.js';

export function tableAt(table: Element): Repeat | undefined {
  if (!table.matches(TABLE) || table.matches('[role=presentation], [role=none]')) return undefined;
  const rows = queryAll(table, ROW).filter((row) => closest(parentOf(row)!, (outer) => outer.matches(TABLE)) === table);
  // A heading that stays in view may be a table of its own, above the one with the rows.
  const heads = headingRows(is(table, 'table') && rows.length > 0 ? withHeading(table) : rows).filter(
    (row) => isHeadingRow(row) && !isFormRow(row),
  );
  const headings = heads.slice(-1).concat(heads.slice(0, -1)).flatMap(cellsOf).filter(isVisible);
  if (headings.length < 2 && !heads[0]?.matches('thead > *')) return undefined;
  const width = Math.max(...heads.map((row) => cellsOf(row).length));
  // A row that is one wide cell says "nothing found", or heads a group.
  const isData = (row: Element): boolean => !row.matches('tfoot > *') && (width < 2 || cellsOf(row).length > 1);
  const body = rows.filter((row) => !heads.includes(row) && isVisible(row) && isData(row));
  const items = body.length > 1 && endsInTotal(body) ? body.slice(0, -1) : body;
  return {
    holder: table,
    items,
    selectors: (is(table, 'table') ? TABLE_ROWS : GRID_ROWS).map(css),
    headings: headings.map(
      (cell) => collapse(renderedText(cell).replace(SORT_MARKS, '')) || (cell.getAttribute('aria-label') ?? ''),
    ),
  };
}

/** Its last row says that it is a total, and is not built like the others. */
function endsInTotal(rows: Element[]): boolean {
  const [label = ''] = cellsOf(rows.at(-1)!)
    .map((cell) => renderedText(cell))
    .filter(Boolean);
  const shapeOf = (row: Element): string =>
    cellsOf(row)
      .map(
        (cell) => `${cell.localName} ${!!cell.querySelector('a, input, button')} ${!!cell.querySelector('b, strong')}`,
      )
      .join() + row.matches('[class*=total i], [class*=sum i]');
  const isApart = rows
    .slice(0, -1)
    .slice(-20)
    .every((row) => shapeOf(row) !== shapeOf(rows.at(-1)!));
  return /^(\d+ in )?(grand )?(totals?|sum):?$/i.test(label) && isApart;
}

/** It is only the heading of the table below it. */
export function headsAnother(table: Element): boolean {
  const tables = [...table.ownerDocument.querySelectorAll('table')];
  const next = tables[tables.indexOf(table as HTMLTableElement) + 1];
  return is(table, 'table') && !!next && next.rows.length > 0 && withHeading(next)[0] === table.rows[0];
}

/** A label in a heading cell, and its field beside it. */
function isFormRow(row: Element): boolean {
  return (
    !row.matches('thead > *') && row.querySelector('td :is(input:not([type=checkbox]), select, textarea)') !== null
  );
}

const TABLE_ROWS = ['tbody tr', '> tbody > tr']
  .flatMap((rows) => [rows, `${rows}:has(> td)`, `${rows}:has(> * + td)`, `${rows}:not(:first-child)`])
  .concat('> tr', 'tbody tr:has([type=checkbox])', 'tbody tr:not(:last-child)', 'tbody tr:has(> td):not(:last-child)');

const GRID_ROWS = ['[role=row]:has([role=gridcell], [role=cell])', '[role=row]'];

export interface Repeat {
  holder: Element;
  items: Element[];
  /** Locators that might find just these items in the holder. */
  selectors: Locator[];
  /** For a table. */
  headings?: string[];
}
