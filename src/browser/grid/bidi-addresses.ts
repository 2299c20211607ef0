import { addressOf, type DriverEndpoint } from '../driver/endpoint.js';
import { isLoopbackHost } from '../driver/proxy.js';

/**
 * Where a session's BiDi or DevTools socket may be, most likely first. A Grid gives its own idea of its address, which in a container
 * or behind a proxy is not ours. But a hosted one may really serve sockets from another host.
 */
export function bidiAddresses(endpoint: DriverEndpoint, given: string): URL[] {
  const offered = URL.parse(given);
  if (!offered) return [];
  const base = new URL(addressOf(endpoint).replace(/^http/, 'ws'));
  const [path] = /\/session\/[^/]+\/se\/(bidi|cdp)$/.exec(offered.pathname) ?? [];
  const folder = base.pathname.replace(/\/$/, '');
  // Selenium takes commands under /wd/hub too, but no sockets.
  const folders = path ? [folder.replace(/\/wd\/hub$/, ''), folder] : [];
  const ours = folders.map((each) => new URL(each + path + offered.search, base));
  // What a Grid elsewhere calls loopback is not this machine.
  const isReachable = !isLoopbackHost(offered.hostname) || isLoopbackHost(base.hostname);
  const moved = new URL(offered.pathname + offered.search, base);
  const all = offered.host === base.host ? [offered, ...ours] : [...ours, ...(isReachable ? [offered] : []), moved];
  return [...new Map(all.map((url) => [url.href, url])).values()];
}
