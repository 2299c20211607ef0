import { describeInPlace } from '../../dom/describe.js';
import { holds } from '../../dom/tree.js';
import type { GuardVerdict } from '../../protocol.js';
import type { HeldTarget } from '../target.js';
import { type Guard, KEY_EVENTS, swallow, targetOf } from './guard.js';

const MODIFIER = /^(Shift|Control|Alt|Meta)$/;

/** Guards one key, with its modifiers. With no target, it only learns what the key sets off. */
export class KeyGuard implements Guard {
  private state: GuardVerdict['state'] = 'unseen';
  private at?: number;
  private instead?: string;
  private edited = false;

  constructor(private readonly target?: HeldTarget) {}

  get decided(): boolean {
    return this.state !== 'unseen';
  }

  onEvent(event: Event): void {
    if (!KEY_EVENTS.includes(event.type)) return;
    const { target } = this;
    const hit = targetOf(event);
    if (this.state === 'missed') return swallow(event);
    if (this.state === 'delivered') {
      // The key has changed the row by now; an edit that it made must still be told to the page.
      if (event.type !== 'input' && !this.edited && target?.otherItemAround(hit) !== undefined) swallow(event);
      this.edited ||= event.type === 'input';
    } else if (target && !(holds(target.element, hit) && target.isIntact())) {
      this.state = 'missed';
      this.instead = target.otherItemAround(hit) ?? describeInPlace(hit);
      swallow(event);
    } else if (event.type === 'keyup' || !MODIFIER.test((event as KeyboardEvent).key)) {
      this.state = 'delivered';
      this.at = Date.now();
    }
  }

  verdict(): GuardVerdict {
    return { state: this.state, at: this.at, instead: this.instead };
  }
}
