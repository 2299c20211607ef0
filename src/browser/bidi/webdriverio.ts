import type { Browser } from 'webdriverio';
import { request } from '../driver/endpoint.js';
import { attachWebdriverIO } from '../driver/webdriverio.js';
import { privateSocket } from '../private-socket.js';
import type { BidiHost } from './host.js';
import { Relay } from './relay.js';

export interface WebdriverIOAttachment {
  turnTo(context: string): Promise<Browser>;
  detach(): Promise<void>;
}

/** WebdriverIO's whole API for one user, whose tab `context` is open. */
export async function attachTo(host: BidiHost, userContext: string, context: string): Promise<WebdriverIOAttachment> {
  const [{ endpoint, sessionId }, { url, client }] = await Promise.all([host.classicSession(), privateSocket()]);
  const relay = client.then((socket) => new Relay(socket, host.connection, userContext));
  // The session's current window may be that of a user long gone.
  await request(endpoint, 'POST', `/session/${sessionId}/window`, { handle: context });
  const browserName = host.engine === 'chromium' ? 'chrome' : 'firefox';
  const browser = await attachWebdriverIO(endpoint, sessionId, {
    ...host.capabilities,
    browserName,
    webSocketUrl: url,
  });
  return {
    turnTo: (handle) => browser.switchToWindow(handle).then(() => browser),
    async detach() {
      // Or it would answer the closing of its tab by turning to another user's.
      browser.removeAllListeners('browsingContext.contextDestroyed');
      await (await relay).close();
    },
  };
}
