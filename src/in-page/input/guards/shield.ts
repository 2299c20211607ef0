import { beginPass } from '../../dom/pass.js';
import { framesIn, holds, reachableDocuments } from '../../dom/tree.js';

/**
 * Turns the pointer away from frames that have no guard: those of other origins, and those made after aim was taken.
 * It then lands on the document around them, which has one. An animation does this with no change to the page's DOM.
 */
export class FrameShield {
  private readonly shields = new Map<Element, Animation>();
  private readonly guarded = new Set(reachableDocuments());

  constructor(private readonly target: Element) {
    this.coverStrangers();
  }

  /** To be called when the page has changed. */
  coverStrangers(): void {
    beginPass();
    for (const frame of [...this.guarded].flatMap(framesIn)) {
      const guarded = frame.contentDocument !== null && this.guarded.has(frame.contentDocument);
      if (!guarded && !holds(frame, this.target)) this.cover(frame);
    }
  }

  cover(frame: Element): void {
    if (this.shields.has(frame)) return;
    this.shields.set(frame, frame.animate({ pointerEvents: ['none', 'none'] }, { duration: 1, fill: 'both' }));
  }

  lift(): void {
    for (const shield of this.shields.values()) shield.cancel();
  }
}
