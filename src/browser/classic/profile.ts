import type { Client } from 'webdriver';
import { StepFailure } from '../../common/errors.js';
import type { Profile, Settings, Viewport } from '../../model/settings.js';
import { CLIPBOARD_WRITE } from '../chromium/permissions.js';
import type { ClassicSession } from './session.js';

const RESIZE_ATTEMPTS = 50;
const MEASURE = `const done = arguments[0]; requestAnimationFrame(() => done([innerWidth, innerHeight]));`;

export function isChromium({ browser }: Settings): boolean {
  return browser.name === 'chrome' || browser.name === 'edge';
}

/** WebKit's driver waits in vain on a page with an image still loading, a 204, or a change of hash. There we do the waiting. */
export function driverWaitsForPages({ browser }: Settings): boolean {
  return browser.name !== 'webkit' && browser.name !== 'safari';
}

/** Classic WebDriver has commands for none of a profile but the window's size. The rest is up to each engine. */
export function refuseWhatIsLacking(settings: Settings, profile: Profile): void {
  if (isChromium(settings)) return;
  const atLaunch = settings.browser.name === 'webkit' && !settings.grid?.url;
  const possible = atLaunch ? ['viewport', 'userAgent', 'timezone'] : ['viewport'];
  const [lacking] =
    Object.entries(profile).find(([key, value]) => value !== undefined && !possible.includes(key)) ?? [];
  if (!lacking) return;
  throw new StepFailure(
    `Over classic WebDriver, ${settings.browser.name} cannot take a profile's ${lacking}. Run this scenario in chrome or firefox.`,
  );
}

/** For the current window. */
export async function emulateInChromium(session: ClassicSession, profile: Profile): Promise<void> {
  const { viewport, userAgent, locale, timezone, geolocation } = profile;
  const send = (command: string, params: object): Promise<{ userAgent: string }> => session.devTools(command, params);
  if (viewport) await emulateViewport(session, viewport);
  await send('Emulation.setFocusEmulationEnabled', { enabled: true });
  if (userAgent || locale) {
    const agent = userAgent ?? (await send('Browser.getVersion', {})).userAgent;
    await send('Emulation.setUserAgentOverride', { userAgent: agent, acceptLanguage: locale });
  }
  // A popup in its opener's process already has it, and refuses another.
  if (locale) await send('Emulation.setLocaleOverride', { locale }).catch(() => {});
  if (timezone) await send('Emulation.setTimezoneOverride', { timezoneId: timezone });
  if (geolocation) {
    await send('Browser.grantPermissions', { permissions: ['geolocation'] });
    await send('Emulation.setGeolocationOverride', { ...geolocation, accuracy: 1 });
  }
  await send('Browser.setPermission', CLIPBOARD_WRITE);
}

/** Sizes the window so that the page inside it is `viewport`. Gives the size that the page ended with. */
export async function resize(client: Client, viewport: Viewport): Promise<Viewport> {
  const measure = (): Promise<[number, number]> => client.executeAsyncScript(MEASURE, []);
  let [width, height] = await measure();
  const fits = (): boolean => width === viewport.width && height === viewport.height;
  if (fits()) return viewport;
  const outer = await client.getWindowRect();
  await client.setWindowRect(null, null, outer.width + viewport.width - width, outer.height + viewport.height - height);
  for (let attempt = 0; attempt < RESIZE_ATTEMPTS && !fits(); attempt++) [width, height] = await measure();
  return { width, height };
}

/** For the current window. */
export async function setViewport(
  { session, settings }: { session: ClassicSession; settings: Settings },
  client: Client,
  viewport: Viewport,
): Promise<void> {
  if (isChromium(settings)) return emulateViewport(session, viewport);
  const { width, height } = await resize(client, viewport);
  if (width === viewport.width && height === viewport.height) return;
  throw new StepFailure(
    `This browser cannot give a page ${viewport.width}x${viewport.height}: its window gives ${width}x${height}.`,
  );
}

async function emulateViewport(session: ClassicSession, viewport: Viewport): Promise<void> {
  await session.devTools('Emulation.setDeviceMetricsOverride', { ...viewport, deviceScaleFactor: 0, mobile: false });
}
