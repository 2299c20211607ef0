// What the document itself loads, and the page's word that it is leaving or downloading.
import type { Task } from './task.js';
import type { Tracker, View } from './tracker.js';
import { after, type Loose, wrap } from './wrap.js';

/** A script that came by innerHTML never loads, and neither does a frame that gets a download. */
const LONGEST_ELEMENT = 3000;
const LATEST_REQUEST = 300;
const LATEST_TAB = 750;
const LOADERS = 'img[src], img[srcset], script[src], iframe';

const heard = new WeakSet<object>();

/** `onFrame` hears of each frame before its page has loaded. */
export function trackElements(view: View, tracker: Tracker, onFrame: (frame: View) => void): void {
  const { addEventListener } = view.EventTarget.prototype;
  const tasks = new WeakMap<Element, Task>();

  const track = (element: HTMLImageElement): void => {
    const { localName, src, contentDocument } = element as HTMLImageElement &
      Pick<HTMLIFrameElement, 'contentDocument'>;
    if (contentDocument?.defaultView) onFrame(contentDocument.defaultView);
    if (element.loading === 'lazy' || !src.startsWith('http') || element.complete) return;
    if (localName === 'script' && !/^(module|.*script|)$/i.test(element.getAttribute('type') ?? '')) return;
    const earlier = tasks.get(element);
    if (earlier) tracker.pending.delete(earlier);
    const isImage = localName === 'img';
    const isOver = isImage ? () => element.complete || !element.isConnected : after(tracker, LONGEST_ELEMENT);
    const task = tracker.begin(isImage ? 'request' : 'element', { method: 'GET', url: src, site: '', isOver });
    tasks.set(element, task);
    tracker.sources.set(element, task);
    for (const type of ['load', 'error']) addEventListener.call(element, type, () => tracker.end(task), { once: true });
  };

  new view.MutationObserver((records) => {
    const found = new Set<Element>();
    for (const { type, target, addedNodes } of records) {
      for (const node of (type === 'attributes' ? [target] : addedNodes) as Iterable<Element>) {
        if (node.matches?.(LOADERS)) found.add(node);
        if (node.firstElementChild) for (const inner of node.querySelectorAll(LOADERS)) found.add(inner);
      }
    }
    for (const element of found) track(element as HTMLImageElement);
  }).observe(view.document, { subtree: true, childList: true, attributeFilter: ['src'] });
}

/** The browser may tell of a new tab only after the page has gone quiet. From then on the tab is asked itself. */
export function trackNewTabs(view: View, tracker: Tracker): void {
  const expectTab = (): void => void tracker.begin('link', { isOver: after(tracker, LATEST_TAB) });
  wrap(view, 'open', (call, args) => (expectTab(), call(...args)));
  const leadsElsewhere = (node: EventTarget): boolean =>
    (node as Element).matches?.('a[target=_blank i], form[target=_blank i]') === true;
  for (const type of ['click', 'submit'])
    view.addEventListener(type, (event) => event.composedPath().some(leadsElsewhere) && expectTab(), true);
}

export function trackNavigations(view: View, tracker: Tracker): void {
  // Transitions that follow one of these belong to the answer.
  for (const type of ['pointermove', 'pointerup', 'click', 'keydown', 'keyup', 'change', 'hashchange', 'load'])
    view.addEventListener(type, (event) => event.isTrusted && tracker.touch(), { capture: true, passive: true });
  const noteLeaving = (): void => {
    tracker.events.leaving = true;
    if (view === view.top) return;
    // A frame's next page is a request like any other, once the browser has told of it, if it does.
    tracker.begin('link', { isOver: after(tracker, LATEST_REQUEST) });
    tracker.begin('element', { method: 'GET', url: view.location.href, isOver: after(tracker, LONGEST_ELEMENT) });
  };
  const { navigation } = view as Loose;
  if (navigation && heard.has(navigation)) return;
  if (navigation) heard.add(navigation);
  if (!navigation) return view.addEventListener('beforeunload', noteLeaving);
  navigation.addEventListener('navigate', ({ downloadRequest, destination }: Loose) => {
    if (typeof downloadRequest === 'string') tracker.events.downloads++;
    else if (!destination.sameDocument && destination.url.startsWith('http')) noteLeaving();
  });
  // The page has taken the navigation over, or called it off.
  for (const type of ['currententrychange', 'navigateerror'])
    navigation.addEventListener(
      type,
      () => (tracker.events.leaving &&= type !== 'navigateerror' && !navigation.transition),
    );
}
