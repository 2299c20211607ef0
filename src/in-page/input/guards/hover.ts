import { holds } from '../../dom/tree.js';
import { Unresolved } from '../../find/errors.js';
import type { GuardVerdict } from '../../protocol.js';
import { elementsAt } from '../hit-test.js';
import type { HeldTarget } from '../target.js';
import { type Guard, targetOf } from './guard.js';

/** Nothing is held back from a hover. It counts once the pointer rests on the named item. */
export class HoverGuard implements Guard {
  readonly decided = false;
  private last?: { event: PointerEvent; hit: Element; onTarget: boolean };

  constructor(private readonly target: HeldTarget) {}

  onEvent(event: Event): void {
    // The page may leave on `pointerover`, before any `pointermove`.
    if (event.type !== 'pointermove' && event.type !== 'pointerover') return;
    const hit = targetOf(event);
    const onTarget = this.last?.onTarget === true || holds(this.target.element, hit);
    this.last = { event: event as PointerEvent, hit, onTarget };
  }

  verdict(): GuardVerdict {
    if (!this.last) return { state: 'missed' };
    const { event, hit, onTarget } = this.last;
    const [under] = elementsAt(hit.ownerDocument, { x: event.clientX, y: event.clientY });
    const intact = this.target.isIntact();
    const found = intact ? this.target : this.target.refind();
    const rests = !(found instanceof Unresolved) && under !== undefined && holds(found.element, under);
    // The hover may have put something of its own in the target's place.
    const answered =
      onTarget &&
      (intact || found instanceof Unresolved) &&
      (!under || this.target.otherItemAround(under) === undefined);
    return { state: rests || answered ? 'delivered' : 'missed', renamed: this.target.renamed };
  }
}
