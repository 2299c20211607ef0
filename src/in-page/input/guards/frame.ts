import { observeEverything } from '../../dom/timing.js';
import type { GuardVerdict } from '../../protocol.js';
import type { HeldTarget } from '../target.js';
import { type Guard, KEY_EVENTS, PRESS_EVENTS, swallow } from './guard.js';
import { FrameShield } from './shield.js';

/**
 * Watches over a frame of another origin while input goes to it. Its events cannot be seen from here, so the frame is
 * shut off as soon as its item changes, and the moment is noted for the runner to compare with the frame's own verdict.
 */
export class FrameGuard implements Guard {
  readonly decided = false;
  private readonly observer = observeEverything(() => this.onChange());
  private readonly shield: FrameShield;
  private changedAt?: number;
  private caught = false;

  constructor(private readonly frame: HeldTarget) {
    this.shield = new FrameShield(frame.element);
  }

  /** Whatever arrives here was meant for the frame. */
  onEvent(event: Event): void {
    if (!PRESS_EVENTS.includes(event.type) && !KEY_EVENTS.includes(event.type)) return;
    this.caught = true;
    swallow(event);
  }

  verdict(): GuardVerdict {
    return { state: this.caught ? 'missed' : 'unseen', at: this.changedAt };
  }

  dispose(): void {
    this.observer.disconnect();
    this.shield.lift();
  }

  private onChange(): void {
    this.shield.coverStrangers();
    if (this.changedAt !== undefined || this.frame.isIntact()) return;
    this.changedAt = Date.now();
    this.shield.cover(this.frame.element);
    (this.frame.element as HTMLElement).blur();
  }
}
