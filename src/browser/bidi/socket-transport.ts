// BiDi over a WebSocket.
import type { IncomingMessage } from 'node:http';
import WebSocket from 'ws';
import { proxyFor } from '../driver/proxy.js';
import { Backoff } from '../driver/too-many-requests.js';
import { COMMAND_LIMIT } from '../limits.js';
import { type Transport, transportOver } from './transport.js';

export async function transportTo(address: string, headers?: Record<string, string>): Promise<Transport> {
  const socket = await connect(new URL(address), headers);
  // Firefox and drivers hold a message back until the last is acknowledged, which takes 40 ms unless we send something.
  socket.on('message', () => socket.pong());
  return transportOver({ on: socket.on.bind(socket), close: () => socket.terminate() }, (text) => socket.send(text));
}

async function connect(url: URL, headers?: Record<string, string>): Promise<WebSocket> {
  const proxy = proxyFor(url);
  const agent = proxy && new (await import('https-proxy-agent')).HttpsProxyAgent(proxy);
  for (const backoff = new Backoff(); ;) {
    const socket = new WebSocket(url, { headers, agent, handshakeTimeout: COMMAND_LIMIT });
    const refusal = await new Promise<IncomingMessage | void>((resolve, reject) => {
      // The listener for errors stays: a later one is always followed by a close.
      socket.once('open', resolve).on('error', reject);
      socket.once('unexpected-response', (_, response) => resolve(response));
    });
    if (!refusal) return socket;
    socket.terminate();
    if (refusal.statusCode !== 429 || !(await backoff.wait(refusal.headers['retry-after'])))
      throw new Error(`status ${refusal.statusCode}`);
  }
}
