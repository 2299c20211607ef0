// Input that is given to the window as a whole.
import { describe } from '../dom/describe.js';
import { closest, documentOf, isFrame, queryAll, styleOf } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { Unresolved } from '../find/errors.js';
import { elementsAt } from './hit-test.js';

/** Many applications keep the window still, and scroll one large box in it. */
export function scrollToEdge(element: Element, edge: 'top' | 'bottom'): void {
  const owner = isFrame(element)
    ? element.contentDocument
    : element === documentOf(element).body
      ? documentOf(element)
      : null;
  const overflows = (box: Element): boolean => box.scrollHeight > box.clientHeight + 1;
  const scrolls = (box: Element): boolean =>
    overflows(box) && /auto|scroll/.test(styleOf(box).overflowY) && isVisible(box);
  const area = (box: Element): number => box.clientWidth * box.clientHeight;
  const own = owner ? owner.scrollingElement : element;
  const box =
    own && (owner ? overflows(own) : scrolls(own))
      ? own
      : queryAll(owner ?? element, '*')
          .filter(scrolls)
          .sort((a, b) => area(b) - area(a))[0];
  if (!box && !owner)
    throw new Unresolved({ kind: 'wrong kind', description: describe(element), needs: 'something that scrolls' });
  box?.scrollTo({ top: edge === 'top' ? -box.scrollHeight : box.scrollHeight, behavior: 'instant' });
}

/** No driver moves the pointer past the window's edge. It stands in the top left corner, and this tells of the rest. */
export function leaveWindow(): void {
  const [under = document.documentElement] = elementsAt(document, { x: 0, y: 0 });
  const place = { clientX: 0, clientY: -1, relatedTarget: null, view: window, pointerType: 'mouse' };
  for (const [Kind, name] of [
    [PointerEvent, 'pointer'],
    [MouseEvent, 'mouse'],
  ] as const) {
    under.dispatchEvent(new Kind(`${name}out`, { ...place, bubbles: true, composed: true }));
    const leave = (left: EventTarget): boolean => !left.dispatchEvent(new Kind(`${name}leave`, place));
    closest(under, leave);
    leave(document);
  }
}
