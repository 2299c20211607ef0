import { setTimeout as pause } from 'node:timers/promises';
import { StepFailure } from '../../common/errors.js';
import type { ScenarioContext } from '../../common/scenario-context.js';
import { duration } from '../../common/wording.js';

/** What is wrong, a line at a time; nothing once the check holds. */
export type Mismatch = string[] | undefined;

/** The application may still be writing, so a check looks again until it holds or its time is up. */
export async function eventually(
  { timeout, signal, hold }: Pick<ScenarioContext, 'timeout' | 'signal' | 'hold'>,
  look: () => Promise<Mismatch>,
): Promise<void> {
  const deadline = Date.now() + timeout;
  for (let wait = 10; ; wait = Math.min(wait * 2, 200)) {
    signal.throwIfAborted();
    const isLast = Date.now() >= deadline;
    const mismatch = await look();
    if (!mismatch) return;
    if (hold === 'begun') throw new StepFailure(mismatch.join('\n'));
    if (isLast) throw new StepFailure([...mismatch, `Waited ${duration(timeout)}.`].join('\n'));
    await pause(Math.max(0, Math.min(wait, deadline - Date.now())));
  }
}
