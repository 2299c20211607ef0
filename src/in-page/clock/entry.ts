// A bundle of its own, for the page's own world. Libraries of fake timers would hide the page's timers from the tracker,
// so these stay the browser's own, and are only brought forward.
import { type ClockState, SET_CLOCK } from '../protocol/clock.js';
import type { View } from '../settle/tracker/tracker.js';
import { shiftDates, shiftStopwatch } from './time.js';
import { Timers } from './timers.js';

type SetClock = (state: ClockState) => Promise<void> | void;

function install(view: View): SetClock {
  const holder = view as unknown as Record<symbol, SetClock | undefined>;
  const present = holder[Symbol.for(SET_CLOCK)];
  if (present) return present;
  let state: ClockState | undefined;
  /** The time that has been made to pass in this document. */
  let skipped = 0;
  shiftDates(view, () => state?.offset ?? 0);
  const timers = new Timers(
    view,
    shiftStopwatch(view, () => skipped),
  );
  const skip = (time: number): void => {
    skipped += time;
    state = { offset: state!.offset + time, passed: state!.passed + time };
  };
  let advancing: Promise<void> | undefined;
  const set: SetClock = (next) => {
    // A dialog may have held the last advance up.
    if (advancing) return advancing.then(() => set(next));
    if (!state || next.passed <= state.passed) return void (state = next);
    return (advancing = timers.advance(next.passed - state.passed, skip).finally(() => (advancing = undefined)));
  };
  Object.defineProperty(view, Symbol.for(SET_CLOCK), { value: set });
  // Firefox puts no script into a frame of the same origin.
  new view.MutationObserver(() => {
    for (const { contentDocument } of view.document.getElementsByTagName('iframe')) {
      const inner = contentDocument?.defaultView;
      if (inner && state && !(Symbol.for(SET_CLOCK) in inner)) void install(inner)(state);
    }
  }).observe(view.document, { subtree: true, childList: true });
  return set;
}

install(window);
