// Takes out of the page whatever depends on the moment, or on how far it is scrolled.
import { perPass } from '../dom/pass.js';
import { childrenOf, focusedElement, isElement, reachableDocuments, shadowRootsOf, styleOf } from '../dom/tree.js';
import { holdAtEnd, isOverride, onRelease, override } from './overrides.js';

export const elementsOf = perPass((owner: Document): Element[] =>
  [owner, ...shadowRootsOf(owner)].flatMap((tree) => [...tree.querySelectorAll('*')]),
);

export function still(): void {
  for (const owner of reachableDocuments()) {
    const focused = focusedElement(owner);
    if (focused) override(focused, { caretColor: 'transparent' });
    // WebKit leaves the caret drawn until something else about its field changes.
    if (focused?.matches(':read-write')) override(focused, { backgroundAttachment: 'local' });
    elementsOf(owner).forEach(stillElement);
    for (const tree of [owner, ...shadowRootsOf(owner)]) tree.getAnimations().forEach(stillAnimation);
  }
}

/** The element keeps its room and the focus, and what lies over or under it is still pictured. */
export function hide(element: Element): void {
  if (styleOf(element).display !== 'contents') return override(element, { opacity: 0 });
  override(element, { color: 'transparent' });
  [...childrenOf(element)].filter(isElement).forEach(hide);
}

function stillElement(element: Element): void {
  const { position, scrollSnapType } = styleOf(element);
  if (position === 'sticky') override(element, { top: 'auto', right: 'auto', bottom: 'auto', left: 'auto' });
  if (scrollSnapType !== 'none') override(element, { scrollSnapType: 'none' });
  if (element.matches('svg:has(animate, animateTransform, animateMotion, set)')) stillDrawing(element as SVGSVGElement);
}

/**
 * The element is shown as the animation will leave it or, if that never ends, as without it. The animation itself runs on
 * with no target, since finishing it would set off whatever the page does at its end.
 */
function stillAnimation(animation: Animation): void {
  const effect = animation.effect as KeyframeEffect | null;
  if (isOverride(animation) || animation.playState !== 'running' || !effect?.target) return;
  const { endTime, fill } = effect.getComputedTiming();
  // One that follows the scrolling is measured in percent.
  if (typeof endTime !== 'number' || animation.playbackRate === 0) return;
  const { target, pseudoElement, composite } = effect;
  if (Number.isFinite(endTime) && fill !== 'none') {
    // `new KeyframeEffect(effect)` throws in Firefox's sandbox, and in Chromium its copy sends the page events.
    const keyframes = Array.from(effect.getKeyframes(), (keyframe) => ({ ...keyframe }));
    const copy = new KeyframeEffect(target, keyframes, { ...effect.getTiming(), pseudoElement, composite });
    holdAtEnd(copy, animation.playbackRate);
  }
  effect.target = null;
  onRelease(() => (effect.target = target));
}

function stillDrawing(drawing: SVGSVGElement): void {
  if (drawing.ownerSVGElement || drawing.animationsPaused()) return;
  const time = drawing.getCurrentTime();
  drawing.pauseAnimations();
  drawing.setCurrentTime(0);
  onRelease(() => {
    drawing.setCurrentTime(time);
    drawing.unpauseAnimations();
  });
}
