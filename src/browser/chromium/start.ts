import { join } from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import { packagePath } from '../../common/package-root.js';
import type { Settings } from '../../model/settings.js';
import { BidiConnection } from '../bidi/connection.js';
import { type BidiHost, PROMPT_BEHAVIOR } from '../bidi/host.js';
import { BrowserProcess } from '../browser-process.js';
import { localFiles } from '../files.js';
import { chromiumFlags } from './flags.js';
import { threadTransport } from './thread-transport.js';

/** Chromium with no driver in between. */
export function startChromium(binary: string, settings: Settings): Promise<BidiHost> {
  const { browser } = settings;
  const running = new BrowserProcess('The browser', binary, (folder) => ({
    args: [
      `--user-data-dir=${join(folder, 'profile')}`,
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
    const announced = running.announced(/DevTools listening on (ws:\S+)\s/);
    const product = await translating(thread, announced);
    const connection = new BidiConnection(threadTransport(port1), () => running.explainLoss());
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
      stop: () => running.stop(),
    };
  });
}

/** Gives the browser's name and version, such as "HeadlessChrome/156.0.1". */
function translating(thread: Worker, address: Promise<string>): Promise<string> {
  return new Promise((resolve, reject) => {
    thread.on('message', resolve).on('error', reject);
    thread.on('exit', () => reject(new Error('It closed the connection.')));
    address.then((known) => thread.postMessage(known), reject);
  });
}
