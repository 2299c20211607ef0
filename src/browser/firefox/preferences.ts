import type { BrowserSettings } from '../../model/settings.js';

/** Firefox sets most of what automation needs by itself, but only after it has started to reach out. */
const QUIET = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.aboutwelcome.enabled': false,
  'browser.newtab.preload': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.safebrowsing.update.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.startup.page': 0,
  'browser.topsites.contile.enabled': false,
  'browser.translations.enable': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

const BEHAVIOR = {
  // A page restored from this cache fires none of the events that end a navigation.
  'browser.sessionhistory.max_total_viewers': 0,
  'browser.download.alwaysOpenPanel': false,
  'dom.confirm_repost.testing.always_accept': true,
  'dom.disable_beforeunload': false,
  'dom.require_user_interaction_for_beforeunload': true,
  'general.smoothScroll': false,
  // For a frame that a page makes and prints at once, before any script of ours is in it.
  'print.enabled': false,
  // A PDF is a download, as in a headless Chromium, and opens no tab.
  'pdfjs.disabled': true,
  // Input sent to a page does not reach its frames in other processes.
  'fission.webContentIsolationStrategy': 0,
  // The front tab has the focus even when the window has not.
  'focusmanager.testmode': true,
  'dom.min_background_timeout_value': 4,
  'dom.timeout.enable_budget_timer_throttling': false,
  // There is a mouse to hover with, even with no screen.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
};

export function firefoxOptions({ capabilities }: BrowserSettings): { args?: string[]; prefs?: object } {
  return capabilities['moz:firefoxOptions'] ?? {};
}

export function firefoxPreferences(browser: BrowserSettings): Record<string, unknown> {
  return { ...QUIET, ...BEHAVIOR, ...firefoxOptions(browser).prefs };
}

export function firefoxArguments(browser: BrowserSettings): string[] {
  return [...(browser.headless ? ['--headless'] : []), ...(firefoxOptions(browser).args ?? [])];
}
