// What `spec-run doctor` looks at.
import { basename } from 'node:path';
import { messageOf, Unavailable } from '../../common/errors.js';
import type { BrowserName, Settings } from '../../model/settings.js';
import { findProgram } from '../../system/find-program.js';
import { installCommand, installPackages } from '../../system/packages.js';
import { addressOf } from '../driver/endpoint.js';
import { gridEndpoint } from '../grid/address.js';
import { findJar, findJava } from '../grid/jar.js';
import { answers } from '../grid/provide.js';
import { launchBrowser, protocolOf } from '../launch.js';
import { CATALOGUE } from './catalogue.js';
import { downloaded } from './download.js';
import { findBrowser, findDriver } from './find.js';
import { howToInstall, notFound } from './obtain.js';

export interface BrowserStatus {
  /** Something is `absent` if this project can do without it. */
  state: 'ok' | 'absent' | 'problem';
  subject: string;
  text: string;
}

export async function examine(settings: Settings): Promise<BrowserStatus[]> {
  const { name } = settings.browser;
  const grid = await examineGrid(settings);
  const others = (Object.keys(CATALOGUE) as BrowserName[]).filter((other) => other !== name);
  return [
    { state: 'ok', subject: 'Node.js', text: process.version },
    await attempt(name, 'problem', () => tryBrowser(settings, grid.remote)),
    ...others.map((other) => lookFor(other, settings)),
    grid,
  ];
}

/** Installs the chosen browser's packages, unless all that they give is there. Throws Unavailable. */
export function install({ root, browser }: Settings): void {
  const { name } = browser;
  const { packages, advice } = CATALOGUE[name];
  const usual = { root, browser: { ...browser, headless: true, binary: undefined, driver: undefined } };
  const binary = findBrowser(usual);
  const offers = (word: string): boolean => installCommand(packages)?.includes(word) ?? false;
  const lacksDriver = offers('driver') && !findDriver(usual);
  const lacksShell = offers('headless-shell') && basename(binary ?? '').match(/^chromium(-browser)?$/);
  if (binary && !lacksDriver && !lacksShell && !(offers('xvfb') && !findProgram('Xvfb'))) return;
  if (!installCommand(packages)) throw new Unavailable(`spec-run cannot install ${name} on this system. ${advice}`);
  installPackages(packages);
}

async function attempt(
  subject: string,
  failure: BrowserStatus['state'],
  look: () => Promise<string>,
): Promise<BrowserStatus> {
  try {
    return { state: 'ok', subject, text: await look() };
  } catch (error) {
    return { state: failure, subject, text: messageOf(error) };
  }
}

/** Starts it, since a browser that is there may yet not run. Nothing is downloaded. */
async function tryBrowser(settings: Settings, onGrid: boolean): Promise<string> {
  const places = onGrid ? ['on the Grid'] : whereIs(settings);
  const browser = await launchBrowser({ settings: onGrid ? settings : { ...settings, grid: undefined }, runtime: '' });
  try {
    await (await browser.newUser()).close();
  } finally {
    await browser.close();
  }
  return [
    `${browser.description} starts, and speaks ${browser.can.concurrentCalls ? 'BiDi' : 'classic WebDriver'}`,
    ...places,
  ].join('\n');
}

function whereIs(settings: Settings): string[] {
  const { name } = settings.browser;
  const { title, drivers } = CATALOGUE[name];
  const earlier = (part: 'browser' | 'driver'): string | undefined =>
    name === 'chrome' || name === 'firefox' ? downloaded({ part, name }) : undefined;
  const binary = findBrowser(settings) ?? earlier('browser');
  if (!binary) throw notFound(title, name);
  const driver = findDriver(settings) ?? earlier('driver');
  if (!driver && (settings.grid || protocolOf(settings.browser) === 'classic')) throw notFound(drivers[0] ?? '', name);
  const uses =
    name === 'firefox' ? 'a Grid and classic WebDriver' : 'a Grid, classic WebDriver and WebdriverIO in custom steps';
  return [`browser: ${binary}`, `driver: ${driver ?? `none; only ${uses} need ${drivers[0]}`}`];
}

function lookFor(name: BrowserName, { root, browser }: Settings): BrowserStatus {
  const binary = findBrowser({ root, browser: { ...browser, name, binary: undefined } });
  return binary
    ? { state: 'ok', subject: name, text: binary }
    : { state: 'absent', subject: name, text: howToInstall(name) };
}

async function examineGrid(settings: Settings): Promise<BrowserStatus & { remote: boolean }> {
  const { grid } = settings;
  let remote = false;
  const finding = await attempt('Grid', grid ? 'problem' : 'absent', async () => {
    const endpoint = grid?.url === undefined ? undefined : gridEndpoint(grid.url);
    remote = endpoint !== undefined && (await answers(endpoint));
    if (endpoint && remote) return `${addressOf(endpoint)} answers`;
    return `one can be launched here\nserver: ${findJar(settings)}\njava: ${findJava()}`;
  });
  return { ...finding, remote };
}
