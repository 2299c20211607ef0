import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import type { UserContext } from '../browser/browser.js';
import type { BrowserState } from '../browsing/browser-state.js';
import { messageOf, StepFailure } from '../common/errors.js';
import { packagePath } from '../common/package-root.js';
import { type ClockState, MOST_TIMERS, SET_CLOCK, TOO_MANY_TIMERS } from '../in-page/protocol/clock.js';
import { readTime } from './time.js';

const LONGEST_PASS = 100 * 365 * 86_400_000;
const DIALOG_POLL = 25;

/** `this.clock` in a step: the time that all of a scenario's pages see. The server's stays as it is. */
export class Clock {
  private state: ClockState = { offset: 0, passed: 0 };
  private readonly users: UserContext[] = [];
  private script?: string;

  /** @internal */
  constructor(
    private readonly browserState: BrowserState,
    /** A page's timers can be run early only if the clock was there as they were set. */
    private readonly isUsed: boolean,
  ) {
    if (!isUsed) return;
    browserState.openListeners.push(async (_, user) => {
      this.users.push(user);
      await user.setPageScript?.(this.pageScript());
    });
  }

  /** Such as `2031-05-17 09:30`, in the current user's time zone. The clock runs on from there, and no timer is run. */
  async set(time: string): Promise<void> {
    const written = readTime(time);
    await this.change(async () => {
      const { top } = (await this.browserState.userSession()).current.tab;
      // On a Grid, the browser has a zone and a clock of its own.
      const offset = await top.call<number>('timeUntil', written, this.browserState.loadTimeout());
      return { ...this.state, offset };
    });
  }

  /** Runs the timers that come due meanwhile. */
  async advance(milliseconds: number): Promise<void> {
    if (!(milliseconds >= 0 && milliseconds <= LONGEST_PASS))
      throw new StepFailure('Time passes forwards, by 100 years at most. To go elsewhere, write: the time is "…"');
    await this.change(async () => ({
      offset: this.state.offset + milliseconds,
      passed: this.state.passed + milliseconds,
    }));
  }

  private async change(next: () => Promise<ClockState>): Promise<void> {
    const { browserState } = this;
    if (!this.isUsed)
      throw new StepFailure(
        "The clock must be there from the scenario's start. Give this custom step: { uses: ['clock'] }",
      );
    const userSession = await browserState.userSession();
    if (!userSession.user.setPageScript)
      throw new StepFailure(
        "Over classic WebDriver, a browser's clock cannot be set. Run this scenario in chrome or firefox.",
      );
    await browserState.untilSettled();
    const openTab = await userSession.leaveClosedTab();
    const tabs = (await Promise.all(this.users.map((user) => user.tabs()))).flat();
    await openTab.requireNoDialog();
    this.state = await next();
    for (const tab of tabs) await browserState.settler?.beginActionInPage(tab);
    let isOver = false;
    const setting = Promise.all(this.users.map((user) => user.setPageScript!(this.pageScript()))).catch(explain);
    // A timer may open a dialog, which is the next step's to answer.
    const untilDialog = async (): Promise<void> => {
      while (!isOver && !(await openTab.tab.dialog())) await pause(DIALOG_POLL);
    };
    await Promise.race([setting, untilDialog()]).finally(() => (isOver = true));
    browserState.noteAction(openTab);
  }

  private pageScript(): string {
    this.script ??= readFileSync(packagePath('dist', 'in-page-clock.js'), 'utf8');
    return `${this.script};window[Symbol.for(${JSON.stringify(SET_CLOCK)})](${JSON.stringify(this.state)})`;
  }
}

function explain(error: unknown): never {
  if (!messageOf(error).includes(TOO_MANY_TIMERS)) throw error;
  throw new StepFailure(
    `The page would run over ${MOST_TIMERS.toLocaleString('en')} timers in that time.\nLet less time pass, or jump with: the time is "…"`,
  );
}
