import { unescape } from 'node:querystring';
import { ProtocolError } from '../errors.js';
import { COMMAND_LIMIT } from '../limits.js';

/** A WebDriver server, in the terms of WebdriverIO's options. */
export interface DriverEndpoint {
  protocol: string;
  hostname: string;
  port: number;
  path: string;
  headers?: Record<string, string>;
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
  return /^(127(\.\d+){3}|localhost|\[::1])$/.test(hostname);
}

/** For the requests that WebdriverIO has no command for. Gives the answer's `value`. */
export async function request<Value>(
  endpoint: DriverEndpoint,
  method: string,
  path: string,
  body?: object,
): Promise<Value> {
  const response = await fetch(addressOf(endpoint) + path, {
    method,
    headers: { 'content-type': 'application/json; charset=utf-8', ...endpoint.headers },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(COMMAND_LIMIT),
  });
  const { value } = (await response.json().catch(() => ({}))) as { value?: { message?: string } };
  if (response.ok && value !== undefined) return value as Value;
  throw new ProtocolError(String(response.status), value?.message ?? `It answered with status ${response.status}.`);
}

export function statusOf(endpoint: DriverEndpoint): Promise<{ ready: boolean; nodes?: { availability: string }[] }> {
  return request(endpoint, 'GET', '/status');
}
