// Tells a virtual list, which keeps room for rows that it has not drawn, from a list that is all there.
import { closest, styleOf } from '../dom/tree.js';
import { Scroller } from '../read/scroller.js';

/** Less blank room than this many rows may be a heading or a search field. */
const LEAST_UNDRAWN = 4;

export function hasRoomForMore(drawn: Element[], scroller: Scroller): boolean {
  const { start, end } = scroller.trackOf(drawn);
  const span = spanOf(drawn, scroller);
  return end - start - span > (span / drawn.length) * LEAST_UNDRAWN;
}

function spanOf(drawn: Element[], scroller: Scroller): number {
  const extents = drawn.map((row) => scroller.extentOf(row));
  return Math.max(...extents.map(({ end }) => end)) - Math.min(...extents.map(({ start }) => start));
}

/** For a collection whose model does not say so. The page must state that it has more, or place its rows one by one. */
export function isVirtual(drawn: Element[]): boolean {
  const [first] = drawn;
  if (!first || drawn.length < 2) return false;
  const stated = Number(
    first.getAttribute('aria-setsize') ??
      closest(first, (outer) => outer.hasAttribute('aria-rowcount'))?.getAttribute('aria-rowcount'),
  );
  const statesMore = stated === -1 || stated > drawn.length + LEAST_UNDRAWN;
  if (!statesMore && styleOf(first).position !== 'absolute') return false;
  // Items that are only some of the rows, such as the selected ones, leave gaps of their own.
  const all = new Set(drawn);
  if ([...(first.parentElement?.children ?? [])].some((row) => !all.has(row) && row.textContent?.trim())) return false;
  const scroller = new Scroller(first);
  if (!hasRoomForMore(drawn, scroller)) return false;
  const filled = drawn.map((row) => scroller.extentOf(row)).reduce((sum, { start, end }) => sum + end - start, 0);
  const fillsOpening = filled >= Math.max(spanOf(drawn, scroller), scroller.opening) * 0.8;
  return scroller.isPage ? statesMore && fillsOpening : statesMore || fillsOpening;
}
