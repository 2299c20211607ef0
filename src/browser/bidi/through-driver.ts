import { messageOf } from '../../common/errors.js';
import type { Settings } from '../../model/settings.js';
import { openSession } from '../driver/open.js';
import type { DriverSession } from '../driver/session.js';
import { BidiRefused } from '../errors.js';
import { bidiAddresses } from '../grid/bidi-addresses.js';
import { untilSessionDies } from '../grid/heartbeat.js';
import { BidiConnection } from './connection.js';
import { type BidiHost, PROMPT_BEHAVIOR, type SessionCapabilities } from './host.js';
import { withRemoteDownloads } from './remote-downloads.js';
import { transportTo } from './socket-transport.js';
import type { Transport } from './transport.js';

export async function startThroughDriver(settings: Settings): Promise<BidiHost> {
  const session = await openSession(settings, { webSocketUrl: true, unhandledPromptBehavior: PROMPT_BEHAVIOR });
  const { client, endpoint, files, explainLoss, stop } = session;
  const transport = await connect(session).catch(async (error: unknown) => {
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
    stop,
  };
}

async function connect({ client, endpoint }: DriverSession): Promise<Transport> {
  const { bidiAddress } = client.capabilities as { bidiAddress?: unknown };
  const refusals: string[] = [];
  for (const url of bidiAddresses(endpoint, String(bidiAddress))) {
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
