import type { BrowserName, BrowserSettings } from '../../model/settings.js';
import { chromiumFlags, optionsKey, PREFERENCES } from '../chromium/flags.js';
import { firefoxArguments, firefoxOptions, firefoxPreferences } from '../firefox/preferences.js';

export type Capabilities = Record<string, unknown>;

export const DRIVER_NAMES: Record<BrowserName, string> = {
  chrome: 'chrome',
  edge: 'MicrosoftEdge',
  firefox: 'firefox',
  webkit: 'MiniBrowser',
  safari: 'safari',
};

export interface SessionPlace {
  binary?: string;
  onThisMachine: boolean;
  /** Where a classic session's downloads go; BiDi is told later, user by user. */
  downloads?: string;
  userAgent?: string;
}

/** Ours, with the settings' own merged over them. */
export function capabilitiesFor(browser: BrowserSettings, place: SessionPlace): Capabilities {
  return { browserName: DRIVER_NAMES[browser.name], ...browser.capabilities, ...vendorOptions(browser, place) };
}

function vendorOptions(browser: BrowserSettings, place: SessionPlace): Capabilities {
  const { binary, downloads, userAgent } = place;
  // A phone's browser would refuse a desktop's options.
  if (browser.name === 'safari' || isOnDevice(browser)) return {};
  if (browser.name === 'firefox') {
    const folder = downloads && { 'browser.download.dir': downloads, 'browser.download.folderList': 2 };
    const prefs = { ...firefoxPreferences(browser), ...folder };
    return { 'moz:firefoxOptions': { binary, ...firefoxOptions(browser), args: firefoxArguments(browser), prefs } };
  }
  const key = browser.name === 'webkit' ? 'webkitgtk:browserOptions' : optionsKey(browser);
  const own = (browser.capabilities[key] ?? {}) as { args?: string[]; prefs?: object };
  if (browser.name === 'webkit') {
    const args = ['--automation', ...(userAgent ? [`--user-agent=${userAgent}`] : []), ...(own.args ?? [])];
    return binary ? { [key]: { binary, ...own, args } } : {};
  }
  const prefs = { ...PREFERENCES, ...own.prefs, ...(downloads && { 'download.default_directory': downloads }) };
  return { [key]: { binary, ...own, args: chromiumFlags(browser, place.onThisMachine), prefs } };
}

export function isAppium({ capabilities }: BrowserSettings): boolean {
  return Object.keys(capabilities).some((key) => key.startsWith('appium:'));
}

/** Appium's driver named Chromium runs a desktop browser. Its others run one on a phone, or in a simulator. */
export function isOnDevice(browser: BrowserSettings): boolean {
  const { 'appium:automationName': name, 'appium:options': options } = browser.capabilities;
  return (
    isAppium(browser) && !/^chromium$/i.test(String(name ?? (options as { automationName?: string })?.automationName))
  );
}
