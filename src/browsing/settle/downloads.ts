import { setTimeout as pause } from 'node:timers/promises';
import type { BrowserState } from '../browser-state.js';
import type { UserSession } from '../user-session.js';

const POLL_INTERVAL = 20;

/** By user: the files that had arrived, and the downloads that had been told of, when a step last looked. */
const counted = new WeakMap<UserSession, { files: number; announced: number; begun: number }>();

/**
 * Waits for the answer and for the downloads that it has begun, so that no older file of the same name is judged.
 * Gives false where one of them never arrived.
 */
export async function untilDownloadsArrive(browserState: BrowserState, userSession: UserSession): Promise<boolean> {
  const { settler, context } = browserState;
  if (!settler) return true;
  const deadline = performance.now() + Math.max(settler.timeout, context.timeout);
  await browserState.untilSettled();
  const before = counted.get(userSession) ?? { files: 0, announced: 0, begun: 0 };
  for (; ; await pause(POLL_INTERVAL)) {
    context.signal.throwIfAborted();
    // A page announces the download of a link before the browser begins it, and knows of no others.
    const { announced, begun } = settler.downloadsOf(userSession.user);
    const expected = before.files + Math.max(announced - before.announced, begun - before.begun);
    // A second file of one name is listed under both its names.
    const files = new Set((await userSession.user.downloads()).map(({ read }) => read)).size;
    if (files < expected && performance.now() < deadline) continue;
    counted.set(userSession, { files, announced, begun });
    return files >= expected;
  }
}
