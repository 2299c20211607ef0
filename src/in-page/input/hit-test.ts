// What lies under a point.
import { closest, holds, is, styleOf } from '../dom/tree.js';
import type { Point } from '../protocol.js';
import { areaAt } from './image-map.js';

export function elementsAt(tree: DocumentOrShadowRoot, point: Point, all = false): Element[] {
  const hits = all ? tree.elementsFromPoint(point.x, point.y) : [tree.elementFromPoint(point.x, point.y)];
  return hits.flatMap((hit) => {
    if (hit && is(hit, 'img') && hit.useMap) return [areaAt(hit, point) ?? hit];
    if (!hit?.shadowRoot || hit.shadowRoot === tree) return hit ? [hit] : [];
    const inner = elementsAt(hit.shadowRoot, point, all).filter((found) => holds(hit, found));
    return inner.length > 0 ? inner : [hit];
  });
}

export function letsPointerThrough(element: Element): boolean {
  return styleOf(element).pointerEvents === 'none';
}

/** A click on a field's label is a click on the field. */
export function isLabelFor(hit: Element, field: Element): boolean {
  const meant = closest(hit, (outer) => outer.matches('label, a[href], button'));
  return meant !== undefined && is(meant, 'label') && meant.control === field;
}
