import type { Browser, Tab, UserContext } from '../browser/browser.js';
import { StepFailure } from '../common/errors.js';
import { OpenTab } from './open-tab.js';

/** One of a scenario's users, once that user has a browser. */
export class UserSession {
  /** The tabs that the scenario has been in, the current one last. */
  private trail: OpenTab[];

  constructor(
    readonly browser: Browser,
    readonly user: UserContext,
    first: Tab,
  ) {
    this.trail = [new OpenTab(first)];
  }

  get current(): OpenTab {
    return this.trail.at(-1)!;
  }

  known(tab: Tab): OpenTab | undefined {
    return this.trail.find((open) => open.tab === tab);
  }

  async switchTo(tab: Tab): Promise<OpenTab> {
    const open = this.known(tab) ?? new OpenTab(tab);
    this.trail = [...this.trail.filter((other) => other !== open), open];
    await tab.activate();
    return open;
  }

  /** Where the current tab has closed, goes back to the one before, as a browser does. */
  async leaveClosedTab(): Promise<OpenTab> {
    if (!this.current.tab.closed) return this.current;
    const tab = this.trail.findLast((open) => !open.tab.closed)?.tab ?? (await this.user.tabs()).at(-1);
    if (!tab) throw new StepFailure('Every tab has closed, so there is no page to go on with.');
    this.trail = this.trail.filter((open) => !open.tab.closed);
    return this.switchTo(tab);
  }
}
