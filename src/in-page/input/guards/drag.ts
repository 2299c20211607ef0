import { describeInPlace } from '../../dom/describe.js';
import { renderedText } from '../../dom/text.js';
import { observeEverything } from '../../dom/timing.js';
import { holds, isLive, styleOf } from '../../dom/tree.js';
import { Unresolved } from '../../find/errors.js';
import type { GuardVerdict } from '../../protocol.js';
import { elementsAt } from '../hit-test.js';
import { isPassedThrough } from '../point.js';
import type { HeldTarget } from '../target.js';
import { type Guard, PRESS_EVENTS, swallow, targetOf } from './guard.js';

const GRAB_EVENTS = ['pointerdown', 'mousedown', 'dragstart'];
const RELEASE_EVENTS = ['pointerup', 'mouseup', 'drop'];

/**
 * Guards a whole drag: what is picked up, that its node goes on standing for the same item, and where it is let go.
 * Until the release, `delivered` means that all is well so far.
 */
export class DragGuard implements Guard {
  private state: GuardVerdict['state'] = 'unseen';
  private released = false;
  private instead?: string;
  private destination?: { target: HeldTarget; reached: boolean };
  private readonly reused = new Set<Element>();
  private readonly observer = observeEverything(() => this.isSourceReused());
  private pointer?: MouseEvent;
  private pointerDocument?: Document;

  constructor(
    private readonly source: HeldTarget,
    private readonly anywhere: boolean,
  ) {}

  get decided(): boolean {
    return this.released;
  }

  aimAt(target: HeldTarget): void {
    this.destination = { target, reached: false };
  }

  onEvent(event: Event): void {
    const hit = targetOf(event);
    if (/^(pointermove|dragenter|dragover)$/.test(event.type)) return this.follow(event as MouseEvent, hit);
    if (GRAB_EVENTS.includes(event.type) && this.state !== 'missed') {
      if (this.isGrabbing(hit, event.type)) this.state = 'delivered';
      else this.miss(hit);
    }
    if (RELEASE_EVENTS.includes(event.type) && !this.released) {
      this.follow(event as MouseEvent, hit);
      const hasNowhereToGo = !this.destination && !this.anywhere;
      if (this.state === 'delivered' && (hasNowhereToGo || !this.mayRelease())) this.miss(hit);
      this.released = true;
      // A library that has seen the press would otherwise go on dragging.
      if (this.state === 'missed')
        hit.dispatchEvent(new PointerEvent('pointercancel', { bubbles: true, composed: true }));
    }
    if (this.state === 'missed' && [...PRESS_EVENTS, 'dragstart', 'drop'].includes(event.type)) swallow(event);
  }

  verdict(): GuardVerdict {
    const astray = this.state === 'delivered' && !this.released && !this.mayRelease();
    return { state: astray ? 'missed' : this.state, instead: this.instead };
  }

  dispose(): void {
    this.observer.disconnect();
  }

  private isGrabbing(hit: Element, type: string): boolean {
    const { element } = this.source;
    // The browser drags the nearest draggable thing around a handle.
    return this.source.isIntact() && (holds(element, hit) || (type === 'dragstart' && holds(hit, element)));
  }

  private follow(event: MouseEvent, hit: Element): void {
    this.pointer = event;
    this.pointerDocument = hit.ownerDocument;
    if (this.destination && this.isOverDestination()) this.destination.reached = true;
  }

  protected underPointer(): Element[] {
    const { pointer, pointerDocument } = this;
    return pointer && pointerDocument
      ? elementsAt(pointerDocument, { x: pointer.clientX, y: pointer.clientY }, true)
      : [];
  }

  private isOverDestination(): boolean {
    const { target } = this.destination!;
    const found = target.isIntact() ? target : target.refind();
    if (found instanceof Unresolved || !this.pointer) return false;
    const hits = this.underPointer();
    const point = { x: this.pointer.clientX, y: this.pointer.clientY };
    return hits.some((under) => holds(found.element, under)) || isPassedThrough(found.element, hits, point);
  }

  /** The page may be holding the node that was picked up, even after taking it out, and that now shows another item. */
  private isSourceReused(): boolean {
    const { source, reused } = this;
    for (const item of source.items.filter(({ node }) => isLive(node))) {
      // Libraries hide what is being dragged, and a hidden key reads as empty.
      if ([item.identity, '', null].includes(source.identityNow(item))) reused.delete(item.node);
      else reused.add(item.node);
    }
    return reused.size > 0;
  }

  private mayRelease(): boolean {
    const { destination } = this;
    if (this.isSourceReused()) return false;
    if (!destination || this.isOverDestination()) return true;
    return destination.reached && this.hasMadeRoom(destination.target);
  }

  /** A sortable list moves the destination aside, and puts the dragged item, or a gap for it, under the pointer. */
  private hasMadeRoom(destination: HeldTarget): boolean {
    const found = destination.refind();
    if (found instanceof Unresolved) return false;
    if (destination.items.length === 0)
      return this.underPointer().some((under) => this.isGapBeside(under, found.element));
    const isCarried = (identity?: string | null): boolean =>
      !identity || this.source.items.some((item) => item.identity === identity);
    const rest = ({ items }: HeldTarget): string =>
      JSON.stringify(items.at(-1)!.identities.filter((identity) => !isCarried(identity)));
    return (
      rest(found) === rest(destination) && this.underPointer().every((under) => isCarried(found.otherItemAround(under)))
    );
  }

  private isGapBeside(gap: Element, destination: Element): boolean {
    const isBeside = [gap.previousElementSibling, gap.nextElementSibling].some(
      (neighbour) => neighbour && holds(neighbour, destination),
    );
    const isEmpty = holds(gap, this.source.element) || renderedText(gap) === '';
    return isBeside && isEmpty && !/^(fixed|absolute)$/.test(styleOf(gap).position);
  }

  private miss(hit: Element): void {
    this.state = 'missed';
    this.instead = (this.destination?.target ?? this.source).otherItemAround(hit) ?? describeInPlace(hit);
  }
}
