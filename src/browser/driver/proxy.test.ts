import { expect, test } from 'vitest';
import { proxyFor } from './proxy.js';

const PROXIES = { HTTPS_PROXY: 'secure.test:1', http_proxy: 'http://plain.test:2' };

test.each([
  ['https://grid.corp.test', '', 'secure.test:1'],
  ['wss://grid.corp.test', '', 'secure.test:1'],
  ['http://grid.corp.test', '', 'plain.test:2'],
  ['http://localhost:4444', '', undefined],
  ['https://grid.corp.test', 'other.test, CORP.test', undefined],
  ['https://grid.corp.test', '*.corp.test', undefined],
  ['https://grid.corp.test', '*', undefined],
  ['https://grid.corp.test', 'orp.test', 'secure.test:1'],
  ['https://grid.corp.test', '.corp.test:443', undefined],
  ['https://grid.corp.test', '.corp.test:4444', 'secure.test:1'],
  ['http://192.0.2.7:4444', '192.0.2.0/24', undefined],
  ['http://192.0.2.7:4444', '192.0.3.0/24', 'plain.test:2'],
])('%s with NO_PROXY=%s goes through %s', (address, NO_PROXY, proxy) => {
  expect(proxyFor(new URL(address), { ...PROXIES, NO_PROXY })?.host).toBe(proxy);
});
