import { collapse } from '../../model/text.js';
import { perPass } from '../dom/pass.js';
import { renderedText, textOf } from '../dom/text.js';
import { closest, is, isElement, queryAll, type Root } from '../dom/tree.js';

export const ROW = 'tr, [role=row]';
export const TABLE = 'table, [role=table], [role=grid], [role=treegrid]';
export const CELL = 'td, th, [role=cell], [role=gridcell], [role=columnheader], [role=rowheader]';
const MOST_COLUMNS = 20_000;
/** How far out from a table its separate heading is looked for. */
const LEVELS_TO_HEADING = 6;
export const SORT_MARKS = /[▲▼△▽▴▾↑↓↕⇅⬆⬇\ue000-\uf8ff]|\ufe0f/gu;

const RANKED_MARK = new RegExp(`(${SORT_MARKS.source})\\s*\\(?\\d\\)?\\s*$`, 'u');

interface Grid {
  /** By row, the cell that covers each column. */
  cells: Map<Element, Element[]>;
  /** By heading text, the columns under it. */
  headings: Map<string, Set<number>>;
}

/** The cells under a heading: one for a row, all of them for a table. */
export function cellsUnder(root: Root, heading: string): Element[] {
  const rows = isElement(root) && root.matches(ROW) ? [root] : rowsFor(root);
  const found = new Set<Element>();
  for (const row of rows) {
    const grid = gridAround(row);
    if (isBanner(row)) continue;
    for (const column of grid?.headings.get(heading) ?? []) {
      const cell = grid?.cells.get(row)?.[column];
      if (cell) found.add(cell);
    }
  }
  return [...found];
}

/** The cell in each column that is drawn. */
export function cellsAcross(row: Element): Element[] {
  return gridAround(row)?.cells.get(row)?.filter(Boolean) ?? [];
}

/** One cell across the whole table, such as "No results". */
export function isBanner(row: Element): boolean {
  if (row.childElementCount !== 1 || !row.matches(ROW)) return false;
  const [cell, ...more] = cellsOf(row);
  if (!cell || more.length > 0 || spanOf(cell) < 2) return false;
  const [heading = row] = gridAround(row)?.cells.keys() ?? [];
  return spanOf(cell) >= cellsAcross(heading).filter((other) => other.checkVisibility()).length;
}

function spanOf(cell: Element): number {
  return (cell as HTMLTableCellElement).colSpan ?? (Number(cell.getAttribute('aria-colspan')) || 1);
}

export function headingsAround(root: Root): string[] {
  const [row] = isElement(root) && root.matches(ROW) ? [root] : rowsFor(root);
  return [...((row && gridAround(row)?.headings.keys()) ?? [])];
}

export function rowsFor(root: Root): Element[] {
  const inside = queryAll(root, ROW).filter((row) => !isHeadingRow(row));
  const around = inside.length === 0 && closest(root, (element) => element.matches(ROW));
  return around ? [around] : inside;
}

function gridAround(row: Element): Grid | undefined {
  const table = row.parentElement ? tableAround(row.parentElement) : closest(row, (outer) => outer.matches(TABLE));
  return table ? gridOf(table) : undefined;
}

const tableAround = perPass((element: Element): Element | null => closest(element, (at) => at.matches(TABLE)) ?? null);

const gridOf = perPass((table: Element): Grid => {
  const rows = is(table, 'table') ? withHeading(table) : queryAll(table, ROW);
  const cells = layOut(rows);
  const headings = new Map<string, Set<number>>();
  for (const row of headingRows(rows)) {
    cells.get(row)!.forEach((cell, column) => {
      for (const text of namesOf(cell)) headings.set(text, (headings.get(text) ?? new Set<number>()).add(column));
    });
  }
  return { cells, headings };
});

export function withHeading(table: HTMLTableElement): Element[] {
  const rows = [...table.rows];
  return rows.slice(0, 3).some(isHeadingRow) ? rows : [...headingApart(table), ...rows];
}

/** To keep a heading in view, many libraries draw it as a table of its own, above a table with none. */
function headingApart(table: HTMLTableElement): Element[] {
  for (let around = table.parentElement, level = 0; around && level < LEVELS_TO_HEADING; level++) {
    const tables = [...around.querySelectorAll('table')];
    const rows = [...(tables[tables.indexOf(table) - 1]?.rows ?? [])];
    if (rows.length > 0) return rows.every(isHeadingRow) ? rows : [];
    around = around.parentElement;
  }
  return [];
}

export function headingRows(rows: Element[]): Element[] {
  const first = rows.findIndex(isHeadingRow);
  if (first < 0) return rows.slice(0, 1);
  const end = rows.findIndex((row, index) => index > first && !isHeadingRow(row));
  return rows.slice(first, end < 0 ? undefined : end);
}

export function isHeadingRow(row: Element): boolean {
  if (row.parentElement?.localName === 'thead') return true;
  const filled = cellsOf(row).filter((cell) => cell.textContent?.trim());
  return filled.length > 0 && filled.every((cell) => cell.matches('th:not([scope=row]), [role=columnheader]'));
}

function namesOf(heading: Element): string[] {
  const shown = [
    renderedText(heading),
    textOf(heading, { unseen: true }),
    heading.textContent ?? '',
    heading.getAttribute('aria-label') ?? '',
  ];
  const unmarked = shown.map((text) => text.replace(SORT_MARKS, ''));
  // A table that sorts by several columns numbers them.
  const isSorted = heading.matches('[aria-sort]:not([aria-sort=none])');
  const unranked = shown.map((text) =>
    (isSorted ? withoutRank(heading, text) : text).replace(RANKED_MARK, '').replace(SORT_MARKS, ''),
  );
  return [...shown, ...unmarked, ...unranked].map(collapse).filter(Boolean);
}

function withoutRank(heading: Element, text: string): string {
  const badge = queryAll(heading, '*').findLast((part) => /^\d$/.test(part.textContent?.trim() ?? ''));
  return badge ? text.replace(/\d\s*$/, '') : text;
}

export function cellsOf(row: Element): Element[] {
  if (!is(row, 'tr')) return queryAll(row, CELL);
  const cells: Element[] = [];
  for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling) {
    if (is(cell, 'td') || is(cell, 'th')) cells.push(cell);
  }
  return cells;
}

/** Gives each cell the columns and rows that it spans. */
function layOut(rows: Element[]): Map<Element, Element[]> {
  // A grid may draw the pinned part of a row as a row of its own, with the same number.
  const numbered = new Map<string | null, Element[]>();
  const grid = rows.map((row): Element[] => {
    const number = !is(row, 'tr') && row.querySelector('[aria-colindex]') ? row.getAttribute('aria-rowindex') : null;
    const cells = (number !== null && numbered.get(number)) || [];
    numbered.set(number, cells);
    return cells;
  });
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of cellsOf(row)) {
      // A grid may leave out the columns that are scrolled away, and draw pinned ones apart.
      const stated = is(row, 'tr') ? 0 : Number(cell.getAttribute('aria-colindex'));
      if (stated > 0 && stated <= MOST_COLUMNS) left = stated - 1;
      else while (grid[top]![left]) left++;
      const [colSpan, { rowSpan = 1 }] = [spanOf(cell), cell as HTMLTableCellElement];
      for (let down = top; down < top + (rowSpan || rows.length); down++) {
        if (down > top && rows[down]?.parentNode !== row.parentNode) break;
        for (let across = left; across < left + colSpan; across++) grid[down]![across] = cell;
      }
      left += colSpan;
    }
  });
  return new Map(rows.map((row, index) => [row, grid[index]!]));
}
