import type { UserContext } from '../browser/browser.js';
import { onWindow } from '../browsing/actions/window.js';
import { NO_PAGE } from '../browsing/checks/page-check.js';
import { notYet, Wait } from '../browsing/query/wait.js';
import type { BrowserSession } from '../browsing/session.js';
import { StepFailure } from '../common/errors.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import { quote } from '../common/wording.js';
import { fillJson } from '../model/json-text.js';
import type { Values } from '../model/values.js';
import { parseJson } from '../values/json.js';
import { StagingInterceptor } from './interceptor.js';
import { mistakeInDelay, mistakeInMethod, mistakeInPattern, mistakeInStatus } from './mistakes.js';
import { isLifting, type StagingRule } from './rules.js';
import type { WantedRequest } from './sent-requests.js';

/** One answer may be made of several delayed requests, each of which waits for the one before. */
const DELAYS_IN_A_ROW = 5;

interface StagingDeps {
  context: ScenarioContext;
  values: Values;
  session: BrowserSession;
  isUsed: boolean;
}

/** One scenario's staged answers, and its checks on what pages have sent. */
export class Staging {
  private readonly interceptor: StagingInterceptor;
  private intercepting?: Promise<() => Promise<void>>;
  private isWanted: boolean;
  /** A browser was opened before it was known that requests are to be watched. */
  private isTooLate = false;

  constructor(private readonly deps: StagingDeps) {
    const { session, isUsed } = deps;
    this.isWanted = isUsed;
    this.interceptor = new StagingInterceptor(session.browserState.settings.baseUrl, deps.context.warn);
    session.onUserOpened((_, user) => this.watch(user));
    session.onClosing(() => this.interceptor.suspendDelays('*'));
  }

  async answer(pattern: string, status: number, template?: string): Promise<void> {
    refuse(mistakeInStatus(status, template !== undefined));
    const body = template === undefined ? '' : fillJson(template, this.deps.values, 'sent');
    await this.stage({ pattern, answer: { status, body } });
  }

  fail(pattern: string): Promise<void> {
    return this.stage({ pattern, answer: 'fail' });
  }

  async delay(pattern: string, seconds: number): Promise<void> {
    refuse(mistakeInDelay(seconds));
    await this.stage({ pattern, delay: seconds * 1000 });
  }

  async lift(pattern: string): Promise<void> {
    refuse(mistakeInPattern(pattern));
    await this.stage({ pattern }).finally(this.interceptor.suspendDelays(pattern));
  }

  async setOffline(offline: boolean): Promise<void> {
    const user = await this.currentUser();
    if (this.interceptor.offline.get(user) === offline)
      throw new StepFailure(
        offline ? 'The browser is offline already.' : 'The browser is not offline. Add first: I go offline',
      );
    const wait = await Wait.start(this.deps.session.browserState);
    await onWindow(wait, async () => {
      this.noteStaged();
      this.interceptor.offline.set(user, offline);
      await user.network!.setOffline(user, offline);
      // The page hears of it in a task of its own.
      await wait.openTab.tab.top.call('frames', 2, wait.callTimeout);
    });
  }

  async expectSent(method: string, pattern: string, template?: string): Promise<void> {
    const wanted = await this.wanted(method, pattern, template);
    const { sent } = this.interceptor;
    // What has been sent stays sent, so this need not wait for the rest of the page's answer.
    await Wait.inOpenTab(this.deps.session.browserState, (wait) =>
      wait.poll(() => {
        const why = sent.whyNotSent(wanted);
        return why ? notYet(why) : true;
      }),
    );
  }

  async expectNotSent(method: string, pattern: string, template?: string): Promise<void> {
    const wanted = await this.wanted(method, pattern, template);
    const { browserState } = this.deps.session;
    const whyNot = async (): Promise<string | undefined> => {
      await this.interceptor.untilNoted();
      return this.interceptor.sent.whyNotAbsent(wanted);
    };
    await browserState.untilSettled({ isEnough: async () => (await whyNot()) !== undefined });
    refuse(await whyNot());
    await Wait.inOpenTab(browserState, (wait) => wait.poll(({ url }) => url !== 'about:blank' || NO_PAGE, 'closed'));
    // A beacon is no part of the page's answer, so word of it may still be on its way.
    await (await this.currentUser()).network!.catchUp();
    refuse(await whyNot());
  }

  async end(): Promise<void> {
    const { interceptor, deps } = this;
    interceptor.suspendDelays('*');
    await (
      await this.intercepting?.catch(() => undefined)
    )?.();
    for (const rule of interceptor.rules.unused()) {
      const [pattern, step] = [quote(rule.pattern), `the step on line ${rule.line}`];
      const warning = isLifting(rule)
        ? `No staged request fitted ${pattern}, so ${step} changed nothing.`
        : `No request fitted ${pattern} while it was staged, so ${step} changed nothing.\n${interceptor.sent.nearest(rule.pattern)}`;
      deps.context.attach(warning, 'text/plain', 'Warning');
      deps.context.warn(warning);
    }
  }

  private async watch(user: UserContext): Promise<void> {
    this.isTooLate ||= !this.isWanted;
    if (this.isTooLate || !user.network) return;
    this.interceptor.offline.set(user, false);
    await (this.intercepting ??= user.network.intercept(this.interceptor));
  }

  /** Opens the browser, if it is not open yet, so that an engine which cannot do this fails the step that asks for it. */
  private async currentUser(): Promise<UserContext> {
    this.isWanted = true;
    const { user } = await this.deps.session.browserState.userSession();
    if (!user.network) {
      throw new StepFailure(
        'Over classic WebDriver, requests cannot be staged or watched. Run this scenario in chrome or firefox, without "protocol: classic".',
      );
    }
    if (this.isTooLate) {
      throw new StepFailure(
        "The browser was opened before it was known that this scenario stages or watches requests.\nGive the custom step that runs this one the option uses: ['browser', 'staging'].",
      );
    }
    return user;
  }

  private async stage(rule: Omit<StagingRule, 'line'>): Promise<void> {
    const { context } = this.deps;
    refuse(mistakeInPattern(rule.pattern));
    await this.currentUser();
    // What the action before has set off is not staged.
    await context.untilSettled();
    this.noteStaged(rule.delay);
    this.interceptor.rules.add({ ...rule, line: context.line });
  }

  private noteStaged(delay = 0): void {
    const { settler } = this.deps.session.browserState;
    if (settler) settler.staged = { extraTime: Math.max(settler.staged?.extraTime ?? 0, delay * DELAYS_IN_A_ROW) };
  }

  private async wanted(method: string, pattern: string, template?: string): Promise<WantedRequest> {
    refuse(mistakeInMethod(method) ?? mistakeInPattern(pattern));
    const json = template === undefined ? undefined : parseJson(fillJson(template, this.deps.values, 'expected'));
    return { method: method.toUpperCase(), pattern, json, user: await this.currentUser() };
  }
}

function refuse(reason: string | undefined): void {
  if (reason !== undefined) throw new StepFailure(reason);
}
