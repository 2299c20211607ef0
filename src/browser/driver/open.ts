import { join } from 'node:path';
import type { Profile, Settings } from '../../model/settings.js';
import { localFiles } from '../files.js';
import { obtainBrowser, obtainDriver } from '../find/obtain.js';
import type { Desktops } from '../webkit/desktops.js';
import { StatusProxy } from '../webkit/status-proxy.js';
import { type Capabilities, capabilitiesFor } from './capabilities.js';
import { startDriver } from './process.js';
import { newSession, type DriverSession } from './session.js';

/** `webkit` is given for a WebKit on this machine, which can take a profile only as it starts. */
export async function openSession(
  settings: Settings,
  wanted: Capabilities,
  webkit?: { desktops: Desktops; profile?: Profile },
): Promise<DriverSession> {
  if (settings.grid?.url) return (await import('../grid/session.js')).openGridSession(settings, wanted);
  const { browser } = settings;
  const binary = await obtainBrowser(settings);
  const program = await obtainDriver(settings);
  const profile = webkit?.profile ?? {};
  const desktop = await webkit?.desktops.take();
  const env = desktop && { ...desktop.env, ...environmentFor(profile) };
  const { running, endpoint } = await startDriver(program, browser.name, env);
  const proxy = browser.name === 'webkit' ? await StatusProxy.start(browser) : undefined;
  if (proxy) running.alsoStop(() => proxy.stop());
  const downloads = wanted.webSocketUrl ? undefined : join(running.folder, 'downloads');
  const place = { binary, onThisMachine: true, downloads, userAgent: profile.userAgent };
  const capabilities = { ...capabilitiesFor(browser, place), ...proxy?.capabilities, ...wanted };
  const client = await running.starting(() => newSession(endpoint, capabilities));
  const files = localFiles(running.folder, downloads);
  const stop = (): Promise<void> => running.stop().then(desktop?.release);
  return { client, endpoint, files, proxy, explainLoss: () => running.explainLoss(), stop };
}

function environmentFor({ timezone, locale }: Profile): NodeJS.ProcessEnv {
  return { ...(timezone && { TZ: timezone }), ...(locale && { LC_ALL: `${locale.replace('-', '_')}.UTF-8` }) };
}
