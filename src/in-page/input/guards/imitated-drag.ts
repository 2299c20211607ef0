import { closest } from '../../dom/tree.js';
import { DragGuard } from './drag.js';
import { swallow, targetOf } from './guard.js';

/** How far the pointer moves before a press becomes a drag, in pixels. */
const THRESHOLD = 5;
/** Browsers repeat `dragover` while the pointer rests. */
const REPEAT_INTERVAL = 50;

interface Carried {
  source: Element;
  data: DataTransfer;
  repeat: number;
  over?: Element;
  accepted?: boolean;
}

/** For a browser whose own drag and drop cannot be driven: the pointer is real, and the drag events are made from it. */
export class ImitatedDragGuard extends DragGuard {
  private press?: { event: MouseEvent; hit: Element };
  private latest?: MouseEvent;
  private carried?: Carried;
  private dropped = false;

  override onEvent(event: Event): void {
    // Once begun, the browser's own drag would take the pointer away and go nowhere.
    if (event.type === 'dragstart') return swallow(event);
    if (event.type === 'focus') return;
    super.onEvent(event);
    if (event.type === 'mousedown') this.press = { event: event as MouseEvent, hit: targetOf(event) };
    if (event.type === 'pointermove') this.move(event as MouseEvent);
    if (event.type === 'pointerup') this.end(this.verdict().state === 'delivered');
    if (this.carried || this.dropped) swallow(event);
  }

  override dispose(): void {
    super.dispose();
    this.end(false);
  }

  private move(event: MouseEvent): void {
    this.latest = event;
    const from = this.press?.event;
    if (from && Math.hypot(event.screenX - from.screenX, event.screenY - from.screenY) >= THRESHOLD) this.begin();
    this.hover();
  }

  private begin(): void {
    const { event, hit } = this.press!;
    this.press = undefined;
    const source = closest(hit, (outer) => (outer as HTMLElement).draggable);
    if (!source || event.defaultPrevented || this.verdict().state !== 'delivered') return;
    const data = new DataTransfer();
    if (this.fire(source, 'dragstart', data, event)) return;
    source.dispatchEvent(new PointerEvent('pointercancel', { bubbles: true, composed: true }));
    this.carried = { source, data, repeat: setInterval(() => this.hover(), REPEAT_INTERVAL) };
  }

  private hover(): void {
    const { carried, latest } = this;
    if (!carried || !latest) return;
    const { source, data, over: before } = carried;
    this.fire(source, 'drag', data);
    const over = (carried.over = this.underPointer()[0]);
    if (over && over !== before) this.fire(over, 'dragenter', data);
    if (before && over !== before) this.fire(before, 'dragleave', data);
    carried.accepted = over && this.fire(over, 'dragover', data);
  }

  private end(mayDrop: boolean): void {
    const { carried } = this;
    this.press = this.carried = undefined;
    if (!carried) return;
    this.dropped = true;
    clearInterval(carried.repeat);
    if (carried.over) this.fire(carried.over, mayDrop && carried.accepted ? 'drop' : 'dragleave', carried.data);
    this.fire(carried.source, 'dragend', carried.data);
  }

  /** Whether the page prevented its default. */
  private fire(target: Element, type: string, dataTransfer: DataTransfer, at = this.latest!): boolean {
    const { clientX, clientY, screenX, screenY } = at;
    const init = { bubbles: true, cancelable: true, composed: true, clientX, clientY, screenX, screenY, dataTransfer };
    return !target.dispatchEvent(new DragEvent(type, init));
  }
}
