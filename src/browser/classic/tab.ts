import type { Client } from 'webdriver';
import type { Browser as WebdriverIOBrowser } from 'webdriverio';
import { messageOf, StepFailure } from '../../common/errors.js';
import type { Viewport } from '../../model/settings.js';
import type { Dialog, Frame, InputSource, Tab } from '../browser.js';
import { DialogOpen, DocumentGone, hasCode, PageHangs, ProtocolError } from '../errors.js';
import { splitLongKeys } from '../graphemes.js';
import { COMMAND_LIMIT, inputLimit, SCREENSHOT_LIMIT } from '../limits.js';
import type { Traffic } from '../traffic.js';
import { WebkitPointer } from '../webkit/pointer.js';
import { ClassicFrame } from './frame.js';
import { ClassicNavigator } from './navigator.js';
import { setViewport } from './profile.js';
import type { ClassicWindow, WindowOwner } from './window.js';

const DOCUMENT_GONE = /unload|navigation|frame detached|execution context|target closed|context with specified id/i;

export class ClassicTab implements Tab, ClassicWindow {
  readonly top: ClassicFrame = new ClassicFrame(this);
  readonly navigator: ClassicNavigator = new ClassicNavigator(this);
  readonly hasEvents = false;
  closed = false;
  private readonly webkitPointer = new WebkitPointer();

  constructor(
    readonly user: WindowOwner,
    readonly handle: string,
  ) {}

  get traffic(): Traffic | undefined {
    return this.user.session.driver.proxy?.traffic;
  }

  get navigations(): number {
    return this.navigator.navigations;
  }

  navigate(url: string, timeout: number): Promise<void> {
    return this.navigator.go(url, timeout);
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

  async perform(sources: InputSource[], focused?: Frame): Promise<void> {
    const isWebkit = this.user.settings.browser.name === 'webkit';
    if (isWebkit && focused instanceof ClassicFrame) await focused.regainFocus();
    // The driver's errors do not tell a dialog that stopped the input from one that the input opened.
    await this.refuseIfInterrupted();
    this.navigator.mayHaveNavigated = true;
    const actions = splitLongKeys(sources, 1);
    try {
      const send = (client: Client): Promise<void> =>
        isWebkit ? this.webkitPointer.perform(client, actions) : client.performActions(actions);
      await this.command(send, inputLimit(actions, this.user.settings.timeout));
    } catch (error) {
      if (hasCode(error, 'move target out of bounds'))
        throw new StepFailure('The pointer cannot move outside the window.');
      if (!(error instanceof DialogOpen || error instanceof DocumentGone || hasCode(error, 'timeout'))) throw error;
    }
  }

  async dialog(): Promise<Dialog | undefined> {
    try {
      return this.closed
        ? undefined
        : { kind: 'unknown', text: await this.inWindow((client) => client.getAlertText()) };
    } catch (error) {
      if (error instanceof ProtocolError) return undefined;
      throw error;
    }
  }

  async answerDialog(accept: boolean, text?: string): Promise<void> {
    this.navigator.mayHaveNavigated = true;
    try {
      if (text !== undefined) await this.inWindow((client) => client.sendAlertText(text));
      await this.inWindow((client) => (accept ? client.acceptAlert() : client.dismissAlert()));
    } catch (error) {
      if (hasCode(error, 'no such alert')) throw new StepFailure('No dialog is open.');
      if (hasCode(error, 'element not interactable', 'unsupported operation'))
        throw new StepFailure(
          'The dialog has no field for an answer. Use: I accept the dialog, or: I dismiss the dialog.',
        );
      throw error;
    }
  }

  async activate(): Promise<void> {
    if (!this.closed) await this.inWindow(async () => {});
  }

  resize(viewport: Viewport): Promise<void> {
    return this.command((client) => setViewport(this.user, client, viewport));
  }

  async close(): Promise<void> {
    if (this.closed) return;
    if (await this.dialog()) await this.answerDialog(false);
    // A session ends with its last window, and a user's must outlast their tabs.
    if ((await this.user.tabs()).length === 1) await this.user.keepOpen(this);
    await this.inWindow((client) => client.closeWindow());
    this.user.session.place = undefined;
    this.closed = true;
  }

  url(): Promise<string> {
    return this.command((client) => client.getUrl(), SCREENSHOT_LIMIT);
  }

  async screenshot(): Promise<Buffer> {
    return Buffer.from(await this.command((client) => client.takeScreenshot(), SCREENSHOT_LIMIT), 'base64');
  }

  problems(): Promise<{ console: string[]; requests: string[] }> {
    return this.user.problems();
  }

  async webdriverIO(): Promise<WebdriverIOBrowser> {
    const browser = await this.user.webdriverIO();
    await browser.switchToWindow(this.handle);
    // Wherever the custom step turns, our next command turns back.
    this.user.session.place = undefined;
    this.navigator.mayHaveNavigated = true;
    return browser;
  }

  /** Runs `work` in the top frame. Throws DialogOpen, DocumentGone or PageHangs where they are the cause. */
  async command<T>(work: (client: Client) => Promise<T>, timeout = COMMAND_LIMIT): Promise<T> {
    if (this.closed) throw new DocumentGone();
    try {
      return await this.inWindow(work, timeout);
    } catch (error) {
      if (hasCode(error, 'script timeout'))
        throw DOCUMENT_GONE.test(messageOf(error)) ? new DocumentGone() : new PageHangs();
      if (hasCode(error, 'unexpected alert open')) throw await this.interruption();
      if (hasCode(error, 'no such window')) await this.user.tabs();
      const gone = hasCode(error, 'no such window', 'no such frame', 'stale element reference', 'no such element');
      throw gone || (error instanceof ProtocolError && DOCUMENT_GONE.test(error.message)) ? new DocumentGone() : error;
    }
  }

  /** Why a command was cut short. */
  async interruption(): Promise<Error> {
    const dialog = await this.dialog();
    return dialog ? new DialogOpen(dialog) : new DocumentGone();
  }

  async refuseIfInterrupted(): Promise<void> {
    const reason = await this.interruption();
    if (this.closed || reason instanceof DialogOpen) throw reason;
  }

  private inWindow<T>(work: (client: Client) => Promise<T>, timeout?: number): Promise<T> {
    const { session } = this.user;
    return session.run((client) => session.enter(this.handle).then(() => work(client)), timeout);
  }
}
