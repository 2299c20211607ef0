import type { Tab, User } from '../browser/browser.js';
import type { StepFailure } from '../common/errors.js';
import { requireChoiceKept } from './actions/taken-back.js';
import { Browsing } from './browsing.js';
import type { SettleOptions, Skipped } from './settle/settler.js';
import { Stage, type StageOptions } from './stage.js';

const EVIDENCE_TIMEOUT = 2000;

export interface Evidence {
  url?: string;
  screenshot?: Buffer;
  source?: string;
  console: string[];
  requests: string[];
}

/** The runner's side of a scenario's browser. Steps get only `browsing`. */
export class BrowserSession {
  readonly browsing: Browsing;
  private readonly stage: Stage;
  /** A failure passes through each step that it is inside. */
  private readonly explained = new WeakSet<StepFailure>();

  constructor(options: StageOptions) {
    this.stage = new Stage(options);
    this.browsing = new Browsing(this.stage);
  }

  get userName(): string {
    return this.stage.person.name;
  }

  beginStep(): void {
    const choice = this.stage.person.visitor?.current.choice;
    if (choice) choice.age++;
    this.stage.detectors.beginStep();
    this.stage.settler?.beginStep();
  }

  endStep(): Promise<void> {
    this.stage.settler?.endStep();
    return this.stage.changes.tellListeners();
  }

  /** For what a step does behind the browser's back, such as writing to the database. */
  noteAction(): void {
    this.stage.noteAction(undefined);
  }

  /** A dialog that is left open may be holding up the last action, so the scenario cannot pass with it. */
  async finish(): Promise<void> {
    for (const { visitor } of this.stage.people) {
      const at = visitor?.current;
      if (at && !at.tab.closed && at.isDialogIgnored) await at.requireNoDialog();
    }
    const at = this.stage.person.visitor?.current;
    if (at) await requireChoiceKept(this.stage, at);
  }

  async cookies(): Promise<Pick<User, 'cookiesFor' | 'setCookie'> | undefined> {
    return this.stage.person.visitor?.user;
  }

  onUserOpened(listener: (name: string, user: User) => Promise<void>): void {
    this.stage.arrivalListeners.push(listener);
  }

  async screenshot(): Promise<Buffer | undefined> {
    const tab = this.currentTab();
    // A page with a dialog is not drawn.
    return tab && orNothing(async () => ((await tab.dialog()) ? undefined : tab.screenshot()));
  }

  async evidence(): Promise<Evidence | undefined> {
    const tab = this.currentTab();
    if (!tab) return undefined;
    const url = await orNothing(() => tab.url());
    const source = await orNothing(() => tab.top.call<string>('source', null, EVIDENCE_TIMEOUT));
    const screenshot = await this.screenshot();
    const problems = await orNothing(() => tab.problems());
    return { url, screenshot, source, console: [], requests: [], ...problems };
  }

  untilSettled(options?: SettleOptions): Promise<void> {
    return this.stage.untilSettled(options);
  }

  /** Adds to a failure what the pages were still doing, above the line that says how long the step waited. */
  async addPendingWork(failure: StepFailure): Promise<void> {
    if (this.explained.has(failure)) return;
    this.explained.add(failure);
    const line = await this.stage.settler?.stillWaiting();
    if (line) failure.message = failure.message.replace(/(\nWaited .*)?$/, (last) => `\n${line}${last}`);
  }

  /** What is not to be waited for in the rest of the run. */
  get skipped(): Skipped[] {
    return this.stage.settler?.skipped ?? [];
  }

  requestsByStep(): Map<number, string> {
    return this.stage.settler?.requestsByStep() ?? new Map();
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.stage.people.map(({ arriving }) => arriving));
    await Promise.all(this.stage.people.map(({ visitor }) => visitor?.user.close()));
  }

  currentTab(): Tab | undefined {
    const { visitor } = this.stage.person;
    return visitor?.browser.alive && !visitor.current.tab.closed ? visitor.current.tab : undefined;
  }
}

/** Evidence is gathered from a browser that may be in any state; what cannot be had is left out. */
function orNothing<T>(gather: () => Promise<T>): Promise<T | undefined> {
  return gather().catch(() => undefined);
}
