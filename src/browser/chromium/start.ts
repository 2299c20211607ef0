import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import { packagePath } from '../../common/package-root.js';
import type { Settings } from '../../model/settings.js';
import { BidiConnection } from '../bidi/connection.js';
import { type BidiHost, PROMPT_BEHAVIOR } from '../bidi/host.js';
import { transportOver } from '../bidi/transport.js';
import { BrowserProcess } from '../browser-process.js';
import { localFiles } from '../files.js';
import { chromiumFlags, PREFERENCES } from './flags.js';

/** Chromium with no driver in between. */
export function startChromium(binary: string, settings: Settings): Promise<BidiHost> {
  const { browser } = settings;
  const running = new BrowserProcess('The browser', binary, (folder) => ({
    args: [
      `--user-data-dir=${writeProfile(folder)}`,
      '--remote-debugging-port=0',
      '--enable-automation',
      '--no-startup-window',
      ...chromiumFlags(browser),
    ],
  }));
  const { port1, port2 } = new MessageChannel();
  const options = { execArgv: [], workerData: port2, transferList: [port2] };
  const thread = new Worker(packagePath('dist/bidi-thread.cjs'), options);
  running.alsoStop(() => thread.terminate());
  return running.starting(async () => {
    const announced = running.announced(/DevTools listening on (ws:\S+)\s|remote debugging is disallowed/);
    const product = await translating(thread, announced);
    // A socket to the translator would double the cost of a short command.
    const transport = transportOver(port1, (text) => port1.postMessage(text));
    const connection = new BidiConnection(transport, () => running.explainLoss());
    const alwaysMatch = {
      ...browser.capabilities,
      unhandledPromptBehavior: PROMPT_BEHAVIOR,
      'goog:disableNetworkDurableMessages': true,
    };
    await connection.ask('session.new', { capabilities: { alwaysMatch } });
    const [browserName = '', browserVersion = ''] = product.split('/');
    let attached: ReturnType<BidiHost['classicSession']> | undefined;
    const attach = async (): ReturnType<BidiHost['classicSession']> => {
      const { attachDriver } = await import('./attach-driver.js');
      return attachDriver(running, settings, new URL(await announced).host, browserVersion);
    };
    return {
      engine: 'chromium',
      throughDriver: false,
      capabilities: { browserName, browserVersion, platformName: process.platform },
      connection,
      files: localFiles(running.folder),
      classicSession: () => (attached ??= attach()),
      openDevtools: async () => (await import('../bidi/socket-transport.js')).transportTo(await announced),
      stop: () => running.stop(),
    };
  });
}

function writeProfile(folder: string): string {
  const profile = join(folder, 'profile');
  mkdirSync(join(profile, 'Default'), { recursive: true });
  writeFileSync(join(profile, 'Default', 'Preferences'), JSON.stringify(PREFERENCES));
  return profile;
}

/** Gives the browser's name and version, such as "HeadlessChrome/156.0.1". */
function translating(thread: Worker, address: Promise<string>): Promise<string> {
  return new Promise((resolve, reject) => {
    thread.on('message', resolve).on('error', reject);
    thread.on('exit', () => reject(new Error('It closed the connection.')));
    address.then((known) => thread.postMessage(known), reject);
  });
}
