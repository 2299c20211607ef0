// Where an element stands on the screen just now.
import { type Box, intersect, isEmpty, moved } from '../dom/box.js';
import { describeInPlace } from '../dom/describe.js';
import { isShown, standInFor } from '../dom/stand-in.js';
import { documentOf, frameAround, holds, isElement, lineage, parentOf, styleOf, windowOf } from '../dom/tree.js';
import { boxesOf, isVisible } from '../dom/visibility.js';
import { elementsAt, isLabelFor, letsPointerThrough } from '../input/hit-test.js';
import type { Point, StateReading } from '../protocol.js';

const IN_FOREIGN_FRAME: StateReading = {
  holds: null,
  detail: 'is in a frame from another site, where that cannot be told',
};

export function inViewState(element: Element): StateReading {
  if (window !== top) return IN_FOREIGN_FRAME;
  if (!isShown(element)) return { holds: false, detail: 'is hidden' };
  const face = faceOf(element);
  return { holds: boxesOf(face).some((box) => !isEmpty(partInWindow(face, box))) };
}

/** Its middle counts. It is scrolled to for the test if need be, and all is put back before the page can notice. */
export function coveredState(element: Element): StateReading {
  if (window !== top) return IN_FOREIGN_FRAME;
  if (!isShown(element)) return { holds: null, detail: 'is hidden' };
  const face = faceOf(element);
  const scrolled = [...lineage(face)]
    .filter(isElement)
    .map((box) => ({ box, left: box.scrollLeft, top: box.scrollTop }));
  if (!inViewState(face).holds) face.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
  const shown = boxesOf(face)
    .map((box) => partInDocument(face, box))
    .find((box) => !isEmpty(box));
  const cover = shown && coverAt(face, { x: (shown.left + shown.right) / 2, y: (shown.top + shown.bottom) / 2 });
  for (const { box, ...position } of scrolled) box.scrollTo({ ...position, behavior: 'instant' });
  if (!shown) return { holds: null, detail: 'cannot be brought into view' };
  return { holds: cover !== undefined, detail: cover && `is covered by ${describeInPlace(cover)}` };
}

function faceOf(element: Element): Element {
  return isVisible(element) ? element : standInFor(element)!;
}

function coverAt(element: Element, point: Point): Element | undefined {
  const [hit] = elementsAt(documentOf(element), point);
  const isOwn =
    !hit || holds(element, hit) || isLabelFor(hit, element) || (letsPointerThrough(element) && holds(hit, element));
  if (!isOwn) return hit;
  const frame = frameAround(element);
  const { left = 0, top = 0 } = frame?.getBoundingClientRect() ?? {};
  return frame
    ? coverAt(frame, { x: left + frame.clientLeft + point.x, y: top + frame.clientTop + point.y })
    : undefined;
}

function partInWindow(element: Element, box: Box): Box {
  const part = partInDocument(element, box);
  const frame = frameAround(element);
  if (!frame || isEmpty(part)) return part;
  const { left, top } = frame.getBoundingClientRect();
  return partInWindow(frame, moved(part, left + frame.clientLeft, top + frame.clientTop));
}

/** What is left of the box inside its own window, and inside each box around it that cuts its content off. */
function partInDocument(element: Element, box: Box): Box {
  const { innerWidth, innerHeight } = windowOf(element);
  let part = intersect(box, { left: 0, top: 0, right: innerWidth, bottom: innerHeight });
  let { position } = styleOf(element);
  for (let outer = parentOf(element); outer && !isWindowsOwn(outer); outer = parentOf(outer)) {
    const style = styleOf(outer);
    // A box that is taken out of the flow escapes those that do not place it.
    const places = style.transform !== 'none' || (position !== 'fixed' && style.position !== 'static');
    if (/absolute|fixed/.test(position) && !places) continue;
    if (style.overflow !== 'visible' && !/^(inline|contents)$/.test(style.display))
      part = intersect(part, outer.getBoundingClientRect());
    position = style.position;
  }
  return part;
}

/** The body's overflow is the window's, unless the root has one of its own. */
function isWindowsOwn(box: Element): boolean {
  const { documentElement, body } = documentOf(box);
  return box === documentElement || (box === body && styleOf(documentElement).overflow === 'visible');
}
