// For each kind of input, the element that takes it, and whether it can just now.
import { describe } from '../dom/describe.js';
import { standInFor } from '../dom/stand-in.js';
import { closest, documentOf, holds, is, parentOf, windowOf } from '../dom/tree.js';
import { isVisible, takesSpace } from '../dom/visibility.js';
import { Unresolved } from '../find/errors.js';
import { labelsOf } from '../find/naming.js';
import type { Scope } from '../find/scope.js';
import type { Control } from '../protocol.js';
import { controlOf, fieldOf, isEnabled, isReadOnly } from '../read/controls.js';
import { elementIn } from '../read/options.js';
import { elementsAt, isLabelFor, letsPointerThrough } from './hit-test.js';
import { boundsOfArea } from './image-map.js';
import { CELL, CONTROL, hitRater, type HitRating, soleControl } from './inner-controls.js';
import { pointOn, type Reach, type Spot } from './point.js';
import type { HeldItem } from './target.js';

/** A cell that holds one link or button, and nothing else, stands for it. `names` show the key of an item. */
export function clickSurface(scope: Scope, names: Node[] = []): Element {
  const element = elementIn(scope);
  // A button's caption often lets the pointer through to the button.
  const around = letsPointerThrough(element) && closest(element, (outer) => outer.matches(CONTROL));
  if (around) return around;
  if (element.matches('input[role=combobox]'))
    return takesSpace(element) ? boxAround(element) : (standInFor(element) ?? element);
  if (element.matches(`${CONTROL}, label`) || !element.firstElementChild) return element;
  const sole = soleControl(element, names);
  // A dropdown's search field shows no words, and may be a few pixels wide.
  return !sole || (controlOf(sole) === 'text' && !element.matches(CELL)) ? element : sole;
}

/** What to rest the pointer on so that a hidden control shows: the nearest thing around it that is there. */
export function hoverSurface(scope: Scope, item?: HeldItem): Element {
  const element = elementIn(scope);
  if (item?.node === element) return element;
  const around = closest(parentOf(element) ?? element, (outer) => takesSpace(outer) && !letsPointerThrough(outer));
  const isRow = around && around.getBoundingClientRect().height <= windowOf(around).innerHeight / 2;
  if (around && !around.matches('html, body') && (isRow || item)) return around;
  throw new Unresolved({ kind: 'hidden', description: describe(element) });
}

/** A dropdown's search field may lie under the text that the dropdown shows. A person clicks the box that holds both. */
function boxAround(field: Element): Element {
  const { x, y, width, height } = field.getBoundingClientRect();
  const [hit] = elementsAt(documentOf(field), { x: x + width / 2, y: y + height / 2 });
  const box = hit && closest(hit, (outer) => holds(outer, field));
  return box && box !== hit && box.getBoundingClientRect().height <= height * 2 ? box : field;
}

export function fieldIn(scope: Scope, controls: Control[], needs: string): Element {
  const field = fieldOf(elementIn(scope));
  if (!controls.includes(controlOf(field)))
    throw new Unresolved({ kind: 'wrong kind', description: describe(field), needs });
  return field;
}

export function requireShown(element: Element): void {
  if (!faceOf(element)) throw new Unresolved({ kind: 'hidden', description: describe(element) });
}

export function requireEnabled(element: Element): void {
  if (!isEnabled(element)) throw new Unresolved({ kind: 'disabled', description: describe(element) });
}

export function requireEditable(field: Element): void {
  requireEnabled(field);
  if (isReadOnly(field)) throw new Unresolved({ kind: 'read-only', description: describe(field) });
}

/** What a person aims at: the element, or the label that a styled checkbox hides behind. */
function faceOf(element: Element): Element | undefined {
  if (is(element, 'area')) return standInFor(element);
  const isTick = is(element, 'input') && /^(checkbox|radio)$/.test(element.type);
  const label =
    isTick && !isVisible(element)
      ? labelsOf(element).find((found) => is(found, 'label') && takesSpace(found))
      : undefined;
  const { width, height, right } = element.getBoundingClientRect();
  if (label && (width <= 1 || height <= 1 || right <= 0 || !takesSpace(element))) return label;
  if (takesSpace(element)) return element;
  // These keep the keyboard's focus for a slider or a dropdown that is drawn around them.
  return element.matches('input[type=range], input[role=combobox]') ? standInFor(element) : undefined;
}

export interface PointerOptions {
  rate?(hit: Element): HitRating;
  /** A press would set off the controls inside, so no point on one will do. */
  strict?: boolean;
  seeThrough?: boolean;
}

export function pointerPoint(element: Element, scope: Scope, options: PointerOptions = {}): Spot {
  requireShown(element);
  const { rate: rateInside = hitRater(element, scope), strict, seeThrough } = options;
  const face = faceOf(element)!;
  const labels = element.matches('[type=checkbox], [type=radio]') ? labelsOf(element) : [];
  const isOwn = (hit: Element): boolean => holds(element, hit) || isLabelFor(hit, element);
  const rate = (hit: Element): HitRating => {
    // What is left is a link or a button in the label.
    const rating = isOwn(hit) ? rateInside(hit) : 'refused';
    return rating === 'refused' && !strict ? 'avoided' : rating;
  };
  const reach: Reach = {
    accepts: (hit) =>
      isOwn(hit) || (strict === true && labels.some((label) => is(label, 'label') && holds(label, hit))),
    rate,
    seeThrough,
    boxes: is(element, 'area') ? () => [boundsOfArea(element, face as HTMLImageElement)] : undefined,
  };
  try {
    return pointOn(face, reach);
  } catch (thrown) {
    const label = labels.find((found) => is(found, 'label') && takesSpace(found));
    if (!label) throw thrown;
    return pointOn(label, reach);
  }
}

/** A field is within reach though its own trimmings, such as a floating label, lie over it. */
export function requireReachable(field: Element): void {
  const isReplaced = letsPointerThrough(field) || (field as HTMLElement).tabIndex < 0 || !isVisible(field);
  if (is(field, 'select') && isReplaced) return requireUncovered(field);
  requireShown(field);
  const face = field.matches('[type=checkbox], [type=radio]') ? field : faceOf(field)!;
  const around = parentOf(field);
  const isTrimming = (hit: Element): boolean =>
    around !== null &&
    holds(around, hit) &&
    hit.getBoundingClientRect().height <= field.getBoundingClientRect().height * 2 &&
    around.getBoundingClientRect().height <= field.getBoundingClientRect().height * 3;
  pointOn(face, { accepts: (hit) => holds(face, hit) || isLabelFor(hit, field) || isTrimming(hit) });
}

/** A page that draws a dropdown of its own keeps the form's out of a person's reach. It may only be transparent. */
function requireUncovered(select: Element): void {
  try {
    requireShown(select);
    pointOn(select, { accepts: (hit) => holds(select, hit) });
  } catch (thrown) {
    const beside = [select.nextElementSibling, select.previousElementSibling, parentOf(select)];
    const isKept = letsPointerThrough(select) || (select as HTMLElement).tabIndex < 0;
    if (!(thrown instanceof Unresolved) || !isKept || !beside.some((other) => other && isVisible(other))) throw thrown;
    throw new Unresolved({ kind: 'replaced', description: describe(select) });
  }
}
