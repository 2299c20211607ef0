import type { Browser as WebdriverIOBrowser } from 'webdriverio';
import type { Tab } from '../browser/browser.js';
import { decodeText } from '../common/decode.js';
import { StepFailure } from '../common/errors.js';
import { absolute } from '../model/absolute.js';
import { parseKeys } from '../model/keys.js';
import { type Target, toTarget } from '../model/target.js';
import { scrollTo } from './actions/pointing.js';
import { press, typeAtCursor } from './actions/pressing.js';
import { moveMouseOut, resize } from './actions/window.js';
import { addressOf } from './address.js';
import type { BrowserState } from './browser-state.js';
import type { ChangeListener } from './changes.js';
import { expectInClipboard } from './checks/clipboard-check.js';
import { expectDownload, untilDownloaded } from './checks/download-check.js';
import type { TextOptions } from './checks/expectations.js';
import { expectAddress, expectPageText, expectTitle, NO_PAGE, type PartOptions } from './checks/page-check.js';
import { expectNoBrokenImages, expectNoScriptErrors, expectStatus } from './checks/page-health.js';
import { clearCookies, expectCookie, setCookie } from './cookies.js';
import { answerDialog, expectDialog } from './dialogs.js';
import { land, settleIn, switchToPage } from './landing.js';
import { PageCollection } from './page-collection.js';
import { PageElement } from './page-element.js';
import { Wait } from './query/wait.js';

/** `this.browser` in a step: the current user's browser. Everything here waits for what it needs. */
export class Browsing {
  /** @internal */
  constructor(private readonly browserState: BrowserState) {}

  /** A name, or a chain as a step would write it: `'"remove" of "Backpack" in "lines"'`. */
  element(target: Target | string): PageElement {
    return new PageElement(this.browserState, toTarget(target));
  }

  collection(target: Target | string): PageCollection {
    return new PageCollection(this.browserState, toTarget(target));
  }

  /** For the rest of the scenario, hears of each change that a step finds in any collection. */
  onChange(listener: ChangeListener): void {
    this.browserState.changes.listen((change) => listener(change));
  }

  async open(pageName: string, parameters: Record<string, string> = {}): Promise<void> {
    const page = this.browserState.pageNamed(pageName);
    const url = addressOf(page, parameters, this.browserState.settings.baseUrl);
    await this.travel(
      (tab, timeout) => tab.navigate(url, timeout),
      (wait) => land(wait, page),
      { mayStay: url.includes('#') },
    );
  }

  async goTo(address: string): Promise<void> {
    const url = absolute(address, this.browserState.settings.baseUrl);
    await this.travel((tab, timeout) => tab.navigate(url, timeout), settleIn, { mayStay: url.includes('#') });
  }

  reload(): Promise<void> {
    return this.travel((tab, timeout) => tab.reload(timeout), settleIn, { keepPositions: true });
  }

  go(direction: 'back' | 'forward'): Promise<void> {
    return this.travel((tab, timeout) => tab.traverseHistory(direction === 'back' ? -1 : 1, timeout), settleIn, {
      mayStay: true,
    });
  }

  async shouldBeOn(pageName: string): Promise<void> {
    const page = this.browserState.pageNamed(pageName);
    await Wait.inOpenTab(this.browserState, (wait) => land(wait, page));
  }

  async shouldHaveTitle(title: string, options: PartOptions = {}): Promise<void> {
    await expectTitle(await Wait.start(this.browserState), title, options);
  }

  /** A path starts from `baseUrl`. */
  async shouldHaveAddress(address: string, { not = false } = {}): Promise<void> {
    await expectAddress(await Wait.start(this.browserState), address, { not });
  }

  async shouldHaveInAddress(part: string, { not = false } = {}): Promise<void> {
    await expectAddress(await Wait.start(this.browserState), part, { not, part: true });
  }

  /** The whole address, once the page has answered. */
  async address(): Promise<string> {
    return (await Wait.start(this.browserState)).poll(({ url }) => (url === 'about:blank' ? NO_PAGE : url), 'closed');
  }

  async shouldHaveStatus(status: number): Promise<void> {
    await expectStatus(await Wait.start(this.browserState), status);
  }

  async shouldHaveNoBrokenImages(): Promise<void> {
    await expectNoBrokenImages(await Wait.start(this.browserState));
  }

  async shouldHaveNoScriptErrors(): Promise<void> {
    await expectNoScriptErrors(await Wait.start(this.browserState));
  }

  async shouldContain(text: string, options: TextOptions = {}): Promise<void> {
    await expectPageText(await Wait.start(this.browserState), text, options);
  }

  /** In whatever has the focus. */
  async press(combination: string): Promise<void> {
    const keys = parseKeys(combination, await this.browserState.hasCommandKey());
    await this.act((wait) => press(wait, [], keys));
  }

  /** At the cursor. Nothing is replaced or read back. */
  type(text: string): Promise<void> {
    return this.act((wait) => typeAtCursor(wait, text));
  }

  scrollToEdge(edge: 'top' | 'bottom'): Promise<void> {
    return this.act((wait) => scrollTo(wait, [], edge));
  }

  /** The size of the page's own area, in the current tab. */
  resize(width: number, height: number): Promise<void> {
    return this.act((wait) => resize(wait, { width, height }));
  }

  moveMouseOut(): Promise<void> {
    return this.act(moveMouseOut);
  }

  /** A PNG of the window, once the page has answered. */
  async screenshot(): Promise<Buffer> {
    const wait = await Wait.start(this.browserState);
    await wait.poll(() => true, 'closed');
    return wait.openTab.tab.screenshot();
  }

  async setCookie(name: string, value: string): Promise<void> {
    await setCookie(await Wait.start(this.browserState), name, value);
  }

  async clearCookies(): Promise<void> {
    await clearCookies(await Wait.start(this.browserState));
  }

  /** With no `value`, any will do. */
  async shouldHaveCookie(name: string, value?: string, { not = false } = {}): Promise<void> {
    await expectCookie(await Wait.start(this.browserState), name, value, not);
  }

  /** A custom step that calls this must say `uses: ['clipboard']`. */
  async shouldHaveInClipboard(text: string, { part = false } = {}): Promise<void> {
    await expectInClipboard(await Wait.start(this.browserState), text, { part });
  }

  async dialogShouldSay(text: string, options: PartOptions = {}): Promise<void> {
    await expectDialog(await Wait.start(this.browserState), text, options);
  }

  /** `answer` is for a dialog with a field. */
  async acceptDialog(answer?: string): Promise<void> {
    await answerDialog(await Wait.start(this.browserState), true, answer);
  }

  async dismissDialog(): Promise<void> {
    await answerDialog(await Wait.start(this.browserState), false);
  }

  switchTo(pageName: string): Promise<void> {
    return switchToPage(this.browserState, this.browserState.pageNamed(pageName));
  }

  async closeTab(): Promise<void> {
    const userSession = await this.browserState.userSession();
    const { tab } = userSession.current;
    if ((await userSession.user.tabs()).every((other) => other === tab))
      throw new StepFailure('This is the only tab, so there would be none to go on in.');
    await this.browserState.settler?.untilSettled();
    if (!tab.closed) await tab.close();
    this.browserState.noteAction(await userSession.leaveClosedTab());
  }

  /** Each user has cookies, storage and tabs apart from all others. */
  actAs(user: string, profile?: string): void {
    this.browserState.actAs(user, profile);
  }

  /** The file's content, once it has arrived whole. */
  async download(fileName: string): Promise<Buffer> {
    return (await untilDownloaded(await Wait.start(this.browserState), fileName)).read();
  }

  /** Waits until the file has arrived whole. With `part`, it must be a text file that holds that. */
  async expectDownload(fileName: string, part?: string): Promise<void> {
    await expectDownload(await Wait.start(this.browserState), fileName, part);
  }

  /** In whichever encoding it came: exports made for spreadsheets are often UTF-16 or Windows-1252. */
  async downloadedText(fileName: string): Promise<string> {
    return decodeText(await this.download(fileName));
  }

  /** WebdriverIO's own browser, on the current tab. What is done through it is not guarded. */
  async webdriverIO(): Promise<WebdriverIOBrowser> {
    const { tab } = (await this.browserState.userSession()).current;
    const { settler } = this.browserState;
    await settler?.untilSettled();
    await settler?.lend(tab);
    return tab.webdriverIO();
  }

  private async act(work: (wait: Wait) => Promise<void>): Promise<void> {
    const wait = await Wait.start(this.browserState);
    await wait.openTab.act(() => work(wait));
  }

  /** With `mayStay`, the move may keep the document, and only change what it shows. */
  private async travel(
    move: (tab: Tab, timeout: number) => Promise<void>,
    arrive: (wait: Wait) => Promise<void>,
    { keepPositions = false, mayStay = false } = {},
  ): Promise<void> {
    const { settler } = this.browserState;
    const userSession = await this.browserState.userSession();
    await settler?.untilSettled();
    const openTab = await userSession.leaveClosedTab();
    await openTab.requireNoDialog();
    if (mayStay) await settler?.beginActionInPage(openTab.tab);
    else settler?.beginAction(openTab.tab);
    await openTab.act(async () => {
      openTab.noteInput();
      await move(openTab.tab, this.browserState.loadTimeout());
      this.browserState.noteAction(openTab, { keepPositions });
      await arrive(new Wait(this.browserState, openTab));
    });
  }
}
