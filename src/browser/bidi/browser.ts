import type { Profile, Settings } from '../../model/settings.js';
import { within } from '../../system/time-limit.js';
import type { Abilities, Browser, PageScripts, UserContext } from '../browser.js';
import { describeBrowser, isMac } from '../description.js';
import { Interception } from '../network/interception.js';
import { NO_PRINT_DIALOG } from '../print.js';
import { Spare, withProfile } from '../spare.js';
import { EventRouter, eventsFor } from './events.js';
import { Foreground } from './foreground.js';
import { SANDBOX } from './frame.js';
import type { BidiHost } from './host.js';
import { BidiUser } from './user.js';

const CLOSE_LIMIT = 2000;

export class BidiBrowser implements Browser {
  readonly description: string;
  readonly can: Abilities;
  private readonly router: EventRouter;
  private readonly foreground: Foreground;
  private readonly network: Interception;
  private readonly spare = new Spare(() => this.openUser());

  private constructor(
    private readonly host: BidiHost,
    private readonly settings: Settings,
    private readonly runtime: string,
  ) {
    this.description = describeBrowser(host.capabilities);
    this.can = {
      concurrentCalls: true,
      nativeDrag: host.engine === 'chromium',
      commandKey: isMac(host.capabilities),
    };
    this.foreground = new Foreground(host);
    this.router = new EventRouter(host.connection);
    this.network = new Interception(host, this.router);
  }

  static async over(host: BidiHost, settings: Settings, { runtime, tracker }: PageScripts): Promise<BidiBrowser> {
    const browser = new BidiBrowser(host, settings, runtime);
    const preload = { functionDeclaration: `() => {${runtime}\n}`, sandbox: SANDBOX };
    try {
      await Promise.all([
        host.connection.ask('session.subscribe', { events: eventsFor(host.engine) }),
        host.connection.ask('script.addPreloadScript', preload),
        host.connection.ask('script.addPreloadScript', {
          functionDeclaration: `() => {${NO_PRINT_DIALOG}${tracker ?? ''}\n}`,
        }),
      ]);
    } catch (error) {
      await browser.close();
      throw error;
    }
    return browser;
  }

  get alive(): boolean {
    return !this.host.connection.lost;
  }

  async newUser(profile: Profile = {}): Promise<UserContext> {
    return withProfile(await this.spare.take(), profile);
  }

  async close(): Promise<void> {
    this.spare.stop();
    // Asked to end a BiDi session, a Grid's chromedriver waits ten seconds for a browser that has not been closed.
    if (this.settings.grid?.url)
      await within(
        CLOSE_LIMIT,
        this.host.connection.send('browser.close', {}).catch(() => {}),
        () => {},
      );
    this.host.connection.lose('The browser has been closed.');
    await this.host.stop();
  }

  private async openUser(): Promise<BidiUser> {
    const { host, router } = this;
    const { userContext } = await host.connection.ask<{ userContext: string }>('browser.createUserContext', {});
    const user = new BidiUser(host, this.runtime, this.foreground, this.network, this.settings, userContext, () =>
      router.forget(userContext),
    );
    router.users.set(userContext, user);
    router.tabOf(user, await user.open());
    return user;
  }
}
