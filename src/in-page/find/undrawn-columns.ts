// A wide grid may draw only the columns that are in view. What is missing from one of its rows is then looked for
// further along, and cells that have scrolled away are remembered until the look ends.
import { handleOf } from '../dom/handles.js';
import { beginPass, perPass } from '../dom/pass.js';
import { nextChange, nextFrame } from '../dom/timing.js';
import { closest, isElement, queryAll, type Root, styleOf } from '../dom/tree.js';
import type { CellResult, Query } from '../protocol.js';
import { Scroller } from '../read/scroller.js';
import { CELL, cellsAcross, ROW, rowsFor, TABLE } from './columns.js';
import { errorIn } from './errors.js';

const LONGEST_DRAWING = 1000;
/** Less blank room than this is no column. */
const NARROWEST = 50;

/** For each thing that was missing, the box that might be scrolled to find it. */
const misses: Element[] = [];
let remembered: Map<string, CellResult> | undefined;
/** The rows in which the present sweep has met cells. */
const filledRows = new Set<string>();

export function noteMissing(root: Root, isColumn: boolean): void {
  const [row] = isElement(root) && root.matches(ROW) ? [root] : isColumn ? rowsFor(root) : [];
  const scroller = row && scrollerOfUndrawn(row);
  if (scroller) misses.push(scroller);
}

export function hasUndrawnColumns(row: Element): boolean {
  return row.matches(ROW) && scrollerOfUndrawn(row) !== null;
}

export function mayBeUndrawn(): boolean {
  return misses.length > 0;
}

export function forgetMisses(): void {
  misses.length = 0;
}

const scrollerOfUndrawn = perPass((row: Element): Element | null => {
  const stated = Number(closest(row, (outer) => outer.matches(TABLE))?.getAttribute('aria-colcount'));
  if (!stated && !row.querySelector('[aria-colindex]')) return null;
  const cells = cellsAcross(row);
  if (stated > 0 && stated <= cells.length) return null;
  const scrolls = (box: Element): boolean =>
    box.scrollWidth > box.clientWidth + 1 && /auto|scroll/.test(styleOf(box).overflowX);
  const scroller = cells.map((cell) => closest(cell, scrolls)).find(Boolean);
  const drawn = [...new Set(cells)].reduce((width, cell) => width + cell.getBoundingClientRect().width, 0);
  return scroller && scroller.scrollWidth - drawn >= NARROWEST ? scroller : null;
});

export function readRemembering(item: Root, query: Query, read: () => CellResult): CellResult {
  if (!remembered || !isElement(item)) return read();
  const row = rowIdOf(item);
  if (!row) return read();
  if (item.querySelector(CELL)) filledRows.add(row);
  const id = `${row} ${JSON.stringify(query)}`;
  const before = misses.length;
  const result = read();
  // A row that has just come into view may have no cells yet, which must not undo what was read from it before.
  const isLost = errorIn(result) !== undefined && remembered.has(id);
  if (misses.length === before && !isLost) remembered.set(id, result);
  else if (remembered.has(id)) misses.length = before;
  return remembered.get(id) ?? result;
}

/** A grid may draw a row first, and its cells later. Its remembered key would make such a row seem whole. */
export function awaitsCells(item: Element, hasKey: boolean): boolean {
  if (!remembered || !item.matches(ROW) || item.querySelector(CELL)) return false;
  return !hasKey || filledRows.has(rowIdOf(item) ?? '');
}

function rowIdOf(item: Element): string | undefined {
  const table = closest(item, (outer) => outer.matches(TABLE));
  if (!table) return undefined;
  return `${handleOf(table)} ${item.getAttribute('aria-rowindex') ?? Math.round(new Scroller(item).extentOf(item).start)}`;
}

/**
 * Scrolls across the grid, and calls `attempt` at each stop until nothing is missing. False where the grid did not draw
 * all its columns in time. Input must be aimed at a key that is on show, so for that nothing is remembered.
 */
export async function sweepColumns(attempt: () => Promise<void>, isInput: boolean, maxWait: number): Promise<boolean> {
  const box = misses[0]!;
  const before = box.scrollLeft;
  const stops = stopsIn(box);
  remembered = isInput ? undefined : new Map();
  const end = performance.now() + maxWait;
  let isWhole = true;
  try {
    // A cell may be passed before its row's key has been read, which the way back makes up for.
    for (const stop of isInput ? stops : [...stops, ...stops.toReversed().slice(1)]) {
      isWhole = (await scrollAcross(box, stop)) && performance.now() < end;
      if (!isWhole) break;
      await attempt();
      if (!mayBeUndrawn()) break;
    }
    const wasFound = !mayBeUndrawn();
    if (!isInput || !wasFound) await scrollAcross(box, before);
    return isWhole;
  } finally {
    remembered = undefined;
    filledRows.clear();
  }
}

function stopsIn(box: Element): number[] {
  const range = box.scrollWidth - box.clientWidth;
  const count = Math.ceil(range / Math.max(box.clientWidth / 2, NARROWEST));
  const sign = styleOf(box).direction === 'rtl' ? -1 : 1;
  return Array.from({ length: count + 1 }, (_, stop) => (sign * range * stop) / count);
}

/** True once there are cells in each quarter of the opening. */
async function scrollAcross(box: Element, left: number): Promise<boolean> {
  const end = performance.now() + LONGEST_DRAWING;
  box.scrollTo({ left, behavior: 'instant' });
  // The first frame tells the grid, which commonly draws in the next.
  await nextFrame();
  await nextFrame();
  for (;;) {
    beginPass();
    const start = box.getBoundingClientRect().left;
    const quarter = box.clientWidth / 4;
    const cells = queryAll(box, CELL).map((cell) => cell.getBoundingClientRect());
    const isFilled = (from: number): boolean => cells.some((cell) => cell.right > from && cell.left < from + quarter);
    if ([0, 1, 2, 3].every((index) => isFilled(start + index * quarter))) return true;
    if (performance.now() > end) return false;
    await nextChange(end - performance.now());
  }
}
