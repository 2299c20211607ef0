// Chromium speaks BiDi through a translator, which chromedriver runs in a hidden tab. Run here instead, a command
// takes far fewer hops. It has a thread of its own because it leaves promises to reject unheard.
//
// The translator is chromium-bidi. This file and devtools-transport.ts rely on parts of it that are no public API:
// - the three modules that are imported below, and `BidiServer.createAndStart(bidi, devtools, browser, selfTargetId)`;
// - that every message to the client goes through `emitOutgoingMessage`, as a promise of `{ kind, value: { message } }`;
// - that input asks `ActionDispatcher.isMacOS`, and waits on `setTimeout(…, 0)` after each key;
// - that a DevTools command is sent as JSON with `id`, `method` and `params` in that order, and that a second answer to
//   it is dropped;
// - that its only `Intl.Segmenter` is one for English graphemes.
// bidi-thread.test.ts fails when an upgrade changes one of these.
import { BidiServer } from 'chromium-bidi/out/Default/gen/src/bidiMapper/BidiMapper.js';
import { ActionDispatcher } from 'chromium-bidi/out/Default/gen/src/bidiMapper/modules/input/ActionDispatcher.js';
import { MapperCdpConnection } from 'chromium-bidi/out/Default/gen/src/cdp/CdpConnection.js';
import { once } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { WebSocket } from 'ws';
import type { Message } from '../bidi/transport.js';
import { DevtoolsTransport } from './devtools-transport.js';

/** Is told the browser's own address, and answers once `client` takes BiDi commands. */
async function translate(parent: MessagePort, client: MessagePort): Promise<void> {
  const [address] = await once(parent, 'message');
  const socket = new WebSocket(address, {
    perMessageDeflate: false,
    maxPayload: 0,
    allowSynchronousEvents: false,
    // Masking protects proxies, and there is none on loopback. With a mask of zeros, the library skips it.
    generateMask: (mask) => mask.fill(0),
  });
  socket.on('close', () => process.exit());
  await once(socket, 'open');
  const post = (message: object): void => client.postMessage(JSON.stringify(message));
  const transport = new DevtoolsTransport(socket, (context, userContext) =>
    post({ type: 'event', method: 'browsingContext.contextCreated', params: { context, userContext } }),
  );
  const setOnMessage = (handle: (command: never) => unknown): void => {
    client.on('message', (text: string) => {
      const command = JSON.parse(text) as Message;
      transport.anticipate(command);
      handle(command as never);
    });
  };
  const devtools = new MapperCdpConnection(transport);
  const browser = await devtools.createBrowserSession();
  const bidi = { setOnMessage, sendMessage: post, close() {} };
  const server = await BidiServer.createAndStart(bidi, devtools, browser, '');
  // The translator's own queue is strictly ordered: one new tab that waits on its server would silence every other.
  server.emitOutgoingMessage = (entry) =>
    void entry.then((ready) => ready.kind === 'success' && post(ready.value.message));
  const { product } = await browser.sendCommand('Browser.getVersion');
  parent.postMessage(product);
}

// Before each input, the translator would ask the page this, in a script context made for the purpose.
ActionDispatcher.isMacOS = async () => process.platform === 'darwin';
// It waits on a timer of no length after each key, which in Node.js is a millisecond or more.
const timer = setTimeout;
globalThis.setTimeout = ((callback: () => void, delay?: number, ...rest: unknown[]) =>
  delay === 0 ? setImmediate(callback) : timer(callback, delay, ...(rest as []))) as typeof setTimeout;
// It makes a new segmenter for every key.
const segmenter = new Intl.Segmenter('en');
Object.assign(Intl, { Segmenter: new Proxy(Intl.Segmenter, { construct: () => segmenter }) });
// The translator makes an Error for every command, just in case.
Error.stackTraceLimit = 0;
process.on('unhandledRejection', () => {});
process.on('uncaughtException', () => {});
if (parentPort) translate(parentPort, workerData as MessagePort).catch(() => process.exit(1));
