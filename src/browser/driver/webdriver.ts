import { createRequire } from 'node:module';
import type * as Protocol from 'webdriver';
import { packagePath } from '../../common/package-root.js';
import { addressOf, type DriverEndpoint } from './endpoint.js';

/** Left to its defaults, WebdriverIO repeats a failed click and logs typed passwords. */
const CLIENT_OPTIONS = {
  logLevel: 'silent',
  connectionRetryCount: 0,
  // Our own limits come first.
  connectionRetryTimeout: 600_000,
  bidiResponseTimeout: 600_000,
  bidiConnectTimeout: 30_000,
} as const;

/** WebdriverIO's options for a server. */
export async function optionsFor({
  isGrid,
  ...endpoint
}: DriverEndpoint): Promise<typeof CLIENT_OPTIONS & DriverEndpoint> {
  if (!isGrid) return { ...CLIENT_OPTIONS, ...endpoint };
  const dispatcher = (await import('./dispatcher.js')).dispatcherFor(addressOf(endpoint));
  // WebdriverIO sets a dispatcher of its own after this hook, and has no option for one.
  const transformRequest = (request: object): object =>
    Object.defineProperty(request, 'dispatcher', { enumerable: true, get: () => dispatcher, set: () => {} });
  return { ...CLIENT_OPTIONS, ...endpoint, ...{ transformRequest } };
}

type Bundle = Pick<typeof Protocol, 'WebDriver' | 'command'>;

let loading: Promise<Bundle> | undefined;

/** WebdriverIO's protocol client. Even bundled by the build it takes a while to load, so start the browser first. */
export function loadWebdriver(): Promise<Bundle> {
  return (loading ??= loadQuietly(async () => createRequire(import.meta.url)(packagePath('dist/webdriver.cjs'))));
}

/** WebdriverIO reads these as it loads. Unset, it logs every step, and sends even loopback traffic through a proxy. */
export async function loadQuietly<Module>(load: () => Promise<Module>): Promise<Module> {
  const { NO_PROXY, WDIO_LOG_LEVEL } = process.env;
  process.env.NO_PROXY = [NO_PROXY, '127.0.0.1', 'localhost'].filter(Boolean).join(',');
  process.env.WDIO_LOG_LEVEL = 'silent';
  try {
    return await load();
  } finally {
    for (const [name, value] of Object.entries({ NO_PROXY, WDIO_LOG_LEVEL })) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  }
}
