import { nextTask } from '../dom/timing.js';
import { MOST_TIMERS, TOO_MANY_TIMERS } from '../protocol/clock.js';
import type { View } from '../settle/tracker/tracker.js';
import { wrap } from '../settle/tracker/wrap.js';

interface Timer {
  run(): void;
  due: number;
  /** For an interval. */
  period?: number;
  /** The browser's own timer, which changes as time is skipped. The page keeps the first one's id. */
  real?: number;
}

/** Browsers give a timer that repeats no less than this. */
const SHORTEST_LAP = 4;

/** The page's timers, which run by themselves until time is made to pass. */
export class Timers {
  private readonly pending = new Map<unknown, Timer>();
  private readonly real: Pick<Window, 'setTimeout' | 'setInterval' | 'clearTimeout'>;
  private isAdvancing = false;

  constructor(
    private readonly view: View,
    private readonly now: () => number,
  ) {
    const { setTimeout, setInterval, clearTimeout } = view;
    this.real = {
      setTimeout: setTimeout.bind(view),
      setInterval: setInterval.bind(view),
      clearTimeout: clearTimeout.bind(view),
    };
    for (const name of ['setTimeout', 'setInterval']) {
      wrap(view, name, (call, [callback, wait, ...given]) => {
        if (typeof callback !== 'function') return call(callback, wait, ...given);
        const delay = Math.max(Number(wait) | 0, 0);
        const lap = Math.max(delay, SHORTEST_LAP);
        const id: number = call(() => this.fire(id), delay);
        const period = name === 'setInterval' ? lap : undefined;
        this.pending.set(id, { run: () => callback.apply(view, given), due: now() + lap, period, real: id });
        if (this.isAdvancing) this.real.clearTimeout(id);
        return id;
      });
    }
    for (const name of ['clearTimeout', 'clearInterval']) {
      wrap(view, name, (call, [id]) => {
        const timer = this.pending.get(Number(id));
        this.pending.delete(Number(id));
        return call(timer?.real ?? id);
      });
    }
  }

  /** Runs each timer that comes due, in order, and at its own time. `skip` moves the page's clocks. */
  async advance(time: number, skip: (time: number) => void): Promise<void> {
    this.isAdvancing = true;
    for (const { real } of this.pending.values()) this.real.clearTimeout(real);
    // Real time goes on meanwhile. Leaving it out keeps a page with slow timers from running more of them.
    const end = this.now() + time;
    let left = time;
    try {
      for (let count = 0, next = this.earliest(); next && next[1].due <= end; count++, next = this.earliest()) {
        if (count === MOST_TIMERS) throw new Error(TOO_MANY_TIMERS);
        const gap = Math.min(left, Math.max(0, next[1].due - this.now()));
        skip(gap);
        left -= gap;
        try {
          this.fire(next[0]);
        } catch (error) {
          this.view.reportError(error);
        }
        // What the timer has promised may set the next one.
        await nextTask();
      }
    } finally {
      skip(left);
      this.isAdvancing = false;
      for (const [id, timer] of this.pending) this.resume(id, timer);
    }
  }

  private earliest(): [unknown, Timer] | undefined {
    let first: [unknown, Timer] | undefined;
    for (const entry of this.pending) if (!first || entry[1].due < first[1].due) first = entry;
    return first;
  }

  private fire(id: unknown): void {
    const timer = this.pending.get(id);
    if (!timer) return;
    if (timer.period === undefined) this.pending.delete(id);
    else timer.due = (this.isAdvancing ? timer.due : this.now()) + timer.period;
    timer.run();
  }

  private resume(id: unknown, timer: Timer): void {
    const { real } = this;
    timer.real = real.setTimeout(() => {
      if (timer.period !== undefined) timer.real = real.setInterval(() => this.fire(id), timer.period);
      this.fire(id);
    }, timer.due - this.now());
  }
}
