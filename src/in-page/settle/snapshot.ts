// The page as it was when an action began. It tells what the action has brought from what was there already.
import { childrenOf, focusedElement, is, isElement, isFrame, reachableDocuments, styleOf } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';

/** Long lists and huge pages are not gone through, so that an action's cost does not grow with them. */
const MOST_CHILDREN = 100;
const MOST_ELEMENTS = 5000;
const OPAQUE = { opacityProperty: true, checkOpacity: true };
const WITHOUT_TEXT = /^(input|textarea|select|i?frame)$/;
const DRAWN = { ...OPAQUE, visibilityProperty: true, checkVisibilityCSS: true };

/** A shown element: where its words stand in the snapshot's text. */
export interface Shown {
  start: number;
  end: number;
  checked?: boolean;
}

export class Snapshot {
  text = '';
  /** For an element that is not listed, the nearest listed one around it speaks. */
  readonly elements = new Map<Element, Shown | 'hidden' | 'unknown'>();

  constructor(root: Element) {
    this.visit(root, new DOMRect(0, 0, innerWidth, innerHeight));
  }

  /** `around` is the box of a parent that is seen. An element inside such a box is spared the whole rule. */
  private visit(element: Element, around: DOMRect | undefined): void {
    const isDrawn = element.checkVisibility(DRAWN);
    if (!isDrawn && !element.checkVisibility(OPAQUE) && styleOf(element).display !== 'contents')
      return void this.elements.set(element, 'hidden');
    const box = element.getBoundingClientRect();
    const isShown = (isDrawn && around && overlaps(box, around)) || isVisible(element);
    const shown: Shown = { start: this.text.length, end: 0 };
    this.elements.set(element, isShown ? shown : 'hidden');
    if (WITHOUT_TEXT.test(element.localName)) this.visitControl(element, shown);
    else if (element.childElementCount > MOST_CHILDREN || this.elements.size > MOST_ELEMENTS) {
      this.elements.set(element, 'unknown');
      this.text += element.textContent;
    } else {
      // This runs before each action, and a NodeList's iterator is slow.
      const children = childrenOf(element) as ArrayLike<Node> & Iterable<Node>;
      for (let at = 0, count = children.length; at < count; at++) {
        const child = children[at]!;
        if (child.nodeType !== Node.TEXT_NODE) {
          if (isElement(child)) this.visit(child, isShown ? box : undefined);
        } else if (isShown || box.height === 0) this.text += child.nodeValue;
      }
    }
    shown.end = this.text.length;
  }

  private visitControl(element: Element, shown: Shown): void {
    const inner = isFrame(element) && element.contentDocument?.documentElement;
    if (inner) this.visit(inner, undefined);
    else if (is(element, 'input') && /^(checkbox|radio)$/.test(element.type)) shown.checked = element.checked;
    else if (is(element, 'select')) this.text += [...element.selectedOptions].map(({ label }) => label).join(', ');
    else this.text += (element as HTMLInputElement).value ?? '';
  }
}

function overlaps(a: DOMRect, b: DOMRect): boolean {
  return a.width > 1 && a.height > 1 && a.left < b.right && a.right > b.left && a.top < b.bottom && a.bottom > b.top;
}

export class ActionSnapshot extends Snapshot {
  readonly url = location.href;
  readonly title = document.title;
  readonly focused = focusedElement(document);
  readonly documents = reachableDocuments();
  private readonly attributes = new WeakMap<Node, Map<string, string | null>>();
  private readonly observer = new MutationObserver((records) => this.note(records));

  constructor(readonly action: number) {
    super(document.documentElement);
    for (const owner of this.documents) this.observer.observe(owner, { subtree: true, attributeOldValue: true });
  }

  /** Undefined where the attribute is as it was. */
  formerAttribute(element: Element, name: string): string | null | undefined {
    this.note(this.observer.takeRecords());
    const former = this.attributes.get(element)?.get(name);
    return former === element.getAttribute(name) ? undefined : former;
  }

  stop(): void {
    this.observer.disconnect();
  }

  private note(records: MutationRecord[]): void {
    for (const { target, attributeName, oldValue } of records) {
      const former = this.attributes.get(target) ?? new Map<string, string | null>();
      if (!former.has(attributeName!)) this.attributes.set(target, former.set(attributeName!, oldValue));
    }
  }
}

/** `first` is of the earliest action whose answer may still be outstanding. */
export const snapshots: { first?: ActionSnapshot; latest?: ActionSnapshot } = {};

export function takeSnapshot(action: number, unsettled: boolean): void {
  snapshots.latest?.stop();
  snapshots.latest = new ActionSnapshot(action);
  if (!unsettled || !snapshots.first) snapshots.first = snapshots.latest;
}
