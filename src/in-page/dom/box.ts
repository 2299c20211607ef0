// Rectangles in the viewport, and the way there from an element's own coordinates.
import { perPass } from './pass.js';
import { parentOf, styleOf } from './tree.js';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Finite, so that it can be multiplied by zero. */
export const FAR = 1e9;
export const EVERYWHERE: Box = { left: -FAR, top: -FAR, right: FAR, bottom: FAR };
export const NOWHERE: Box = { left: FAR, top: FAR, right: -FAR, bottom: -FAR };

export function intersect(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function isEmpty({ left, top, right, bottom }: Box): boolean {
  return right <= left || bottom <= top;
}

export function encloses(outer: Box, inner: Box): boolean {
  return (
    inner.left >= outer.left && inner.top >= outer.top && inner.right <= outer.right && inner.bottom <= outer.bottom
  );
}

export function boundsOf(points: { x: number; y: number }[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** The element's own rotation and scale. Where it is moved to is read from its bounding box instead. */
export function ownTransform({ rotate, scale, transform, display }: CSSStyleDeclaration): DOMMatrix {
  const matrix = new DOMMatrix();
  if (display === 'inline' || display === 'contents') return matrix;
  if (rotate && rotate !== 'none') {
    const parts = rotate.split(' ');
    const angle = parseFloat(parts.pop()!);
    const axis = parts.length === 3 ? parts.map(Number) : ['x', 'y', 'z'].map((name) => +(name === (parts[0] ?? 'z')));
    matrix.rotateAxisAngleSelf(axis[0], axis[1], axis[2], angle);
  }
  if (scale && scale !== 'none') matrix.scaleSelf(...scale.split(' ').map(Number));
  return transform.startsWith('matrix') ? matrix.multiplySelf(new DOMMatrix(transform)) : matrix;
}

/** The rotation and scale of the element and all around it, flattened onto the screen. */
const transformOf = perPass((element: Element): DOMMatrix => {
  const style = styleOf(element);
  const { a, b, c, d } = ownTransform(style);
  const own = new DOMMatrix([a, b, c, d, 0, 0]).scaleSelf(Number(style.zoom) || 1);
  const parent = parentOf(element);
  return parent ? transformOf(parent).multiply(own) : own;
});

/** Turns distances in the element's own directions into distances on the screen. */
export function transformBox(element: Element, { left, top, right, bottom }: Box): Box {
  const { a, b, c, d } = transformOf(element);
  return boundsOf([left, right].flatMap((x) => [top, bottom].map((y) => ({ x: a * x + c * y, y: b * x + d * y }))));
}

/** `part` is given the element's size before transforms, and measures from the corner of its border. */
export function partOf(element: Element, part: (width: number, height: number) => Box): Box {
  const drawn = element.getBoundingClientRect();
  const { offsetWidth = drawn.width, offsetHeight = drawn.height } = element as HTMLElement;
  const [width, height] = transformOf(element).isIdentity ? [drawn.width, drawn.height] : [offsetWidth, offsetHeight];
  const local = part(width, height);
  if (isEmpty(local)) return NOWHERE;
  const fromMiddle = transformBox(element, moved(local, -width / 2, -height / 2));
  return moved(fromMiddle, drawn.left + drawn.width / 2, drawn.top + drawn.height / 2);
}

export function moved({ left, top, right, bottom }: Box, x: number, y: number): Box {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}
