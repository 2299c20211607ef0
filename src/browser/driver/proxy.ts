// A company's proxy, from the variables that curl reads.
import { BlockList, isIP } from 'node:net';
import { decoded } from '../../common/percent-encoding.js';
import { addSecret } from '../../common/secrets.js';

export function isLoopbackHost(hostname: string): boolean {
  return /^(127(\.\d+){3}|localhost|\[::1])$/.test(hostname);
}

/** Gives nothing where the address is reached directly, as this machine always is. */
export function proxyFor(url: URL, env = process.env): URL | undefined {
  const variable = (name: string): string => (env[name] || env[name.toUpperCase()] || '').trim();
  const isSecure = /^(https|wss):/.test(url.protocol);
  const written = variable(isSecure ? 'https_proxy' : 'http_proxy') || variable('all_proxy');
  const port = url.port || (isSecure ? '443' : '80');
  const exceptions = variable('no_proxy')
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean);
  if (!written || isLoopbackHost(url.hostname) || exceptions.some((each) => covers(each, url.hostname, port)))
    return undefined;
  const proxy = URL.parse(written.includes('://') ? written : `http://${written}`);
  if (!proxy || !/^https?:$/.test(proxy.protocol))
    throw new Error(
      'The proxy in HTTPS_PROXY, HTTP_PROXY or ALL_PROXY is not an address such as http://proxy.example.test:3128.',
    );
  addSecret(decoded(proxy.password));
  return proxy;
}

function covers(exception: string, hostname: string, port: string): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  const [, network = '', bits] = /^(.+)\/(\d+)$/.exec(exception) ?? [];
  if (bits && isIP(network) && isIP(network) === isIP(host) && Number(bits) <= (isIP(host) === 4 ? 32 : 128)) {
    const [list, family] = [new BlockList(), isIP(host) === 4 ? ('ipv4' as const) : ('ipv6' as const)];
    list.addSubnet(network, Number(bits), family);
    return list.check(host, family);
  }
  const name = (isIP(exception) ? exception : exception.replace(new RegExp(`:${port}$`), '')).replace(
    /^\*?\.|^\[|\]$/g,
    '',
  );
  return exception === '*' || host === name || host.endsWith(`.${name}`);
}
