import { scriptedScrollers } from '../dom/overflow.js';
import { forgetRegions } from '../dom/region.js';
import { closest, documentOf, holderOf, parentOf, styleOf } from '../dom/tree.js';

interface Extent {
  start: number;
  end: number;
}

/** The box that scrolls a list, down or across. Distances are from the beginning of its content. */
export class Scroller {
  readonly isPage: boolean;
  readonly box: Element;
  private readonly across: boolean;

  constructor(item: Element) {
    const owner = documentOf(item);
    const inner = closest(
      parentOf(item) ?? item,
      (box) => box === owner.documentElement || scrolls(box, 'Y') || scrolls(box, 'X'),
    );
    const page = owner.scrollingElement ?? owner.documentElement;
    this.isPage = !inner || inner === owner.documentElement || inner === page;
    // A wide row makes its list scroll sideways too; only narrow items follow each other that way.
    this.across = !this.isPage && !scrolls(inner!, 'Y') && item.getBoundingClientRect().width < inner!.scrollWidth / 2;
    this.box = this.isPage ? page : inner!;
  }

  /** For a list that is known to scroll: what the box clips is within reach, even if it hides its overflow. */
  static ofList(item: Element): Scroller {
    const scroller = new Scroller(item);
    if (!scriptedScrollers.has(scroller.box)) forgetRegions();
    scriptedScrollers.add(scroller.box);
    return scroller;
  }

  /** From the nearest one out to the page. */
  static allAround(element: Element): Scroller[] {
    const nearest = new Scroller(element);
    return nearest.isPage ? [nearest] : [nearest, ...Scroller.allAround(nearest.box)];
  }

  /** How much of the list is in view at a time. */
  get opening(): number {
    return this.across ? this.box.clientWidth : this.box.clientHeight;
  }

  get length(): number {
    return this.across ? this.box.scrollWidth : this.box.scrollHeight;
  }

  get position(): number {
    return this.across ? this.box.scrollLeft : this.box.scrollTop;
  }

  scrollTo(position: number): void {
    const before = this.position;
    this.box.scrollTo({ [this.across ? 'left' : 'top']: position, behavior: 'instant' });
    // The browser's own event comes only with the next frame, which would hold a long list to 60 stretches a second.
    const listener = this.isPage ? documentOf(this.box) : this.box;
    if (this.position !== before) listener.dispatchEvent(new Event('scroll', { bubbles: this.isPage }));
  }

  scrollByShare(share: number): void {
    this.scrollTo(this.position + share * this.opening);
  }

  extentOf(element: Element): Extent {
    const own = element.getBoundingClientRect();
    const outer = this.isPage ? { left: 0, top: 0 } : this.box.getBoundingClientRect();
    const offset = this.across ? own.left - outer.left - this.box.clientLeft : own.top - outer.top - this.box.clientTop;
    const start = offset + this.position;
    return { start, end: start + (this.across ? own.width : own.height) };
  }

  /** The room kept for all the rows: the outermost box that holds nothing but them and blank spacers. */
  trackOf(rows: Element[]): Extent {
    let track = holderOf(rows);
    const letters = (element: Element): number => (element.textContent ?? '').trim().length;
    for (
      let outer = parentOf(track);
      track !== this.box && outer && letters(outer) === letters(track);
      outer = parentOf(track)
    ) {
      if (this.isPage && outer.localName === 'body') break;
      track = outer;
    }
    if (track !== this.box) return this.extentOf(track);
    return { start: 0, end: this.across ? track.scrollWidth : track.scrollHeight };
  }
}

function scrolls(box: Element, axis: 'X' | 'Y'): boolean {
  const [content, room] = axis === 'Y' ? [box.scrollHeight, box.clientHeight] : [box.scrollWidth, box.clientWidth];
  const overflow = content > room + 1 ? styleOf(box)[`overflow${axis}`] : '';
  // Libraries that draw their own scroll bars hide the overflow.
  return overflow === 'auto' || overflow === 'scroll' || (overflow === 'hidden' && content > room * 1.5);
}
