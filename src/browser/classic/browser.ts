import type { Profile, Settings } from '../../model/settings.js';
import type { SessionCapabilities } from '../bidi/host.js';
import type { Abilities, Browser, PageScripts, UserContext } from '../browser.js';
import { describeBrowser, isMac } from '../description.js';
import { openSession } from '../driver/open.js';
import { BrowserGone } from '../errors.js';
import { Spare, withProfile } from '../spare.js';
import { Desktops } from '../webkit/desktops.js';
import { driverWaitsForPages, isChromium, refuseWhatIsLacking } from './profile.js';
import { ClassicSession } from './session.js';
import { ClassicUser } from './user.js';

/** Classic WebDriver: each user is a session, so a fault ends no more than the scenario that it happens in. */
export class ClassicBrowser implements Browser {
  description = '';
  readonly can: Abilities = { concurrentCalls: false, nativeDrag: false, commandKey: false };
  alive = true;
  private readonly users = new Set<ClassicUser>();
  private readonly openings = new Set<Promise<unknown>>();
  private readonly spare: Spare<ClassicUser>;
  private readonly desktops?: Desktops;

  private constructor(
    private readonly settings: Settings,
    private readonly scripts: PageScripts,
  ) {
    this.spare = new Spare(() => this.openUser());
    if (settings.browser.name === 'webkit' && !settings.grid?.url) this.desktops = new Desktops(settings.browser);
    // A Grid's sessions are counted, and Safari has but one.
    if (settings.grid?.url || settings.browser.name === 'safari') this.spare.stop();
  }

  static async launch(settings: Settings, scripts: PageScripts): Promise<ClassicBrowser> {
    const browser = new ClassicBrowser(settings, scripts);
    const first = await browser.spare.prepare().catch(async (error: unknown) => {
      await browser.close();
      throw error;
    });
    const capabilities = first.session.driver.client.capabilities as SessionCapabilities;
    browser.description = describeBrowser(capabilities);
    browser.can.commandKey = isMac(capabilities);
    return browser;
  }

  async newUser(profile: Profile = {}): Promise<UserContext> {
    refuseWhatIsLacking(this.settings, profile);
    const setAtLaunch = !isChromium(this.settings) && (profile.userAgent || profile.timezone);
    if (setAtLaunch) return withProfile(await this.openUser(profile), profile);
    return withProfile(await this.spare.take(), profile).catch(async (error: unknown) => {
      // The one that was made ready earlier has died since.
      if (error instanceof BrowserGone) return withProfile(await this.openUser(), profile);
      throw error;
    });
  }

  async close(): Promise<void> {
    this.alive = false;
    this.spare.stop();
    await Promise.allSettled(this.openings);
    await Promise.all([...this.users].map((user) => user.close()));
    await this.desktops?.stop();
  }

  private openUser(profile?: Profile): Promise<ClassicUser> {
    const { settings, desktops } = this;
    const wanted = {
      pageLoadStrategy: driverWaitsForPages(settings) ? 'eager' : 'none',
      unhandledPromptBehavior: 'ignore',
      timeouts: { script: 600_000, pageLoad: Math.ceil(settings.timeout) },
      ...(settings.browser.name === 'chrome' && { 'goog:loggingPrefs': { browser: 'SEVERE' } }),
    };
    const opening = openSession(settings, wanted, desktops && { desktops, profile }).then((driver) => {
      const user: ClassicUser = new ClassicUser(new ClassicSession(driver), settings, this.scripts, () =>
        this.users.delete(user),
      );
      this.users.add(user);
      return user;
    });
    this.openings.add(opening);
    return opening.finally(() => this.openings.delete(opening));
  }
}
