import type { Settings } from '../../model/settings.js';
import { openSession } from '../driver/open.js';
import { BidiRefused } from '../errors.js';
import { untilSessionDies } from '../grid/heartbeat.js';
import { BidiConnection } from './connection.js';
import { type BidiHost, PROMPT_BEHAVIOR, type SessionCapabilities } from './host.js';
import { withRemoteDownloads } from './remote-downloads.js';
import { transportOf } from './socket-transport.js';

export async function startThroughDriver(settings: Settings): Promise<BidiHost> {
  const session = await openSession(settings, { webSocketUrl: true, unhandledPromptBehavior: PROMPT_BEHAVIOR });
  const { client, endpoint, files, explainLoss, stop } = session;
  const transport = await transportOf(client).catch(async () => {
    await stop();
    throw new BidiRefused();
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
