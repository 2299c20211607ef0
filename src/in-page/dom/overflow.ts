// What a box, or the page, shows of its content, and how far a person can scroll it.
import { type Box, FAR, partOf, transformBox } from './box.js';
import { perPass } from './pass.js';
import { forEachRule } from './style-rules.js';
import { closest, parentOf, styleOf } from './tree.js';

const UNCLIPPED_DISPLAY = /^(inline|contents|table-(row|header|footer|column).*|ruby.*)$/;
const SCROLL_BAR = '[role=scrollbar], [class*=scrollbar i], [class*=scroll-bar], [class*=__rail]';
const POP_UP = 'dialog, [role=dialog], [role=alertdialog], [aria-modal=true], [role=menu], [role=listbox]';

export interface Overflow {
  /** The opening through which the content is seen. */
  port: Box;
  /** How far beyond each side of the port scrolling leads. Left and top are negative. */
  range: Box;
}

/** Boxes that hide their overflow, and that the model says are scrolled all the same. */
export const scriptedScrollers = new WeakSet<Element>();

/** Nothing where the content may spill out. */
export function overflowOf(element: Element, style: CSSStyleDeclaration): Overflow | undefined {
  const { overflow, contain } = style;
  const isContained = contain !== 'none' && /paint|strict|content/.test(contain);
  if ((overflow === 'visible' && !isContained) || UNCLIPPED_DISPLAY.test(style.display)) return undefined;
  const { ownerDocument: owner, clientLeft, clientTop, clientWidth, clientHeight } = element;
  if (element === owner.documentElement || element === overflowSource(owner)) return undefined;
  // The parts of a drawing have no box to measure.
  if ((element as SVGElement).ownerSVGElement) return undefined;
  const { overflowX, overflowY } = style;
  const [spillsX, spillsY] = [overflowX, overflowY].map((value) => value === 'visible' && !isContained);
  const port = partOf(element, () => ({
    left: spillsX ? -FAR : clientLeft,
    top: spillsY ? -FAR : clientTop,
    right: spillsX ? FAR : clientLeft + clientWidth,
    bottom: spillsY ? FAR : clientTop + clientHeight,
  }));
  const scrolls = (value: string): boolean =>
    value === 'auto' || value === 'scroll' || (value === 'hidden' && isScrolledByScript(element));
  const range = scrollRange(element, style, style.display.includes('flex'), {
    x: () => scrolls(overflowX),
    y: () => scrolls(overflowY) || (overflowY === 'hidden' && scrollsOnHover(element)),
  });
  return { port, range: transformBox(element, range) };
}

export function overflowOfPage(owner: Document): Overflow {
  const page = owner.scrollingElement ?? owner.documentElement;
  const { overflowX, overflowY } = styleOf(overflowSource(owner));
  const isFixedFrame = owner.defaultView?.frameElement?.getAttribute('scrolling') === 'no';
  const scrolls = (value: string): boolean => !isFixedFrame && value !== 'hidden' && value !== 'clip';
  const range = scrollRange(page, styleOf(owner.body ?? page), false, {
    x: () => scrolls(overflowX),
    y: () => scrolls(overflowY) || isLockedByPopUp(owner),
  });
  return { port: { left: 0, top: 0, right: page.clientWidth, bottom: page.clientHeight }, range };
}

/** The viewport takes its overflow from the root or, failing that, from the body. */
function overflowSource({ documentElement, body }: Document): Element {
  return body && styleOf(documentElement).overflow === 'visible' ? body : documentElement;
}

function scrollRange(
  box: Element,
  style: CSSStyleDeclaration,
  isFlex: boolean,
  scrolls: Record<'x' | 'y', () => boolean>,
): Box {
  const { writingMode, direction, flexDirection, flexWrap } = style;
  // Content that begins at the right or the bottom is scrolled by negative amounts.
  const [isRow, reversed, wrapReversed] = [
    flexDirection.startsWith('row'),
    flexDirection.endsWith('reverse'),
    flexWrap.endsWith('reverse'),
  ];
  const inline = (direction === 'rtl') !== (isFlex && (isRow ? reversed : wrapReversed));
  const block = writingMode.endsWith('rl') !== (isFlex && (isRow ? wrapReversed : reversed));
  const [backwardsX, backwardsY] = writingMode.startsWith('horizontal') ? [inline, block] : [block, inline];
  const along = (axis: 'x' | 'y', length: number, at: number, backwards: boolean): [number, number] => {
    if (length <= 0 || !scrolls[axis]()) return [0, 0];
    return at < 0 || (at === 0 && backwards) ? [-length - at, -at] : [-at, length - at];
  };
  const [left, right] = along('x', box.scrollWidth - box.clientWidth, box.scrollLeft, backwardsX);
  const [top, bottom] = along('y', box.scrollHeight - box.clientHeight, box.scrollTop, backwardsY);
  return { left, top, right, bottom };
}

/** A library that draws its own scroll bar hides the overflow, and listens to the wheel. */
function isScrolledByScript(box: Element): boolean {
  return scriptedScrollers.has(box) || holdsScrollBar(box) || holdsScrollBar(parentOf(box) ?? box);
}

const holdsScrollBar = perPass((box: Element): boolean =>
  [...box.children].some(
    (part) => part.matches(SCROLL_BAR) && !part.textContent?.trim() && styleOf(part).position === 'absolute',
  ),
);

/** Side bars often get their scroll bar only under the pointer. */
function scrollsOnHover(box: Element): boolean {
  return hoverScrollersIn(box.getRootNode() as Document).some((selector) => box.matches(selector));
}

const hoverScrollersIn = perPass((tree: Document | ShadowRoot): string[] => {
  const selectors: string[] = [];
  forEachRule(tree, (selector, style) => {
    if (selector.includes(':hover') && /auto|scroll/.test(style.overflowY))
      selectors.push(selector.replace(/(?<!\\):hover/g, ':is(*)'));
  });
  return selectors;
});

/** A page is often kept from scrolling while a dialog is open. Its content has not gone. */
function isLockedByPopUp(owner: Document): boolean {
  const { innerWidth = 0, innerHeight = 0 } = owner.defaultView ?? {};
  const middle = owner.elementFromPoint(innerWidth / 2, innerHeight / 2);
  if (middle && closest(middle, (outer) => styleOf(outer).position === 'fixed')) return true;
  return [...owner.querySelectorAll(POP_UP)].some((popUp) => popUp.checkVisibility({ visibilityProperty: true }));
}
