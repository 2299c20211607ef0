// The one rule for what is seen: it is rendered, it is not transparent, and a person can scroll to some of it.
import { type Box, encloses } from './box.js';
import { fadesIn } from './fade-in.js';
import { perPass } from './pass.js';
import { hasPlainText, isPlain } from './plain-text.js';
import { forgetRegions, type Regions, regionsOf } from './region.js';
import { childrenOf, closest, isElement, parentOf, styleOf } from './tree.js';

// Older engines know this option only by the second name.
const DRAWN = { visibilityProperty: true, checkVisibilityCSS: true };
const NO_COLOUR = /^rgba\(.*, 0\)$|\/ 0\)$/;

/** Not switched off by `display`, `visibility` or a closed `details`. It may still have no size. */
export function isRendered(element: Element): boolean {
  if (element.checkVisibility(DRAWN)) return true;
  // These have no box of their own, so the browser calls them invisible.
  const boxless = styleOf(element).display === 'contents' || /^(option|optgroup)$/.test(element.localName);
  const parent = parentOf(element);
  return boxless && parent !== null && styleOf(element).display !== 'none' && isRendered(parent);
}

/** It can be pointed at, though it may be fully transparent, as styled checkboxes are. */
export function takesSpace(element: Element): boolean {
  // Taking aim scrolls in the middle of a pass.
  forgetRegions();
  return isRendered(element) && shows(element, false);
}

export function isVisible(element: Element): boolean {
  return hasPlainText(element) || (isRendered(element) && shows(element, true));
}

/** A box that has no size, or is out of reach, may still hold something that shows. */
function shows(element: Element, toTheEye: boolean): boolean {
  const regions = regionsOf(element);
  const box = element.getBoundingClientRect();
  const isSpeck = toTheEye && (box.width <= 1 || box.height <= 1) && !isRule(element, box);
  if (!isSpeck && reaches(box, regions.own)) return !toTheEye || isOpaque(regions);
  for (const child of childrenOf(element)) {
    if (isElement(child)) {
      if (isRendered(child) && shows(child, toTheEye)) return true;
    } else if (child.nodeType === Node.TEXT_NODE) {
      if (toTheEye ? isTextVisible(child as Text, element) : reaches(boxOfText(child), regions.content)) return true;
    }
  }
  return false;
}

function isRule(element: Element, { width, height }: DOMRect): boolean {
  return Math.max(width, height) > 1 && !element.textContent?.trim();
}

/** An overlap of a pixel or less is rounding, as between the slides of a carousel. */
function reaches({ left, top, right, bottom }: Box, region: Box): boolean {
  const across = Math.min(right, region.right) - Math.max(left, region.left);
  const down = Math.min(bottom, region.bottom) - Math.max(top, region.top);
  return across > Math.min(1, (right - left) / 2) && down > Math.min(1, (bottom - top) / 2);
}

function isOpaque({ transparent }: Regions): boolean {
  return !transparent || fadesIn(transparent);
}

/** A run of text is seen whole if any of it is, so a name that ends in "…" keeps its ending. `parent` is rendered. */
export function isTextVisible(text: Text, parent: Element): boolean {
  if (isPlain(parent)) return true;
  const regions = regionsOf(parent);
  const box = boxOfText(text);
  const line = encloses(regions.content, box) ? box : withoutOverhang(box, parent);
  return box.height > 1 && reaches(line, regions.content) && hasInk(parent) && isOpaque(regions);
}

/** The box of a text is about 1.2 em high. In a tighter line its blank edges hang over into the next. */
function withoutOverhang({ left, top, right, bottom }: Box, parent: Element): Box {
  const { fontSize, lineHeight } = styleOf(parent);
  const overhang = Math.min((parseFloat(fontSize) * 1.2 - parseFloat(lineHeight)) / 2, (bottom - top) / 8);
  return overhang > 0 ? { left, top: top + overhang, right, bottom: bottom - overhang } : { left, top, right, bottom };
}

/** Letters with no colour may still be drawn by a shadow, an outline or the background. */
export function hasInk(element: Element, style = styleOf(element)): boolean {
  if (!NO_COLOUR.test(style.webkitTextFillColor)) return true;
  if (style.textShadow !== 'none' || parseFloat(style.webkitTextStrokeWidth) > 0) return true;
  return 'ownerSVGElement' in element || !!closest(element, (outer) => styleOf(outer).backgroundClip.includes('text'));
}

/** The browser updates every range at each change to the page, so they are not made one for each text. */
const rangeIn = perPass((owner: Document): Range => owner.createRange());

function boxOfText(node: Node): DOMRect {
  const range = rangeIn(node.ownerDocument!);
  range.selectNodeContents(node);
  return range.getBoundingClientRect();
}

/** The boxes in which the element, or else its content, is drawn. */
export function boxesOf(element: Element): DOMRect[] {
  const own = [...element.getClientRects()].filter((box) => box.width > 0 && box.height > 0);
  if (own.length > 0) return own;
  const inner = [...childrenOf(element)].flatMap((child) => (isElement(child) ? boxesOf(child) : [boxOfText(child)]));
  return inner.filter((box) => box.width > 0 && box.height > 0);
}
