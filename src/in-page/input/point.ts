// Where on the screen an element can be hit.
import { describe, describeInPlace } from '../dom/describe.js';
import { closest, documentOf, frameAround, holds, isElement, lineage, styleOf, windowOf } from '../dom/tree.js';
import { boxesOf } from '../dom/visibility.js';
import { Unresolved } from '../find/errors.js';
import type { Point } from '../protocol.js';
import { Scroller } from '../read/scroller.js';
import { elementsAt, letsPointerThrough } from './hit-test.js';
import { type HitRating, isBackdrop } from './inner-controls.js';

/** Shares of a box's width and height, the middle first. */
const SPOTS = [0.5, 0.25, 0.75, 0.06, 0.94].flatMap((x) => [0.5, 0.2, 0.8].map((y) => ({ x, y })));

/** Where none of those is free, a box is gone over at about this distance in pixels, with at most so many a side. */
const GRID = { distance: 6, most: 24 };

/** A sticky bar may cover one alignment and leave another free. */
const ALIGNMENTS: ScrollLogicalPosition[] = ['center', 'end', 'start'];
/** Between two bars: off the middle, by this share of a scroll area. */
const SHIFTS = [0.25, -0.25, 0.38, -0.38];

export interface Reach {
  /** Whether a hit on this element counts as a hit on the target. */
  accepts(hit: Element): boolean;
  /** For parts of the target that mean something else, such as a row's own buttons. */
  rate?(hit: Element): HitRating;
  /** Where the target is drawn, if not in the element's own boxes. */
  boxes?(): DOMRect[];
  /** What is being dragged lies on top of everything, so look through it. */
  seeThrough?: boolean;
}

export type Spot = Point & { rating?: HitRating };

type Probe = { point: Spot } | { cover: Element | null; isInside?: boolean };

/** A point on the element, in the viewport of this frame, scrolling where it must. */
export function pointOn(element: Element, reach: Reach): Spot {
  return scrollingUntilFree(element, () => probeElement(element, reach));
}

/** The same for one point inside a frame of another origin. */
export function pointInFrame(frame: Element, inner: Point): Point {
  const probe = (): Probe => outwards(frame, throughFrame(frame, inner), { accepts: (hit) => hit === frame });
  return scrollingUntilFree(frame, probe);
}

function scrollingUntilFree(element: Element, probe: () => Probe): Spot {
  let cover: Element | null = null;
  let control: Element | null = null;
  for (const isCentred of scrollPositions(element)) {
    const result = probe();
    if ('point' in result) return result.point;
    if (result.isInside) control = result.cover;
    if (control && isCentred) break;
    if (isCentred || !cover) cover = result.cover ?? cover;
    // A list may ignore the pointer while it scrolls, and would go on doing so.
    if (result.cover && letsPointerThrough(element) && isLaidOutIn(element, result.cover)) break;
  }
  if (control) throw new Unresolved({ kind: 'only controls', control: describe(control) });
  throw new Unresolved(cover ? { kind: 'covered', by: describeInPlace(cover) } : { kind: 'out of reach' });
}

/** `around` holds the element and shows its middle. */
function isLaidOutIn(element: Element, around: Element): boolean {
  const { x, y, width, height } = element.getBoundingClientRect();
  return holds(around, element) && isInBox(around, { x: x + width / 2, y: y + height / 2 });
}

function isInBox(element: Element, { x, y }: Point): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x >= left && x < right && y >= top && y < bottom;
}

/** While one item is dragged, a library may have all the others let the pointer through. */
export function isPassedThrough(element: Element, hits: Element[], point: Point): boolean {
  const parent = closest(element, (outer) => !letsPointerThrough(outer));
  return parent !== element && parent !== undefined && hits.includes(parent) && isInBox(element, point);
}

/** Pauses at each position that is worth a try, beginning with the present one. Ends with the element in the middle. */
function* scrollPositions(element: Element): Generator<boolean> {
  const align = (block: ScrollLogicalPosition): void =>
    element.scrollIntoView({ block, inline: block, behavior: 'instant' });
  yield false;
  for (const block of ALIGNMENTS) {
    align(block);
    yield block === 'center';
  }
  for (const scroller of Scroller.allAround(element)) {
    for (const shift of SHIFTS) {
      align('center');
      scroller.scrollByShare(shift);
      yield false;
    }
  }
  align('center');
}

function probeElement(element: Element, reach: Reach): Probe {
  const { innerWidth, innerHeight } = windowOf(element);
  const boxes = (reach.boxes?.() ?? boxesOf(element)).slice(0, 5).flatMap((box) => {
    const [left, top] = [Math.max(box.left, 0), Math.max(box.top, 0)];
    const [width, height] = [Math.min(box.right, innerWidth) - left, Math.min(box.bottom, innerHeight) - top];
    return width > 0 && height > 0 ? [{ left, top, width, height }] : [];
  });
  let best: Probe = { cover: null };
  const tryAll = (spotsIn: (width: number, height: number) => Point[]): void => {
    for (const { left, top, width, height } of boxes) {
      for (const { x, y } of spotsIn(width, height)) {
        if (rankOf(best) === FREE) return;
        const probe = outwards(element, { x: Math.floor(left + width * x), y: Math.floor(top + height * y) }, reach);
        if (rankOf(probe) > rankOf(best)) best = probe;
      }
    }
  };
  tryAll(() => SPOTS);
  if (rankOf(best) === REFUSED || (reach.boxes && rankOf(best) < REFUSED)) tryAll(gridOf);
  return best;
}

const [NOTHING, COVERED, REFUSED, AVOIDED, FREE] = [0, 1, 2, 3, 4];

function rankOf(probe: Probe): number {
  if ('point' in probe) return probe.point.rating === 'avoided' ? AVOIDED : FREE;
  return probe.isInside ? REFUSED : probe.cover ? COVERED : NOTHING;
}

/** As shares of the box, from the middle outwards. They include a line just inside each edge. */
function gridOf(width: number, height: number): Point[] {
  const shares = (size: number): number[] => {
    const count = Math.min(GRID.most, Math.ceil(size / GRID.distance));
    const edge = Math.min(2 / size, 0.5);
    return [...Array.from({ length: count }, (_, index) => (index + 0.5) / count), edge, 1 - edge];
  };
  const offCentre = ({ x, y }: Point): number => Math.hypot(x - 0.5, y - 0.5);
  return shares(width)
    .flatMap((x) => shares(height).map((y) => ({ x, y })))
    .sort((a, b) => offCentre(a) - offCentre(b));
}

/** Tries the point in the element's own document, and then in each one around it. */
function outwards(element: Element, point: Point, reach: Reach): Probe {
  const hits = elementsAt(documentOf(element), point, reach.seeThrough);
  const hit =
    hits.find((candidate) => reach.accepts(candidate)) ??
    (reach.seeThrough && isPassedThrough(element, hits, point) ? element : undefined);
  if (!hit) return { cover: hits[0] ?? null };
  const rating = reach.rate?.(hit);
  if (rating === 'refused') return { cover: hit, isInside: true };
  const frame = frameAround(element);
  const outer = frame
    ? outwards(frame, throughFrame(frame, point), { seeThrough: reach.seeThrough, accepts: (at) => at === frame })
    : { point };
  return 'point' in outer ? { point: { ...outer.point, rating } } : outer;
}

function throughFrame(frame: Element, { x, y }: Point): Point {
  const box = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = styleOf(frame);
  const scale = box.width / ((frame as HTMLElement).offsetWidth || box.width);
  return {
    x: Math.round(box.left + (frame.clientLeft + parseFloat(paddingLeft) + x) * scale),
    y: Math.round(box.top + (frame.clientTop + parseFloat(paddingTop) + y) * scale),
  };
}

const MOVING_PROPERTY =
  /^(transform|translate|scale|rotate|left|right|top|bottom|inset|margin|(max|min)?(width|height))/i;

/** An animation that will end is moving it, or something around it. A backdrop is deaf while its dialog slides in. */
export function isAnimated(element: Element): boolean {
  const around = new Set([...lineage(element)].filter(isElement));
  const trees = new Set([...around].map((node) => node.getRootNode() as Document | ShadowRoot));
  const concerns = (moved: Element): boolean => around.has(moved) || (isBackdrop(element) && holds(element, moved));
  return [...trees]
    .flatMap((tree) => tree.getAnimations())
    .some(({ playState, effect }) => {
      const frames = effect as KeyframeEffect | null;
      if (playState !== 'running' || !frames?.target || frames.pseudoElement || !concerns(frames.target)) return false;
      const moves = frames
        .getKeyframes()
        .some((frame) => Object.keys(frame).some((name) => MOVING_PROPERTY.test(name)));
      return moves && Number.isFinite(frames.getComputedTiming().endTime);
    });
}
