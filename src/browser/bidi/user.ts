import type { Browser as WebdriverIOBrowser } from 'webdriverio';
import { messageOf, StepFailure } from '../../common/errors.js';
import type { Profile, Settings } from '../../model/settings.js';
import type { Cookie, Download, Tab, UserContext } from '../browser.js';
import { CLIPBOARD_WRITE } from '../chromium/permissions.js';
import { cookiesSentTo, hasExpired } from '../cookies.js';
import { ProtocolError } from '../errors.js';
import type { DownloadFolder } from '../files.js';
import type { Network } from '../network/network.js';
import type { Foreground } from './foreground.js';
import type { BidiHost } from './host.js';
import { PageScript } from './page-script.js';
import type { TabOwner } from './tab-owner.js';
import { BidiTab } from './tab.js';
import type { WebdriverIOAttachment } from './webdriverio.js';

type BidiCookie = Omit<Cookie, 'value'> & { value: { type: 'string' | 'base64'; value: string } };

/** A BiDi user context. */
export class BidiUser implements UserContext, TabOwner {
  readonly stepTimeout: number;
  closed = false;
  /** Closed ones too. */
  private readonly allTabs: BidiTab[] = [];
  private readonly folder: DownloadFolder;
  private readonly pageScript: PageScript;
  private located = false;
  private attachment: Promise<WebdriverIOAttachment> | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    readonly host: BidiHost,
    readonly runtime: string,
    readonly foreground: Foreground,
    readonly network: Network,
    private readonly settings: Settings,
    private readonly id: string,
    private readonly onClosed: () => void,
  ) {
    this.stepTimeout = settings.timeout;
    this.pageScript = new PageScript(host.connection, id);
    this.folder = host.files.newDownloadFolder();
  }

  /** Gives the id of the first tab. */
  async open(): Promise<string> {
    const path = await this.folder.path;
    const downloadBehavior = { type: 'allowed', destinationFolder: path };
    await Promise.all([
      this.configure('browsingContext.setViewport', { viewport: this.settings.browser.viewport }),
      path && this.configure('browser.setDownloadBehavior', { downloadBehavior }),
      this.host.engine === 'chromium' && this.allowCopying(),
    ]);
    // In the background, a user made ready for later takes no focus from the one at work.
    const params = { type: 'tab', userContext: this.id, background: true };
    return (await this.host.connection.ask<{ context: string }>('browsingContext.create', params)).context;
  }

  async takeProfile({ viewport, userAgent, locale, timezone, geolocation }: Profile): Promise<void> {
    const apply = (key: string, method: string, params: object): Promise<unknown> =>
      this.configure(method, params).catch((error: unknown) => {
        if (!(error instanceof ProtocolError)) throw error;
        throw new StepFailure(`The browser cannot take this profile's ${key}: ${messageOf(error)}`);
      });
    this.located = geolocation !== undefined;
    await Promise.all([
      viewport && apply('viewport', 'browsingContext.setViewport', { viewport }),
      userAgent && apply('userAgent', 'emulation.setUserAgentOverride', { userAgent }),
      locale && apply('locale', 'emulation.setLocaleOverride', { locale }),
      timezone && apply('timezone', 'emulation.setTimezoneOverride', { timezone }),
      geolocation && apply('geolocation', 'emulation.setGeolocationOverride', { coordinates: geolocation }),
    ]);
  }

  addTab(context: string): BidiTab {
    const tab = new BidiTab(this, context);
    this.allTabs.push(tab);
    return tab;
  }

  /** Permission to know the place is given origin by origin. */
  async beforeVisit(url: string): Promise<void> {
    if (!this.located || !url.startsWith('http') || !URL.canParse(url)) return;
    const permission = { descriptor: { name: 'geolocation' }, state: 'granted', origin: new URL(url).origin };
    // An origin that is not secure cannot have it.
    await this.host.connection
      .ask('permissions.setPermission', { ...permission, userContext: this.id })
      .catch(() => {});
  }

  async tabs(): Promise<Tab[]> {
    if (this.host.connection.lost) throw this.host.connection.lost;
    return this.allTabs.filter((tab) => !tab.closed);
  }

  downloads(): Promise<Download[]> {
    return this.folder.list();
  }

  async cookiesFor(url: string): Promise<Cookie[]> {
    const { cookies } = await this.storage<{ cookies: BidiCookie[] }>('getCookies', {});
    const plain = cookies.map(({ name, value: { type, value }, domain, path, secure, httpOnly, expiry }) => {
      const text = type === 'base64' ? Buffer.from(value, 'base64').toString() : value;
      return { name, value: text, domain, path, secure, httpOnly, expiry };
    });
    return cookiesSentTo(url, plain);
  }

  async setCookie(cookie: Cookie): Promise<void> {
    const { name, value, domain, path, expiry } = cookie;
    if (hasExpired(cookie)) return this.storage('deleteCookies', { filter: { name, domain, path } });
    await this.storage('setCookie', {
      cookie: { ...cookie, value: { type: 'string', value }, expiry: expiry && Math.ceil(expiry) },
    });
  }

  async clearCookies(): Promise<void> {
    await this.storage('deleteCookies', {});
  }

  setPageScript(script: string): Promise<void> {
    return this.pageScript.set(script);
  }

  async scriptErrors(): Promise<string[]> {
    return this.allTabs.flatMap(({ log }) => log.scriptErrors);
  }

  async webdriverIO(context: string): Promise<WebdriverIOBrowser> {
    this.attachment ??= import('./webdriverio.js').then(({ attachTo }) => attachTo(this.host, this.id, context));
    return (await this.attachment).turnTo(context);
  }

  close(): Promise<void> {
    return (this.closing ??= this.remove());
  }

  private async remove(): Promise<void> {
    const { connection } = this.host;
    await this.attachment?.then((attachment) => attachment.detach()).catch(() => {});
    await this.pageScript.remove().catch(() => {});
    // A browser that cannot close these pages is ended, which closes them as well.
    await connection.ask('browser.removeUserContext', { userContext: this.id }).catch((error: unknown) => {
      connection.lose(`The browser could not close a user's pages: ${messageOf(error)}`);
      return this.host.stop();
    });
    for (const { state, context } of this.allTabs) if (!state.closed) state.record('contextDestroyed', { context });
    this.closed = true;
    this.onClosed();
    await this.folder.remove().catch(() => {});
  }

  /** BiDi gives a permission to one origin at a time, and Chromium's own protocol to all. */
  private async allowCopying(): Promise<void> {
    const params = { ...CLIPBOARD_WRITE, browserContextId: this.id };
    await this.host.connection.ask('goog:cdp.sendCommand', { method: 'Browser.setPermission', params }).catch(() => {});
  }

  private configure(method: string, params: object): Promise<unknown> {
    return this.host.connection.ask(method, { ...params, userContexts: [this.id] });
  }

  private storage<Result>(command: string, params: object): Promise<Result> {
    const partition = { type: 'storageKey', userContext: this.id };
    return this.host.connection.ask(`storage.${command}`, { ...params, partition });
  }
}
