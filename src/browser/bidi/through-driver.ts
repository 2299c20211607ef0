import { messageOf } from '../../common/errors.js';
import type { Settings } from '../../model/settings.js';
import { openSession } from '../driver/open.js';
import type { DriverSession } from '../driver/session.js';
import { BidiRefused } from '../errors.js';
import { bidiAddresses } from '../grid/bidi-addresses.js';
import { untilSessionDies } from '../grid/heartbeat.js';
import { COMMAND_LIMIT } from '../limits.js';
import { BidiConnection } from './connection.js';
import { type BidiHost, PROMPT_BEHAVIOR, type SessionCapabilities } from './host.js';
import { withRemoteDownloads } from './remote-downloads.js';
import { transportTo } from './socket-transport.js';
import type { Transport } from './transport.js';

export async function startThroughDriver(settings: Settings): Promise<BidiHost> {
  const session = await openSession(settings, { webSocketUrl: true, unhandledPromptBehavior: PROMPT_BEHAVIOR });
  const { client, endpoint, files, explainLoss, stop } = session;
  const { bidiAddress } = client.capabilities as { bidiAddress?: unknown };
  const transport = await connect(endpoint, bidiAddress).catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  const connection = new BidiConnection(transport, explainLoss);
  if (settings.grid?.url) {
    void untilSessionDies(endpoint, client.sessionId, () => !connection.lost).then(
      async (died) => died && connection.lose(await explainLoss()),
    );
  }
  const engine = settings.browser.name === 'firefox' ? 'firefox' : 'chromium';
  return {
    engine,
    throughDriver: true,
    capabilities: client.capabilities as SessionCapabilities,
    connection,
    files: settings.grid?.url && engine === 'chromium' ? await withRemoteDownloads(files, connection) : files,
    classicSession: async () => ({ endpoint, sessionId: client.sessionId }),
    openDevtools: engine === 'chromium' ? () => connectToDevtools(session, Boolean(settings.grid?.url)) : undefined,
    stop,
  };
}

/** A Grid passes Chromium's own protocol on. A driver on this machine tells where the browser listens. */
async function connectToDevtools({ client, endpoint }: DriverSession, onGrid: boolean): Promise<Transport> {
  const capabilities = client.capabilities as Record<string, { debuggerAddress?: string } | undefined>;
  if (onGrid) {
    return connect(endpoint, capabilities['se:cdp']).catch(() => {
      throw new Error('the Grid offers no DevTools connection to it (se:cdp).');
    });
  }
  const { debuggerAddress } = capabilities['goog:chromeOptions'] ?? capabilities['ms:edgeOptions'] ?? {};
  const version = await fetch(`http://${debuggerAddress}/json/version`, { signal: AbortSignal.timeout(COMMAND_LIMIT) });
  return transportTo(((await version.json()) as { webSocketDebuggerUrl: string }).webSocketDebuggerUrl);
}

async function connect(endpoint: DriverSession['endpoint'], offered: unknown): Promise<Transport> {
  const refusals: string[] = [];
  for (const url of bidiAddresses(endpoint, String(offered))) {
    try {
      // A password that is meant for HTTPS is never sent in the open.
      return await transportTo(
        url.href,
        endpoint.protocol === 'https' && url.protocol === 'ws:' ? undefined : endpoint.headers,
      );
    } catch (error) {
      refusals.push(`${url.origin}${url.pathname} (${messageOf(error)})`);
    }
  }
  throw new BidiRefused(
    refusals.length > 0 ? `none could be made to ${refusals.join(', ')}.` : 'it gives no address for one.',
  );
}
