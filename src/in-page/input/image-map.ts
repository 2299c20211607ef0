// An area of an image map has no box of its own. It is drawn by the picture that uses the map.
import type { Point } from '../protocol.js';

/** The smallest box around the area's shape, in the viewport. */
export function boundsOfArea(area: HTMLAreaElement, image: HTMLImageElement): DOMRect {
  const box = image.getBoundingClientRect();
  const corners = cornersOf(area, image);
  if (corners.length === 0) return box;
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return new DOMRect(left, top, Math.max(...xs) - left, Math.max(...ys) - top);
}

/** Firefox's `elementFromPoint` gives the picture, though the pointer's events go to the area. */
export function areaAt(image: HTMLImageElement, point: Point): HTMLAreaElement | undefined {
  const maps = [...image.ownerDocument.querySelectorAll('map')];
  const areas = maps.find((map) => `#${map.name}` === image.useMap)?.querySelectorAll('area') ?? [];
  return [...areas].find((area) => isInShape(area, image, point));
}

function isInShape(area: HTMLAreaElement, image: HTMLImageElement, { x, y }: Point): boolean {
  const { left, top, right, bottom, width } = boundsOfArea(area, image);
  if (/^circ/i.test(area.shape)) return Math.hypot(x - (left + right) / 2, y - (top + bottom) / 2) < width / 2;
  if (!/^poly/i.test(area.shape)) return x >= left && x < right && y >= top && y < bottom;
  const outline = new Path2D();
  for (const corner of cornersOf(area, image)) outline.lineTo(corner.x, corner.y);
  return document.createElement('canvas').getContext('2d')!.isPointInPath(outline, x, y, 'evenodd');
}

/** In the viewport. For a circle, those of the square around it. */
function cornersOf({ shape, coords }: HTMLAreaElement, image: HTMLImageElement): Point[] {
  const numbers = /^default$/i.test(shape) ? [] : (coords.match(/-?[\d.]+/g) ?? []).map(Number);
  const [x = 0, y = 0, radius = 0] = numbers;
  const flat = /^circ/i.test(shape) ? [x - radius, y - radius, x + radius, y + radius] : numbers;
  const { left, top, width } = image.getBoundingClientRect();
  const scale = width / (image.offsetWidth || width);
  return flat.flatMap((value, at) => (at % 2 ? [{ x: left + flat[at - 1]! * scale, y: top + value * scale }] : []));
}
