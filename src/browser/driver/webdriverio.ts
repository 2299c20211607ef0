import type { Browser } from 'webdriverio';
import type { DriverEndpoint } from './endpoint.js';
import { loadQuietly, optionsFor } from './webdriver.js';

/** WebdriverIO's whole API on a session that is already open. */
export async function attachWebdriverIO(
  endpoint: DriverEndpoint,
  sessionId: string,
  capabilities: object,
): Promise<Browser> {
  const { attach } = await loadQuietly(() => import('webdriverio'));
  const options = { ...(await optionsFor(endpoint)), waitforTimeout: 5000, waitforInterval: 100 };
  const browser = await attach({ ...options, options, sessionId, capabilities });
  // With no listener, it would dismiss every dialog.
  browser.on('dialog', () => {});
  return browser;
}
