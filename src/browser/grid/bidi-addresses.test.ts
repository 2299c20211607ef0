import { expect, test } from 'vitest';
import { endpointAt } from '../driver/endpoint.js';
import { bidiAddresses } from './bidi-addresses.js';

const SOCKET = '/session/1/se/bidi';

test.each([
  [
    'http://grid.test:1/wd/hub',
    `ws://grid.test:1${SOCKET}`,
    [`ws://grid.test:1${SOCKET}`, `ws://grid.test:1/wd/hub${SOCKET}`],
  ],
  [
    'https://grid.test/team/wd/hub',
    `ws://localhost:4444${SOCKET}`,
    [`wss://grid.test/team${SOCKET}`, `wss://grid.test/team/wd/hub${SOCKET}`, `wss://grid.test${SOCKET}`],
  ],
  ['https://hub.test', 'wss://sockets.test/bidi?id=1', ['wss://sockets.test/bidi?id=1', 'wss://hub.test/bidi?id=1']],
  ['https://hub.test', 'true', []],
])('%s, which offers %s', (address, given, tried) => {
  expect(bidiAddresses(endpointAt(address), given).map(String)).toEqual(tried);
});
