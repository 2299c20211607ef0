import type { BrowserSettings } from '../../model/settings.js';

const FEATURES_OFF = [
  // A page restored from this cache fires none of the events that end a navigation.
  'BackForwardCache',
  // These drop input sent just after a navigation.
  'PaintHolding',
  'DeferRendererTasksAfterInput',
  // These cost time in every new window. RenderDocument costs some too, but must stay on: without it, leaving a page
  // whose nested frames are still loading can hang the tab.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIReloadButton',
  'InitialWebUI',
  'GlobalMediaControls',
  'LensOverlay',
  // On macOS, a Chrome that is killed would leave a copy of itself on the disk.
  'MacAppCodeSignClone',
  // These reach out to the network.
  'AutofillServerCommunication',
  'HttpsUpgrades',
  'MediaRouter',
  'DialMediaRouteProvider',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'Translate',
];

const QUIET = [
  '--disable-background-networking',
  '--disable-breakpad',
  '--disable-client-side-phishing-detection',
  '--disable-component-extensions-with-background-pages',
  '--disable-component-update',
  '--disable-default-apps',
  '--disable-domain-reliability',
  '--disable-field-trial-config',
  '--disable-quic',
  '--disable-search-engine-choice-screen',
  '--disable-sync',
  '--no-default-browser-check',
  '--no-first-run',
  '--no-pings',
  '--password-store=basic',
  '--use-mock-keychain',
];

const ALWAYS_AWAKE = [
  '--allow-pre-commit-input',
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-hang-monitor',
  '--disable-ipc-flooding-protection',
  '--disable-popup-blocking',
  '--disable-prompt-on-repost',
  '--disable-renderer-backgrounding',
  '--disable-smooth-scrolling',
];

const HEADLESS = [
  '--headless',
  '--disable-gpu',
  '--mute-audio',
  // With no screen, Chromium would tell pages that there is no mouse to hover with.
  // https://github.com/microsoft/playwright/pull/3922
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
];

/** A PDF is a download, as in the headless shell, which has no viewer. */
export const PREFERENCES = { plugins: { always_open_pdf_externally: true } };

export function optionsKey({ name }: BrowserSettings): string {
  return name === 'edge' ? 'ms:edgeOptions' : 'goog:chromeOptions';
}

/** Ours, then those in the settings' capabilities. `onThisMachine` is false for a Grid elsewhere. */
export function chromiumFlags(browser: BrowserSettings, onThisMachine = true): string[] {
  const { args = [] } = (browser.capabilities[optionsKey(browser)] ?? {}) as { args?: string[] };
  const own = args.map((flag) => (flag.startsWith('-') ? flag : `--${flag}`));
  // Chromium heeds only the last of a repeated flag.
  const off = own.flatMap((flag) => /^--disable-features=(.*)/.exec(flag)?.[1] ?? []);
  return [
    ...QUIET,
    ...ALWAYS_AWAKE,
    '--disable-dev-shm-usage',
    // Under a compatibility layer of Windows, Edge would start itself anew, and our process would end.
    ...(browser.name === 'edge' ? ['--edge-skip-compat-layer-relaunch'] : []),
    `--window-size=${browser.viewport.width},${browser.viewport.height}`,
    ...(browser.headless ? HEADLESS : []),
    ...(onThisMachine && process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...own,
    `--disable-features=${[...FEATURES_OFF, ...off].join(',')}`,
  ];
}

/** Most capabilities, such as `proxy` and `mobileEmulation`, are carried out by the driver and not by Chromium. */
export function hasDriverCapabilities(browser: BrowserSettings): boolean {
  if (browser.name !== 'chrome' && browser.name !== 'edge') return false;
  const { [optionsKey(browser)]: options = {}, ...others } = browser.capabilities;
  return Object.keys({ ...others, ...(options as object) }).some(
    (key) => key !== 'args' && key !== 'acceptInsecureCerts',
  );
}
