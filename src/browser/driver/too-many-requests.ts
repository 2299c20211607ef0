// A hosted Grid answers 429 when it is asked too often. It has not acted on such a request, so even a click is sent again.
import { setTimeout as pause } from 'node:timers/promises';
import { within } from '../../system/time-limit.js';

/** For one request, in all. */
export const LONGEST_HOLD_UP = 300_000;

/** All the time that this process has been told to wait, which is no page's fault. */
let heldUp = 0;

/** The waits of one request. */
export class Backoff {
  private waited = 0;
  private tries = 0;

  /** Gives false, at once, where the wait would be too long. */
  async wait(retryAfter: string | undefined): Promise<boolean> {
    const asked = /^\s*\d+(\.\d+)?\s*$/.test(retryAfter ?? '')
      ? Number(retryAfter) * 1000
      : Date.parse(retryAfter ?? '') - Date.now();
    const time = Math.max(100, Number.isNaN(asked) ? Math.min(500 * 2 ** this.tries++, 10_000) : asked);
    if ((this.waited += time) > LONGEST_HOLD_UP) return false;
    heldUp += time;
    await pause(time);
    return true;
  }
}

/** Like `within`, but the time that a Grid asks us to wait does not count. */
export async function withinOwnTime<T, Late>(
  milliseconds: number,
  work: Promise<T>,
  late: () => Late,
): Promise<T | Late> {
  const before = heldUp;
  const next = (): Promise<T | Late> | Late => (heldUp > before ? withinOwnTime(heldUp - before, work, late) : late());
  return within(milliseconds, work, next);
}
