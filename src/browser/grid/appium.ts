// An Appium server on this machine, behind a node of the local Grid.
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join, resolve } from 'node:path';
import { Unavailable } from '../../common/errors.js';
import type { BrowserSettings, Settings } from '../../model/settings.js';
import { findProgram } from '../../system/find-program.js';
import { freePort } from '../../system/free-port.js';
import { BrowserProcess } from '../browser-process.js';
import { DRIVER_NAMES, isOnDevice } from '../driver/capabilities.js';
import { endpointAt, statusOf } from '../driver/endpoint.js';
import type { BrowserChoice } from '../find/find.js';
import { obtainBrowser, obtainDriver } from '../find/obtain.js';
import { relaySettings } from './nodes.js';

/** The project's own, or else one on PATH. Throws Unavailable. */
export function findAppium({ root }: Pick<Settings, 'root'>): string {
  const folders = createRequire(join(root, 'package.json')).resolve.paths('appium') ?? [];
  const program = findProgram(...folders.map((folder) => join(folder, '.bin', 'appium')), 'appium');
  if (program) return program;
  throw new Unavailable(
    "grid.appium needs Appium and one of its drivers, which are not installed. In the project's folder, run for example:\n  npm install --save-dev appium appium-chromium-driver",
  );
}

/** Gives the settings of the node. The server ends with `hub`. */
export async function startAppium(
  settings: BrowserChoice & Pick<Settings, 'workers'>,
  hub: BrowserProcess,
): Promise<string> {
  const [program, port] = [findAppium(settings), await freePort()];
  const { browser } = settings;
  // Appium finds its drivers through the package.json of the folder that it starts in.
  const beside = resolve(program, '../../..');
  const cwd = existsSync(join(beside, 'package.json')) ? beside : settings.root;
  const running = new BrowserProcess('Appium', program, (folder) => {
    // Before it starts chromedriver, Appium kills by name every one that it finds, whoever that belongs to.
    writeFileSync(join(folder, 'pkill'), '#!/bin/sh\n', { mode: 0o755 });
    const PATH = [folder, dirname(process.execPath), process.env.PATH].join(delimiter);
    const args = ['--address', '127.0.0.1', '--port', String(port), '--log-no-colors', '--log-level', 'warn'];
    return { args, cwd, env: { PATH }, signal: 'SIGTERM' };
  });
  hub.alsoStop(() => running.stop());
  const endpoint = endpointAt(`http://127.0.0.1:${port}`);
  await running.starting(() => running.until(() => statusOf(endpoint), 200));
  const {
    browserName = DRIVER_NAMES[browser.name],
    platformName,
    'appium:automationName': automationName,
  } = browser.capabilities;
  // A device shows one browser at a time.
  const sessions = isOnDevice(browser) ? 1 : Math.max(8, settings.workers * 4);
  return relaySettings(endpoint, sessions, { browserName, platformName, 'appium:automationName': automationName });
}

/** Appium's driver for desktop Chromium would download a chromedriver, and start each one on the same port. */
export async function forOwnAppium(settings: BrowserChoice): Promise<BrowserSettings> {
  const { browser } = settings;
  if (isOnDevice(browser)) return browser;
  const ours = {
    'appium:chromedriverPort': await freePort(),
    'appium:executable': browser.capabilities['appium:executable'] ?? (await obtainDriver(settings)),
  };
  return { ...browser, binary: await obtainBrowser(settings), capabilities: { ...ours, ...browser.capabilities } };
}
