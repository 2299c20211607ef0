import { unescape } from 'node:querystring';
import { duration } from '../../common/wording.js';
import { ProtocolError } from '../errors.js';
import { COMMAND_LIMIT } from '../limits.js';
import { isLoopbackHost } from './proxy.js';
import { withinOwnTime } from './too-many-requests.js';

/** A WebDriver server, in the terms of WebdriverIO's options. */
export interface DriverEndpoint {
  protocol: string;
  hostname: string;
  port: number;
  path: string;
  headers?: Record<string, string>;
  /** It may lie behind a proxy, and may ask us to slow down. */
  isGrid?: boolean;
}

export function endpointAt(address: string): DriverEndpoint {
  const url = new URL(address);
  const protocol = url.protocol.slice(0, -1);
  const port = Number(url.port || (protocol === 'https' ? 443 : 80));
  const endpoint = { protocol, hostname: url.hostname, port, path: url.pathname };
  if (!url.username) return endpoint;
  const credentials = Buffer.from(`${unescape(url.username)}:${unescape(url.password)}`).toString('base64');
  return { ...endpoint, headers: { Authorization: `Basic ${credentials}` } };
}

/** Never holds the credentials, so it is safe to show. */
export function addressOf({ protocol, hostname, port, path }: DriverEndpoint): string {
  return `${protocol}://${hostname}:${port}${path.replace(/\/$/, '')}`;
}

export function isLoopback({ hostname }: DriverEndpoint): boolean {
  return isLoopbackHost(hostname);
}

/** For the requests that WebdriverIO has no command for. Gives the answer's `value`. */
export async function request<Value>(
  endpoint: DriverEndpoint,
  method: string,
  path: string,
  body?: object,
): Promise<Value> {
  const address = addressOf(endpoint) + path;
  const grid = endpoint.isGrid ? await import('./dispatcher.js') : undefined;
  const late = new AbortController();
  const options = {
    method,
    headers: { 'content-type': 'application/json; charset=utf-8', ...endpoint.headers },
    body: body && JSON.stringify(body),
    signal: late.signal,
  };
  const sent = grid
    ? grid.fetch(address, { ...options, dispatcher: grid.dispatcherFor(address) })
    : fetch(address, options);
  const answered = sent.then(async (response) => ({
    response,
    answer: (await response.json().catch(() => ({}))) as unknown,
  }));
  const { response, answer } = await withinOwnTime(COMMAND_LIMIT, answered, () => {
    late.abort();
    throw new Error(`No answer came within ${duration(COMMAND_LIMIT)}.`);
  });
  const { value } = (answer ?? {}) as { value?: { message?: string } };
  if (response.ok && value !== undefined) return value as Value;
  throw new ProtocolError(String(response.status), value?.message ?? `It answered with status ${response.status}.`);
}

export function statusOf(endpoint: DriverEndpoint): Promise<{ ready: boolean; nodes?: { availability: string }[] }> {
  return request(endpoint, 'GET', '/status');
}
