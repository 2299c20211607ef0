// The controls inside a target: the one that it stands for, and those that a click on it must keep off.
import { renderedText, textNodesOf } from '../dom/text.js';
import { closest, holds, is, isElement, lineage, parentOf, queryAll, styleOf, windowOf } from '../dom/tree.js';
import { takesSpace } from '../dom/visibility.js';
import { locateAll } from '../find/locate.js';
import type { Scope } from '../find/scope.js';
import { controlOf } from '../read/controls.js';
import type { HeldItem } from './target.js';

const ROLES = 'button link checkbox switch radio tab slider menuitem menuitemcheckbox menuitemradio'.split(' ');
export const CONTROL = `a[href], button, input:not([type=hidden]), select, textarea, summary,
  ${ROLES.map((role) => `[role=${role}]`).join()}`;

export const CELL = 'td, th, [role=cell], [role=gridcell]';
const DIALOG = 'dialog, [role=dialog], [role=alertdialog]';
const OPENER = '[role=combobox], [aria-haspopup]';
const NO_COLOUR = /^rgba\(.*, 0\)$|\/ 0\)$/;
/** In pixels. Anything larger is a picture. */
const LARGEST_ICON = 32;

/** What the tester has named, apart from the element itself. */
export interface Naming {
  /** The nodes that show the item's key. */
  names: Node[];
  isDropdown?: boolean;
}

/** A hit on an `avoided` part will do where nothing else is free. One on a `refused` part never does. */
export type HitRating = 'free' | 'avoided' | 'refused';

/** Where the scope is an item with a key: the first words of each part of that, or else the element that bears it. */
export function namesOf({ node }: Scope, item?: HeldItem): Node[] {
  if (item?.node !== node || item.texts) return [];
  const parts = item.sources.filter((source) => source !== node).filter(isElement);
  return parts.map((part) => firstWordsOf(part) ?? part);
}

function firstWordsOf(element: Element): Node | undefined {
  return textNodesOf(element).find((text) => text.data.trim() !== '');
}

/** The control that a wrapper stands for: its only one, where the wrapper shows nothing else. */
export function soleControl(element: Element, names: Node[] = []): Element | undefined {
  const [only, ...more] = controlsIn(element);
  if (!only || more.length > 0 || renderedText(element, new Set([only])) !== '') return undefined;
  if (names.length > 0) return names.some((name) => holds(only, name)) ? only : undefined;
  if (element.matches(CELL)) return only;
  const hasPicture = picturesIn(element).some((picture) => !holds(only, picture));
  if (hasPicture || (isLarge(element) && styleOf(element).backgroundImage.includes('url('))) return undefined;
  if (shareOf(only, element) >= 0.5) return only;
  // A painted box is a tile or a backdrop, unless it is a mere strip around a control with words.
  const isStrip = element.getBoundingClientRect().height <= only.getBoundingClientRect().height * 3;
  return (isStrip && renderedText(only) !== '') || !isPainted(element) ? only : undefined;
}

/** An option is often a wide row, of which only the link, button or label with its words does anything. */
export function controlOfOption(option: Element): Element | undefined {
  const words = firstWordsOf(option);
  return words && controlsIn(option).find((control) => holds(control, words));
}

/** The outermost ones. A field and its label count as one. */
function controlsIn(element: Element): Element[] {
  const all = queryAll(element, `${CONTROL}, label`).filter((found) => isControl(found) && takesSpace(found));
  const labelled = new Set<Element | null>(all.map((found) => (is(found, 'label') ? found.control : null)));
  const own = new Set(all.filter((found) => !labelled.has(found)));
  return [...own].filter((found) => !closest(found, (outer) => outer !== found && own.has(outer)));
}

/** A label passes its click on, which does no more to a text field than give it the focus. */
function isControl(element: Element): boolean {
  if (!is(element, 'label')) return element.matches(CONTROL);
  return element.control !== null && /^(checkbox|radio|file|none)$/.test(controlOf(element.control));
}

/** Tells, for each thing inside `target`, whether a click on it is a click on the target. */
export function hitRater(target: Element, scope: Scope, naming: Naming = { names: [] }): (hit: Element) => HitRating {
  const nested = new Set(scope.within?.items.nested.flatMap((item) => locateAll(target, item)));
  const rate = (part: Element): HitRating => {
    if (nested.has(part)) return 'avoided';
    if (part.matches(DIALOG)) return shareOf(part, target) < 0.9 && isBackdrop(target) ? 'refused' : 'free';
    if (!isControl(part)) return actsOnItsOwn(part, target, naming) ? 'avoided' : 'free';
    if (isOwnControl(part, target, naming)) return 'free';
    return controlOf(part) === 'text' ? 'avoided' : 'refused';
  };
  return (hit) => {
    const around = [...lineage(hit)].filter(isElement);
    const ratings = around.slice(0, Math.max(around.indexOf(target), 0)).map(rate);
    return ratings.includes('refused') ? 'refused' : ratings.includes('avoided') ? 'avoided' : 'free';
  };
}

function isOwnControl(control: Element, target: Element, { names, isDropdown }: Naming): boolean {
  if (names.some((name) => holds(control, name))) return true;
  if (is(target, 'label') && target.control === control) return true;
  if (isDropdown && control.matches(OPENER)) return true;
  if (control.matches('a[href], [role=link]') && isMainLink(control, target, names)) return true;
  const sole = soleControl(target, names);
  return sole !== undefined && (holds(sole, control) || (is(sole, 'label') && sole.control === control));
}

/** A card's own link holds its picture, fills it, or is stretched over it by a style. */
function isMainLink(link: Element, card: Element, names: Node[]): boolean {
  const isStretched = ['::before', '::after'].some((pseudo) => {
    const { content, position, width, height } = windowOf(link).getComputedStyle(link, pseudo);
    return content !== 'none' && position === 'absolute' && parseFloat(width) * parseFloat(height) >= areaOf(card) / 2;
  });
  return isStretched || shareOf(link, card) >= (names.length > 0 ? 0.9 : 0.5) || picturesIn(link).length > 0;
}

/** A small part that looks clickable though its markup does not say so, or a panel on a backdrop. */
function actsOnItsOwn(part: Element, target: Element, { names, isDropdown }: Naming): boolean {
  if (isBackdrop(target) && isPainted(part) && shareOf(part, target) < 0.9) return true;
  if (isDropdown || shareOf(part, target) >= 0.5 || names.some((name) => holds(part, name))) return false;
  const hasOwnCursor = styleOf(part).cursor === 'pointer' && styleOf(parentOf(part)!).cursor !== 'pointer';
  const looksClickable = hasOwnCursor || part.matches('[onclick], [tabindex="0"]:not(td, [role=gridcell])');
  return looksClickable && (renderedText(target, new Set([part])) !== '' || picturesIn(target).length > 0);
}

export function isBackdrop(element: Element): boolean {
  const { innerWidth, innerHeight } = windowOf(element);
  return styleOf(element).position === 'fixed' && areaOf(element) >= innerWidth * innerHeight * 0.9;
}

function picturesIn(element: Element): Element[] {
  return queryAll(element, 'img, svg, canvas, video, [style*="url("]').filter(isLarge);
}

function isLarge(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return Math.min(width, height) > LARGEST_ICON;
}

function isPainted(element: Element): boolean {
  const { backgroundColor, backgroundImage } = styleOf(element);
  return backgroundImage !== 'none' || !NO_COLOUR.test(backgroundColor);
}

function areaOf(element: Element): number {
  const { width, height } = element.getBoundingClientRect();
  return width * height;
}

function shareOf(part: Element, whole: Element): number {
  return areaOf(part) / (areaOf(whole) || 1);
}
