import { setTimeout as pause } from 'node:timers/promises';
import { StepFailure } from '../common/errors.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import { duration } from '../common/wording.js';
import type { Catcher } from './catcher.js';
import { GRACE } from './limits.js';

const BETWEEN_LOOKS = 10;

/** The waits of one scenario's mail steps. */
export class MailWaits {
  /** The latest action whose grace has been sat out. */
  private graced = -1;

  constructor(
    private readonly context: ScenarioContext,
    private readonly catcher: Catcher,
  ) {}

  /** Gives false where the step's time ran out first. */
  async until(holds: () => boolean): Promise<boolean> {
    const { timeout, signal, hold } = this.context;
    const deadline = performance.now() + (hold === 'begun' ? 0 : timeout);
    while (!holds()) {
      if (performance.now() >= deadline) return false;
      await pause(BETWEEN_LOOKS);
      signal.throwIfAborted();
    }
    return true;
  }

  /** The last line of a failure that `until` has led to. */
  get waited(): string[] {
    return this.context.hold === 'begun' ? [] : [`Waited ${duration(this.context.timeout)}.`];
  }

  /**
   * Waits for all the mail that the actions so far have set off. `isEnough` ends the wait once more mail could change
   * nothing. `grace` is for checks that would pass for want of an email.
   */
  async untilAllIn({ grace = false, isEnough = (): boolean => false } = {}): Promise<void> {
    const { context, catcher } = this;
    if (context.hold) return;
    await context.untilSettled(async () => isEnough());
    if (grace && this.graced !== context.actions && !isEnough()) {
      await pause(GRACE);
      this.graced = context.actions;
    }
    if (await this.until(() => !catcher.isReceiving || isEnough())) return;
    const cause = 'The application is still in the middle of sending mail, so this cannot be told yet.';
    throw new StepFailure([cause, ...this.waited].join('\n'));
  }
}
