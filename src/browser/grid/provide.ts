import { messageOf, Unavailable } from '../../common/errors.js';
import type { Settings } from '../../model/settings.js';
import { addressOf, type DriverEndpoint, isLoopback, statusOf } from '../driver/endpoint.js';
import { proxyFor } from '../driver/proxy.js';
import { hasCode, ProtocolError } from '../errors.js';
import { gridEndpoint } from './address.js';

export interface ProvidedGrid {
  /** What each worker takes as its `grid.url`. */
  url: string;
  stop(): Promise<void>;
}

/** The Grid that the settings ask for, launched if need be. Once a run. Throws Unavailable. */
export async function provideGrid(settings: Settings): Promise<ProvidedGrid | undefined> {
  const { grid } = settings;
  if (!grid) return undefined;
  if (!grid.url) return launch(settings, grid.port);
  const endpoint = gridEndpoint(grid.url);
  return (await answers(endpoint)) ? { url: grid.url, stop: async () => {} } : launch(settings, endpoint.port);
}

/** False only where we can launch one in its place. */
export async function answers(endpoint: DriverEndpoint): Promise<boolean> {
  try {
    await statusOf(endpoint);
  } catch (error) {
    const at = `The Grid at ${addressOf(endpoint)}`;
    if (hasCode(error, '401', '403')) throw new Unavailable(`${at} refuses the user name and password in grid.url.`);
    if (hasCode(error, '407'))
      throw new Unavailable(
        `The proxy on the way to ${addressOf(endpoint)} wants a user name and a password. Put them in its address.`,
      );
    // Not every service has a status page; the request for a browser will tell.
    if (error instanceof ProtocolError) return true;
    const { cause = error } = error as { cause?: unknown };
    if (isLoopback(endpoint) && (cause as { code?: string }).code === 'ECONNREFUSED') return false;
    throw new Unavailable(
      `${at} does not answer${throughProxy(endpoint)}: ${messageOf((cause as Error).cause ?? cause)}`,
    );
  }
  return true;
}

function throughProxy(endpoint: DriverEndpoint): string {
  try {
    const proxy = proxyFor(new URL(addressOf(endpoint)));
    return proxy ? ` through the proxy ${proxy.host}` : '';
  } catch {
    return '';
  }
}

async function launch(settings: Settings, port: number | undefined): Promise<ProvidedGrid> {
  const [{ startGrid }, { planNodes }, { obtainBrowser, obtainDriver }] = await Promise.all([
    import('./local.js'),
    import('./nodes.js'),
    import('../find/obtain.js'),
  ]);
  if (settings.grid?.appium) return startGrid(settings, { port });
  const browser = { ...settings.browser, binary: await obtainBrowser(settings), driver: await obtainDriver(settings) };
  const { url, stop } = await startGrid(settings, { port, plans: planNodes({ ...settings, browser }) });
  return { url, stop };
}
