import { describeInPlace } from '../../dom/describe.js';
import { observeEverything } from '../../dom/timing.js';
import { holds } from '../../dom/tree.js';
import { Unresolved } from '../../find/errors.js';
import type { GuardVerdict } from '../../protocol.js';
import { checkedState, fieldOf } from '../../read/controls.js';
import { isLabelFor } from '../hit-test.js';
import type { HeldTarget } from '../target.js';
import { type Guard, PRESS_EVENTS, swallow, targetOf } from './guard.js';
import { hasTakenPress, isCoveredAt } from './reaction.js';
import { FrameShield } from './shield.js';

/** The event, counted among those of its type, with which each gesture is complete. */
const LAST_EVENT = { click: 'click 1', 'double-click': 'dblclick 1', 'right-click': 'contextmenu 1' };

/**
 * Lets the events of a click through only while they hit the named item. After a miss the gesture is tried again, with
 * the events that the page has had kept from it, so that it sees one press, one release and one click.
 */
export class PointerGuard implements Guard {
  private state: GuardVerdict['state'] | 'under way' = 'unseen';
  private readonly counts = new Map<string, number>();
  private readonly seen: Set<string>;
  private readonly observer = observeEverything((records) => this.onChange(records));
  private readonly shield: FrameShield;
  private latest?: { event: MouseEvent; hit: Element };
  /** The press gives the target the focus, so the page's answer to that is an answer to the press. */
  private focus?: Event;
  /** The page changed while it handled an event of ours. */
  private reacted = false;
  /** What the latest event hit has been taken out of the page since, if only for a moment. */
  private uprooted = false;
  private at?: number;
  private instead?: string;

  constructor(
    private target: HeldTarget,
    private readonly gesture: keyof typeof LAST_EVENT,
    seen: readonly string[],
    /** False for a control inside the target that the tester did not name. */
    private readonly mayHit: (target: HeldTarget, hit: Element) => boolean,
  ) {
    this.seen = new Set(seen);
    this.shield = new FrameShield(target.element);
  }

  get hasHeard(): boolean {
    return this.state !== 'unseen';
  }

  get decided(): boolean {
    return this.state === 'delivered' || this.state === 'missed';
  }

  onEvent(event: Event): void {
    const hit = targetOf(event);
    if (event.type === 'focus' && holds(this.target.element, hit)) this.focus = event;
    if (!PRESS_EVENTS.includes(event.type)) return;
    if (this.state === 'missed') return swallow(event);
    if (this.state === 'delivered') return this.judgeAftermath(event, hit);
    // The pointer's arrival may have brought up a button just where it was aimed.
    if (this.isOnTarget(hit) && (this.state !== 'unseen' || this.mayHit(this.target, hit)))
      return this.admit(event, hit);
    if (this.reacted && this.isUnderOwnPopUp()) {
      this.deliver();
      return this.judgeAftermath(event, hit);
    }
    this.state = 'missed';
    this.instead = this.target.otherItemAround(hit) ?? describeInPlace(hit);
    swallow(event);
  }

  verdict(): GuardVerdict {
    const { state, target } = this;
    // A native dropdown opens on the press, and keeps the rest to itself.
    const isTaken = (): boolean => this.latest!.hit.matches('select, option') && !this.uprooted && target.isIntact();
    const settled = state !== 'under way' ? state : isTaken() ? 'delivered' : 'missed';
    const checked = target.element.isConnected ? checkedState(fieldOf(target.element)) : undefined;
    return {
      state: settled,
      at: this.at,
      seen: [...this.seen],
      instead: this.instead,
      checked,
      renamed: target.renamed,
    };
  }

  dispose(): void {
    this.observer.disconnect();
    this.shield.lift();
  }

  private isOnTarget(hit: Element): boolean {
    const reaches = ({ element }: HeldTarget): boolean => holds(element, hit) || isLabelFor(hit, element);
    if (reaches(this.target) && this.target.isIntact()) return true;
    const found = this.target.refind();
    if (found instanceof Unresolved || !reaches(found)) return false;
    this.target = found;
    return true;
  }

  private admit(event: Event, hit: Element): void {
    const count = (this.counts.get(event.type) ?? 0) + 1;
    this.counts.set(event.type, count);
    const name = `${event.type} ${count}`;
    this.state = 'under way';
    this.uprooted = false;
    this.latest = { event: event as MouseEvent, hit };
    // A repeated press still moves the focus, as the first one did.
    if (this.seen.has(name)) return event.type === 'click' ? swallow(event) : event.stopImmediatePropagation();
    this.seen.add(name);
    const isMenuClick = event.type === 'contextmenu' && this.gesture === 'click';
    if (name === LAST_EVENT[this.gesture] || isMenuClick) this.deliver();
  }

  /** What is left of a delivered gesture goes where it would for a person, but never to another item. */
  private judgeAftermath(event: Event, hit: Element): void {
    const isPassedOnByLabel = event.type === 'click' && this.seen.has('click 1') && this.gesture === 'click';
    if (!isPassedOnByLabel && this.target.otherItemAround(hit) !== undefined) swallow(event);
  }

  private deliver(): void {
    this.state = 'delivered';
    this.at = Date.now();
  }

  private onChange(records: MutationRecord[]): void {
    if (this.decided) return;
    this.shield.coverStrangers();
    if (!this.latest) return;
    const { event, hit } = this.latest;
    const removed = records.flatMap((record) => [...record.removedNodes]);
    this.uprooted ||= removed.some((node) => holds(node, hit));
    // An observer is called between two listeners, so a change made by one is seen while the event is still under way.
    if ([event, this.focus].every((each) => !each || each.eventPhase === Event.NONE)) return;
    this.reacted = true;
    if (hasTakenPress(this.target, { event, records, uprooted: this.uprooted })) this.deliver();
  }

  private isUnderOwnPopUp(): boolean {
    return !this.uprooted && this.target.isIntact() && isCoveredAt(this.target, this.latest!.event);
  }
}
