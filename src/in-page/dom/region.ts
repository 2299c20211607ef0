// An element's region is the part of the plane that a person can bring into view by scrolling. It is worked out from
// the page inwards: a box that clips narrows it, and a box that scrolls widens what is left by its scroll range.
import { type Box, EVERYWHERE, intersect, moved, NOWHERE, ownTransform } from './box.js';
import { clipOf } from './clip-path.js';
import { overflowOf, overflowOfPage } from './overflow.js';
import { perPass } from './pass.js';
import { frameAround, parentOf, styleOf } from './tree.js';

/** Pages hide things at an opacity of 0.01 too, so that they still take the pointer. */
const FAINTEST = 0.01;

export interface Regions {
  /** For the element's own box. */
  own: Box;
  /** For its text, and its children in the flow. */
  content: Box;
  /** The outermost of the element and those around it that is transparent. */
  transparent?: Element;
}

/** Few pages use `content-visibility: auto`, and asking each element about it would slow all the others. */
let hasLazyContent = false;

export function watchForLazyContent(): void {
  // Over classic WebDriver this runs late, and the event may be past.
  hasLazyContent = [...document.querySelectorAll('*')].some((element) => styleOf(element).contentVisibility === 'auto');
  addEventListener('contentvisibilityautostatechange', () => (hasLazyContent = true), { capture: true, once: true });
}

export const regionsOf = perPass((element: Element): Regions => {
  const style = styleOf(element);
  const { position } = style;
  const isOutOfFlow = position === 'absolute' || position === 'fixed';
  const parent = isOutOfFlow && isInTopLayer(element) ? null : parentOf(element);
  const outer = parent ? regionsOf(parent) : pageRegions(element.ownerDocument);
  const hasBox = (): boolean => style.display !== 'contents';
  const transparent = outer.transparent ?? (isTransparent(style) && hasBox() ? element : undefined);
  let own = isOutOfFlow && hasBox() ? regionOutOfFlow(element.ownerDocument, parent, position) : outer.content;
  const clip = clipOf(element, style, isOutOfFlow);
  if (clip && hasBox()) own = intersect(own, clip);
  if (style.backfaceVisibility === 'hidden' && isTurnedAway(element)) own = NOWHERE;
  const overflow = overflowOf(element, style);
  let content = overflow ? widen(intersect(own, overflow.port), overflow.range) : own;
  // Until it nears the screen, such a box has no more than a guessed size, and the page keeps no room for the rest.
  if (hasLazyContent && content !== NOWHERE && style.contentVisibility === 'auto')
    content = { ...content, bottom: EVERYWHERE.bottom };
  return { own, content, transparent };
});

/** `own` is for what is fixed, and so stays in place as the page scrolls. */
const pageRegions = perPass((owner: Document): Regions => {
  const { port, range } = overflowOfPage(owner);
  const frame = frameAround(owner);
  const own = frame ? intersect(port, regionInFrame(frame)) : port;
  return { own, content: widen(own, range), transparent: frame ? regionsOf(frame).transparent : undefined };
});

/** Regions are in the viewport's coordinates, so scrolling puts them out of date. */
export function forgetRegions(): void {
  regionsOf.clear();
  pageRegions.clear();
}

function regionInFrame(frame: Element): Box {
  const drawn = frame.getBoundingClientRect();
  if (!frame.checkVisibility({ visibilityProperty: true, checkVisibilityCSS: true }) || !drawn.width) return NOWHERE;
  const scale = drawn.width / (frame as HTMLElement).offsetWidth;
  const { left, top, right, bottom } = moved(intersect(regionsOf(frame).own, drawn), -drawn.left, -drawn.top);
  const unscaled = { left: left / scale, top: top / scale, right: right / scale, bottom: bottom / scale };
  return moved(unscaled, -frame.clientLeft, -frame.clientTop);
}

/** An opening of one pixel shows nothing: that is how text is kept for screen readers. */
function widen(opening: Box, range: Box): Box {
  if (opening.right - opening.left <= 1 || opening.bottom - opening.top <= 1) return NOWHERE;
  return {
    left: opening.left + range.left,
    top: opening.top + range.top,
    right: opening.right + range.right,
    bottom: opening.bottom + range.bottom,
  };
}

/** A positioned box escapes the overflow of all inside its containing block, but not their clips, which scroll on. */
function regionOutOfFlow(owner: Document, parent: Element | null, position: string): Box {
  let clips = EVERYWHERE;
  const scrollBy = (range?: Box): void => {
    if (range) clips = widen(clips, { left: -range.right, top: -range.bottom, right: -range.left, bottom: -range.top });
  };
  for (let outer = parent; outer; outer = parentOf(outer)) {
    const style = styleOf(outer);
    if (style.display === 'contents') continue;
    if (isContainingBlock(style, position)) return intersect(clips, regionsOf(outer).content);
    if (clips !== EVERYWHERE) scrollBy(overflowOf(outer, style)?.range);
    const clip = clipOf(outer, style, /absolute|fixed/.test(style.position));
    if (clip) clips = intersect(clips, clip);
    if (style.position === 'fixed')
      return intersect(clips, regionOutOfFlow(owner, isInTopLayer(outer) ? null : parentOf(outer), position));
  }
  const page = pageRegions(owner);
  if (position === 'absolute') return intersect(clips, page.content);
  if (clips !== EVERYWHERE) scrollBy(overflowOfPage(owner).range);
  return intersect(clips, page.own);
}

export function isContainingBlock(style: CSSStyleDeclaration, position: string): boolean {
  if (position === 'absolute' && style.position !== 'static') return true;
  const isSet = (value?: string): boolean => !!value && value !== 'none';
  if (isSet(style.filter) || isSet(style.backdropFilter)) return true;
  if (style.display === 'inline') return false;
  return (
    [style.transform, style.translate, style.rotate, style.scale, style.perspective].some(isSet) ||
    /transform|translate|rotate|scale|perspective|filter/.test(style.willChange) ||
    /layout|paint|strict|content/.test(style.contain) ||
    style.contentVisibility === 'auto' ||
    style.transformStyle === 'preserve-3d'
  );
}

export function isInTopLayer(element: Element): boolean {
  return element.matches(':is(:modal, :popover-open)');
}

export function isTransparent({ opacity, filter }: CSSStyleDeclaration): boolean {
  return parseFloat(opacity) <= FAINTEST || (filter !== 'none' && filter.includes('opacity(0)'));
}

function isTurnedAway(element: Element): boolean {
  const matrix = ownTransform(styleOf(element));
  for (let outer = parentOf(element); outer; outer = parentOf(outer)) {
    const style = styleOf(outer);
    if (style.display === 'contents') continue;
    if (style.transformStyle !== 'preserve-3d' || style.overflow !== 'visible' || style.opacity !== '1') break;
    matrix.preMultiplySelf(ownTransform(style));
  }
  return matrix.inverse().m33 < 0;
}
