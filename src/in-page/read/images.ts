import { describe } from '../dom/describe.js';
import { is, isFrame, queryAll, type Root } from '../dom/tree.js';
import { isRendered, isVisible } from '../dom/visibility.js';
import { enter, type Scope } from '../find/scope.js';
import type { PageFacts, StateReading } from '../protocol.js';
import { elementIn } from './options.js';

/** A broken image with no text may take no room, so it is enough that it is rendered. */
export function imagesIn(roots: Root[]): NonNullable<PageFacts['images']> {
  const all = roots.flatMap((root) => (is(root, 'img') ? [root] : (queryAll(root, 'img') as HTMLImageElement[])));
  const images = all.filter(
    (image) => isRendered(image) && (image.getAttribute('src') || image.srcset || image.currentSrc),
  );
  // A lazy image would load as a person scrolled to it.
  for (const image of images)
    if (image.loading === 'lazy' && !(image.complete && image.currentSrc)) image.loading = 'eager';
  const addresses = (some: HTMLImageElement[]): string[] =>
    some.map((image) => (image.currentSrc || image.src).slice(0, 200));
  return {
    loading: addresses(images.filter((image) => !image.complete)),
    broken: addresses(images.filter((image) => image.complete && image.naturalWidth === 0)),
  };
}

export function loadedState(scope: Scope): StateReading {
  const element = elementIn(scope);
  if (!isRendered(element)) return { holds: null, detail: 'is hidden' };
  const root = enter(scope);
  const inside = (css: string): Element[] => [...(element.matches(css) ? [element] : []), ...queryAll(root, css)];
  const { broken, loading } = imagesIn([root]);
  if (broken.length > 0) return { holds: false, detail: `has a broken image: ${broken[0]}` };
  const isPending = (media: Element): boolean => (media as HTMLMediaElement).readyState === 0;
  const isBusy =
    inside('[aria-busy=true]').some(isVisible) || (isFrame(element) && (root as Document).readyState !== 'complete');
  if (loading.length > 0 || isBusy || inside('video, audio').some(isPending))
    return { holds: false, detail: 'is still loading' };
  if (is(element, 'img') && !element.currentSrc) return { holds: false, detail: 'has no address' };
  if (scope.loaded || isFrame(element) || inside('img, video, audio, [aria-busy]').length > 0) return { holds: true };
  return {
    holds: null,
    detail: `is ${describe(element)}, which has no image, video or frame to load, and no "ready" or "busy"`,
  };
}
