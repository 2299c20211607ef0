import type { BrowserName, Settings } from '../../model/settings.js';
import { findProgram } from '../../system/find-program.js';
import type { BrowserProcess } from '../browser-process.js';
import { optionsKey } from '../chromium/flags.js';
import { DRIVER_NAMES } from '../driver/capabilities.js';
import { addressOf, type DriverEndpoint } from '../driver/endpoint.js';
import { startDriver } from '../driver/process.js';
import { CATALOGUE } from '../find/catalogue.js';
import { type BrowserChoice, findBrowser, findDriver } from '../find/find.js';
import { startDisplay } from '../webkit/display.js';

export interface NodePlan extends BrowserChoice {
  binary: string;
  driver: string;
}

/** One for each browser that is here with its driver: a Grid can start none without. */
export function planNodes(settings: BrowserChoice): NodePlan[] {
  return (Object.keys(CATALOGUE) as BrowserName[]).flatMap((name) => {
    const own = name === settings.browser.name;
    const browser = own ? settings.browser : { ...settings.browser, name, binary: undefined, driver: undefined };
    const choice = { root: settings.root, browser };
    const [binary, driver] = [findBrowser(choice), findDriver(choice)];
    const hasScreen = name !== 'webkit' || !browser.headless || findProgram('Xvfb');
    return binary && driver && hasScreen ? [{ ...choice, binary, driver }] : [];
  });
}

/** The node's settings, in TOML. What it needs beside it is started, and ends with `hub`. */
export async function nodeSettings(
  plan: NodePlan,
  { workers }: Pick<Settings, 'workers'>,
  hub: BrowserProcess,
): Promise<string> {
  const { browser, binary, driver } = plan;
  const browserName = DRIVER_NAMES[browser.name];
  // A JSON string is a TOML string too.
  const text = JSON.stringify;
  if (browser.name === 'webkit') {
    // Selenium cannot start this driver, only pass commands on to one, which serves a single session.
    const display = await startDisplay(browser);
    hub.alsoStop(display.stop);
    const { running, endpoint } = await startDriver(driver, 'webkit', display.env);
    hub.alsoStop(() => running.stop());
    return relaySettings(endpoint, 1, { browserName });
  }
  const key = browser.name === 'firefox' ? 'moz:firefoxOptions' : optionsKey(browser);
  const stereotype = browser.name === 'safari' ? { browserName } : { browserName, [key]: { binary } };
  // Over classic WebDriver, each user of a scenario takes a session.
  const sessions = `max-sessions = ${Math.max(8, workers * 4)}`;
  return [
    ...[
      '[node]',
      'detect-drivers = false',
      'override-max-sessions = true',
      sessions,
      'enable-managed-downloads = true',
    ],
    ...['[[node.driver-configuration]]', `display-name = ${text(browser.name)}`, sessions],
    ...[`webdriver-executable = ${text(driver)}`, `stereotype = ${text(text(stereotype))}`],
  ].join('\n');
}

/** For a node that only passes commands on to another server. */
export function relaySettings(endpoint: DriverEndpoint, sessions: number, stereotype: object): string {
  const text = JSON.stringify;
  return [
    ...['[node]', 'detect-drivers = false', 'override-max-sessions = true', `max-sessions = ${sessions}`],
    ...[
      '[relay]',
      `url = ${text(addressOf(endpoint))}`,
      'status-endpoint = "/status"',
      'protocol-version = "HTTP/1.1"',
    ],
    `configs = ["${sessions}", ${text(text(stereotype))}]`,
  ].join('\n');
}
