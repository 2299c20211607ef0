// How requests reach a Grid: through the proxy, if there is one, and again after "too many requests".
import { buffer } from 'node:stream/consumers';
import { Agent, type Dispatcher, ProxyAgent } from 'undici';
import { duration } from '../../common/wording.js';
import { proxyFor } from './proxy.js';
import { Backoff, LONGEST_HOLD_UP } from './too-many-requests.js';

export { fetch } from 'undici';

/** Our own limits come first. */
const PATIENT = { headersTimeout: 0, bodyTimeout: 0 };
const REFUSAL = JSON.stringify({
  value: {
    error: 'too many requests',
    message: `The Grid answers "too many requests" (429), and asks for a wait of more than ${duration(LONGEST_HOLD_UP)}.`,
  },
});

const known = new Map<string, Dispatcher>();

export function dispatcherFor(address: string): Dispatcher {
  const proxy = proxyFor(new URL(address));
  const key = proxy?.href ?? '';
  // Many proxies make a tunnel only to port 443, so plain HTTP is handed to them as it is.
  if (!known.has(key))
    known.set(key, (proxy ? new ProxyAgent({ uri: proxy.href, proxyTunnel: false }) : new Agent()).compose(retrying));
  return known.get(key)!;
}

/** undici's own retrying cannot send the body of a `fetch` twice. */
function retrying(dispatch: Dispatcher['dispatch']): Dispatcher['dispatch'] {
  return (options, handler) => {
    const backoff = new Backoff();
    const send = (body: Buffer | null): void => {
      let refusal: { retryAfter?: string } | undefined;
      dispatch(
        { ...options, ...PATIENT, body },
        {
          onConnect: (abort) => handler.onConnect?.(abort),
          onError: (error) => handler.onError?.(error),
          onHeaders(status, headers, resume, text) {
            if (status !== 429) return handler.onHeaders!(status, headers, resume, text);
            const at = headers.findIndex((name, index) => index % 2 === 0 && /^retry-after$/i.test(String(name)));
            refusal = { retryAfter: at < 0 ? undefined : String(headers[at + 1]) };
            return true;
          },
          onData: (chunk) => refusal !== undefined || handler.onData!(chunk),
          async onComplete(trailers) {
            if (refusal && (await backoff.wait(refusal.retryAfter))) return send(body);
            if (refusal) handler.onHeaders!(429, [], () => {}, 'Too Many Requests');
            if (refusal) handler.onData!(Buffer.from(REFUSAL));
            handler.onComplete!(trailers);
          },
        },
      );
    };
    const { body } = options;
    if (!body || typeof body === 'string' || body instanceof Uint8Array) send(body ? Buffer.from(body) : null);
    else buffer(body as AsyncIterable<Uint8Array>).then(send, (error: Error) => handler.onError?.(error));
    return true;
  };
}
