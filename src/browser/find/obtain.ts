import { messageOf, Unavailable } from '../../common/errors.js';
import type { BrowserName, BrowserSettings, Settings } from '../../model/settings.js';
import { OS } from '../../system/os/current.js';
import { installCommand } from '../../system/packages.js';
import { hasDriverCapabilities } from '../chromium/flags.js';
import { CATALOGUE } from './catalogue.js';
import { download, downloaded, type Wanted } from './download.js';
import { type BrowserChoice, findBrowser, findDriver } from './find.js';

/** The way to install a browser on this machine. */
export function howToInstall(name: BrowserName): string {
  const { packages, advice } = CATALOGUE[name];
  const command = installCommand(packages);
  const doctor = `spec-run doctor --install${name === 'chrome' ? '' : ` --browser ${name}`}`;
  return command ? `To install it, run: ${doctor}\n  which runs: ${command}` : advice;
}

export function notFound(what: string, name: BrowserName, more = ''): Unavailable {
  const then = installCommand(CATALOGUE[name].packages) ? '' : ' Then check with: spec-run doctor';
  return new Unavailable(`${what} was not found${more}.\n${howToInstall(name)}${then}`);
}

async function downloadOrExplain(what: string, wanted: Wanted): Promise<string> {
  try {
    return await download(wanted);
  } catch (error) {
    throw notFound(what, wanted.name, `, and could not be downloaded (${messageOf(error)})`);
  }
}

/** From the settings, this machine, or WebdriverIO's download, in that order. Throws Unavailable. */
export async function obtainBrowser(choice: BrowserChoice): Promise<string> {
  const { name } = choice.browser;
  const found = findBrowser(choice);
  if (found) return found;
  if (name !== 'chrome' && name !== 'firefox') throw notFound(CATALOGUE[name].title, name);
  return downloadOrExplain(CATALOGUE[name].title, { part: 'browser', name });
}

/** Chrome updates itself, and a driver that was downloaded for it stays behind. */
export function wantedDriver(choice: BrowserChoice, known?: string): Wanted {
  const binary = findBrowser(choice) ?? downloaded({ part: 'browser', name: 'chrome' });
  return { part: 'driver', name: 'chrome', version: known ?? (binary && OS.versionOf(binary)) };
}

/** Edge is Chromium too, so where it is the only one it stands in for Chrome. With a driver it would need another. */
export function withEdgeIfAlone(settings: Settings): Settings {
  const { browser, grid } = settings;
  if (browser.name !== 'chrome' || grid || needsDriver(browser) || findBrowser(settings)) return settings;
  const { 'goog:chromeOptions': options, ...others } = browser.capabilities;
  const edge: Settings = {
    ...settings,
    browser: {
      ...browser,
      name: 'edge',
      capabilities: { ...others, ...(options ? { 'ms:edgeOptions': options } : {}) },
    },
  };
  return findBrowser(edge) && !downloaded({ part: 'browser', name: 'chrome' }) ? edge : settings;
}

export function needsDriver(browser: BrowserSettings): boolean {
  const isClassic = browser.protocol === 'classic' || browser.name === 'webkit' || browser.name === 'safari';
  return isClassic || browser.driver !== undefined || hasDriverCapabilities(browser);
}

/** `version` is the browser's, where it is known. */
export async function obtainDriver(choice: BrowserChoice, version?: string): Promise<string> {
  const { name } = choice.browser;
  const found = findDriver(choice);
  if (found) return found;
  const [driver = ''] = CATALOGUE[name].drivers;
  if (name === 'chrome') return downloadOrExplain(driver, wantedDriver(choice, version));
  if (name === 'webkit' || name === 'safari') throw notFound(driver, name);
  throw new Unavailable(
    `${driver} was not found. Put it on PATH, or name it in the setting browser.driver.\n${CATALOGUE[name].advice}`,
  );
}
