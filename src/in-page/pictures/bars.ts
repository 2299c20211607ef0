// What is fixed to the window would cover another part of the page in each piece of a picture.
import { encloses } from '../dom/box.js';
import { overflowOfPage } from '../dom/overflow.js';
import { documentOf, holds, lineage, styleOf } from '../dom/tree.js';
import { elementsOf, hide } from './still.js';
import { containerOf } from './view.js';

/** Gives the height of the bars that are kept for the page's last piece. Without `element`, the page is pictured. */
export function hideBars(element: Element | undefined, isFirstPiece: boolean): number {
  if (!element) return hideBarsOfPage();
  for (const owner of new Set([...lineage(element)].map(documentOf))) {
    for (const bar of barsOf(owner)) {
      const isKept = holds(element, bar) ? isFirstPiece : holds(bar, element) || coversMiddle(bar);
      if (!isKept) hide(bar);
    }
  }
  return 0;
}

/** Each is shown once, at the end of the page where room is left for it. */
function hideBarsOfPage(): number {
  const { port, range } = overflowOfPage(document);
  let footer = 0;
  for (const bar of barsOf(document)) {
    const { top } = bar.getBoundingClientRect();
    const isLow = top > port.bottom / 2 && top < port.bottom;
    const isAtItsEnd = (isLow ? range.bottom : -range.top) < 1;
    if (!isAtItsEnd || range.left <= -1) hide(bar);
    if (isLow && !isAtItsEnd) footer = Math.max(footer, Math.ceil(port.bottom - top));
  }
  return footer;
}

function barsOf(owner: Document): Element[] {
  return elementsOf(owner).filter(
    (element) => styleOf(element).position === 'fixed' && !containerOf(element) && !isBackground(element),
  );
}

/** Without its background, light text could not be read. */
function isBackground(element: Element): boolean {
  const fillsWindow = encloses(element.getBoundingClientRect(), overflowOfPage(element.ownerDocument).port);
  return Number(styleOf(element).zIndex) < 0 || (fillsWindow && !element.shadowRoot && !element.textContent?.trim());
}

/** A dialog does, and no scrolling gets an element out from under it. */
function coversMiddle(element: Element): boolean {
  const { right, bottom } = overflowOfPage(element.ownerDocument).port;
  const [x, y] = [right / 2, bottom / 2];
  return encloses(element.getBoundingClientRect(), { left: x, right: x, top: y, bottom: y });
}
