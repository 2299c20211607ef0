/** In milliseconds. */
export interface ClockState {
  /** The page's time less the real one. */
  offset: number;
  /** All the time that steps have made pass. The page's timers come due as this grows. */
  passed: number;
}

/** The key of the function, on the page's window, that takes each new state. */
export const SET_CLOCK = 'spec-run.clock';

/** Is thrown where a page has more timers to run than this. */
export const TOO_MANY_TIMERS = 'spec-run: too many timers';
export const MOST_TIMERS = 100_000;
