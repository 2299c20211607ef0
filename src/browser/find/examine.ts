// What `spec-run doctor` looks at.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, Unavailable } from '../../common/errors.js';
import type { BrowserName, Settings } from '../../model/settings.js';
import { findProgram } from '../../system/find-program.js';
import { installCommand, installPackages } from '../../system/packages.js';
import { addressOf } from '../driver/endpoint.js';
import { gridEndpoint } from '../grid/address.js';
import { findAppium } from '../grid/appium.js';
import { findJar, findJava } from '../grid/jar.js';
import { answers } from '../grid/provide.js';
import { launchBrowser, protocolOf } from '../launch.js';
import { CATALOGUE } from './catalogue.js';
import { downloaded } from './download.js';
import { findBrowser, findDriver } from './find.js';
import { howToInstall, needsDriver, notFound, wantedDriver, withEdgeIfAlone } from './obtain.js';

export interface BrowserStatus {
  /** Something is `absent` if this project can do without it. */
  state: 'ok' | 'absent' | 'problem';
  subject: string;
  text: string;
}

export async function examine(chosen: Settings): Promise<BrowserStatus[]> {
  const settings = withEdgeIfAlone(chosen);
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

/** Installs the chosen browser's packages, unless all that the project needs is there. Throws Unavailable. */
export async function install(chosen: Settings): Promise<void> {
  const settings = withEdgeIfAlone(chosen);
  const { name, headless } = settings.browser;
  const { packages, advice } = CATALOGUE[name];
  if ((await examineGrid(settings)).remote) return;
  const { binary, driver } = programsOf(settings);
  const wantsDriver =
    settings.grid !== undefined || needsDriver(settings.browser) || (name === 'chrome' && usesWebdriverIO(settings));
  // Where the packages hold no driver, installing them again would not help.
  const lacksDriver = wantsDriver && !driver && /driver/.test(installCommand(packages) ?? '');
  const lacksScreen = name === 'webkit' && headless && !findProgram('Xvfb');
  if (binary && !lacksDriver && !lacksScreen) return;
  if (!installCommand(packages)) throw new Unavailable(`spec-run cannot install ${name} on this system. ${advice}`);
  installPackages(packages);
}

function usesWebdriverIO({ root }: Settings): boolean {
  const folder = join(root, 'steps');
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return files.some(
    (file) => /\.[cm]?[jt]s$/.test(file) && /webdriverio/i.test(readFileSync(join(folder, file), 'utf8')),
  );
}

/** Those that are here already, by an installation or by an earlier download. */
function programsOf(settings: Settings): { binary?: string; driver?: string } {
  const { name } = settings.browser;
  return {
    binary:
      findBrowser(settings) ??
      (name === 'chrome' || name === 'firefox' ? downloaded({ part: 'browser', name }) : undefined),
    driver: findDriver(settings) ?? (name === 'chrome' ? downloaded(wantedDriver(settings)) : undefined),
  };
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
  const { binary, driver } = programsOf(settings);
  if (!binary) throw notFound(title, name);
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
    return `one can be launched here\nserver: ${findJar(settings)}\njava: ${findJava()}${grid?.appium ? `\nappium: ${findAppium(settings)}` : ''}`;
  });
  return { ...finding, remote };
}
