import type { Tab, UserContext } from '../browser/browser.js';
import { asksForPassword } from '../browser/errors.js';
import type { StepFailure } from '../common/errors.js';
import { requireChoiceKept } from './actions/taken-back.js';
import { BrowserState, type BrowserStateOptions } from './browser-state.js';
import { Browsing } from './browsing.js';
import type { SettleOptions, Skipped } from './settle/settler.js';

const EVIDENCE_TIMEOUT = 2000;

export interface PageEvidence {
  url?: string;
  screenshot?: Buffer;
  source?: string;
  console: string[];
  requests: string[];
}

/** The runner's side of a scenario's browser. Steps get only `browsing`. */
export class BrowserSession {
  readonly browsing: Browsing;
  /** For capabilities that look at pages themselves. */
  readonly browserState: BrowserState;
  /** A failure passes through each step that it is inside. */
  private readonly explained = new WeakSet<StepFailure>();
  private readonly closingListeners: (() => void)[] = [];

  constructor(options: BrowserStateOptions) {
    this.browserState = new BrowserState(options);
    this.browsing = new Browsing(this.browserState);
  }

  get userName(): string {
    return this.browserState.scenarioUser.name;
  }

  beginStep(): void {
    const choice = this.browserState.scenarioUser.userSession?.current.choice;
    if (choice) choice.age++;
    this.browserState.detectors.beginStep();
    this.browserState.settler?.beginStep();
  }

  endStep(): Promise<void> {
    this.browserState.settler?.endStep();
    return this.browserState.changes.tellListeners();
  }

  /** For what a step does behind the browser's back, such as writing to the database. */
  noteAction(): void {
    this.browserState.noteAction(undefined);
  }

  /** A dialog that is left open may be holding up the last action, so the scenario cannot pass with it. */
  async finish(): Promise<void> {
    for (const { userSession } of this.browserState.scenarioUsers) {
      const openTab = userSession?.current;
      if (openTab && !openTab.tab.closed && openTab.isDialogIgnored) await openTab.requireNoDialog();
    }
    const openTab = this.browserState.scenarioUser.userSession?.current;
    if (openTab) await requireChoiceKept(this.browserState, openTab);
  }

  async cookies(): Promise<Pick<UserContext, 'cookiesFor' | 'setCookie'> | undefined> {
    return this.browserState.scenarioUser.userSession?.user;
  }

  onUserOpened(listener: (name: string, user: UserContext) => Promise<void>): void {
    this.browserState.openListeners.push(listener);
  }

  /** The listener is called after the last step and hook, before the pages' last answer is waited for. */
  onClosing(listener: () => void): void {
    this.closingListeners.push(listener);
  }

  announceClosing(): void {
    for (const listener of this.closingListeners) listener();
  }

  async screenshot(): Promise<Buffer | undefined> {
    const tab = this.currentTab();
    // A page with a dialog is not drawn.
    return tab && orNothing(async () => ((await tab.dialog()) ? undefined : tab.screenshot()));
  }

  async evidence(): Promise<PageEvidence | undefined> {
    const tab = this.currentTab();
    if (!tab) return undefined;
    const url = await orNothing(() => tab.url());
    const source = await orNothing(() => tab.top.call<string>('source', null, EVIDENCE_TIMEOUT));
    const screenshot = await this.screenshot();
    const problems = await orNothing(() => tab.problems());
    return { url, screenshot, source, console: [], requests: [], ...problems };
  }

  untilSettled(options?: SettleOptions): Promise<void> {
    return this.browserState.untilSettled(options);
  }

  /** Adds to a failure what the pages were still doing, or that one is locked, above the line that says how long the step waited. */
  async addPendingWork(failure: StepFailure): Promise<void> {
    if (this.explained.has(failure)) return;
    this.explained.add(failure);
    const locked = this.currentTab()?.lockedUrl;
    const line = locked ? asksForPassword(locked) : await this.browserState.settler?.stillWaiting();
    if (line && !failure.message.includes(line))
      failure.message = failure.message.replace(/(\nWaited .*)?$/, (last) => `\n${line}${last}`);
  }

  /** What is not to be waited for in the rest of the run. */
  get skipped(): Skipped[] {
    return this.browserState.settler?.skipped ?? [];
  }

  requestsByStep(): Map<number, string> {
    return this.browserState.settler?.requestsByStep() ?? new Map();
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.browserState.scenarioUsers.map(({ opening }) => opening));
    await Promise.all(this.browserState.scenarioUsers.map(({ userSession }) => userSession?.user.close()));
  }

  currentTab(): Tab | undefined {
    const { userSession } = this.browserState.scenarioUser;
    return userSession?.browser.alive && !userSession.current.tab.closed ? userSession.current.tab : undefined;
  }
}

/** Evidence is gathered from a browser that may be in any state; what cannot be had is left out. */
function orNothing<T>(gather: () => Promise<T>): Promise<T | undefined> {
  return gather().catch(() => undefined);
}
