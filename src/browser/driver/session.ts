import type { Client } from 'webdriver';
import type { FileExchange } from '../files.js';
import type { StatusProxy } from '../webkit/status-proxy.js';
import { addressOf, type DriverEndpoint } from './endpoint.js';
import { CLIENT_OPTIONS, loadWebdriver } from './webdriver.js';

/** With `webSocketUrl` among the capabilities, the client comes with a BiDi connection. */
export async function newSession(endpoint: DriverEndpoint, capabilities: Record<string, unknown>): Promise<Client> {
  const { WebDriver } = await loadWebdriver();
  return WebDriver.newSession({
    ...CLIENT_OPTIONS,
    ...endpoint,
    // Otherwise WebdriverIO asks for BiDi by itself, and replaces our way with dialogs.
    capabilities: { ...capabilities, 'wdio:enforceWebDriverClassic': true },
    transformResponse(response) {
      const given = (response.body as { value?: { capabilities?: { webSocketUrl?: unknown } } })?.value?.capabilities;
      // A Grid gives its own idea of its address, which behind a proxy or in a container is not ours.
      const path = /\/session\/[^/]+\/se\/bidi$/.exec(String(given?.webSocketUrl))?.[0];
      if (given && path) given.webSocketUrl = addressOf(endpoint).replace(/^http/, 'ws') + path;
      return response;
    },
  });
}

/** A WebDriver session, with a driver of its own or on a Grid. */
export interface DriverSession {
  client: Client;
  endpoint: DriverEndpoint;
  files: FileExchange;
  proxy?: StatusProxy;
  explainLoss(): Promise<string>;
  stop(): Promise<void>;
}
