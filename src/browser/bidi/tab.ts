import type { Browser as WebdriverIOBrowser } from 'webdriverio';
import { StepFailure } from '../../common/errors.js';
import type { Viewport } from '../../model/settings.js';
import type { Dialog, InputSource, Tab, UserContext } from '../browser.js';
import { DialogOpen, DocumentGone, hasCode, PageHangs } from '../errors.js';
import { splitLongKeys } from '../graphemes.js';
import { ANNOUNCEMENT_LIMIT, COMMAND_LIMIT, inputLimit, SCREENSHOT_LIMIT } from '../limits.js';
import { Problems } from '../problems.js';
import { TrackedPromise } from '../tracked-promise.js';
import { Traffic } from '../traffic.js';
import { BidiFrame, meansGone } from './frame.js';
import { Navigator } from './navigator.js';
import type { TabOwner } from './tab-owner.js';
import { TabState } from './tab-state.js';

export class BidiTab implements Tab {
  readonly state: TabState;
  readonly top: BidiFrame;
  readonly log = new Problems();
  readonly hasEvents = true;
  readonly traffic = new Traffic();
  /** Chromium's own name for the tab's session. */
  devtoolsSession: string | undefined;
  private readonly navigator: Navigator;
  /** A page opened it, and it has shown no page of its own yet. */
  freshPopup = false;
  private input: TrackedPromise<unknown> | undefined;

  constructor(
    private readonly owner: TabOwner & UserContext,
    readonly context: string,
  ) {
    this.state = new TabState(context);
    this.top = new BidiFrame(owner, this.state, context);
    this.navigator = new Navigator(owner.host.connection, context, this.state, this.top);
    void this.devtools('Emulation.setFocusEmulationEnabled', { enabled: true });
  }

  get user(): UserContext {
    return this.owner;
  }

  get closed(): boolean {
    return this.state.closed;
  }

  get navigations(): number {
    return this.state.navigations;
  }

  get lockedUrl(): string | undefined {
    return this.state.passwordDemand?.url;
  }

  async navigate(url: string, timeout: number): Promise<void> {
    await Promise.all([this.owner.beforeVisit(url), this.owner.foreground.ensure(this.context)]);
    await this.navigator.go(url, timeout);
  }

  reload(timeout: number): Promise<void> {
    return this.navigator.reload(timeout);
  }

  traverseHistory(delta: 1 | -1, timeout: number): Promise<void> {
    return this.navigator.traverse(delta, timeout);
  }

  settle(timeout: number, announcedAfter?: number): Promise<void> {
    return this.navigator.settle(timeout, announcedAfter);
  }

  async perform(sources: InputSource[]): Promise<void> {
    const { state, context, owner } = this;
    if (!state.interrupted) await owner.foreground.ensure(context);
    const dialog = await this.dialog();
    if (dialog) throw new DialogOpen(dialog);
    if (state.closed) throw new DocumentGone();
    const actions = owner.host.engine === 'chromium' ? splitLongKeys(sources, 3) : sources;
    const input = (this.input = new TrackedPromise(
      owner.host.connection.send('input.performActions', { context, actions }),
    ));
    const limit = inputLimit(actions, owner.stepTimeout);
    if (!(await state.until(() => input.done || state.interrupted, limit, input.ended))) {
      // Input can wait on a navigation that it began. That wait is `settle`'s to bound and explain.
      if (!state.starting) throw new PageHangs();
    }
    if (input.done) await input.promise.catch(explainInputError);
  }

  async dialog(): Promise<Dialog | undefined> {
    const { dialog } = this.state;
    return dialog && { kind: dialog.kind, text: dialog.text };
  }

  async answerDialog(accept: boolean, userText?: string): Promise<void> {
    const { state, input } = this;
    const { dialog, navigations } = state;
    if (!dialog) throw new StepFailure('No dialog is open.');
    await this.ask('browsingContext.handleUserPrompt', { context: dialog.context, accept, userText });
    if (state.dialog === dialog) await state.until(() => state.dialog !== dialog, COMMAND_LIMIT);
    // No event tells that a reload or a jump of ours has been called off.
    if (!accept && dialog.kind === 'beforeunload') state.starting = undefined;
    const moving = (): boolean => state.interrupted || state.starting !== undefined;
    if (accept && dialog.kind === 'beforeunload')
      await state.until(() => state.navigations > navigations || moving(), ANNOUNCEMENT_LIMIT);
    if (input) await state.until(() => input.done || moving(), this.owner.stepTimeout, input.ended);
  }

  async activate(): Promise<void> {
    if (!this.state.interrupted) await this.owner.foreground.activate(this.context);
  }

  async resize(viewport: Viewport): Promise<void> {
    await this.ask('browsingContext.setViewport', { viewport });
  }

  async close(): Promise<void> {
    if (this.closed) return;
    await this.ask('browsingContext.close', { promptUnload: false });
    this.state.record('contextDestroyed', { context: this.context });
  }

  async url(): Promise<string> {
    const tree = await this.ask<{ contexts: { url: string }[] }>('browsingContext.getTree', {
      root: this.context,
      maxDepth: 0,
    });
    return tree?.contexts[0]?.url ?? this.state.url;
  }

  async screenshot(): Promise<Buffer> {
    const { context, top, devtoolsSession: session } = this;
    // Chromium draws nothing for us while it waits for a server.
    if (this.navigator.overdue) await this.devtools('Page.stopLoading');
    type Picture = { data: string };
    const command = <Result>(method: string, params: object): Promise<Result> =>
      top.command(method, params, SCREENSHOT_LIMIT);
    // Chromium's BiDi clips a wide right-to-left page at a negative offset, which its screenshots cannot take.
    // https://github.com/cyrus-and/chrome-remote-interface/issues/313
    const own = { session, method: 'Page.captureScreenshot', params: {} };
    const { data } = session
      ? (await command<{ result: Picture }>('goog:cdp.sendCommand', own)).result
      : await command<Picture>('browsingContext.captureScreenshot', { context });
    return Buffer.from(data, 'base64');
  }

  async problems(): Promise<{ console: string[]; requests: string[] }> {
    return this.log.list();
  }

  webdriverIO(): Promise<WebdriverIOBrowser> {
    return this.owner.webdriverIO(this.context);
  }

  /** A popup's first page takes over the script contexts of its blank one, and chromedriver waits for new ones for good. */
  async announceScriptContexts(): Promise<void> {
    for (const method of ['Runtime.disable', 'Runtime.enable']) await this.devtools(method);
  }

  /** Sends a command of Chromium's own protocol, for what BiDi lacks. Other engines, and failures, are passed over. */
  private async devtools(method: string, params = {}): Promise<void> {
    const { engine, connection } = this.owner.host;
    if (engine !== 'chromium') return;
    this.devtoolsSession ??= (await this.ask<{ session: string }>('goog:cdp.getSession', {}).catch(() => {}))?.session;
    const session = this.devtoolsSession;
    // Not awaited: a busy page would hold it up, and later commands keep their place behind it.
    if (session) connection.send('goog:cdp.sendCommand', { session, method, params }).catch(() => {});
  }

  /** Gives nothing if the tab, or its dialog, has gone meanwhile. */
  private async ask<Result>(method: string, params: object): Promise<Result | undefined> {
    try {
      return await this.owner.host.connection.ask<Result>(method, { context: this.context, ...params });
    } catch (error) {
      if (meansGone(error) || hasCode(error, 'no such alert')) return undefined;
      throw error;
    }
  }
}

function explainInputError(error: unknown): void {
  // The input itself closed the tab or left the page.
  if (meansGone(error)) return;
  if (hasCode(error, 'move target out of bounds')) throw new StepFailure('The pointer cannot move outside the window.');
  throw error;
}
