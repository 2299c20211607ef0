// A scroll bar that takes no room lies over the content, and fades in and out with each scroll.
import { reachableDocuments, styleOf } from '../dom/tree.js';
import { elementsOf } from './still.js';

// WebKit takes no notice of a change to `scrollbar-width`. It is the engine that lacks `scrollbar-color`.
const WITHOUT: Keyframe = CSS.supports('scrollbar-color', 'auto') ? { scrollbarWidth: 'none' } : { overflow: 'hidden' };

const hiding: Animation[] = [];

/** False where there are none. Nothing may be measured until they are back, since a box then reads as one that is stuck. */
export function hideScrollBars(): boolean {
  const scrollers = reachableDocuments().flatMap((owner) => [...pageScroller(owner), ...boxScrollers(owner)]);
  hiding.push(...scrollers.map((each) => each.animate([WITHOUT, WITHOUT], { duration: 0, fill: 'both' })));
  return hiding.length > 0;
}

export function showScrollBars(): void {
  for (const animation of hiding.splice(0)) animation.cancel();
}

function overflows({ scrollWidth, scrollHeight, clientWidth, clientHeight }: Element): boolean {
  return scrollWidth > clientWidth || scrollHeight > clientHeight;
}

function pageScroller({ defaultView, documentElement: root, body, scrollingElement }: Document): Element[] {
  const page = scrollingElement ?? root;
  const gutter = Math.max(defaultView!.innerWidth - page.clientWidth, defaultView!.innerHeight - page.clientHeight);
  if (gutter > 1 || !overflows(page)) return [];
  // The window takes its overflow from the body only while the root has none.
  const isFromBody = body && styleOf(root).overflow === 'visible' && styleOf(body).overflow !== 'visible';
  return [isFromBody && 'overflow' in WITHOUT ? body : root];
}

function boxScrollers(owner: Document): Element[] {
  return elementsOf(owner).filter((element) => {
    const style = styleOf(element);
    if (element === owner.documentElement || !/auto|scroll/.test(style.overflow) || !overflows(element)) return false;
    const { offsetWidth, offsetHeight, clientWidth, clientHeight } = element as HTMLElement;
    const across = parseFloat(style.borderLeftWidth) + parseFloat(style.borderRightWidth);
    const down = parseFloat(style.borderTopWidth) + parseFloat(style.borderBottomWidth);
    return Math.max(offsetWidth - clientWidth - across, offsetHeight - clientHeight - down) <= 1;
  });
}
