import type { Client } from 'webdriver';
import type { FileExchange } from '../files.js';
import type { StatusProxy } from '../webkit/status-proxy.js';
import type { DriverEndpoint } from './endpoint.js';
import { loadWebdriver, optionsFor } from './webdriver.js';

/** The client speaks classic WebDriver only. Where BiDi is offered, its address is in the capability `bidiAddress`. */
export async function newSession(endpoint: DriverEndpoint, capabilities: Record<string, unknown>): Promise<Client> {
  const { WebDriver } = await loadWebdriver();
  return WebDriver.newSession({
    ...(await optionsFor(endpoint)),
    // Otherwise WebdriverIO asks for BiDi by itself, and replaces our way with dialogs.
    capabilities: { ...capabilities, 'wdio:enforceWebDriverClassic': true },
    transformResponse(response) {
      const given = (response.body as { value?: { capabilities?: Record<string, unknown> } })?.value?.capabilities;
      // WebdriverIO would connect to it as it stands, which behind a proxy or in a container leads nowhere.
      if (given?.webSocketUrl) Object.assign(given, { bidiAddress: given.webSocketUrl, webSocketUrl: undefined });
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
