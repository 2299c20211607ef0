// Scrolls a piece of the pictured element into the window, through every box and frame around it.
import { type Box, EVERYWHERE, intersect, moved } from '../dom/box.js';
import { type Overflow, overflowOf, overflowOfPage } from '../dom/overflow.js';
import { isContainingBlock, isInTopLayer } from '../dom/region.js';
import { frameAround, holds, parentOf, styleOf } from '../dom/tree.js';
import type { PictureView, ViewProblem, ViewRequest } from './protocol.js';

type Placement = Pick<PictureView, 'box' | 'opening'>;

const scrolled = new Map<Element, { left: number; top: number }>();

/** False where nothing had been scrolled. */
export function scrollBack(): boolean {
  const boxes = [...scrolled];
  scrolled.clear();
  for (const [box, position] of boxes) box.scrollTo({ ...position, behavior: 'instant' });
  return boxes.length > 0;
}

export function viewOf(
  element: Element | undefined,
  request: ViewRequest,
  ignored: Element[],
): PictureView | ViewProblem {
  if (ignored.some((each) => holds(each, element ?? document.body))) return 'left out';
  let placement: Placement = request.inner ?? {
    box: element ? moved(element.getBoundingClientRect(), 0, 0) : pageBox(),
    opening: EVERYWHERE,
  };
  if (!element) placement = throughPage(document, placement, request);
  for (let at = element ?? null; at; at = frameAround(at)) {
    if (at !== element || request.inner) {
      if (isTransformed(at)) return 'transformed frame';
      const { left, top } = contentCorner(at);
      placement = shifted(placement, left, top);
    }
    placement = throughDocument(at, placement, request);
  }
  const { box, opening } = placement;
  const { platform } = navigator;
  return { box, opening, window: { width: innerWidth, height: innerHeight, scale: devicePixelRatio, platform } };
}

/** Where the viewport of a frame begins. */
export function contentCorner(frame: Element): { left: number; top: number } {
  const { left, top } = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = styleOf(frame);
  return {
    left: Math.round(left + frame.clientLeft + parseFloat(paddingLeft)),
    top: Math.round(top + frame.clientTop + parseFloat(paddingTop)),
  };
}

/** The next box outwards whose overflow and scrolling the element is subject to. */
export function containerOf(element: Element): Element | null {
  const { position } = styleOf(element);
  let outer = parentOf(element);
  if (position !== 'absolute' && position !== 'fixed') return outer;
  if (isInTopLayer(element)) return null;
  while (outer && !isContainingBlock(styleOf(outer), position)) outer = parentOf(outer);
  return outer;
}

function pageBox(): Box {
  const { port, range } = overflowOfPage(document);
  return { ...range, right: port.right + range.right, bottom: port.bottom + range.bottom };
}

function isTransformed(frame: Element): boolean {
  const { width, height } = frame.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = frame as HTMLElement;
  return Math.abs(width - offsetWidth) > 1 || Math.abs(height - offsetHeight) > 1;
}

function shifted({ box, opening }: Placement, x: number, y: number): Placement {
  return { box: moved(box, x, y), opening: moved(opening, x, y) };
}

function throughDocument(element: Element, placement: Placement, request: ViewRequest): Placement {
  let outermost = element;
  for (let outer = containerOf(element); outer; outer = containerOf(outer)) {
    const overflow = overflowOf(outer, styleOf(outer));
    if (overflow) placement = through(outer, overflow, placement, request);
    outermost = outer;
  }
  const scroll = request.scroll && styleOf(outermost).position !== 'fixed';
  return throughPage(element.ownerDocument, placement, { ...request, scroll });
}

function throughPage(owner: Document, placement: Placement, request: ViewRequest): Placement {
  return through(owner.scrollingElement ?? owner.documentElement, overflowOfPage(owner), placement, request);
}

function through(scroller: Element, { port, range }: Overflow, placement: Placement, request: ViewRequest): Placement {
  const { box, opening } = placement;
  const wanted = intersect({ ...box, left: box.left + request.from.x, top: box.top + request.from.y }, opening);
  const clamp = (distance: number, least: number, most: number): number => Math.min(Math.max(distance, least), most);
  const left = clamp(distance(wanted.left, wanted.right, port.left, port.right), range.left, range.right);
  const top = clamp(distance(wanted.top, wanted.bottom, port.top, port.bottom), range.top, range.bottom);
  if (request.scroll && (left !== 0 || top !== 0)) {
    const before = { left: scroller.scrollLeft, top: scroller.scrollTop };
    if (!scrolled.has(scroller)) scrolled.set(scroller, before);
    scroller.scrollBy({ left, top, behavior: 'instant' });
    placement = shifted(placement, before.left - scroller.scrollLeft, before.top - scroller.scrollTop);
  }
  return { box: placement.box, opening: intersect(placement.opening, port) };
}

/** What is in view stays where it is, since scrolling may close a menu. What fits is centred. */
function distance(start: number, end: number, portStart: number, portEnd: number): number {
  if (end <= start || (start > portStart - 0.5 && end < portEnd + 0.5)) return 0;
  const spare = Math.max(0, portEnd - portStart - (end - start));
  return Math.floor(start - portStart - spare / 2);
}
