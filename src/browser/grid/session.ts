import { messageOf, Unavailable } from '../../common/errors.js';
import { packagePath } from '../../common/package-root.js';
import { duration } from '../../common/wording.js';
import type { Settings } from '../../model/settings.js';
import { afterDeath } from '../../system/guardian.js';
import { ownedFolder } from '../../system/temporary-folder.js';
import { within } from '../../system/time-limit.js';
import { type Capabilities, capabilitiesFor, isAppium, isOnDevice } from '../driver/capabilities.js';
import { addressOf, isLoopback, request } from '../driver/endpoint.js';
import { type DriverSession, newSession } from '../driver/session.js';
import { withinOwnTime } from '../driver/too-many-requests.js';
import { localFiles } from '../files.js';
import { gridEndpoint } from './address.js';
import { gridFiles, NO_FILES_IN_APPIUM } from './files.js';

/** A busy Grid queues a request; Selenium gives one up after five minutes. */
const QUEUE_LIMIT = 310_000;
const GOODBYE_LIMIT = 5000;

export async function openGridSession(settings: Settings, wanted: Capabilities): Promise<DriverSession> {
  const { grid } = settings;
  const browser = grid?.appium ? await (await import('./appium.js')).forOwnAppium(settings) : settings.browser;
  const endpoint = gridEndpoint(grid?.url ?? '');
  const savesDownloads = browser.name !== 'webkit' && browser.name !== 'safari' && !isAppium(browser);
  // Appium carries no files, but a desktop's browser on this machine needs none carried.
  const folder = isAppium(browser) && !isOnDevice(browser) && isLoopback(endpoint) ? ownedFolder('appium') : undefined;
  const capabilities: Capabilities = {
    ...(savesDownloads && (await offersDownloads(endpoint)) && { 'se:downloadsEnabled': true }),
    ...capabilitiesFor(browser, {
      binary: browser.binary,
      onThisMachine: isLoopback(endpoint),
      downloads: folder?.path,
    }),
    ...wanted,
  };
  const client = await withinOwnTime(QUEUE_LIMIT, newSession(endpoint, capabilities), () => {
    throw new Error(`None was free for ${duration(QUEUE_LIMIT)}.`);
  }).catch(async (error: unknown) => {
    await folder?.remove();
    const reason = messageOf(error).replace(/^WebDriverError: | when running ".*|\n(Host|Build) info:.*/gs, '');
    throw new Unavailable(`The Grid at ${addressOf(endpoint)} could not start ${browser.name}: ${reason}`);
  });
  const callOff = afterDeath(packagePath('dist/release-session.js'), {
    SPEC_RUN_GRID: grid!.url!,
    SPEC_RUN_SESSION: client.sessionId,
  });
  let stopping: Promise<void> | undefined;
  const goodbye = (): Promise<unknown> =>
    request(endpoint, 'DELETE', `/session/${client.sessionId}`)
      .catch(() => {})
      .then(callOff);
  return {
    client,
    endpoint,
    files: folder
      ? localFiles(folder.path, folder.path)
      : isAppium(browser)
        ? NO_FILES_IN_APPIUM
        : gridFiles(endpoint, client.sessionId, client.capabilities as Capabilities),
    explainLoss: async () =>
      `The browser on the Grid at ${addressOf(endpoint)} has gone: it, or its node, has stopped.`,
    stop: () => (stopping ??= within(GOODBYE_LIMIT, goodbye(), () => {}).then(folder?.remove ?? (() => {}))),
  };
}

/** Asked of a Grid whose nodes do not offer it, this capability would match no node at all. */
async function offersDownloads(endpoint: DriverSession['endpoint']): Promise<boolean> {
  const status = await request(endpoint, 'GET', '/status').catch(() => undefined);
  return JSON.stringify(status ?? '').includes('"se:downloadsEnabled":true');
}
