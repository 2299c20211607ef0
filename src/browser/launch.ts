import { messageOf, Unavailable } from '../common/errors.js';
import type { BrowserSettings, Settings } from '../model/settings.js';
import { BidiBrowser } from './bidi/browser.js';
import type { BidiHost } from './bidi/host.js';
import type { Browser, PageScripts } from './browser.js';
import { startChromium } from './chromium/start.js';
import { isAppium } from './driver/capabilities.js';
import { BidiRefused, ProtocolError } from './errors.js';
import { needsDriver, obtainBrowser, withEdgeIfAlone } from './find/obtain.js';
import { RenewingBrowser } from './renewing.js';

const USERS_PER_BROWSER = 100;

/** Throws Unavailable. */
export async function launchBrowser({
  settings: chosen,
  ...scripts
}: { settings: Settings } & PageScripts): Promise<Browser> {
  const settings = withEdgeIfAlone(chosen);
  requireScreen(settings);
  if (protocolOf(settings.browser) === 'classic') return launchClassic(settings, scripts);
  const start = async (): Promise<Browser> => BidiBrowser.over(await startHost(settings), settings, scripts);
  try {
    return new RenewingBrowser(await start(), start, USERS_PER_BROWSER);
  } catch (error) {
    if (error instanceof BidiRefused && !settings.browser.protocol) {
      console.error(
        `${error.reason}\nClassic WebDriver is used instead, which is slower and can do less. To choose it yourself, set browser.protocol to classic.`,
      );
      return launchClassic(settings, scripts);
    }
    if (error instanceof Unavailable) throw error;
    const advice =
      error instanceof ProtocolError ? '\nIt may be too old: update it, or set browser.protocol to classic.' : '';
    throw new Unavailable(`The browser started, but could not be set up: ${messageOf(error)}${advice}`);
  }
}

export function protocolOf(browser: BrowserSettings): 'bidi' | 'classic' {
  const classicOnly = browser.name === 'webkit' || browser.name === 'safari';
  if (classicOnly && browser.protocol === 'bidi') {
    throw new Unavailable(`spec-run cannot drive ${browser.name} over BiDi. Leave out the setting browser.protocol.`);
  }
  return browser.protocol ?? (classicOnly || isAppium(browser) ? 'classic' : 'bidi');
}

function requireScreen({ browser, grid }: Settings): void {
  if (
    browser.headless ||
    grid?.url ||
    process.platform !== 'linux' ||
    process.env.DISPLAY ||
    process.env.WAYLAND_DISPLAY
  )
    return;
  throw new Unavailable(
    'The browser cannot be shown, since this machine has no screen (DISPLAY is not set).\nRun without --headed, --slow and --pause, and with browser.headless left true.',
  );
}

async function launchClassic(settings: Settings, scripts: PageScripts): Promise<Browser> {
  return (await import('./classic/browser.js')).ClassicBrowser.launch(settings, scripts);
}

async function startHost(settings: Settings): Promise<BidiHost> {
  if (settings.grid?.url || needsDriver(settings.browser)) {
    return (await import('./bidi/through-driver.js')).startThroughDriver(settings);
  }
  const binary = await obtainBrowser(settings);
  if (settings.browser.name === 'firefox') return (await import('./firefox/start.js')).startFirefox(binary, settings);
  return startChromium(binary, settings);
}
