import { setTimeout as pause } from 'node:timers/promises';
import type { Download } from '../../browser/browser.js';
import type { BrowserState } from '../browser-state.js';
import type { UserSession } from '../user-session.js';

const POLL_INTERVAL = 20;

/** By user: the files that had arrived, and the downloads that had been told of, when a step last looked. */
const counted = new WeakMap<UserSession, { files: Download[]; announced: number; begun: number }>();

/**
 * Waits for the answer and for the downloads that it has begun, so that no older file of the same name is judged.
 * Gives false where one of them never arrived.
 */
export async function untilDownloadsArrive(browserState: BrowserState, userSession: UserSession): Promise<boolean> {
  const { settler, context } = browserState;
  if (!settler) return true;
  const deadline = performance.now() + Math.max(settler.timeout, context.timeout);
  await browserState.untilSettled();
  const before = counted.get(userSession) ?? { files: [], announced: 0, begun: 0 };
  for (; ; await pause(POLL_INTERVAL)) {
    context.signal.throwIfAborted();
    // A page announces the download of a link before the browser begins it, and knows of no others.
    const { announced, begun } = settler.downloadsOf(userSession.user);
    const expected = Math.max(announced - before.announced, begun - before.begun);
    const files = await userSession.user.downloads();
    const haveArrived = arrivedSince(before.files, files) >= expected;
    if (!haveArrived && performance.now() < deadline) continue;
    counted.set(userSession, { files, announced, begun });
    return haveArrived;
  }
}

/** A second file of one name is listed under both its names, or else takes the place of the first. */
function arrivedSince(before: Download[], now: Download[]): number {
  const count = (files: Download[]): number => new Set(files.map(({ read }) => read)).size;
  const replaced = before.filter(({ name, time }) => !now.some((file) => file.name === name && file.time === time));
  return count(now) - count(before) + count(replaced.filter(({ name }) => now.some((file) => file.name === name)));
}
