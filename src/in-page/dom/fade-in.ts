// Something transparent and out of view may be waiting to be scrolled to. Only scrolling there can tell.
import { encloses } from './box.js';
import { beginPass } from './pass.js';
import { isTransparent } from './region.js';
import { nextFrame, pause } from './timing.js';
import { closest, isElement, isLive, lineage, styleOf, windowOf } from './tree.js';

/** Libraries look at the scroll position about ten times a second. */
const REACTION = 150;
const LONGEST_FADE = 2000;
/** The rest is left to the next look, so that the page is not taken to have hung. */
const LONGEST_TOUR = 2000;
/** Every row of a long table may have buttons that show on hovering. After this many, their like are left alone. */
const TRIES_OF_A_KIND = 2;

/** What faded in, and out again as it was scrolled away from. That is trusted while its classes stay the same. */
const fadedIn = new WeakMap<Element, string>();
const stayedTransparent = new WeakSet<Element>();
const missesByKind = new Map<string, number>();
const untried = new Set<Element>();

/** Whether the transparent element is known to fade in. If that is still to be tried, it is noted. */
export function fadesIn(element: Element): boolean {
  if (stayedTransparent.has(element) || untried.has(element) || isHopeless(element) || isInView(element)) return false;
  if (fadedIn.get(element) === kindOf(element)) return true;
  untried.add(element);
  return false;
}

export function hasUntriedFades(): boolean {
  return untried.size > 0;
}

export function forgetUntriedFades(): void {
  untried.clear();
}

/** Scrolls to each element that has been noted, and back. False where there was no time for all. */
export async function tryFades(): Promise<boolean> {
  const end = performance.now() + LONGEST_TOUR;
  const all = [...untried].filter(isLive);
  const around = new Set(all.flatMap((element) => [...lineage(element)].filter(isElement)));
  const positions = [...around].map((box) => ({ box, left: box.scrollLeft, top: box.scrollTop }));
  const faded: Element[] = [];
  for (const element of all) {
    if (performance.now() > end) break;
    if (untried.delete(element) && !isHopeless(element)) faded.push(...(await visit(element)));
  }
  for (const { box, left, top } of positions) {
    if (box.scrollLeft !== left || box.scrollTop !== top) box.scrollTo({ left, top, behavior: 'instant' });
  }
  if (faded[0]) await untilObserved(faded[0]).then(() => pause(REACTION));
  for (const element of faded) if (!shows(element) || isFading(element)) fadedIn.set(element, kindOf(element));
  beginPass();
  const isDone = !all.some((element) => untried.has(element));
  untried.clear();
  return isDone;
}

/** Gives all that faded in there. */
async function visit(element: Element): Promise<Element[]> {
  const before = element.getBoundingClientRect();
  element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  const after = element.getBoundingClientRect();
  if (before.top !== after.top || before.left !== after.left) {
    const wasDrawn = await untilObserved(element, true);
    await until(() => shows(element) || isFading(element), REACTION);
    // A transition that has begun moves on only with a frame.
    const isKnown = shows(element) || ((await untilObserved(element)) && wasDrawn);
    // With no frame, the page has had no chance, so a later look tries again.
    if (!isKnown) return [];
  }
  if (isFading(element)) await until(() => shows(element) || !isFading(element), LONGEST_FADE);
  if (!shows(element) && isFading(element)) return [];
  const faded = [element, ...untried].filter(shows);
  // One stop answers for all that it has brought into view.
  const missed = [element, ...untried].filter(
    (each) => !shows(each) && (each === element || (isInView(each) && !isFading(each))),
  );
  for (const each of [...faded, ...missed]) {
    untried.delete(each);
    fadedIn.delete(each);
  }
  for (const each of missed) stayedTransparent.add(each);
  for (const kind of new Set(missed.map(kindOf))) missesByKind.set(kind, (missesByKind.get(kind) ?? 0) + 1);
  return faded;
}

function shows(element: Element): boolean {
  return !isTransparent(styleOf(element));
}

function isFading(element: Element): boolean {
  return element.getAnimations().some(({ playState }) => playState === 'running');
}

async function until(holds: () => boolean, most: number): Promise<void> {
  const end = performance.now() + most;
  while (!holds() && performance.now() < end) await nextFrame();
}

/** The page hears of scrolling only with the next frame, which on a busy machine may be long in coming. */
async function untilObserved(element: Element, inView = false): Promise<boolean> {
  let [wasDrawn, wasTold] = [false, false];
  const observer = new IntersectionObserver((entries) => {
    wasDrawn = true;
    wasTold = !inView || entries.at(-1)!.isIntersecting;
  });
  observer.observe(element);
  await until(() => wasTold, LONGEST_FADE);
  observer.disconnect();
  return wasDrawn;
}

function kindOf(element: Element): string {
  return [element.parentElement, element].map((each) => `${each?.localName}.${each?.getAttribute('class')}`).join('>');
}

/** Fields are transparent to make way for a drawn stand-in. */
function isHopeless(element: Element): boolean {
  return element.matches('input, select') || (missesByKind.get(kindOf(element)) ?? 0) >= TRIES_OF_A_KIND;
}

/** Content commonly waits until it is well above the bottom of the window. Pop-ups do not wait at all. */
function isInView(element: Element): boolean {
  const { innerWidth, innerHeight } = windowOf(element);
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const [x, y] = [(left + right) / 2, Math.min(top + innerHeight / 4, (top + bottom) / 2)];
  const point = { left: x, right: x, top: y, bottom: y };
  const share =
    styleOf(element).position === 'absolute' || element.parentElement?.matches(':not(body):hover') ? 1 : 0.75;
  const hides = (outer: Element): boolean =>
    outer !== element && /auto|scroll/.test(styleOf(outer).overflow) && !encloses(outer.getBoundingClientRect(), point);
  if (closest(element, hides)) return false;
  const isFixed = closest(element, (outer) => styleOf(outer).position === 'fixed') !== undefined;
  return isFixed || encloses({ left: 0, top: 0, right: innerWidth, bottom: innerHeight * share }, point);
}
