import type { Browser as WebdriverIOBrowser } from 'webdriverio';
import { StepFailure } from '../../common/errors.js';
import type { Profile, Settings } from '../../model/settings.js';
import type { Cookie, Download, PageScripts, Tab } from '../browser.js';
import { cookiesSentTo, hasExpired } from '../cookies.js';
import { isOnDevice } from '../driver/capabilities.js';
import { attachWebdriverIO } from '../driver/webdriverio.js';
import { DialogOpen, DocumentGone, ProtocolError } from '../errors.js';
import type { DownloadFolder } from '../files.js';
import { SCREENSHOT_LIMIT } from '../limits.js';
import { Problems } from '../problems.js';
import { POINTER } from '../webkit/display.js';
import { emulateInChromium, isChromium, resize } from './profile.js';
import type { ClassicSession } from './session.js';
import { ClassicTab } from './tab.js';
import type { ClassicWindow, WindowOwner } from './window.js';

/** Classic WebDriver keeps people apart only by giving each a browser of their own. */
export class ClassicUser implements WindowOwner {
  private readonly known = new Map<string, ClassicTab>();
  /** A blank window that holds the session open. */
  private keeper: string | undefined;
  private profile: Profile = {};
  private hasDevTools: boolean;
  private readonly log = new Problems();
  private readonly folder: DownloadFolder;
  private attached: Promise<WebdriverIOBrowser> | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    readonly session: ClassicSession,
    readonly settings: Settings,
    readonly scripts: PageScripts,
    private readonly onClosed: () => void,
  ) {
    this.hasDevTools = isChromium(settings);
    this.folder = session.driver.files.newDownloadFolder();
  }

  async takeProfile(profile: Profile): Promise<void> {
    this.profile = profile;
    const [tab] = await this.tabs();
    const { browser } = this.settings;
    if (!tab || isChromium(this.settings) || (isOnDevice(browser) && !profile.viewport)) return;
    if (browser.name === 'webkit' && browser.headless) {
      await tab.command((client) => client.setWindowRect(POINTER.x - 1, POINTER.y - 1, null, null));
    }
    const wanted = profile.viewport ?? browser.viewport;
    const { width, height } = await tab.command((client) => resize(client, wanted));
    if (!profile.viewport || (width === wanted.width && height === wanted.height)) return;
    throw new StepFailure(
      `This browser cannot take the profile's viewport of ${wanted.width}x${wanted.height}: its window gives ${width}x${height}.`,
    );
  }

  async tabs(): Promise<(Tab & ClassicTab)[]> {
    const handles = await this.session.run((client) => client.getWindowHandles());
    for (const [handle, tab] of this.known) {
      if (handles.includes(handle)) continue;
      tab.closed = true;
      this.known.delete(handle);
    }
    for (const handle of handles) if (handle !== this.keeper && !this.known.has(handle)) await this.addTab(handle);
    return [...this.known.values()];
  }

  async keepOpen(last: ClassicWindow): Promise<void> {
    this.keeper ??= (await last.command((client) => client.createWindow('tab'))).handle;
  }

  async downloads(): Promise<Download[]> {
    const { name } = this.settings.browser;
    if (name !== 'webkit' && name !== 'safari') return this.folder.list();
    throw new StepFailure(`The ${name} driver cannot save downloads. Run this scenario in chrome or firefox.`);
  }

  /** Chromium gives all; the others, those of the page that is open. */
  async cookiesFor(url: string): Promise<Cookie[]> {
    const cookies = await this.inFirstTab(async (client) => {
      if (!this.hasDevTools) return client.getAllCookies();
      return (await this.session.devTools<{ cookies: Cookie[] }>('Network.getCookies', { urls: [url] })).cookies;
    });
    return cookiesSentTo(url, cookies as Cookie[]);
  }

  async setCookie(cookie: Cookie): Promise<void> {
    const expiry = cookie.expiry && Math.ceil(cookie.expiry);
    await this.inFirstTab(async (client) => {
      if (this.hasDevTools) await this.session.devTools('Network.setCookie', { ...cookie, expires: expiry });
      else await (hasExpired(cookie) ? client.deleteCookie(cookie.name) : client.addCookie({ ...cookie, expiry }));
    }).catch((error: unknown) => {
      if (!(error instanceof ProtocolError)) throw error;
      throw new StepFailure(
        `Over classic WebDriver, this browser takes a cookie for ${cookie.domain} only while a page from there is open.`,
      );
    });
  }

  /** Chromium clears all; the others, those of the pages that are open. */
  async clearCookies(): Promise<void> {
    if (this.hasDevTools)
      return void (await this.inFirstTab(() => this.session.devTools('Network.clearBrowserCookies', {})));
    for (const tab of await this.tabs()) await tab.command((client) => client.deleteAllCookies());
  }

  async scriptErrors(): Promise<string[]> {
    if (!isChromium(this.settings))
      throw new StepFailure(
        'Over classic WebDriver, this browser does not tell of JavaScript errors. Run this scenario in chrome or firefox.',
      );
    await this.readLog();
    return this.log.scriptErrors;
  }

  /** Only Chromium keeps a log, and it is one for all tabs. */
  async problems(): Promise<{ console: string[]; requests: string[] }> {
    if (isChromium(this.settings)) await this.readLog().catch(() => {});
    return this.log.list();
  }

  webdriverIO(): Promise<WebdriverIOBrowser> {
    const { endpoint, client } = this.session.driver;
    return (this.attached ??= attachWebdriverIO(endpoint, client.sessionId, client.capabilities));
  }

  close(): Promise<void> {
    for (const tab of this.known.values()) tab.closed = true;
    return (this.closing ??= this.session.driver.stop().finally(this.onClosed));
  }

  private async readLog(): Promise<void> {
    const entries = await this.session.run((client) => client.getLogs('browser'), SCREENSHOT_LIMIT);
    for (const { source, message } of entries as { source?: string; message: string }[]) {
      if (source === 'javascript' && /\bUncaught\b/.test(message)) this.log.addScriptError(message);
      else if (!message.includes('/favicon.ico ')) this.log.add(source === 'network' ? 'requests' : 'console', message);
    }
  }

  private async addTab(handle: string): Promise<void> {
    const tab = new ClassicTab(this, handle);
    this.known.set(handle, tab);
    const { browser } = this.settings;
    if (!isChromium(this.settings)) return;
    // A device keeps the size of its screen, and may know no DevTools commands. It then does as WebKit does.
    const isOptional = isOnDevice(browser) && Object.values(this.profile).every((value) => value === undefined);
    const profile = {
      ...this.profile,
      viewport: this.profile.viewport ?? (isOnDevice(browser) ? undefined : browser.viewport),
    };
    try {
      await tab.command(async () => {
        const { tracker: source } = this.scripts;
        if (source) await this.session.devTools('Page.addScriptToEvaluateOnNewDocument', { source });
        if (!isOptional) await emulateInChromium(this.session, profile);
      });
    } catch (error) {
      if (error instanceof ProtocolError && isOptional) return void (this.hasDevTools = false);
      if (error instanceof ProtocolError)
        throw new StepFailure(`The browser cannot take this profile: ${error.message}`);
      if (!(error instanceof DocumentGone || error instanceof DialogOpen)) throw error;
    }
  }

  private async inFirstTab<T>(work: Parameters<typeof ClassicTab.prototype.command<T>>[0]): Promise<T> {
    const [tab = new ClassicTab(this, this.keeper ?? '')] = await this.tabs();
    return tab.command(work);
  }
}
