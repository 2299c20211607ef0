// Follows the page's answer through a scenario, in every tab of every user. docs/architecture.md has the whole design.
import { setTimeout as pause } from 'node:timers/promises';
import type { Tab, UserContext } from '../../browser/browser.js';
import { StepFailure } from '../../common/errors.js';
import type { ScenarioContext } from '../../common/scenario-context.js';
import { fileAndLine } from '../../common/source.js';
import type { Activity, Filter, Work } from '../../in-page/protocol/settle.js';
import type { ContainerModel } from '../../model/model.js';
import type { Path } from '../../model/path.js';
import type { Settings } from '../../model/settings.js';
import { readingsOf } from '../../model/url-pattern.js';
import { SLICE } from '../limits.js';
import { presenceOf, segmentsOf } from '../query/wire.js';
import { RequestLog } from './request-log.js';
import { TabActivity } from './tab-activity.js';
import { culpritsAmong, stillWaiting, warningAbout } from './work.js';

const POLL_INTERVAL = 10;

/** Work that is not waited for in the rest of the run. With a warning it never ended; without, it recurs. */
export interface Skipped {
  key: string;
  warning?: string;
}

export interface SettleOptions {
  /** Writes that polling has under way are waited for too. */
  writes?: boolean;
  /** Ends the wait early. */
  isEnough?: () => Promise<boolean>;
}

interface SettlerOptions {
  settings: Settings;
  context: ScenarioContext;
  /** The keys that earlier scenarios have skipped. */
  skip: readonly string[];
  pageOf(tab: Tab): ContainerModel | undefined;
}

export class Settler {
  /** What this scenario has added to `skip`. */
  readonly skipped: Skipped[] = [];
  /** The latest action in any browser. */
  action: { number: number; step: number; tab?: Tab } = { number: 0, step: 0 };
  /** Is set once the scenario stages its requests' answers. `extraTime` is added to the wait for each answer. */
  staged?: { extraTime: number };
  private readonly skip: string[];
  private readonly ignore: string[];
  private readonly tabs = new Map<Tab, TabActivity>();
  private readonly lent = new Set<Tab>();
  private readonly log = new RequestLog();
  /** What the current step has given up on. */
  private givenUp: Work[] = [];

  constructor(private readonly options: SettlerOptions) {
    const { settle, baseUrl = '' } = options.settings;
    this.skip = [...options.skip];
    this.ignore = (settle?.ignore ?? []).flatMap((each) => readingsOf(each, baseUrl));
  }

  get timeout(): number {
    return this.options.settings.timeout + (this.staged?.extraTime ?? 0);
  }

  get tabCount(): number {
    return this.tabs.size;
  }

  noteBlank(tab: Tab): void {
    Object.assign(this.of(tab), { dirty: false, opensBy: 0 });
  }

  of(tab: Tab): TabActivity {
    let known = this.tabs.get(tab);
    if (!known) this.tabs.set(tab, (known = new TabActivity(tab, this.action.number, (told) => this.note(tab, told))));
    return known;
  }

  filterFor(tab: Tab): Filter {
    const { ignore, skip } = this;
    const activity = this.of(tab);
    // Between answers, a spinner is that of some polling.
    const page = activity.dirty ? this.options.pageOf(tab) : undefined;
    const busy = page ? busyIn(page, []).filter(({ key }) => !skip.includes(key)) : [];
    return { ignore, skip, busy, skipLoad: activity.transfers({ ignore, skip }).skipLoad, elements: !tab.hasEvents };
  }

  /** Input, or a navigation, is about to be sent. */
  beginAction(tab: Tab): void {
    this.logDocuments();
    this.action.step = this.options.context.step;
    this.of(tab).noteAction();
  }

  /** For an action with no aim, which is where a page takes its snapshot otherwise. */
  async beginActionInPage(tab: Tab): Promise<void> {
    this.beginAction(tab);
    const { number: action, step } = this.action;
    await tab.top.call('beginAction', { action, step, unsettled: false }, this.timeout).catch((error: unknown) => {
      if (!(error instanceof StepFailure)) throw error;
    });
  }

  /** Custom code is about to drive the tab by itself, and may do so until its step ends. */
  async lend(tab: Tab): Promise<void> {
    await this.beginActionInPage(tab);
    this.noteAction(tab);
    this.lent.add(tab);
  }

  noteAction(tab: Tab): void {
    this.action = { ...this.action, number: this.action.number + 1, tab };
  }

  /** Lets a call to the top frame that is made anyway tell whether the tab is quiet. */
  async withActivity<Result extends { activity?: Activity } | null>(
    tab: Tab,
    call: (filter: Filter) => Promise<Result>,
  ): Promise<Result> {
    const filter = this.filterFor(tab);
    const began = { at: performance.now(), navigations: tab.navigations };
    const result = await call(filter);
    const told = result?.activity;
    if (told) this.of(tab).dirty = told.pending.length + this.of(tab).note(told, filter, began).length > 0;
    return result;
  }

  /** The work in the tabs that are not yet known to be quiet. It costs no call where there are none. */
  async askTabs({
    except,
    wait,
    timeout,
    ...more
  }: { except?: Tab; wait: number; timeout: number } & Partial<Filter>): Promise<Work[]> {
    const pending: Work[] = [];
    for (const [tab, activity] of this.tabs) {
      const filter = { ...this.filterFor(tab), ...more };
      const mayHaveWork = activity.dirty || activity.transfers(filter).pending.length > 0;
      if (tab !== except && !tab.closed && mayHaveWork) pending.push(...(await activity.ask(filter, wait, timeout)));
    }
    return pending;
  }

  /** For steps that look at no page. Gives false where the wait ended before the answer did. */
  async untilSettled({ writes = false, isEnough }: SettleOptions = {}): Promise<boolean> {
    const { signal } = this.options.context;
    const began = performance.now();
    for (const activity of this.tabs.values()) activity.dirty ||= writes && !activity.isStuck;
    for (;;) {
      signal.throwIfAborted();
      if ([...this.tabs.values()].some(({ dirty }) => dirty) && (await isEnough?.())) return false;
      const waited = performance.now() - began;
      const timeout = Math.max(this.timeout - waited, SLICE);
      const pending = await this.askTabs({
        wait: isEnough ? POLL_INTERVAL : SLICE,
        timeout,
        writesOlderThan: writes ? waited : undefined,
      });
      if (pending.length === 0) return true;
      if (performance.now() - began >= this.timeout) {
        this.giveUp(pending);
        return false;
      }
      await pause(POLL_INTERVAL);
    }
  }

  giveUp(pending: readonly Work[]): void {
    const { settings, context } = this.options;
    for (const activity of this.tabs.values()) activity.dirty = false;
    this.givenUp = pending.filter(({ key, url }) => key !== '' || url);
    for (const work of culpritsAmong(this.givenUp, this.timeout)) {
      if (work.key === '' || this.skip.includes(work.key)) continue;
      const span = this.staged ? 'scenario' : 'run';
      const warning = warningAbout(work, this.timeout, {
        baseUrl: settings.baseUrl,
        ignore: settings.settle!.ignore,
        span,
      });
      this.stopWaitingFor({ key: work.key, warning });
      context.attach(warning, 'text/plain', 'Warning');
    }
  }

  beginStep(): void {
    this.givenUp = [];
  }

  endStep(): void {
    for (const tab of this.lent) this.of(tab).noteAction();
    this.lent.clear();
  }

  /** For a failure: what the pages were still doing, if anything. */
  async stillWaiting(): Promise<string | undefined> {
    const open = [...this.tabs.values()].filter(({ tab }) => !tab.closed);
    for (const activity of open) activity.dirty ||= Boolean(activity.latest?.abandoned.length);
    const pending = await this.askTabs({ wait: 0, timeout: SLICE }).catch((error: unknown) => {
      if (error instanceof StepFailure) return [];
      throw error;
    });
    const all = [...pending, ...open.flatMap(({ latest }) => latest?.abandoned ?? []), ...this.givenUp];
    const named = all.filter((work, at) => work.key !== '' && all.findIndex(({ key }) => key === work.key) === at);
    return named.length > 0 ? stillWaiting(named, this.options.settings.baseUrl) : undefined;
  }

  downloadsOf(user: UserContext): { announced: number; begun: number } {
    const own = [...this.tabs.values()].filter(({ tab }) => tab.user === user);
    return {
      announced: own.reduce((sum, { announcedDownloads }) => sum + announcedDownloads, 0),
      begun: own.reduce((sum, { tab }) => sum + (tab.traffic?.downloads ?? 0), 0),
    };
  }

  requestsByStep(): Map<number, string> {
    this.logDocuments();
    return this.log.byStep(this.options.settings.baseUrl);
  }

  private note(tab: Tab, { requests, recurring, downloads }: Activity): void {
    for (const request of requests) this.log.addFromPage(request, this.action.step);
    for (const key of recurring.filter((each) => !this.skip.includes(each))) this.stopWaitingFor({ key });
    this.of(tab).announcedDownloads += downloads;
  }

  /** A page that is given staged answers may hang or retry, which says nothing of how it behaves in other scenarios. */
  private stopWaitingFor(skipped: Skipped): void {
    this.skip.push(skipped.key);
    if (!this.staged) this.skipped.push(skipped);
    else if (skipped.warning) this.options.context.warn(skipped.warning);
  }

  private logDocuments(): void {
    for (const { traffic } of this.tabs.keys())
      for (const transfer of traffic?.takeDocuments() ?? []) this.log.addDocument(transfer, this.action.step);
  }
}

/** Those of a page and its components. An item's own hold up only the steps that go into that item. */
function busyIn(container: ContainerModel, path: Path): Filter['busy'] {
  const own = container.busy.map((element) => ({
    key: `busy ${fileAndLine(element.source)} ${element.name}`,
    name: element.name,
    segments: segmentsOf(path),
    locator: presenceOf(element),
  }));
  const inner = [...container.elements].flatMap((element) => busyIn(element, [...path, { kind: 'element', element }]));
  return [...own, ...inner];
}
