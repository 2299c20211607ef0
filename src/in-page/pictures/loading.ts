// What has yet to arrive before a part of the window is drawn as it will stay.
import { type Box, intersect, isEmpty, moved } from '../dom/box.js';
import { pause } from '../dom/timing.js';
import { holds, is, isFrame, windowOf } from '../dom/tree.js';
import { onRelease } from './overrides.js';
import { elementsOf } from './still.js';
import { contentCorner } from './view.js';

const LONGEST_DECODING = 1000;
const LONGEST_ADDRESS = 200;
const IMAGE_STYLES = ['background-image', 'mask-image', 'border-image-source', 'list-style-image', 'content'];

interface Loading {
  loading: string[];
  foreign: { frame: Element; area: Box }[];
}

/** No script is told when a style's image has come, so the same address is loaded into an image of our own. */
const probes = new WeakMap<Document, Map<string, HTMLImageElement>>();

export async function loadingIn(owner: Document, area: Box, ignored: Element[]): Promise<Loading> {
  const shown = elementsOf(owner).filter(
    (element) => overlaps(element, area) && !ignored.some((each) => holds(each, element)),
  );
  const images = shown.flatMap(imagesOf);
  const found: Loading = {
    loading: images
      .filter((image) => !image.complete)
      .map((image) => `the image ${(image.currentSrc || image.src).slice(0, LONGEST_ADDRESS)}`),
    foreign: [],
  };
  owner.fonts.forEach(({ status, family }) => status === 'loading' && found.loading.push(`the font ${family}`));
  if (owner.readyState === 'loading') found.loading.push(`the page ${owner.URL.slice(0, LONGEST_ADDRESS)}`);
  for (const frame of shown.filter(isFrame)) {
    const { left, top } = contentCorner(frame);
    const inside = moved(intersect(area, frame.getBoundingClientRect()), -left, -top);
    const inner = frame.contentDocument;
    if (!inner) found.foreign.push({ frame, area: inside });
    else if (isOnItsWay(frame, inner)) found.loading.push(`the frame ${frame.src.slice(0, LONGEST_ADDRESS)}`);
    else {
      const { loading, foreign } = await loadingIn(inner, inside, ignored);
      found.loading.push(...loading);
      found.foreign.push(...foreign);
    }
  }
  const drawn = images.filter((image) => image.isConnected && image.complete);
  await Promise.race([Promise.allSettled(drawn.map((image) => image.decode())), pause(LONGEST_DECODING)]);
  return found;
}

/** An image that has not come may have no size yet. */
function overlaps(element: Element, area: Box): boolean {
  if (element === element.ownerDocument.documentElement || element === element.ownerDocument.body) return true;
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const box = { left, top, right: Math.max(right, left + 1), bottom: Math.max(bottom, top + 1) };
  return !isEmpty(intersect(box, area)) && element.checkVisibility({ visibilityProperty: true });
}

function isOnItsWay(frame: HTMLIFrameElement, inner: Document): boolean {
  const isBlank = inner.URL === 'about:blank' && /^https?:/.test(frame.src) && !inner.body?.hasChildNodes();
  if (isBlank) loadNow(frame);
  return isBlank;
}

/** A lazy image that a box around it hides, as in a carousel, would never begin to load. */
function loadNow(element: HTMLImageElement | HTMLIFrameElement): void {
  const written = element.getAttribute('loading');
  if (element.loading !== 'lazy') return;
  element.loading = 'eager';
  onRelease(() => element.setAttribute('loading', written!));
}

function imagesOf(element: Element): HTMLImageElement[] {
  const styles = [null, '::before', '::after']
    .map((pseudo) => windowOf(element).getComputedStyle(element, pseudo))
    .filter((style, index) => index === 0 || style.content !== 'none');
  const addresses = styles
    .flatMap((style) => IMAGE_STYLES.map((name) => style.getPropertyValue(name)))
    .flatMap((value) => [...value.matchAll(/url\("(https?:[^"]*)"\)/g)].map(([, address]) => address!));
  if (is(element, 'video') && element.poster) addresses.push(element.poster);
  if (element.localName === 'image') addresses.push((element as SVGImageElement).href.baseVal);
  const images = addresses.map((address) => probe(element.ownerDocument, address));
  if (!is(element, 'img')) return images;
  if (!element.complete || !element.currentSrc) loadNow(element);
  return [element, ...images];
}

function probe(owner: Document, address: string): HTMLImageElement {
  const known = probes.get(owner) ?? new Map<string, HTMLImageElement>();
  probes.set(owner, known);
  if (!known.has(address)) known.set(address, Object.assign(owner.createElement('img'), { src: address }));
  return known.get(address)!;
}
