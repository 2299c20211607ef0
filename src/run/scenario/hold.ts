import { setTimeout as pause } from 'node:timers/promises';
import { StepFailure } from '../../common/errors.js';
import type { ScenarioContext } from '../../common/scenario-context.js';
import { duration } from '../../common/wording.js';

const BETWEEN_LOOKS = 10;

/** Waits for a check to hold, and sees that it goes on holding. The last try is an ordinary one, which waits for the answer. */
export async function holdFor(
  time: number,
  check: (hold: ScenarioContext['hold']) => Promise<unknown>,
  signal: AbortSignal,
): Promise<unknown> {
  await check('awaited');
  const start = performance.now();
  for (let held = 0; held < time;) {
    await pause(BETWEEN_LOOKS, undefined, { signal });
    held = performance.now() - start;
    await check('begun').catch((error: unknown) => {
      if (error instanceof StepFailure)
        error.message += `\nThe check had held for ${duration(Math.round(held))} of its ${duration(time)}.`;
      throw error;
    });
  }
  return check(undefined);
}
