// Holds Chromium's requests over its own protocol, for the browser as a whole. Its BiDi does that tab by tab, and only
// once a tab is running: the first request of a popup could slip by, and one for /favicon.ico is held for good.
import { STATUS_CODES } from 'node:http';
import { BidiConnection } from '../bidi/connection.js';
import type { BidiHost } from '../bidi/host.js';
import { InTransit } from './in-transit.js';
import {
  type HeaderMap,
  LONGEST_BODY,
  lowerCased,
  type PausedRequest,
  type PauseListener,
  type Pausing,
  type Sender,
  type UserIndex,
} from './network.js';

interface FetchEvent {
  requestId: string;
  networkId?: string;
  frameId: string;
  request: {
    method: string;
    url: string;
    headers: HeaderMap;
    hasPostData?: boolean;
    postDataEntries?: { bytes?: string }[];
  };
  authChallenge?: { source: 'Server' | 'Proxy'; realm: string };
}

export async function pauseRequests(host: BidiHost, index: UserIndex, listener: PauseListener): Promise<Pausing> {
  const devtools = new BidiConnection(await host.openDevtools!(), async () => 'The browser has gone.');
  const inTransit = new InTransit();
  const stopListening = host.connection.onEvent((method, params) => inTransit.onEvent(method, params as object));
  let isStopping = false;
  // Without this connection, staged answers and headers would silently be left out.
  devtools.onLost(() => isStopping || host.connection.lose(devtools.lost!.message));
  const stop = async (): Promise<void> => {
    isStopping = true;
    stopListening();
    await devtools.ask('Fetch.disable', {}).finally(() => devtools.lose('It is no longer needed.'));
  };
  devtools.onEvent((method, params) => {
    const event = params as FetchEvent;
    if (method === 'Fetch.authRequired') onChallenge(devtools, event, listener);
    if (method !== 'Fetch.requestPaused') return;
    void userOf(event.frameId, devtools, index).then((user) => {
      listener.onRequest(paused(devtools, event, user));
      inTransit.noteArrival(event.networkId);
    });
  });
  await devtools.ask('Fetch.enable', { handleAuthRequests: true }).catch(async (error: unknown) => {
    await stop().catch(() => {});
    throw error;
  });
  return { stop, catchUp: () => inTransit.untilArrived() };
}

/** A worker, or a tab that is only just opening, is no frame that we know. */
async function userOf(frameId: string, devtools: BidiConnection, index: UserIndex): Promise<Sender | undefined> {
  const known = index.userOfFrame(frameId);
  if (known) return known;
  const target = await devtools
    .ask<{ targetInfo: { browserContextId: string } }>('Target.getTargetInfo', { targetId: frameId })
    .catch(() => undefined);
  return index.users.get(target?.targetInfo.browserContextId ?? '') ?? index.userOfFrame(frameId);
}

function paused(devtools: BidiConnection, { requestId, request }: FetchEvent, user?: Sender): PausedRequest {
  const send = (command: string, params: object): Promise<unknown> =>
    devtools.send(`Fetch.${command}`, { requestId, ...params });
  return {
    method: request.method,
    url: request.url,
    headers: lowerCased(Object.entries(request.headers)),
    user,
    body: async () => bodyOf(request),
    proceed: (headers) => send('continueRequest', { headers: headers && listed(headers) }),
    respond: ({ status, headers, body }) =>
      send('fulfillRequest', {
        responseCode: status,
        // Chromium refuses a status that it has no words for.
        responsePhrase: STATUS_CODES[status] ?? 'Staged',
        responseHeaders: listed(headers),
        body: Buffer.from(body).toString('base64'),
      }),
    fail: (reason) => send('failRequest', { errorReason: reason === 'offline' ? 'InternetDisconnected' : 'Failed' }),
  };
}

function onChallenge(devtools: BidiConnection, event: FetchEvent, listener: PauseListener): void {
  const { requestId, request, authChallenge } = event;
  const reply = (authChallengeResponse: object): Promise<unknown> =>
    devtools.send('Fetch.continueWithAuth', { requestId, authChallengeResponse });
  // The site's password is not for a proxy.
  if (authChallenge!.source === 'Proxy') return void reply({ response: 'Default' }).catch(() => {});
  listener.onChallenge({
    requestId,
    url: request.url,
    realm: authChallenge!.realm,
    answer: (given) =>
      reply(
        given
          ? { response: 'ProvideCredentials', username: given.user, password: given.password }
          : { response: 'CancelAuth' },
      ),
  });
}

function bodyOf({ hasPostData, postDataEntries: parts }: FetchEvent['request']): string | undefined {
  if (!hasPostData) return '';
  // A file or a stream has no bytes here.
  if (!parts?.every(({ bytes }) => bytes !== undefined)) return undefined;
  const body = Buffer.concat(parts.map(({ bytes }) => Buffer.from(bytes!, 'base64')));
  return body.length > LONGEST_BODY ? undefined : body.toString();
}

function listed(headers: HeaderMap): { name: string; value: string }[] {
  return Object.entries(headers).map(([name, value]) => ({ name, value }));
}
