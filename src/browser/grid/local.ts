import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Unavailable } from '../../common/errors.js';
import type { BrowserName, Settings } from '../../model/settings.js';
import { freePort, isFree } from '../../system/free-port.js';
import { BrowserProcess } from '../browser-process.js';
import { endpointAt, statusOf } from '../driver/endpoint.js';
import { howToInstall } from '../find/obtain.js';
import { findAppium, startAppium } from './appium.js';
import { findJar, findJava } from './jar.js';
import { type NodePlan, nodeSettings, planNodes } from './nodes.js';

/** A Grid does little work, so the quickest start is the best. */
const JAVA_OPTIONS = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  '-Djava.net.preferIPv4Stack=true',
];

export type GridChoice = Pick<Settings, 'root' | 'browser' | 'grid' | 'workers'>;

export interface LocalGrid {
  url: string;
  hub: BrowserProcess;
  nodes: { browser: BrowserName | 'Appium'; running: BrowserProcess }[];
  stop(): Promise<void>;
}

export interface GridPlace {
  host?: string;
  port?: number;
  /** Left out, one for each browser found. */
  plans?: NodePlan[];
}

/** A real Selenium hub and its nodes. Throws Unavailable. */
export async function startGrid(settings: GridChoice, place: GridPlace = {}): Promise<LocalGrid> {
  const {
    host = '127.0.0.1',
    port = await freePort(),
    plans = settings.grid?.appium ? [] : planNodes(settings),
  } = place;
  const selenium = seleniumStarter(findJava(), findJar(settings));
  const hasAppium = settings.grid?.appium === true;
  if (hasAppium) findAppium(settings);
  else if (plans.length === 0)
    throw new Unavailable(`No browser with a driver was found for the Grid.\n${howToInstall('chrome')}`);
  if (!(await isFree(port, host)))
    throw new Unavailable(`The Grid cannot listen on ${host}:${port}. Is that port in use?`);
  // Nodes elsewhere look for the hub's events on these two ports.
  const shared = host !== '127.0.0.1' && host !== 'localhost';
  const [publish, subscribe] = shared ? [4442, 4443] : [await freePort(), await freePort()];
  const bus = (at: string): string[] => [
    '--publish-events',
    `tcp://${at}:${publish}`,
    '--subscribe-events',
    `tcp://${at}:${subscribe}`,
  ];
  const reachedAt = host === '0.0.0.0' ? '127.0.0.1' : host;
  const url = `http://${reachedAt}:${port}`;
  const refusals = ['--reject-unsupported-caps', 'true', '--healthcheck-interval', '10'];
  const hub = selenium("The Grid's hub", () => ['hub', '--host', host, '--port', `${port}`, ...bus(host), ...refusals]);
  const startNode = async (
    browser: BrowserName | 'Appium',
    prepared: Promise<string>,
  ): Promise<LocalGrid['nodes'][number]> => {
    const [toml, ownPort] = await Promise.all([prepared, freePort()]);
    const running = selenium(`The Grid's node for ${browser}`, (folder) => {
      writeFileSync(join(folder, 'node.toml'), toml);
      const address = ['--host', '127.0.0.1', '--port', `${ownPort}`, '--grid-url', url];
      const joining = ['--register-cycle', '1', '--selenium-manager', 'false'];
      return ['node', '--config', join(folder, 'node.toml'), ...address, ...bus(reachedAt), ...joining];
    });
    hub.alsoStop(() => running.stop());
    await running.starting(() => running.announced(/Node has been added/));
    return { browser, running };
  };
  return hub.starting(async () => {
    const starting = plans.map((plan) => startNode(plan.browser.name, nodeSettings(plan, settings, hub)));
    if (hasAppium) starting.push(startNode('Appium', startAppium(settings, hub)));
    const allUp = async (): Promise<boolean> => {
      const { nodes = [] } = await statusOf(endpointAt(url));
      return nodes.filter(({ availability }) => availability === 'UP').length >= starting.length;
    };
    const [nodes] = await Promise.all([Promise.all(starting), hub.until(allUp, 200)]);
    return { url, hub, nodes, stop: () => hub.stop() };
  });
}

function seleniumStarter(
  java: string,
  jar: string,
): (title: string, args: (folder: string) => string[]) => BrowserProcess {
  return (title, args) =>
    new BrowserProcess(title, java, (folder) => ({
      args: [...JAVA_OPTIONS, `-Djava.io.tmpdir=${folder}`, '-jar', jar, ...args(folder), '--tracing', 'false'],
      env: { SE_OFFLINE: 'true', SE_AVOID_STATS: 'true' },
    }));
}
