import type { Tab } from '../../browser/browser.js';
import type { QueryResponse } from '../../in-page/protocol.js';
import type { Gate, SettleRequest, Work } from '../../in-page/protocol/settle.js';
import type { Settler } from './settler.js';

/** One step's wait for the page's answer. It rides on the step's own looks, so a quiet page costs no further call. */
export class AnswerWait {
  /** As of the latest look. */
  outstanding = false;
  /** The answer that was seen to be over, or was given up on. What the page does after that holds nothing up. */
  private over?: { action: number; navigations: number };
  /** For the answer to this action: the time that has gone to the latest page's, and to all pages'. */
  private waited = { action: -1, latest: 0, all: 0, untaken: 0 };
  private elsewhere: Work[] = [];
  private began = { at: 0, navigations: 0 };

  constructor(
    private readonly settler: Settler,
    private readonly tab: Tab,
  ) {}

  private get isOver(): boolean {
    const { over, settler, tab } = this;
    return this.isExhausted || (over?.action === settler.action.number && over.navigations === tab.navigations);
  }

  /** A page that loads itself again and again would otherwise be waited for without end. */
  private get isExhausted(): boolean {
    return this.waited.action === this.settler.action.number && this.waited.all > 2 * this.settler.timeout;
  }

  /** Waits for any navigation, and asks the tabs and frames that the look will not. */
  async beforeLook(
    gate: Gate,
    step: number,
    { timeout, colours }: { timeout: number; colours: boolean },
  ): Promise<SettleRequest> {
    const { settler, tab } = this;
    const activity = settler.of(tab);
    const start = performance.now();
    await activity.untilLoaded(timeout);
    const filter = { ...settler.filterFor(tab), colours };
    this.elsewhere = this.isOver
      ? []
      : [
          ...(await settler.askTabs({ except: tab, wait: 0, timeout })),
          ...(await activity.inFrames(filter)),
          ...activity.transfers(filter).pending,
        ];
    this.began = { at: performance.now(), navigations: tab.navigations };
    if (!this.isOver) this.count(this.began.at - start);
    const { number: action, tab: actedIn } = settler.action;
    const mayBeNew = actedIn === tab || activity.firstAction === action;
    return { gate: this.isOver ? 'open' : gate, filter, unsettled: this.elsewhere.length > 0, action, step, mayBeNew };
  }

  /** The page cannot see what the runner waits for, so it should not hold its answer back for long. */
  get isWaitingElsewhere(): boolean {
    return this.elsewhere.length > 0;
  }

  afterLook(
    { activity: told, unsettled }: Pick<QueryResponse, 'activity' | 'unsettled'>,
    { filter }: SettleRequest,
  ): void {
    const { settler, tab } = this;
    const activity = settler.of(tab);
    const pending = [...told!.pending, ...this.elsewhere, ...activity.note(told!, filter!, this.began)];
    activity.dirty = pending.length > 0;
    const wasOutstanding = this.outstanding;
    this.outstanding = !this.isOver && (unsettled === true || pending.length > 0);
    if (wasOutstanding || this.outstanding) this.count(performance.now() - this.began.at);
    const hasRunOut = this.waited.latest >= settler.timeout;
    if (this.outstanding && hasRunOut) settler.giveUp(pending);
    if (this.outstanding && !hasRunOut) return;
    this.over = { action: settler.action.number, navigations: tab.navigations };
    this.waited.latest = 0;
  }

  /** The time that has gone to the answer since the last call. It is none of the step's own. */
  takeTime(): number {
    const { untaken } = this.waited;
    this.waited.untaken = 0;
    return untaken;
  }

  private count(time: number): void {
    const { number: action } = this.settler.action;
    if (this.waited.action !== action) this.waited = { ...this.waited, action, latest: 0, all: 0 };
    if (this.isExhausted) return;
    for (const sum of ['latest', 'all', 'untaken'] as const) this.waited[sum] += time;
  }
}
