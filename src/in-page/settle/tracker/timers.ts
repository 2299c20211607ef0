// The tracker sets no timer of its own, so the page's timers keep their ids and their order.
import { OWN } from '../channel.js';
import { allowanceOf } from './loops.js';
import type { Task } from './task.js';
import { isBackground, type Tracker, type View } from './tracker.js';
import { after, type Loose, wrap } from './wrap.js';

const LONGEST_TIMER = 1000;
/** A tab or a frame that is out of sight may never be drawn. */
const LONGEST_UNSEEN_FRAME = 500;
/** One that is in sight is drawn, however busy the machine is. */
const LONGEST_FRAME = 5000;

export function trackTimers(view: View, tracker: Tracker): void {
  const timers = new Map<unknown, Task>();
  let tick: Task | undefined;

  wrap(view, 'setTimeout', (call, args) => {
    const [callback, wait] = args as Loose[];
    const delay = delayOf(wait);
    // Text is left to the browser, which asks the page's policy before it runs it.
    const isOver = typeof callback === 'function' ? undefined : after(tracker, delay + 20);
    const task = tracker.begin('timer', { delay, isOver, background: delay > LONGEST_TIMER });
    return schedule(tracker, timers, task, call, args);
  });

  // An interval is polling until a tick ends it. Then it was a wait, and what that tick sets off belongs to the answer.
  wrap(view, 'setInterval', (call, [callback, ...rest]) => {
    if (typeof callback !== 'function') return call(callback, ...rest);
    const delay = delayOf(rest[0]);
    const task = tracker.begin('timer', { delay });
    if (delay > allowanceOf(task)) tracker.pending.delete(task);
    const id: unknown = call(
      function (this: unknown, ...given: unknown[]) {
        tick = { ...task, kind: 'link', parent: task, background: true };
        try {
          return tracker.run(tick, () => callback.apply(this, given), { provisional: true });
        } finally {
          const isEndless = tracker.now() + delay - task.began > allowanceOf(task);
          if (isEndless && tracker.pending.delete(task)) tracker.learn(task);
        }
      },
      ...rest,
    );
    timers.set(id, task);
    return id;
  });

  for (const name of ['clearTimeout', 'clearInterval']) {
    wrap(view, name, (call, args) => {
      const id = typeof args[0] === 'string' ? Number(args[0]) : args[0];
      const task = timers.get(id);
      if (task && tick?.parent === task && tracker.current === tick) tick.background = isBackground(task);
      cancel(tracker, timers, id);
      return call(...args);
    });
  }

  for (const name of ['AnimationFrame', 'IdleCallback']) {
    const frames = new Map<unknown, Task>();
    wrap(view, `request${name}`, (call, args) => {
      if (typeof args[0] !== 'function' || args[0][OWN]) return call(...args);
      const isOver = after(tracker, view === view.top && !view.document.hidden ? LONGEST_FRAME : LONGEST_UNSEEN_FRAME);
      return schedule(tracker, frames, tracker.begin('frame', { isOver }), call, args);
    });
    wrap(view, `cancel${name}`, (call, args) => (cancel(tracker, frames, args[0]), call(...args)));
  }
}

/** An object is not asked for its value, since the page would see that it was asked twice. */
function delayOf(wait: unknown): number {
  return typeof wait === 'number' || typeof wait === 'string' ? Math.max(0, Number(wait) | 0) : 0;
}

function schedule(
  tracker: Tracker,
  byId: Map<unknown, Task>,
  task: Task,
  call: (...args: unknown[]) => unknown,
  args: Loose[],
): unknown {
  const [callback, ...rest] = args;
  if (typeof callback !== 'function') return call(...args);
  const id = call(
    function (this: unknown, ...given: unknown[]) {
      byId.delete(id);
      tracker.end(task);
      return tracker.run(task, () => callback.apply(this, given));
    },
    ...rest,
  );
  byId.set(id, task);
  return id;
}

function cancel(tracker: Tracker, byId: Map<unknown, Task>, id: unknown): void {
  const task = byId.get(id);
  if (task) tracker.pending.delete(task);
  byId.delete(id);
}
