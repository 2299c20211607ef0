// Holds requests over BiDi.
import { STATUS_CODES } from 'node:http';
import type { BidiConnection } from '../bidi/connection.js';
import type { BidiHost } from '../bidi/host.js';
import {
  type HeaderMap,
  LONGEST_BODY,
  lowerCased,
  type PausedRequest,
  type PauseListener,
  type Pausing,
  type UserIndex,
} from './network.js';

interface Bytes {
  type: 'string' | 'base64';
  value: string;
}

interface NetworkEvent {
  context: string | null;
  userContext?: string | null;
  intercepts?: string[];
  request: {
    request: string;
    method: string;
    url: string;
    headers: { name: string; value: Bytes }[];
    bodySize: number | null;
  };
  response?: { status: number; authChallenges?: { realm: string }[] };
}

const CHANNEL = 'spec-run service worker';
/** A promise that never settles leaves the page as it is before its worker is ready, and throws nothing into it. */
const NO_SERVICE_WORKERS = `(tell) => {
  if (globalThis.ServiceWorkerContainer) ServiceWorkerContainer.prototype.register = () => new Promise(() => tell(null));
}`;

export async function pauseRequests(
  { connection }: BidiHost,
  index: UserIndex,
  listener: PauseListener,
): Promise<Pausing> {
  const [{ subscription }, { collector }] = await Promise.all([
    connection.ask<{ subscription: string }>('session.subscribe', { events: ['script.message'] }),
    connection.ask<{ collector: string }>('network.addDataCollector', {
      dataTypes: ['request'],
      maxEncodedDataSize: LONGEST_BODY,
    }),
  ]);
  const phases = ['beforeRequestSent', 'authRequired'];
  const { intercept } = await connection.ask<{ intercept: string }>('network.addIntercept', { phases });
  let blocking: { script: string; onBlocked(): void } | undefined;
  const stopListening = connection.onEvent((method, params) => {
    if (method === 'script.message' && (params as { channel: string }).channel === CHANNEL)
      return blocking?.onBlocked();
    const event = params as NetworkEvent;
    if (!event.intercepts?.includes(intercept)) return;
    if (method === 'network.authRequired') onChallenge(connection, event, listener);
    else listener.onRequest(paused(connection, event, index));
  });
  const stop = async (): Promise<void> => {
    await Promise.all([
      connection.ask('network.removeIntercept', { intercept }),
      connection.ask('network.removeDataCollector', { collector }),
      connection.ask('session.unsubscribe', { subscriptions: [subscription] }),
      blocking && connection.ask('script.removePreloadScript', { script: blocking.script }),
    ]).finally(stopListening);
  };
  // Firefox tells of no request that belongs to no tab.
  const blockServiceWorkers = async (onBlocked: () => void): Promise<void> => {
    if (blocking) return;
    const preload = {
      functionDeclaration: NO_SERVICE_WORKERS,
      arguments: [{ type: 'channel', value: { channel: CHANNEL } }],
    };
    blocking = { ...(await connection.ask<{ script: string }>('script.addPreloadScript', preload)), onBlocked };
  };
  return { stop, blockServiceWorkers };
}

function paused(connection: BidiConnection, event: NetworkEvent, index: UserIndex): PausedRequest {
  const { request, method, url, headers, bodySize } = event.request;
  const send = <Result>(command: string, params: object): Promise<Result> =>
    connection.send(`network.${command}`, { request, ...params });
  return {
    method,
    url: url.replace(/#.*/s, ''),
    headers: lowerCased(headers.map(({ name, value }) => [name, textOf(value)])),
    user: index.userOfFrame(event.context ?? '') ?? index.users.get(event.userContext ?? ''),
    async body() {
      if (bodySize === 0 || /^(GET|HEAD)$/.test(method)) return '';
      const data = await send<{ bytes: Bytes }>('getData', { dataType: 'request' }).catch(() => undefined);
      return data && textOf(data.bytes);
    },
    proceed: (changed) => send('continueRequest', { headers: changed && listed(changed) }),
    respond: ({ status, headers, body }) =>
      send('provideResponse', {
        statusCode: status,
        reasonPhrase: STATUS_CODES[status] ?? 'Staged',
        headers: listed(headers),
        body: { type: 'base64', value: Buffer.from(body).toString('base64') },
      }),
    fail: () => send('failRequest', {}),
  };
}

function onChallenge(connection: BidiConnection, { request, response }: NetworkEvent, listener: PauseListener): void {
  const reply = (params: object): Promise<unknown> =>
    connection.send('network.continueWithAuth', { request: request.request, ...params });
  // The site's password is not for a proxy.
  if (response?.status === 407) return void reply({ action: 'default' }).catch(() => {});
  listener.onChallenge({
    requestId: request.request,
    url: request.url,
    realm: response?.authChallenges?.[0]?.realm ?? '',
    answer: (given) =>
      reply(
        given
          ? {
              action: 'provideCredentials',
              credentials: { type: 'password', username: given.user, password: given.password },
            }
          : { action: 'cancel' },
      ),
  });
}

function textOf({ type, value }: Bytes): string {
  return type === 'base64' ? Buffer.from(value, 'base64').toString() : value;
}

function listed(headers: HeaderMap): { name: string; value: Bytes }[] {
  return Object.entries(headers).map(([name, value]) => ({ name, value: { type: 'string', value } }));
}
